// The sentence, the bound, and the way through the derivations.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Answer, Count } from "../../../wasm/grammar.js";
import { grouped } from "../../api/tables.js";
import { turning } from "../../figure/icons.js";
import { dropDown, placeField, valueOf } from "../controls.js";
import { AFRESH, change, LAST_INDEX, MOST_GAPS, setBound, type State } from "./state.js";

export function inputs({ sentence, maxGaps }: State): unknown {
  return html`<label class="sentence line">
      <span class="note">Sentence</span>
      <input
        dir="auto"
        spellcheck="false"
        autocapitalize="off"
        autocomplete="off"
        .value=${live(sentence)}
        @input=${(event: Event) => change({ sentence: valueOf(event), ...AFRESH })}
      />
    </label>
    <label class="bound line">
      <span class="note">Gaps allowed</span>
      <input
        type="range"
        min="0"
        max=${MOST_GAPS + 1}
        aria-valuetext=${maxGaps ?? "no bound"}
        .value=${live(String(maxGaps ?? MOST_GAPS + 1))}
        @input=${(event: Event) => setBound(Number(valueOf(event)))}
      />
      <b aria-hidden="true">${maxGaps ?? "∞"}</b>
    </label>`;
}

function number(count: number): unknown {
  if (count < 1e12) return grouped(count);
  const [mantissa, exponent] = count.toExponential(1).split("e+");
  return html`${mantissa} × 10<sup>${exponent}</sup>`;
}

export function derivationCount({ total, atLeast }: Count): unknown {
  const hedge = atLeast ? "at least " : total < 1e12 ? "" : "about ";
  return html`${hedge}${number(total)} ${total === 1 ? "derivation" : "derivations"}`;
}

export function picker({ index, count: { total, byNg } }: Answer): unknown {
  if (total < 2) return nothing;
  const last = Math.min(total - 1, LAST_INDEX);
  const goTo = (to: number): void => change({ index: to, node: null });
  const firsts = byNg.map((_, ng) => byNg.slice(0, ng).reduce((sum, count) => sum + count, 0));
  const groups = byNg.flatMap((count, ng) =>
    count > 0 && firsts[ng]! <= last ? [{ ng, count, first: firsts[ng]! }] : [],
  );
  const titles = groups.map(({ ng, count, first }): [string, string] => {
    const size = count.toLocaleString("en", { notation: count < 1e12 ? "standard" : "scientific" });
    return [String(first), `${size} with Ng ${ng}`];
  });
  const group = String(groups.findLast(({ first }) => first <= index)?.first);
  return html`<span class="stepper line unprinted" role="group" aria-label="Derivations">
    <span class="note">Derivation</span>
    ${turning("derivation", index, last + 1, goTo, placeField("Derivation", index, last + 1, goTo))}
    ${groups.length > 1 ? dropDown("Derivations by Ng", titles, group, (first) => goTo(Number(first))) : nothing}
  </span>`;
}
