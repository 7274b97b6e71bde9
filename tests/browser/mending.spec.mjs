// "Mend all", for an open file and for a pasted text. The trees are model-labelled.
import {
  chooseFiles,
  download,
  expect,
  expectAccessible,
  file,
  open,
  savedText,
  setText,
  test,
} from "../support/browser.mjs";
import { toConllu } from "../support/trees.mjs";

/** The comma is misattached on word 4, and sound on word 3. */
function treebank(...commaHeads) {
  const sentence = (head, index) =>
    `# sent_id = s${index}\n${toConllu(
      [3, head, 0, 3],
      (id) => ["Ναί", ",", `go${index}`, "now"][id - 1],
      (id) => (id === 2 ? "punct" : "dep"),
    )}\n`;
  return commaHeads.flat().map(sentence).join("");
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const goTo = (page, name) => page.getByRole("link", { name, exact: true }).click();
const count = (page) => page.locator('[data-cell="sentencesWithMisattachedPunctuation"]');
const dialog = (page) => page.getByRole("dialog");

test("a pasted text is mended in the main view, without the change that is turned down", async ({ page }) => {
  await open(page);
  await setText(page, treebank(4, 3, 4, 4));
  await expect(page.locator(".stage")).toContainText("3 misattached marks");
  await press(page, "Mend all");
  await expect(dialog(page).locator(".caption")).toContainText("It moves from “now” to “go0”");
  await expect(dialog(page).locator(".legend")).toContainText(/old arc.*new arc/s);
  await dialog(page).getByLabel("Make change 2").uncheck();
  await expect(dialog(page).locator(".caption")).toContainText("to “go2”");
  await expectAccessible(page);
  await press(page, "Mend 2 marks");
  await expect.poll(() => savedText(page)).toBe(treebank(3, 3, 4, 3));
  await expect(page.locator(".stage")).toContainText("1 misattached mark");
  await press(page.locator("#notices"), "Undo");
  await expect.poll(() => savedText(page)).toBe(treebank(4, 3, 4, 4));
});

test("a pasted text is mended under Treebank", async ({ page }) => {
  await open(page);
  await setText(page, treebank(4, 4));
  await goTo(page, "Treebank");
  await expect(count(page)).toHaveText("2");
  await press(page, "Mend all");
  await press(page, "Mend 2 marks");
  await expect(count(page)).toHaveText("0");
  await expect.poll(() => savedText(page)).toBe(treebank(3, 3));
});

test("a file's mends reach its counts and the main view, outlast a reload, and can be undone", async ({ page }) => {
  const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  await open(page);
  await chooseFiles(page, [file("mine.conllu", windows(treebank(4, 3, 4)))]);
  await expect(page.locator(".stage")).toContainText("2 misattached marks");
  await expect.poll(() => savedText(page)).toBe(`\uFEFF${treebank(4, 3, 4)}`);
  await goTo(page, "Treebank");
  await press(page, "Mend all");
  await press(page, "Mend 2 marks");
  await expect(count(page)).toHaveText("0");
  await expect.poll(() => savedText(page)).toBe(`\uFEFF${treebank(3, 3, 3)}`);
  await page.reload();
  await expect(count(page)).toHaveText("0");
  const saved = await download(page, "Download the edited file");
  expect(saved).toEqual({ name: "mine.conllu", text: windows(treebank(3, 3, 3)) });
  await press(page, "Undo mending");
  await expect(count(page)).toHaveText("2");
  await expect.poll(() => savedText(page)).toBe(`\uFEFF${treebank(4, 3, 4)}`);
  await expect(page.locator("#notices")).not.toContainText("no longer");
});

test("tens of thousands of changes are listed a few at a time, and a sentence on show follows", async ({ page }) => {
  test.slow();
  const heads = Array(40_000).fill(4);
  await open(page, "#treebank");
  await chooseFiles(page, [file("large.conllu", treebank(heads))]);
  await expect(count(page)).toHaveText(["40,000"], { timeout: 30_000 });
  await press(page, "Open in the main view");
  await expect(page.locator(".stage")).toContainText("1 misattached mark");
  await goTo(page, "Treebank");
  await press(page, "Mend all");
  await dialog(page).getByLabel("Change", { exact: true }).fill("39999");
  await page.keyboard.press("Enter");
  await dialog(page).getByLabel("Make change 39999").uncheck();
  await expect(dialog(page).getByRole("checkbox")).toHaveCount(4);
  await press(page, "Mend 39,999 marks");
  await expect(count(page)).toHaveText("1", { timeout: 30_000 });
  await expect.poll(() => savedText(page)).toContain(treebank(3).trim());
  const { text } = await download(page, "Download the edited file");
  expect(text === treebank(heads.fill(3).with(39_998, 4))).toBe(true);
});
