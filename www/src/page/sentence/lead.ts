// What stands above the figure: what the page is for, the verdict, and a way to each construction.
import { html, nothing, type TemplateResult } from "lit";
import type { ConstructionGroup } from "../../../wasm/core.js";
import { button } from "../controls.js";
import { current, currentVerdicts } from "../current.js";
import { DECK, SENTENCES, TEXTBOOK, type Example } from "../lessons/examples.js";
import { menu } from "../menu.js";
import { isHidden } from "../presentation.js";
import { openText } from "../work/replace.js";
import { update, work } from "../work/store.js";
import { OPENING } from "./opening.js";
import { verdictButton } from "./verdicts.js";

const EXAMPLES: Pick<Example, "title" | "text" | "lens" | "selection">[] = [
  { title: "English, with no crossing", text: TEXTBOOK.news, lens: "types" },
  ...Object.values(SENTENCES),
  { title: "All of them, as a deck", text: DECK, lens: "types" },
];

function examplesMenu(): TemplateResult {
  const item = ({ title, text, lens, selection }: (typeof EXAMPLES)[number]): TemplateResult =>
    button(title, () => openText(text, { lens, selection: selection ?? null, shape: "arcs" }));
  return menu("Examples", EXAMPLES.map(item));
}

const isChosen = ({ arcs }: ConstructionGroup): boolean => arcs.includes(work().selection as number);

/** Each press goes on to the construction's next arc, and after the last to none. */
function groupButton(group: ConstructionGroup): TemplateResult {
  const { label, arcs } = group;
  const place = arcs.indexOf(work().selection as number);
  const choose = (): void => update({ lens: "types", step: 0, selection: arcs[place + 1] ?? null });
  const where = place >= 0 && arcs.length > 1 ? ` (${place + 1} of ${arcs.length})` : "";
  return html`<button aria-pressed=${isChosen(group)} @click=${choose}>${label}${where}</button>`;
}

/** The rule is that of the construction which the caption names. */
function constructions(): unknown {
  const { reading, sentence } = current();
  const groups = reading.constructions({ sentence, punctuation: work().punctuation });
  const spoken = groups.find(isChosen) ?? groups[0];
  if (!spoken) return nothing;
  const rule = html`<a class="offstage unprinted" href="#lessons/glossary/${spoken.construction}">Why this name?</a>`;
  return html`<div class="constructions row" role="group" aria-label="Constructions">
    ${groups.map(groupButton)} ${spoken.construction === "other" ? nothing : rule}
  </div>`;
}

function headline(): unknown {
  const [projective] = currentVerdicts();
  if (!projective) return nothing;
  return isHidden(projective.property)
    ? verdictButton({ ...projective, title: "Is it projective", definition: "" }, false)
    : [verdictButton({ ...projective, definition: "" }, projective.holds ?? true), constructions()];
}

const PURPOSE = html`<p class="purpose offstage unprinted">
  <b>See which arcs of a dependency tree cross, and why.</b> Paste a parsed sentence anywhere on this page.
  <a href="#lessons/trees">New to this? Start here</a>
</p>`;

export function lead(): TemplateResult {
  const { entry } = current();
  return html`${work().text === OPENING || !entry ? PURPOSE : nothing}
    <div class="lead row">
      ${entry?.title ? html`<h2 dir="auto">${entry.title}</h2>` : nothing} ${headline()}
      <div class="ways-in line offstage unprinted">${examplesMenu()}</div>
    </div>`;
}
