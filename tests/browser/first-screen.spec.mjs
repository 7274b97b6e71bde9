// The first screen: there before any script, plain, and usable on a phone.
import { expect, fragmentOf, open, paste, savedText, setText, test } from "../support/browser.mjs";
import { LETTER, LONG } from "../support/samples.mjs";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Holds the wasm back until the function that it gives is called. */
async function held(page, address = "./") {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => gate.then(() => route.continue()));
  await page.goto(address, { waitUntil: "domcontentloaded" });
  return async () => {
    release();
    await expect(page.locator("body")).not.toHaveClass(/loading/);
  };
}

const places = (page) =>
  page
    .locator("[data-word]:visible, .verdict[data-verdict=projective]:visible")
    .evaluateAll((all) =>
      all.map((element) => element.getBoundingClientRect()).flatMap(({ x, y, width }) => [x, y, width]),
    );

for (const [width, height] of [
  [1920, 1080],
  [1280, 720],
  [800, 900],
  [700, 800],
  [520, 800],
  [390, 760],
]) {
  test(`the first picture comes alive without moving at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    const release = await held(page);
    await expect(page.locator("[data-word]:visible")).toHaveCount(8);
    const before = await places(page);
    await release();
    await expect(page.locator("arc-scope [data-word]:visible")).toHaveCount(8);
    const after = await places(page);
    expect(Math.max(...before.map((value, index) => Math.abs(value - after[index])))).toBeLessThan(1);
  });
}

test("a link and saved work are not shown the example first", async ({ page, context }) => {
  const release = await held(page, `./${fragmentOf({ text: LETTER })}`);
  await expect(page.getByText("Loading")).toBeVisible();
  await expect(page.locator("[data-word]:visible")).toHaveCount(0);
  await release();
  await expect(page.locator("[data-word]:visible")).toHaveCount(7);
  await setText(page, "2 0");
  await expect.poll(() => savedText(page)).toBe("2 0");

  const later = await context.newPage();
  await held(later);
  await expect(later.getByText("Loading")).toBeVisible();
  await expect(later.locator("[data-word]:visible")).toHaveCount(0);
});

test("a paste made while the page loads is drawn, without the editor", async ({ page }) => {
  const release = await held(page);
  await paste(page.locator("body"), LETTER);
  await page.route("**/chunk-*.js", (route) => route.fulfill({ status: 503 }));
  await release();
  await expect(page.locator('.stage [data-word="2"]')).toHaveText("letter");
  await expect(page.locator(".source")).toContainText("The editor could not be loaded");
});

test("the headline counts the constructions, each can be chosen, and the rule is one click away", async ({ page }) => {
  await open(page);
  const caption = page.locator(".stage .caption");
  await expect(caption).toContainText("“nova” belongs to “corpora”");
  await expect(caption).not.toContainText("In all");
  const chip = page.getByRole("button", { name: /^2 split noun phrases/ });
  await chip.click();
  await chip.click();
  await expect(chip).toContainText("(2 of 2)");
  await expect(caption).toContainText("belongs to “formas”");
  await press(page, "1 split adposition phrase");
  await page.getByRole("link", { name: "Why this name?" }).click();
  await expect(page.locator(".sought")).toContainText("adposition");
});

test("the rarer controls are under View, and levels are shown when they explain", async ({ page }) => {
  await open(page, fragmentOf({ text: LETTER }));
  const toolbar = page.locator(".stage [part=toolbar]");
  await expect(toolbar.getByRole("button")).toHaveText(["Plain", "Types", "Gaps", "Pencils", "Pages", "Projectivize"]);
  await expect(page.locator(".stage .canvas")).not.toContainText("level");
  await page.locator('.stage [data-word="7"]').click();
  await expect(page.locator(".stage .canvas")).toContainText("level");
  await press(page, "View");
  await press(page, "Detect");
  await expect(toolbar.getByRole("button", { name: "Detect" })).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".source").getByLabel("Format")).toHaveCount(0);
  await press(page, "Read as CoNLL-U");
  await expect(page.locator(".source").getByLabel("Format")).toBeFocused();
});

test("on a phone a paste brings the figure into view, and a tap shows its caption", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 640 });
  await open(page);
  await page.locator(".source .cm-content").scrollIntoViewIfNeeded();
  await paste(page.locator(".source .cm-content"), LONG);
  await expect(page.locator(".lead")).toBeInViewport();
  const word = page.locator('.stage [data-word="24"]');
  await word.click();
  await expect(page.locator(".stage .caption")).toContainText("highest word");
  await expect(page.locator(".stage .caption")).toBeInViewport({ ratio: 0.99 });
  const clearance = async () => (await page.locator(".stage .caption").boundingBox()).y - (await word.boundingBox()).y;
  await expect.poll(clearance).toBeGreaterThan(12);
  await expect(word).toBeInViewport();
});

test("a plain sentence is told how to get parsed, and its root is easy to make", async ({ page }) => {
  await open(page, fragmentOf({ text: "Birds sing today." }));
  await expect(page.locator(".stage-foot")).toContainText("To have this sentence parsed");
  const { x, y, width, height } = await page.locator('.stage [data-word="2"]').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - 120, { steps: 4 });
  await page.mouse.up();
  await expect(page.locator('.stage [data-label="2"]')).toHaveText("root");

  await open(page, fragmentOf({ text: "1 Birds 2 nsubj\n2 sing _ _\n" }));
  await expect(page.locator(".stage .caption")).toContainText("“sing” has no head");
  await press(page, "Make “sing” the root");
  await expect(page.locator(".lead .value")).toHaveText("yes");
});

test("with answers hidden, the headline is a question", async ({ page }) => {
  await open(page);
  await press(page, "Present");
  await page.keyboard.press("v");
  await expect(page.locator(".lead .verdict")).toHaveText(/^\s*Is it projective\s+\?\s*$/);
  await expect(page.locator(".constructions")).toHaveCount(0);
});

test("a caption names no word that is folded away", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  const numbered = LONG.replace(/^(\d+)\t[^\t]+/gm, "$1\tw$1");
  for (const lens of ["types", "gaps", "pencils", "pages"]) {
    for (const selection of [null, 3, 24, 33]) {
      await open(page, fragmentOf({ text: `# sent_id = ${lens}${selection}\n${numbered}`, lens, selection }));
      await expect(page.locator(".stage-foot")).toContainText(`${lens}${selection}`);
      const { caption, running } = await page.locator("arc-scope").evaluate(({ tree }) => tree.figure);
      const folded = running.filter((word) => word.folded).map(({ form }) => form);
      expect(folded.length).toBeGreaterThan(0);
      expect(caption.match(/w\d+/g).filter((form) => folded.includes(form))).toEqual([]);
    }
  }
});
