// The Python package: its first call, cold and cached, and `arcs` beside udapi.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bytes } from "../support/data.mjs";
import { pythonForCore } from "../support/python.mjs";
import { machine, median } from "./peers.mjs";

const NAMES = ["grc_perseus", "nl_alpino", "cs_cac", "en_ewt"];
const RUNS = 5;

const python = await pythonForCore("udapi==0.5.2");
const folder = mkdtempSync(join(tmpdir(), "arcscope-"));
const file = join(folder, "joined.conllu");
writeFileSync(file, Buffer.concat(NAMES.map((name) => bytes(`treebanks/${name}-ud-test.conllu`))));

/** The milliseconds of a job, on the clock and of the processor, and the length of its result. Each run is a process. */
function timed(before, job, cacheOf = () => "kept") {
  const code = `import sys, time
path = sys.argv[1]
${before}
clock = time.perf_counter()
processor = time.process_time()
${job}
print(1000 * (time.perf_counter() - clock), 1000 * (time.process_time() - processor), len(result))`;
  const run = (index) => {
    const env = { ...process.env, HOME: folder, XDG_CACHE_HOME: join(folder, cacheOf(index)) };
    return execFileSync(python, ["-c", code, file], { encoding: "utf8", env }).split(" ").map(Number);
  };
  // The first run fills the cache, and Python's own.
  const runs = Array.from({ length: RUNS + 1 }, (_, index) => run(index)).slice(1);
  return [0, 1, 2].map((column) => median(runs.map((values) => values[column])));
}

const FIRST = "import arcscope\nresult = arcscope.arcs([2, 0, 1])";
const LOADED = "import arcscope\narcscope.arcs([0])";
const UDAPI = "result = [node for node in udapi.Document(path).nodes if node.is_nonprojective()]";
const rows = {
  "Import and first call, cold": timed("", FIRST, (index) => `cold-${index}`),
  "Import and first call, cached": timed("", FIRST),
  "`arcs(path)`": timed(LOADED, "result = arcscope.arcs(path)"),
  "`arcs(path, all=True)`": timed(LOADED, "result = arcscope.arcs(path, all=True)"),
  "udapi 0.5.2, loading and listing the non-projective arcs": timed("import udapi", UDAPI),
};
console.log(`${machine()}; ${(statSync(file).size / 1e6).toFixed(1)} MB; medians of ${RUNS} processes\n`);
console.log("| | Clock, ms | Processor, ms | Arcs |\n|---|--:|--:|--:|");
for (const [name, values] of Object.entries(rows))
  console.log(`| ${[name, ...values.map((value) => Math.round(value).toLocaleString("en"))].join(" | ")} |`);
rmSync(folder, { recursive: true });
