// `arcscope arcs`: a row for each non-projective arc, or counts of them.
import { once } from "node:events";
import { parseArgs } from "node:util";
import { ARC_HEADER, arcBatches, arcCells, corpus, csvLine, decoded } from "../www/dist/arcscope-commands.js";
import { inPercent, summarize } from "../www/dist/arcscope-commands.js";
import { diagnosticLine, eachInput, FILE_HELP, READING, READING_HELP, reportProblems } from "./read-input.js";
import { printable } from "./terminal.js";
import { keepInputs, kindOf, OUTPUT, OUTPUT_HELP, writeOutput } from "./write-output.js";

/** @typedef {import("arcscope").ArcRow} ArcRow */

export const usage = `arcscope arcs FILE… [options]
  Writes a row of CSV for each non-projective arc, with its construction and what stands in its gap.
  ${FILE_HELP}
  --all               the projective arcs too
  --by GROUPING       counts instead of rows: by construction, pattern, relation or gap
  --csv, --json       the format to write (default: CSV, or JSON to a file named .json)
  --no-punctuation    remove punctuation first
  ${OUTPUT_HELP}
  ${READING_HELP}`;

const FLAG = { type: "boolean", default: false };
const OPTIONS = {
  all: FLAG,
  by: { type: "string" },
  csv: FLAG,
  json: FLAG,
  "no-punctuation": FLAG,
  ...READING,
  ...OUTPUT,
};

/** By grouping: the columns that name a group. */
const GROUPINGS = {
  construction: ["construction"],
  pattern: ["headUpos", "relation", "upos", "direction"],
  relation: ["relation"],
  gap: ["gapLemma"],
};

/** A word without a lemma is counted under its form. */
const groupCell = (/** @type {ArcRow} */ row, /** @type {keyof ArcRow} */ key) =>
  key === "gapLemma" && row.gapLemma === "_" ? row.gapForm : row[key];

/**
 * The cells of each group, the largest first.
 * @param {string} file
 * @param {Iterable<ArcRow[]>} batches
 * @param {(keyof ArcRow)[]} keys
 */
function groupRows(file, batches, keys) {
  const counts = new Map();
  let total = 0;
  for (const arcs of batches) {
    for (const row of arcs) {
      const name = JSON.stringify(keys.map((key) => groupCell(row, key)));
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    total += arcs.length;
  }
  const largestFirst = [...counts].toSorted(([a, some], [b, more]) => more - some || (a < b ? -1 : 1));
  return largestFirst.map(([name, count]) => [file, ...JSON.parse(name), count, inPercent(count, total)]);
}

/** What is wrong with the file is said from its summary, which does not know of a sentence too large to list. */
function* batchesOf({ file, bytes }, options) {
  for (const { arcs, diagnostics } of arcBatches(new corpus.ArcLister(decoded(bytes, options), options, false))) {
    yield arcs;
    const stop = diagnostics.find(({ message }) => message.startsWith("the rest is not listed"));
    if (stop) throw new Error(diagnosticLine(file, { ...stop, hint: "Its words are too long." }));
  }
}

/** Rows go to standard output as they come, and to a file all at once. */
function writer(header, isJson, output) {
  const isToFile = output && output !== "-";
  const parts = [];
  let isBegun = false;
  async function write(text) {
    if (isToFile) return void parts.push(Buffer.from(text));
    const shown = process.stdout.isTTY ? text.split(/\r?\n/).map(printable).join("\n") : text;
    if (!process.stdout.write(shown)) await once(process.stdout, "drain");
  }
  const opening = isJson ? "[" : csvLine(header);
  const object = (cells) => `\n${JSON.stringify(Object.fromEntries(header.map((key, index) => [key, cells[index]])))}`;
  return {
    async add(rows) {
      if (rows.length === 0) return;
      const lead = isBegun ? (isJson ? "," : "") : opening;
      isBegun = true;
      await write(lead + (isJson ? rows.map(object).join(",") : rows.map(csvLine).join("")));
    },
    async end() {
      await write(`${isBegun ? "" : opening}${isJson ? "\n]\n" : ""}`);
      if (isToFile) await writeOutput(output, Buffer.concat(parts));
    },
  };
}

/** @param {string[]} args */
export async function run(args) {
  const { values, positionals: paths } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { all, by, csv, json, format, encoding, output } = values;
  if (csv && json) throw new Error("choose either --csv or --json");
  if (by !== undefined && !Object.hasOwn(GROUPINGS, by))
    throw new Error(`--by must be one of ${Object.keys(GROUPINGS).join(", ")}, not "${by}"`);
  await keepInputs(output, paths, "a table of its arcs");
  const options = { all, format, encoding, punctuation: !values["no-punctuation"] };
  const header = by ? ["file", ...GROUPINGS[by], "count", "percent"] : ARC_HEADER;
  const out = writer(header, json || (!csv && kindOf(output) === ".json"), output);

  const empty = [];
  let trees = 0;
  for await (const input of eachInput(paths)) {
    const summary = summarize(input.bytes, options);
    reportProblems(input.file, summary);
    trees += summary.sentences;
    if (summary.sentences === 0) empty.push(input.file);
    else if (by) await out.add(groupRows(input.file, batchesOf(input, options), GROUPINGS[by]));
    else for (const arcs of batchesOf(input, options)) await out.add(arcs.map((row) => arcCells(input.file, row)));
  }
  if (trees > 0) await out.end();
  if (empty.length > 0) throw new Error(`no tree could be read in ${empty.join(", ")}`);
}
