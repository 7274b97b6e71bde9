// Share links, saved work, presentation mode and the offline file.
import { pathToFileURL } from "node:url";
import { deflateSync, inflateSync } from "node:zlib";
import {
  expect,
  expectAccessible,
  open,
  savedText,
  setText,
  shareLink,
  test,
  wordsShown,
} from "../support/browser.mjs";
import { BIRDS, LETTER } from "../support/samples.mjs";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const fragment = (work) => `#v1.${deflateSync(JSON.stringify(work)).toString("base64url")}`;

async function saveOwnWork(page) {
  await open(page);
  await setText(page, BIRDS);
  await expect.poll(() => savedText(page)).toBe(BIRDS);
}

test("a link holds the text, lens, step and selection", async ({ page, browser }) => {
  await open(page);
  await setText(page, LETTER);
  await press(page, "Projectivize");
  await page.locator('[data-word="7"]').click();
  await page.getByLabel("Step", { exact: true }).fill("2");
  const link = await shareLink(page);
  expect(new URL(link)).toMatchObject({ search: "", hash: expect.stringMatching(/^#v1\.[\w-]+$/) });

  const other = await browser.newPage();
  await other.goto(link);
  await expect(other.locator(".caption")).toContainText("Level 2: “aunt”");
  await expect(other.locator(".chosen [data-word]")).toHaveText("aunt");
  await other.close();
});

// These two must open whole in every later release.
const VERSION_1 = {
  section: "sentence",
  text: `${BIRDS}\n${LETTER}`,
  format: "auto",
  sentence: 1,
  lens: "projectivize",
  step: 3,
  selection: 4,
  shape: "levels",
  rows: ["upos"],
  direction: "rtl",
  families: { 3: [4, 2, 3] },
  rootArc: false,
  punctuation: false,
  sections: { lessons: { page: "exercises", kind: "pages", seed: 9 } },
};

for (const kind of ["link", "saved work"]) {
  test(`version 1 ${kind} opens whole`, async ({ page }) => {
    if (kind !== "link")
      await page.addInitScript(
        (json) => localStorage.setItem("arcscope:work", json),
        JSON.stringify({ version: 1, ...VERSION_1 }),
      );
    await open(page, kind === "link" ? fragment(VERSION_1) : "");
    await expect.poll(() => wordsShown(page)).toBe("came aunt my from letter A today");
    const { lens, step, selection, shape, rows, rootArc, punctuation } = VERSION_1;
    for (const [name, value] of Object.entries({ lens, step, selection, shape, rows, rootArc, punctuation })) {
      await expect(page.locator("arc-scope")).toHaveJSProperty(name, value);
    }
    await page.getByRole("link", { name: "Lessons" }).click();
    await expect(page.getByRole("group", { name: "Your answer" })).toHaveText(
      "b → a e → b a → c e → d root → e d → f a → g",
      {
        useInnerText: true,
      },
    );
  });
}

test("work survives a reload", async ({ page }) => {
  await saveOwnWork(page);
  await press(page, "Gaps");
  await page.reload();
  await expect(page.locator(".caption")).toContainText("from “sing” down");
});

test("looking at a link leaves one's own work alone", async ({ page }) => {
  await saveOwnWork(page);
  await open(page, fragment({ text: LETTER }));
  await expect(page.locator('[data-word="7"]')).toHaveText("aunt");
  await press(page, "Pages");
  const linked = () => JSON.parse(inflateSync(Buffer.from(page.url().split("#v1.")[1], "base64url")));
  await expect.poll(() => linked().lens).toBe("pages");
  await page.reload();
  await expect(page.locator(".caption")).toContainText("2-planar");
  expect(await savedText(page)).toBe(BIRDS);
  await press(page, "Back to my work");
  await expect(page.locator('[data-word="1"]')).toHaveText("Birds");
  expect(new URL(page.url()).hash).toBe("");
});

const BAD_LINKS = {
  "cut short": [fragment({ text: LETTER }).slice(0, -9), "damaged"],
  "with a letter changed": [
    fragment({ text: LETTER }).replace(/(?<=^.{60})./, (letter) => (letter === "A" ? "B" : "A")),
    "damaged",
  ],
  "that holds something else": [fragment([1]), "damaged"],
  "from the future": ["#v2.abc", "newer version"],
  "that expands past the limit": [fragment({ text: " ".repeat(100 * 2 ** 20) }), "limit of 2 MiB"],
};

for (const [name, [link, message]] of Object.entries(BAD_LINKS)) {
  test(`a link ${name} is refused, and saved work stays`, async ({ page }) => {
    await saveOwnWork(page);
    await page.goto("about:blank");
    await open(page, link);
    await expect(page.locator("#notices")).toContainText(message);
    await expect(page.locator('[data-word="1"]')).toHaveText("Birds");
    expect(await savedText(page)).toBe(BIRDS);
  });
}

test("saved work that cannot be read is set aside, not overwritten", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("arcscope:work", '{"version":99,"text":"mine"}'));
  await open(page);
  await expect(page.locator("#notices")).toContainText("another version");
  expect(await page.evaluate(() => localStorage.getItem("arcscope:work:unreadable"))).toContain("mine");
});

test("presentation mode is driven by a clicker, and hides verdicts until asked", async ({ page }) => {
  await open(page);
  await setText(page, `${BIRDS}\n${LETTER}`);
  await press(page, "Projectivize");
  await press(page, "Present");
  await expect(page.locator(".source")).toBeHidden();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".caption")).toContainText("Level 2");
  await expectAccessible(page);

  await page.keyboard.press("v");
  await expect(page.locator(".caption")).toHaveText("7 words, headed by “came”.");
  await expect(page.locator('[data-verdict="projective"] .value')).toHaveText("?");
  await page.locator('[data-verdict="projective"]').click();
  await expect(page.locator('[data-verdict="projective"] .value')).toHaveText("no");
  await expect(page.locator('[data-verdict="twoPlanar"] .value')).toHaveText("?");
  await page.keyboard.press("v");
  await expect(page.locator('[data-verdict="twoPlanar"] .value')).toHaveText("yes");
  await page.keyboard.press("PageUp");
  await expect(page.locator('[data-word="1"]')).toHaveText("Birds");
  await page.keyboard.press("Escape");
  await expect(page.locator(".source")).toBeVisible();
});

test("the offline file, as downloaded, works from file:// with the network off", async ({
  page,
  context,
}, testInfo) => {
  await open(page);
  await press(page, "More");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: /offline/ }).click(),
  ]);
  await download.saveAs(testInfo.outputPath("offline.html"));

  await context.setOffline(true);
  const requests = [];
  page.on("request", (request) => !/^(blob|data):/.test(request.url()) && requests.push(request.url()));
  const url = pathToFileURL(testInfo.outputPath("offline.html")).href;
  await page.goto(url);
  await expect(page.locator("[data-arc]")).toHaveCount(8);
  await setText(page, LETTER);
  await expect(page.locator(".caption")).toContainText("“from my aunt” belongs to “letter” but comes later");
  for (const link of await page.getByRole("navigation", { name: "Sections" }).getByRole("link").all()) {
    await link.click();
    await expect(page.locator(".section:not([hidden]) .panel").first()).toBeVisible();
  }
  await expect(page.locator("#notices")).not.toContainText("could not");
  expect(requests).toEqual([url]);
});
