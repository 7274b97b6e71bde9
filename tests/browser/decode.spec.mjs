import { gzipSync } from "node:zlib";
import { expect, expectAccessible, open, setText, shareLink, test } from "../support/browser.mjs";
import { matrixOf } from "../support/decode.mjs";
import { random, randomTree, toConllu } from "../support/trees.mjs";

const VIEWS = ["Nearest trees", "Score matrix", "Derivation", "Treebank"];
const view = (page, name) =>
  page.getByRole("group", { name: "View", exact: true }).getByRole("button", { name }).click();
const card = (page, name) => page.getByRole("region", { name });
const scores = (page) => page.locator(".decode-score");
const matrixText = (page) => page.getByRole("textbox", { name: "Matrix as text" });
const cell = (page, head, word) => page.locator(`td[data-head="${head}"][data-word="${word}"]`);
const savedText = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("arcscope:work"))?.text);
const settled = (page) => expect(page.locator(".job-status")).toHaveCount(0);

async function openWith(page, work) {
  await page.addInitScript(
    (saved) => localStorage.setItem("arcscope:work", JSON.stringify({ version: 1, ...saved })),
    work,
  );
  await open(page, "#decode");
}

test("loads on demand, and shows the nearest trees of the main view's sentence", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  // A worker ends after a slow task, so count those that start.
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await open(page);
  await setText(page, "2 0 1 1 3");
  expect(workers).toEqual([]);
  expect(requests.filter((url) => /decode|corpus/.test(url))).toEqual([]);
  await page.getByRole("link", { name: "Nearest projective and 1-Endpoint-Crossing trees" }).click();
  const crossing = card(page, "The nearest 1-Endpoint-Crossing tree");
  await expect(crossing).toContainText("Keeps 4 of 5 arcs.");
  await expect(crossing.locator("[data-arc]")).toHaveCount(5);
  await expect(crossing.locator("[data-rival]")).toHaveCount(1);
  await expect(card(page, "The nearest projective tree")).toContainText("Keeps 3 of 5 arcs.");
  expect(workers.length).toBeGreaterThan(0);
});

test("the root can be kept at the cost of arcs", async ({ page }) => {
  await open(page, "#decode");
  const projective = card(page, "The nearest projective tree");
  await expect(projective).toContainText("Keeps 5 of 8 arcs. “fert” moves from the root");
  await page.getByRole("checkbox", { name: "Keep the root word" }).check();
  await expect(projective).toContainText("Keeps 4 of 8 arcs.");
  await expect(projective).not.toContainText("the root");
});

test("adopting changes only the heads of that sentence, and can be undone", async ({ page }) => {
  // The new root descends from the old one, so the edits make a cycle unless they go from the top down.
  const [before, after] = [
    [8, 8, 0, 3, 7, 3, 6, 5],
    [8, 8, 8, 3, 6, 3, 6, 0],
  ];
  const text = (heads) => `${toConllu([2, 0, 1])}\n# note = kept\n${toConllu(heads)}\n${toConllu([0, 1])}`;
  await openWith(page, { text: text(before), sentence: 1 });
  const projective = card(page, "The nearest projective tree");
  await projective.getByRole("button", { name: "Adopt" }).click();
  await expect(projective).toContainText("in this class already");
  await expect.poll(() => savedText(page)).toBe(text(after));
  await page.locator("#notices").getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => savedText(page)).toBe(text(before));
});

test("adopting without punctuation leaves the punctuation's heads alone", async ({ page }) => {
  const text = (heads) => toConllu(heads, (id) => ["«", "a", ",", "b", "a", "."][id - 1]);
  await openWith(page, { text: text([5, 4, 2, 0, 3, 2]), punctuation: false });
  await card(page, "The nearest projective tree").getByRole("button", { name: "Adopt" }).click();
  await expect.poll(() => savedText(page)).toBe(text([5, 4, 2, 0, 4, 2]));
});

test("adopting into a head vector leaves a text that can still be read", async ({ page }) => {
  await openWith(page, { text: "0 1\n2 0 1 1 3\n2 0 1\n", format: "heads", sentence: 1 });
  const projective = card(page, "The nearest projective tree");
  await projective.getByRole("button", { name: "Adopt" }).click();
  await expect(projective).toContainText("in this class already");
  await expect(projective.locator("[data-arc]")).toHaveCount(5);
  await expect.poll(() => savedText(page)).toMatch(/^0 1\n\n1\t.*\n\n2 0 1\n$/s);
});

