// Each example is classified as the lessons, the gallery and the glossary say.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bindings } from "../support/bindings.mjs";
import { importSource } from "../support/lessons.mjs";

const core = await bindings("core");
const { NATURAL, TEXTBOOK, TO_NAME, UNAMBIGUOUS } = await importSource("examples.ts");
const { CONSTRUCTIONS, EXAMPLES } = await importSource("constructions.ts");
const { OPENING } = await importSource("../sentence/opening.ts");
const GLOSSARY = core.constructionTitles();

/** By word: the construction that a lesson's figure gives its arc. */
function constructionsOf(text) {
  const reading = new core.Reading(text, {});
  return reading.figure({ lens: "plain" }, "serif").words.map((_, index) => {
    const { caption } = reading.illustration("construction", { selection: index + 1 }, "serif").figure;
    return GLOSSARY.find(([, title]) => caption.endsWith(`: ${title}.`))?.[0];
  });
}

const found = (text) => constructionsOf(text).filter(Boolean);

test("each construction has an entry, whose example is one", () => {
  assert.deepEqual(
    Object.keys(CONSTRUCTIONS),
    GLOSSARY.map(([name]) => name),
  );
  for (const [name, [, example, word]] of Object.entries(CONSTRUCTIONS))
    assert.equal(constructionsOf(EXAMPLES[example].text)[word - 1], name);
});

test("the gallery's notes name the constructions that their trees have", () => {
  const claiming = Object.values(EXAMPLES).filter(({ claim }) => claim.constructions);
  assert.equal(claiming.length, 12);
  for (const { title, note, text, claim } of claiming) {
    assert.deepEqual(found(text), claim.constructions, title);
    for (const name of claim.constructions) {
      const synonyms = GLOSSARY.find(([other]) => other === name)[1]
        .split(/ or | \(|\)/)
        .filter(Boolean);
      assert.ok(
        synonyms.some((synonym) => note.includes(synonym)),
        `${title} does not name ${name}`,
      );
    }
  }
});

test("the opening example has two hyperbata, and the textbooks' crossings are extrapositions", () => {
  assert.deepEqual(found(OPENING), ["adposition", "splitNounPhrase", "splitNounPhrase", "movedRight"]);
  assert.deepEqual(Object.values(TEXTBOOK).flatMap(found), Array(5).fill("extraposition"));
});

test("the exercises ask for each of their choices", () => {
  const reading = new core.Reading(TO_NAME, {});
  const tasks = Array.from({ length: reading.length }, (_, index) => reading.exercise("construction", index).task());
  assert.deepEqual(
    tasks.map(({ choices, solution }) => choices[solution[0]].split(" ", 2).join(" ")),
    [
      "Extraposition",
      "Split noun",
      "Fronting or",
      "Delayed complement",
      "Split adposition",
      "Intervening particle",
      "Extraposition",
      "Split coordination",
      "Split noun",
      "Fronting or",
    ],
  );
});

test("every word has its tag, and a glossed sentence its translation", () => {
  for (const text of [NATURAL, UNAMBIGUOUS, TO_NAME].flatMap((all) => all.split("\n\n"))) {
    for (const row of text.match(/^\d.*/gm)) assert.match(row.split("\t")[3], /^[A-Z]+$/, row);
    if (text.includes("Gloss=")) assert.match(text, /^# text_en = /m);
  }
});
