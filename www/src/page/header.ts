import { html, nothing, render, type TemplateResult } from "lit";
import { button, labelledDropDown } from "./controls.js";
import { chooseFile } from "./files.js";
import { menu } from "./menu.js";
import { downloadWithText } from "./offline-copy.js";
import { attempt, copy } from "./output.js";
import { startPresenting } from "./presentation.js";
import { recentMenu } from "./recent-menu.js";
import { sectionOrMain, SECTIONS, TABS } from "./sections.js";
import { isLocal, shareLink } from "./work/address.js";
import { put } from "./work/storage.js";
import { work } from "./work/store.js";

const LOCAL_ONLY = "It works only on this computer, since this page is not on the web.";
const THEMES = { auto: "System", light: "Light", dark: "Dark" };

const share = attempt(() => copy(shareLink(), "Link", isLocal() ? LOCAL_ONLY : ""));

function setTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
  put("arcscope:theme", theme);
}

function tab([title, sections]: [string, string[]], current: string): unknown {
  const isOpen = sections.includes(current);
  const mark = sections.length > 1 ? "true" : "page";
  return html`<a href="#${sections[0]}" aria-current=${isOpen ? mark : nothing}>${title}</a>`;
}

/** The sections of the open tab, if it has several. */
function siblings(current: string): unknown {
  const [title, sections] = Object.entries(TABS).find(([, names]) => names.includes(current))!;
  const link = (name: string): unknown =>
    html`<a href="#${name}" aria-current=${name === current ? "page" : nothing}>${SECTIONS[name]!.title}</a>`;
  return sections.length > 1
    ? html`<nav class="siblings" aria-label="In ${title}">${sections.map(link)}</nav>`
    : nothing;
}

export function header(): TemplateResult {
  const current = sectionOrMain(work().section);
  return html`<nav aria-label="Sections">${Object.entries(TABS).map((entry) => tab(entry, current))}</nav>
    ${siblings(current)}
    <div class="actions line">
      <button @click=${chooseFile}>Open…</button>
      ${recentMenu()}
      <button @click=${share} title="Copy a link that holds the text and this view">Share</button>
      <button @click=${startPresenting}>Present</button>
      ${menu(
        "More",
        html`${labelledDropDown("Theme", THEMES, document.documentElement.dataset.theme, setTheme)}
          ${OFFLINE ? nothing : html`<a href="arcscope-offline.html" download>Download this page for offline use</a>`}
          ${button("Download it with my sentences", downloadWithText)}
          <p class="note">Your text never leaves this browser.</p>`,
      )}
    </div>`;
}

export const renderHeader = (): void => void render(header(), document.getElementById("chrome")!);
