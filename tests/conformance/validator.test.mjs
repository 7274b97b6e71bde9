// What is written of valid Universal Dependencies is valid too, at level 2 of the official validator.
import assert from "node:assert/strict";
import { test } from "node:test";
import { init, toConllu } from "arcscope";
import { bindings } from "../support/bindings.mjs";
import { list, sentences } from "../support/data.mjs";
import { ELLIPSIS } from "../support/samples.mjs";
import { random } from "../support/trees.mjs";
import { validated } from "../support/validator.mjs";

await init();
const core = await bindings("core");

/** The validator's complaints, or nothing. */
function validate(conllu) {
  const report = validated(conllu, 2, 5);
  return report.includes("*** PASSED ***") ? "" : report;
}

/** Six edits of a sentence at random, as the page would export it after each. */
function edited(sentence, next) {
  let reading = new core.Reading(`${sentence}\n`, {});
  const { length } = reading.figure({ lens: "plain" }, "serif").words;
  const anyWord = () => 1 + Math.floor(next() * length);
  const kinds = [
    () => ({ root: { word: anyWord() } }),
    () => ({ head: { word: anyWord(), head: anyWord() } }),
    () => ({ move: { word: anyWord(), to: anyWord() } }),
    () => ({ form: { word: anyWord(), text: "changed" } }),
  ];
  for (let count = 0; count < 6; count++) {
    try {
      const after = reading.edit(0, kinds[Math.floor(next() * kinds.length)]()).text;
      reading.free();
      reading = new core.Reading(after, {});
    } catch (error) {
      assert.match(error.message, /cycle|own head/);
    }
  }
  return reading.conllu({ lens: "plain", metadata: true });
}

test("the validator does notice a fault", () => {
  assert.equal(validate(`${ELLIPSIS}\n`), "");
  assert.match(validate(`${ELLIPSIS.replace("5\tobj", "0\tobj")}\n`), /multiple-roots/);
});

test("a missing sent_id and text are supplied", () => {
  const bare = `${ELLIPSIS.replace(/^#.*\n/gm, "")}\n`;
  assert.equal(validate(core.convert(`${bare}${ELLIPSIS.replace("= tea", "= s1")}\n${bare}`, {}, 0).text), "");
});

const SOURCES = Object.fromEntries([
  [
    "a sentence with an empty node",
    Array.from({ length: 300 }, (_, id) => ELLIPSIS.replace("= tea", `= ${id}`).trim()),
  ],
  ...list("treebanks")
    .filter((name) => name.endsWith(".conllu"))
    .map((name) => [name, sentences(name).slice(0, 400)]),
]);

for (const [name, all] of Object.entries(SOURCES)) {
  test(`${name} stays valid when edited, projectivized, or rid of punctuation`, () => {
    const [whole, next] = [`${all.join("\n\n")}\n\n`, random(5)];
    // A mark that is the root has no stand-in, so its dependents each become one.
    const wordRooted = all.filter((sentence) => !/^\d+\t.*\tPUNCT\t.*\t0\troot\t/m.test(sentence));
    assert.equal(validate(whole), "");
    assert.equal(validate(all.map((sentence) => edited(sentence, next)).join("")), "");
    assert.equal(validate(toConllu(whole, { projectivize: true })), "");
    assert.equal(validate(toConllu(wordRooted.join("\n\n"), { punctuation: false })), "");
  });
}
