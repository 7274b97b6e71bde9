// A treebank belongs to the page: every section sees it, edits go back into it, and it outlasts a reload.
import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import {
  chooseFiles,
  download,
  expect,
  expectAccessible,
  file,
  open,
  setText,
  shareLink,
  test,
} from "../support/browser.mjs";
import { BIRDS, CYCLE, LETTER } from "../support/samples.mjs";
import { toConllu } from "../support/trees.mjs";

const named = (id, heads) => `# sent_id = ${id}\n${toConllu(heads, (word) => `${id}${word}`)}\n`;
const FIRST = named("flat", [2, 0, 2]) + named("bent", [2, 0, 1]) + named("loop", [2, 1]);
const SECOND = named("one", [0, 1]) + named("two", [3, 0, 2, 1]);

const button = (page, name) => page.getByRole("button", { name });
const goTo = (page, name) => page.getByRole("link", { name, exact: true }).click();
const editor = (page) => page.locator(".source .cm-content");
const tally = (page) => page.locator(".sentences [role=status]");
const columns = (page) => page.locator(".dots .name");

const listSentences = (page) => page.getByRole("button", { name: "Sentences", exact: true }).click();
const unfoldOmega = (page) => page.locator(".omega > summary").click();

async function openListed(page, id) {
  await expect(columns(page).first()).not.toContainText("Latin");
  await listSentences(page);
  await page.getByRole("option", { name: id }).click();
  await expect(page.locator(".preview")).toContainText(`${id}1`);
  await button(page, /in the main view$/).click();
  await expect(page.locator('.stage [data-word="1"]')).toHaveText(`${id}1`);
}

async function setHead(page, word, head) {
  const edit = page.getByRole("button", { name: "Edit", exact: true });
  if ((await edit.getAttribute("aria-pressed")) === "false") await edit.click();
  await page.locator(`.stage [data-word="${word}"]`).click();
  await page.locator(".stage arc-scope").getByLabel("Head").selectOption(String(head));
}

const stored = (page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await result(indexedDB.open("arcscope"));
    const files = await result(database.transaction("files").objectStore("files").getAll());
    database.close();
    return files.map(({ name, patches, passages }) => `${name} ${patches.length} ${passages.length}`).toSorted();
  });

test("a file opened on the Sentence tab is there after a visit to one of its sentences", async ({ page }) => {
  await open(page);
  await chooseFiles(page, [file("first.conllu", FIRST)]);
  await expect(editor(page)).toContainText("flat1");
  await goTo(page, "Treebank");
  await openListed(page, "bent");
  await expect(editor(page)).toContainText("flat1");
  await setHead(page, 3, 2);
  await goTo(page, "Treebank");
  await expect(button(page, "Projective: 100.0%, 2 in first.conllu")).toBeVisible();
  await goTo(page, "Parsers");
  await goTo(page, "Lifting");
  await expect(page.locator(".file-report h3")).toHaveText(/first.conllu\s+2 sentences, 0 arcs lifted/);
});

test("edits go back into the file, which keeps its line ends, and is asked about before it is closed", async ({
  page,
}) => {
  const saved = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  await open(page, "#treebank");
  await chooseFiles(page, [file("first.conllu", saved(FIRST))]);
  await openListed(page, "loop");
  await expect(editor(page)).not.toContainText("flat");
  await setHead(page, 2, 0);
  await page.goBack();
  await expect(button(page, "Broken: 0 in first.conllu")).toBeVisible();
  await openListed(page, "bent");
  await setHead(page, 3, 2);
  await expect(page.locator(".file-line")).toContainText(/Sentence 2 of\s+first.conllu\s+\(edited\)/);
  await expectAccessible(page);
  await expect.poll(() => stored(page)).toEqual(["first.conllu 2 0"]);
  await page.reload();
  await expect(page.locator(".file-line")).toContainText("(edited)");
  await goTo(page, "Treebank");
  await expect(button(page, "Projective: 100.0%, 3 in first.conllu")).toBeVisible();

  const asked = page.waitForEvent("dialog").then(async (dialog) => (await dialog.dismiss(), dialog.message()));
  await button(page, "Close first.conllu").click();
  expect(await asked).toContain("edits that you have not downloaded");
  const { name, text } = await download(page, "Download the edited file");
  expect(name).toBe("first.conllu");
  expect(text.replace("\troot\t", "\tdep\t")).toBe(
    saved(named("flat", [2, 0, 2]) + named("bent", [2, 0, 2]) + named("loop", [2, 0])),
  );
  await button(page, "Close first.conllu").click();
  await expect.poll(() => stored(page)).toEqual([]);
});

