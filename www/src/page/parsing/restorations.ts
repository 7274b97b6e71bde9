// For a treebank: the share of arcs that each encoding restores, and the labels that it adds.
import { html, nothing } from "lit";
import type { Encoding } from "../../../wasm/corpus.js";
import { counted, grouped } from "../../api/tables.js";
import { share, type Survey } from "../file-reports.js";
import { table } from "../panel.js";

export const ENCODINGS: Record<Encoding, string> = { head: "Head", path: "Path", "head+path": "Head+Path" };
const HEADS = ["Encoding", "Lifted arcs restored", "All arcs right", "Labels added"];

export const RESTORATIONS: Survey = {
  title: "What each encoding restores",
  activity: "Lifting…",
  about: () =>
    "Each sentence is lifted and then unlifted. " +
    "Longer labels bring more arcs back, but a parser has more labels to learn.",

  async count(channel, content, options) {
    const summary = await channel.call("summarizeLifting", content, options);
    const { sentences, arcs, liftedArcs, labels, encodings, leftOut, problem } = summary;
    const rows = encodings.map(({ encoding, restoredArcs, addedLabels }) => [
      ENCODINGS[encoding],
      share(restoredArcs, liftedArcs),
      share(arcs - liftedArcs + restoredArcs, arcs),
      html`<strong>+${grouped(addedLabels)}</strong> <span class="note">to ${grouped(labels)}</span>`,
    ]);
    return {
      size: `${counted(sentences, "sentence")}, ${counted(liftedArcs, "arc")} lifted`,
      table: liftedArcs > 0 ? table(HEADS, rows) : nothing,
      notes: [leftOut > 0 && `Left out: ${counted(leftOut, "sentence")}. The first is at ${problem}`],
    };
  },
};
