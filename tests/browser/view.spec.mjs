// Each field of the view survives each thing that carries a view.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { draw, init, toHtml } from "arcscope";
import { hyphenated, VIEW_FIELDS } from "../../www/dist/arcscope-commands.js";
import { download, expect, fragmentOf, open, openWithWidget, paste, shareLink, test } from "../support/browser.mjs";
import { BIRDS, LETTER, LONG } from "../support/samples.mjs";

await init();

/** For each field, a value that is not its default. */
const VIEW = {
  lens: "transitions",
  step: 2,
  selection: 3,
  shape: "upright",
  rows: ["lemma", "upos"],
  direction: "rtl",
  families: { 2: [2, 1, 7] },
  system: "swapLazy",
  scheme: "path",
  rootArc: false,
  punctuation: false,
  fold: false,
  opened: [5, 6],
  quiet: true,
  emphasizeWords: [2, 4],
  emphasizeArcs: [7],
  caption: "A late modifier",
  span: [2, 7],
  numbers: true,
  levels: false,
};
const written = Object.entries(VIEW_FIELDS).map(([name, { print }]) => [hyphenated(name), print(VIEW[name])]);
const PAIRS = written.map(([name, value]) => `${name}="${value}"`).join(" ");
const COMMENTED = `# arcscope = ${PAIRS}\n${LETTER}`;

const stage = (page) => page.locator(".stage arc-scope");
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const viewOf = (scope, names = Object.keys(VIEW)) =>
  scope.evaluate((element, all) => Object.fromEntries(all.map((name) => [name, element[name]])), names);

async function expectView(scope) {
  await expect(scope.locator("[data-word]").first()).toBeAttached();
  await expect.poll(() => viewOf(scope)).toEqual(VIEW);
}

test("the test's view differs from the default in every field", () => {
  expect(Object.keys(VIEW)).toEqual(Object.keys(VIEW_FIELDS));
  for (const [name, { standard, check }] of Object.entries(VIEW_FIELDS)) {
    expect(VIEW[name]).not.toEqual(standard);
    expect(check(VIEW[name])).toBe(true);
  }
});

for (const [carrier, body] of Object.entries({
  attributes: `<arc-scope ${PAIRS}>${LETTER}</arc-scope>`,
  "a code block's comment": `<pre class="conllu">${COMMENTED}</pre>
    <script type="module">import { upgradeCodeBlocks } from "./arcscope-widget.js"; upgradeCodeBlocks();</script>`,
  "toHtml's options": toHtml(LETTER, VIEW),
  "toHtml's comment": toHtml(COMMENTED),
})) {
  test(`the view survives ${carrier}`, async ({ page }) => {
    await openWithWidget(page, body);
    await expectView(page.locator("arc-scope"));
  });
}

test("the view survives a deck, a reload, a link and the embed code", async ({ page, browser }) => {
  await open(page);
  await paste(page.locator("body"), COMMENTED);
  await expectView(stage(page));
  await page.reload();
  await expectView(stage(page));

  // Without the comment, so that only the carrier has the view.
  await open(page, fragmentOf({ text: LETTER, ...VIEW }));
  await expect(page.locator(".source .cm-content")).not.toContainText("arcscope");
  await expectView(stage(page));
  const other = await browser.newPage();
  await other.goto(await shareLink(page));
  await expectView(stage(other));
  await other.close();

  await press(page, "Export");
  await press(page, "Copy embed code");
  await expect(page.locator("#notices")).toContainText("Embed code");
  const code = await page.evaluate(() => navigator.clipboard.readText());
  await openWithWidget(page, code.slice(code.indexOf("<arc-scope")));
  await expectView(page.locator("arc-scope"));
});

test("the view survives the command line, and Python knows its attributes", () => {
  const flags = written.map(
    ([name, value]) => ({ true: `--${name}`, false: `--no-${name}` })[value] ?? `--${name}=${value}`,
  );
  const run = (...args) =>
    execFileSync(process.execPath, ["bin/arcscope.js", "draw", "-", ...flags, ...args], {
      input: LETTER,
      encoding: "utf8",
    });
  expect(run("--to=html")).toContain(PAIRS);
  expect(run()).toBe(draw(LETTER, VIEW));
  const python = readFileSync("python/src/arcscope/_markup.py", "utf8");
  for (const [name] of written) expect(python).toContain(`"${name}"`);
});

