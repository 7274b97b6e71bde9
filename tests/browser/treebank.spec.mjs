import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { download, expect, expectAccessible, open, test } from "../support/browser.mjs";
import { toConllu } from "../support/trees.mjs";

const sample = (name) => readFileSync(new URL(`../../crate/tests/samples/${name}.txt`, import.meta.url), "utf8");
const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const named = (id, heads, form) =>
  `# sent_id = ${id}\n${toConllu(heads, form, (word) => (word === 3 ? "amod" : "dep"))}\n`;
const SMALL =
  named("flat", [2, 0, 2]) +
  named("=crossed", [2, 0, 1], (id) => `<b>${id}`) +
  named("tangled", [0, 1, 1, 2, 3, 2]) +
  named("loop", [2, 1]);

const button = (page, name) => page.getByRole("button", { name });
const rows = (page) => page.getByRole("listbox").getByRole("option");
const tally = (page) => page.locator(".sentences [role=status]");

async function choose(page, ...files) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open…").click();
  await (await chooser).setFiles(files);
}

async function openWith(page, ...files) {
  await open(page, "#treebank");
  await choose(page, ...files);
}

const downloaded = async (page, panel, ...labels) => (await download(page.locator(panel), ...labels)).text;
const unfold = (page, title) => page.locator("summary", { hasText: title }).click();
const search = (page, text) => page.getByLabel("Word, citation or id").fill(text);
const listSentences = (page) => page.getByRole("button", { name: "Sentences", exact: true }).click();

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`it opens on a drawn example, and is accessible: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page, "#treebank");
    await expect(page.locator(".preview path[data-arc]")).toHaveCount(8);
    await expect(button(page, "Broken: 0 in Latin prose")).toBeVisible();
    await unfold(page, "Gap degree");
    await unfold(page, "ω along");
    await button(page, "Keep to compare").click();
    await expect(page.getByRole("table", { name: "Passages" })).toContainText("1–16");
    await expectAccessible(page);
  });
}

test("each number opens its sentences, and the switches apply", async ({ page }) => {
  await openWith(page, file("small.conllu.gz", gzipSync(SMALL)), file("other.xml", sample("perseus")));
  await expect(button(page, "Projective: 33.3%, 1 in small.conllu.gz")).toBeVisible();
  await expect(page.getByLabel("Format of other.xml")).toHaveCount(0);
  await button(page, "Perseus XML: choose how to read other.xml").click();
  await expect(page.getByLabel("Format of other.xml")).toBeFocused();
  await expect(page.getByLabel("Format of other.xml").locator(":checked")).toHaveText("Detected: Perseus XML");

  await button(page, "2 not Projective in small").click();
  await expect(rows(page)).toHaveText([/tangled/, /<b>1 <b>2 <b>3/]);
  await button(page, "Broken: 1 not counted in small").click();
  await expect(rows(page)).toHaveText([/loop.*Line 20: words 1 and 2 head each other/s]);
  await unfold(page, "Gap degree");
  await button(page, /^Gap degree, 2:/).click();
  await expect(rows(page)).toHaveText([/tangled/]);
  await page.getByLabel("Relation", { exact: true }).selectOption("amod");
  await expect(rows(page)).toHaveText([/=crossed/]);
  await button(page, "amod ✕").click();
  await search(page, "W6");
  await listSentences(page);
  await expect(rows(page)).toHaveText([/tangled/]);

  await button(page, /^Pages, 1: 1,/).click();
  await page.locator("#section-treebank").getByLabel("Count the root arc").uncheck();
  await expect(rows(page)).toHaveText([/flat/, /=crossed/]);
  await button(page, "1 not Projective in other.xml").click();
  await expect(page.locator(".preview [data-word]")).toHaveCount(7);
  await page.locator("#section-treebank").getByLabel("Keep punctuation").uncheck();
  await expect(rows(page)).toHaveText([/today exactly/]);
  await button(page, "Open in the main view").click();
  await expect(page.locator(".source .cm-content")).toContainText("Zoë");
});

test("each group lists its arcs, and one that is left out is gone from every file's rate", async ({ page }) => {
  await open(page, "#treebank");
  await expect(tally(page)).toHaveText("20 arcs");
  for (const grouping of ["Pattern", "Relation", "What intervenes", "Havelka’s type", "Construction"]) {
    await page.getByRole("button", { name: grouping, exact: true }).click();
    await expect(page.locator(".crossing")).toHaveAttribute("aria-busy", "false");
    const lines = (await downloaded(page, ".crossing", "Table", "Table as CSV")).trim().split("\r\n").slice(1);
    const counts = lines.map((line) => line.split(",").at(-3));
    expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(20);
    await expect(page.locator(".group b")).toHaveText(counts.slice(0, 9));
    await page.locator(".group .bar").first().click();
    await expect(tally(page)).toHaveText(new RegExp(`^${counts[0]} arcs?$`));
    await page.locator(".group .bar").first().click();
    await expect(tally(page)).toHaveText("20 arcs");
  }
  await button(page, "Leave out split noun phrase").click();
  await expect(page.locator(".rate .count")).toHaveText(["2 of 90", "1 of 77"]);
  await page.reload();
  await expect(tally(page)).toHaveText("2 arcs");
  await button(page, "1 of 77 arcs in Latin prose").click();
  await expect(tally(page)).toHaveText("1 arc");
  await button(page, "Put back split noun phrase").click();
  await expect(tally(page)).toHaveText("3 arcs");
});

test("files are compared on a relation, and the plot and the arcs can be taken away", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWith(page, file("a<b>.conllu", SMALL), file("play.xml", sample("perseus")));
  await page.getByLabel("Relation", { exact: true }).selectOption("amod");
  await expect(page.locator(".result")).toHaveText([/33\.3%\s+0–98\.7\s+1 of 3/, "no such arcs"]);
  const svg = await downloaded(page, ".rates", "Plot", "Plot as SVG");
  expect(svg).toContain("a&lt;b&gt;.conllu");
  expect(svg).toContain("33.3% (0–98.7), 1 of 3");
  await expect(rows(page).locator("b")).toHaveText(["<b>1", "<b>3"]);
  await expect(rows(page).locator("mark")).toHaveText(["<b>2"]);
  expect(await downloaded(page, ".sentences", "Export", "Arcs as CSV")).toMatch(
    /^\uFEFFfile,sentence,sentenceId,.*\r\na<b>.conllu,1,'=crossed,,3,1,amod,right,2,upper,1,splitNounPhrase,.*\r\n$/,
  );
  async function copied(label) {
    await page.locator(".sentences").getByRole("button", { name: "Export" }).click();
    await button(page, label).click();
  }
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await copied("Copy examples as HTML");
  await expect.poll(clipboard).toContain("<b>&lt;b&gt;1</b> <u>&lt;b&gt;2</u> <b>&lt;b&gt;3</b></span> (=crossed)");
  await page.locator(".name", { hasText: "play.xml" }).click();
  await search(page, "5");
  await expect(rows(page)).toHaveText([/4-5\s*What/]);
  await copied("Copy examples as LaTeX");
  await expect.poll(clipboard).toMatch(/\\textbf{What} \\underline{did} .* \\textbf{exactly} \(play 4-(\{\})?5\)/);
});

test("eight files stand side by side on a laptop", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openWith(
    page,
    ...Array.from({ length: 8 }, (_, index) => file(`treebank-${index}.conllu`, SMALL.repeat(index + 1))),
  );
  await expect(page.locator(".rate")).toHaveCount(8);
  await expect(page.locator(".rate").last()).toBeInViewport({ ratio: 1 });
  expect(await page.locator(".scrolls").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await button(page, "not Projective in treebank-7").click();
  await expect(tally(page)).toHaveText("16 of 32");
  await expect(rows(page).first()).toBeInViewport();
});

test("ω of a passage is its violations over its arcs, and a reload keeps the question", async ({ page }) => {
  await open(page, "#treebank");
  await unfold(page, "ω along");
  await button(page, /^Sentences 2: ω/).click();
  await button(page, /^Sentences 4: ω/).click({ modifiers: ["Shift"] });
  await expect(page.locator(".range output")).toHaveText("ω = 0.800 12 violations in 15 arcs");
  await button(page, "Keep to compare").click();
  await page.reload();
  await expect(tally(page)).toHaveText("3 of 16");
  await expect(button(page, "ω of sentences 2–4: 0.800")).toBeVisible();
});

test("the table and the listed sentences can be downloaded", async ({ page }) => {
  await openWith(page, file("small.conllu", SMALL));
  await expect(tally(page)).toHaveText("4 arcs");
  await listSentences(page);
  await expect(tally(page)).toHaveText("4 of 4");
  expect(await downloaded(page, ".panel.table", "Table", "Table as CSV")).toContain(
    "small.conllu,conllu,UTF-8,3,12,1,1,33.3333,",
  );
  expect(JSON.parse(await downloaded(page, ".panel.table", "Table", "Table as JSON"))[0].refusedSentenceIds).toEqual([
    "loop",
  ]);
  expect(await downloaded(page, ".sentences", "Export", "Measures as CSV")).toContain(
    "\r\n2,'=crossed,,6,3,false,true,",
  );
  expect(JSON.parse(await downloaded(page, ".sentences", "Export", "Measures as JSON")).at(-1)).toMatchObject({
    id: "loop",
    pages: null,
    problem: expect.stringContaining("cycle"),
  });
  await search(page, "flat");
  await expect(tally(page)).toHaveText("1 of 4");
  expect(await downloaded(page, ".sentences", "Export", "Sentences as CoNLL-U")).toBe(
    named("flat", [2, 0, 2]).replace("\n", "\n# text = w1 w2 w3\n"),
  );
});

test("a file too large for the editor comes here, and 100,000 sentences make a short list", async ({ page }) => {
  await open(page);
  await choose(
    page,
    file(
      "large.gz",
      gzipSync(Array.from({ length: 100_000 }, (_, index) => named(`s${index + 1}`, [2, 0, 1])).join("")),
    ),
  );
  await expect(tally(page)).toHaveText("100,000 arcs", { timeout: 60_000 });
  await page.getByRole("listbox").press("End");
  await expect(page.getByRole("listbox").getByRole("option", { selected: true })).toContainText("s100000");
  await expect(page.getByRole("listbox").getByRole("option", { selected: true })).toBeInViewport();
  expect(await rows(page).count()).toBeLessThan(60);
});

test("reading can be cancelled", async ({ page }) => {
  await open(page, "#treebank");
  await expect(tally(page)).toHaveText("20 arcs");
  // Each of these takes long to measure.
  const tangle = Array.from({ length: 2000 }, (_, index) => (index === 0 ? 0 : index < 1000 ? 1 : index - 998)).join(
    " ",
  );
  await choose(page, file("slow.txt", `${tangle}\n`.repeat(2000)));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel slow.txt").click();
  await expect(tally(page)).toHaveText("20 arcs");
  await expect.poll(() => page.workers().length).toBe(2);
});

test("the encoding and the format can be overruled, and an unreadable file says why", async ({ page }) => {
  const czech = file("czech.txt", [0x31, 0x20, 0xe8, 0x20, 0x30]);
  await openWith(page, czech, file("book.xlsx", "PK\x03\x04"), file("cut.gz", gzipSync(SMALL).subarray(0, 40)));
  await expect(page.getByRole("alert")).toHaveText([/cut short/]);
  await expect(page.locator("#notices")).toContainText("book.xlsx: the archive is damaged");
  await expect(rows(page)).toHaveText([/è/]);
  await page.getByLabel("Encoding of czech.txt").selectOption("iso-8859-2");
  await expect(rows(page)).toHaveText([/č/]);
  await page.getByLabel("Format of czech.txt").selectOption("perseus");
  await expect(rows(page)).toHaveText([/no <sentence> element/]);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Sentence" }).click();
  await choose(page, czech);
  await page.locator(".source").getByLabel("Encoding").selectOption("iso-8859-2");
  await expect(page.locator(".source .cm-content")).toHaveText("1 č 0");
});

test("the offline page counts the main view's text", async ({ page }) => {
  await page.goto(`${new URL("../../www/dist/arcscope-offline.html", import.meta.url)}#treebank`);
  await button(page, "Use the main view’s text").click();
  await expect(button(page, "Sentences: 1 in Text of the main view")).toBeVisible();
  await expect(rows(page).first()).toBeVisible();
});

test("the widget loads the full engine only for a rarer format, and shows no error meanwhile", async ({
  page,
  site,
}) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.route("**/embed.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: '<script type="module" src="arcscope-widget.js"></script><arc-scope>2 0 1</arc-scope>',
    }),
  );
  await page.route("**/wide.txt", (route) => route.fulfill({ body: Buffer.from(`\uFEFF${sample("csv")}`, "utf16le") }));
  for (const change of [{ text: sample("stanford") }, { text: sample("malt"), format: "malt" }, { src: "wide.txt" }]) {
    requested.length = 0;
    await page.goto(`${site}embed.html`);
    await expect(page.locator("path[data-arc]")).toHaveCount(3);
    expect(requested.filter((url) => url.includes("core"))).toEqual([]);
    await page.locator("arc-scope").evaluate((scope, properties) => {
      const watch = () => (window.hasFlashed ||= !!scope.shadowRoot.querySelector(".problem"));
      new MutationObserver(watch).observe(scope.shadowRoot, { childList: true, subtree: true });
      Object.assign(scope, properties);
    }, change);
    await expect(page.locator("path[data-arc]")).toHaveCount(7);
    expect(await page.evaluate(() => window.hasFlashed)).toBe(false);
  }
});
