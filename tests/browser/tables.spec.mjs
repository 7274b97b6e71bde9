// Each number on the screen is in its table's exports, and lists what it counts.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chooseFiles, download, expect, file, open, test } from "../support/browser.mjs";
import { ELLIPSIS, LETTER } from "../support/samples.mjs";
import { random, randomTree, toConllu } from "../support/trees.mjs";

const next = random(5);
const label = (word) => (word % 4 === 0 ? "punct" : "a&b_c");
const TANGLED = Array.from({ length: 12 }, (_, index) =>
  toConllu(randomTree(3 + (index % 6), next), undefined, label),
).join("\n");
const PERSEUS = readFileSync(new URL("../../crate/tests/samples/perseus.txt", import.meta.url), "utf8").replace(
  '"punct"',
  '"AuxX"',
);

/** No cell here has a comma. */
function records(csv) {
  const [keys, ...rows] = csv
    .replace("\uFEFF", "")
    .trim()
    .split("\r\n")
    .map((line) => line.split(",").map((cell) => cell.replace(/^"|"$/g, "")));
  return rows.map((cells) => Object.fromEntries(keys.map((key, index) => [key, cells[index]])));
}

/** To as many places as the screen shows. */
function expectSame(shown, cell) {
  const digits = shown.replace(/[,%+]/g, "");
  expect(Number(cell).toFixed(digits.split(".")[1]?.length ?? 0)).toBe(digits);
}

const numbersIn = (text) => text.match(/\d[\d,]*(\.\d+)?/g) ?? [];
const csvOf = async (scope, menu = "Table") => records((await download(scope, menu, "Table as CSV")).text);

async function openBoth(page) {
  await open(page, "#treebank");
  await chooseFiles(page, [file("a_<b>.conllu", TANGLED), file("old.xml", PERSEUS)]);
  await expect(page.locator('[data-cell="sentences"]')).toHaveText(["12", "1"]);
}

test("the coverage table equals its CSV and the command line's, whose first columns stay in place", async ({
  page,
}) => {
  await openBoth(page);
  const rows = await csvOf(page.locator(".panel.table"));
  expect(Object.keys(rows[0]).slice(0, 28).join()).toBe(
    "file,format,encoding,sentences,words,refused,projective,projectivePercent,gapMinding,gapMindingPercent," +
      "wellNestedBlockDegree2,wellNestedBlockDegree2Percent,wellNested,wellNestedPercent,planar,planarPercent," +
      "oneEndpointCrossing,oneEndpointCrossingPercent,twoPlanar,twoPlanarPercent,lower,level,upper,crossings," +
      "omegaViolations,omega,rootArc,punctuation",
  );
  for (const [index, row] of rows.entries()) {
    const cells = page.locator(`.coverage tbody tr > :nth-child(${index + 2}) .cell`);
    const shown = await cells
      .locator("[data-cell]")
      .evaluateAll((all) => all.map((cell) => [cell.dataset.cell, cell.textContent]));
    const numbers = shown.filter(([, text]) => text !== "not checked");
    expect(numbersIn((await cells.allInnerTexts()).join(" "))).toHaveLength(numbers.length);
    for (const [key, text] of numbers) expectSame(text, row[key]);
  }
  await expect(page.locator('[data-cell="sentencesWithMisattachedPunctuation"]').last()).toHaveText("not checked");
  expect(rows[1].sentencesWithMisattachedPunctuation).toBe("");
  const stats = (...flags) =>
    execFileSync(process.execPath, ["bin/arcscope.js", "stats", ...flags, "-"], { input: TANGLED, encoding: "utf8" });
  expect({ ...records(stats("--csv"))[0], file: rows[0].file }).toEqual(rows[0]);
  expect(stats()).toMatch(new RegExp(`misattached punctuation +${rows[0].sentencesWithMisattachedPunctuation}\n`));
});

