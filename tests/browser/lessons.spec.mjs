import { expect, expectAccessible, open, setText, shareLink, test } from "../support/browser.mjs";

const press = (page, name) => page.locator("#section-lessons").getByRole("button", { name, exact: true }).click();
const go = (page, name) =>
  page.getByRole("navigation", { name: "Lessons" }).getByRole("button", { name, exact: true }).click();
const scene = (page, id) => page.locator(`.scene[data-place="${id}"]`);
const address = (page) => new URL(page.url()).hash;

const COURSE = `trees projectivity languages transitions lifting types gaps projectivization detection nesting pencils
  pages omega map conditions decode ng dimensions`.split(/\s+/);

/** The lessons whose last exercise is worked out, and not chosen from a few answers. */
const WORKED = ["trees", "transitions", "projectivization", "pages"];
const REFERENCES = ["exercises", "glossary", "bibliography"];

for (const [width, colorScheme] of [
  [1280, "light"],
  [390, "dark"],
]) {
  test(`each lesson has its figures and an exercise, and passes axe at ${width} px`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await open(page);
    await page.getByRole("link", { name: "New to this? Start here" }).click();
    for (const id of [...COURSE, "gallery", "exercises", "glossary", "bibliography"]) {
      await expect(page.locator(".lesson")).toHaveAttribute("data-page", id);
      expect(address(page)).toBe(`#lessons/${id}${id === "exercises" ? "/1/find/letters/1" : ""}`);
      const figures = await page.locator(".lesson-figure").all();
      if (!REFERENCES.includes(id)) expect(figures.length, id).toBeGreaterThan(1);
      for (const figure of figures) await expect(figure.locator("svg text, table, .answers").first()).toBeAttached();
      if (COURSE.includes(id)) await expect(scene(page, "exercise").locator(".ask")).toBeVisible();
      await expect(page.locator(".lesson .problem")).toHaveCount(0);
      await expectAccessible(page);
      if (id !== "bibliography") await page.getByRole("button", { name: /^Next:/ }).click();
    }
  });
}

test("the first lecture uses no term before its figure", async ({ page }) => {
  const LATER = /gap|pencil|level|upper|planar|nested|endpoint|block|O\(n|ω|\(H-H\)/i;
  const firsts = {
    trees: /cross|projectiv|parser|treebank/i,
    projectivity: /parser|treebank|stack/i,
    languages: /stack|lift/i,
  };
  for (const id of COURSE.slice(0, 3)) {
    await open(page, `#lessons/${id}`);
    await expect(page.locator(`[data-page=${id}] .caption`).first()).not.toBeEmpty();
    const said = await page
      .locator(".scene :is(.before, .after, table), .caption:visible, .legend:visible")
      .allTextContents();
    expect(said.join(" ")).not.toMatch(LATER);
    expect(said.join(" ")).not.toMatch(firsts[id]);
  }
});

test("the lessons' figures bear out their text", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const CAPTIONS = {
    "trees/phrases": "lead on to “little”, “on”, “financial” and “markets”",
    "projectivity/move": "now crosses root → “scheduled”",
    "projectivity/arc": "“hearing” → “issue” spans “is scheduled”",
    "languages/extraposition": "By its tags and labels: extraposition",
    "languages/questions": "By its tags and labels: fronting",
    "languages/verbs": /“huus” spans.*scrambling/,
    "languages/order": "hyperbaton",
    "languages/ovid": /“nova” spans.*hyperbaton/,
    "transitions/stuck": /stuck.*“hearing”\s→\s“issue”.*“scheduled”/is,
    "lifting/back": /“Oslo”/,
    "types/upper": "of the upper type",
    "types/level": "of the level type",
    "types/lower": "of the lower type",
    "gaps/word": "it has 2 gaps",
    "gaps/arc": "is projective",
    "nesting/inheritance": "“a” inherits a gap from “b”",
    "pencils/pencil": "that all end at “hälfed”",
    "pencils/regions": "between “a” and “e” reach no word beyond those two but “i”",
    "pencils/verbs": "between “Hans” and “hälfed” reach no word beyond those two but “aastriiche”",
    "pages/two": /once “aastriiche”\s→\s“huus” goes/,
    "omega/five": "ω is 5 violations",
  };
  for (const [place, caption] of Object.entries(CAPTIONS)) {
    await open(page, `#lessons/${place}`);
    const shown = page.locator(`[data-page=${place.split("/")[0]}] [data-current]`);
    await expect(shown.locator(".caption")).not.toBeEmpty();
    await shown.locator("arc-scope").evaluate((scope) => (scope.step = 999));
    await expect(shown.locator(".caption")).toContainText(caption);
  }
  for (const [id, dots] of Object.entries({ none: 0, one: 1, five: 5 }))
    await expect(scene(page, id).locator("[data-violation]")).toHaveCount(dots);
  await go(page, "Pages");
  await expect(page.locator(".graph [data-crossing]")).toHaveCount(4);
  await go(page, "Havelka’s conditions");
  await expect(scene(page, "four").locator(".conditions b")).toHaveText(Array(5).fill(/holds/));
  await expect(scene(page, "p").locator(".conditions b")).toHaveText([...Array(4).fill(/fails/), "(P) holds."]);
});

