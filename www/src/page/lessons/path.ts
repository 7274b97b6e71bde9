// A place in the course as an address. That of an exercise names its set, so that it opens the same one for anyone.
import type { Section } from "../sections.js";

export const FIRST_SET = { kind: "find", source: "letters", seed: 1 } as const;

export const LESSON_PATH: Section["path"] = {
  of({ page = "trees", example, kind = FIRST_SET.kind, source = FIRST_SET.source, seed = FIRST_SET.seed }) {
    return page === "exercises" ? [page, example || "1", kind, source, String(seed)] : [page, example];
  },
  to([page, example = "", kind, source, seed]) {
    return { page, example, ...(page === "exercises" && seed && { kind, source, seed: Number(seed) >>> 0 }) };
  },
};
