import { readFileSync } from "node:fs";
import { expect, expectAccessible, open, setText, shareLink, test } from "../support/browser.mjs";

const button = (page, name) => page.getByRole("button", { name, exact: true });

function parts(page) {
  const section = page.locator("#section-grammar");
  return {
    section,
    verdict: section.getByRole("status"),
    caption: section.locator(".caption"),
    measures: section.locator(".measures"),
    editor: section.locator(".cm-content"),
    sentence: section.getByRole("textbox", { name: "Sentence" }),
    bound: section.getByLabel("Gaps allowed"),
  };
}

async function openSection(page) {
  await open(page, "#grammar");
  await expect(parts(page).verdict).toContainText("Accepted");
  return parts(page);
}

/** Holds back the worker's last word on each question, so that the job runs for as long as a test needs. */
const stallWorker = (page) =>
  page.route("**/arcscope-grammar.worker.js", async (route) => {
    const stall = "const post = postMessage; self.postMessage = (reply) => reply.result || post(reply);";
    await route.fulfill({ contentType: "text/javascript", body: stall + (await (await route.fetch()).text()) });
  });

/** The head of each word, read off the oblique edges as they are drawn. */
const drawnHeads = (page) =>
  page.locator(".dr-figure .canvas").evaluate((canvas) => {
    const columns = [...canvas.querySelectorAll("[data-word]")].map((word) => Number(word.getAttribute("x")));
    const heads = columns.map(() => 0);
    for (const edge of canvas.querySelectorAll('[data-edge="oblique"] path')) {
      const [from, , to] = edge
        .getAttribute("d")
        .match(/-?[\d.]+/g)
        .map(Number);
      heads[columns.indexOf(from)] = columns.indexOf(to) + 1;
    }
    return heads.join(" ");
  });

/** Labels that overlap, that stick out of their node, or that an edge runs through. */
const collisions = (page) =>
  page.locator(".dr-figure .canvas").evaluate((canvas) => {
    const labels = [...canvas.querySelectorAll("g:not(.merged) > text")].map((text) => ({
      name: text.textContent,
      box: text.getBBox(),
      text,
    }));
    const holds = ({ x, y, width, height }, point) =>
      point.x > x && point.x < x + width && point.y > y + 3 && point.y < y + height - 3;
    const overlap = (a, b) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y + 3 < b.y + b.height && b.y + 3 < a.y + a.height;
    const points = [...canvas.querySelectorAll("[data-edge]:not(.merged) path")].flatMap((path) =>
      Array.from({ length: 101 }, (_, at) => path.getPointAtLength((path.getTotalLength() * at) / 100)),
    );
    const sticksOut = ({ text, box }) =>
      text.matches('[data-key^="n"] > text') && box.width > text.previousElementSibling.getBBox().width;
    const isCovered = (label) => labels.some((other) => other !== label && overlap(label.box, other.box));
    return labels
      .filter((label) => sticksOut(label) || isCovered(label) || points.some((point) => holds(label.box, point)))
      .map(({ name }) => name);
  });

test("the Czech sentence becomes grammatical as gaps are allowed", async ({ page }) => {
  const { verdict, bound, caption, measures } = await openSection(page);
  for (const gaps of ["0", "1"]) {
    await bound.fill(gaps);
    await expect(verdict).toHaveText(`Rejected. It needs 2 gaps, and the bound is ${gaps}.`);
    await expect(button(page, "Play")).toBeHidden();
  }
  await expect(caption).toContainText("“rozhodl”. Only 1 is allowed.");
  await button(page, "Allow 2").click();
  await expect(verdict).toContainText("Accepted. It needs 2 gaps.");
  await expect(bound).toBeFocused();
  await expect(measures).toHaveText(/Ng 2\s+dNg 2/);
  expect(await drawnHeads(page)).toBe("2 7 6 6 7 0 6 7 8");
});

test("every preset's sentences show what they are there for, and nothing collides", async ({ page }) => {
  const { section, verdict, bound, measures } = await openSection(page);
  const expected = {
    Czech: [[2, 2], [0, 0], [3, 3], [2, 2], /line 13 allows “N” no gap, and it has 1/],
    G1: [[1, 1], [0, 0], [2, 2], /in no order/],
    G2: [
      [2, 0],
      [1, 0],
      [0, 0],
    ],
  };
  for (const [title, results] of Object.entries(expected)) {
    await button(page, title).click();
    await bound.fill("7");
    const examples = section.locator(".examples button");
    await expect(examples).toHaveCount(results.length);
    await expect(section.locator(".problems")).toBeHidden();
    for (const [index, result] of results.entries()) {
      await examples.nth(index).click();
      if (result instanceof RegExp) await expect(verdict).toHaveText(result);
      else await expect(measures).toHaveText(new RegExp(`Ng ${result[0]}\\s+dNg ${result[1]}`));
      expect(await collisions(page)).toEqual([]);
    }
  }
});

