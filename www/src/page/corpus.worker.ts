// Decodes, counts treebanks and compares files away from the page's thread.
import * as glue from "../../wasm/corpus.js";
import type { Comparison, Input, Options, ScoreQuery, Setting } from "../../wasm/corpus.js";
import { remembered } from "../runtime/caching.js";
import { report, serve } from "../runtime/worker.js";

export interface Progress {
  share: number;
}

let comparison: Comparison | undefined;

const behind = remembered((of: Comparison, query: string) => of.sentences(JSON.parse(query)));
/** The gold sentences behind a number. */
const sentences = (query: ScoreQuery): Uint32Array => behind(comparison!, JSON.stringify(query));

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

  /** Of the sentences behind a number: how many they are, and the one at a place, drawn. */
  list(query: ScoreQuery, wanted: number, setting: Setting) {
    const count = sentences(query).length;
    const place = Math.max(0, Math.min(wanted, count - 1));
    const index = sentences(query)[place];
    return {
      count,
      place,
      figure: index === undefined ? null : comparison!.figure(index, query, setting),
      passage: comparison!.passage(index ?? 0),
    };
  },

  listed: (query: ScoreQuery, start: number, count: number) =>
    comparison
      ? Array.from(sentences(query).subarray(start, start + count), (index) => comparison!.listed(index, query))
      : [],

  /** One side of them in CoNLL-U. Where the sides are cut differently, several sentences share a passage. */
  passages(query: ScoreQuery, side: ScoreQuery["side"]): string {
    const passages = Array.from(sentences(query), (index) => comparison!.passage(index));
    const isRepeated = ([gold]: [string, string], place: number): boolean =>
      gold === passages[place - 1]?.[0] && gold.trim().includes("\n\n");
    return passages
      .flatMap((passage, place) => (isRepeated(passage, place) ? [] : passage[side === "gold" ? 0 : 1]))
      .join("");
  },
}));
