// `arcscope compare`: a parser's output beside gold.
import { parseArgs } from "node:util";
import {
  compare,
  decoded,
  grid,
  initParsing,
  isWorthReading,
  scoreRows,
  scoreTable,
  toCsv,
} from "../www/dist/arcscope-commands.js";
import { FILE_HELP, readInput } from "./read-input.js";
import { aligned } from "./terminal.js";

export const usage = `arcscope compare GOLD SYSTEM [options]
  Gives UAS and LAS as the CoNLL 2018 scorer does, and precision and recall on non-projective arcs.
  ${FILE_HELP}
  --csv, --json       write CSV or JSON instead of a table
  --encoding LABEL    the encoding of both files, such as iso-8859-2 (default: detected)`;

/** @param {string[]} args */
export async function run(args) {
  const options = { csv: { type: "boolean" }, json: { type: "boolean" }, encoding: { type: "string" } };
  const { values, positionals: paths } = parseArgs({ args, options, allowPositionals: true });
  if (paths.length !== 2) throw new Error(`compare takes two files\n\n${usage}`);
  if (paths.every((path) => path === "-")) throw new Error("only one of the files can be standard input");
  if (values.csv && values.json) throw new Error("choose either --csv or --json");
  const gold = await readInput(paths[0], values);
  const system = await readInput(paths[1], values);
  await initParsing();
  const scores = compare(decoded(gold.bytes, values), decoded(system.bytes, values));
  const rows = scoreRows(scores);
  if (values.json) console.log(JSON.stringify(scores, null, 2));
  else
    process.stdout.write(values.csv ? toCsv(scoreTable(rows)) : aligned(grid(scoreTable(rows.filter(isWorthReading)))));
}