test("pointer and keyboard show a node's coverage and its rule", async ({ page }) => {
  const { section, caption } = await openSection(page);
  await section.locator("[data-node]", { hasText: /^PP$/ }).hover();
  await expect(caption).toHaveText(/^\[PP, 8, 2, 7.\] covers “k narozeninám”, with no gap\.$/);
  await expect(section.locator(".cm-lit")).toContainText('->L "k" NP');
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await expect(caption).toContainText("[PP");
  await page.keyboard.press("ArrowDown");
  await expect(caption).toContainText("[k, 8, 1, 8₂]");
  await page.keyboard.press("ArrowRight");
  await expect(caption).toContainText("[NP, 9, 2, 8₂]");
  await page.keyboard.press("Escape");
  await expect(caption).toContainText("so Ng is 2");
  await button(page, "Indices").click();
  await expect(section.locator(".canvas")).toContainText("[NP, 9, 2, 8₂]");
  expect(await collisions(page)).toEqual([]);
});

test("the DR-tree contracts, in motion, and opens in the lenses", async ({ page }) => {
  const { section, caption } = await openSection(page);
  await section.locator(".canvas").evaluate((canvas) => {
    window.heights = new Set();
    const note = () => window.heights.add(canvas.querySelector('[data-key="n6"] text').getAttribute("y"));
    new MutationObserver(note).observe(canvas, { attributes: true, subtree: true });
  });
  await button(page, "Play").click();
  await expect(caption).toContainText("so dNg is 2");
  await expect(section.locator("[data-moving]")).toHaveCount(0);
  expect(await page.evaluate(() => window.heights.size)).toBeGreaterThan(2);
  await expect(section.locator('[data-key^="n"]:not(.merged)')).toHaveCount(9);
  expect([await drawnHeads(page), await collisions(page)]).toEqual(["2 7 6 6 7 0 6 7 8", []]);

  await button(page, "Save").click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download the drawing as SVG").click(),
  ]);
  expect(readFileSync(await file.path(), "utf8")).toMatch(/^<svg .*<title>In the dependency tree, “dát”/);

  await button(page, "Open in the lenses").click();
  await expect(page.locator("#section-sentence [data-word]")).toHaveCount(9);
  const heads = await page
    .locator("#section-sentence arc-scope")
    .evaluate((scope) => scope.tree.words.map(({ head }) => head).join(" "));
  expect(heads).toBe("2 7 6 6 7 0 6 7 8");
});

test("derivations come least Ng first, and a link or a reload brings one back", async ({ page, context }) => {
  const { section, verdict, bound, measures } = await openSection(page);
  await button(page, "G1").click();
  await expect(verdict).toContainText("It has 1 derivation.");
  await bound.fill("2");
  await expect(verdict).toContainText("It has 4 derivations.");
  await section.getByLabel("Derivations by Ng").selectOption({ label: "3 with Ng 2" });
  await expect(measures).toHaveText(/^\s*Ng 2/);
  await section.getByRole("spinbutton").fill("99");
  await page.keyboard.press("Enter");
  await expect(button(page, "Next derivation")).toHaveAttribute("aria-disabled", "true");
  await button(page, "Next step").click();
  const [heads, link] = [await drawnHeads(page), await shareLink(page)];

  const other = await (await context.browser().newContext()).newPage();
  await other.goto(link);
  await page.reload();
  for (const restored of [other, page]) {
    await expect(parts(restored).section.getByRole("spinbutton")).toHaveValue("4");
    await expect(parts(restored).caption).toContainText("Contracting each path");
    await expect(parts(restored).editor).toContainText("T ->R c b");
    expect(await drawnHeads(restored)).toBe(heads);
  }
  await other.context().close();
});

test("unusable saved state gives way to the defaults", async ({ page }) => {
  const sections = { grammar: { grammar: 7, maxGaps: -1, index: 4e9, step: "x", node: 1e6 } };
  await page.addInitScript((work) => localStorage.setItem("arcscope:work", JSON.stringify(work)), {
    version: 1,
    text: "",
    sections,
  });
  const { caption } = await openSection(page);
  await expect(caption).toContainText("No node has more");
  await expect(button(page, "Next derivation")).toHaveAttribute("aria-disabled", "true");
});

test("errors stand on their lines, words stay text, and a preset can be undone", async ({ page }) => {
  const { section, verdict, editor, sentence } = await openSection(page);
  await setText(page, "S -> a\nS -> a b", editor);
  await expect(verdict).toContainText("error on line 2");
  await expect(section.locator(".cm-lintRange-error")).toHaveText("S -> a b");
  await expect(section.locator(".problems")).toContainText("which of its two symbols dominates");

  await setText(page, '<b>S ->L "ספר" X\nX ->R "<img src=x>" "טוב"', editor);
  await sentence.fill("ספר רע");
  await expect(verdict).toHaveText(/Rejected\. The grammar lacks the word “\u2068רע\u2069”/);
  await sentence.fill('ספר "<img src=x>" טוב');
  await expect(verdict).toContainText("Accepted");
  await expect(section.locator("[data-word]")).toHaveText(["ספר", "<img src=x>", "טוב"]);
  const [first, last] = await Promise.all([1, 3].map((id) => section.locator(`[data-word="${id}"]`).boundingBox()));
  expect(first.x).toBeGreaterThan(last.x);

  await button(page, "G2").click();
  await page.locator("#notices").getByRole("button", { name: "Undo" }).click();
  await expect(editor).toContainText("<b>S");
  await sentence.fill("a ".repeat(2001));
  await expect(verdict).toContainText("limit of 2,000 words");
  await setText(page, "S ->L A S | b\nA -> B\nB -> C\nC -> D\nD -> E\nE -> F\nF -> a", editor);
  await sentence.fill(`${"a".repeat(1500)}b`);
  await expect(section.locator(".caption")).toContainText("too many to draw");
  await sentence.fill("");
  await expect(verdict).toContainText("Type a sentence");
});

