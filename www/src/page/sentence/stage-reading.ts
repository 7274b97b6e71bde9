// The reading as the main view's figure draws it.
import type { Reading as FullReading } from "../../../wasm/core.js";
import { remembered } from "../../runtime/caching.js";
import type { Reading } from "../../widget/engine.js";
import { OPENING } from "./opening.js";

/** Where the figure fills the stage. In a smaller window or on paper, it takes the height that it needs. */
export const FILLED =
  "screen and (width >= 980px) and (height >= 500px), screen and (width >= 700px) and (height >= 850px)";

/** The pixels that the first picture's figure is fitted to, which are those of a phone. */
export const FIRST_HEIGHT = 440;

/**
 * The headline counts the constructions, so the caption does not. The opening example is laid out as it was for the
 * first picture, which knew neither the font nor the window's height, so that nothing moves when that comes alive.
 */
export const stageReading = remembered((reading: FullReading, text: string): Reading => {
  const figure: Reading["figure"] = (given, font) => {
    const setting = { ...given, hasHeadline: true };
    if (text !== OPENING) return reading.figure(setting, font);
    return reading.figure({ ...setting, height: Math.max(given.height ?? 0, FIRST_HEIGHT) }, "");
  };
  return { length: reading.length, figure, edit: (sentence, edit) => reading.edit(sentence, edit), free: () => {} };
});
