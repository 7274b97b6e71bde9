// The examples of the Universal Dependencies guidelines, drawn as their authors meant them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { draw, drawTikz, init, toHtml } from "arcscope";
import { jsonLines } from "../support/data.mjs";

await init();

const EXAMPLES = jsonLines("guidelines/examples.jsonl");
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", "#39": "'" };

const plain = (xml) =>
  xml.replace(/&(#?\w+);/g, (whole, name) => ENTITIES[name] ?? whole).replace(/[\u2068\u2069]/g, "");
const idsWith = (svg, pattern) => [...svg.matchAll(pattern)].map(([, id]) => Number(id)).toSorted((a, b) => a - b);

/** What a drawing holds, in the terms of the examples' file. That lists no arc from the root. */
function contentOf(svg, kind) {
  const lines = [
    ...svg.matchAll(/<path( data-arc="\d+")? data-from="(\d+)" data-to="(\d+)".*?(?:>([^<]*)<\/text>)?<\/g>/g),
  ];
  // Nor does it list the DEPS column, or an arc without a label.
  const listed = lines.filter(([, isBasic, head, , label]) => head !== "0" && label && (isBasic || kind === "sdparse"));
  const translation = [...svg.matchAll(/data-translation[^>]*>([^<]*)/g)].map(([, line]) => plain(line));
  return {
    forms: [...svg.matchAll(/data-word="\d+"[^>]*>([^<]*)/g)].map(([, form]) => plain(form)),
    arcs: listed.map(([, , head, dependent, label]) => `${head},${dependent},${plain(label)}`).toSorted(),
    translation: translation.join(" "),
    markedWords: idsWith(svg, /data-word="(\d+)" data-emphasis/g),
    markedArcs: idsWith(svg, /data-arc="(\d+)"[^>]* data-emphasis/g),
  };
}

test("every example has its words, arcs, translation and emphasis", (context) => {
  const faults = [];
  for (const { page, kind, text, forms, arcs, translation, markedWords = [], markedArcs = [] } of EXAMPLES) {
    try {
      const drawn = contentOf(draw(text, { quiet: true }), kind);
      const all = forms.map((_, index) => index + 1);
      // The file misses an emphasized arc whose label follows a tab.
      const afterTab = idsWith(text, /visual-style \d+ (\d+)\t\w+\t/g);
      assert.deepEqual(drawn, {
        forms,
        arcs: [...new Set(arcs.map(String))].toSorted(),
        // The file gives only the translations that follow \n.
        translation: translation ?? /^# (?:text_en|translation) = (.*)/m.exec(text.split("\n\n")[0])?.[1].trim() ?? "",
        markedWords: /visual-style nodes/.test(text) ? all : markedWords,
        markedArcs: /visual-style arcs/.test(text) ? all : [...markedArcs, ...afterTab].toSorted((a, b) => a - b),
      });
    } catch (error) {
      faults.push(`${page}: ${JSON.stringify(text.slice(0, 200))}: ${error.message}`);
    }
  }
  context.diagnostic(`${EXAMPLES.length - faults.length} of ${EXAMPLES.length} examples`);
  assert.deepEqual(faults.slice(0, 12), []);
});

test("every tenth is drawn in HTML and in TikZ too", () => {
  for (const { text, arcs } of EXAMPLES.filter((_, index) => index % 10 === 0)) {
    assert.ok(toHtml(text, { fenced: true }).split("data-from=").length > new Set(arcs.map(String)).size, text);
    assert.ok(drawTikz(text, { quiet: true }).split("\\depedge").length > new Set(arcs.map(String)).size, text);
  }
});
