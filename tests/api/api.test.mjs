import assert from "node:assert/strict";
import { test } from "node:test";
import * as arcscope from "arcscope";
import { BIRDS, CYCLE, LETTER } from "../support/samples.mjs";
import { random, randomTree, toConllu } from "../support/trees.mjs";

const { analyze, draw, drawAnimation, init, projectiveOrder } = arcscope;
const order = (svg) => Array.from(svg.matchAll(/data-word="(\d+)"/g), ([, id]) => Number(id));

assert.throws(() => analyze("0"), /await init\(\) first/);
await Promise.all([init(), init()]);

test("a sentence has the promised shape", () => {
  const {
    sentences: [{ words, ...sentence }],
    diagnostics,
  } = analyze(new TextEncoder().encode(`\n${LETTER}`));
  assert.deepEqual(diagnostics, []);
  assert.deepEqual(words[6], {
    id: 7,
    form: "aunt",
    lemma: "aunt",
    upos: "NOUN",
    xpos: "_",
    feats: "_",
    head: 2,
    deprel: "nmod",
    level: 3,
    blocks: [[5, 7]],
    arc: {
      type: "upper",
      gap: [3, 4],
      degree: 1,
      crossedBy: [3],
      pencilPoints: [0, 3],
      page: 2,
      construction: "extraposition",
    },
  });
  assert.equal(words[0].arc.type, null);
  assert.deepEqual(sentence, {
    id: "letter",
    line: 2,
    projectiveOrder: [1, 2, 5, 6, 7, 3, 4],
    measures: {
      projective: false,
      gapDegree: 1,
      edgeDegree: 1,
      wellNested: true,
      gapInheritanceDegree: 0,
      gapMinding: true,
      crossings: 1,
      crossingsByChance: 8 / 3,
      oneEndpointCrossing: true,
      pages: 2,
      pagesExact: true,
      omegaViolations: 3,
      omega: 3 / 7,
    },
    punctuationFaults: { nonProjective: [], causes: [] },
    witnesses: {
      nonProjectiveArc: 7,
      mostGappedWord: 2,
      interleavingSubtrees: null,
      inheritedGap: null,
      crossingPair: [3, 7],
      brokenPencil: null,
      oddCycle: null,
    },
  });
});

test("the root arc changes crossings and pages, and nothing else", () => {
  const [counted, left] = [true, false].map((rootArc) => analyze(LETTER, { rootArc }).sentences[0].measures);
  assert.deepEqual(left, { ...counted, crossings: 0, pages: 1 });
});

test("without punctuation, dependents go to the nearest word that stays", () => {
  const heads = (text) =>
    analyze(text, { punctuation: false })
      .sentences[0].words.map(({ form, head }) => `${form}${head}`)
      .join(" ");
  assert.equal(heads("1 a 2\n2 « 3\n3 … 4\n4 b 0\n5 $ 4"), "a2 b0 $2");
  const tagged = (upos) => `1\ta\t_\tNOUN\t_\t_\t0\troot\t_\t_\n2\t%\t_\t${upos}\t_\t_\t1\tdep\t_\t_`;
  assert.deepEqual([heads(tagged("SYM")), heads(tagged("PUNCT"))], ["a0 %1", "a0"]);
});

test("bad input gives diagnostics, and never throws", () => {
  for (const input of [CYCLE, "plain words", "1\t\u0000\uD800", new Uint8Array([0xff, 0xfe, 0x31, 0]), null, 42]) {
    const { sentences, diagnostics } = analyze(input);
    assert.deepEqual(
      [sentences, diagnostics.at(-1).severity, diagnostics.at(-1).line],
      [[], "error", 1],
      String(input),
    );
  }
  assert.deepEqual(analyze(""), { sentences: [], diagnostics: [] });
});

