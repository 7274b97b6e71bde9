// `arcscope mend`: new heads for misattached punctuation, and no other byte changed.
import { stat } from "node:fs/promises";
import { parseArgs } from "node:util";
import { corpus, counted, summarize } from "../www/dist/arcscope-commands.js";
import {
  diagnosticLine,
  FILE_HELP,
  forEachInput,
  nameOf,
  READING,
  READING_HELP,
  readInput,
  reportProblems,
} from "./read-input.js";
import { spliceable } from "./splice-bytes.js";
import { printable } from "./terminal.js";
import { isSameFile, keepInputs, OUTPUT, OUTPUT_HELP, writeOutput } from "./write-output.js";

export const usage = `arcscope mend FILE [options]
arcscope mend --in-place FILE…
  Gives misattached punctuation new heads. Every other byte stays, in the file's own encoding. A broken sentence
  or a mark that cannot be mended stays too and is named, and the exit code is then 1.
  ${FILE_HELP}
  --in-place          replace each file that has something to mend; a gzipped one stays gzipped
  ${OUTPUT_HELP}
  ${READING_HELP}`;

const OPTIONS = { "in-place": { type: "boolean" }, ...READING, ...OUTPUT };

/** @param {import("./read-input.js").Input & { summary: import("arcscope").Summary }} input */
function mended({ file, bytes, summary }, format) {
  try {
    if (summary.encoding === "binary") throw new Error(summary.diagnostics[0].message);
    if (summary.sentences + summary.refused === 0) throw new Error("it holds no sentence");
    const { text, spliced } = spliceable(bytes, summary.encoding);
    const { splices, changes, diagnostics } = corpus.planMending(text, { format });
    return { content: spliced(splices), changes, diagnostics };
  } catch (error) {
    throw new Error(`cannot mend ${nameOf(file)}: ${error.message}`, { cause: error });
  }
}

/** Writes the mended input, and says what was done. */
async function mend(input, output, isInPlace, format) {
  const { content, changes, diagnostics } = mended(input, format);
  const left = diagnostics.filter(({ severity }) => severity === "error").length;
  if (left > 0) process.exitCode = 1;
  if (!isInPlace) await writeOutput(output, content);
  else if (changes.length > 0) await writeOutput(output, content, input.isGzipped);
  for (const diagnostic of diagnostics) console.error(diagnosticLine(input.file, diagnostic));
  const rest = left > 0 ? `, ${counted(left, "error")} left` : "";
  console.error(printable(`${nameOf(input.file)}: ${counted(changes.length, "head")} changed${rest}`));
}

async function mendInPlace(paths, { format, encoding }) {
  // Before any is read, since reading a pipe would empty it.
  for (const path of paths) {
    const found = path !== "-" && (await stat(path).catch(() => undefined));
    if (path === "-" || (found && !found.isFile() && !found.isDirectory()))
      throw new Error(`--in-place needs files, and ${nameOf(path)} is none`);
  }
  const isWell = await forEachInput(paths, (input, path) => {
    if (input.isMember) throw new Error(`${input.file} is in an archive, and is not mended in place: unpack it`);
    const summary = summarize(input.bytes, { format, encoding });
    reportProblems(input.file, summary, ["warning"]);
    return mend({ ...input, summary }, path, true, format);
  });
  if (!isWell) process.exitCode = 1;
}

/** @param {string[]} args */
export async function run(args) {
  const { values, positionals: paths } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { output, format } = values;
  if (values["in-place"] && output) throw new Error("choose either --in-place or --output");
  if (values["in-place"]) return mendInPlace(paths, values);
  if (paths.length !== 1) throw new Error(`mend takes one file, or several with --in-place\n\n${usage}`);
  const input = await readInput(paths[0], values);
  if (input.isMember) await keepInputs(output, paths, "one of its files");
  await mend(input, output, await isSameFile(output, paths[0]), format);
}
