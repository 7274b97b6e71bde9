import { NAMED, SENTENCES, WITNESSES, type Example } from "./examples.js";
import { figureOf } from "./figure.js";
import type { Lesson, Scene } from "./lesson.js";

const card = ([id, example]: [string, Example]): Scene => ({
  id,
  title: example.title,
  figure: figureOf({ ...example, controls: ["none"] }),
  after: example.note,
});

export const gallery: Lesson = {
  id: "gallery",
  title: "Gallery",
  scenes: Object.entries({ ...SENTENCES, ...NAMED, ...WITNESSES }).map(card),
};
