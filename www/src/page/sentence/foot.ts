// The line under the figure: the translation, the source, and the ways to other sentences.
import { html, nothing, type TemplateResult } from "lit";
import { current } from "../current.js";
import { stepper } from "./stepper.js";

const UDPIPE = "https://lindat.mff.cuni.cz/services/udpipe/";

const TO_PARSE = html`arcscope has no parser. To have this sentence parsed, give it to
  <a href=${UDPIPE} target="_blank" rel="noreferrer">UDPipe</a>, Stanza or spaCy, and paste what that prints.`;

export function foot(...controls: unknown[]): TemplateResult {
  const { translation, source, id, isPlain } = current().entry!;
  const credit = source ?? (id && `Sentence id: ${id}`);
  return html`<div class="subject row stage-foot">
    <p class="note">
      ${translation ? html`<q>${translation}</q>` : nothing} <bdi>${credit}</bdi> ${isPlain ? TO_PARSE : nothing}
    </p>
    ${controls} ${stepper()}
  </div>`;
}
