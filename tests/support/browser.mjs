// Playwright's `test`, with the built site served. Any test fails if the page throws, or calls another host.
import { test as base, expect } from "@playwright/test";
import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { serveFolder } from "./server.mjs";

export { expect };

export const test = base.extend({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      // Under a sub-path, where a wrong absolute URL would fail.
      const server = await serveFolder(new URL("../../www/dist", import.meta.url), "/some/path/");
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("request", (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith("http") && hostname !== "127.0.0.1") faults.push(`called ${request.url()}`);
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

/** Opens the page, at a section or a link if a fragment is given. */
export async function open(page, fragment = "") {
  await page.goto(`./${fragment}`);
  await expect(page.locator("body")).not.toHaveClass(/loading/);
}

/** Replaces the text of an editor, as typing over a selection does. */
export async function setText(page, text, editor = page.locator(".source .cm-content")) {
  await editor.focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Clicks Share, and gives the link. */
export async function shareLink(page) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await expect(page.locator("#notices")).toContainText("Link copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Passes axe, and does not scroll sideways. */
export async function expectAccessible(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    ),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

/** Opens a page of one's own that loads the widget from the site. */
export async function openWithWidget(page, body = "", head = "") {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>${head}
    <script type="module" src="arcscope-widget.js"></script><main><h1>Host</h1>${body}</main>`;
  await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html", body: html }));
  await page.goto("./host.html");
}

/** The words of a figure, as they stand from left to right. */
export const wordsShown = (figure) =>
  figure.locator("[data-word]").evaluateAll((words) =>
    words
      .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
      .map((word) => word.textContent)
      .join(" "),
  );

/** The text that the page has saved. */
export const savedText = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("arcscope:work"))?.text);

/** Pastes onto an element. */
export function paste(target, text) {
  return target.evaluate((element, value) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", value);
    element.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true, composed: true }),
    );
  }, text);
}

export const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

/** Gives files to the chooser that a button opens. */
export async function chooseFiles(page, files, label = "Open…") {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: label }).click();
  await (await chooser).setFiles(files);
}

/** Presses the buttons in turn, and gives the file that the last one saves. */
export async function download(scope, ...labels) {
  const saving = (scope.page?.() ?? scope).waitForEvent("download");
  for (const name of labels) await scope.getByRole("button", { name, exact: true }).click();
  const saved = await saving;
  return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), "utf8") };
}

/** A share link's fragment, as every release writes it. */
export const fragmentOf = (work) => `#v1.${deflateSync(JSON.stringify(work)).toString("base64url")}`;
