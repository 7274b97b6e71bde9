// `mendPunctuation`, `arcscope check` and `arcscope mend`. The trees are model-labelled.
import assert from "node:assert/strict";
import { chmodSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { init, mendPunctuation } from "arcscope";
import { zipSync } from "fflate";
import { folder } from "../support/commands.mjs";
import { random, randomTree, toConllu } from "../support/trees.mjs";

await init();

const sentence = (heads, first = "Yes") =>
  `${toConllu(
    heads,
    (id) => [first, ",", "go", "now"][id - 1],
    (id) => (id === 2 ? "punct" : "dep"),
  )}\n`;
const FAULTY = sentence([3, 4, 0, 3]);
const MENDED = sentence([3, 3, 0, 3]);
const CYCLE = sentence([3, 3, 1, 3]);
const BENT = sentence([3, 1, 0, 1]);

test("mendPunctuation gives the text, its changes, and what it had to leave", () => {
  const { text, changes, diagnostics } = mendPunctuation(Buffer.from(CYCLE + FAULTY));
  assert.equal(text, CYCLE + MENDED);
  assert.deepEqual(changes, [{ line: 7, word: 2, from: 4, to: 3 }]);
  assert.deepEqual(
    diagnostics.map(({ line, severity }) => [line, severity]),
    [[1, "error"]],
  );
  assert.match(mendPunctuation(gzipSync(FAULTY)).diagnostics[0].message, /gzipped/);
  assert.match(mendPunctuation("2 0 1").diagnostics[0].message, /no word is labelled punct/);
});

test("mending twice changes nothing, even in a tangle too large to search", () => {
  const next = random(3);
  const heads = randomTree(2000, next);
  const label = (id) => (heads[id - 1] > 0 && next() < 0.9 ? "punct" : "dep");
  const once = mendPunctuation(toConllu(heads, undefined, label));
  assert.ok(once.diagnostics.length > 0);
  assert.deepEqual(mendPunctuation(once.text).changes, []);
});

test("check exits with 0, 1 or 2, and names the line and the rule", (context) => {
  const { run } = folder(context, { good: MENDED + BENT, bad: CYCLE + FAULTY, bare: "2 0 2\n", empty: "" });
  const statusOf = (line) => run("check", ...line.split(" ")).status;
  assert.deepEqual(["good", "bare", "good --require twoPlanar"].map(statusOf), [0, 0, 0]);
  assert.deepEqual(["bad", "good bad", "good --require projective"].map(statusOf), [1, 1, 1]);
  const unrunnable = ["missing", "bad missing", "empty", "good --require tidy", "good --what", "good --format x"];
  assert.deepEqual(unrunnable.map(statusOf), [2, 2, 2, 2, 2, 2]);
  assert.equal(run("check").status, 2);

  const lines = run("check", "missing", "good", "bad").stdout.trimEnd().split("\n");
  assert.match(lines[0], /^bad:1: non-tree: words 1 and 3 head each other/);
  assert.deepEqual(lines.slice(1), [
    "bad:7: punct-is-nonproj: the mark “,” (word 2) is misattached to “now” (word 4)",
    "4 sentences in 2 files: 1 broken sentence, 1 misattached mark",
  ]);
  assert.match(run("check", "bare").stdout, /no word is labelled punct.*\n.*punctuation not checked\n$/);
  const [{ file, problems, outsideClass }] = JSON.parse(run("check", "--json", "--require=projective", "good").stdout);
  assert.deepEqual([file, outsideClass, problems[0].line, problems[0].rules], ["good", 1, 6, ["projective"]]);
});

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);
const latin1 = (text) => Buffer.from(text, "latin1");

/** A first word, the bytes of a text that has it, and the flags that it needs. */
const ENCODED = {
  "UTF-8 with a mark": ["Ναί𐀀", (text) => Buffer.from(`\uFEFF${text}`)],
  "damaged UTF-8": ["\xC3\xA9\xC3\xA9\xE2\x82", latin1],
  "UTF-16LE": ["Ναί𐀀", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  "UTF-16BE without a mark": ["Ναί", (text) => Buffer.from(text, "utf16le").swap16()],
  "UTF-32LE": ["Ναί𐀀", (text) => utf32(`\uFEFF${text}`)],
  "Windows-1252": ["S\xED\x80\x81", latin1],
  "Shift JIS": ["\x95\x5C\x82\xCD", latin1, "--encoding=shift_jis"],
  "GB 18030": ["\x81\x30\x81\x34\x95\x32\x82\x36", latin1, "--encoding=gb18030"],
};

for (const [name, [first, encode, ...flags]] of Object.entries(ENCODED)) {
  test(`mend changes only the heads of a file in ${name}, with mixed line ends and no last one`, (context) => {
    const textWith = (head) => {
      const own = sentence([3, head, 0, 3], first);
      return (own.replaceAll("\n", "\r\n") + own.repeat(40)).trimEnd();
    };
    const { run, read } = folder(context, { f: encode(textWith(4)) });
    const { status, stderr } = run("mend", "--in-place", "f", ...flags);
    assert.deepEqual(read("f"), encode(textWith(3)));
    assert.match(stderr, /f: 41 heads changed\n$/);
    assert.equal(status, 0);
  });
}

test("mend names a broken sentence, and writes it as it was", (context) => {
  const { run, read } = folder(context, { f: CYCLE + FAULTY });
  const { stdout, stderr, status } = run("mend", "f");
  assert.deepEqual([stdout, status, String(read("f"))], [CYCLE + MENDED, 1, CYCLE + FAULTY]);
  assert.match(stderr, /^f:1: error: words 1 and 3.*\nf: 1 head changed, 1 error left\n$/);
  run("mend", "f", "-o", "out.gz");
  assert.equal(String(gunzipSync(read("out.gz"))), CYCLE + MENDED);
});

test("in place, each file keeps its packing and mode, and one that fails does not stop the rest", (context) => {
  const archive = Buffer.from(zipSync({ "a.conllu": Buffer.from(FAULTY) }));
  const files = { "a.zip": archive, packed: gzipSync(FAULTY), "plain.gz": FAULTY, clean: MENDED };
  const { cwd, run, read } = folder(context, files);
  chmodSync(join(cwd, "packed"), 0o640);
  const { ino } = statSync(join(cwd, "clean"));
  const { status, stderr } = run("mend", "--in-place", "missing", ...Object.keys(files));
  assert.equal(status, 1);
  assert.match(stderr, /cannot read missing.*\n.*is in an archive/);
  assert.deepEqual([gunzipSync(read("packed")), read("plain.gz")].map(String), [MENDED, MENDED]);
  assert.deepEqual(read("a.zip"), archive);
  assert.equal(statSync(join(cwd, "packed")).mode & 0o777, 0o640);
  assert.equal(statSync(join(cwd, "clean")).ino, ino);
  assert.deepEqual(readdirSync(cwd).toSorted(), Object.keys(files).toSorted());
  for (const args of ["clean packed", "--in-place -", "--in-place clean -o out", "a.zip -o a.zip"])
    assert.equal(run("mend", ...args.split(" ")).status, 1, args);
});
