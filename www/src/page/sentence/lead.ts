// What the first screen says first: whether the sentence is projective and why, and where to start.
import { html, nothing, type TemplateResult } from "lit";
import { button } from "../controls.js";
import { current, currentVerdicts } from "../current.js";
import { DECK, SENTENCES, TEXTBOOK, type Example } from "../lessons/examples.js";
import { menu } from "../menu.js";
import { openText } from "../work/replace.js";
import { work } from "../work/store.js";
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

export function lead(): TemplateResult {
  const { reading, sentence, entry } = current();
  const [projective] = currentVerdicts();
  return html`<div class="lead row">
    ${entry?.title ? html`<h2 dir="auto">${entry.title}</h2>` : nothing}
    ${projective ? verdictButton(projective, reading.why({ sentence, punctuation: work().punctuation })) : nothing}
    <div class="ways-in line offstage unprinted">
      <a href="#lessons/trees">New to this? Start here</a> ${examplesMenu()}
    </div>
  </div>`;
}