test("running out of budget is said to be that", async ({ page }) => {
  const { verdict, editor, sentence, bound } = await openSection(page);
  await bound.fill("7");
  await setText(page, "S ->L b X\nX ->L X X | a", editor);
  await sentence.fill(`${"a".repeat(30)}b`);
  await expect(verdict).toHaveText(
    /^Out of budget\. No bound up to \d accepts it, and the budget of 1,000,000,000 steps ran out/,
  );
  await sentence.fill(`b${"a".repeat(30)}`);
  await expect(verdict).toHaveText(/^Accepted\. .* at least .* derivations: the budget of/);
});

test("a long search shows progress, and can be cancelled or replaced", async ({ page }) => {
  await stallWorker(page);
  const { section, verdict, sentence, bound } = await openSection(page);
  await button(page, "G1").click();
  await bound.fill("7");
  await sentence.fill("abc".repeat(10));
  await expect(section.locator(".running")).toContainText(/Bound \d: \d+ of 1,000 million steps/);
  await button(page, "Cancel").click();
  await expect(verdict).toHaveText(/^Accepted\. .* at least .*counting was cancelled/);
  await expect.poll(() => page.workers().length).toBe(0);

  await button(page, "Parse again").click();
  await expect(section.locator(".running")).toContainText("million steps");
  await page.unrouteAll({ behavior: "wait" });
  await sentence.fill("abc");
  await expect(verdict).toHaveText("Accepted. It needs no gap. It has 1 derivation.");
  await expect(button(page, "Cancel")).toBeHidden();
});

test("a clicker allows gaps and then contracts", async ({ page }) => {
  const { verdict, caption, bound } = await openSection(page);
  await bound.fill("1");
  await expect(verdict).toContainText("Rejected");
  await button(page, "Present").click();
  await page.keyboard.press("v");
  await expect(verdict).toHaveText("Is it accepted?");
  await page.keyboard.press("v");
  for (const [key, part, text] of [
    ["PageDown", verdict, "Accepted"],
    ["PageDown", caption, "Contracting"],
    ["PageUp", caption, "so Ng is 2"],
    ["PageUp", verdict, "Rejected"],
  ]) {
    await page.keyboard.press(key);
    await expect(part).toContainText(text);
  }
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
]) {
  test(`is accessible at ${width} px, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const { verdict, bound } = await openSection(page);
    await expectAccessible(page);
    await bound.fill("0");
    await expect(verdict).toContainText("Rejected");
    await expectAccessible(page);
  });
}

test("works in the offline page", async ({ page }) => {
  await page.goto(`${new URL("../../www/dist/arcscope-offline.html", import.meta.url)}#grammar`);
  await expect(parts(page).verdict).toContainText("Accepted. It needs 2 gaps.");
});

test("in the lesson, Ng grows and dNg stays 0", async ({ page }) => {
  await open(page, "#lessons");
  await page.getByRole("button", { name: "Two ways to count gaps" }).click();
  for (const ng of [0, 1, 2]) {
    await page.locator(".dr-lesson .sentences button").nth(ng).click();
    await expect(page.locator(".dr-lesson .measures")).toHaveText(new RegExp(`Ng ${ng}\\s+dNg 0`));
  }
  await page.locator(".dr-lesson").getByRole("slider").fill("2");
  await expect(page.locator(".dr-lesson .caption")).toContainText("dNg is 0. Ng is 2");
});

test("the contraction pauses when another section is opened", async ({ page }) => {
  const { section } = await openSection(page);
  await button(page, "Play").evaluate((play) => {
    play.click();
    location.hash = "sentence";
  });
  await expect(section).toBeHidden();
  await page.goBack();
  await expect(section.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  await expect(section.locator(".player .count")).toHaveText("1 / 2");
});

test("a preset's sentences stay while it is tinkered with, and go under another grammar", async ({ page }) => {
  const { section, editor, verdict } = await openSection(page);
  const examples = section.locator(".examples button");
  await editor.focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText('Adv -> "dnes"');
  await expect(button(page, "Czech")).toHaveAttribute("aria-pressed", "false");
  await expect(examples).toHaveCount(5);
  await setText(page, "start: S\nS ->L a b", editor);
  await expect(verdict).not.toContainText("Accepted");
  await expect(examples).toHaveCount(0);
});
