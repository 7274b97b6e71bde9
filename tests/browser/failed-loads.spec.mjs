// When one of arcscope's own files does not come, the user is told, and the next use tries again.
import { expect, open, openWithWidget, test } from "../support/browser.mjs";

const failOnce = (page, pattern, status = 503) =>
  page.route(pattern, (route) => route.fulfill({ status }), { times: 1 });
const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const tally = (page) => page.locator(".sentences [role=status]");

for (const name of ["arcscope-page.js", "arcscope-page.css", "arcscope-core.wasm"]) {
  test(`without ${name} the page says so`, async ({ page }) => {
    await page.route(`**/${name}`, (route) => route.fulfill({ status: 503 }));
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(/could not (start|be loaded)/);
    await page.unrouteAll();
    await press(page, "Reload");
    await expect(page.locator(".stage [data-word]")).toHaveCount(8);
  });
}

test("a section whose script is gone offers a reload, and one that comes late opens", async ({ page }) => {
  await open(page);
  await page.route("**/chunk-*.js", (route) => route.fulfill({ status: 404 }));
  await page.getByRole("link", { name: "Treebank" }).click();
  await expect(page.getByRole("alert")).toContainText("If arcscope has been updated meanwhile, reload");
  await page.unrouteAll();
  await press(page, "Reload");
  await expect(tally(page)).toHaveText("20 arcs");
});

test("the Treebank section tries again at its next use", async ({ page }) => {
  await failOnce(page, "**/arcscope-corpus.wasm");
  await open(page, "#treebank");
  await expect(page.getByRole("alert").first()).toContainText("answered 503");
  await page.getByRole("link", { name: "Sentence", exact: true }).click();
  await page.getByRole("link", { name: "Treebank" }).click();
  await expect(tally(page)).toHaveText("20 arcs");
});

test("a job can be tried again", async ({ page }) => {
  await page.route("**/arcscope-corpus.wasm", (route) => route.fulfill({ status: 503 }));
  await open(page, "#compare");
  await expect(page.getByRole("alert")).toContainText("answered 503");
  await page.unrouteAll();
  await press(page, "Try again");
  await expect(page.locator(".parsing-headline")).toBeVisible();
});

test("a widget tries again when it is asked to, or is given something new", async ({ page }) => {
  await failOnce(page, "**/arcscope-widget.wasm");
  await openWithWidget(page, "<arc-scope>2 0 1</arc-scope><arc-scope>2 0</arc-scope>");
  await expect(page.locator(".problem")).toHaveText([/answered 503/, /answered 503/]);
  await press(page, "Try again");
  await page
    .locator("arc-scope")
    .last()
    .evaluate((scope) => (scope.lens = "pages"));
  await expect(page.locator("path[data-arc]")).toHaveCount(5);
});
