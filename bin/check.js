// `arcscope check`: what keeps a treebank from being released, as a step of its CI.
import { parseArgs } from "node:util";
import { corpus, counted, decoded, grouped, init } from "../www/dist/arcscope-commands.js";
import { diagnosticLine, FILE_HELP, forEachInput, nameOf, READING, READING_HELP } from "./read-input.js";
import { printable } from "./terminal.js";

/** The exit code when it could not run. 1 says that it found something. */
export const failure = 2;

export const usage = `arcscope check FILE… [options]
  Names each broken sentence and misattached mark. Exits with 1 if there are any, and with 2 if it could not run.
  ${FILE_HELP}
  --require CLASS     also fail on trees outside a class, such as projective or twoPlanar; may be repeated
  --no-root-arc       leave arcs from the root out of that class's crossings
  --json              write JSON instead
  ${READING_HELP}`;

const MOST_WARNINGS = 3;

const OPTIONS = {
  require: { type: "string", multiple: true, default: [] },
  "no-root-arc": { type: "boolean" },
  json: { type: "boolean" },
  ...READING,
};

function problemLine(file, { line, rules, message, sentenceId }) {
  const sentence = sentenceId ? ` [sentence ${sentenceId}]` : "";
  return `${printable(`${file}:${line}: ${rules.join(", ")}: ${message}${sentence}`)}\n`;
}

function countLine(results, required) {
  const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
  const counts = [
    counted(total("brokenSentences"), "broken sentence"),
    total("punctuationMarks") > 0 ? counted(total("misattachedMarks"), "misattached mark") : "punctuation not checked",
    ...(required.length > 0 ? [`${grouped(total("outsideClass"))} not ${required.join(" and ")}`] : []),
  ];
  const files = results.length > 1 ? ` in ${counted(results.length, "file")}` : "";
  return `${counted(total("sentences"), "sentence")}${files}: ${counts.join(", ")}\n`;
}

/** @param {string[]} args */
export async function run(args) {
  const { values, positionals: paths } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  await init();
  const classes = corpus.classTitles().map(([name]) => name);
  const unknown = values.require.find((name) => !classes.includes(name));
  if (unknown !== undefined) throw new Error(`--require takes one of ${classes.join(", ")}, not “${unknown}”`);
  const options = { format: values.format, require: values.require, rootArc: !values["no-root-arc"] };

  const results = [];
  const hasRun = await forEachInput(paths, ({ file, bytes }) => {
    try {
      const checked = corpus.check(decoded(bytes, values), options);
      if (checked.sentences === 0) throw new Error("it holds no sentence");
      results.push({ file, ...checked });
    } catch (error) {
      throw new Error(`cannot check ${nameOf(file)}: ${error.message}`, { cause: error });
    }
  });
  // Before the output, whose reader may not wait for its end.
  process.exitCode = hasRun ? Number(results.some(({ problems }) => problems.length > 0)) : failure;
  if (values.json) return void process.stdout.write(`${JSON.stringify(results, null, 2)}\n`);
  for (const { file, problems, warnings } of results) {
    for (const warning of warnings.slice(0, MOST_WARNINGS)) console.log(diagnosticLine(file, warning));
    const more = warnings.length - MOST_WARNINGS;
    if (more > 0) console.log(printable(`${file}: ${counted(more, "more warning")}, which --json lists`));
    process.stdout.write(problems.map((problem) => problemLine(file, problem)).join(""));
  }
  if (results.length > 0) process.stdout.write(countLine(results, values.require));
}
