// Where the reader is in the course.
import type { ExerciseKind } from "../../../wasm/core.js";
import { field, isKeyOf, isString } from "../../runtime/checks.js";
import { sectionState } from "../work/section-state.js";
import { FIRST_SET } from "./path.js";

export const KINDS: Record<ExerciseKind, string> = {
  projective: "Is it projective?",
  find: "Find the arcs",
  construction: "Name the construction",
  name: "Name the type",
  pages: "Two pages",
  reorder: "Reorder",
  transitions: "Parse it with transitions",
  build: "Build the tree",
};

export const SOURCES = { letters: "Letters", natural: "Natural sentences", own: "My sentences" };

export const { state, change } = sectionState("lessons", {
  /** A lesson's id, or that of another page. */
  page: field(isString, "trees"),
  /** The id of a place on the page. Empty for its top. */
  example: field(isString, ""),
  kind: field(isKeyOf(KINDS), FIRST_SET.kind),
  source: field(isKeyOf(SOURCES), FIRST_SET.source),
  /** Of the first exercise in the set. */
  seed: field((value) => typeof value === "number", FIRST_SET.seed),
});
export type State = ReturnType<typeof state>;
