import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import * as arcscope from "arcscope";
import { compare, init, lift, liftText, summarizeLifting, transitions, unlift } from "arcscope/parsing";
import { root } from "../../scripts/shell.mjs";
import { score } from "../../www/dist/arcscope-commands.js";
import { bindings } from "../support/bindings.mjs";
import { scratch, write } from "../support/install.mjs";
import { random, randomTree, toConllu } from "../support/trees.mjs";

await Promise.all([init(), arcscope.init()]);

const LABELS = ["nsubj", "root", "acl"];
const conllu = (heads, labels = LABELS) => `${toConllu(heads, undefined, (id) => labels[id - 1])}\n`;

test("each system's moves", () => {
  const moves = (heads, system) => transitions(heads, { system }).moves.join(" ");
  assert.equal(moves([2, 0, 2], "arcStandard"), "SH SH LA SH RA RA");
  assert.equal(moves([2, 0, 2], "arcEager"), "SH LA RA RA");
  assert.equal(moves([2, 0, 1], "swapEager"), "SH SH SH SW RA SH LA RA");
  assert.equal(transitions([2, 0, 1], { system: "arcEager" }).complete, false);
  assert.equal(transitions([2, 0, 1], { system: "twoPlanar" }).complete, true);
  assert.deepEqual(transitions([], { system: "swapLazy" }), { moves: [], complete: true });
});

test("bad arguments are named", () => {
  assert.throws(() => transitions([1], { system: "arcEager" }), /word 1 is its own head/);
  assert.throws(() => transitions([0.5], { system: "arcEager" }), /whole numbers/);
  assert.throws(() => transitions([0]), /system must be one of arcStandard/);
  assert.throws(() => transitions(Array(2001).fill(0), { system: "arcEager" }), /limit of 2,000/);
  assert.throws(() => lift({ heads: [0], labels: [] }, { encoding: "head" }), /one of each/);
  assert.throws(() => lift({ heads: [0], labels: ["a|b"] }, { encoding: "head" }), /word 1 has the label “a\|b”/);
  assert.throws(() => unlift(null, { encoding: "head" }), /heads must be an array/);
  assert.throws(() => liftText("2 0 1", { encoding: "head" }), /line 1: .* no column of labels/);
  assert.throws(() => compare("0", 7), /the system file.*neither a string/);
});

test("a tangle of 2,000 words is parsed, lifted and unlifted", () => {
  const heads = randomTree(2000, random(16));
  const { moves, complete } = transitions(heads, { system: "swapEager" });
  assert.ok(complete && moves.length > 1e6);
  assert.equal(transitions(heads, { system: "twoPlanar" }).complete, false);
  const labels = heads.map((_, index) => `l${index % 9}`);
  const lifted = lift({ heads, labels }, { encoding: "head+path" });
  assert.equal(transitions(lifted.heads, { system: "arcEager" }).complete, true);
  assert.deepEqual(unlift(lifted, { encoding: "head+path" }).labels, labels);
});

test("a summary of lifting", () => {
  const { liftedArcs, encodings } = summarizeLifting(conllu([2, 0, 1]));
  assert.deepEqual([liftedArcs, encodings[0]], [1, { encoding: "head", restoredArcs: 1, addedLabels: 1 }]);
});

test("the lenses of draw", () => {
  const text = conllu([2, 0, 1]);
  assert.match(arcscope.draw(text, { lens: "transitions", step: 99 }), /Stuck.*“w2” is in the way/);
  assert.match(arcscope.draw(text, { lens: "transitions", system: "swapLazy", step: 4 }), /Swap: “w3” comes before/);
  assert.match(arcscope.draw(Buffer.from(text), { lens: "lifting", encoding: "path", step: 1 }), />acl\|</);
  assert.match(arcscope.drawAnimation(text, { lens: "transitions", system: "twoPlanar" }), /Stack 2, active/);
});

test("the table of a run", async () => {
  const { runRows, runLatex } = await bindings("corpus");
  const text = "1 R&D 2 nsubj\n2 pays 0 root";
  assert.deepEqual(runRows(text, { system: "arcStandard" }).slice(3, 5), [
    ["2", "Shift", "[ROOT R&D pays]", "[]", ""],
    ["3", "Left-arc", "[ROOT pays]", "[]", "pays → R&D (nsubj)"],
  ]);
  assert.equal(runRows(text, { system: "twoPlanar", moves: ["SH", "LA", "LA"] }).length, 4);
  assert.ok(runLatex(text, { system: "arcStandard" }).includes("pays $\\rightarrow$ R\\symbol{38}D (nsubj)"));
});

test("a score that is exactly halfway rounds as the official scorer's does", () => {
  assert.deepEqual([score(1, 32), score(3, 32), score(2, 3), score(0, 0)], ["3.12", "9.38", "66.67", "–"]);
});

test("the commands", () => {
  const cwd = scratch();
  const run = (args, input) =>
    spawnSync(process.execPath, [join(root, "bin", "arcscope.js"), ...args], { cwd, input, encoding: "utf8" });
  write(cwd, "gold.conllu", conllu([2, 0, 1], ["nsubj", "root", "=acl"]));
  const lifted = run(["lift", "gold.conllu", "--encoding", "head"]).stdout;
  assert.equal(lifted, conllu([2, 0, 2], ["nsubj", "root", "=acl|nsubj"]));
  assert.equal(run(["unlift", "-", "--encoding", "head"], lifted).stdout, conllu([2, 0, 1], ["nsubj", "root", "=acl"]));
  assert.match(run(["lift", "-"], lifted).stderr, /line 3: word 3 has the label/);

  const scored = (...flags) => run(["compare", "gold.conllu", "-", ...flags], lifted).stdout;
  assert.match(scored(), /UAS +66\.67 +66\.67 +66\.67 +2\/3 +2\/3\n.*\nNon-projective arcs +– +0\.00 +0\/0 +0\/1/);
  assert.match(scored("--csv"), /by relation",'=acl,1,0,0,0,,0,\r\n/);
  assert.deepEqual(JSON.parse(scored("--json")).nonProjective, { gold: 1, system: 0, goldRight: 0, systemRight: 0 });
  const refused = run(["compare", "gold.conllu", "-"], lifted.replace("w2", "x2"));
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /gold has “w2” on line 2.*system has “x2” on line 2/);
});

test("a student's moves are not judged without a system", async () => {
  const { judge } = await bindings("corpus");
  assert.equal(judge("2 0", ["SH", "LA", "RA"], { system: "arcEager" }).outcome, "built");
  assert.throws(() => judge("2 0", ["SH"], {}), /the option system must be one of arcStandard/);
});
