// A double-clicked file, in Firefox and in WebKit. `all` is given to each function that runs in the page.
/* global all */
import assert from "node:assert/strict";
import { test } from "node:test";
import { init, toHtml } from "../../www/dist/arcscope.js";
import { README_SNIPPET, savedPage } from "../support/double-click.mjs";
import { ENGINES } from "../support/engines.mjs";
import { LETTER } from "../support/samples.mjs";

await init();

for (const [name, launch] of Object.entries(ENGINES)) {
  test(`${name} runs the classic script from disk`, async (context) => {
    const browser = await launch();
    context.after(() => browser.close());
    await browser.open(savedPage(README_SNIPPET));
    await browser.shows(".caption", "2-planar");

    const edited = '<arc-scope editable>dep(b-2, a-1)\ndep(a-1, c-3)</arc-scope><script src="x.js"></script>';
    await browser.open(savedPage(edited, "x.js"));
    await browser.click('[data-word="3"]');
    await browser.click("button", "Move the word earlier");
    await browser.shows(".caption", "is projective");

    await browser.open(savedPage(`<!doctype html><meta charset="utf-8">${toHtml(LETTER)}<p>After</p>`));
    const place = () => browser.run(() => all("p").at(0).offsetTop);
    const before = await place();
    await browser.run(() => {
      document.head.append(Object.assign(document.createElement("script"), { src: "arcscope-classic.js" }));
    });
    await browser.shows(".caption", "The labels suggest extraposition");
    assert.equal(await place(), before);
    assert.deepEqual(await browser.run(() => window.faults), []);
  });
}
