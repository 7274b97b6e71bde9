// Going through the sentences of a text.
import { html, nothing } from "lit";
import { grouped } from "../../api/tables.js";
import { turning } from "../../figure/icons.js";
import { AFRESH } from "../../view/fields.js";
import { placeField } from "../controls.js";
import { current } from "../current.js";
import { pressStep } from "../presentation.js";
import { update } from "../work/store.js";

export function goToSentence(sentence: number): void {
  const { reading, sentence: shown } = current();
  if (sentence !== shown && sentence >= 0 && sentence < reading.length) update({ sentence, ...AFRESH });
}

/** A clicker goes through the steps of the figure under `host`, and then on to the next sentence. */
export function stepOrTurn(host: Element, by: number): void {
  if (!pressStep(host, by)) goToSentence(current().sentence + by);
}

export function stepper(): unknown {
  const { reading, sentence } = current();
  if (reading.length < 2) return nothing;
  const nextCrossing = reading.nextNonProjective(sentence) ?? -1;
  const place = html`${placeField("Sentence", sentence, reading.length, goToSentence)}
    <span class="note">of ${grouped(reading.length)}</span>`;
  return html`<div class="stepper line unprinted" role="group" aria-label="Sentences">
    ${turning("sentence", sentence, reading.length, goToSentence, place)}
    <button aria-disabled=${nextCrossing < 0} @click=${() => goToSentence(nextCrossing)}>Next non-projective</button>
  </div>`;
}