test("the limits are stated", () => {
  assert.equal(analyze(toConllu(randomTree(2000, random(3)))).sentences[0].words.length, 2000);
  const { sentences, diagnostics } = analyze(`${toConllu(randomTree(2001, random(3)))}\n${BIRDS}`);
  assert.deepEqual([sentences.length, diagnostics.length], [1, 1]);
  assert.match(diagnostics[0].message, /2,000 words/);
  assert.match(analyze(new Uint8Array(512 * 2 ** 20 + 1)).diagnostics[0].message, /512 MiB/);
  assert.throws(
    () =>
      drawAnimation([...Array.from({ length: 200 }, (_, index) => index), 1].with(199, 198).with(200, 199).join(" ")),
    /limit of 10,000/,
  );
});

test("draw counts the sound sentences, and steps from the written order to the projective one", () => {
  const text = [CYCLE, BIRDS, LETTER].join("\n");
  assert.deepEqual(order(draw(text)), [1, 2]);
  assert.deepEqual(order(draw(text, { sentence: 1, lens: "projectivize" })), [1, 2, 3, 4, 5, 6, 7]);
  const next = random(5);
  for (let round = 0; round < 200; round++) {
    const heads = randomTree(1 + (round % 15), next, 0.2);
    assert.deepEqual(
      order(draw(heads.join(" "), { lens: "projectivize", step: round % 2 ? 99 : Infinity })),
      projectiveOrder(heads),
    );
  }
});

test("other calls throw an Error that names the cause, and the module stays usable", () => {
  const refusals = [
    [() => draw(CYCLE), /line 1: words 1 and 2 head each other/],
    [() => draw(""), /holds no sentence/],
    [() => draw(BIRDS, { sentence: 1 }), /no sentence 1/],
    [() => draw(BIRDS, { lens: "nope" }), /lens must be one of .* not “nope”/],
    [() => draw(BIRDS, { step: -1 }), /step must be a whole number/],
    [() => draw(BIRDS, { rows: "upos" }), /rows must be an array/],
    [() => arcscope.toConllu(`${BIRDS}\n${CYCLE}`), /line 4/],
    [() => projectiveOrder([2, 1]), /head each other/],
    [() => projectiveOrder([0, 1.5]), /whole numbers/],
    [() => projectiveOrder([0, 1], { 1: [1] }), /family of word 1/],
  ];
  for (const [call, message] of refusals)
    assert.throws(call, (error) => error instanceof Error && message.test(error.message), String(call));
  assert.deepEqual(order(draw(BIRDS)), [1, 2]);
});

test("toConllu gives a clean file back, or its projective order", () => {
  assert.equal(arcscope.toConllu(`${LETTER}\n`), `${LETTER}\n`);
  assert.match(arcscope.toConllu(LETTER, { projectivize: true }), /^# text = A letter from my aunt came today$/m);
});

test("a sentence is analysed the same after CoNLL-U, where it is skimmed, as by itself", () => {
  const next = random(7);
  const CELLS = ["a", "", " b ", "\u00A0é", "two words", "🦉", '"', '"q"', "_", "#", "PUNCT", "punct", "3.5"];
  const cell = () => CELLS[Math.floor(next() * CELLS.length)];
  const row = (head, index) => [index + 1, cell(), cell(), cell(), "_", "_", head, cell(), "_", "_"].join("\t");
  const above = toConllu([2, 0]).trimEnd() + "\n\n";
  for (let count = 0; count < 300; count++) {
    const rows = randomTree(3 + (count % 6), next).map(row);
    const token = count % 3 === 0 ? [`1-2\tab${"\t_".repeat(8)}`] : [];
    const text = [`#sent_id =  s${count} `, ...token, ...rows, ""].join(count % 2 === 0 ? "\n" : "\r\n");
    const options = { punctuation: count % 5 !== 0 };
    const [alone, after] = [text, above + text].map((input) => analyze(input, options).sentences.at(-1));
    assert.equal(alone.id, `s${count}`);
    assert.deepEqual({ ...after, line: 1 }, alone, text);
  }
});
