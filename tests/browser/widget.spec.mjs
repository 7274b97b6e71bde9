// <arc-scope> in other people's pages.
import { existsSync, readFileSync } from "node:fs";
import { expect, expectAccessible, openWithWidget, test, wordsShown } from "../support/browser.mjs";
import { inspect } from "../support/geometry.mjs";
import { AWKWARD, AWKWARD_TEXT, BIRDS, CYCLE, LETTER } from "../support/samples.mjs";
import { serveFolder } from "../support/server.mjs";

const DIST = new URL("../../www/dist", import.meta.url);
const HEADS = [2, 3, 0, 3, 7, 7, 2];
const tag = (text, attributes = "") =>
  `<arc-scope ${attributes}>\n${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</arc-scope>`;
const set = (page, name, value) =>
  page
    .locator("arc-scope")
    .evaluate(
      (scope, [key, text]) => (text === null ? scope.removeAttribute(key) : scope.setAttribute(key, text)),
      [name, value],
    );
const faults = (page) =>
  page.evaluate(`(${inspect})(document.querySelector("arc-scope").shadowRoot, [${HEADS}]).faults`);

test("is quiet by default, and loads two files", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url().split("/").pop()));
  await openWithWidget(page, tag(LETTER));
  await expect(page.getByRole("button")).toHaveText(["Plain", "Types", "Gaps", "Pencils", "Pages", "Projectivize"]);
  await page.getByRole("button", { name: "Projectivize" }).click();
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  expect(loaded).toEqual(["host.html", "arcscope-widget.js", "arcscope-widget.wasm"]);
  await expectAccessible(page);
  await expect(page.getByRole("img")).toHaveAccessibleName(/^A letter came.*aunt depends on letter as nmod\.$/);
});

test("takes its text from its content, a URL or a property, and follows each", async ({ page }) => {
  await page.route("**/birds.conllu", (route) => route.fulfill({ body: Buffer.from(`\uFEFF${BIRDS}`, "utf16le") }));
  await openWithWidget(page, tag(LETTER));
  const [scope, first] = [page.locator("arc-scope"), page.locator('[data-word="1"]')];
  await expect(first).toHaveText("A");
  await scope.evaluate((element) => (element.textContent = "1 changed 0"));
  await expect(first).toHaveText("changed");
  await set(page, "src", "missing.conllu");
  await expect(page.locator(".problem")).toHaveText("Could not load missing.conllu: the server answered 404");
  await set(page, "src", "birds.conllu");
  await expect(first).toHaveText("Birds");
  await scope.evaluate((element) => (element.text = "1 given 0"));
  await expect(first).toHaveText("given");
});

test("attributes are live", async ({ page }) => {
  await openWithWidget(page, tag(`${BIRDS}\n${LETTER}`));
  const caption = page.locator(".caption");
  await set(page, "sentence", "1");
  await set(page, "selection", "7");
  await expect(caption).toContainText("upper type");
  await set(page, "selection", "gapDegree");
  await expect(caption).toContainText("form 2 blocks");
  await set(page, "selection", null);
  await set(page, "lens", "projectivize");
  await set(page, "step", "99");
  await set(page, "direction", "rtl");
  await expect.poll(() => wordsShown(page)).toBe("today came aunt my from letter A");
  await set(page, "families", "3:4,2,3");
  await expect.poll(() => wordsShown(page)).toBe("came aunt my from letter A today");
  await set(page, "rows", "upos, lemma");
  await expect(page.locator('[data-key="w3"] text')).toHaveText(["came", "VERB", "come", "3", "1"]);
  await set(page, "controls", "none");
  await expect(page.getByRole("button")).toHaveCount(0);
  await set(page, "theme", "dark");
  await expect(page.locator(".root")).toHaveCSS("background-color", "rgb(21, 26, 34)");
  await set(page, "lens", "pencils");
  await set(page, "root-arc", "false");
  await expect(caption).toContainText("No two arcs cross");
  await set(page, "lens", "nope");
  await expect(page.locator(".problem")).toContainText("lens must be one of");
  await set(page, "lens", null);
  await expect(caption).toContainText("“from my aunt” belongs to “letter” but comes later");
});

test("sends events for selection and edits", async ({ page }) => {
  await openWithWidget(page, tag(BIRDS, "editable"));
  await page.evaluate(() => {
    window.seen = [];
    for (const name of ["select", "view", "edit"])
      document.addEventListener(`arcscope-${name}`, ({ detail }) => window.seen.push(detail));
  });
  await page.locator('[data-word="1"]').click();
  await page.getByRole("button", { name: "Gaps" }).click();
  await page.getByLabel("Word", { exact: true }).fill("Frogs");
  await page.keyboard.press("Enter");
  await expect(page.locator('[data-word="1"]')).toHaveText("Frogs");
  expect(await page.evaluate(() => window.seen)).toEqual([
    { selection: 1 },
    { lens: "gaps", step: 0 },
    { text: expect.stringContaining("1\tFrogs\t2\tnsubj"), format: "auto" },
  ]);
});

