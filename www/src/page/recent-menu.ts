// The menu of the texts that have been replaced.
import { html, nothing } from "lit";
import { menu } from "./menu.js";
import { MAIN } from "./work/parts.js";
import { recentTexts, type Recent } from "./work/recent.js";
import { reopen } from "./work/replace.js";

const PREVIEW = 90;

/** The start of a text. Of a table, it is the words. */
function preview({ kind, text }: Recent): string {
  const lines = text.slice(0, 100 * PREVIEW).split("\n");
  const body = lines.filter((line) => !/^\s*(#|$)/.test(line));
  const wordOf = (line: string): string => /^\s*\d+\s+(\S*[^\d\s]\S*)\s/.exec(line)?.[1] ?? line;
  const shown = (body.length === 0 ? lines : kind.part === MAIN ? body.map(wordOf) : body).join(" ");
  return shown.replace(/\s+/g, " ").slice(0, PREVIEW);
}

export function recentMenu(): unknown {
  const texts = recentTexts();
  const entry = (recent: Recent): unknown =>
    html`<button class="recent" @click=${() => reopen(recent)}>
      <bdi class="clipped">${preview(recent)}</bdi> <span class="note clipped">${recent.kind.title}</span>
    </button>`;
  return texts.length > 0 ? menu("Recent", texts.map(entry)) : nothing;
}