test("every quiz has exactly one right answer, and every link in the course leads somewhere", async ({ page }) => {
  test.slow();
  const [links, places] = [new Set(), new Set()];
  const visit = async (id) => {
    await open(page, `#lessons/${id}`);
    await expect(page.locator(".lesson")).toHaveAttribute("data-page", id);
    const found = await page.locator("[data-place]").evaluateAll((all) => all.map(({ dataset }) => dataset.place));
    for (const place of ["", ...found.map((name) => `/${name}`)]) places.add(`#lessons/${id}${place}`);
    for (const hash of await page.locator("main a[href^='#lessons/']").evaluateAll((all) => all.map((a) => a.hash)))
      links.add(hash);
  };
  for (const id of [...COURSE, "gallery", ...REFERENCES]) {
    await visit(id);
    if (!COURSE.includes(id)) continue;
    const quiz = scene(page, "exercise");
    if (WORKED.includes(id)) {
      await expect(quiz.getByRole("button", { name: /^Show (the answer|a move)$/ })).toBeVisible();
      continue;
    }
    await expect(quiz.locator(".answers button").nth(1)).toBeVisible();
    const marks = [];
    for (const choice of await quiz.locator(".answers button").all()) {
      await choice.click();
      await expect(choice).toHaveAttribute("aria-pressed", "true");
      marks.push(await quiz.locator(".mark b").textContent());
    }
    expect(
      marks.filter((mark) => mark === "Right."),
      id,
    ).toHaveLength(1);
  }
  expect(links.size).toBeGreaterThan(80);
  expect([...links].filter((link) => !places.has(link))).toEqual([]);
});

test("an example has an address, which Back, reload and Share keep", async ({ page, browser }) => {
  await open(page, "#lessons/languages");
  await page.getByRole("link", { name: "Verbs in a row" }).click();
  await scene(page, "verbs").getByRole("link", { name: "cross-serial" }).click();
  await expect(page.locator(".sought dt")).toHaveText("Cross-serial");
  await page.goBack();
  await page.reload();
  await expect(scene(page, "verbs").locator("h3")).toBeInViewport();
  expect(address(page)).toBe("#lessons/languages/verbs");
  const [link, other] = [await shareLink(page), await browser.newPage()];
  await other.goto(link);
  await expect(scene(other, "verbs").locator("h3")).toBeInViewport();
  await other.close();
  await go(page, "Pages");
  await page.goBack();
  await expect(page.locator(".lesson h2")).toHaveText("Crossings in real languages");
});

/** No part of the slide has to be scrolled to. */
async function expectNothingCutOff(page) {
  const overflowing = () =>
    page.locator("main, .before, .after, .lesson-figure, .counts, .exercise, .viewport").evaluateAll((parts) =>
      parts
        .map((part) => [part, Math.max(part.scrollHeight - part.clientHeight, part.scrollWidth - part.clientWidth)])
        .filter(([, excess]) => excess > 2)
        .map(([part, excess]) => `${part.className || part.tagName} by ${excess} px`),
    );
  await expect.poll(overflowing, { message: address(page), timeout: 5000 }).toEqual([]);
}

test("in Present, each kind of exercise has its buttons on the screen until it is solved", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "#lessons/exercises");
  await page.getByRole("button", { name: "Present" }).click();
  for (const kind of ["projective", "find", "construction", "name", "pages", "reorder", "transitions", "build"]) {
    for (const set of [`${kind}/letters/1`, `${kind}/natural/8`]) {
      await page.evaluate((hash) => (location.hash = hash), `#lessons/exercises/1/${set}`);
      await expect(page.locator(".exercise .canvas > svg")).toBeVisible();
      while (address(page) === `#lessons/exercises/1/${set}`) {
        await expectNothingCutOff(page);
        await expect(page.getByRole("button", { name: "Next question" })).toBeInViewport({ ratio: 0.99 });
        await page.keyboard.press("PageDown");
      }
    }
  }
});

