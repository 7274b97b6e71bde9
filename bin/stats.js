// `arcscope stats`: the coverage table of treebanks.
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { COVERAGE, grouped, percent, summarize, summaryRow, toCsv, corpus } from "../www/dist/arcscope-commands.js";
import { eachInput, FILE_HELP, READING, READING_HELP, reportProblems } from "./read-input.js";
import { aligned, printable } from "./terminal.js";

/** @typedef {{ file: string, summary: import("arcscope").Summary }} Counted */

export const usage = `arcscope stats [options] FILE…
  Counts the sentences in each class of trees. ${FILE_HELP}
  --csv, --json       write CSV or JSON instead of a table
  --no-root-arc       leave arcs from the root out of crossings, pencils and pages
  --no-punctuation    remove punctuation first
  ${READING_HELP}`;

const FLAG = { type: "boolean", default: false };
const OPTIONS = {
  csv: FLAG,
  json: FLAG,
  "no-root-arc": FLAG,
  "no-punctuation": FLAG,
  help: { ...FLAG, short: "h" },
  ...READING,
};

/** @param {Counted[]} counted */
function table(counted) {
  const names = counted.map(({ file }) => basename(file));
  const titles = new Map(corpus.classTitles());
  const row = (title, cell) => [title, ...counted.map(({ summary }) => cell(summary))];
  const share =
    (name) =>
    ({ classes, sentences }) =>
      `${grouped(classes[name])} ${`(${percent(classes[name], sentences)})`.padStart(8)}`;
  const rows = [
    ["", ...(new Set(names).size === names.length ? names : counted.map(({ file }) => file)).map(printable)],
    ...COVERAGE.map((name) => row(titles.get(name), share(name))),
    row("Sentences", ({ sentences }) => grouped(sentences)),
    row("Broken sentences", ({ refused }) => grouped(refused)),
    row("Words", ({ words }) => grouped(words)),
    row("Non-projective arcs", ({ nonProjectiveArcs: { lower, level, upper } }) => grouped(lower + level + upper)),
    row("ω", ({ omega }) => omega.toFixed(3)),
    row("Read as", ({ format, encoding }) => [format, encoding].filter(Boolean).join(", ")),
  ];
  return aligned(rows);
}

/**
 * Writes the counts to standard output, and what is wrong with the files to standard error.
 * @param {string[]} args
 */
export async function stats(args) {
  const { values, positionals: paths } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return void console.log(usage);
  if (values.csv && values.json) throw new Error("choose either --csv or --json");
  const switches = { rootArc: !values["no-root-arc"], punctuation: !values["no-punctuation"] };

  const counted = [];
  for await (const { file, bytes } of eachInput(paths)) {
    const summary = summarize(bytes, { ...switches, format: values.format, encoding: values.encoding });
    counted.push({ file, summary });
    reportProblems(file, summary);
  }
  if (values.json)
    process.stdout.write(
      `${JSON.stringify(
        counted.map(({ file, summary }) => ({ file, ...switches, ...summary })),
        null,
        2,
      )}\n`,
    );
  else
    process.stdout.write(
      values.csv
        ? toCsv(counted.map(({ file, summary }) => ({ ...summaryRow(file, summary), ...switches })))
        : table(counted),
    );

  const empty = counted.filter(({ summary }) => summary.sentences === 0);
  if (empty.length > 0) throw new Error(`no tree could be read in ${empty.map(({ file }) => file).join(", ")}`);
}
