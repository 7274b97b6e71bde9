// Every treebank, written whole in each shape that docs/formats.md promises, is read back tree for tree.
import assert from "node:assert/strict";
import { test } from "node:test";
import { analyzeEach, init } from "arcscope";
import { bytes, list } from "../support/data.mjs";
import { SHAPES } from "../support/shapes.mjs";

await init();

const treebanks = list("treebanks").filter((name) => /\.(conllu?|xml)$/.test(name));
const filled = (word) => ({ ...word, lemma: word.lemma || "_", upos: word.upos === "_" ? "X" : word.upos });
const spelled = (words, fields) => JSON.stringify(words.map((word) => fields.map((field) => word[field])));
const isGuess = ({ diagnostics }) => diagnostics.some(({ message }) => message.includes("several readings fit"));

const show = (words) => words?.map(({ form, head }) => `${form}/${head}`).join(" ");

/** Each sentence by the number of words before it. */
function byOffset(sentences) {
  let offset = 0;
  return new Map(sentences.map(({ words }) => [(offset += words.length) - words.length, words]));
}

/** Every tree is the written one, unless the shape leaves a doubt and the reader says so of that sentence. */
function check(read, written, { fields = ["form", "head"], isWorded, hasNoIds }, isSpaced) {
  const mayGuess = isWorded || (hasNoIds && !isSpaced);
  const expected = byOffset(written);
  let offset = 0;
  let right = 0;
  for (const { sentence, diagnostics } of read) {
    const context = `written: ${show(expected.get(offset))}\nread: ${show(sentence?.words)} ${JSON.stringify(diagnostics)}`;
    const isRight =
      sentence && expected.has(offset) && spelled(sentence.words, fields) === spelled(expected.get(offset), fields);
    assert.ok(isRight || (sentence && mayGuess && isGuess({ diagnostics })), context);
    right += Number(isRight);
    offset += sentence.words.length;
  }
  const forms = (sentences) => sentences.map(({ words }) => words.map((word) => word[fields[0]]).join("\n")).join("\n");
  assert.ok(forms(read.map(({ sentence }) => sentence)) === forms(written), "every word is read");
  assert.ok(3 * right >= 2 * written.length, `only ${right} of ${written.length} trees are right`);
}

for (const name of treebanks) {
  const all = [...analyzeEach(bytes(`treebanks/${name}`))]
    .filter(({ sentence }) => sentence)
    .map(({ sentence }) => ({ words: sentence.words.map(filled) }));
  for (const [title, shape] of Object.entries(SHAPES)) {
    const written = all.map(({ words }) => ({ words: shape.adapt?.(words) ?? words }));
    for (const isSpaced of shape.isWhole ? [false] : [true, false]) {
      test(`${name} as ${title}${isSpaced ? ", with blank lines" : ""}`, () =>
        check([...analyzeEach(shape.write(written, isSpaced))], written, shape, isSpaced));
    }
  }
}