test("in Present, the moves take their keys at once, and ← takes one back before it leaves", async ({ page }) => {
  await open(page, "#lessons/transitions/parse");
  await page.getByRole("button", { name: "Present" }).click();
  const log = scene(page, "parse").locator(".parsing-log li");
  await expect(scene(page, "parse").getByRole("button", { name: "Shift" })).toBeVisible();
  for (const key of "sS") await page.keyboard.press(key);
  await expect(log).toHaveText(["SH", "SH"]);
  await page.keyboard.press("ArrowLeft");
  await expect(log).toHaveText(["SH"]);
  await page.keyboard.press("PageUp");
  await expect(log).toHaveCount(0);
  expect(address(page)).toBe("#lessons/transitions/parse");
  await page.keyboard.press("ArrowLeft");
  await expect(scene(page, "building")).toBeVisible();
  await expect(scene(page, "exercise").locator(".parsing-log li")).toHaveCount(0);
});

test("the glossary has each construction at its address, with its rule and an example", async ({ page }) => {
  const ENDS = {
    punctuation: ["Big", "trees"],
    particle: ["ὁ", "βασιλεὺς"],
    coordination: ["bread", "milk"],
    adposition: ["key", "for"],
    extraposition: ["letter", "aunt"],
    splitNounPhrase: ["aurea", "fibula"],
    movedLeft: ["What", "looking"],
    movedRight: ["More", "expected"],
    other: ["victus", "est"],
  };
  for (const [name, ends] of Object.entries(ENDS)) {
    await open(page, `#lessons/glossary/${name}`);
    const entry = page.locator(`.sought[data-place=${name}]`);
    await expect(entry.locator(".rule")).toHaveText(/^\s*Read from tags and labels.*:\s+\w.+\.\s*$/s);
    await expect(entry.locator(".example b")).toHaveText(ends);
    await expect(entry).toBeInViewport();
  }
});

test("the clicker shows every example large, with its controls in view, and V hides the answers", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "#lessons/trees");
  await page.getByRole("button", { name: "Present" }).click();
  const slide = page.locator(".scene:visible");
  const seen = [];
  while (!address(page).includes("exercises")) {
    if (seen.at(-1) !== address(page)) {
      seen.push(address(page));
      await expect(slide).toHaveCount(1);
      await expect(slide.locator("svg text, table, .answers").first()).toBeAttached();
      await expect(async () => {
        const map = slide.locator(".class-map");
        const figures = await ((await map.count()) ? map : slide.locator(".canvas > svg")).all();
        // Only a table, or a question in words, stands in for a drawing.
        if (figures.length === 0) expect(await slide.locator("table, .exercise:not(:has(.frame))").count()).toBe(1);
        for (const figure of figures) {
          const { width, height } = await figure.boundingBox();
          expect(width > 640 || height > 360, `${address(page)} is ${width} × ${height}`).toBe(true);
        }
      }).toPass({ timeout: 10_000 });
      for (const controls of await slide.locator(".player, .answers").all())
        await expect(controls).toBeInViewport({ ratio: 0.99 });
    }
    await expectNothingCutOff(page);
    await page.keyboard.press("PageDown");
  }
  expect(seen).toEqual(
    expect.arrayContaining(["#lessons/types/level", "#lessons/types/lower", "#lessons/gallery/threePages"]),
  );
  expect(seen.filter((place) => place.includes("gallery"))).toHaveLength(23);

  await page.evaluate(() => (location.hash = "#lessons/types/upper"));
  await expect(slide.locator(".after")).toBeVisible();
  await page.keyboard.press("v");
  await expect(slide.locator(".after")).toBeHidden();
  await expect(slide.locator(".caption")).toBeHidden();
  await expect(slide.locator(".canvas .red")).toHaveCount(0);
  await page.keyboard.press("v");
  await expect(slide.locator(".caption")).toContainText("upper type");
  await page.keyboard.press("PageUp");
  expect(address(page)).toBe("#lessons/lifting/summary");
});

