// The main job: paste a sentence, and see what crosses and why.
import { expect, expectAccessible, open, paste, savedText, setText, test, wordsShown } from "../support/browser.mjs";
import { BIRDS, CYCLE, LETTER } from "../support/samples.mjs";
import { random, randomTree, toConllu } from "../support/trees.mjs";

const caption = (page) => page.locator(".stage .caption");
const lens = (page, name) => page.getByRole("button", { name, exact: true }).click();
const verdict = (page, name) => page.locator(`[data-verdict="${name}"]`);
const word = (page, id) => page.locator(`.stage [data-word="${id}"]`);

test.beforeEach(({ page }) => open(page));

test("opens on a non-projective example, with the picture the largest thing on screen", async ({ page }) => {
  await expect(caption(page)).toContainText("The labels suggest a split noun phrase, or hyperbaton");
  await expect(page.locator(".stage .legend")).toContainText("upper type (4)");
  const area = async (selector) =>
    page
      .locator(selector)
      .boundingBox()
      .then(({ width, height }) => width * height);
  expect(await area(".canvas > svg")).toBeGreaterThan(Math.max(await area(".source"), await area(".verdict-panel")));
});

for (const [where, selector] of [
  ["the editor", ".cm-content"],
  ["the page", "body"],
]) {
  test(`a sentence pasted onto ${where} takes the example's place`, async ({ page }) => {
    await paste(page.locator(selector), LETTER);
    await expect(caption(page)).toContainText(
      "“from my aunt” belongs to “letter” but comes later, after “came today”. The labels suggest extraposition.",
    );
    await expect.poll(() => savedText(page)).toBe(LETTER);
  });
}

test("redraws on each keystroke, and undoes", async ({ page }) => {
  await setText(page, "1 Birds 2 nsubj\n2 sing 0 root");
  await page.keyboard.type("s");
  await expect(page.locator('[data-label="2"]')).toHaveText("roots");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.locator('[data-label="2"]')).not.toHaveText("roots");
});

test("each lens answers its own question", async ({ page }) => {
  await setText(page, LETTER);
  await word(page, 7).click();
  await expect(caption(page)).toContainText(
    "upper type: the gap’s highest word, “came” (level 1), is nearer to the root than “aunt” (level 3)",
  );
  await expect(page.locator(".canvas > svg > rect.amber")).toHaveCount(1);

  await lens(page, "Pencils");
  await expect(caption(page)).toContainText("crossed by root → “came” alone");
  await lens(page, "Gaps");
  await word(page, 2).click();
  await expect(caption(page)).toHaveText(
    "“letter” and its descendants form 2 blocks, kept apart by “came today”, so it has 1 gap.",
  );
  await expect(page.locator(".canvas > svg > rect.blue")).toHaveCount(2);

  await lens(page, "Pages");
  await expect(page.locator(".canvas")).not.toHaveAttribute("data-moving");
  const [below, words] = [await page.locator('[data-arc="7"]').boundingBox(), await word(page, 7).boundingBox()];
  expect(below.y).toBeGreaterThan(words.y);

  await lens(page, "Plain");
  await lens(page, "View");
  await page.getByLabel("Features").check();
  await expect(page.locator('[data-key="w3"] text')).toHaveText(["came", "Mood=Ind", "Tense=Past", "3"]);
});

test("the root can be a pencil point", async ({ page }) => {
  await setText(page, "2 0 0 1");
  await lens(page, "Pencils");
  await word(page, 4).click();
  await expect(caption(page)).toContainText("crossed by 2 arcs that all end at the root");
  await expect(page.locator(".canvas > svg > rect.green")).toHaveCount(2);
});

test("every verdict has a witness", async ({ page }) => {
  await setText(page, "3 3 0 1 2");
  const witnesses = {
    projective: ["no", "“5” belongs to “2” but is parted from it by “3 4”. Its arc is of the upper type"],
    gapMinding: ["no", "not well-nested"],
    wellNestedBlockDegree2: ["no", "interleave"],
    wellNested: ["no", "The subtrees of “1” and “2” are disjoint, yet they interleave: “1”, “2”, “4” and “5”"],
    oneEndpointCrossing: ["no", "which share no end"],
    twoPlanar: ["no", "which all cross each other"],
    crossings: ["4", "4 pairs of arcs cross"],
    gapDegree: ["1", "form 2 blocks"],
    edgeDegree: ["2", "has degree 2"],
    gapInheritanceDegree: ["0", "No dependent reaches"],
    pages: ["3", "needs 3 pages"],
    omega: ["1.40", "7 violations over 5 arcs"],
  };
  await expect(page.locator(".verdict")).toHaveCount(Object.keys(witnesses).length);
  for (const [name, [value, text]] of Object.entries(witnesses)) {
    await expect(verdict(page, name).locator(".value")).toHaveText(value);
    await verdict(page, name).click();
    await expect(caption(page)).toContainText(text);
  }
});

