// The first picture, and a paste made while the page loads, on a slow connection.
import { LETTER } from "../support/samples.mjs";
import { serveFolder } from "../support/server.mjs";
import { launch } from "./chromium.mjs";
import { machine, median } from "./peers.mjs";

const SLOW = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const RUNS = 5;

const folder = process.argv[2] ?? new URL("../../www/dist", import.meta.url);
const server = await serveFolder(folder, "/", { gzips: true });
const browser = await launch();

/** Runs in the page. It pastes as soon as it can, and again until a script has taken the text. */
function watch(text) {
  const isShown = (form) =>
    [...document.querySelectorAll("arc-scope, first-scope")]
      .flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll("[data-word]") ?? [])])
      .some((word) => word.textContent === form && word.checkVisibility({ visibilityProperty: true }));
  window.shownAt = new Promise((resolve) => {
    (function frame() {
      if (isShown(text ? "letter" : "nova")) return setTimeout(() => resolve(performance.now()));
      if (text && document.body) {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      }
      requestAnimationFrame(frame);
    })();
  });
}

async function visit(text) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", SLOW);
  await page.addInitScript(watch, text);
  await page.goto(server.url, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.shownAt);
  const bytes = await page.evaluate(
    (until) =>
      performance
        .getEntries()
        .filter(({ responseEnd }) => responseEnd < until)
        .reduce((sum, entry) => sum + entry.transferSize, 0),
    time,
  );
  await page.close();
  return { time, bytes };
}

console.log(`${machine()}, Chromium ${browser.version()}, 1.6 Mbit/s and 150 ms\n`);
console.log(`| From navigation, median of ${RUNS} | Time | Loaded by then |\n|---|--:|--:|`);
for (const [title, text] of [
  ["The opening figure", ""],
  ["A sentence pasted while the page loads", LETTER],
]) {
  const visits = [];
  for (let run = 0; run < RUNS; run++) visits.push(await visit(text));
  const middle = (key) => median(visits.map((result) => result[key]));
  console.log(`| ${title} | ${(middle("time") / 1000).toFixed(2)} s | ${Math.round(middle("bytes") / 1000)} kB |`);
}
await browser.close();
server.close();
