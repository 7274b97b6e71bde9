// The results of `analyze`, from what crate/src/wasm/report.rs packs.
import type { Analyser, Analysis, Analyzed, AnalyzedArc, AnalyzedSentence } from "../../wasm/corpus.js";
import type { AnalyzedWord, Reported } from "../../wasm/corpus.js";
import { Packed } from "./packed.js";

/** The commonest case is a literal, which the engine learns to keep from the start, and so need not copy. */
function blocks(packed: Packed): [number, number][] {
  const length = packed.number();
  if (length === 1) return [[packed.number(), packed.number()]];
  const all = Array<[number, number]>(length);
  for (let index = 0; index < all.length; index++) all[index] = [packed.number(), packed.number()];
  return all;
}

const arc = (packed: Packed): AnalyzedArc => ({
  type: packed.tag(),
  gap: packed.list(),
  degree: packed.number(),
  crossedBy: packed.list(),
  pencilPoints: packed.list(),
  page: packed.number(),
  construction: packed.tag(),
});

const word = (packed: Packed, id: number): AnalyzedWord => ({
  id,
  form: packed.text(),
  lemma: packed.text(),
  upos: packed.tag(),
  xpos: packed.tag(),
  feats: packed.tag(),
  head: packed.number(),
  deprel: packed.tag(),
  level: packed.number(),
  blocks: blocks(packed),
  arc: arc(packed),
});

function sentenceOf(packed: Packed, { id, measures, witnesses }: Reported): AnalyzedSentence | null {
  if (!measures || !witnesses) return null;
  const line = packed.number();
  const projectiveOrder = packed.list();
  const punctuationFaults = { nonProjective: packed.list(), causes: packed.list() };
  const words = projectiveOrder.map((_, index) => word(packed, index + 1));
  return { id, line, projectiveOrder, words, measures, witnesses, punctuationFaults };
}

/** Uses the analyser up. */
export function* unpack(analyser: Analyser): Generator<Analyzed, void> {
  try {
    for (let outcomes = analyser.advance(); outcomes.length > 0; outcomes = analyser.advance()) {
      const packed = new Packed(analyser);
      for (const outcome of outcomes) yield { sentence: sentenceOf(packed, outcome), diagnostics: outcome.diagnostics };
    }
  } finally {
    analyser.free();
  }
}

export function collect(analyser: Analyser): Analysis {
  const analysis: Analysis = { sentences: [], diagnostics: [] };
  for (const { sentence, diagnostics } of unpack(analyser)) {
    if (sentence) analysis.sentences.push(sentence);
    for (const diagnostic of diagnostics) analysis.diagnostics.push(diagnostic);
  }
  return analysis;
}
