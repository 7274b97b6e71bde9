// What parsers, R and pandas print: the collected printouts, and the real libraries on trees of our own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { analyze, init, summarize } from "arcscope";
import { bindings } from "../support/bindings.mjs";
import { bytes, dataPath, json, list, text } from "../support/data.mjs";
import { pythonWith } from "../support/python.mjs";

await init();
const [core, lean] = await Promise.all(["core", "widget"].map(bindings));

const FIELDS = { forms: "form", heads: "head", deprels: "deprel" };
const having = (severity, { diagnostics }) => diagnostics.filter((found) => found.severity === severity);

/** The sentences, with the fields that are expected of each. */
const trees = ({ sentences }, expected) =>
  sentences.map(({ words }, index) =>
    Object.fromEntries(
      Object.keys(expected[index] ?? FIELDS).map((key) => [key, words.map((word) => word[FIELDS[key]])]),
    ),
  );

const cases = (folder) =>
  Object.entries(json(`${folder}/expected.json`)).map(([name, expected]) => [`${folder}/${name}`, expected]);
const cli = fileURLToPath(new URL("../../bin/arcscope.js", import.meta.url));

/** Archives and workbooks are opened by the command line. */
const contentOf = (name) =>
  /\.(zip|t?gz|xlsx)$/.test(name)
    ? execFileSync(process.execPath, [cli, "convert", dataPath(name)], { stdio: "pipe" })
    : bytes(name);

for (const [name, { sentences = [], error, orError, unfinished }] of [...cases("printouts"), ...cases("pasted")]) {
  test(name, () => {
    const content = contentOf(name);
    const analysis = analyze(content);
    const errors = having("error", analysis);
    const isRefused = orError && errors.length > 0;
    assert.deepEqual(trees(analysis, sentences), isRefused ? [] : sentences);
    assert.equal(errors.length, error || unfinished || isRefused ? 1 : 0);
    if (error) assert.ok(`${errors[0].message} ${errors[0].hint}`.includes(error), errors[0].message);
    if (unfinished) assert.equal(analysis.diagnostics.length, 1);
    assert.deepEqual(summarize(content).diagnostics, analysis.diagnostics);
  });
}

const wordsOf = (reading) =>
  Array.from({ length: reading.length }, (_, sentence) => reading.figure({ sentence, lens: "plain" }, "serif").words);

test("the widget's small reader agrees with the full one on every input, or asks for it", () => {
  for (const folder of [
    "printouts",
    "pasted",
    "inputs",
    "validator/valid",
    "validator/invalid-level1",
    "validator/invalid-level2",
  ]) {
    for (const name of list(folder)) {
      const [small, full] = [lean, core].map((module) => new module.Reading(text(`${folder}/${name}`), {}));
      if (!small.isDoubtful) assert.deepEqual(wordsOf(small), wordsOf(full), name);
    }
  }
});

test("every sound printout can be edited, and keeps its other words", () => {
  for (const [name, { sentences, error, orError }] of Object.entries(json("printouts/expected.json"))) {
    if (sentences.length === 0 || error || orError) continue;
    const edited = new core.Reading(text(`printouts/${name}`), {}).edit(0, { form: { word: 1, text: "changed" } });
    const expected = structuredClone(sentences);
    expected[0].forms[0] = "changed";
    assert.deepEqual(trees(analyze(edited.text), expected), expected, name);
  }
});

// Model-labelled.
const TREES = [
  {
    forms: ["A", "🦉", "came", "today", "from", "Tromsø", "."],
    heads: [2, 3, 0, 3, 6, 2, 3],
    deprels: ["det", "nsubj", "root", "obl", "case", "nmod", "punct"],
  },
  {
    forms: ["Run", ",", "Kim", "'s", "cat", "!"],
    heads: [0, 1, 5, 3, 1, 1],
    deprels: ["root", "punct", "poss", "case", "vocative", "punct"],
  },
];

test("what spaCy and pandas print is read back", async () => {
  const python = await pythonWith("printers", ["spacy>=3.8,<4", "pandas", "tabulate"]);
  const script = fileURLToPath(new URL("printers.py", import.meta.url));
  const input = JSON.stringify(TREES).replaceAll('"root"', '"ROOT"');
  const printed = Object.entries(JSON.parse(execFileSync(python, [script], { input, encoding: "utf8" })));
  assert.ok(printed.length > 80);
  for (const [name, printout] of printed) {
    const analysis = analyze(printout);
    const found = JSON.parse(JSON.stringify(trees(analysis, TREES)).replaceAll('"ROOT"', '"root"'));
    assert.deepEqual([found, having("error", analysis)], [TREES, []], `${name}:\n${printout}`);
  }
});
