// `arcscope stats`: the coverage table of treebanks.
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { corpus, coverageTable, grid, summarize, toCsv } from "../www/dist/arcscope-commands.js";
import { eachInput, FILE_HELP, READING, READING_HELP, reportProblems } from "./read-input.js";
import { aligned } from "./terminal.js";

/** @typedef {{ file: string, summary: import("arcscope").Summary }} Counted */

export const usage = `arcscope stats [options] FILE…
  Counts the non-projective arcs, and the sentences in each class of trees.
  ${FILE_HELP}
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
function table(counted, switches) {
  const isShort = new Set(counted.map(({ file }) => basename(file))).size === counted.length;
  const item = ({ file, summary }) => ({ ...summary, ...switches, file, name: isShort ? basename(file) : file });
  return coverageTable(counted.map(item), corpus.classTitles());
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
  else process.stdout.write(values.csv ? toCsv(table(counted, switches)) : aligned(grid(table(counted, switches))));

  const empty = counted.filter(({ summary }) => summary.sentences === 0);
  if (empty.length > 0) throw new Error(`no tree could be read in ${empty.map(({ file }) => file).join(", ")}`);
}
