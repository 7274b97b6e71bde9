// The command line reads what people download, and never spoils a file. The trees are model-labelled.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { spawnSync } from "node:child_process";
import { lstatSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { createTar } from "nanotar";
import { cli, folder } from "../support/commands.mjs";
import { workbook } from "../support/workbook.mjs";

const row = (id, form, head, label) => [id, form, "_", "_", "_", "_", head, label, "_", "_"].join("\t");
const conllu = (first) => `${row(1, first, 2, "nsubj")}\n${row(2, "grew", 0, "root")}\n${row(3, "fast", 1, "acl")}\n\n`;
const BIRDS = conllu("Birds");

test("no other kind of file is put over the input, under any of its names", (context) => {
  const { cwd, run, read } = folder(context, {
    f: BIRDS,
    "t.txt": "1 a 0 root\n",
    "z.zip": zipSync({ "a.conllu": Buffer.from(BIRDS) }),
  });
  symlinkSync("f", join(cwd, "link.svg"));
  for (const args of [
    "draw f -o f",
    "draw f -o ./link.svg",
    "convert t.txt -o t.txt",
    "lift z.zip -o z.zip",
    "convert f t.txt -o f",
  ]) {
    const before = ["f", "t.txt", "z.zip"].map(read);
    const { status, stderr } = run(...args.split(" "));
    assert.equal(status, 1, args);
    assert.match(stderr, /is the input, and would be replaced/);
    assert.deepEqual(["f", "t.txt", "z.zip"].map(read), before);
  }
});

test("a file is replaced whole, through its link, or not at all", (context) => {
  const { cwd, run, read } = folder(context, { f: BIRDS.repeat(200) });
  const limited = spawnSync(
    "sh",
    ["-c", 'trap "" XFSZ; ulimit -f 1; exec "$@"', "sh", process.execPath, cli, "lift", "f", "-o", "f"],
    { cwd, encoding: "utf8" },
  );
  assert.match(limited.stderr, /cannot write f: it is larger than the system allows/);
  assert.deepEqual([read("f").toString(), readdirSync(cwd)], [BIRDS.repeat(200), ["f"]]);
  assert.match(run("lift", "f", "-o", "no/f").stderr, /cannot write no\/f: there is no such folder/);

  symlinkSync("f", join(cwd, "link"));
  assert.equal(run("lift", "link", "-o", "link").status, 0);
  assert.ok(lstatSync(join(cwd, "link")).isSymbolicLink());
  assert.match(read("f").toString(), /acl\|nsubj/);
});

test("the output's name gives its kind", (context) => {
  const { run, read } = folder(context, { f: BIRDS });
  for (const args of ["lift f -o x.gz", "draw f -o x.html", "draw f -o x.tex.gz"])
    assert.equal(run(...args.split(" ")).status, 0);
  assert.equal(gunzipSync(read("x.gz")).toString(), run("lift", "f").stdout);
  assert.match(read("x.html").toString(), /^<arc-scope/);
  assert.match(gunzipSync(read("x.tex.gz")).toString(), /\\begin\{dependency\}/);
});

test("every command warns of a guessed encoding, and takes the right one", (context) => {
  const latin2 = Buffer.from(conllu("£ód¼"), "latin1");
  const { run, read } = folder(context, { f: latin2 });
  for (const args of [["draw"], ["lift"], ["unlift"], ["convert"], ["stats"], ["compare", "f"]]) {
    assert.match(run(...args, "f").stderr, /f:1: warning: the file is not UTF-8/, args[0]);
    const { stdout, stderr, status } = run(...args, "f", "--encoding", "iso-8859-2");
    assert.deepEqual([stderr, status], ["", 0], args[0]);
    assert.equal(stdout.includes("Łódź"), !["stats", "compare"].includes(args[0]), args[0]);
  }
  assert.match(run("lift", "f", "-o", "f").stderr, /f is not replaced, because the file is not UTF-8/);
  assert.deepEqual(read("f"), latin2);
});

test("lifting's labels are --scheme, and still --encoding", (context) => {
  const { run } = folder(context, { f: BIRDS });
  assert.match(run("lift", "f", "--scheme", "path").stdout, /\tacl\|\t/);
  assert.equal(run("lift", "f", "--encoding", "path").stdout, run("lift", "f", "--scheme", "path").stdout);
  const drawn = (...args) => run("draw", "f", "--lens", "lifting", "--step", "1", ...args).stdout;
  assert.equal(drawn("--encoding", "path"), drawn("--scheme", "path"));
  assert.notEqual(drawn(), drawn("--scheme", "path"));
});

test("lifting and unlifting leave every word on its artificial head", (context) => {
  const tokens = [
    '<token id="1" form="a" head-id="9" relation="atr"/>',
    '<token id="2" form="b" relation="pred"/>',
    '<token id="3" form="c" head-id="2" relation="obj"/>',
    '<token id="4" form="d" head-id="9" relation="adv"/>',
    '<token id="9" empty-token-sort="V" head-id="3" relation="atr"/>',
  ];
  const proiel = `<proiel>\n<sentence id="1">\n${tokens.join("\n")}\n</sentence>\n</proiel>\n`;
  const { run, read } = folder(context, { f: proiel });
  run("lift", "f", "-o", "lifted");
  assert.match(read("lifted").toString(), /form="a" head-id="2" relation="atr\|obj"/);
  assert.ok(read("lifted").includes(tokens[3]));
  assert.equal(run("unlift", "lifted").stdout, proiel);
});

test("convert names a broken sentence, writes the others and exits 1", (context) => {
  const { run } = folder(context, { a: "nsubj(sing-2, Birds-1)\n\n1 Oops 5 root\n", b: "[2, 0]\n" });
  const { stdout, stderr, status } = run("convert", "a", "b");
  assert.deepEqual(stdout.match(/^# .*/gm), [
    "# sent_id = s1",
    "# text = Birds sing",
    "# sent_id = s3",
    "# text = 1 2",
  ]);
  assert.match(stderr, /^a:3: error: word 1 has head 5/m);
  assert.equal(status, 1);
  assert.equal(run("convert", "b").status, 0);
});

test("an archive's treebanks are read, and its other files named", (context) => {
  const members = {
    "tb/README.md": Buffer.from(`An example:\n\n${BIRDS}`),
    "tb/b.conllu.gz": gzipSync(conllu("Cats")),
    "tb/a.txt": Buffer.from(BIRDS),
    "tb/raw.txt": Buffer.from("Birds grew fast.\n"),
    "__MACOSX/tb/._a.txt": Buffer.from([0, 5, 22, 7]),
  };
  const tar = createTar(Object.entries(members).map(([name, data]) => ({ name, data })));
  const sheets = {
    Notes: [["Parsed in May"]],
    Trees: [
      ["id", "form", "head"],
      [1, "Birds", 2],
      [2, 'say "hi",', 0],
    ],
  };
  const zip = zipSync(members);
  const { run } = folder(context, {
    "t.zip": zip,
    "t.tgz": gzipSync(tar),
    "t.xlsx": workbook(sheets),
    "cut.zip": zip.subarray(0, 99),
  });
  for (const name of ["t.zip", "t.tgz"]) {
    const { stdout, stderr } = run("convert", name);
    assert.deepEqual(stdout.match(/(?<=text = )\w+/g), ["Birds", "Cats"]);
    assert.equal(stderr, `${name}: passed over tb/raw.txt, tb/README.md, in which no trees were found\n`);
  }
  assert.match(run("draw", "t.zip").stderr, /holds 2 treebanks/);
  assert.match(run("convert", "t.xlsx").stdout, /# text = Birds say "hi",\n/);
  assert.match(run("stats", "cut.zip").stderr, /cannot read cut.zip: the archive is damaged/);
});

test("the limit on unpacked size holds for a whole archive", (context) => {
  // Deflate could have packed that much into these bytes, so each file's stated size is believed.
  const noise = randomBytes(400_000);
  const zip = Buffer.from(zipSync({ "a.conllu": noise, "b.conllu": noise }));
  for (let at = zip.indexOf("PK\x01\x02", 800_000); at >= 0; at = zip.indexOf("PK\x01\x02", at + 1))
    zip.writeUInt32LE(300 * 2 ** 20, at + 24);
  assert.match(folder(context, { zip }).run("stats", "zip").stderr, /unpacked, it is larger than the limit of 512 MiB/);
});
