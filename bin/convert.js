// `arcscope convert`: whatever can be read, as CoNLL-U.
import { parseArgs } from "node:util";
import { core, decoded, grouped, summarize } from "../www/dist/arcscope-commands.js";
import { diagnosticLine, eachInput, FILE_HELP, READING, READING_HELP, reportProblems } from "./read-input.js";
import { checkInPlace, keepInputs, OUTPUT, OUTPUT_HELP, writeOutput } from "./write-output.js";

export const usage = `arcscope convert FILE… [options]
  Writes the sentences as CoNLL-U. A broken one is named and left out, and the exit code is then 1.
  ${FILE_HELP}
  ${OUTPUT_HELP}
  ${READING_HELP}`;

/** @param {string[]} args */
export async function run(args) {
  const { values, positionals: paths } = parseArgs({
    args,
    options: { ...READING, ...OUTPUT },
    allowPositionals: true,
  });
  const { output, ...reading } = values;
  const parts = [];
  let passed = 0;
  let broken = 0;
  let isConllu = paths.length === 1;
  for await (const input of eachInput(paths)) {
    const summary = summarize(input.bytes, reading);
    reportProblems(input.file, summary, ["warning"]);
    const { text, diagnostics } =
      summary.encoding === "binary"
        ? { ...summary, text: "" }
        : core.convert(decoded(input.bytes, reading), reading, passed);
    for (const diagnostic of diagnostics) console.error(diagnosticLine(input.file, diagnostic));
    await checkInPlace(output, paths[0], { ...input, summary });
    parts.push(Buffer.from(text));
    passed += summary.sentences + summary.refused;
    broken += diagnostics.length;
    isConllu &&= summary.format === "CoNLL-U";
  }
  if (broken > 0) await keepInputs(output, paths, "only its sound sentences");
  if (!isConllu) await keepInputs(output, paths, "another kind of file");
  const content = Buffer.concat(parts);
  if (content.length === 0) throw new Error(`no tree could be read in ${paths.join(", ")}`);
  await writeOutput(output, content);
  if (broken > 0)
    throw new Error(`${grouped(broken)} broken ${broken === 1 ? "sentence is" : "sentences are"} left out`);
}
