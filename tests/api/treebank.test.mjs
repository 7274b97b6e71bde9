import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { analyze, init, listArcs, summarize } from "arcscope";
import { csvLine, percent } from "../../www/dist/arcscope-commands.js";
import { bindings } from "../support/bindings.mjs";
import { LETTER } from "../support/samples.mjs";
import { random, randomTree, toConllu } from "../support/trees.mjs";

await init();
const [core, lean] = await Promise.all(["core", "widget"].map(bindings));

const SAMPLES = new URL("../../crate/tests/samples/", import.meta.url);
const samples = Object.fromEntries(
  readdirSync(SAMPLES).map((name) => [name.replace(".txt", ""), readFileSync(new URL(name, SAMPLES), "utf8")]),
);

test("summarize counts the classes, and accounts for what is broken", () => {
  const summary = summarize("2 0 2\n2 0 1\n0 1 1 2 3 2\n\n# sent_id = loop\n1 a 1");
  assert.deepEqual(summary.classes, {
    projective: 1,
    gapMinding: 2,
    wellNestedBlockDegree2: 2,
    wellNested: 2,
    planar: 1,
    oneEndpointCrossing: 3,
    twoPlanar: 3,
  });
  assert.deepEqual(
    [summary.sentences, summary.words, summary.gapDegrees, summary.pages],
    [3, 12, [1, 1, 1], [0, 1, 2]],
  );
  assert.deepEqual([summary.refused, summary.refusedSentenceIds, summary.diagnostics[0].line], [1, ["loop"], 6]);
  assert.deepEqual([summary.edgeDegrees, summary.constructions.other, summary.arcRate.share], [[1, 2], 4, 4 / 12]);
  assert.equal(summarize("2 0 1", { rootArc: false }).classes.planar, 1);
});

test("a long input gives what analyze does, as text, UTF-8 and UTF-16", () => {
  const next = random(5);
  const form = () => "𝔞ω語x".repeat(1 + next() * 12);
  const text = Array.from({ length: 1500 }, () => toConllu(randomTree(1 + Math.floor(next() * 9), next), form)).join(
    "\n",
  );
  const { sentences } = analyze(text);
  const summaries = [text, Buffer.from(text), Buffer.from(`\uFEFF${text}`, "utf16le")].map((input) => summarize(input));
  assert.deepEqual(
    summaries.map(({ encoding }) => encoding),
    [null, "UTF-8", "UTF-16LE"],
  );
  for (const { sentences: count, omegaViolations, diagnostics } of summaries) {
    assert.deepEqual(
      [count, omegaViolations, diagnostics],
      [1500, sentences.reduce((sum, { measures }) => sum + measures.omegaViolations, 0), []],
    );
  }
});

test("listArcs gives a row for each non-projective arc, and with all for every one", () => {
  const text = `1 a 1\n\n1 fine 0\n\n${LETTER}`;
  const { arcs, diagnostics } = listArcs(text);
  assert.equal(diagnostics.length, 1);
  assert.deepEqual(arcs, [
    {
      sentence: 1,
      sentenceId: "letter",
      citation: null,
      word: 7,
      head: 2,
      relation: "nmod",
      direction: "right",
      length: 5,
      type: "upper",
      degree: 1,
      construction: "extraposition",
      form: "aunt",
      lemma: "aunt",
      upos: "NOUN",
      xpos: "_",
      feats: "_",
      headForm: "letter",
      headLemma: "letter",
      headUpos: "NOUN",
      gapSize: 2,
      gapTop: 3,
      gapForm: "came",
      gapLemma: "come",
      gapUpos: "VERB",
    },
  ]);
  const [root, ...others] = listArcs(text, { all: true }).arcs;
  assert.equal(others.length, 7);
  assert.deepEqual(
    [root.head, root.headForm, root.type, root.construction, root.gapSize, root.gapTop],
    [0, null, null, null, 0, null],
  );
  assert.throws(() => listArcs(text, { all: "yes" }), /option all/);
});

