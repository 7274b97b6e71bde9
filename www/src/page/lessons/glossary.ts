// The glossary and the bibliography.
import { html, nothing, type TemplateResult } from "lit";
import type { Construction } from "../../../wasm/core.js";
import { core } from "../../runtime/modules/core.js";
import { CONSTRUCTIONS, EXAMPLES } from "./constructions.js";
import { withReading } from "./figure.js";
import { SOURCES } from "./sources.js";
import { TERMS } from "./terms.js";

export const capitalized = (title: string): string => title.charAt(0).toUpperCase() + title.slice(1);

/** A construction's example, with the two ends of its arc in bold. */
export function exampleOf(name: Construction): TemplateResult {
  const [, example, word] = CONSTRUCTIONS[name];
  return withReading(EXAMPLES[example].text, (reading) => {
    const { words } = reading.figure({ lens: "plain" }, "sans-serif");
    const { translation } = reading.entry(0)!;
    const ends = [word, words[word - 1]!.head];
    const forms = words.map(({ form }, index) => [
      index === 0 || form === "," ? "" : " ",
      ends.includes(index + 1) ? html`<b>${form}</b>` : form,
    ]);
    return html`<i>${forms}</i>${translation ? html` <q>${translation}</q>` : nothing}`;
  });
}

function constructionEntry([name, title, rule]: [Construction, string, string]): TemplateResult {
  const [meaning, example] = CONSTRUCTIONS[name];
  return html`<div data-place=${name}>
    <dt>${capitalized(title)}</dt>
    <dd>${meaning}</dd>
    <dd class="rule">
      <span class="note">Read from tags and labels${name === "punctuation" ? "" : ", if no rule above fits"}:</span>
      ${rule}
    </dd>
    <dd class="example">
      ${exampleOf(name)} <a href="#lessons/gallery/${example}" aria-label="See it: ${title}">See it</a>
    </dd>
  </div>`;
}

export function glossary(): TemplateResult {
  const byName = Object.entries(TERMS).toSorted(([, [a]], [, [b]]) => a.localeCompare(b, "en"));
  const entry = ([id, [name, meaning, lesson]]: (typeof byName)[number]): TemplateResult =>
    html`<div data-place=${id}>
      <dt>${name}</dt>
      <dd>${meaning} <a href="#lessons/${lesson}" aria-label="See it: ${name}">See it</a></dd>
    </div>`;
  return html`<dl class="glossary bare">${byName.map(entry)}</dl>
    <h3 data-place="constructions">Constructions</h3>
    <p class="before">
      arcscope names a non-projective arc by the first of these rules that fits its tags and labels. That is a good
      first reading, and no proof. In a rule, “the word” is the arc’s dependent.
    </p>
    <dl class="glossary bare">${core.constructionTitles().map(constructionEntry)}</dl>`;
}

export function bibliography(): TemplateResult {
  const entry = ([id, [authors, year, title, place]]: [string, readonly string[]]): TemplateResult =>
    html`<li data-place=${id}>${authors} (${year}). <cite>${title}</cite>. ${place}</li>`;
  return html`<ul class="bibliography bare">
    ${Object.entries(SOURCES).map(entry)}
  </ul>`;
}
