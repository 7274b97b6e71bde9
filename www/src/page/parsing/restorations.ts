// For a treebank: the share of arcs that each scheme restores, and the labels that it adds.
import { html } from "lit";
import type { Encoding } from "../../../wasm/corpus.js";
import { counted, field, grouped } from "../../api/tables.js";
import { SCHEMES } from "../../view/names.js";
import { count, plainColumn, shareColumn, type Survey } from "../file-reports.js";

type Row = { scheme: Encoding } & Record<
  "arcs" | "liftedArcs" | "restoredArcs" | "rightArcs" | "labels" | "addedLabels",
  number
>;

export const RESTORATIONS: Survey<Row> = {
  name: "restorations",
  title: "What each scheme restores",
  activity: "Lifting…",
  about: () =>
    "Each sentence is lifted and then unlifted. " +
    "Longer labels bring more arcs back, but a parser has more labels to learn.",

  columns: [
    plainColumn(
      field<Row>(
        "scheme",
        "Scheme",
        ({ scheme }) => scheme,
        ({ scheme }) => SCHEMES[scheme],
      ),
    ),
    shareColumn<Row>("Lifted arcs restored", count("restoredArcs", "Restored"), count("liftedArcs", "Lifted")),
    shareColumn<Row>("All arcs right", count("rightArcs", "Right"), count("arcs", "Arcs")),
    {
      fields: [count("addedLabels", "Labels added"), count("labels", "Labels before")],
      render: ({ addedLabels, labels }) =>
        html`<strong>+${grouped(addedLabels)}</strong> <span class="note">to ${grouped(labels)}</span>`,
    },
  ],

  async count(channel, content, options) {
    const summary = await channel.call("summarizeLifting", content, options);
    const { sentences, arcs, liftedArcs, labels, encodings, leftOut, problem } = summary;
    const rows = encodings.map(({ encoding, restoredArcs, addedLabels }) => {
      const rightArcs = arcs - liftedArcs + restoredArcs;
      return { scheme: encoding, arcs, liftedArcs, restoredArcs, rightArcs, labels, addedLabels };
    });
    return {
      size: `${counted(sentences, "sentence")}, ${counted(liftedArcs, "arc")} lifted`,
      rows: liftedArcs > 0 ? rows : [],
      notes: [leftOut > 0 && `Left out: ${counted(leftOut, "sentence")}. The first is at ${problem}`],
    };
  },
};
