// What the user has typed or answered is not lost to a click, a link or a reload.
import { expect, fragmentOf, open, paste, savedText, setText, test } from "../support/browser.mjs";
import { BIRDS, LETTER } from "../support/samples.mjs";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const editor = (page) => page.locator(".source .cm-content");
const recent = (page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem("arcscope:recent"))?.texts.map(({ text }) => text));

test("typing a label and clicking the next word labels each word", async ({ page }) => {
  await open(page, fragmentOf({ text: "1 a 2 x\n2 b 0 x\n3 c 2 x\n4 d 3 x\n5 e 3 x\n" }));
  await press(page, "Edit");
  for (let word = 1; word <= 5; word++) {
    await page.locator(`.stage [data-word="${word}"]`).click({ delay: 120 });
    await page
      .getByRole("group", { name: `Edit word ${word}` })
      .getByLabel("Label")
      .fill(`a-long-label-${word}`);
  }
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await savedText(page))?.match(/(?<=label-)\d/g)).toEqual(["1", "2", "3", "4", "5"]);
});

test("links do not push the user's own text out of Recent", async ({ page }) => {
  await open(page);
  await setText(page, BIRDS);
  await paste(page.locator("body"), LETTER);
  for (let link = 0; link < 14; link++) {
    await open(page, fragmentOf({ text: `1 link${link} 0` }));
    await expect(editor(page)).toContainText(`link${link}`);
  }
  expect(await recent(page)).toEqual(expect.arrayContaining([BIRDS, LETTER, "1 link12 0"]));
});

test("a text that is cleared reaches Recent, at once or letter by letter", async ({ page }) => {
  await open(page);
  await setText(page, LETTER);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText("2 0 2 3");
  for (let letter = 0; letter < 7; letter++) await page.keyboard.press("Backspace");
  expect(await recent(page)).toEqual(["2 0 2 3", LETTER]);
});

test("a tab keeps its own text over any number of reloads", async ({ page, context }) => {
  await open(page);
  await setText(page, BIRDS);
  await expect.poll(() => savedText(page)).toBe(BIRDS);
  await page.reload();
  await expect(editor(page)).toContainText("Birds");
  const other = await context.newPage();
  await open(other);
  await setText(other, LETTER);
  await expect.poll(() => page.evaluate(() => history.state?.parts.sentence.text)).toBe(BIRDS);
  await page.reload();
  await expect(editor(page)).toContainText("Birds");
});

test("answers outlast a reload and a visit to another kind, and an address names its exercise", async ({
  page,
  browser,
}) => {
  await open(page, "#lessons/exercises");
  await press(page, "Is it projective?");
  await press(page, "Another set");
  await press(page, "Yes");
  const mark = await page.locator(".mark").innerText();
  await press(page, "Next question");
  const tree = (tab) => tab.locator(".exercise .canvas").getAttribute("aria-label");
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(other.locator(".exercise .credit")).toContainText("Question 2 of 5");
  expect(await tree(other)).toBe(await tree(page));
  await other.close();

  await page.reload();
  await press(page, "Two pages");
  await press(page, "Is it projective?");
  await expect(page.locator(".mark")).toHaveText(mark);
  for (let question = 1; question < 5; question++) await press(page, "Next question");
  await press(page, "See my score");
  await expect(page.locator(".results b").first()).toHaveText(mark.startsWith("Right") ? "right" : "wrong");
});

test("a student's moves outlast a click on any system", async ({ page }) => {
  await open(page, "#transitions");
  await press(page, "Make the moves");
  for (let move = 0; move < 2; move++)
    await page.getByRole("group", { name: "Moves", exact: true }).getByRole("button").first().click();
  for (const [system, moves] of [
    ["Arc-standard", 2],
    ["Arc-eager", 0],
    ["Arc-standard", 2],
  ]) {
    await press(page, system);
    await expect(page.locator(".parsing-log li")).toHaveCount(moves);
  }
});

/** As version 1 was first released: without the fields that have been added to it. */
const RELEASED = {
  section: "treebank",
  text: `${BIRDS}\n${LETTER}`,
  format: "auto",
  sentence: 1,
  lens: "gaps",
  step: 0,
  selection: 2,
  shape: "levels",
  rows: ["lemma"],
  direction: "auto",
  families: {},
  rootArc: false,
  punctuation: true,
  sections: {
    treebank: {
      source: "text",
      names: [],
      chosen: 0,
      query: { outside: "projective", order: "text" },
      passages: [[1, 2]],
    },
    lifting: { encoding: "path", step: 1 },
  },
};

for (const carrier of ["link", "saved work"]) {
  test(`released ${carrier} opens whole`, async ({ page }) => {
    await page.addInitScript(
      (work) => {
        if (work) localStorage["arcscope:work"] ??= JSON.stringify({ version: 1, ...work });
        localStorage["arcscope:recent"] ??= JSON.stringify({
          version: 1,
          texts: [{ part: "sentence", field: "text", text: "1 Older 0" }],
        });
      },
      carrier !== "link" && RELEASED,
    );
    await open(page, carrier === "link" ? fragmentOf(RELEASED) : "#treebank");
    await expect(page.locator(".sentences [role=status]")).toHaveText("1 of 2");
    await expect(page.getByRole("button", { name: /^ω of sentences 2:/ })).toBeVisible();
    await expect(page.locator("#section-treebank").getByLabel("Count the root arc")).not.toBeChecked();
    await page.getByRole("link", { name: "Sentence", exact: true }).click();
    await expect(page.locator(".stage .caption")).toContainText("“letter” and its descendants");
    await press(page, "View");
    await expect(page.getByRole("button", { name: "Top-down" })).toHaveAttribute("aria-pressed", "true");
    await page.keyboard.press("Escape");
    await page.evaluate(() => (location.hash = "lifting"));
    await expect(page.getByRole("button", { name: "Path", exact: true })).toHaveAttribute("aria-pressed", "true");
    await press(page, "Recent");
    await expect(page.locator(".recent", { hasText: "Older" })).toBeVisible();
  });
}
