// Filtering a treebank of 200 MB in the page: how long each answer takes, and the longest that the page is kept busy.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { CHROMIUM_FLAGS, findChromium } from "../../scripts/setup/browsers.mjs";
import { bytes } from "../support/data.mjs";
import { serveFolder } from "../support/server.mjs";
import { machine } from "./peers.mjs";

const greek = bytes("treebanks/grc_perseus-ud-test.conllu");
const folder = mkdtempSync(join(tmpdir(), "arcscope-"));
const path = join(folder, "large.conllu");
writeFileSync(path, Buffer.concat(Array(Math.ceil(200e6 / greek.length)).fill(greek)));

const server = await serveFolder(new URL("../../www/dist", import.meta.url), "/");
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(300_000);
  await page.goto(`${server.url}#treebank`);
  await page.locator(".concordance").first().waitFor();
  const press = (name) => page.getByRole("button", { name }).click();
  const tally = page.locator(".sentences [role=status]");
  await page.evaluate(() => {
    const note = (tasks) => window.tasks.push(...tasks.getEntries().map(({ duration }) => duration));
    window.tasks = [];
    new PerformanceObserver(note).observe({ type: "longtask" });
  });

  async function open() {
    const chooser = page.waitForEvent("filechooser");
    await press("Open…");
    await (await chooser).setFiles(path);
  }
  const steps = {
    "Open the file": open,
    "Leave out a construction": () => press("Leave out intervening particle"),
    "Choose a relation": () => page.getByLabel("Relation", { exact: true }).selectOption("nmod"),
    "Choose a construction": () => press(/^split noun phrase.*%$/),
    "Search for a lemma": () => page.getByLabel("Word, citation or id").fill("ἔχω"),
  };
  console.log(`${machine()}\n\n| | Listed | Answer, ms | Longest task of the page, ms |\n|---|--:|--:|--:|`);
  for (const [name, step] of Object.entries(steps)) {
    const before = await tally.textContent();
    const start = performance.now();
    await step();
    await tally.filter({ hasText: /arc/, hasNotText: new RegExp(`^${before}$`) }).waitFor();
    const time = performance.now() - start;
    const longest = await page.evaluate(() => Math.max(0, ...window.tasks.splice(0)));
    console.log(
      `| ${name} | ${await tally.textContent()} | ${time.toFixed(0)} | ${longest ? longest.toFixed(0) : "under 50"} |`,
    );
  }
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
