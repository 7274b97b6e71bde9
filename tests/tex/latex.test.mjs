// The TikZ export, compiled as its header says.
import assert from "node:assert/strict";
import { test } from "node:test";
import { draw, drawTikz, init } from "arcscope";
import { AWKWARD_TEXT, LETTER, LONG } from "../support/samples.mjs";
import { compile } from "../support/tex.mjs";
import { toConllu } from "../support/trees.mjs";

await init();

const compiledText = (figures) => compile(figures).text;

test("every lens compiles", () => {
  const lenses = ["plain", "types", "gaps", "pencils", "pages", "projectivize", "detect"];
  const figures = lenses.flatMap((lens) => [
    drawTikz(LETTER, { lens, step: 2, selection: 7, rows: ["feats"] }),
    drawTikz("2 0 4 1 3 1 4", { lens }),
  ]);
  assert.equal(compiledText(figures).match(/nmod:poss/g).length, lenses.length);
});

test("special characters are printed, not obeyed", () => {
  const text = compiledText([drawTikz(`${AWKWARD_TEXT}10\t\\input{x}\t3\t^^5cend\n`, { lens: "plain" })]);
  for (const form of ["<b>x</b>", "&amp;", "]]>", "{\\%}", "[1]", "|a|", "--", "\\input{x}", "5cend"])
    assert.ok(text.includes(form), form);
});

test("a long sentence fits the line, whole, folded and upright", () => {
  const views = [{}, { width: 700 }, { width: 300, lens: "gaps", selection: "gapDegree" }, { shape: "upright" }];
  const { log, pages } = compile(views.map((view) => drawTikz(LONG, view)));
  assert.doesNotMatch(log, /Overfull \\hbox/);
  const hasWord = pages.map((words) => words.some(({ text }) => text === "busy"));
  assert.deepEqual([hasWord[0], hasWord[1], hasWord[3]], [true, false, true]);
});

test("labels stand where they do in the SVG, also off the middle of their arcs", () => {
  const heads = [3, 5, 0, 1, 3, 2];
  const text = toConllu(
    heads,
    (id) => `word${id}`,
    (id) => `label${id}`,
  );
  const [words] = compile([drawTikz(text, { lens: "plain" })]).pages;
  const printed = (name) => words.find((word) => word.text === name).x;
  const svg = draw(text, { lens: "plain" });
  const column = (id) => Number(svg.match(`data-key="w${id}" transform="translate\\((\\d+)`)[1]);
  const scale = (printed("word6") - printed("word1")) / (column(6) - column(1));
  for (let id = 1; id <= heads.length; id++) {
    const x = Number(svg.match(`data-label="${id}" x="(\\d+)"`)[1]);
    const error = printed(`label${id}`) - printed("word1") - scale * (x - column(1));
    assert.ok(Math.abs(error) < 1, `label ${id} is ${error} pt off`);
  }
});

test("with the preamble that the header gives, no letter of any script is dropped", () => {
  const scripts = [
    ["ἐκάλουν", "ᾠδῇ"],
    ["người", "được"],
    ["كتاب", "جديد"],
    ["ספר", "жюри"],
    ["किताब", "书"],
  ];
  const figures = scripts.map((forms) => drawTikz(toConllu([2, 0], (id) => forms[id - 1])));
  const { log, text } = compile(figures);
  assert.doesNotMatch(log, /Missing character/);
  for (const form of ["ἐκάλουν", "ᾠδῇ", "người", "жюри", "书"])
    assert.ok(text.normalize().includes(form.normalize()), form);
  assert.match(text.normalize("NFKC"), /\p{Script=Arabic}/u);
  assert.match(compiledText([drawTikz(toConllu([2, 0], (id) => ["Þórður", "książkę"][id - 1]))]), /ksi/);
});
