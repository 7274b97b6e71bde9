// An author's figures, compiled.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drawTikz, init } from "arcscope";
import { LETTER, LONG } from "../support/samples.mjs";
import { compile } from "../support/tex.mjs";

await init();

const PARTIAL = "Sie kam und sang heute \\n 100% {came} & sang\nnsubj(kam, Sie)\nconj(kam, sang)\nagent(sang, Sie)";

test("emphasized, partial and cut figures compile, with their translation and caption", () => {
  const stress = { quiet: true, emphasizeWords: [1, 4], emphasizeArcs: [4], caption: "Mine: \\input{x} #1" };
  const figures = ["arcs", "upright"].flatMap((shape) => [
    drawTikz(PARTIAL, { ...stress, shape }),
    drawTikz(LETTER, { emphasizeWords: [2], emphasizeArcs: [3, 7], shape }),
    drawTikz(LONG, { quiet: true, span: [5, 16], shape }),
  ]);
  const { log, pages } = compile(figures);
  assert.doesNotMatch(log, /Overfull \\hbox/);
  const printed = pages.map((words) => words.map(({ text }) => text).join(" "));
  for (const first of [0, 3]) {
    for (const part of ["heute", "agent", "100% {came}", "\\input{x} #1"])
      assert.ok(printed[first].includes(part), part);
    assert.match(printed[first + 1], /aunt/);
    assert.match(printed[first + 2], /northern/);
    assert.doesNotMatch(printed[first + 2], /harbour|The/);
  }
});
