// Parses off the page's thread.
import * as glue from "../../../wasm/grammar.js";
import type { Answer, Progress as Spending } from "../../../wasm/grammar.js";
import { rememberedByValue } from "../../runtime/caching.js";
import { borrow } from "../../runtime/module.js";
import { report, serve } from "../../runtime/worker.js";

export interface Question {
  grammar: string;
  words: string[];
  maxGaps: number | null;
  /** The derivation to show, from 0. */
  index: number;
}

export interface Progress {
  spending?: Spending;
  /** Its count is only of what has been searched. */
  answer?: Answer;
}

export const methods = serve(glue, (grammars) => {
  // The last sentence's parser is kept, so another bound or derivation costs only what is new.
  const parserFor = rememberedByValue(
    (grammar: string, words: string[]) => {
      const parser = borrow(new grammars.Grammar(grammar), (rules) => new grammars.Parser(rules, words, {}));
      parser.onProgress((spending) => report({ spending } satisfies Progress));
      return parser;
    },
    (parser) => parser.free(),
  );
  return {
    answer({ grammar, words, maxGaps, index }: Question): Answer {
      const parser = parserFor(grammar, words);
      // The verdict is often known long before the count.
      report({ answer: parser.answer({ maxGaps }, index, false) } satisfies Progress);
      return parser.answer({ maxGaps }, index, true);
    },
  };
});
