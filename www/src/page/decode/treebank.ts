// The share of a treebank's arcs that each class can recover at best.
import { nothing } from "lit";
import type { TreeClass } from "../../../wasm/corpus.js";
import { counted } from "../../api/tables.js";
import { share, type Survey } from "../file-reports.js";
import { table } from "../panel.js";
import { work } from "../work/store.js";
import { CLASS_TITLES, CLASSES } from "./parts.js";

const HEADS = ["Class", "Arcs recovered at best", "Sentences recovered whole"];

export const RECOVERY: Survey = {
  title: "What each class can recover",
  activity: "Decoding…",
  about: () =>
    "Each sentence is replaced by its nearest tree in the class, " +
    "so no parser for that class can get more arcs right. The root arc counts, a single root stays single, " +
    `and punctuation is ${work().punctuation ? "included" : "left out"}.`,

  async count(channel, ...file) {
    const coverage = await channel.call("coverage", ...file);
    const row = (name: TreeClass): unknown[] => {
      const { keptArcs, arcs, wholeSentences, sentences } = coverage[name];
      return [CLASS_TITLES[name], share(keptArcs, arcs), share(wholeSentences, sentences)];
    };
    const { any, broken, problem, oneEndpointCrossing } = coverage;
    return {
      size: any.sentences > 0 ? counted(any.sentences, "sentence") : "holds no tree",
      table: any.sentences > 0 ? table(HEADS, CLASSES.map(row)) : nothing,
      notes: [
        broken > 0 &&
          `Left out as broken: ${counted(broken, "sentence")}.${problem ? ` The first is at ${problem}` : ""}`,
        oneEndpointCrossing.tooLong > 0 &&
          `Left out of the 1-Endpoint-Crossing row: ${counted(oneEndpointCrossing.tooLong, "sentence")} ` +
            "outside the class and over the limit of 120 words.",
      ],
    };
  },
};