test("listArcs agrees with analyze over many batches", () => {
  const next = random(9);
  const form = () => "𝔞ω".repeat(1 + next() * 5);
  const tree = () => toConllu(randomTree(1 + Math.floor(next() * 12), next), form);
  const text = Array.from({ length: 1500 }, tree).join("\n");
  const expected = analyze(text).sentences.flatMap(({ words }, sentence) =>
    words
      .filter(({ arc }) => arc.type)
      .map(({ id, head, arc }) => {
        const [top] = arc.gap.toSorted((a, b) => words[a - 1].level - words[b - 1].level);
        return [sentence, id, words[head - 1].form, arc.type, top, words[top - 1].form];
      }),
  );
  assert.ok(expected.length > 2000);
  assert.deepEqual(
    listArcs(text).arcs.map((row) => [row.sentence, row.word, row.headForm, row.type, row.gapTop, row.gapForm]),
    expected,
  );
});

test("a byte that is not UTF-8 is noticed however late it comes", () => {
  const { sentences, encoding, diagnostics } = summarize(
    Buffer.from(`${"1 a 0\n\n".repeat(50_000)}1 café 0`, "latin1"),
  );
  assert.deepEqual([sentences, encoding, diagnostics.map(({ line }) => line)], [50_001, "Windows-1252", [100_001]]);
});

test("the format and the encoding can be chosen", () => {
  const bytes = Uint8Array.from([0x31, 0x20, 0xe8, 0x20, 0x30]);
  const form = (options) => analyze(bytes, options).sentences[0].words[0].form;
  assert.deepEqual([form({}), form({ encoding: "iso-8859-2" }), form({ format: "nltk" })], ["è", "č", "1"]);
  assert.deepEqual(summarize(bytes, { encoding: "iso-8859-2" }).diagnostics, []);
  assert.throws(() => summarize(bytes, { encoding: "ebcdic" }), /option encoding/);
  assert.throws(() => summarize(bytes, { format: "tiger" }), /option format/);
});

test("bad input gives a diagnostic, and the module stays usable", () => {
  for (const [input, cause] of [
    [new Uint8Array(512 * 2 ** 20 + 1), /512 MiB/],
    [gzipSync("0"), /gzipped/],
    [null, /neither/],
  ]) {
    for (const read of [summarize, analyze, listArcs]) assert.match(read(input).diagnostics[0].message, cause);
  }
  assert.deepEqual(
    [summarize("").sentences, summarize(new Uint8Array()).sentences, summarize("0").sentences],
    [0, 0, 1],
  );
});

function wordsRead(module, text) {
  const reading = new module.Reading(text, {});
  const words = (_, sentence) => reading.figure({ sentence, lens: "plain" }, "serif").words;
  return reading.isDoubtful ? null : Array.from({ length: reading.length }, words);
}

test("the widget's small reader agrees with the full one, or else asks for it", () => {
  const others = [
    "1 a DET 2\n2 b X 0",
    "Go VB 0",
    "1,a,0",
    "1;a;1",
    "1  a b  0  root",
    '1\t""""\t0',
    "#\t#\t2\na\tN\t0",
    "ID FORM HEAD\n1 a 0",
    "1 a 2\n\n2 b 0",
  ];
  for (const sample of [...Object.values(samples), ...others]) {
    for (const text of [sample, sample.replaceAll("\t", " "), `${samples.conllu}${sample}`]) {
      const small = wordsRead(lean, text);
      if (small) assert.deepEqual(small, wordsRead(core, text), text);
    }
  }
  for (const text of [samples.conllu, samples.conllx, samples.typed, samples.heads, "Birds sing."])
    assert.ok(wordsRead(lean, text), text);
  assert.equal(wordsRead(lean, "1 a 2\n2 b 1"), null, "the full module explains a broken tree");
});

test("an edit that the columns cannot hold is refused with a way forward", () => {
  const reading = new core.Reading("word,head\na,2\nb,0\n", {});
  assert.equal(reading.edit(0, { head: { word: 1, head: 0 } }).text, "word,head\na,0\nb,0\n");
  assert.throws(() => reading.edit(0, { label: { word: 1, text: "det" } }), /Add one named DEPREL/);
});

test("a tree can be built below another plain sentence, and broken XML can be mended", () => {
  const edit = (text, sentence) => new core.Reading(text, {}).edit(sentence, { head: { word: 1, head: 2 } }).text;
  assert.equal(edit("Birds sing\nCats nap", 1), "Birds sing\n\n1\tCats\t2\t_\n2\tnap\t_\t_\n");
  const xml = "<sentence><word id='1' form='a' head=''/><word id='2' artificial='elliptic' head='0'/></sentence>";
  assert.equal(edit(xml, 0), xml.replace("''", "'2'"));
});

