import { expect, open, setText, test, wordsShown } from "../support/browser.mjs";
import { BIRDS, LETTER } from "../support/samples.mjs";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const caption = (page) => page.locator(".caption");
const settled = (page) => expect(page.locator(".canvas")).not.toHaveAttribute("data-moving");

test.beforeEach(({ page }) => open(page));

test("plays to its end, where the order is projective and each word has kept its number", async ({ page }) => {
  await press(page, "Projectivize");
  await page.getByLabel("Speed").selectOption("4");
  await press(page, "Play");
  await expect(caption(page)).toContainText("No crossing is left: the order is projective");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  await settled(page);
  expect(await wordsShown(page)).toBe("fert animus dicere mutatas In nova corpora formas");
  await expect(page.locator('[data-key="w1"] text')).toHaveText(["In", "into", "1", "6"]);
});

test("steps either way and scrubs, saying what moved or that nothing did", async ({ page }) => {
  await setText(page, LETTER);
  await press(page, "Projectivize");
  await page.locator(".viewport").press("ArrowRight");
  await expect(caption(page)).toContainText("Level 3: nothing moves");
  await page.keyboard.press("ArrowRight");
  await expect(caption(page)).toContainText(
    "Level 2: “aunt”, with its subtree, joins its head “letter”, past “came” and “today”",
  );
  await expect.poll(() => wordsShown(page)).toBe("A letter from my aunt came today");
  await page.getByLabel("Step", { exact: true }).fill("0");
  await expect.poll(() => wordsShown(page)).toBe("A letter came today from my aunt");
  await setText(page, BIRDS);
  await expect(caption(page)).toContainText("nothing to do");
});

/** The distinct places that a word and the tip of its arc pass through in one step. */
function traceOfNextStep(page) {
  return page.locator("arc-scope").evaluate(async (scope) => {
    const xs = new Map();
    scope.step = 2;
    await scope.updateComplete;
    do {
      await new Promise(requestAnimationFrame);
      const [word, arc] = ['[data-key="w7"]', '[data-arc="7"]'].map((selector) =>
        scope.shadowRoot.querySelector(selector),
      );
      xs.set(word.transform.baseVal.getItem(0).matrix.e, arc.getPointAtLength(arc.getTotalLength()).x);
    } while (scope.shadowRoot.querySelector("[data-moving]"));
    return [...xs];
  });
}

test("arcs follow their words in motion, unless motion is unwanted", async ({ page }) => {
  await setText(page, LETTER);
  await press(page, "Projectivize");
  await settled(page);
  const trace = await traceOfNextStep(page);
  expect(trace.length).toBeGreaterThan(2);
  for (const [word, tip] of trace) expect(Math.abs(word - tip)).toBeLessThan(15);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.locator("arc-scope").evaluate((scope) => (scope.step = 0));
  expect(await traceOfNextStep(page)).toHaveLength(1);
});

test("the top-down view puts each level under the one before", async ({ page }) => {
  await setText(page, LETTER);
  await press(page, "View");
  await press(page, "Top-down");
  await settled(page);
  const y = (id) => page.locator(`[data-key="w${id}"] circle`).getAttribute("cy").then(Number);
  expect(await y(2)).toBe(await y(4));
  expect([await y(3), await y(2), await y(7), await y(5)].map((value, level) => value - level * 40)).toEqual(
    Array(4).fill(await y(3)),
  );
});

test("detection ends with the arc that it misses, and the one that gives it away", async ({ page }) => {
  await setText(page, "0 1 1 6 3 2");
  await press(page, "View");
  await press(page, "Detect");
  await press(page, "Next step");
  await expect(caption(page)).toContainText(
    "“5” stands between “4” and its head, so “6” → “4” is marked. Then level 4 is dropped",
  );
  await press(page, "Next step");
  await expect(page.locator('[data-word="4"]')).toHaveClass("faint");
  await page.getByLabel("Step", { exact: true }).press("End");
  await expect(caption(page)).toContainText("not the lower-type “3” → “5”");
  await expect(caption(page)).toContainText("The upper-type “6” → “4”");
});

test("a family's order can be changed, and the result copied as CoNLL-U", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await setText(page, LETTER);
  await press(page, "Projectivize");
  await page.locator('[data-word="4"]').click();
  await press(page, "Move earlier in the family");
  await press(page, "Move earlier in the family");
  await expect.poll(() => wordsShown(page)).toBe("today A letter from my aunt came");
  await press(page, "Export");
  await press(page, "Copy as CoNLL-U, in the order shown");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain(
    "# sent_id = letter\n# text = today A letter from my aunt came\n1\ttoday\ttoday\tADV\t_\t_\t7\tadvmod",
  );
});