test("a broken or a long sentence is explained", async ({ page }) => {
  const long = [2, 0, 1, 1, 3, ...Array.from({ length: 120 }, (_, index) => index + 5)];
  await openWith(page, { text: `${toConllu([2, 1])}\n${toConllu(long)}` });
  await expect(page.getByText("There is no tree to start from")).toBeVisible();
  await page.locator("#section-decode").getByRole("button", { name: "Next sentence" }).click();
  await expect(card(page, "The nearest 1-Endpoint-Crossing tree").getByRole("alert")).toContainText(
    "125 words exceed the limit of 120",
  );
  await expect(card(page, "The nearest projective tree")).toContainText("Keeps 123 of 125 arcs.");
});

test("the heat map is edited by keyboard, and survives a reload and a link", async ({ page, context }) => {
  await open(page, "#decode");
  await view(page, "Score matrix");
  await expect(scores(page)).toHaveText(["54", "60", "62"]);
  await cell(page, 0, 2).click();
  for (const key of ["ArrowLeft", "1", "9", ".", "5", "Enter"]) await page.keyboard.press(key);
  await expect(scores(page)).toHaveText(["64.5", "70.5", "72.5"]);
  await expect(page.getByRole("textbox", { name: "Score of Jan → dat" })).toBeFocused();

  await page.keyboard.type("many");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("alert")).toContainText("“many” is not a score");
  await expect(page.getByRole("textbox", { name: "Score of Jan → dat" })).toHaveValue("many");
  await page.keyboard.type("-inf");
  await matrixText(page).click();
  await expect(matrixText(page)).toHaveValue(/\nJan +_ +_ _ 2/);
  await expect(page.getByRole("alert")).toHaveCount(0);

  const other = await context.newPage();
  await other.goto(await shareLink(page));
  await expect(scores(other)).toHaveText(["64.5", "70.5", "72.5"]);
  await page.reload();
  await expect(scores(page)).toHaveText(["64.5", "70.5", "72.5"]);
});

test("Escape gives up a cell's edit, and its error", async ({ page }) => {
  await open(page, "#decode");
  await view(page, "Score matrix");
  const before = await matrixText(page).inputValue();
  await cell(page, 0, 2).click();
  const field = cell(page, 0, 2).getByRole("textbox");
  const score = await field.inputValue();
  await page.keyboard.type("many\n");
  await expect(page.getByRole("alert")).toHaveText(/forbid the arc\.$/);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.keyboard.type("99");
  await expect(field).toHaveValue("99");
  await page.keyboard.press("Escape");
  await expect(field).toHaveValue(score);
  await page.keyboard.press("ArrowDown");
  await expect(field).toHaveCount(0);
  await expect(matrixText(page)).toHaveValue(before);
});

test("a matrix may have decimal commas, which is said, or come from pandas", async ({ page }) => {
  await open(page, "#decode");
  await view(page, "Score matrix");
  const said = page.getByText("Commas are read as decimal marks.");
  await matrixText(page).fill("0 1,5 0\n0 0 2,25\n0 1 0");
  await expect(scores(page)).toHaveText(["3.75", "3.75", "3.75"]);
  await expect(said).toBeVisible();
  await matrixText(page).fill("     0    1    2\n0  0.0  1.5 -inf\n1  0.0  0.0 -2.0\n2  0.0  3.0  0.0");
  await expect(scores(page)).toHaveText(["−0.5", "−0.5", "−0.5"]);
  await expect(said).toHaveCount(0);
});

