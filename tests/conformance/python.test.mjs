// Python's results equal JavaScript's on real treebanks.
import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, draw, drawTikz, init, listArcs, summarize } from "arcscope";
import { bytes, dataPath, jsonLines, list, sentences } from "../support/data.mjs";
import { callPython, pythonForCore } from "../support/python.mjs";

await init();
const python = await pythonForCore();
const TREEBANKS = list("treebanks").filter((name) => /\.(conllu?|xml)$/.test(name));
const LENSES = ["plain", "types", "gaps", "pencils", "pages", "projectivize", "detect", "transitions", "lifting"];

for (const name of TREEBANKS) {
  test(`${name} has the same arcs, analysis and summary`, () => {
    const input = bytes(`treebanks/${name}`);
    for (const options of [{}, { rootArc: false, punctuation: false }]) {
      const results = (call) => callPython(python, call, [dataPath(`treebanks/${name}`), options]);
      assert.deepEqual(results("arcscope.arcs(given[0], **given[1])"), listArcs(input, options).arcs);
      assert.deepEqual(results("arcscope.analyze(given[0], **given[1])"), analyze(input, options));
      assert.deepEqual(results("arcscope.summarize(given[0], **given[1])"), summarize(input, options));
    }
    const all = callPython(python, "arcscope.arcs(given, all=True)", dataPath(`treebanks/${name}`));
    assert.deepEqual(all, listArcs(input, { all: true }).arcs);
  });
}

test("several files are counted as the sum of each", () => {
  const paths = TREEBANKS.map((name) => dataPath(`treebanks/${name}`));
  const together = callPython(python, "arcscope.summarize(given)", paths);
  const each = TREEBANKS.map((name) => summarize(bytes(`treebanks/${name}`)));
  const counts = (summary) => [
    ...["sentences", "words", "crossings", "refused", "punctuationMarks"].map((key) => summary[key]),
    ...Object.values(summary.constructions),
  ];
  const sums = each.map(counts).reduce((sum, next) => sum.map((count, index) => count + next[index]));
  assert.deepEqual(counts(together), sums);
});

function assertSameFigures(cases) {
  const code = `[[figure.to_svg(), figure.to_tikz()] for text, options in given for figure in [arcscope.show(text, **options)]]`;
  const drawn = callPython(python, code, cases);
  for (const [index, [text, options]] of cases.entries())
    assert.deepEqual(drawn[index], [draw(text, options), drawTikz(text, options)], text);
}

test("a sample of sentences has the same figures under every lens", () => {
  const texts = TREEBANKS.filter((name) => name.endsWith(".conllu")).flatMap(sentences);
  const sample = texts.filter((_, index) => index % 20 === 0);
  assertSameFigures(sample.map((text, index) => [text, { lens: LENSES[index % LENSES.length], step: index % 5 }]));
});

test("a sample of the guidelines' examples has the same quiet figures", () => {
  const sample = jsonLines("guidelines/examples.jsonl").filter((_, index) => index % 5 === 0);
  const isDrawn = (text) => {
    try {
      return !!draw(text, { quiet: true });
    } catch {
      return false;
    }
  };
  const texts = sample.map(({ text }) => text).filter(isDrawn);
  assert.ok(texts.length > 0.9 * sample.length);
  assertSameFigures(texts.map((text) => [text, { quiet: true }]));
});
