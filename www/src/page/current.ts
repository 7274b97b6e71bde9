// The work's text as the core has read it. It is read once for each text and format.
import type { Diagnostic, DrawnWord, Entry, Reading, TreeVerdict } from "../../wasm/core.js";
import { remembered } from "../runtime/caching.js";
import { reason } from "../runtime/errors.js";
import { core } from "../runtime/modules/core.js";
import { work } from "./work/store.js";
import type { Work } from "./work/work.js";

/** The work's format, or "auto" if a link named one that does not exist. */
export const chosenFormat = (): string => core.formats().find(([name]) => name === work().format)?.[0] ?? "auto";

export interface Current {
  reading: Reading;
  diagnostics: Diagnostic[];
  /** The index of the sentence on show, and what is known of it unless the text has none. */
  sentence: number;
  entry: Entry | null;
}

/** The last text that was too much to read, so that it is not tried again at every turn. */
let refused: { text: string; message: string } | undefined;

function read(text: string): Pick<Current, "reading" | "diagnostics"> {
  try {
    if (refused?.text !== text) {
      const reading = new core.Reading(text, { format: chosenFormat() });
      return { reading, diagnostics: reading.diagnostics() };
    }
  } catch (error) {
    refused = { text, message: reason(error) };
  }
  const hint = "The Treebank section counts larger texts.";
  const diagnostics = [{ severity: "error" as const, line: 1, message: refused.message, hint }];
  return { reading: new core.Reading("", {}), diagnostics };
}

const readingOf = remembered(
  (text: string, _format: string, _start: number) => read(text),
  // The widget holds on to the old reading until its next update.
  ({ reading }) => setTimeout(() => reading.free()),
);
const entryOf = remembered((reading: Reading, sentence: number) => reading.entry(sentence));
const verdictsOf = remembered((reading: Reading, sentence: number, rootArc: boolean, punctuation: boolean) =>
  reading.length > 0 ? reading.verdicts({ sentence, rootArc, punctuation }) : [],
);

export function current(): Current {
  const { reading, diagnostics } = readingOf(work().text, work().format, core.starts);
  const sentence = Math.max(0, Math.min(work().sentence, reading.length - 1));
  return { reading, diagnostics, sentence, entry: entryOf(reading, sentence) };
}

/** Empty unless the sentence on show is a tree. */
export function currentVerdicts(): TreeVerdict[] {
  const { reading, sentence } = current();
  return verdictsOf(reading, sentence, work().rootArc, work().punctuation);
}

export const isTree = (): boolean => typeof current().entry?.projective === "boolean";

/** The words of the sentence on show, by default without its punctuation if that is switched off. */
export function currentWords(punctuation = work().punctuation): DrawnWord[] {
  const { reading, sentence } = current();
  return reading.figure({ sentence, punctuation, lens: "plain" }, "sans-serif").words;
}

/** The sentence on show in CoNLL-U, without its punctuation if that is switched off. Null unless it is a tree. */
export function currentConllu(): string | null {
  const { reading, sentence } = current();
  return isTree() ? reading.conllu({ sentence, lens: "plain", punctuation: work().punctuation }) : null;
}

/** What another section keeps of the main view's look. */
export const plainView = (): Pick<Work, "direction" | "rows"> => ({
  direction: work().direction,
  rows: work().rows.filter((row) => row === "gloss"),
});
