// The rows of `listArcs`, from what crate/src/wasm/report.rs packs.
import type { ArcList, ArcLister, ArcRow } from "../../wasm/corpus.js";
import { Packed } from "./packed.js";

const row = (packed: Packed): ArcRow => ({
  sentence: packed.number(),
  sentenceId: packed.tag(),
  citation: packed.tag(),
  word: packed.number(),
  head: packed.number(),
  relation: packed.tag(),
  direction: packed.tag(),
  length: packed.number(),
  type: packed.tag(),
  degree: packed.number(),
  construction: packed.tag(),
  form: packed.tag(),
  lemma: packed.tag(),
  upos: packed.tag(),
  xpos: packed.tag(),
  feats: packed.tag(),
  headForm: packed.tag(),
  headLemma: packed.tag(),
  headUpos: packed.tag(),
  gapSize: packed.number(),
  gapTop: packed.number() || null,
  gapForm: packed.tag(),
  gapLemma: packed.tag(),
  gapUpos: packed.tag(),
});

/** Uses the lister up. */
export function* arcBatches(lister: ArcLister): Generator<ArcList, void> {
  try {
    for (let diagnostics; (diagnostics = lister.advance());) {
      const packed = new Packed(lister);
      const arcs: ArcRow[] = [];
      while (!packed.isRead) arcs.push(row(packed));
      yield { arcs, diagnostics };
    }
  } finally {
    lister.free();
  }
}

export function collectArcs(lister: ArcLister): ArcList {
  const list: ArcList = { arcs: [], diagnostics: [] };
  for (const { arcs, diagnostics } of arcBatches(lister)) {
    for (const arc of arcs) list.arcs.push(arc);
    for (const diagnostic of diagnostics) list.diagnostics.push(diagnostic);
  }
  return list;
}
