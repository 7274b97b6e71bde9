// An author's figure: quiet in a host's page, and made in ours.
import { init, toHtml } from "arcscope";
import { download, expect, expectAccessible, fragmentOf, open, openWithWidget, test } from "../support/browser.mjs";
import { inspectAll } from "../support/geometry.mjs";
import { BIRDS, LETTER, LONG } from "../support/samples.mjs";

await init();

const PARTIAL =
  "Sie kam und sang heute \\n She came and sang today\n\nnsubj(kam, Sie)\nconj(kam, sang)\nnsubj(sang, Sie)";
const GLOSSED = "# text_en = Birds sing.\n1 Ptáci _ _ _ _ 2 nsubj _ Gloss=birds\n2 pějí _ _ _ _ 0 root _ Gloss=sing";
const block = (text) => `<pre class="conllu">${text}</pre>`;
const UPGRADE = '<script type="module" src="arcscope-widget.js?upgrade"></script>';
const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name);

test("a fenced block is quiet, and only a whole tree can be explained", async ({ page }) => {
  const blocks = [PARTIAL, GLOSSED, `# arcscope = lens=pages\n${LETTER}`].map(block).join("");
  await openWithWidget(page, blocks + UPGRADE, "<style>main { font: 20px serif; color: #303 }</style>");
  const [partial, whole, loud] = [0, 1, 2].map((index) => page.locator("arc-scope").nth(index));
  await expect(partial.locator("text")).toHaveText("nsubj conj nsubj Sie kam und sang heute".split(" "));
  await expect(partial.locator(".root p")).toHaveText(["She came and sang today"]);
  await expect(partial.locator("button, [tabindex]")).toHaveCount(0);
  await expect(loud.getByRole("button", { name: "Pages" })).toBeVisible();
  const word = whole.locator('[data-word="1"]');
  expect([await styleOf(word, "fontFamily"), await styleOf(word, "fill")]).toEqual(["serif", "rgb(51, 0, 51)"]);
  await expect(whole.getByRole("img")).toHaveAccessibleName(/Ptáci \(birds\) pějí \(sing\)/);
  await expect(whole.locator("button, [tabindex]")).toHaveText(["Explain"]);
  await expectAccessible(page);

  const quiet = await whole.locator(".canvas").innerHTML();
  const explain = whole.getByRole("button", { name: "Explain" });
  await explain.press("Enter");
  await expect(whole.locator(".caption")).toContainText("projective");
  await expect(explain).toBeFocused();
  await whole.getByRole("button", { name: "Gaps" }).click();
  await word.click();
  await expect(whole.locator(".root")).toContainText("Birds sing.");
  await explain.click();
  await expect.poll(() => whole.locator(".canvas").innerHTML()).toBe(quiet);
  await expect(whole.locator(".caption")).toHaveCount(0);
});

test("a short quiet block is stacked, prerendered too, and a long one is turned", async ({ page }) => {
  const short = `${BIRDS}\n${LETTER}`;
  const many = Array(7).fill(BIRDS).join("\n");
  const still = toHtml(short, { fenced: true });
  expect(still.match(/data-word=/g)).toHaveLength(9);
  await openWithWidget(page, `${still}<arc-scope quiet>${many}</arc-scope>`);
  const [stacked, turned] = [0, 1].map((index) => page.locator("arc-scope").nth(index));
  await expect(stacked.locator(".canvas [data-word]")).toHaveCount(9);
  await stacked.getByRole("button", { name: "Explain" }).last().click();
  await expect(stacked.locator(".caption")).toContainText("aunt");
  await expect(stacked.locator(".canvas [data-word]")).toHaveCount(9);
  await expect(turned.locator("[data-word]")).toHaveCount(2);
  await turned.getByRole("button", { name: "Next sentence" }).click();
  await expect(turned.locator(".count")).toHaveText("2 / 7");
});