test("is themed by custom properties and parts", async ({ page }) => {
  await openWithWidget(
    page,
    tag(LETTER),
    "<style>main { --arcscope-red: rgb(1, 2, 3) } arc-scope::part(caption) { font-style: italic }</style>",
  );
  await expect(page.locator('[data-arc="7"]')).toHaveCSS("stroke", "rgb(1, 2, 3)");
  await expect(page.locator(".caption")).toHaveCSS("font-style", "italic");
});

test("many on a page do not clash, and a broken one leaves the rest alone", async ({ page }) => {
  const bad = [tag(CYCLE), tag(""), tag("\t?\t\n!\t"), tag(BIRDS, 'sentence="5"')];
  await openWithWidget(page, [tag(LETTER, 'theme="dark"'), ...bad, ...Array(30).fill(tag(LETTER))].join(""));
  const scopes = page.locator("arc-scope");
  await expect(page.locator('[data-arc="7"]')).toHaveCount(31);
  await expect(scopes.nth(1).locator(".caption")).toContainText("head each other");
  await expect(scopes.nth(2).locator(".problem")).toContainText("holds no sentence");
  await expect(scopes.nth(4).locator(".problem")).toContainText("no sentence 5");
  await scopes.last().getByRole("button", { name: "Pages" }).click();
  await expect(page.locator(".caption", { hasText: "2-planar" })).toHaveCount(1);
  await expect(scopes.last().locator('[data-word="1"]')).toHaveCSS("fill", "rgb(28, 35, 48)");
  await expect(page.locator("svg [id], svg style, head style")).toHaveCount(0);
});

for (const [name, wrap] of Object.entries({
  "a hidden tab": (inner) => `<div hidden>${inner}</div>`,
  "a closed <details>": (inner) => `<details>${inner}</details>`,
})) {
  test(`is laid out rightly in ${name}`, async ({ page }) => {
    await openWithWidget(page, wrap(tag(LETTER)) + tag(LETTER));
    await expect(page.locator('[data-arc="7"]')).toHaveCount(2);
    await page.locator("main > :is(div, details)").evaluate((box) => Object.assign(box, { hidden: false, open: true }));
    const [hidden, shown] = await page
      .locator(".canvas > svg")
      .evaluateAll((all) => all.map((svg) => [svg.outerHTML, svg.getBoundingClientRect().width]));
    expect(hidden).toEqual(shown);
    expect(await faults(page)).toEqual([]);
  });
}

test("makes room for a font that arrives late", async ({ page }) => {
  const file = ["noto/NotoSans-Regular.ttf", "dejavu/DejaVuSans.ttf"]
    .map((name) => `/usr/share/fonts/truetype/${name}`)
    .find(existsSync);
  test.skip(!file, "no font file to serve");
  let arrive;
  const gate = new Promise((resolve) => (arrive = resolve));
  await page.route("**/late.ttf", (route) => gate.then(() => route.fulfill({ body: readFileSync(file) })));
  await openWithWidget(
    page,
    "",
    "<style>@font-face { font-family: Late; src: url(late.ttf); size-adjust: 130%; ascent-override: 70%; descent-override: 15% } main { --arcscope-font: Late, serif }</style>",
  );
  await page.locator("main").evaluate((main, html) => (main.innerHTML = html), tag(LETTER));
  const width = () => page.locator(".canvas > svg").getAttribute("width").then(Number);
  const before = await width();
  arrive();
  await expect.poll(width).toBeGreaterThan(before * 1.1);
  expect(await faults(page)).toEqual([]);
});

test("insertion and removal leak neither elements nor wasm memory", async ({ page }) => {
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => (window.instance = await instantiate(...args));
  });
  await openWithWidget(page, tag(BIRDS));
  await expect(page.locator("[data-arc]")).toHaveCount(2);
  const churn = () =>
    page.evaluate(async (text) => {
      window.gone = [];
      for (let round = 0; round < 100; round++) {
        const scope = document.body.appendChild(
          Object.assign(document.createElement("arc-scope"), { text: `${text}\n`.repeat(50), lens: "projectivize" }),
        );
        await scope.updateComplete;
        scope.play();
        await scope.updateComplete;
        scope.remove();
        window.gone.push(new WeakRef(scope));
      }
      return window.instance.exports.memory.buffer.byteLength;
    }, LETTER);
  expect(await churn()).toBe(await churn());
  expect(await page.evaluate(() => window.instance.exports.memory.buffer.byteLength)).toBeLessThan(3e6);
  await expect
    .poll(() => page.requestGC().then(() => page.evaluate(() => window.gone.filter((ref) => ref.deref()).length)))
    .toBe(0);

  await page.locator("arc-scope").evaluate((scope) => document.body.append(scope));
  await page.locator('[data-word="1"]').click();
  await expect(page.locator(".caption")).toContainText("“sing” → “Birds”");
});

