// The glossary and the bibliography.
import { html, type TemplateResult } from "lit";
import { SOURCES } from "./sources.js";
import { TERMS } from "./terms.js";

export function glossary(): TemplateResult {
  const byName = Object.entries(TERMS).toSorted(([, [a]], [, [b]]) => a.localeCompare(b, "en"));
  const entry = ([id, [name, meaning, lesson]]: (typeof byName)[number]): TemplateResult =>
    html`<div data-place=${id}>
      <dt>${name}</dt>
      <dd>${meaning} <a href="#lessons/${lesson}" aria-label="See it: ${name}">See it</a></dd>
    </div>`;
  return html`<dl class="glossary bare">${byName.map(entry)}</dl>`;
}

export function bibliography(): TemplateResult {
  const entry = ([id, [authors, year, title, place]]: [string, readonly string[]]): TemplateResult =>
    html`<li data-place=${id}>${authors} (${year}). <cite>${title}</cite>. ${place}</li>`;
  return html`<ul class="bibliography bare">
    ${Object.entries(SOURCES).map(entry)}
  </ul>`;
}
