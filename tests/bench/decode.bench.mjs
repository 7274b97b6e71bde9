// The time and memory of the decoders in wasm, with and without SIMD. Prints a table of docs/benchmarks.md.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { random } from "../support/trees.mjs";
import { machine } from "./peers.mjs";

const WASM = new URL("../../www/wasm/corpus_bg.wasm", import.meta.url);
const module = await WebAssembly.compile(readFileSync(WASM));
const RUNS = { 20: 40, 40: 15, 80: 5, 120: 3 };

/** A new instance, whose memory has not grown yet. */
async function instance(name) {
  const wasm = await import(`../../www/wasm/corpus.js?${name}`);
  return { ...wasm, memory: wasm.initSync({ module }).memory };
}

function matrix(words, score = (value) => value) {
  const next = random(words);
  return Array.from({ length: words + 1 }, () => Array.from({ length: words + 1 }, () => score(Math.log(next()))));
}

/** By job: its best time in milliseconds. The jobs take turns, so that a busy moment favours none. */
function fastest(runs, ...jobs) {
  const time = (job) => {
    const start = performance.now();
    job();
    return performance.now() - start;
  };
  const rounds = Array.from({ length: runs }, () => jobs.map(time));
  return jobs.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const ms = (time) => `${Number(time.toPrecision(3)).toLocaleString("en")} ms`;
const CROSSING = { class: "oneEndpointCrossing", singleRoot: true };

console.log(`${machine()}\n`);
row("Words", "SIMD", "Scalar", "Gain", "ns / n⁴", "Memory", "Bytes / n³", "Projective", "Any tree");
row(...Array.from({ length: 9 }, () => "--:"));
for (const [words, runs] of Object.entries(RUNS)) {
  const { decode, decodeScalar, memory } = await instance(words);
  const [scores, idle] = [matrix(Number(words)), memory.buffer.byteLength];
  const found = decode(scores, CROSSING);
  const bytes = memory.buffer.byteLength;
  assert.deepEqual(decodeScalar(scores, CROSSING), found);
  const [simd, scalar] = fastest(
    runs,
    () => decode(scores, CROSSING),
    () => decodeScalar(scores, CROSSING),
  );
  const others = fastest(
    50,
    ...["projective", "any"].map((name) => () => decode(scores, { class: name, singleRoot: true })),
  );
  const time = [ms(simd), ms(scalar), `${(scalar / simd).toFixed(2)}×`, ((simd * 1e6) / words ** 4).toFixed(1)];
  row(words, ...time, `${(bytes / 1e6).toFixed(1)} MB`, ((bytes - idle) / words ** 3).toFixed(0), ...others.map(ms));
}

const { decode, memory } = await instance("wide");
const drowned = matrix(120, Math.round);
drowned[0][1] = 1e25;
const [wide] = fastest(1, () => decode(drowned, CROSSING));
console.log(
  `\n120 words, with a score of 1e25 among small ones: ${ms(wide)}, ${(memory.buffer.byteLength / 1e6).toFixed(0)} MB`,
);
