// Finding a browser for the tests, on systems where it is not on PATH.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { chromePlaces } from "../../scripts/setup/browsers.mjs";

test("Chrome is sought where macOS and Windows install it", () => {
  const mac = chromePlaces("darwin", { HOME: "/Users/ada" });
  assert.equal(mac[0], "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");
  assert.ok(mac.includes("/Users/ada/Applications/Chromium.app/Contents/MacOS/Chromium"));
  assert.deepEqual(chromePlaces("win32", { PROGRAMFILES: "C:\\Program Files" }), [
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    "C:\\Program Files\\Chromium\\Application\\chrome.exe",
  ]);
});

test("a CHROMIUM that names no file is refused by name", () => {
  const script = `import { ensureChromium } from "${new URL("../../scripts/setup/browsers.mjs", import.meta.url)}";
    await ensureChromium();`;
  const env = { ...process.env, CHROMIUM: "no-such-browser" };
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { env });
  assert.equal(status, 1);
  assert.match(String(stderr), /CHROMIUM is set to no-such-browser/);
});
