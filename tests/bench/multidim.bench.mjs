// Prints a table of docs/benchmarks.md.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  draw,
  embed,
  excavate,
  fromHeads,
  fullTree,
  init,
  recognize,
  stringYield,
  toAutomaton,
} from "arcscope/multidim";
import { random, randomTree } from "../support/trees.mjs";
import { machine } from "./peers.mjs";

await init();

const RUNS = 7;

function best(run) {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return Math.min(...times);
}

function refused(run) {
  try {
    run();
  } catch {
    return;
  }
  throw new Error("it was not refused");
}

/** Subjects first and then their verbs, each verb under the one before. */
const crossSerial = (verbs) =>
  Array.from({ length: 2 * verbs }, (_, index) => (index < verbs ? verbs + index + 1 : index === verbs ? 0 : index));

const [sentence, full, deep] = [
  fromHeads(crossSerial(15)),
  fullTree(5, 3),
  `${"x(~,~,".repeat(200_000)}~${")".repeat(200_000)}`,
];
const [embedding, automaton, tangle] = [embed(full), toAutomaton(full), randomTree(2000, random(1))];
const CASES = {
  "`fromHeads`, cross-serial, 30 words": () => fromHeads(crossSerial(15)),
  "`draw` of that tree": () => draw(sentence),
  "`fromHeads`, cross-serial, 2,000 words": () => fromHeads(crossSerial(1000)),
  "`stringYield`, full 3-branching in 5 dimensions, 33,674 nodes": () => stringYield(full),
  "`embed` of that tree": () => embed(full),
  "`excavate` of the result": () => excavate(embedding),
  "`recognize` of that tree": () => recognize(automaton, full),
  "`stringYield`, nested 200,000 deep": () => stringYield(deep),
  "Refusing `fromHeads` of a random tree of 2,000 words": () => refused(() => fromHeads(tangle)),
  "Refusing `fullTree(8, 3)`": () => refused(() => fullTree(8, 3)),
};

const wasm = readFileSync(new URL("../../www/dist/arcscope-multidim.wasm", import.meta.url));
console.log(
  `${machine()}; best of ${RUNS} runs. The wasm is ${Math.round(gzipSync(wasm, { level: 9 }).length / 1000)} kB gzipped.\n`,
);
console.log("| Call | ms |\n|---|--:|");
for (const [name, run] of Object.entries(CASES)) console.log(`| ${name} | ${Number(best(run).toPrecision(2))} |`);
