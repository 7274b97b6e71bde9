import { analyze, init, projectiveOrder } from "arcscope";
import { transitions, init as initParsing } from "arcscope/parsing";
import { expect, fragmentOf, open, setText, test } from "../support/browser.mjs";
import { BIRDS, LETTER } from "../support/samples.mjs";

await Promise.all([init(), initParsing()]);

const press = (page, name) => page.locator("#section-lessons").getByRole("button", { name, exact: true }).click();
const mark = (page) => page.locator(".mark");
const answers = (page) => page.getByRole("group", { name: "Your answer" }).getByRole("button");
const word = (page, id) => page.locator(`.exercise [data-word="${id}"]`);

/** Reads a lettered tree from the text that a screen reader gets. */
async function shownTree(page) {
  const text = await page.locator(".exercise .canvas").getAttribute("aria-label");
  const heads = [...text.matchAll(/depends on (the root|\w)/g)].map(([, head]) =>
    head === "the root" ? 0 : head.charCodeAt(0) - 96,
  );
  return { heads, ...analyze(heads.join(" ")).sentences[0] };
}

async function start(page, kind) {
  await open(page, "#lessons/exercises");
  await press(page, kind);
  return shownTree(page);
}

test("find the arcs", async ({ page }) => {
  const { words } = await start(page, "Find the arcs");
  await press(page, "Check");
  await expect(mark(page)).toContainText(/Not yet\.\s+(One is|\d are) missing.* not descend from/);
  for (const { id } of words.filter(({ arc }) => arc.type)) await page.locator(`.exercise [data-word="${id}"]`).click();
  await press(page, "Check");
  await expect(mark(page)).toContainText("Right.");
  await press(page, "Next question");
  await expect(mark(page)).toHaveText("");
});

test("name the type", async ({ page }) => {
  const { words } = await start(page, "Name the type");
  const { type } = words[(await page.locator(".exercise g.blue [data-arc]").getAttribute("data-arc")) - 1].arc;
  for (const name of ["Lower", "Level", "Upper"]) {
    await press(page, name);
    await expect(mark(page)).toContainText(name.toLowerCase() === type ? "Right." : "Not yet.");
    await expect(mark(page)).toContainText(`of the ${type} type`);
  }
});

test("two pages", async ({ page }) => {
  const { words } = await start(page, "Two pages");
  await press(page, "Check");
  await expect(mark(page)).toContainText("cross, and both are on page 1");
  for (const { id } of words.filter(({ arc }) => arc.page === 2))
    await answers(page)
      .nth(id - 1)
      .click();
  await press(page, "Check");
  await expect(mark(page)).toContainText("Right.");
});

test("reorder", async ({ page }) => {
  const { heads } = await start(page, "Reorder");
  await press(page, "Check");
  await expect(mark(page)).toContainText("Not yet.");
  const waiting = heads.map((_, index) => index + 1);
  for (const id of projectiveOrder(heads)) {
    await answers(page)
      .nth(id - 1)
      .click();
    for (let moves = waiting.indexOf(id); moves > 0; moves--) await press(page, "Move the word earlier");
    waiting.splice(waiting.indexOf(id), 1);
  }
  await press(page, "Check");
  await expect(mark(page)).toContainText("Right.");
});

test("in Reorder a word can be dragged", async ({ page }) => {
  await start(page, "Reorder");
  await word(page, 1).dragTo(word(page, 3));
  await expect(page.locator(".exercise .canvas")).toHaveAttribute("aria-label", /^b c a d/);
});

test("a set ends with the score of the first tries", async ({ page }) => {
  await start(page, "Is it projective?");
  for (let number = 1; number <= 5; number++) {
    await expect(page.locator(".exercise .credit")).toContainText(`Question ${number} of 5`);
    const [right, wrong] = (await shownTree(page)).measures.projective ? ["Yes", "No"] : ["No", "Yes"];
    if (number === 2) await press(page, wrong);
    if (number !== 4) await press(page, right);
    await press(page, number < 5 ? "Next question" : "See my score");
  }
  await expect(page.locator(".score")).toContainText("3 of 5");
  await expect(page.locator(".results b")).toHaveText(["right", "wrong", "right", "not answered", "right"]);
});

