import { readFileSync } from "node:fs";
import {
  download,
  expect,
  expectAccessible,
  open,
  openWithWidget,
  setText,
  shareLink,
  test,
  wordsShown,
} from "../support/browser.mjs";
import { toConllu } from "../support/trees.mjs";

const HEARING = "1 A 2 det\n2 hearing 4 nsubj\n3 is 4 aux\n4 held 0 root\n5 on 6 case\n6 it 2 nmod\n";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();
const shown = (page) => page.locator(".section:not([hidden])");
const caption = (page) => shown(page).locator(".caption");
const toLastStep = (page) => shown(page).getByRole("slider").press("End");

async function openParsers(page, text) {
  await open(page);
  await setText(page, text);
  await follow(page, "Parsers");
}

async function openShared(page) {
  const link = await shareLink(page);
  const other = await (await page.context().browser().newContext()).newPage();
  await other.goto(link);
  return other;
}

async function choose(page, button, texts) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).first().click();
  const files = Object.entries(texts).map(([name, text]) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  }));
  await (await chooser).setFiles(files);
}

test.use({ reducedMotion: "reduce" });

test("five tabs hold every section, at its old address", async ({ page }) => {
  const tabs = page.getByRole("navigation", { name: "Sections" });
  for (const [address, tab] of Object.entries({ decode: "Parsers", grammar: "Grammar", multidim: "Grammar" })) {
    await open(page, `#${address}`);
    await expect(page.locator(`#section-${address} .panel`).first()).toBeVisible();
    await expect(tabs.locator("[aria-current]")).toHaveText(tab);
  }
  await expect(tabs.getByRole("link")).toHaveCount(5);
});

test("arc-standard sticks, SWAP sorts, and a link brings the step back", async ({ page }) => {
  await openParsers(page, HEARING);
  await toLastStep(page);
  await expect(caption(page)).toContainText(/Stuck. “hearing”.→.“it” cannot be built.*“held” is in the way/);
  await expect(shown(page).locator("[data-stack]:has(.amber)")).toHaveText("held");
  await press(page, "SWAP");
  await toLastStep(page);
  await expect(caption(page)).toContainText("The tree is built");
  expect(await wordsShown(shown(page))).toBe("A hearing on it is held");
  await expectAccessible(page);
  await expect(caption(await openShared(page))).toContainText("projective order");

  await press(page, "Table");
  const download = page.waitForEvent("download");
  await press(page, "Download CSV");
  expect(readFileSync(await (await download).path(), "utf8")).toContain('1,Shift,"[ROOT A]","[hearing is held on it]"');
});

test("a word slides from the buffer to the stack", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await openParsers(page, HEARING);
  const chip = shown(page).locator('[data-key="s1"] text');
  const start = await chip.getAttribute("x");
  const places = chip.evaluate(
    (text) =>
      new Promise((done) => {
        const [canvas, seen] = [text.closest(".canvas"), new Set()];
        new MutationObserver(() => {
          seen.add(canvas.querySelector('[data-key="s1"] text').getAttribute("x"));
          if (!canvas.hasAttribute("data-moving") && seen.size > 1) done([...seen]);
        }).observe(canvas, { subtree: true, attributes: true });
      }),
  );
  await press(page, "Next step");
  expect((await places).length).toBeGreaterThan(2);
  expect(await chip.getAttribute("x")).not.toBe(start);
});

test("a student is told of an illegal move and of a fatal one, and can undo", async ({ page }) => {
  await openParsers(page, "1 Birds 2 nsubj\n2 sing 0 root\n");
  await press(page, "Make the moves");
  await press(page, "Left-arc");
  await expect(caption(page)).toContainText("Left-arc is not allowed here: it needs two words");
  await press(page, "Shift");
  await press(page, "Right-arc");
  await expect(caption(page)).toContainText("can no longer be built: “Birds” depends on “sing”, not on the root");
  await expectAccessible(page);
  await expect(caption(await openShared(page))).toContainText("can no longer be built");
  await press(page, "Undo");
  for (const key of "slr") await page.keyboard.press(key);
  await expect(caption(page)).toContainText("The tree is built, in 4 moves");

  await follow(page, "Sentence");
  await setText(page, HEARING);
  await follow(page, "Parsers");
  await expect(caption(page)).toContainText("Choose moves");
});

test("lifting shows its labels, and marks an arc that comes back wrong", async ({ page }) => {
  await openParsers(page, "1 a 3 obj\n2 b 3 obj\n3 c 0 root\n4 d 3 obl\n5 e 1 acl\n");
  await follow(page, "Lifting");
  await shown(page).getByRole("button", { name: "Next step" }).click();
  await expect(shown(page).locator('[data-label="5"]')).toHaveText("acl|obj");
  await expect(shown(page).locator('[data-label="1"]')).toHaveText("obj%");
  await press(page, "Head");
  await toLastStep(page);
  await expect(caption(page)).toContainText(/“b”.→.“e” is wrong: its own head “a” fits the marks too/);
  await expect(shown(page).locator("tbody td:first-of-type strong")).toHaveText(["0%", "100%", "100%"]);
  await expectAccessible(page);
  await expect(caption(await openShared(page))).toContainText("The head encoding restores 0 of 1");
});

