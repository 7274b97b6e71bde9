// Every kind of figure against its reference drawing in tests/drawings. In Node text is not measured
// but estimated, so they are the same everywhere. UPDATE_DRAWINGS=1 writes them anew.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { draw, drawAnimation, drawTikz, init } from "arcscope";
import * as multidimApi from "arcscope/multidim";
import { bindings } from "../support/bindings.mjs";
import { CYCLE, ELLIPSIS, LETTER, LONG } from "../support/samples.mjs";

await Promise.all([init(), multidimApi.init()]);
const [core, decode, grammar, multidim] = await Promise.all(["core", "corpus", "grammar", "multidim"].map(bindings));

const TANGLE = "3 3 0 1 2";
const ARABIC = "1 رسالة 2 nsubj\n2 وصلت 0 root\n3 ( 4 punct\n4 طويلة 1 amod";
const FLAT = multidimApi.fromHeads([3, 4, 0, 3], ["Jan", "Marie", "zag", "zwemmen"]);

/** A figure of the page, with its legend's samples and its caption. */
const whole = ({ svg, legend, caption }) =>
  [svg, ...legend.map((key) => Object.values(key).join(" ")), caption].join("\n");
const inWidget = (text, view) => whole(new core.Reading(text, {}).figure(view, "serif").figure);
const illustration = (name, text, view) => whole(new core.Reading(text, {}).illustration(name, view, "serif").figure);

function drTree(view, sentence = "a a b b c c") {
  const rules = new grammar.Grammar("S ->L a T | S S\nS ->R T a\nT ->L b c\nT ->R c b");
  const words = rules.words(sentence);
  const { reductions } = new grammar.Parser(rules, words, {}).answer({}, 0, false);
  const tree = new grammar.DrTree(rules, words, reductions && Uint32Array.from(reductions));
  return whole(tree.figure(view)[0]) + tree.document(view);
}

const DRAWINGS = {
  plain: () => draw(LETTER, { lens: "plain", selection: 3, rows: ["lemma", "upos", "feats"] }),
  types: () => draw(LETTER, { selection: 7 }),
  gaps: () => draw(LETTER, { lens: "gaps", selection: 2, theme: "dark" }),
  pencils: () => draw("2 0 0 1", { lens: "pencils", selection: 4 }),
  pages: () => draw(TANGLE, { lens: "pages" }),
  projectivize: () => draw(LETTER, { lens: "projectivize", step: 2 }),
  detect: () => draw("0 1 1 6 3 2", { lens: "detect", step: 9 }),
  witness: () => draw(TANGLE, { selection: "wellNested", rootArc: false }),
  levels: () => draw(LETTER, { shape: "levels", caption: false }),
  enhanced: () => draw(ELLIPSIS, { lens: "plain", rows: ["enhanced"] }),
  "right-to-left": () => draw(ARABIC),
  animation: () => drawAnimation("1 a 2 x\n2 b 0 y\n3 c 1 z"),
  tikz: () => drawTikz(LETTER, { selection: 7 }),
  widget: () => inWidget(LETTER, { lens: "projectivize", step: 2 }),
  broken: () => inWidget(CYCLE, {}),
  folded: () => draw(LONG, { width: 700, caption: false }),
  quiet: () => draw(LETTER, { quiet: true, emphasizeWords: [2], emphasizeArcs: [7], span: [2, 6], caption: "Mine." }),
  upright: () => draw(LETTER, { shape: "upright", caption: false }),
  transitions: () => draw(LETTER, { lens: "transitions", system: "swapLazy", step: 6 }),
  lifting: () => draw(LETTER, { lens: "lifting", step: 1 }),
  regions: () => illustration("regions", "0 1 1 2 3 2", { selection: 6 }),
  omega: () => illustration("omega", "3 0 2", {}),
  "crossings-graph": () => new core.Reading(TANGLE, {}).crossingsGraph("serif").svg,
  exercise: () => whole(new core.Exercise("pages", 9).figure(Uint32Array.of(2)).figure),
  nearest: () => whole(decode.nearest(LETTER, { class: "projective" }).figure),
  derivation: () => whole(decode.drawStep(["a", "b", "c"], decode.derivation(Uint32Array.of(2, 0, 1)), 0)),
  "dr-tree": () => drTree({ step: 0, maxGaps: 0 }),
  "dr-paths": () => drTree({ step: 1, indices: true }, "a b c"),
  "dr-contracted": () => drTree({ step: 2 }, "a b c"),
  "dr-unknown-word": () => drTree({}, "a z"),
  multidim: () => multidimApi.draw(FLAT),
  "multidim-step": () => whole(multidim.drawStep(FLAT, 2).figure),
  "multidim-run": () => whole(multidim.drawRun("S(~,a(b(~,~),~))", multidimApi.toAutomaton("S(~,a(~,~))")).figure),
};

for (const [name, drawn] of Object.entries(DRAWINGS)) {
  test(`the drawing "${name}" is as its reference`, () => {
    const path = new URL(`../drawings/${name}.txt`, import.meta.url);
    // An element to a line, so that a change reads well in a diff.
    const text = drawn().replaceAll("><", ">\n<");
    if (process.env.UPDATE_DRAWINGS) writeFileSync(path, text);
    assert.equal(text, readFileSync(path, "utf8"));
  });
}
