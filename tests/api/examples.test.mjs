// Each claim that the lessons make of an example, against the core.
import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, init } from "arcscope";
import { bindings } from "../support/bindings.mjs";
import { importSource } from "../support/lessons.mjs";

await init();
const core = await bindings("core");

const { SENTENCES, TEXTBOOK, WITNESSES } = await importSource("examples.ts");
const { REGIONS, regionOf } = await importSource("regions.ts");

for (const { title, text, claim: claimed } of Object.values({ ...SENTENCES, ...WITNESSES })) {
  // constructions-taught.test.mjs checks these.
  const { constructions: _constructions, ...claim } = claimed;
  test(title, () => {
    const { sentences, diagnostics } = analyze(text);
    assert.deepEqual(diagnostics, []);
    const found = { ...sentences[0].measures, types: sentences[0].words.flatMap(({ arc }) => arc.type ?? []) };
    assert.notDeepEqual(claim, {});
    assert.deepEqual(Object.fromEntries(Object.keys(claim).map((name) => [name, found[name]])), claim);
  });
}

test("each natural sentence is credited, and glossed unless it is English", () => {
  for (const { title, text } of Object.values(SENTENCES)) {
    assert.match(text, /^# source = .*model-labelled/m);
    if (!title.startsWith("English")) assert.doesNotMatch(text, /\t_$/m);
  }
});

test("each region of the map holds its example", () => {
  assert.equal(Object.keys(REGIONS).length, 13);
  for (const [region, heads] of Object.entries(REGIONS))
    assert.equal(regionOf(new core.Reading(heads, {}).verdicts({})), region);
});

const wordsOf = (text) => analyze(text).sentences[0].words;

test("the textbooks' sentences are credited, and cross where the lecture says", () => {
  const crossing = (text) => wordsOf(text).flatMap(({ form, arc }) => (arc.type ? [form] : []));
  for (const text of Object.values(TEXTBOOK)) assert.match(text, /^# source = .*model-labelled/m);
  assert.deepEqual(Object.values(TEXTBOOK).flatMap(crossing), ["issue", "Terrier", "Oslo", "late", "sings"]);
  const words = wordsOf(TEXTBOOK.jetBlue);
  const headOf = ({ head }) => words[head - 1];
  assert.deepEqual([headOf(words[9]).form, headOf(headOf(words[9])).form], ["flight", "canceled"]);
});

test("the Czech sentence has three gaps with its question word beside its noun, too", () => {
  const words = wordsOf(SENTENCES.czechThree.text);
  const order = [1, 2, 11, 3, 4, 5, 6, 7, 8, 9, 10];
  const heads = order.map((id) => order.indexOf(words[id - 1].head) + 1);
  assert.equal(analyze(heads.join(" ")).sentences[0].measures.gapDegree, 3);
});

test("the main verb of the five-gap sentence has the dependents that Holan et al. list", () => {
  const words = wordsOf(SENTENCES.czechFive.text);
  const dependents = (form) => words.filter(({ head }) => words[head - 1]?.form === form).map((word) => word.form);
  assert.deepEqual(dependents("nemohl"), ["by", "příjmům", "majitel", "snažit", "pronajímat"]);
  assert.deepEqual(dependents("pronajímat"), ["krize", "lidem", "byt", "cenu", "dobu"]);
});

test("the Swiss German objects are glossed with their cases", () => {
  assert.match(SENTENCES.twoVerbs.text, /Hans\.DAT[^]*house\.ACC/);
  assert.match(SENTENCES.threeVerbs.text, /children\.ACC[^]*Hans\.DAT[^]*house\.ACC/);
});

test("each class and measure has the lens that shows it", () => {
  const names = [...core.classTitles(), ...core.measureTitles()].map(([name]) => name);
  const under = (lens) => names.filter((name) => core.lensOf(name) === lens).join(" ");
  assert.equal(under("types"), "projective planar words edgeDegree omegaViolations");
  assert.equal(under("gaps"), "gapMinding wellNestedBlockDegree2 wellNested gapDegree gapInheritanceDegree");
  assert.equal(under("pencils"), "oneEndpointCrossing crossings");
  assert.equal(under("pages"), "twoPlanar pages");
});