test("two files are scored, and each number lists its sentences", async ({ page }) => {
  const file = (...trees) => trees.map((heads) => `${toConllu(heads)}\n`).join("");
  await open(page, "#compare");
  await expect(caption(page)).toContainText("The parser gets 7 of 8 heads right");
  await choose(page, "Gold", { "gold.conllu": file([0, 1], [2, 0, 1], [2, 0, 1]) });
  await expect(shown(page)).toContainText("Now open the parser’s output");
  await choose(page, "Parser’s output", { "mine.conllu": file([0, 1], [2, 0, 1], [2, 0, 2]) });
  await expect(page.getByRole("button", { name: "UAS" })).toContainText("87.50");
  await expect(page.locator(".parsing-list [role=option]")).toHaveCount(2);
  await page.getByRole("button", { name: "UAS" }).click();
  await expect(page.locator(".parsing-list [role=option]")).toHaveText([/3\s+w1 w2 w3/]);
  await expect(shown(page).locator("[data-rival]")).toHaveCount(1);
  await expectAccessible(page);
  await expect(caption(await openShared(page))).toContainText(/For “w1”.→.“w3” it has “w2”.→.“w3”/);

  await choose(page, "Parser’s output", { "other.conllu": file([0, 1], [2, 0]) + file([0]) });
  await expect(shown(page).getByRole("alert")).toContainText("gold has “w3” on line 6");
});

test("all the sentences behind a score are listed and exported, and each opens in the main view", async ({ page }) => {
  const file = (heads) =>
    Array.from({ length: 470 }, (_, index) => `${toConllu(heads, (id) => `s${index}w${id}`)}\n`).join("");
  await open(page, "#compare");
  await choose(page, "Gold", { "gold.conllu": file([2, 0, 1]), "system.conllu": file([2, 0, 2]) });
  await expect(shown(page)).toContainText("1 of 470 sentences");
  await page.getByRole("listbox").press("End");
  const last = page.getByRole("listbox").getByRole("option", { selected: true });
  await expect(last.locator("mark")).toHaveText("s469w3");
  await expect(caption(page)).toContainText("s469w3");
  const { text } = await download(shown(page), "Export", "Sentences as CSV");
  expect(text.trim().split("\r\n").at(-1)).toBe('470,,1,3,s469w3,"s469w1 s469w2 s469w3"');
  expect((await download(shown(page), "Export", "The parser’s trees as CoNLL-U")).text).toBe(file([2, 0, 2]));
  await press(page, "Gold’s tree");
  await expect(page.locator('.stage [data-word="1"]')).toHaveText("s469w1");
});

test("a compared file's encoding is said to be a guess", async ({ page }) => {
  const text = "1\tcafé\t0\troot\n";
  await open(page, "#compare");
  await choose(page, "Gold", { "gold.txt": Buffer.from(text, "latin1"), "output.txt": text });
  await expect(page.getByRole("button", { name: "UAS" })).toContainText("100");
  await expect(page.locator(".notice")).toContainText("gold.txt: the file is not UTF-8, and was read as Windows-1252");
});

test("of files too large for a link, it holds the sentence on show", async ({ page }) => {
  const file = (last) => `${toConllu([0, 1, 2])}\n`.repeat(15_000) + `${toConllu(last)}\n`;
  await open(page, "#compare");
  await choose(page, "Gold", { "system.conllu": file([2, 0, 2]), "gold.conllu": file([2, 0, 1]) });
  await expect(page.locator(".parsing-list [role=option]")).toHaveText([/15,001/]);
  const other = await openShared(page);
  await expect(shown(other)).toContainText("This is an excerpt");
  await expect(caption(other)).toContainText("The parser gets 2 of 3 heads right");
});

test("the widget loads the two lenses on demand", async ({ page }) => {
  const scope = (attributes) => `<arc-scope ${attributes}>${HEARING}</arc-scope>`;
  await openWithWidget(
    page,
    scope('lens="transitions" system="arcEager" step="2"') + scope('lens="lifting" encoding="path" step="1"'),
  );
  await expect(page.locator(".caption")).toContainText(["Left-arc: “A” depends on “hearing”", "labelled “nmod|”"]);
});

for (const section of ["transitions", "lifting", "compare"]) {
  test(`${section} fits a phone`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await open(page, `#${section}`);
    await expect(shown(page).locator("[data-word]").first()).toBeVisible();
    await expectAccessible(page);
  });
}

test("on a phone, the note on the compared files is not squeezed between the buttons", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "#compare");
  await expect(page.getByRole("button", { name: "Scores", exact: true })).toBeVisible();
  expect((await page.getByText("An invented example").boundingBox()).width).toBeGreaterThan(180);
});
