// The rules that embedding makes: as drawings, and as text.
import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Figure } from "../../../wasm/multidim.js";
import { explanation } from "../../figure/view.js";
import { multidim } from "../../runtime/modules/multidim.js";
import { button } from "../controls.js";
import { note, panelHead } from "../panel.js";
import { showExample, showing } from "./state.js";

/** Each rule's caption is its flat form. */
type Rules = [rules: Figure[], summary: Figure];

export function ruleGallery([rules, summary]: Rules): TemplateResult {
  return html`<div class="figure md-figure">
    <div class="md-gallery row" tabindex="0" role="group" aria-label="The 2-branching rules">
      ${rules.map(({ svg, caption }) => html`<div role="img" aria-label=${caption}>${unsafeHTML(svg)}</div>`)}
    </div>
    ${explanation(summary, false)}
  </div>`;
}

export function ruleList([rules]: Rules, flat: string): TemplateResult {
  const open = (): void =>
    showExample({ ...showing(multidim.format(multidim.embed(flat).tree, { indented: true })), view: "projection" });
  const tool = button("Open the 2-branching tree", open, rules.length > 0);
  return html`${panelHead("Rules", note("Each is a local tree."), tool)}
    <div class="md-body foot">
      <ol class="md-flat" tabindex="0" aria-label="The rules in flat form">
        ${rules.map(({ caption }) => html`<li>${caption}</li>`)}
      </ol>
    </div>`;
}
