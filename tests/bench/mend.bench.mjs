// `mendPunctuation` beside udapi's ud.FixPunct: heads changed, faults left by the official validator, and time.
import { execFileSync } from "node:child_process";
import { init, mendPunctuation } from "arcscope";
import { bytes, dataPath, list } from "../support/data.mjs";
import { incidents, isPunctuationFault, python } from "../support/validator.mjs";
import { machine, median } from "./peers.mjs";

/** Its best case: the file is in memory, Python has started, and the garbage collector is off. */
const FIX_PUNCT = `
import gc, json, sys, time
from udapi.block.ud.fixpunct import FixPunct
from udapi.core.document import Document
text = open(sys.argv[1], encoding="utf-8").read()
gc.disable()
times = []
for _ in range(3):
    start = time.perf_counter()
    document = Document()
    document.from_conllu_string(text)
    FixPunct().apply_on_document(document)
    mended = document.to_conllu_string()
    times.append(1000 * (time.perf_counter() - start))
json.dump({"time": min(times), "text": mended}, sys.stdout)
`;

function milliseconds(runs, input) {
  const once = () => {
    const start = performance.now();
    mendPunctuation(input);
    return performance.now() - start;
  };
  return median(Array.from({ length: runs }, once));
}

const headsOf = (text) => text.match(/^\d+\t.*/gm).map((row) => row.split("\t")[6]);

/** A mark may break both rules. */
const faultyMarks = (text) =>
  new Set(
    incidents(text)
      .filter(isPunctuationFault)
      .map((incident) => parseInt(incident)),
  ).size;

function outcome(given, mended) {
  const old = headsOf(given);
  return [headsOf(mended).filter((head, index) => head !== old[index]).length, faultyMarks(mended)];
}

await init();
const HEADINGS = [
  ["File", "Faulty marks"],
  ["FixPunct: heads changed", "Faults left", "Best of 3"],
  ["arcscope: heads changed", "Faults left", "Median"],
  ["Times as fast", "Ten times the size"],
].flat();
console.log(`${machine()}\n\n| ${HEADINGS.join(" | ")} |\n|---${"|--:".repeat(HEADINGS.length - 1)}|`);
const only = process.argv[2] ?? "";
for (const name of list("parsing").filter((file) => file.endsWith(".conllu") && file.includes(only))) {
  const file = bytes(`parsing/${name}`);
  const given = String(file);
  const args = ["-c", FIX_PUNCT, dataPath(`parsing/${name}`)];
  const theirs = JSON.parse(execFileSync(python, args, { encoding: "utf8", maxBuffer: 2 ** 28 }));
  const ours = milliseconds(41, file);
  const larger = milliseconds(7, Buffer.concat(Array(10).fill(file)));
  const cells = [
    [name, faultyMarks(given)],
    [...outcome(given, theirs.text), `${theirs.time.toFixed(0)} ms`],
    [...outcome(given, mendPunctuation(file).text), `${ours.toFixed(1)} ms`],
    [(theirs.time / ours).toFixed(0), `${larger.toFixed(0)} ms`],
  ];
  console.log(`| ${cells.flat().join(" | ")} |`);
}
