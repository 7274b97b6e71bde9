// Long sentences in little room.
import { expect, expectAccessible, open, openWithWidget, setText, test } from "../support/browser.mjs";
import { LONG } from "../support/samples.mjs";

const MISATTACHED = "1 Yes 3 discourse\n2 , 4 punct\n3 go 0 root\n4 now 3 advmod\n";

async function mount(page, width, attributes = "", text = LONG) {
  await openWithWidget(page, `<arc-scope style="width: ${width}px" ${attributes}>${text}</arc-scope>`);
  await expect(page.locator(".caption")).not.toBeEmpty();
}

const word = (page, id) => page.locator(`[data-word="${id}"]`);
const folds = (page) => page.locator('[data-key^="f"]');
const settled = (page) => expect(page.locator(".canvas[data-moving]")).toHaveCount(0);

async function expectInView(page) {
  await settled(page);
  const { overflow, height, size } = await page.locator(".viewport:visible").evaluate((view) => {
    const svg = view.querySelector("svg");
    const scale = svg.getBoundingClientRect().width / svg.viewBox.baseVal.width;
    const hidden = Math.max(view.scrollWidth - view.clientWidth, view.scrollHeight - view.clientHeight);
    return { overflow: hidden, height: view.clientHeight, size: 18 * scale };
  });
  expect(overflow).toBeLessThanOrEqual(1);
  expect(height).toBeLessThanOrEqual(640);
  expect(size).toBeGreaterThanOrEqual(12);
}

/** A figure that is off screen is not laid out. */
async function expectInViewOnceReached(page) {
  await page.locator(".viewport:visible").scrollIntoViewIfNeeded();
  await expect(() => expectInView(page)).toPass({ timeout: 20_000 });
}

for (const lens of ["types", "gaps", "pencils", "pages", "projectivize", "detect"]) {
  test(`under the ${lens} lens the crossing is in view at every width, as the widget is resized`, async ({ page }) => {
    await mount(page, 1240, `lens="${lens}" step="2"`);
    for (const width of [1240, 700, 300, 900]) {
      await page.locator("arc-scope").evaluate(async (scope, pixels) => {
        scope.style.width = `${pixels}px`;
        // The frame after the one that was resized: it must not have been painted stale.
        await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
      }, width);
      await expectInView(page);
      for (const id of [3, 15, 24]) await expect(word(page, id)).toBeVisible();
      await expect(page.locator("[data-word]")).toHaveCount(34);
    }
  });
}

test("the longest runs fold first, and open by a click, by a key and all at once", async ({ page }) => {
  await mount(page, 900);
  await expect(word(page, 31)).toBeHidden();
  await expect(word(page, 1)).toBeVisible();
  await expect(page.locator(".running p")).toContainText("The old letter from a small northern town near");
  await expect(page.locator(".running .crosses")).toHaveText(["letter", "arrived", "wrote", "."]);
  await expectAccessible(page);

  await folds(page).last().click();
  await expect(word(page, 31)).toBeVisible();
  await expect(word(page, 11)).toBeHidden();
  await page.locator(".viewport").press("Enter");
  await expect(word(page, 11)).toBeVisible();

  await mount(page, 900);
  await page.getByRole("button", { name: "Unfold all" }).click();
  await expect(folds(page)).toHaveCount(0);
  await page.locator(".running").getByText("harbour").click();
  await settled(page);
  await expect(word(page, 33)).toBeInViewport();
  await page.getByRole("button", { name: "Fold", exact: true }).click();
  await expect(word(page, 11)).toBeHidden();
  await expect(word(page, 33)).toBeVisible();
});

test("a gap is shaded across a fold", async ({ page }) => {
  await mount(page, 700, 'selection="24"');
  const gap = await page.locator(".canvas rect.amber").boundingBox();
  const boxes = await Promise.all((await folds(page).all()).map((fold) => fold.boundingBox()));
  expect(boxes.some(({ x, width }) => x + 1 > gap.x && x + width - 1 < gap.x + gap.width)).toBe(true);
});

