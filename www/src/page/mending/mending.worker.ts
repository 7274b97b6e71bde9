// Holds the changes that would mend one text, and gives them a few at a time.
import * as glue from "../../../wasm/corpus.js";
import type { Input, Review, Setting } from "../../../wasm/corpus.js";
import { serve } from "../../runtime/worker.js";

/** The changes that are listed at once. */
const PAGE = 6;
const MOST_DIAGNOSTICS = 100;

let review: Review;

export const methods = serve(glue, (corpus) => ({
  open(input: Input, format: string) {
    review = new corpus.Review(input, { format });
    return { count: review.length, left: review.left, diagnostics: review.diagnostics(MOST_DIAGNOSTICS) };
  },

  /** The change at a place, drawn, and those around it. */
  list(place: number, setting: Setting) {
    const first = place - (place % PAGE);
    return { place, first, page: review.listed(first, PAGE), figure: review.figure(place, setting) };
  },

  accept: (refused: number[]) => review.accept(Uint32Array.from(refused).toSorted()),
}));
