import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, init, listArcs, summarize } from "arcscope";
import { bindings } from "../support/bindings.mjs";
import { bytes, json, text } from "../support/data.mjs";

await init();
const kept = await bindings("corpus");

function assertRate(found, expected) {
  for (const key of ["share", "low", "high"])
    assert.ok(Math.abs(found[key] - expected[key]) < 1e-12, `${key}: ${found[key]}, not ${expected[key]}`);
}

/** From the definition. Each sentence has y arcs that count among x. */
function rateOf(sentences) {
  const sum = (value) => sentences.reduce((total, sentence) => total + value(sentence), 0);
  const whole = sum(({ x }) => x);
  const share = sum(({ y }) => y) / whole;
  const n = sentences.length;
  const margin = (1.96 * Math.sqrt((n / (n - 1)) * sum(({ x, y }) => (y - share * x) ** 2))) / whole;
  return { share, low: Math.max(0, share - margin), high: Math.min(1, share + margin) };
}

for (const [name, rate] of Object.entries(json("arcs/rates.json"))) {
  const input = bytes(`treebanks/${name}`);
  const lines = text(`arcs/${name.replace(/\.\w+$/, ".jsonl")}`).trim();
  const expected = lines.split("\n").map((line) => JSON.parse(line));

  test(`the ${expected.length} non-projective arcs of ${name}`, () => {
    const keys = Object.keys(expected[0]);
    const { arcs } = listArcs(input);
    assert.deepEqual(
      arcs.map((row) => Object.fromEntries(keys.map((key) => [key, row[key]]))),
      expected,
    );
    assert.deepEqual(
      listArcs(input, { all: true }).arcs.filter(({ type }) => type),
      arcs,
    );
    assert.deepEqual(
      analyze(input).sentences.flatMap(({ words }) => words.flatMap(({ arc }) => arc.construction ?? [])),
      expected.map(({ construction }) => construction),
    );
  });

  test(`the rate and the constructions of ${name}`, () => {
    const { arcRate, constructions } = summarize(input);
    assertRate(arcRate, rate);
    for (const [construction, count] of Object.entries(constructions))
      assert.equal(count, expected.filter((row) => row.construction === construction).length, construction);
  });

  test(`the page's arcs of ${name}, and its rate for each relation and construction`, () => {
    const intake = new kept.Intake(0);
    intake.push(input);
    const treebank = intake.open();
    for (const options of [{}, { punctuation: false }]) {
      treebank.restart(options);
      while (treebank.advance(2 ** 20) !== undefined);
      const listed = treebank.listedArcs(0, treebank.select({ list: "arcs" }));
      assert.deepEqual(
        listed.map(({ row }) => row),
        listArcs(input, options).arcs,
      );
      const { sentences } = analyze(input, options);
      for (const by of ["relation", "construction"]) {
        for (const { name: group } of treebank.groups({}, by)) {
          const counted = sentences.map(({ words }) => {
            const among = words.filter(({ deprel }) => by !== "relation" || deprel === group);
            const part = among.filter(({ arc }) => (by === "relation" ? arc.type : arc.construction === group));
            return { x: among.length, y: part.length };
          });
          assertRate(treebank.arcShare({ [by]: group }).rate, rateOf(counted));
        }
      }
    }
    treebank.free();
  });
}