test("exercises are set on the reader's own sentences, and print with a separate key", async ({ page }) => {
  await open(page);
  await setText(page, `${BIRDS}\n${LETTER}`);
  await page.getByRole("link", { name: "Lessons" }).click();
  await press(page, "Exercises");
  await press(page, "My sentences");
  await expect(page.locator(".exercise .credit")).toContainText("Question 1 of 1");
  await press(page, "letter → aunt");
  await press(page, "Check");
  await expect(mark(page)).toContainText("Right.");

  await press(page, "Parse it with transitions");
  await press(page, "Next question");
  const heads = analyze(LETTER).sentences[0].words.map(({ head }) => head);
  const TITLES = { SH: "Shift", LA: "Left-arc", RA: "Right-arc", SW: "Swap" };
  const moves = (system) => transitions(heads, { system }).moves.map((move) => TITLES[move]);
  for (const move of moves("swapEager")) await press(page, move);
  await expect(mark(page)).toContainText("Right.");

  await page.emulateMedia({ media: "print" });
  await expect(page.locator("button:visible")).toHaveCount(0);
  await expect(page.locator(".worksheet section:not(.key) svg:visible")).toHaveCount(2);
  await expect(page.locator(".key ol > li").last()).toContainText(moves("swapLazy").join(", "));
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test("a tree is built by hand, and each wrong head is named", async ({ page }) => {
  await open(page, "#lessons/trees/exercise");
  await word(page, 1).dragTo(word(page, 3));
  await page.getByLabel("Head of Book").selectOption("root");
  await press(page, "Check");
  await expect(mark(page)).toContainText(
    "“the” does not depend on “Book”. Ask which noun it describes. Its head comes after “Book”. " +
      "“me”, “morning” and “flight” have no head yet.",
  );
  for (const [form, head] of Object.entries({ me: "Book", the: "flight", morning: "flight", flight: "Book" }))
    await page.getByLabel(`Head of ${form}`).selectOption(head);
  await press(page, "Check");
  await expect(mark(page)).toContainText("Right.");
});

test("the first set of natural sentences has an arc of each type to name", async ({ page }) => {
  await open(page, "#lessons/exercises");
  await press(page, "Name the type");
  await press(page, "Natural sentences");
  await expect(page.locator(".key li")).toHaveText([
    /upper type/,
    /upper type/,
    /level type/,
    /upper type/,
    /lower type/,
  ]);
});

test("name the construction", async ({ page }) => {
  await open(page, "#lessons/exercises");
  await press(page, "Name the construction");
  await expect(page.getByRole("group", { name: "Set on" }).getByRole("button")).toHaveCount(2);
  await press(page, "Split coordination");
  await expect(mark(page)).toContainText("Not yet.");
  for (const name of ["Extraposition", "hyperbaton", "Fronting", "Delayed complement", "adposition"]) {
    await answers(page).filter({ hasText: name }).click();
    await expect(mark(page)).toContainText("Right.");
    await page.getByRole("button", { name: /^(Next question|See my score)$/ }).click();
  }
  await expect(page.locator(".score")).toContainText("4 of 5");
});

test("a tree to build comes with its translation, and a hint tells its head from the chosen one", async ({ page }) => {
  await open(page, "#lessons/exercises/4/build/natural/1");
  await expect(page.locator(".exercise .ask")).toContainText("“The small boy sees the happy girl.”");
  await page.getByLabel("Head of parvus").selectOption("puellam");
  await press(page, "Check");
  await expect(mark(page)).toContainText("Its head comes before “puellam”.");
});

test("the keys make moves right after Make the moves, in either case", async ({ page }) => {
  await open(page, "#transitions");
  await page.getByRole("button", { name: "Make the moves" }).click();
  await expect(page.getByRole("button", { name: "Shift" })).toBeVisible();
  for (const key of "sSSU") await page.keyboard.press(key);
  await expect(page.locator(".parsing-log li")).toHaveText(["SH", "SH"]);
});

/** A sentence of long words, in which the first arc crosses. */
function longSentence(length) {
  const head = (id) => [3, 0][id - 1] ?? (id % 5 === 0 ? 2 : id - 1);
  const row = (_, index) => `${index + 1}\tWortbildung${index}\t${head(index + 1)}\tnmod\n`;
  return Array.from({ length }, row).join("");
}

async function openOwn(page, sentences, kind) {
  await open(page, fragmentOf({ text: sentences.join("\n") }));
  await page.getByRole("link", { name: "Lessons" }).click();
  for (const name of ["Exercises", "My sentences", kind]) await press(page, name);
}

test("the teacher is told which sentences were left out, and why", async ({ page }) => {
  const good = Array(32).fill(longSentence(4));
  const projective = "1\tBirds\t2\tnsubj\n2\tsing\t0\troot\n";
  const cycle = "1\ta\t2\tdep\n2\tb\t1\tdep\n";
  await openOwn(page, [projective, projective, longSentence(61), cycle, projective, ...good], "Find the arcs");
  await page.locator(".exercise").getByText("7 of your sentences were left out").click();
  await expect(page.locator(".exercise .left-out li")).toHaveText([
    "Projective, so nothing crosses: sentences 1–2, 5.",
    "Over 60 words: sentence 3.",
    "Not a complete tree: sentence 4.",
    "Past the 30 questions of a set: sentences 36–37.",
  ]);
  await expect(page.locator(".exercise .credit")).toContainText("Your sentence 6.");
});

test("on paper each question is whole on one sheet, with several to a sheet", async ({ page }) => {
  await openOwn(page, [60, 45, 37, 24, 20, 20, 16, 12, 8, 5].map(longSentence), "Find the arcs");
  await page.emulateMedia({ media: "print" });
  // US Letter is 1056 pixels high, and Chrome leaves 38 at each end.
  await page.setViewportSize({ width: 740, height: 980 });
  for (const kind of ["find", "build", "transitions"]) {
    await page.evaluate((hash) => (location.hash = hash), `#lessons/exercises/1/${kind}/own/1`);
    const cells = page.locator(`[data-sheet=${kind}] ol > li`);
    await expect(cells).toHaveCount(20);
    await expect(cells.first().locator("[data-word]")).toHaveCount(60);
    const heights = await cells.evaluateAll((all) => all.map((cell) => cell.offsetHeight));
    // The key to a parser's moves is text, which may run on.
    expect(Math.max(...heights.slice(0, kind === "transitions" ? 10 : 20))).toBeLessThan(920);
    const sheets = (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g);
    expect(sheets.length, kind).toBeLessThanOrEqual(8);
  }
});
