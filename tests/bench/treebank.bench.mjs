// `summarize` and `listArcs` beside two parsers of CoNLL-U, and on ever larger inputs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyze, init, listArcs, summarize } from "arcscope";
import { root } from "../../scripts/shell.mjs";
import * as open from "../../www/wasm/corpus.js";
import { bytes } from "../support/data.mjs";
import { pythonWith } from "../support/python.mjs";
import { machine, median, npmPeer } from "./peers.mjs";

const NAMES = ["grc_perseus", "nl_alpino", "cs_cac", "en_ewt"];
const joined = Buffer.concat(NAMES.map((name) => bytes(`treebanks/${name}-ud-test.conllu`)));
const text = joined.toString();
const megabytes = (length) => (length / 1e6).toFixed(1);

function times(runs, job) {
  return Array.from({ length: runs }, () => {
    const start = performance.now();
    job();
    return performance.now() - start;
  });
}

function conllup() {
  const { sentenceConllToJson } = createRequire(import.meta.url)(join(npmPeer("conllup", "3.1.4"), "lib", "conll.js"));
  return times(7, () =>
    text
      .trim()
      .split("\n\n")
      .map((sentence) => sentenceConllToJson(sentence)),
  );
}

const UDAPI = `
import sys, time, udapi
for _ in range(5):
    start = time.perf_counter()
    document = udapi.Document(sys.argv[1])
    sum(node.is_nonprojective() for node in document.nodes)
    print(1000 * (time.perf_counter() - start))
    del document
`;

/** The same rows as `listArcs` gives, but for the type and the construction. It prints their number last. */
const UDAPI_ARCS = `
import sys, time, udapi
def level(node):
    return 0 if node.is_root() else 1 + level(node.parent)
for _ in range(5):
    start = time.perf_counter()
    rows = []
    for index, tree in enumerate(udapi.Document(sys.argv[1]).trees):
        words = tree.descendants
        for node in words:
            if not node.is_nonprojective():
                continue
            head = node.parent
            left, right = sorted((node.ord, head.ord))
            gap = [word for word in words[left:right - 1] if not word.is_descendant_of(head)]
            top = min(gap, key=level)
            rows.append(dict(
                sentence=index, sentenceId=tree.sent_id, word=node.ord, head=head.ord, relation=node.deprel,
                direction="left" if node.ord < head.ord else "right", length=right - left,
                degree=sum(word.parent not in gap for word in gap), form=node.form, lemma=node.lemma,
                upos=node.upos, xpos=node.xpos, feats=str(node.feats), headForm=head.form, headLemma=head.lemma,
                headUpos=head.upos, gapSize=len(gap), gapTop=top.ord, gapForm=top.form, gapLemma=top.lemma,
                gapUpos=top.upos))
    print(1000 * (time.perf_counter() - start))
print(len(rows))
`;

async function udapi(script) {
  const python = await pythonWith("udapi", ["udapi==0.5.2"]);
  const folder = mkdtempSync(join(tmpdir(), "arcscope-"));
  writeFileSync(join(folder, "joined.conllu"), joined);
  const printed = execFileSync(python, ["-c", script, join(folder, "joined.conllu")], { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  return printed.trim().split("\n").map(Number);
}

await init();
const first = times(1, () => summarize(joined));
const ours = {
  "`summarize`, bytes": times(41, () => summarize(joined)),
  "`summarize`, string": times(41, () => summarize(text)),
  "`summarize`, bytes, first call": first,
  "`summarize`, bytes, without punctuation": times(41, () => summarize(joined, { punctuation: false })),
};
const tenfold = text.repeat(10);
const analyses = {
  "`analyze`, string": times(7, () => analyze(text)),
  "`analyze`, ten times the text, per tenth": times(3, () => analyze(tenfold)).map((time) => time / 10),
};
Object.assign(ours, analyses);
const peers = { "conllup 3.1.4, parsing only": conllup(), "udapi 0.5.2, loading and testing arcs": await udapi(UDAPI) };
console.log(`${machine()}; ${megabytes(joined.length)} MB, ${summarize(joined).words.toLocaleString("en")} words\n`);
console.log("| | Median, ms | Best, ms | × conllup | × udapi |\n|---|--:|--:|--:|--:|");
for (const [name, runs] of Object.entries({ ...ours, ...peers })) {
  const ratios = Object.values(peers).map((peer) => (name in ours ? (median(peer) / median(runs)).toFixed(1) : ""));
  console.log(`| ${[name, median(runs).toFixed(1), Math.min(...runs).toFixed(1), ...ratios].join(" | ")} |`);
}

const looped = await udapi(UDAPI_ARCS);
assert.equal(looped.pop(), listArcs(joined).arcs.length);
const tenfoldBytes = Buffer.from(tenfold);
const listings = {
  "`listArcs`, bytes": times(21, () => listArcs(joined)),
  "`listArcs`, ten times the bytes, per tenth": times(5, () => listArcs(tenfoldBytes)).map((time) => time / 10),
  "udapi 0.5.2, loading and listing the same arcs": looped,
};
console.log("\n| | Median, ms | Best, ms | × udapi |\n|---|--:|--:|--:|");
for (const [name, runs] of Object.entries(listings)) {
  const figures = [median(runs), Math.min(...runs), median(looped) / median(runs)];
  console.log(`| ${[name, ...figures.map((figure) => figure.toFixed(1))].join(" | ")} |`);
}

// The package keeps its instance to itself, so memory is read from a second one.
const { memory } = open.initSync({ module: readFileSync(join(root, "www", "wasm", "corpus_bg.wasm")) });
const sizes = [20e6, 200e6].map((size) => Buffer.concat(Array(Math.round(size / joined.length)).fill(joined)));
const streamed = sizes.map((input) => [median(times(5, () => open.summarize(input, {}))), memory.buffer.byteLength]);
console.log(
  "\n| Input, MB | Sentences | `summarize`, ms | ms per MB | Its wasm memory, MB | Treebank view: memory beyond the file, MB |\n|--:|--:|--:|--:|--:|--:|",
);
for (const [index, input] of sizes.entries()) {
  const view = await import(`../../www/wasm/corpus.js?${index}`);
  const { memory: held } = view.initSync({ module: readFileSync(join(root, "www", "wasm", "corpus_bg.wasm")) });
  const intake = new view.Intake(input.length);
  for (let start = 0; start < input.length; start += 2 ** 16) intake.push(input.subarray(start, start + 2 ** 16));
  const treebank = intake.open();
  while (treebank.advance(2 ** 21) !== undefined);
  const [time, used] = streamed[index];
  const cells = [
    treebank.summary().sentences.toLocaleString("en"),
    time.toFixed(0),
    ((time * 1e6) / input.length).toFixed(2),
    megabytes(used),
  ];
  console.log(
    `| ${[megabytes(input.length), ...cells, megabytes(held.buffer.byteLength - input.length)].join(" | ")} |`,
  );
}
const refusal = times(1, () => summarize(new Uint8Array(512 * 2 ** 20 + 1)));
console.log(`\nOne byte past 512 MiB is refused in ${refusal[0].toFixed(1)} ms.`);