test("the root arc and punctuation can be left out", async ({ page }) => {
  await setText(page, "1 a 3 x\n2 , 4 x\n3 b 0 x\n4 c 3 x");
  await expect(verdict(page, "crossings").locator(".value")).toHaveText("2");
  await lens(page, "View");
  await page.getByLabel("Count the root arc").uncheck();
  await expect(verdict(page, "crossings").locator(".value")).toHaveText("1");
  await page.getByLabel("Keep punctuation").uncheck();
  await expect(verdict(page, "projective").locator(".value")).toHaveText("yes");
  expect(await wordsShown(page)).toBe("a b c");
});

test("a broken sentence is marked on its line, and the others still work", async ({ page }) => {
  await setText(page, [BIRDS, CYCLE, LETTER].join("\n"));
  await expect(page.locator(".problems")).toContainText("Error on line 4: words 1 and 2 head each other");
  await expect(page.locator(".cm-lintRange-error").first()).toContainText("1");
  await expect(word(page, 7)).toHaveText("aunt");
  await lens(page, "Previous sentence");
  await expect(page.locator(".canvas > svg > g.red [data-arc]")).toHaveCount(2);
  await lens(page, "Previous sentence");
  await expect(word(page, 1)).toHaveText("Birds");
  await lens(page, "Next non-projective");
  await expect(word(page, 7)).toHaveText("aunt");
});

test("row and word light each other, and the columns line up", async ({ page }) => {
  await setText(page, LETTER);
  await word(page, 4).hover();
  await expect(page.locator(".cm-lit")).toContainText("today");
  await page.locator(".cm-line", { hasText: "nsubj" }).hover();
  await expect(page.locator(".lit [data-word]")).toHaveText("letter");
  const lefts = await page
    .locator(".cm-line .cm-cell:nth-child(7)")
    .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().x));
  expect(lefts).toEqual(Array(7).fill(lefts[0]));
});

test("files open and drop, and what they replace can be put back", async ({ page }) => {
  await setText(page, "1 mine 0 root");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), lens(page, "Open…")]);
  await chooser.setFiles({
    name: "a.conllu",
    mimeType: "text/plain",
    buffer: Buffer.from(`\uFEFF${LETTER.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  await expect(word(page, 7)).toHaveText("aunt");
  await lens(page, "Put it back");
  await expect(word(page, 1)).toHaveText("mine");

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "b.conll"));
    return transfer;
  }, BIRDS);
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  await expect.poll(() => savedText(page)).toBe(BIRDS);
});

test("the keyboard reaches what the pointer does", async ({ page }) => {
  await setText(page, LETTER);
  await page.locator(".viewport").press("ArrowLeft");
  await expect(caption(page)).toContainText("Its arc is of the upper type: the gap’s highest word");
  await page.keyboard.press("ArrowRight");
  await expect(caption(page)).toContainText("“letter” → “A” is projective");
  await page.keyboard.press("Escape");
  await expect(caption(page)).toContainText(/extraposition\. Its arc is of the upper type\.\s*$/);
});

test("2,000 words are drawn, and 2,001 are refused", async ({ page }) => {
  await paste(page.locator("body"), toConllu(randomTree(2000, random(1))));
  await expect(page.locator("[data-arc]")).toHaveCount(2000);
  await expect(verdict(page, "pages").locator(".value")).toContainText("at most");
  await paste(page.locator("body"), toConllu(randomTree(2001, random(1))));
  await expect(page.locator(".problems")).toContainText("limit of 2,000 words");
  await expect(page.locator("[data-arc]")).toHaveCount(0);
});

test("a paste too large for the editor is counted as a treebank", async ({ page }) => {
  await paste(page.locator(".cm-content"), `${LETTER}\n`.repeat(16_000));
  await expect(page.locator("#section-treebank")).toContainText("16,000");
  await page.getByRole("link", { name: "Sentence", exact: true }).click();
  await expect(word(page, 1)).toHaveText("In");
});

test("the main view offers its sentence to the other sections", async ({ page }) => {
  await setText(page, LETTER);
  await page.getByRole("link", { name: "As a 3-dimensional tree" }).click();
  await expect(page.locator("#section-multidim")).toContainText("A letter came today from my aunt");
  await page.goBack();
  await page.getByRole("link", { name: /^Nearest/ }).click();
  await expect(page.locator("#section-decode")).toContainText("Keeps 6 of 7 arcs");
  await page.goBack();
  await page.getByRole("link", { name: "Counts for the whole text" }).click();
  await expect(page.locator("#section-treebank")).toContainText("(7 words)");
});

for (const colorScheme of ["light", "dark"]) {
  for (const width of [390, 1280]) {
    test(`passes axe at ${width} px, ${colorScheme}`, async ({ page }) => {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await expectAccessible(page);
      await setText(page, [CYCLE, LETTER].join("\n"));
      await lens(page, "Projectivize");
      await lens(page, "Edit");
      await word(page, 2).click();
      await lens(page, "Export");
      await expectAccessible(page);
    });
  }
}