test("CSV cells cannot run as formulas, and percentages do not round to all or none", () => {
  assert.equal(csvLine(["=1+1", " @x", "a;-b", 'say "a", b', -1, null]), `'=1+1,"' @x","a;'-b","say ""a"", b",-1,\r\n`);
  assert.deepEqual(
    [percent(9999, 10_000), percent(1, 10_000), percent(3, 3), percent(0, 0)],
    ["99.9%", "<0.1%", "100.0%", "–"],
  );
});

const folder = mkdtempSync(join(tmpdir(), "arcscope-"));
after(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "a.txt"), "2 0 1\n2 0 2\n1\n");
writeFileSync(join(folder, "b.xml.gz"), gzipSync(samples.perseus));

function stats(args, input) {
  const script = `const { stats } = await import(${JSON.stringify(new URL("../../bin/stats.js", import.meta.url))});
    await stats(${JSON.stringify(args)}).catch((error) => { console.error(error.message); process.exitCode = 1; });`;
  return spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: folder, input, encoding: "utf8" });
}

test("stats writes a table, CSV and JSON", () => {
  const { stdout, stderr, status } = stats(["a.txt", "b.xml.gz"]);
  assert.match(stdout, /^Projective +1 +\(50\.0%\) +0 +\(0\.0%\)$/m);
  assert.match(stdout, /^Read as +heads, UTF-8 +perseus, UTF-8$/m);
  assert.match(stderr, /^a\.txt:3: error: word 1 is its own head/);
  assert.equal(status, 0);
  assert.match(
    stats(["--csv", "a.txt"]).stdout,
    /^file,format,encoding,sentences,words,refused,projective,.*\r\na\.txt,heads,UTF-8,2,6,1,1,50,/,
  );
  const [{ file, rootArc, classes }] = JSON.parse(stats(["--json", "--no-root-arc", "-"], gzipSync("2 0 1")).stdout);
  assert.deepEqual([file, rootArc, classes.planar], ["-", false, 1]);
});

test("stats names the cause of a failure", () => {
  writeFileSync(join(folder, "cut.gz"), gzipSync(samples.perseus).subarray(0, 40));
  writeFileSync(join(folder, "huge"), "");
  truncateSync(join(folder, "huge"), 512 * 2 ** 20 + 1);
  const causes = [
    [[], /name at least one file/],
    [["none"], /none: there is no such file/],
    [["cut.gz"], /cut short/],
    [["huge"], /512 MiB/],
    [["-"], /no tree/],
  ];
  for (const [args, cause] of causes) {
    const { stderr, status } = stats(args, "");
    assert.match(stderr, cause);
    assert.equal(status, 1);
  }
});

const arcs = (...args) =>
  spawnSync(process.execPath, [fileURLToPath(new URL("../../bin/arcscope.js", import.meta.url)), "arcs", ...args], {
    cwd: folder,
    input: `${LETTER}\n${LETTER}`,
    encoding: "utf8",
  });

test("arcs writes listArcs's rows as CSV and JSON, or counts them", () => {
  const rows = listArcs(`${LETTER}\n${LETTER}`, { all: true }).arcs.map((row) => ({ file: "-", ...row }));
  assert.deepEqual(JSON.parse(arcs("--all", "--json", "-").stdout), rows);
  assert.equal(arcs("--all", "-").stdout, [Object.keys(rows[0]), ...rows.map(Object.values)].map(csvLine).join(""));
  assert.equal(
    arcs("--by", "pattern", "-", "a.txt").stdout,
    "file,headUpos,relation,upos,direction,count,percent\r\n'-,NOUN,nmod,NOUN,right,2,100\r\na.txt,_,_,_,right,1,100\r\n",
  );
  arcs("--by", "gap", "-o", "gaps.json", "-");
  assert.deepEqual(JSON.parse(readFileSync(join(folder, "gaps.json"), "utf8")), [
    { file: "-", gapLemma: "come", count: 2, percent: 100 },
  ]);
  for (const [args, cause] of [
    [["--by", "colour", "-"], /one of construction, pattern/],
    [["a.txt", "-o", "a.txt"], /is the input/],
  ]) {
    const { stderr, status } = arcs(...args);
    assert.match(stderr, cause);
    assert.equal(status, 1);
  }
});
