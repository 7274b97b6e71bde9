// A derivation, one sub-problem at a time.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Step } from "../../../wasm/corpus.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { Player } from "../../figure/player.js";
import { cardFigure } from "./parts.js";

/** Deeper steps are indented no further in the list. */
const DEEPEST = 8;

function title({ problem: { kind, left, right, exterior, attached } }: Step): string {
  const points = exterior === null ? [left, right] : [left, right, exterior];
  return `${kind}[${points.map((point) => `${point}${attached.includes(point) ? "↓" : ""}`).join(", ")}]`;
}

/** The indices of the steps that a step splits into. */
function partsOf(steps: Step[], whole: number): number[] {
  const depth = steps[whole]!.depth + 1;
  const end = steps.findIndex((step, index) => index > whole && step.depth < depth);
  return [...steps.keys()].slice(whole, end < 0 ? undefined : end).filter((index) => steps[index]!.depth === depth);
}

export class Explorer {
  /** The indices of the steps that have something to do. These are what the player counts. */
  #stops: number[] = [];
  readonly player: Player;

  constructor(goTo: (stop: number) => void, refresh: () => void) {
    this.player = new Player(goTo, refresh);
  }

  /** The step's rule, with a button for each part and one for the step that it is a part of. */
  #equation(steps: Step[], index: number, arc: (step: Step) => unknown): TemplateResult {
    const step = steps[index]!;
    const link = (to: number, tone: string, label: string): TemplateResult => {
      const follow = ({ currentTarget }: Event): void => {
        // The button may be gone from the next step.
        (currentTarget as Element).closest<HTMLElement>("[role=group]")!.focus({ preventScroll: true });
        this.player.seek(this.#stops.indexOf(to));
      };
      return html`<button class=${tone} @click=${follow}>${label}</button>`;
    };
    const part = (at: number, place: number): TemplateResult =>
      this.#stops.includes(at)
        ? link(at, `part-${place}`, title(steps[at]!))
        : html`<span class="note">${title(steps[at]!)}</span>`;
    const terms = [
      ...(step.arc ? [html`<span class="added">${arc(step)}</span>`] : []),
      ...partsOf(steps, index).map(part),
    ];
    const whole = steps.findLastIndex(({ depth }, at) => at < index && depth < step.depth);
    return html`<div class="decode-equation row" role="group" aria-label="How it splits" tabindex="-1">
      <strong>${title(step)}</strong>
      ${terms.map((term, place) => html`<span>${place === 0 ? "=" : "+"}</span>${term}`)}
      ${whole < 0 ? nothing : link(whole, "up", `Up to ${title(steps[whole]!)}`)}
    </div>`;
  }

  render(forms: string[], steps: Step[], stop: number): TemplateResult {
    this.#stops = [...steps.keys()].filter((index) => steps[index]!.case !== "empty");
    const shown = Math.min(stop, this.#stops.length - 1);
    this.player.follow({ step: shown, steps: this.#stops.length });
    const index = this.#stops[shown]!;
    // Isolates keep a right-to-left word from turning the arrow round.
    const arc = (step: Step): string =>
      step.arc?.map((position) => `\u2068${forms[position - 1] ?? "root"}\u2069`).join(" → ") ?? "";
    const option = (at: number, place: number): TemplateResult =>
      html`<option .selected=${live(place === shown)} style="--depth: ${Math.min(steps[at]!.depth, DEEPEST)}">
        ${title(steps[at]!)}&ensp;${arc(steps[at]!)}
      </option>`;
    return html`<div class="decode-explorer">
      <div class="decode-card stack">
        ${cardFigure(corpus.drawStep(forms, steps, index), "The sub-problem and its parts")}
        ${this.#equation(steps, index, arc)} ${this.player.render()}
      </div>
      <select
        size="6"
        aria-label="Sub-problem"
        @change=${({ target }: Event) => this.player.seek((target as HTMLSelectElement).selectedIndex)}
      >
        ${this.#stops.map(option)}
      </select>
    </div>`;
  }
}
