// `check` finds what the official validator finds, and mending leaves it nothing, and nothing new.
import assert from "node:assert/strict";
import { test } from "node:test";
import { analyze, init, mendPunctuation } from "arcscope";
import { folder } from "../support/commands.mjs";
import { jsonLines, list, text } from "../support/data.mjs";
import { toConllu } from "../support/trees.mjs";
import { incidents, isPunctuationFault } from "../support/validator.mjs";

await init();

const FILES = Object.fromEntries(
  list("parsing")
    .filter((name) => name.endsWith(".conllu"))
    .map((name) => [name, text(`parsing/${name}`)]),
);
for (const { treebank, sentence, heads, labels } of jsonLines("parsing/punctuation.jsonl")) {
  const rows = toConllu(
    heads,
    () => "w",
    (id) => labels[id - 1],
  ).replaceAll("\tw\t_\t_\t", "\tw\t_\tX\t");
  FILES[treebank] ??= "";
  FILES[treebank] += `# sent_id = ${sentence}\n# text = ${heads.map(() => "w").join(" ")}\n${rows}\n`;
}

const withoutHeads = (row) => row.split("\t").toSpliced(8, 1).toSpliced(6, 1);

for (const [name, given] of Object.entries(FILES)) {
  test(`${name} is checked as the validator checks it, and mended`, (context) => {
    const before = incidents(given);
    const { run } = folder(context, { given });
    const [{ problems }] = JSON.parse(run("check", "--json", "given").stdout);
    const found = problems.flatMap(({ line, rules }) => rules.map((rule) => `${line} ${rule}`));
    assert.deepEqual(found.toSorted(), before.filter(isPunctuationFault).toSorted());

    const { text: mended, changes, diagnostics } = mendPunctuation(given);
    context.diagnostic(`${problems.length} faulty marks, ${changes.length} heads changed`);
    assert.deepEqual(diagnostics, []);
    const known = new Set(before);
    const after = mended === given ? before : incidents(mended);
    assert.deepEqual(
      after.filter((incident) => isPunctuationFault(incident) || !known.has(incident)),
      [],
    );

    const old = given.split("\n");
    const rows = mended.split("\n");
    assert.deepEqual(rows.map(withoutHeads), old.map(withoutHeads));
    assert.deepEqual(
      rows.flatMap((row, index) => (row === old[index] ? [] : [index + 1])),
      changes.map(({ line }) => line),
    );
    assert.deepEqual(mendPunctuation(mended).changes, []);
    assert.equal(analyze(mended).sentences.length, analyze(given).sentences.length);
  });
}
