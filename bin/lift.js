// `arcscope lift` and `arcscope unlift`: pseudo-projective conversion of a file.
import { parseArgs } from "node:util";
import { declaredUtf8, initParsing, liftText, unliftText } from "../www/dist/arcscope-commands.js";
import { FILE_HELP, READING, READING_HELP, readInput } from "./read-input.js";
import { checkInPlace, OUTPUT, OUTPUT_HELP, writeOutput } from "./write-output.js";

const SCHEMES = ["head", "path", "head+path"];
const OPTIONS = `${FILE_HELP} The output is UTF-8.
  --scheme NAME       of the labels: head, path or head+path (default: head+path)
  ${OUTPUT_HELP}
  ${READING_HELP}`;

/** @param {typeof liftText} convert */
function command(name, summary, convert) {
  const usage = `arcscope ${name} FILE [options]\n  ${summary}\n  ${OPTIONS}`;
  async function run(args) {
    const options = { scheme: { type: "string" }, ...READING, ...OUTPUT };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length !== 1) throw new Error(`${name} takes one file\n\n${usage}`);
    const scheme = values.scheme ?? SCHEMES.find((known) => known === values.encoding) ?? "head+path";
    const input = await readInput(positionals[0], values);
    await checkInPlace(values.output, positionals[0], input);
    await initParsing();
    await writeOutput(values.output, declaredUtf8(convert(input.bytes, { ...values, scheme })));
  }
  return { usage, run };
}

export const lift = command("lift", "Projectivizes by lifting arcs. Only heads and labels change.", liftText);
export const unlift = command("unlift", "Puts lifted arcs back, and takes the marks out of the labels.", unliftText);
