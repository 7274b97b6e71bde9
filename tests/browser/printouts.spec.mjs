import {
  expect,
  expectAccessible,
  open,
  openWithWidget,
  paste,
  savedText,
  setText,
  test,
} from "../support/browser.mjs";
import { BIRDS, LETTER } from "../support/samples.mjs";

const words = (page) => page.locator(".stage [data-word]");
const problems = (page) => page.locator(".source .problems");
const caption = (page) => page.locator(".stage .caption");

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`a guess is said, and can be overruled: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page);
    await setText(page, "Vögel birds 1\nsingen sing 1\nlaut loudly 1");
    await expect(problems(page)).toContainText("numbered from 0, as spaCy does");
    await expect(words(page)).toHaveText(["Vögel", "singen", "laut"]);

    await page.getByRole("button", { name: "Columns", exact: true }).click();
    await expectAccessible(page);
    await page.getByLabel("Column 2").selectOption("word");
    await expect(words(page)).toHaveText(["birds", "sing", "loudly"]);
    await page.getByLabel("Numbering").selectOption("From 1, root its own head");
    await expect(problems(page)).toHaveCount(0);
    await expect
      .poll(() => savedText(page))
      .toContain("# arcscope.numbering = 1-self\n# arcscope.columns = _ FORM HEAD\n");

    await page.getByRole("button", { name: "Detect both again" }).click();
    await expect(words(page)).toHaveText(["Vögel", "singen", "laut"]);
  });
}

test("a partial tree and a plain sentence are no errors", async ({ page }) => {
  await open(page);
  await setText(page, "A letter came today from Kim\nnmod(letter, Kim)\nobl(came, today)\ncase(today, A)");
  await expect(words(page)).toHaveCount(6);
  await expect(page.locator(".stage path[data-arc]")).toHaveCount(3);
  await expect(caption(page)).toHaveText(
    "“letter”, “came” and “from” have no head yet. Drag the main word upwards to make it the root.",
  );
  await expect(page.locator(".stage .legend")).toHaveText(/^\s*crossing\s*no head yet\s*$/);
  await expect(page.locator(".source .problems, .cm-lint-marker, .stage .red")).toHaveCount(0);
  await setText(page, "Birds sing.");
  await expect(caption(page)).toContainText("No arcs yet");
  await expect(problems(page)).toHaveCount(0);
});

test("an edit turns JSON into CoNLL-U, says so, and can be undone", async ({ page }) => {
  const json = '[{"text": "Birds", "head": 2}, {"text": "sing", "head": 0}]';
  await open(page);
  await setText(page, json);
  await page.getByRole("button", { name: "Edit", exact: true }).click();
  await words(page).first().click();
  await page.getByRole("combobox", { name: "Head" }).selectOption("root");
  await expect(page.locator("#notices")).toContainText("became CoNLL-U");
  await expect.poll(() => savedText(page)).toContain("1\tBirds\t_\t_\t_\t_\t0\troot");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => savedText(page)).toBe(json);
});

test("the Treebank section shows a treebank that was pasted", async ({ page }) => {
  const tally = page.locator('[data-cell="sentences"]');
  await open(page);
  await paste(page.locator("body"), `${LETTER}\n${BIRDS}`);
  await page.getByRole("link", { name: "Treebank", exact: true }).click();
  await expect(tally).toHaveText(["2"]);
  await page.getByRole("button", { name: "Show the example" }).click();
  await page.goBack();
  await paste(page.locator("body"), `${LETTER}\n${BIRDS}\n${BIRDS}`);
  await page.getByRole("link", { name: "Treebank", exact: true }).click();
  await expect(tally).toHaveText(["3"]);
});

test("the widget fetches the full reader for a printout", async ({ page }) => {
  const fetched = page.waitForRequest(/arcscope-core\.wasm/);
  await openWithWidget(page, "<arc-scope>0 Birds 1 nsubj\n1 sing 1 ROOT</arc-scope>");
  await fetched;
  await expect(page.locator("[data-word]")).toHaveText(["Birds", "sing"]);
  await expect(page.locator("path[data-arc]")).toHaveCount(2);
});