test("a span draws its words alone, and the arcs that leave it", async ({ page }) => {
  await openWithWidget(page, `<arc-scope quiet span="3-4">${LETTER}</arc-scope>`);
  await expect(page.locator("g[transform] > text")).toHaveText(["…", "came", "today", "…"]);
  await expect(page.locator("[data-label]")).toHaveText(["nsubj", "root", "advmod"]);
});

test("a site's defaults give way to an element's and a block's own", async ({ page }) => {
  const script = '<script src="arcscope-classic.js" data-upgrade data-defaults="quiet numbers rows=upos"></script>';
  const elements = `<arc-scope>${BIRDS}</arc-scope><arc-scope quiet="false">${BIRDS}</arc-scope>`;
  await openWithWidget(page, elements + block(BIRDS) + block(`# arcscope = lens=gaps rows=""\n${BIRDS}`), script);
  const read = (all) => all.map(({ quiet, numbers, rows }) => `${quiet} ${numbers} ${rows}`);
  await expect
    .poll(() => page.locator("arc-scope").evaluateAll(read))
    .toEqual(["true true upos", "false true upos", "true true upos", "false true "]);
});

test("a widget offers no lens on a partial tree, and no drawing where it cannot be edited", async ({ page }) => {
  await openWithWidget(page, `<arc-scope>${PARTIAL}</arc-scope><arc-scope>Just some words</arc-scope>`);
  await expect(page.locator("[data-word]")).toHaveCount(8);
  await expect(page.locator("[data-enhanced] [data-from='4'][data-to='1']")).toHaveCount(1);
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.locator(".caption").last()).toHaveText("No arcs: this sentence is not parsed.");
});

test("a figure keeps its size in a parent that shrinks to fit", async ({ page }) => {
  const text = LONG.split("\n")
    .slice(0, 9)
    .map((row) => row.split("\t")[1])
    .join(" ");
  const example = `${text}\ndet(letter, The)`;
  const figure = (inside) => `<figure style="width:fit-content;max-width:100%;margin:0">${inside}</figure>`;
  const elements = ["", "quiet"].map((quiet) => `<arc-scope ${quiet} caption="false">${example}</arc-scope>`);
  const waiting = toHtml(example, { quiet: true }).replaceAll("arc-scope", "div");
  const all = [...elements, waiting];
  await openWithWidget(page, all.join("") + all.map(figure).join(""));
  const widths = (selector) =>
    page.locator(`${selector} svg:has([data-word])`).evaluateAll((found) => found.map((svg) => svg.clientWidth));
  await expect.poll(async () => (await widths("main > :not(figure)")).length).toBe(3);
  const free = await widths("main > :not(figure)");
  expect(Math.min(...free)).toBeGreaterThan(400);
  await expect.poll(() => widths("figure")).toEqual(free);
  for (const parent of await page.locator("figure").all()) expect((await parent.boundingBox()).width).toBeLessThan(800);
});

test("the widget follows a dark switch that sets only colours", async ({ page }) => {
  const style = "<style>[data-theme=dark] { color: #ddd; background: #111 }</style>";
  await openWithWidget(page, `<arc-scope>${LETTER}</arc-scope><arc-scope quiet>${LETTER}</arc-scope>`, style);
  const colours = async () => [
    await styleOf(page.locator(".root").first(), "backgroundColor"),
    await styleOf(page.locator('[data-word="1"]').last(), "fill"),
    await styleOf(page.locator('[data-arc="7"]').last(), "stroke"),
  ];
  const light = ["rgb(255, 255, 255)", "rgb(0, 0, 0)", "rgb(200, 64, 10)"];
  await expect.poll(colours).toEqual(light);
  await page.evaluate(() => (document.body.dataset.theme = "dark"));
  await expect.poll(colours).toEqual(["rgb(21, 26, 34)", "rgb(221, 221, 221)", "rgb(255, 143, 94)"]);
  await page.evaluate(() => (document.body.dataset.theme = "light"));
  await expect.poll(colours).toEqual(light);
});