test("the script may be loaded twice, and from another origin", async ({ page }) => {
  const other = await serveFolder(DIST, "/cdn/", { headers: { "access-control-allow-origin": "*" } });
  const scripts = ["", "?again"].map(
    (query) => `<script type="module" src="${other.url}arcscope-widget.js${query}" data-upgrade></script>`,
  );
  const host = await serveFolder(DIST, "/", {
    pages: { "a.html": `${scripts.join("")}${tag(LETTER)}<pre><code class="language-conllu">${BIRDS}</code></pre>` },
  });
  await page.goto(`${host.url}a.html`);
  await expect(page.locator("[data-arc]")).toHaveCount(9);
  for (const server of [other, host]) server.close();
});

test("a host's heavy CSS does not get in", async ({ page }) => {
  const css = `* { font: italic 900 40px/3 serif !important; letter-spacing: 1em !important; text-transform: uppercase !important; color: red !important;
    direction: rtl; white-space: pre; text-align: right; word-spacing: 2em } svg, text, path, button { display: none !important }`;
  await openWithWidget(page, tag(LETTER), `<style>${css}</style>`);
  await expect(page.locator('[data-word="2"]')).toHaveCSS("letter-spacing", "normal");
  await expect(page.locator(".caption")).toHaveCSS("font-size", "14px");
  expect(await wordsShown(page)).toBe("A letter came today from my aunt");
  expect(await faults(page)).toEqual([]);
});

test("markup in forms and labels stays text", async ({ page }) => {
  await openWithWidget(page, tag(AWKWARD_TEXT, 'lens="gaps" selection="1"'));
  await expect(page.locator("[data-word]")).toHaveText(AWKWARD);
  await expect(page.locator('[data-label="9"]')).toHaveText("<b>x</b>");
  await expect(page.locator(".caption")).toContainText("“<b>x</b>”");
  await expect(page.locator("arc-scope b")).toHaveCount(0);
});

async function openUnder(page, policy) {
  const pages = {
    "a.html": `<script type="module" src="arcscope-widget.js"></script>${tag(LETTER, 'editable controls="all"')}`,
  };
  const server = await serveFolder(DIST, "/", { headers: { "content-security-policy": policy }, pages });
  await page.addInitScript(() =>
    document.addEventListener("securitypolicyviolation", (event) =>
      (window.violations ??= []).push(event.violatedDirective),
    ),
  );
  await page.goto(`${server.url}a.html`);
  return server;
}

test("runs under a strict content security policy", async ({ page }) => {
  const server = await openUnder(page, "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'");
  await page.locator('[data-word="7"]').click();
  await page.getByLabel("Word", { exact: true }).fill("uncle");
  for (const name of ["Projectivize", "Zoom in", "Top-down", "Next step", "Next step"])
    await page.getByRole("button", { name }).click();
  await expect(page.locator(".caption")).toContainText("“uncle”, with its subtree");
  expect(await page.evaluate(() => window.violations)).toBeUndefined();
  server.close();
});

test("if the wasm cannot load, it shows its text and the reason", async ({ page }) => {
  const server = await openUnder(page, "default-src 'self'");
  await expect(page.locator(".problem")).toContainText(/could not load its WebAssembly.*Content Security/i);
  await expect(page.locator("pre")).toContainText("letter");
  server.close();
});

test("prints whole, on white, without its controls", async ({ page }) => {
  await page.setViewportSize({ width: 300, height: 600 });
  await openWithWidget(page, tag(LETTER, 'theme="dark"'));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".root")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.getByRole("button")).toHaveCount(0);
  expect((await page.locator(".canvas > svg").boundingBox()).width).toBeLessThan(300);
});

test("code blocks are upgraded only when asked", async ({ page }) => {
  const blocks = [
    `<pre><code class="language-conllu"># arcscope = lens=pages onclick=alert(1)\n${BIRDS}</code></pre>`,
    `<div class="language-conllu highlighter-rouge"><div class="highlight"><pre><code>${BIRDS}</code></pre></div></div>`,
    `<pre class="language-conllu"><code>${BIRDS.replaceAll("\n", "<br>")}</code></pre>`,
    '<pre><code class="language-js">1</code></pre>',
  ];
  await openWithWidget(page, blocks.join(""));
  await page.evaluate(() => customElements.whenDefined("arc-scope"));
  await expect(page.locator("arc-scope")).toHaveCount(0);
  await page.evaluate('import("./arcscope-widget.js").then(({ upgradeCodeBlocks }) => upgradeCodeBlocks().length)');
  await expect(page.locator("[data-arc]")).toHaveCount(6);
  await expect(page.locator("pre")).toHaveText(["1"]);
  expect(
    await page
      .locator("arc-scope")
      .first()
      .evaluate((scope) => scope.getAttributeNames()),
  ).toEqual(["lens"]);
});