test("a label says what it means, to a pointer that glides onto it", async ({ page }) => {
  await open(page, "#lessons/trees");
  await scene(page, "heads").locator('[data-word="2"]').hover();
  const { x, y, width, height } = await scene(page, "heads").locator('[data-label="2"]').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 12 });
  await expect(page.locator(".tip")).toContainText("nsubj: the subject");
  await page.mouse.move(5, 5);
  await expect(page.locator(".tip")).toBeHidden();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test("a label says what it means when it is tapped", async ({ page }) => {
    await open(page, "#lessons/trees/root");
    await expect(scene(page, "root").locator("h3")).toBeInViewport();
    await expect(async () => {
      await scene(page, "root").locator('[data-label="5"]').tap({ force: true });
      await expect(page.locator(".tip")).toContainText("obj: ", { timeout: 1000 });
    }).toPass();
  });
});

test("a lesson waits as it was left while a term is looked up", async ({ page }) => {
  await open(page, "#lessons/trees");
  await page.getByLabel("Head of Book").selectOption("root");
  const term = page.getByRole("link", { name: "subtree" });
  for (const goBack of [() => press(page, "Back to: Dependency trees"), () => page.goBack()]) {
    await term.click();
    await expect(page.locator(".sought dt")).toHaveText("Subtree");
    await goBack();
    await expect(term).toBeInViewport();
    await expect(page.getByLabel("Head of Book").locator(":checked")).toHaveText("root");
  }
  await scene(page, "phrases").getByRole("button", { name: "Open in the main view" }).click();
  await expect(page.locator(".lead")).toBeInViewport();
});

test("a quiz does not draw its answer, until the clicker or the student gives it", async ({ page }) => {
  await open(page, "#lessons/lifting/exercise");
  await page.getByRole("button", { name: "Present" }).click();
  const [quiz, label] = [scene(page, "exercise"), scene(page, "exercise").locator('[data-label="10"]')];
  await expect(label).toHaveText("acl:relcl");
  await page.keyboard.press("PageDown");
  await expect(quiz.locator(".mark")).toContainText("Its head was “flight”");
  await expect(label).toHaveText("acl:relcl|obj");
  await page.keyboard.press("PageDown");
  await expect(scene(page, "summary")).toContainText("That ends the first lecture");
  await expect(scene(page, "summary")).toBeVisible();
});

test("a student who is stuck is shown the parser's moves, from the last good one", async ({ page }) => {
  await open(page, "#lessons/transitions/exercise");
  const quiz = scene(page, "exercise");
  for (const name of ["Shift", "Shift", "Right-arc"]) await quiz.getByRole("button", { name }).click();
  const help = quiz.getByRole("button", { name: "Show a move" });
  await help.click();
  await expect(quiz.locator(".parsing-log li")).toHaveText(["SH", "SH", "SH"]);
  while (await help.isVisible()) await help.click();
  await expect(quiz.locator(".mark")).toContainText("The tree is built.");
});

test("the first screen leads with projectivity and why, and offers examples", async ({ page }) => {
  await open(page);
  await expect(page.locator("[data-verdict]").first()).toHaveText(/^\s*Projective\s+no\s*$/);
  await expect(page.locator(".constructions button").first()).toContainText("split noun phrase");
  await expect(page.locator(".stage .caption")).toContainText("“nova” belongs to “corpora” but is parted from it");
  await expect(page.locator(".verdicts [data-verdict]")).toHaveCount(11);
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: "English, with no crossing" }).click();
  await expect(page.locator(".lead .verdict")).toContainText(/Projective\s+yes/);
  await expect(page.locator(".stage .caption")).toContainText("is projective: every word between");
  await page.getByRole("link", { name: "Gap degree in the glossary" }).click();
  await expect(page.locator(".sought dt")).toHaveText("Gap degree");
});

test("the map shows where the current sentence sits, and a region opens its example", async ({ page }) => {
  await open(page);
  await setText(page, "4 5 0 3 3");
  await page.getByRole("link", { name: "Lessons" }).click();
  await go(page, "The map of classes");
  await expect(page.locator('[data-region="3,2"]')).toContainText("your sentence");
  await page.locator('[data-region="1,0"]').click();
  await press(page, "Open in the main view");
  await expect(page.locator('[data-verdict="gapMinding"] .value')).toHaveText("no");
  await page.getByRole("link", { name: "Lessons" }).click();
  await expect(page.locator('[data-region="1,0"]')).toContainText("your sentence");
});
