// The widget as an ES module. Without a DOM, as in a server's build, it does nothing.
import { setBase, type InitOptions } from "../runtime/assets.js";
import { define } from "./define.js";
import { loadLeanEngine } from "./engine.js";
import { readDefaults } from "./site.js";
import { watchIfAsked } from "./upgrade.js";

export type { ArcScopeElement, ArcScopeEvents } from "./public.js";
export { upgradeCodeBlocks, watchCodeBlocks } from "./upgrade.js";

const hasDom = globalThis.document && globalThis.customElements;

/** Loads the widget's wasm, which it otherwise does by itself. Call it at once to say where the files are. */
export async function init(options?: InitOptions): Promise<void> {
  if (!hasDom) return;
  setBase(options);
  await loadLeanEngine();
}

if (hasDom) {
  readDefaults(document.querySelector('script[data-defaults][src*="arcscope"]'));
  define();
  watchIfAsked(import.meta.url, document.querySelector('script[data-upgrade][src*="arcscope"]'));
}
