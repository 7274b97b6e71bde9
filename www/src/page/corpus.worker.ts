// Decodes, counts treebanks and compares files away from the page's thread.
import * as glue from "../../wasm/corpus.js";
import type { Comparison, Input, Options, ScoreQuery, Setting } from "../../wasm/corpus.js";
import { report, serve } from "../runtime/worker.js";

export interface Progress {
  share: number;
}

/** The sentences that are listed at once. */
const PAGE = 8;

let comparison: Comparison | undefined;

export const methods = serve(glue, (corpus) => ({
  best: corpus.best,
  nearest: corpus.nearest,
  derivation: (heads: number[]) => corpus.derivation(Uint32Array.from(heads)),
  summarizeLifting: corpus.summarizeLifting,

  /** The file is the stretch from `start` to `end` of all the work. */
  coverage(content: Uint8Array, options: Options, start: number, end: number) {
    let told = start;
    return corpus.coverage(content, options, (done) => {
      const share = Math.floor(100 * (start + done * (end - start))) / 100;
      if (share > told) report({ share: (told = share) } satisfies Progress);
    });
  },

  compare(gold: Input, system: Input) {
    comparison?.free();
    // It stays unset if the files are refused.
    comparison = undefined;
    comparison = new corpus.Comparison(gold, system);
    return comparison.scores();
  },

  /** Of the sentences behind a number: the one at a place, drawn, and those around it. */
  list(query: ScoreQuery, wanted: number, setting: Setting) {
    const sentences = comparison!.sentences(query);
    const place = Math.max(0, Math.min(wanted, sentences.length - 1));
    const first = place - (place % PAGE);
    const index = sentences[place];
    return {
      count: sentences.length,
      place,
      first,
      page: Array.from(sentences.subarray(first, first + PAGE), (listed) => comparison!.listed(listed)),
      figure: index === undefined ? null : comparison!.figure(index, query, setting),
      passage: comparison!.passage(index ?? 0),
    };
  },
}));
