// A teacher's own sentences as slides.
import { pathToFileURL } from "node:url";
import { expect, open, paste, shareLink, test } from "../support/browser.mjs";
import { BIRDS, LETTER } from "../support/samples.mjs";

const DECK = `# title = <b>One</b>
# arcscope = lens=plain
${BIRDS}
# title = Two
# lens = gaps
# selection = 2
${LETTER}
# arcscope = lens=pages shape=nonsense
${LETTER}`;

const caption = (page) => page.locator(".stage .caption");

async function expectSlides(page) {
  await expect(page.locator(".lead h2")).toHaveText("<b>One</b>");
  await expect(caption(page)).toContainText("headed by");
  await page.getByRole("button", { name: "Present" }).click();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lead h2")).toHaveText("Two");
  await expect(caption(page)).toContainText("“letter” and its descendants form 2 blocks");
  await page.keyboard.press("PageDown");
  await expect(caption(page)).toContainText("The tree is 2-planar");
  await page.keyboard.press("Escape");
}

test("comments set each slide, in the page, through a link and in one offline file", async ({
  page,
  browser,
}, info) => {
  await open(page);
  await paste(page.locator("body"), DECK);
  await expect(caption(page)).toContainText("headed by");
  const link = await shareLink(page);
  // The file opens at the first slide, whichever it was saved from.
  await page.getByRole("button", { name: "Next sentence" }).click();
  await expect(caption(page)).toContainText("2 blocks");
  await page.getByRole("button", { name: "More", exact: true }).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download it with my sentences" }).click();
  await (await saving).saveAs(info.outputPath("deck.html"));
  await page.getByRole("button", { name: "Previous sentence" }).click();
  await expectSlides(page);

  for (const url of [link, pathToFileURL(info.outputPath("deck.html")).href]) {
    const other = await (await browser.newContext({ offline: url !== link })).newPage();
    await other.goto(url);
    await expectSlides(other);
    await other.close();
  }
});

test("a link keeps the view that it was made in, whatever the comments say", async ({ page, browser }) => {
  await open(page);
  await paste(page.locator("body"), DECK);
  await expect(caption(page)).toContainText("headed by");
  await page.getByRole("button", { name: "Pages", exact: true }).first().click();
  const [link, other] = [await shareLink(page), await browser.newPage()];
  await other.goto(link);
  await expect(caption(other)).toContainText("one page is enough");
  await other.close();
});
