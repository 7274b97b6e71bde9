// The share of a treebank's arcs that each class can recover at best.
import type { TreeClass } from "../../../wasm/corpus.js";
import { counted, field } from "../../api/tables.js";
import { count, plainColumn, shareColumn, type Survey } from "../file-reports.js";
import { work } from "../work/store.js";
import { CLASS_TITLES, CLASSES } from "./parts.js";

type Row = { name: TreeClass } & Record<"keptArcs" | "arcs" | "wholeSentences" | "sentences", number>;

export const RECOVERY: Survey<Row> = {
  name: "recovery",
  title: "What each class can recover",
  activity: "Decoding…",
  about: () =>
    "Each sentence is replaced by its nearest tree in the class, " +
    "so no parser for that class can get more arcs right. The root arc counts, a single root stays single, " +
    `and punctuation is ${work().punctuation ? "included" : "left out"}.`,

  columns: [
    plainColumn(
      field<Row>(
        "class",
        "Class",
        ({ name }) => name,
        ({ name }) => CLASS_TITLES[name],
      ),
    ),
    shareColumn<Row>("Arcs recovered at best", count("keptArcs", "Recovered"), count("arcs", "Arcs")),
    shareColumn<Row>("Sentences recovered whole", count("wholeSentences", "Whole"), count("sentences", "Sentences")),
  ],

  async count(channel, ...file) {
    const coverage = await channel.call("coverage", ...file);
    const { any, broken, problem, oneEndpointCrossing } = coverage;
    return {
      size: any.sentences > 0 ? counted(any.sentences, "sentence") : "holds no tree",
      rows: any.sentences > 0 ? CLASSES.map((name) => ({ name, ...coverage[name] })) : [],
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
