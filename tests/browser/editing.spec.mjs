import { expect, open, savedText, setText, test, wordsShown } from "../support/browser.mjs";
import { LETTER } from "../support/samples.mjs";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const form = (page, id) => page.locator(`[data-word="${id}"]`);
const number = (page, id) => page.locator(`[data-key="w${id}"] text`).nth(1);
const projective = (page) => page.locator('[data-verdict="projective"] .value');
const expectText = (page, text) => expect.poll(() => savedText(page)).toBe(text);

async function drag(page, from, to) {
  await expect(page.locator(".canvas")).not.toHaveAttribute("data-moving");
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

test.beforeEach(async ({ page }) => {
  await open(page);
  await setText(page, LETTER);
  await press(page, "Edit");
});

test("a drag from word to word changes a head; verdicts and text follow; undo covers both", async ({ page }) => {
  await drag(page, form(page, 3), form(page, 7));
  await expect(projective(page)).toHaveText("yes");
  await expectText(page, LETTER.replace("2\tnmod", "3\tnmod"));
  await page.keyboard.press("ControlOrMeta+z");
  await expect(projective(page)).toHaveText("no");
  await expectText(page, LETTER);
});

test("undo stays on the sentence that was edited", async ({ page }) => {
  await setText(page, `${LETTER}\n1 other 0 root`);
  await press(page, "Previous sentence");
  await drag(page, form(page, 3), form(page, 7));
  await expect(projective(page)).toHaveText("yes");
  await press(page, "Undo");
  await expect(projective(page)).toHaveText("no");
});

test("a drag by the number moves a word", async ({ page }) => {
  await drag(page, number(page, 4), number(page, 1));
  await expect.poll(() => wordsShown(page)).toBe("today A letter came from my aunt");
  await expect
    .poll(() => savedText(page))
    .toContain("# text = today A letter came from my aunt\n1\ttoday\ttoday\tADV\t_\t_\t4\tadvmod");
});

for (const [format, text] of [
  ["heads", "2 0 1"],
  ["stanford", "dep(b-2, a-1)\ndep(a-1, c-3)"],
  ["nltk", "a\tX\t2\nb\tX\t0\nc\tX\t1"],
]) {
  test(`a sentence read as ${format} by choice is still read after an edit`, async ({ page }) => {
    await setText(page, text);
    await page.getByRole("button", { name: "Read as" }).click();
    await page.getByLabel("Format").selectOption(format);
    await form(page, 3).click();
    await page.getByRole("combobox", { name: "Head" }).selectOption({ value: "2" });
    await expect(projective(page)).toHaveText("yes");
  });
}

test("a new root takes the old one's place, unless two are asked for", async ({ page }) => {
  await form(page, 7).click();
  await page.getByRole("combobox", { name: "Head" }).selectOption("root");
  await expect(page.locator(".stage").getByRole("status")).toContainText("“aunt” is now the only root");
  const withNewRoot = LETTER.replace("2\tnmod", "0\troot");
  await expectText(page, withNewRoot.replace("0\troot", "7\tdep"));
  await press(page, "Keep two roots");
  await expectText(page, withNewRoot);
});

test("a cycle is refused with the reason", async ({ page }) => {
  await drag(page, form(page, 7), form(page, 2));
  await expect(page.getByRole("alert")).toContainText("“letter” cannot depend on “aunt”: that would make a cycle");
  await expectText(page, LETTER);
});

test("the keyboard makes every edit", async ({ page }) => {
  await page.locator(".viewport").press("ArrowLeft");
  await page.keyboard.press("Tab");
  await page.keyboard.type("uncle");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Tab");
  await page.keyboard.type("obl");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect
    .poll(() => savedText(page))
    .toContain("6\tuncle\taunt\tNOUN\t_\t_\t3\tobl\t_\t_\n7\tmy\tmy\tPRON\t_\t_\t6\t");
});

test("a plain sentence becomes words to build a tree from", async ({ page }) => {
  await setText(page, "Birds sing.");
  await expect(page.locator("[data-word]")).toHaveText(["Birds", "sing", "."]);
  await expect(page.locator("[data-arc]")).toHaveCount(0);
  await drag(page, form(page, 2), form(page, 1));
  await expect(page.locator("[data-arc]")).toHaveCount(1);
  await expect(page.locator(".caption")).toContainText("“sing” and “.” have no head yet");
  await drag(page, form(page, 2), form(page, 3));
  await expect(page.locator(".canvas")).not.toHaveAttribute("data-moving");
  await form(page, 2).click();
  await page.getByRole("combobox", { name: "Head" }).selectOption("root");
  await expect(projective(page)).toHaveText("yes");
  await expectText(
    page,
    ["1 Birds _ _ _ _ 2 _ _ _", "2 sing _ _ _ _ 0 root _ SpaceAfter=No", "3 . _ _ _ _ 2 _ _ _", ""]
      .join("\n")
      .replaceAll(" ", "\t"),
  );
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test("a tap and the controls, or a hold and a drag, make the same edits, and a swipe makes none", async ({
    page,
    context,
  }) => {
    await form(page, 7).tap();
    await page.getByRole("combobox", { name: "Head" }).selectOption("3 came");
    await expect(projective(page)).toHaveText("yes");
    await expectText(page, LETTER.replace("2\tnmod", "3\tnmod"));

    await expect(page.locator(".canvas")).not.toHaveAttribute("data-moving");
    const session = await context.newCDPSession(page);
    const centre = (id) =>
      form(page, id)
        .boundingBox()
        .then(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
    const path = [await centre(2), await centre(4), await centre(7)];
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const [from, to] = [path[1], await centre(1)];
    // Sent all at once, so that a slow machine does not make a hold of it.
    const swipe = [touch("touchStart", from), touch("touchMove", path[0]), touch("touchMove", to), touch("touchEnd")];
    await Promise.all(swipe);

    await touch("touchStart", path[0]);
    await page.waitForTimeout(600);
    for (const point of path.slice(1)) await touch("touchMove", point);
    await touch("touchEnd");
    await expect(projective(page)).toHaveText("no");
    // The drag has undone the tap's edit, so any other difference is the swipe's.
    await expectText(page, LETTER);
  });
});
