// The widget as a classic script, which works alone, under any name, and from a file on disk.
import { define } from "./define.js";
import { readDefaults } from "./site.js";
import { upgradeCodeBlocks, watchCodeBlocks, watchIfAsked } from "./upgrade.js";

if (globalThis.document) {
  const script = document.currentScript;
  readDefaults(script);
  define();
  Object.assign(globalThis, { arcscope: { upgradeCodeBlocks, watchCodeBlocks } });
  watchIfAsked(script?.getAttribute("src") ?? "", script);
}