test("a number lists exactly what it counts", async ({ page }) => {
  await openBoth(page);
  const [row] = await csvOf(page.locator(".panel.table"));
  expect(row.crossings).not.toBe(row.crossingsWithoutRoot);
  await page.locator('[data-cell="crossingsWithoutRoot"]').first().click();
  const listed = async () =>
    (await page.getByRole("listbox").innerText())
      .match(/\d+(?= crossing)/g)
      .reduce((sum, count) => sum + Number(count), 0);
  await expect.poll(listed).toBe(Number(row.crossingsWithoutRoot));
  for (const key of ["sentencesWithMisattachedPunctuation", "projectiveWithoutPunctuation", "notGapMinding"]) {
    await page.locator(`[data-cell="${key}"]`).first().click();
    await expect(page.locator(".sentences [role=status]")).toHaveText(`${row[key]} of 12`);
  }
});

test("the plots and the passages equal their CSV", async ({ page }) => {
  await openBoth(page);
  for (const summary of await page.locator(".folded > summary").all()) await summary.click();
  const bars = await csvOf(page.locator(".shape"));
  const shown = await page.locator(".plots .bar b").allInnerTexts();
  expect(bars.slice(0, shown.length).map(({ count }) => count)).toEqual(shown);
  await page.getByRole("button", { name: "Keep to compare" }).click();
  await expect(page.locator(".kept td").first()).toBeAttached();
  const [passage] = await csvOf(page.locator(".kept-passages"));
  const numbers = numbersIn((await page.locator(".kept tbody td").allInnerTexts()).join(" "));
  ["firstSentence", "lastSentence", "omegaViolations", "arcs", "omega"].forEach((key, index) =>
    expectSame(numbers[index], passage[key]),
  );
});

for (const [section, view] of [["lifting"], ["decode", "Treebank"]]) {
  test(`the table of ${section} equals its CSV`, async ({ page }) => {
    await open(page, `#${section}`);
    if (view) await page.locator(`#section-${section}`).getByRole("button", { name: view }).click();
    await chooseFiles(page, [file("a.conllu", TANGLED)], "Choose treebank files…");
    await expect(page.locator(".file-report h3")).toContainText("a.conllu");
    const rows = await csvOf(page.locator(".file-reports"));
    const shown = numbersIn((await page.locator(".file-report tbody td").allInnerTexts()).join(" "));
    expect(shown).toEqual(rows.flatMap((row) => Object.values(row).slice(2)));
  });
}

test("the scores equal their CSV, and the guess at which file is gold is said and can be swapped", async ({ page }) => {
  const gold = `${LETTER}\n${ELLIPSIS}`;
  await open(page, "#compare");
  await chooseFiles(page, [file("x.conllu", gold.replace("2\tnmod", "3\tnmod")), file("y.conllu", gold)]);
  await expect(page.locator(".parsing-files")).toContainText("x.conllu is taken for gold, only because it came first");
  await page.getByRole("button", { name: "Swap" }).click();
  await expect(page.getByRole("button", { name: "Gold: y.conllu" })).toBeVisible();
  await expect(page.locator(".parsing-files")).not.toContainText("taken for gold");
  await expect(page.locator(".parsing-scores tbody td").first()).toContainText("0 of 1");
  const [words, uas, las, arcs] = await csvOf(page, "Scores");
  const shown = await page.locator(".parsing-headline strong").allInnerTexts();
  [uas, las, words].forEach((row, index) => expectSame(shown[index], row.f1));
  expect(arcs).toMatchObject({ gold: "1", goldRight: "0", recall: "0" });
});

test("a table is copied as HTML and as LaTeX, with its text as text", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openBoth(page);
  async function copied(name, type) {
    await page.locator(".panel.table").getByRole("button", { name: "Table", exact: true }).click();
    await page.getByRole("button", { name }).click();
    await expect(page.locator("#notices")).toContainText(`${name.endsWith("HTML") ? "Table" : "LaTeX"} copied`);
    return page.evaluate(async (wanted) => (await (await navigator.clipboard.read())[0].getType(wanted)).text(), type);
  }
  const html = await copied("Copy as HTML", "text/html");
  expect(html).toContain(">a_&lt;b&gt;.conllu</th>");
  expect(html).toMatch(/>Sentences<\/th><td[^>]*>12</);
  const latex = await copied("Copy as LaTeX", "text/plain");
  expect(latex).toContain(String.raw`a\_\textless{}b\textgreater{}.conllu`);
  expect(latex).toContain(String.raw`Sentences & 12 & 1 \\`);
  expect(latex).toMatch(/^[ -~\n]*$/);
});