test("a prerendered figure has its colours without light-dark(), and takes the host's", async ({ page }) => {
  const html = toHtml(LETTER);
  await page.setContent(`${html.replaceAll("light-dark(", "unknown(")}<div style="--arcscope-red:#f0f">${html}</div>`);
  const strokes = (arcs) => arcs.map((arc) => getComputedStyle(arc).stroke);
  expect(await page.locator('[data-arc="7"]').evaluateAll(strokes)).toEqual(["rgb(200, 64, 10)", "rgb(255, 0, 255)"]);
});

test("emphasis collides with nothing", async ({ page }) => {
  await openWithWidget(page);
  const heads = LONG.trim()
    .split("\n")
    .map((row) => Number(row.split("\t")[6]));
  const ids = heads.map((_, index) => index + 1);
  const cases = [0, 1000, 360].flatMap((width) =>
    [true, false].map((quiet) => ({
      name: "long",
      text: LONG,
      heads,
      width,
      view: { quiet, emphasizeWords: ids, emphasizeArcs: ids },
    })),
  );
  const { faults, ways } = await inspectAll(page, cases);
  expect(faults).toEqual([]);
  expect(ways.folded).toBe(0);
});

test("on a phone the toolbar takes two rows at most", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await openWithWidget(page, `<arc-scope controls="all">${LETTER}\n${BIRDS}</arc-scope>`);
  await expect(page.getByRole("button", { name: "Lifting" })).toBeAttached();
  const middles = (all) => all.map((button) => Math.round((button.offsetTop + button.offsetHeight / 2) / 8));
  expect(new Set(await page.locator('[part="toolbar"] button').evaluateAll(middles)).size).toBe(2);
});

test("in the page an author emphasizes by clicking, writes a caption, and takes the figure away", async ({ page }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, fragmentOf({ text: LETTER }));
  const stage = page.locator(".stage arc-scope");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("button", { name: "Emphasize and caption…" }).click();
  const bar = page.getByRole("region", { name: "Your own figure" });
  await expect(bar.getByLabel("Levels")).toBeChecked({ indeterminate: true });
  for (const isShown of [true, false]) {
    await bar.getByLabel("Levels").setChecked(isShown);
    await expect(stage.locator("svg text", { hasText: /^level$/ })).toHaveCount(Number(isShown));
  }
  await bar.getByLabel("Quiet").check();
  for (const target of ['[data-word="2"]', '[data-word="4"]', '[data-label="7"]', '[data-word="4"]'])
    await stage.locator(target).click();
  await expect(bar.getByLabel("Words")).toHaveValue("2");
  await expect(stage.locator("[data-emphasis]")).toHaveCount(2);
  await bar.getByLabel("Caption").pressSequentially("It is <mine>");
  await expect(stage.locator(".caption")).toHaveText("It is <mine>");
  await bar.getByLabel("Span").fill("2-9");
  await expect(bar.getByRole("status")).toHaveText("The words are numbered from 1 to 7.");
  await bar.getByLabel("Span").fill("2-6");
  await expect(stage.locator("[data-word]")).toHaveCount(5);
  await expectAccessible(page);

  const { text: svg } = await download(page, "Export", "SVG");
  expect(svg.match(/data-emphasis|It is &lt;mine&gt;/g)).toHaveLength(3);
  await bar.getByRole("button", { name: "Copy figure" }).click();
  const types = () => page.evaluate(async () => (await navigator.clipboard.read())[0]?.types);
  await expect.poll(types).toEqual(["image/png"]);
  await bar.getByRole("button", { name: "Copy embed code" }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('quiet="true" emphasize-words="2" emphasize-arcs="7" caption="It is &lt;mine&gt;" span="2-6"');

  await bar.getByRole("button", { name: "Done" }).click();
  await bar.getByRole("button", { name: "Clear" }).click();
  await expect(stage.locator("[data-word]")).toHaveCount(7);
  await expect(bar).toBeHidden();
});