test("a pasted matrix is decoded, and a bad one is explained and kept", async ({ page }) => {
  await open(page, "#decode");
  await view(page, "Score matrix");
  await matrixText(page).fill("root 0 5 5\n<img/src=x> 0 0 1\nb 0 2 0");
  await expect(scores(page)).toHaveText(["7", "7", "7"]);
  await expect(card(page, "Any tree").locator('[data-word="1"]')).toHaveText("<img/src=x>");
  await page.getByRole("checkbox", { name: "Single root" }).uncheck();
  await expect(scores(page)).toHaveText(["10", "10", "10"]);
  for (const [text, message] of [
    ["0 1\n0", /Line 2: the matrix is ragged/],
    ["0 NaN\n0 0", /Line 1: “NaN” in column 1/],
    ["0 -inf\n0 0", /admit no tree/],
    [JSON.stringify(matrixOf(121, () => 0)), /limit of 120 words/],
  ]) {
    await matrixText(page).fill(text);
    await expect(page.getByRole("alert").first()).toHaveText(message);
    await expect(matrixText(page)).toHaveValue(text);
  }
  await page.getByRole("button", { name: "From the sentence" }).click();
  await expect(scores(page)).toHaveText(["5", "8", "8"]);
  await page.locator("#notices").getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("alert")).toHaveText(/limit of 120 words/);
});

test("a derivation is explored by its parts, its list and a clicker", async ({ page }) => {
  await openWith(page, { text: "2 0 1" });
  await view(page, "Derivation");
  const [caption, rule] = [
    page.locator("#section-decode .caption"),
    page.getByRole("group", { name: "How it splits" }),
  ];
  await expect(rule).toHaveText(/Int\[0, 3↓\]\s*=\s*\S*root\S* → \S*2\S*\s*\+\s*LR\[0, 2, 3↓\]\s*\+\s*Int\[2, 3\]/);
  await rule.getByRole("button", { name: "LR[0, 2, 3↓]" }).click();
  await expect(caption).toContainText("Only arcs of the root or “2” may cross those of “3”.");
  await expect(page.locator("#section-decode .legend")).toContainText("exterior point");
  await rule.getByRole("button", { name: "Up to Int[0, 3↓]" }).click();
  await expect(caption).toContainText(/^Int\[0, 3↓\]/);
  await page.getByRole("listbox", { name: "Sub-problem" }).selectOption({ index: 1 });
  await expect(caption).toContainText(/^LR\[0, 2, 3↓\]/);
  await page.getByRole("button", { name: "Present" }).click();
  await page.keyboard.press("PageUp");
  await expect(caption).toContainText(/^Int\[0, 3↓\]/);
  await page.getByRole("button", { name: "The score matrix" }).click();
  await expect(caption).toContainText(/^Int\[0, 7↓\]/);
});

test("a treebank's recoverable arcs are counted, with progress and cancel", async ({ page }) => {
  await openWith(page, { text: "2 0 1\n2 0 1 1 3\n0 1\n2 1" });
  await view(page, "Treebank");
  const row = (name) => page.getByRole("row", { name });
  await expect(row("Projective")).toHaveText(/70%\s+7 of 10\s+33.33%\s+1 of 3/);
  await expect(row("1-Endpoint-Crossing")).toHaveText(/90%\s+9 of 10\s+66.66%\s+2 of 3/);
  await expect(page.getByText("Left out as broken: 1 sentence")).toContainText(/line 4/i);

  const choose = async (name, text) => {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Choose treebank files" }).click();
    await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  };
  const next = random(1);
  await choose("slow.txt", Array.from({ length: 2000 }, () => randomTree(30, next).join(" ")).join("\n"));
  await expect(page.getByRole("progressbar")).toBeVisible();
  const workers = page.workers().length;
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect.poll(() => page.workers().length).toBeLessThan(workers);
  await choose("quick.sd.gz", gzipSync("dep(b-2, a-1)\ndep(a-1, c-3)"));
  await expect(row("Projective")).toContainText("2 of 3");
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`every view is accessible: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page, "#decode");
    for (const name of VIEWS) {
      await view(page, name);
      await settled(page);
      await expectAccessible(page);
    }
  });
}

test("works in the offline page", async ({ page }) => {
  await page.goto(`${new URL("../../www/dist/arcscope-offline.html", import.meta.url)}#decode`);
  await expect(card(page, "The nearest projective tree")).toContainText("Keeps 5 of 8 arcs.");
  await view(page, "Derivation");
  await expect(page.locator("#section-decode .caption")).toContainText(/^Int\[0, 8↓\]/);
});

test("the lesson's figure reaches the exterior point that its text promises", async ({ page }) => {
  await open(page, "#lessons");
  await page.getByRole("button", { name: "Finding the best tree" }).click();
  await page.getByRole("listbox", { name: "Sub-problem" }).selectOption({ index: 2 });
  await expect(page.locator(".lesson .caption")).toContainText("may cross those of “aastriiche”");
});
