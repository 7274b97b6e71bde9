import { existsSync } from "node:fs";
import { posix, win32 } from "node:path";
import { say, stop, which } from "../shell.mjs";
import { ensureProgram, hasApt } from "./apt.mjs";

/** Where the installers for macOS and Windows put Chrome or Chromium, which is not on PATH there. */
export function chromePlaces(platform, env) {
  if (platform === "darwin") {
    const homes = ["/", env.HOME].filter(Boolean);
    const inside = (home, name) => posix.join(home, "Applications", `${name}.app`, "Contents", "MacOS", name);
    return ["Google Chrome", "Chromium"].flatMap((name) => homes.map((home) => inside(home, name)));
  }
  if (platform === "win32") {
    const homes = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
    const inside = (home, name) => win32.join(home, name, "Application", "chrome.exe");
    return ["Google\\Chrome", "Chromium"].flatMap((name) => homes.map((home) => inside(home, name)));
  }
  return [];
}

export const findChromium = () =>
  process.env.CHROMIUM ||
  which("chromium", "chromium-browser", "google-chrome", "google-chrome-stable") ||
  chromePlaces(process.platform, process.env).find((path) => existsSync(path));

/** Keeps the browser from calling its maker's hosts. */
export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function ensureChromium() {
  const found = findChromium();
  if (found && !existsSync(found)) stop(`CHROMIUM is set to ${found}, but there is no such file`);
  if (!found) (hasApt() ? say : stop)("found no Chrome or Chromium. If you have one, set CHROMIUM to its path");
  return ensureProgram(findChromium, ["chromium"], "Chromium");
}

export const ensureChromeDriver = () =>
  ensureProgram(() => process.env.CHROMEDRIVER ?? which("chromedriver"), ["chromium-driver"], "ChromeDriver");

export const ensureFirefox = () => ensureProgram(() => which("firefox-esr", "firefox"), ["firefox-esr"], "Firefox");

/** WebKitGTK has no headless mode, so it needs an X server. */
export const ensureWebKit = () =>
  ensureProgram(
    () => which("xvfb-run") && which("dbus-launch") && which("WebKitWebDriver"),
    ["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"],
    "WebKit",
  );