test("the plain lens folds only when asked, and fit=none never does", async ({ page }) => {
  await mount(page, 700, 'lens="plain"');
  await expect(folds(page)).toHaveCount(0);
  await page.getByRole("button", { name: "Fold", exact: true }).click();
  await expect(word(page, 31)).toBeHidden();
  await mount(page, 400, 'fit="none"');
  await expect(page.locator('.running, [data-key^="f"]')).toHaveCount(0);
  expect((await word(page, 34).boundingBox()).y).toBe((await word(page, 1).boundingBox()).y);
});

test("upright, the arcs are on the side where the script begins, and a drag edits", async ({ page }) => {
  const isLeftOfWord = async () =>
    (await page.locator('[data-arc="3"]').boundingBox()).x < (await word(page, 3).boundingBox()).x;
  await mount(page, 600, 'shape="upright" direction="rtl"', MISATTACHED);
  expect(await isLeftOfWord()).toBe(false);
  await mount(page, 600, 'shape="upright" editable', MISATTACHED);
  expect(await isLeftOfWord()).toBe(true);
  await expect(page.locator(".hint")).toBeVisible();
  await word(page, 1).dragTo(word(page, 2));
  await expect.poll(() => page.locator("arc-scope").evaluate(({ text }) => text)).toMatch(/2\s,\s1\spunct/);
});

test("the caption blames a mark, and one click mends it", async ({ page }) => {
  await open(page);
  await setText(page, MISATTACHED);
  await expect(page.locator(".caption")).toContainText("“,” is misattached (punct-is-nonproj)");
  await page.getByRole("button", { name: "Attach “,” to “go”" }).click();
  await expect(page.locator(".stage .caption")).toContainText("is projective");
});

test("while a word is edited, the other non-projective arcs stay marked", async ({ page }) => {
  await mount(page, 900, 'selection="1" editable');
  await expect(page.locator('[data-key="a24"]')).toHaveClass(/red/);
  await mount(page, 900, 'selection="1"');
  await expect(page.locator('[data-key="a24"]')).toHaveClass(/muted/);
});

test("the page fits on a laptop, on a phone and in Present, and prints one sheet", async ({ page }) => {
  await open(page);
  await setText(page, LONG);
  await expect(word(page, 24)).toHaveText("wrote");
  await expectInView(page);
  const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: "print" });
  const printed = page.locator("button:visible:not(.verdict)");
  await expect(printed).toHaveText(["1 extraposition"]);
  await expect(printed).toHaveCSS("border-top-style", "none");
  await page.emulateMedia({ media: null });
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(async () => expectInView(page)).toPass();
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.getByRole("button", { name: "Present" }).click();
  await expect(async () => expectInView(page)).toPass();
});

for (const width of [1280, 390]) {
  test(`the treebank's preview is whole at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 720 });
    await open(page);
    await setText(page, LONG);
    await page.getByRole("link", { name: "Counts for the whole text" }).click();
    await expect(page.locator('.preview [data-word="24"]')).toHaveText("wrote");
    await expectInViewOnceReached(page);
  });
}

for (const [width, height] of [
  [390, 720],
  [844, 390],
  [800, 600],
]) {
  test(`in a window of ${width} by ${height} the figure is whole, and Present covers none of it`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    await setText(page, LONG);
    await expect(word(page, 24)).toHaveText("wrote");
    await expectInViewOnceReached(page);
    await page.getByRole("button", { name: "Present" }).click();
    await expectInViewOnceReached(page);
    const [caption, verdicts] = await Promise.all(
      [".stage .caption", ".verdicts"].map((part) => page.locator(part).boundingBox()),
    );
    expect(caption.y + caption.height).toBeLessThanOrEqual(verdicts.y);
  });
}
