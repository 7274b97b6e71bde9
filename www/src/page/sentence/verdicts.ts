// The verdict panel: every class and measure after projectivity, each a way to its witness.
import { html, nothing, type TemplateResult } from "lit";
import type { TreeVerdict } from "../../../wasm/core.js";
import { core } from "../../runtime/modules/core.js";
import { currentVerdicts } from "../current.js";
import { list, note, panelHead } from "../panel.js";
import { isHidden, reveal } from "../presentation.js";
import { SECTIONS, type Section } from "../sections.js";
import { changeSection } from "../work/section-state.js";
import { update, work } from "../work/store.js";

const TITLE = "More verdicts";

function showWitness({ property }: TreeVerdict): void {
  const isShown = work().selection === property && !isHidden(property);
  reveal(property);
  update(isShown ? { selection: null } : { selection: property, lens: core.lensOf(property), step: 0 });
  document.querySelector(".stage")?.scrollIntoView({ block: "nearest" });
}

/** The verdict with its definition, and a link to its term. */
export function verdictButton(verdict: TreeVerdict, isLinked = true): TemplateResult {
  const { property, title, definition } = verdict;
  const { value, holds } = isHidden(property) ? { value: "?", holds: null } : verdict;
  const term = html`<a
    class="define offstage unprinted"
    href="#lessons/glossary/${property}"
    aria-label="${title} in the glossary"
    title="Glossary"
    >?</a
  >`;
  return html`<button
      class="verdict"
      data-verdict=${property}
      aria-pressed=${work().selection === property}
      @click=${() => showWitness(verdict)}
    >
      <span class="name">${title}</span>
      <span class="value ${holds === null ? "" : holds ? "yes" : "no"}">${value}</span>
      <span class="note">${definition}</span>
    </button>
    ${isLinked ? term : nothing}`;
}

function offerLink([name, { offer, onOffer }]: [string, Section]): TemplateResult {
  const prepare = (): unknown => onOffer && changeSection(name, onOffer);
  return html`<a href="#${name}" @click=${prepare}>${offer}</a>`;
}

export function verdictPanel(): TemplateResult {
  const all = currentVerdicts();
  const offers = Object.entries(SECTIONS).filter(([, { offer }]) => offer);
  if (all.length === 0)
    return html`${panelHead(TITLE)}
      <p class="note empty">They appear once the sentence is a tree.</p>`;
  const buttons = all.slice(1).map((verdict) => verdictButton(verdict));
  return html`${panelHead(TITLE, note("Choose one to see why."))} ${list("verdicts bare", buttons)}
    <p class="offers row foot offstage unprinted">${offers.map(offerLink)}</p>`;
}
