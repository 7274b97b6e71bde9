// Holds one treebank, and answers the page's questions about it.
import * as glue from "../../../wasm/corpus.js";
import type { Grouping, Intake, OpenTreebank, Options, Query } from "../../../wasm/corpus.js";
import { ARC_HEADER, arcCells } from "../../api/arc-table.js";
import { csvLine } from "../../api/tables.js";
import { report, serve } from "../../runtime/worker.js";
import type { Patch } from "../open-files/file.js";
import { sentenceRow } from "./sentence-row.js";

/** Bytes between two reports of progress. */
const STRIDE = 2 ** 21;

export interface Progress {
  stage: "Reading" | "Measuring" | "Exporting";
  share: number;
}
export type Kind = "arcs" | "conllu" | "csv" | "json";

let intake: Intake;
let treebank: OpenTreebank;
/** The rows of the list, be they arcs or sentences. */
let listed = 0;

export const methods = serve(glue, (treebanks) => ({
  begin: (expectedLength: number) => void (intake = new treebanks.Intake(expectedLength)),
  push: (bytes: Uint8Array) => intake.push(bytes),
  open(patches: Patch[]): void {
    treebank = intake.open();
    for (const { start, end, text } of patches) treebank.splice(start, end, text);
  },
  whole: () => ({
    bytes: treebank.bytes() as Uint8Array<ArrayBuffer>,
    encoding: treebank.summary().encoding ?? undefined,
  }),

  measure(options: Options, passages: number) {
    treebank.restart(options);
    for (let share; (share = treebank.advance(STRIDE)) !== undefined;) {
      report({ stage: "Measuring", share } satisfies Progress);
    }
    return { summary: treebank.summary(), profile: treebank.passages(passages) };
  },

  select: (query: Query) => (listed = treebank.select(query)),
  selected: (kind: Kind) => (kind === "arcs" ? listed : treebank.sentences()),
  listedArcs: (start: number, count: number) => treebank.listedArcs(start, count),
  listed: (start: number, count: number) => treebank.listed(start, count),
  text: (index: number) => treebank.text(index) ?? "",
  excerpt: (index: number) => treebank.excerpt(index),
  passage: (start: number, end: number) => treebank.passage(start, end),
  arcShare: (query: Query) => treebank.arcShare(query),
  groups: (query: Query, by: Grouping) => treebank.groups(query, by),

  /** Some of the selected arcs or sentences, as a stretch of a file. */
  write(kind: Kind, start: number, count: number, file: string): string {
    if (kind === "arcs") {
      const rows = treebank.listedArcs(start, count).map(({ row }) => arcCells(file, row));
      return [...(start === 0 ? [ARC_HEADER] : []), ...rows].map(csvLine).join("");
    }
    if (kind === "conllu") return treebank.conllu(start, count);
    const classes = treebanks.classTitles().map(([name]) => name);
    const rows = treebank.listed(start, count).map((sentence) => sentenceRow(sentence, classes));
    if (kind === "json")
      return rows.map((row, index) => `${start + index === 0 ? "" : ","}\n${JSON.stringify(row)}`).join("");
    const header = start === 0 ? csvLine(Object.keys(rows[0]!)) : "";
    return header + rows.map((row) => csvLine(Object.values(row))).join("");
  },
}));
