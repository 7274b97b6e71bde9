// A number or a bar that opens the sentences behind it.
import { html, type TemplateResult } from "lit";
import type { Query } from "../../../wasm/corpus.js";
import type { TreebankFile } from "./file.js";
import { choose, chosenFile, query as asked } from "./state.js";

const signature = (query: Query): string =>
  JSON.stringify(
    Object.entries({ ...query, order: undefined })
      .filter(([, value]) => value !== undefined)
      .toSorted(),
  );

export const isAsked = (file: TreebankFile, query: Query): boolean =>
  file === chosenFile() && signature(query) === signature(asked());

export function ask(file: TreebankFile, query: Query): void {
  choose(file, { order: asked().order, ...query });
  // On a narrow screen the list stands below everything else.
  const list = document.querySelector("#section-treebank .sentences")!;
  if (getComputedStyle(list).position !== "sticky") list.scrollIntoView();
}

/** `label` is what a screen reader or a tooltip says of it. */
export function asking(
  file: TreebankFile,
  query: Query,
  label: string,
  content: unknown,
  className = "",
): TemplateResult {
  return html`<button
    class="ask ${className}"
    title=${label}
    aria-label=${label}
    aria-pressed=${isAsked(file, query)}
    @click=${() => ask(file, query)}
  >
    ${content}
  </button>`;
}