test("a mistyped setting gets a warning, and a slide without a comment has the defaults", async ({ page }) => {
  await open(page);
  await paste(
    page.locator("body"),
    `# arcscope = lens=pages encoding=head\n${LETTER}\n${LETTER}\n# arcscope = lens=gap\n${BIRDS}`,
  );
  await expect(page.locator(".problems")).toContainText(/line 22: lens must be one of .*, not “gap”/);
  await expect.poll(() => viewOf(stage(page), ["lens", "scheme"])).toEqual({ lens: "pages", scheme: "head" });
  await press(page, "Next sentence");
  await expect.poll(() => viewOf(stage(page), ["lens", "scheme"])).toEqual({ lens: "types", scheme: "head+path" });

  await openWithWidget(page, toHtml(`# arcscope = lens=gap\n${LETTER}`));
  await expect(page.locator(".problem")).toContainText("not “gap”");
  await expect(page.locator("arc-scope .canvas path[data-arc]")).toHaveCount(7);
});

test("a lesson opens in the main view as it is shown", async ({ page }) => {
  await open(page, "#lessons/transitions");
  const scene = page.locator(".scene", { hasText: "A fourth move" });
  await scene.getByRole("button", { name: "Next step" }).click();
  await scene.getByRole("button", { name: "Open in the main view" }).click();
  await expect
    .poll(() => viewOf(stage(page), ["lens", "system", "step"]))
    .toEqual({ lens: "transitions", system: "swapLazy", step: 1 });
});

const idsIn = (svg) => [...svg.matchAll(/data-word="(\d+)"/g)].map(([, id]) => Number(id));
const idsShown = (page) =>
  stage(page)
    .locator('[data-key^="w"]:not([display]) [data-word]')
    .evaluateAll((words) => words.map(({ dataset }) => Number(dataset.word)).toSorted((a, b) => a - b));

test("an export has the folds of the screen, which an undo keeps too", async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 800 });
  await open(page, fragmentOf({ text: LONG }));
  await expect(page.getByRole("button", { name: "Unfold all" })).toBeVisible();
  const folded = await idsShown(page);
  expect(folded.length).toBeLessThan(34);
  expect(idsIn((await download(page, "Export", "SVG")).text)).toEqual(folded);

  await press(page, "Unfold all");
  await expect.poll(async () => (await idsShown(page)).length).toBe(34);
  expect(idsIn((await download(page, "Export", "SVG")).text)).toHaveLength(34);
  const { text: latex } = await download(page, "Export", "LaTeX for tikz-dependency");
  expect(latex).toContain("Swedish");
  expect(latex).not.toContain("folded");

  await page.locator(".source .cm-content").press("ControlOrMeta+Home");
  await page.keyboard.insertText("# a comment\n");
  await press(page, "Undo");
  await expect(page.locator(".source .cm-content")).not.toContainText("a comment");
  await expect(page.getByRole("button", { name: "Fold", exact: true })).toBeVisible();
});

test("a plain figure that scrolls is saved along one line, and TikZ says that it has no levels", async ({ page }) => {
  const longer = Array.from({ length: 60 }, (_, index) => `${index + 1}\tword\t${index}\tdep\n`).join("");
  await open(page, fragmentOf({ text: longer, lens: "plain" }));
  await expect(stage(page).locator("[data-word]")).toHaveCount(60);
  expect((await download(page, "Export", "LaTeX for tikz-dependency")).text).toContain("\\begin{deptext}");

  await open(page, fragmentOf({ text: LETTER, shape: "levels" }));
  await expect(stage(page).locator("[data-word]")).toHaveCount(7);
  expect((await download(page, "Export", "LaTeX for tikz-dependency")).text).toContain("no top-down shape");
  await expect(page.locator("#notices")).toContainText("no top-down shape");
});

test("a guessed tree says so in the widget", async ({ page }) => {
  const rows = "the det dog\ndog nsubj saw\nsaw ROOT saw\nthe det dog\ndog dobj saw";
  await openWithWidget(page, `<arc-scope>${rows}</arc-scope>`);
  await expect(page.locator(".caption")).toContainText("This tree is a guess");
});
