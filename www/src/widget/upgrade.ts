// Turning the `conllu` and `sdparse` code blocks that Markdown tools emit into widgets.
import { attributesOf, isQuietBlock, settingsIn } from "../view/comment.js";
import type { ArcScopeElement } from "./public.js";
import { site } from "./site.js";

/** Outermost first: a highlighter's wrapper goes with its block. */
const blocksOf = (name: string): string[] => [
  `div:is(.language-${name}, .highlight-${name}):has(pre)`,
  `pre:is(.${name}, .language-${name}, [lang=${name}], [data-language=${name}])`,
  `pre:has(> code:is(.${name}, .language-${name}, .lang-${name}))`,
];
const BLOCKS = ["conllu", "sdparse"].flatMap(blocksOf).join();

/** Replaces each such block under `root` with an `<arc-scope>`, and returns the new elements. */
export function upgradeCodeBlocks(root: ParentNode | undefined = globalThis.document): ArcScopeElement[] {
  const outermost = [...(root?.querySelectorAll(BLOCKS) ?? [])].filter(
    (block) => !block.parentElement?.closest(`${BLOCKS},arc-scope`),
  );
  return outermost.map((block) => {
    // Line numbers come in a <pre> of their own before the code, or in spans inside it.
    const pre = [block, ...block.querySelectorAll("pre")].at(-1)!.cloneNode(true) as Element;
    for (const extra of pre.querySelectorAll("button, .linenos, .lineno")) extra.remove();
    for (const lineBreak of pre.querySelectorAll("br")) lineBreak.replaceWith("\n");
    const scope = Object.assign(document.createElement("arc-scope"), { textContent: pre.textContent });

    const { settings } = settingsIn(pre.textContent ?? "");
    settings.quiet = isQuietBlock(settings, site.settings);
    for (const [name, value] of attributesOf(settings, site.settings)) scope.setAttribute(name, value);
    if (block.id) scope.id = block.id;
    block.replaceWith(scope);
    return scope;
  });
}

/** Upgrades the blocks that are there and those that come later, as with instant navigation. */
export function watchCodeBlocks(): void {
  if (!globalThis.document) return;
  // A block that is still being parsed would be cut short.
  if (document.readyState === "loading") return document.addEventListener("DOMContentLoaded", watchCodeBlocks);
  upgradeCodeBlocks();
  new MutationObserver(() => upgradeCodeBlocks()).observe(document, { childList: true, subtree: true });
}

/** It is asked for by `?upgrade` on the script's URL, or by `data-upgrade` on its tag. */
export function watchIfAsked(url: string, script: Element | null): void {
  if (/[?&]upgrade\b/.test(url) || script?.hasAttribute("data-upgrade")) watchCodeBlocks();
}