test("a sentence of XML or of a spreadsheet is edited in its file", async ({ page }) => {
  const xml = readFileSync(new URL("../../crate/tests/samples/perseus.txt", import.meta.url), "utf8");
  const csv =
    "relation,word,id,head\nx,bent1,1,2\nroot,bent2,2,0\nx,bent3,3,1\n\nroot,top1,1,0\nx,top2,2,3\nx,top3,3,1\n";
  await open(page, "#treebank");
  await chooseFiles(page, [file("sheet.csv", csv), file("old.xml", xml)]);
  await openListed(page, "top");
  await setHead(page, 2, 1);
  expect((await download(page, "Download the edited file")).text).toBe(csv.replace("top2,2,3", "top2,2,1"));

  await goTo(page, "Treebank");
  await button(page, "1 not Projective in old.xml").click();
  await expect(page.locator(".preview")).toContainText("Zoë");
  await button(page, "Open in the main view").click();
  await setHead(page, 7, 3);
  const lines = (await download(page, "Download the edited file")).text.split("\n");
  expect(lines).toHaveLength(xml.split("\n").length);
  expect(lines.filter((line, index) => line !== xml.split("\n")[index])).toHaveLength(1);
});

test("another text in a sentence's place, or an undo past it, leaves the file alone", async ({ page, browser }) => {
  await open(page, "#treebank");
  await chooseFiles(page, [file("first.conllu", FIRST)]);
  await openListed(page, "flat");
  await goTo(page, "Treebank");
  await openListed(page, "bent");
  await button(page, "Undo").click();
  await expect(page.locator(".file-line")).toContainText("Sentence 1 of");
  const other = await browser.newPage();
  await other.goto(await shareLink(page));
  await expect(editor(other)).toContainText("flat1");
  await other.close();
  await setText(page, LETTER);
  await expect(page.locator("#notices")).toContainText("does not go into first.conllu");
  expect(await stored(page)).toEqual(["first.conllu 0 0"]);
});

test("each file keeps its filters and passages, side by side and over a reload", async ({ page }) => {
  await open(page, "#treebank");
  await chooseFiles(page, [
    file(
      "both.zip",
      zipSync({ "a.conllu": Buffer.from(FIRST), "b.conllu": Buffer.from(SECOND), "README.md": Buffer.from("Hello.") }),
    ),
  ]);
  await expect(page.locator("#notices")).toContainText("passed over README.md");
  await button(page, "Dismiss").click();
  await unfoldOmega(page);
  await button(page, /^Sentences 2: ω/).click();
  await button(page, "Keep to compare").click();
  await columns(page).nth(1).click();
  await expect(tally(page)).toHaveText("2 arcs");
  await listSentences(page);
  await expect(tally(page)).toHaveText("2 of 2");
  await button(page, "Keep to compare").click();
  const kept = [/a.conllu\s*2\s*1\s*3\s*0.333/, /b.conllu\s*1–2/];
  await expect(page.locator(".kept tbody tr")).toHaveText(kept);
  await expect.poll(() => stored(page)).toEqual(["a.conllu 0 1", "b.conllu 0 1"]);
  await page.reload();
  await expect(page.locator(".kept tbody tr")).toHaveText(kept);
  await expect(tally(page)).toHaveText("2 of 2");
  await columns(page).first().click();
  await expect(tally(page)).toHaveText("1 of 3");
});

test("where storage is denied it says so, and no figure stands for the lost file", async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("Storage is denied.", "SecurityError");
    };
  });
  await open(page, "#treebank");
  await chooseFiles(page, [file("first.conllu", FIRST)]);
  await expect(page.locator("#notices")).toContainText("cannot keep first.conllu");
  await button(page, "Dismiss").click();
  await expect(tally(page)).toHaveText("1 arc");
  await unfoldOmega(page);
  await button(page, /^Sentences 2: ω/).click();
  await button(page, "Keep to compare").click();
  await page.reload();
  await expect(page.locator(".invitation")).toContainText("has not kept first.conllu");
  await expect(tally(page)).toHaveText("20 arcs");
  await expect(page.locator(".kept")).toHaveCount(0);
});

test("two tabs keep each other's files and edits", async ({ page, context }) => {
  await open(page, "#treebank");
  await chooseFiles(page, [file("first.conllu", FIRST)]);
  await expect.poll(() => stored(page)).toHaveLength(1);
  const other = await context.newPage();
  await open(other, "#treebank");
  await openListed(other, "bent");
  await setHead(other, 3, 2);
  await expect.poll(() => stored(page)).toEqual(["first.conllu 1 0"]);

  await openListed(page, "loop");
  await setHead(page, 2, 0);
  await expect(page.locator("#notices")).toContainText("kept in a copy");
  await goTo(page, "Treebank");
  await chooseFiles(page, [file("second.conllu", SECOND)]);
  await expect.poll(() => stored(page)).toEqual(["first-copy.conllu 1 0", "first.conllu 1 0", "second.conllu 0 0"]);
});

test("the way to the main view is in sight, and Back returns to the same place", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, "#treebank");
  await expect(button(page, "Open in the main view")).toBeInViewport({ ratio: 1 });
  await page.evaluate(() => scrollTo(0, 300));
  await button(page, "Open in the main view").click();
  await expect(page.locator(".stage")).toBeVisible();
  await page.goBack();
  await expect(tally(page)).toBeVisible();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(300);
});

test("a whole-file download leaves out a broken sentence, and names it", async ({ page }) => {
  await open(page);
  await setText(page, `${CYCLE}\n${BIRDS}`);
  expect((await download(page, "Export", "CoNLL-U, all sentences")).text).toContain("# text = Birds sing");
  await expect(page.locator("#notices")).toContainText("1 broken sentence is left out. Line 1");
});
