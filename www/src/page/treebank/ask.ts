// A number or a bar that opens the arcs or the sentences behind it.
import { html, type TemplateResult } from "lit";
import type { Query } from "../../../wasm/corpus.js";
import type { TreebankFile } from "./file.js";
import { listOf } from "./question.js";
import { choose, chosenFile, query as asked } from "./state.js";

const signature = (query: Query, list: Query["list"]): string =>
  JSON.stringify(
    Object.entries({ ...query, list, order: undefined })
      .filter(([, value]) => value !== undefined)
      .toSorted(),
  );

export const isAsked = (file: TreebankFile, query: Query): boolean =>
  file === chosenFile() && signature(query, query.list ?? "sentences") === signature(asked(), listOf(asked(), file));

/** The query is of sentences, unless it says otherwise. */
export function ask(file: TreebankFile, query: Query, showsList = true): void {
  choose(file, { order: asked().order, list: "sentences", ...query });
  if (!showsList) return;
  // On a narrow screen the list stands below everything else.
  const list = document.querySelector("#section-treebank .sentences")!;
  if (getComputedStyle(list).position !== "sticky") list.scrollIntoView();
  // The table of many files stands below it.
  else if (list.getBoundingClientRect().top < -list.clientHeight / 4) list.scrollIntoView({ block: "nearest" });
}

/** `label` is what a screen reader or a tooltip says of it. */
export function asking(
  file: TreebankFile,
  query: Query,
  label: string,
  content: unknown,
  className = "",
  press = (): void => ask(file, query),
): TemplateResult {
  return html`<button
    class="ask ${className}"
    title=${label}
    aria-label=${label}
    aria-pressed=${isAsked(file, query)}
    @click=${press}
  >
    ${content}
  </button>`;
}
