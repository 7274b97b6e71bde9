// The main view's sentence, as another section names it.
import { html, nothing, type TemplateResult } from "lit";
import { current } from "../current.js";
import { stepper } from "./stepper.js";

export const NO_SENTENCE = html`<p class="note empty">
  There is no tree to start from. <a href="#sentence">Paste or mend a sentence</a> first.
</p>`;

export function subject(className: string, remark = "", controls?: unknown): TemplateResult {
  const { translation, source, id } = current().entry ?? {};
  return html`<div class="subject row ${className}">
    <p class="note">
      ${translation ? html`<q>${translation}</q>` : nothing} <bdi>${source ?? id}</bdi> ${remark}
      <a href="#sentence">Change the sentence</a>
    </p>
    ${controls} ${stepper()}
  </div>`;
}
