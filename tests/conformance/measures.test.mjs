import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, init } from "arcscope";
import { bytes, json, jsonLines, list } from "../support/data.mjs";
import { allTrees, toConllu } from "../support/trees.mjs";

await init();

/** A page is one of several that are right, and arcs.test.mjs compares the constructions. */
function measuresOf(arc) {
  const { page, construction: _construction, ...rest } = arc;
  assert.ok(page >= 1);
  return rest;
}

/** A sentence in the shape of the expected files. */
function asExpected({ id, words, measures, projectiveOrder }) {
  const { pagesExact, omega, crossingsByChance: _chance, ...rest } = measures;
  assert.equal(pagesExact, true);
  assert.equal(omega, measures.omegaViolations / words.length);
  const byId = (chosen, value) => Object.fromEntries(words.filter(chosen).map((word) => [word.id, value(word)]));
  return {
    id,
    heads: words.map(({ head }) => head),
    measures: rest,
    projectiveOrder,
    arcs: byId(
      ({ arc }) => arc.gap.length + arc.crossedBy.length > 0,
      ({ arc }) => measuresOf(arc),
    ),
    blocks: byId(
      ({ blocks }) => blocks.length > 1,
      ({ blocks }) => blocks,
    ),
  };
}

for (const name of list("treebanks").filter((file) => /\.(conllu?|xml)$/.test(file))) {
  test(`every value of every sentence in ${name}`, () => {
    const { sentences } = analyze(bytes(`treebanks/${name}`));
    const expected = jsonLines(`expected/${name.replace(/\.\w+$/, ".jsonl")}`);
    assert.equal(sentences.length, expected.length);
    sentences.forEach((sentence, index) => assert.deepEqual(asExpected(sentence), expected[index]));
  });
}

const CLASSES = {
  projective: (measures) => measures.projective,
  gapMinding: (measures) => measures.gapMinding,
  wellNestedBlockDegree2: (measures) => measures.wellNested && measures.gapDegree <= 1,
  wellNested: (measures) => measures.wellNested,
  planar: (measures) => measures.crossings === 0,
  oneEndpointCrossing: (measures) => measures.oneEndpointCrossing,
  twoPlanar: (measures) => measures.pages <= 2,
};

function count(lines, rootArc) {
  const classes = Object.fromEntries(Object.keys(CLASSES).map((name) => [name, 0]));
  const counts = { sentences: 0, words: 0, nonProjectiveArcs: { lower: 0, level: 0, upper: 0 }, classes };
  for (let start = 0; start < lines.length; start += 2000) {
    for (const { words, measures } of analyze(lines.slice(start, start + 2000).join("\n"), { rootArc }).sentences) {
      counts.sentences++;
      counts.words += words.length;
      for (const { arc } of words) if (arc.type) counts.nonProjectiveArcs[arc.type]++;
      for (const [name, holds] of Object.entries(CLASSES)) classes[name] += holds(measures);
    }
  }
  return counts;
}

for (const [length, expected] of Object.entries(json("expected/all-small-trees.json"))) {
  test(`the counts over all trees of ${length} words`, () => {
    const lines = Array.from(allTrees(Number(length)), (heads) => heads.join(" "));
    assert.deepEqual({ withRootArc: count(lines, true), withoutRootArc: count(lines, false) }, expected);
  });
}

test("the validator's faults of punctuation", () => {
  const cases = jsonLines("parsing/punctuation.jsonl");
  assert.ok(cases.some(({ faults }) => faults.causes.length > 0));
  for (const { treebank, sentence, heads, labels, faults } of cases) {
    const [analyzed] = analyze(toConllu(heads, undefined, (id) => labels[id - 1])).sentences;
    assert.deepEqual(analyzed.punctuationFaults, faults, `${treebank} ${sentence}`);
  }
});
