// The main paths, in Firefox and in WebKit. `all` is given to each function that runs in the page.
/* global all */
import assert from "node:assert/strict";
import { after, afterEach, before, describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { ENGINES } from "../support/engines.mjs";
import { BIRDS, LETTER } from "../support/samples.mjs";
import { serveFolder } from "../support/server.mjs";

const DIST = new URL("../../www/dist/", import.meta.url);
const HOST = `<!doctype html><meta charset="utf-8"><script type="module" src="arcscope-widget.js"></script>
  <arc-scope lens="pages">${LETTER}</arc-scope><arc-scope>dep(b-2, a-1)\ndep(a-1, c-3)</arc-scope>`;

function paste(text) {
  // Firefox ignores the data that a made-up ClipboardEvent is given.
  const event = new Event("paste", { bubbles: true });
  document.body.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
}

function drop(name, bytes) {
  const dataTransfer = { types: ["Files"], files: [new File([Uint8Array.from(bytes)], name)] };
  document.body.dispatchEvent(Object.assign(new Event("drop", { bubbles: true }), { dataTransfer }));
}

const wordsShown = (expected) =>
  all("[data-word]")
    .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
    .map((word) => word.textContent)
    .join(" ") === expected;

for (const [name, launch] of Object.entries(ENGINES)) {
  describe(name, () => {
    let browser, server;
    before(async () => {
      server = await serveFolder(DIST, "/", { pages: { "host.html": HOST } });
      browser = await launch();
    });
    after(async () => {
      server.close();
      await browser?.close();
    });
    afterEach(async () => assert.deepEqual(await browser.run(() => window.faults), []));

    async function openLetter(url = server.url) {
      await browser.open(url);
      await browser.until(() => all("[data-word]").length > 0);
      await browser.run(paste, LETTER);
      await browser.click("button", "Types");
      await browser.shows(".caption", "The labels suggest extraposition");
    }

    test("a paste is drawn in colour, and each lens answers", async () => {
      await openLetter();
      assert.equal(await browser.run(() => getComputedStyle(all('[data-arc="7"]')[0]).stroke), "rgb(200, 64, 10)");
      const answers = {
        Plain: "7 words",
        Gaps: "gap degree is 1",
        Pencils: "is 1-Endpoint-Crossing",
        Pages: "2-planar",
      };
      for (const [lens, answer] of Object.entries(answers)) {
        await browser.click("button", lens);
        await browser.shows(".caption", answer);
      }
    });

    test("the animation moves the words into a projective order", async () => {
      await openLetter();
      await browser.click("button", "Projectivize");
      await browser.click("button", "Play");
      await browser.until(() => all("[data-moving]").length > 0);
      await browser.until(wordsShown, "A letter from my aunt came today");
    });

    test("an edit changes the verdicts, and survives a reload", async () => {
      await openLetter();
      await browser.click("button", "Edit");
      await browser.until(() => all("[data-moving]").length === 0);
      await browser.click('[data-word="4"]');
      await browser.click("button", "Move the word earlier");
      await browser.until(wordsShown, "A letter today came from my aunt");
      await browser.shows('[data-verdict="crossings"] .value', "1");
      await browser.open(server.url);
      await browser.until(wordsShown, "A letter today came from my aunt");
    });

    test("Share copies a link, which opens", async () => {
      await openLetter();
      await browser.click("button", "Pages");
      await browser.run(() => {
        const { write } = navigator.clipboard;
        navigator.clipboard.write = async (items) => {
          await write.call(navigator.clipboard, items);
          window.copied = await (await items[0].getType("text/plain")).text();
        };
      });
      await browser.click("button", "Share");
      await browser.shows("#notices", "Link copied");
      const link = await browser.run(() => window.copied);
      await browser.run(paste, BIRDS);
      await browser.open(link);
      await browser.shows(".caption", "The tree is 2-planar");
    });

    test("the longest link that can be made opens", async () => {
      const { deflateSync } = await import("node:zlib");
      const { randomBytes } = await import("node:crypto");
      const text = `${BIRDS}\n# ${randomBytes(735_000).toString("base64")}`;
      const data = deflateSync(JSON.stringify({ text })).toString("base64url");
      assert.ok(data.length > 980_000 && data.length <= 1_000_000, `${data.length} characters`);
      await browser.open(`${server.url}#v1.${data}`);
      await browser.until(wordsShown, "Birds sing");
    });

    for (const place of ["served", "offline"]) {
      const url = () => (place === "served" ? server.url : new URL("arcscope-offline.html", DIST).href);

      test(`${place}: a treebank of several gzip members is counted, and its marks are underlined`, async () => {
        await browser.open(`${url()}#treebank`);
        await browser.shows(".coverage", "Latin verse");
        const members = [`${LETTER}\n`, `${BIRDS}\n`, LETTER].flatMap((text) => [...gzipSync(text)]);
        await browser.run(drop, "three.conllu.gz", members);
        await browser.shows(".coverage", "(16 words)");
        await browser.shows("mark", "came");
        assert.equal(await browser.run(() => getComputedStyle(all("mark")[0]).textDecorationLine), "underline");
        // An open file would outlast the reload before the next test.
        await browser.click("button", "Close three.conllu.gz");
        await browser.shows(".coverage", "Latin verse");
      });

      test(`${place}: every section works`, async () => {
        await openLetter(url());
        await browser.click("nav a", "Parsers");
        await browser.click("nav a", "Best tree");
        await browser.shows(".caption", "Keeps 6 of 7 arcs");
        await browser.click("#section-decode button", "Treebank");
        await browser.shows(".file-report", "6 of 7");
        await browser.click("#section-decode button", "Nearest trees");
        await browser.click("nav a", "Grammar");
        await browser.shows(".status", "Accepted");
        await browser.click("nav a", "Dimensions");
        await browser.shows(".caption", "3-dimensional tree");
        await browser.click("nav a", "Lessons");
        await browser.shows(".caption", "“birds”");
      });
    }

    test("the widget draws in another page, a rarer format too", async () => {
      await browser.open(`${server.url}host.html`);
      await browser.shows(".caption", "The tree is 2-planar");
      await browser.until(() => all("[data-label]").length === 10);
    });
  });
}
