import { readFileSync } from "node:fs";
import { expect, open, setText, test, wordsShown } from "../support/browser.mjs";
import { AWKWARD, AWKWARD_TEXT, LETTER } from "../support/samples.mjs";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function exported(page, name, prepare = () => {}) {
  await press(page, "Export");
  await prepare();
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

/** Opens an SVG as a document, so that the XML parser judges it. */
async function view(context, body) {
  const page = await context.newPage();
  await page.route("**/figure.svg", (route) => route.fulfill({ contentType: "image/svg+xml", body }));
  await page.goto("./figure.svg");
  await expect(page.locator("parsererror")).toHaveCount(0);
  return page;
}

test.beforeEach(async ({ page }) => {
  await open(page);
  await setText(page, LETTER);
});

test("each export is of the lens and step on screen", async ({ page, context }) => {
  await press(page, "Projectivize");
  await page.getByLabel("Step", { exact: true }).fill("2");
  const svg = await exported(page, "SVG");
  expect(await wordsShown(await view(context, svg))).toBe("A letter from my aunt came today");

  const png = await exported(page, "PNG", () => page.getByLabel("PNG scale").selectOption("3"));
  const [, width, height] = /width="(\d+)" height="(\d+)"/.exec(svg);
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([width * 3, height * 3]);
  expect(String(await exported(page, "LaTeX for tikz-dependency"))).toMatch(/\{aunt\}.*\{?came/);
  expect(String(await exported(page, "CoNLL-U"))).toContain("5\taunt\taunt\tNOUN\t_\t_\t2\tnmod");
  expect(JSON.parse(await exported(page, "JSON")).sentences[0].measures.projective).toBe(true);

  await press(page, "Types");
  expect(String(await exported(page, "CoNLL-U"))).toBe(`${LETTER}\n`);
});

test("each download has the type of its content", async ({ page }) => {
  await page.evaluate(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => {
      window.lastType = blob.type;
      return create(blob);
    };
  });
  const types = {
    SVG: "image/svg+xml",
    PNG: "image/png",
    JSON: "application/json",
    "HTML, self-contained": "text/html",
    "CoNLL-U": "",
  };
  for (const [name, type] of Object.entries(types)) {
    await exported(page, name);
    expect(await page.evaluate(() => window.lastType)).toBe(type);
  }
});

test("a clean file comes back byte for byte", async ({ page }) => {
  const file = `${LETTER}\n${LETTER.replace("aunt\taunt", "tía\ttía")}\n`;
  await setText(page, file);
  expect(await exported(page, "CoNLL-U, all sentences")).toEqual(Buffer.from(file));
});

test("work that names an unknown format is exported as it was detected", async ({ page }) => {
  await page.addInitScript(
    (json) => localStorage.setItem("arcscope:work", json),
    JSON.stringify({ version: 1, text: LETTER, format: "nope" }),
  );
  await page.reload();
  expect(String(await exported(page, "CoNLL-U, all sentences"))).toBe(`${LETTER}\n`);
});

test("the animation plays by itself", async ({ page, context }) => {
  const figure = await view(context, await exported(page, "Self-playing SVG"));
  const at = (seconds) =>
    figure.evaluate((time) => {
      const svg = document.documentElement;
      svg.pauseAnimations();
      svg.setCurrentTime(time);
      const shown = [...svg.querySelectorAll("[data-step]")].filter((step) => getComputedStyle(step).opacity === "1");
      return {
        steps: shown.map((step) => step.dataset.step),
        x: shown[0].querySelector('[data-word="7"]').getBoundingClientRect().x,
      };
    }, seconds);
  const [start, middle, end] = [await at(1), await at(7.05), await at(12)];
  expect([start.steps, middle.steps, end.steps]).toEqual([["0"], ["2"], ["3"]]);
  expect(middle.x).toBeLessThan(start.x - 10);
  expect(middle.x).toBeGreaterThan(end.x + 10);
});

test("markup stays text in SVG", async ({ page, context }) => {
  await setText(page, AWKWARD_TEXT.replaceAll("--", "-\u0001-"));
  await expect((await view(context, await exported(page, "SVG"))).locator("[data-word]")).toHaveText(
    AWKWARD.with(-1, "-\uFFFD-"),
  );
  await view(context, await exported(page, "Self-playing SVG"));
});

test("the embed code shows what is on screen", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await setText(page, AWKWARD_TEXT);
  await press(page, "Pencils");
  await page.locator('[data-word="2"]').click();
  await press(page, "Export");
  await press(page, "Copy embed code");
  await expect(page.locator("#notices")).toContainText("copied");
  const body = await page.evaluate(() => navigator.clipboard.readText());

  const host = await context.newPage();
  await host.route("**/elsewhere/", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body }));
  await host.route("**/arcscope-classic.js", (route) => route.fulfill({ path: "www/dist/arcscope-classic.js" }));
  await host.goto("/elsewhere/");
  await expect(host.locator("[data-word]")).toHaveText(AWKWARD);
  await expect(host.locator(".caption")).toHaveText(await page.locator(".caption").textContent());
});
