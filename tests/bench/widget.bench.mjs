// The widget beside reactive-dep-tree: what each loads, and how long 100 Greek sentences take.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { sentences } from "../support/data.mjs";
import { serveFolder } from "../support/server.mjs";
import { launch } from "./chromium.mjs";
import { machine, median, npmPeer } from "./peers.mjs";

const RUNS = Number(process.env.RUNS ?? 5);
const texts = sentences("grc_perseus-ud-test.conllu").slice(0, 100);

/**
 * Both draw every word with its universal tag, and the labelled arcs. By default the peer would add every lemma and
 * feature, and ours would fold words away. Both are mounted by script with their text already set, which spares the
 * peer drawing each tree twice.
 */
const CONTENDERS = {
  arcscope: {
    script: 'type="module" src="arcscope-widget.js"',
    tag: "arc-scope",
    field: "text",
    attributes: { rows: "upos", fold: "false" },
    drawn: "[data-arc]",
  },
  "reactive-dep-tree 1.0.1": {
    script: 'src="peer.js"',
    tag: "reactive-dep-tree",
    field: "conll",
    attributes: { "shown-features": "UPOS" },
    drawn: "svg path",
  },
};

/** Runs in the page. */
async function mount(tag, field, attributes, all) {
  await customElements.whenDefined(tag);
  const elements = all.map((text) => {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return Object.assign(element, { [field]: text });
  });
  document.querySelector("main").append(...elements);
}

/** Runs in the page. By element: the texts in its drawing. */
const textsDrawn = () =>
  [...document.querySelectorAll("main > *")].map((element) =>
    [...(element.shadowRoot ?? element).querySelectorAll("svg text")].map((text) => text.textContent),
  );

/** A time counts only if each form and tag was drawn, and no lemma or feature. */
function assertSameContent(tag, drawings) {
  texts.forEach((text, index) => {
    const drawn = new Set(drawings[index]);
    const words = text.match(/^\d+\t.*/gm).map((row) => row.split("\t"));
    const forms = words.map(([, form]) => form);
    const place = `${tag}, sentence ${index + 1}`;
    for (const [, form, lemma, upos] of words) {
      assert.ok(drawn.has(form) && drawn.has(upos), `${place} lacks ${form} or its tag`);
      assert.ok(forms.includes(lemma) || !drawn.has(lemma), `${place} has the lemma ${lemma}`);
    }
    assert.ok(!drawings[index].some((shown) => /\w=\w/.test(shown)), `${place} has features`);
  });
}

/** Runs in the page, from its start. Resolves at the first frame painted with arcs in every element. */
function watch(drawn) {
  const isDrawn = (element) => (element.shadowRoot ?? element).querySelector(drawn);
  window.finished = new Promise((resolve) => {
    const check = () => {
      const elements = [...(document.body?.querySelectorAll("main > *") ?? [])];
      if (elements.length === 100 && elements.every(isDrawn)) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(check);
    };
    requestAnimationFrame(check);
  });
}

const pages = {
  "peer.js": readFileSync(join(npmPeer("reactive-dep-tree", "1.0.1"), "dist", "reactive-dep-tree.umd.min.js")),
};
const server = await serveFolder(new URL("../../www/dist", import.meta.url), "/", { pages });
const browser = await launch();

async function measure({ script, tag, field, attributes, drawn }) {
  const mounting = `<script>(${mount})(...${JSON.stringify([tag, field, attributes, texts]).replaceAll("<", "\\u003C")})</script>`;
  pages["page.html"] = `<!doctype html><meta charset="utf-8"><main></main><script ${script}></script>${mounting}`;
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const loaded = [];
  page.on("response", (response) => response.ok() && !response.url().endsWith(".html") && loaded.push(response.body()));
  await page.addInitScript(watch, drawn);
  await page.goto(`${server.url}page.html`, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.finished);
  const size = (await Promise.all(loaded)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  assertSameContent(tag, await page.evaluate(textsDrawn));
  await page.close();
  return { time, size };
}

const runs = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, []]));
for (let round = 0; round < RUNS; round++)
  for (const name in CONTENDERS) runs[name].push(await measure(CONTENDERS[name]));

console.log(`${machine()}, Chromium ${browser.version()} without a GPU\n`);
console.log(`| | Loaded, gzipped | 100 drawn, median of ${RUNS} |\n|---|--:|--:|`);
const times = Object.entries(runs).map(([name, results]) => {
  const time = median(results.map((result) => result.time));
  console.log(`| ${name} | ${(results[0].size / 1000).toFixed(1)} kB | ${time.toFixed(0)} ms |`);
  return time;
});
console.log(`\n${(times[1] / times[0]).toFixed(1)} times as fast.`);
await browser.close();
server.close();
