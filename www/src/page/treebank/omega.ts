// Sterling's ω along the text, and for a chosen range of sentences.
import { html, nothing, type TemplateResult } from "lit";
import type { Passage } from "../../../wasm/corpus.js";
import { grouped } from "../../api/tables.js";
import { ask } from "./ask.js";
import type { Measured, TreebankFile } from "./file.js";
import { cited, title } from "./passages.js";
import { listOf } from "./question.js";
import { passagesOf, query as asked, setPassages, setQuery } from "./state.js";

function working({ omega, omegaViolations, words, citation }: Passage): TemplateResult {
  const lines = citation ? `, ${cited(citation, "lines")}` : "";
  const sum = `${grouped(omegaViolations)} violations in ${grouped(words)} arcs${lines}`;
  return html`<b>ω = ${omega.toFixed(3)}</b> <span class="note">${sum}</span>`;
}

export class OmegaPanel {
  /** The bar that a drag or a shifted choice starts from. */
  #anchor: Passage | undefined;
  #focused = 0;

  constructor(private readonly draw: () => void) {}

  #profile(file: TreebankFile, { profile, summary }: Measured): TemplateResult {
    const { start = 0, end } = asked();
    const highest = Math.max(...profile.map(({ omega }) => omega)) || 1;
    const between = (from: Passage, to: Passage): { start: number; end: number } => ({
      start: Math.min(from.start, to.start),
      end: Math.max(from.end, to.end),
    });
    const bar = (passage: Passage, index: number): unknown => {
      const label = `Sentences ${title(passage)}: ω ${passage.omega.toFixed(3)}`;
      const choose = ({ shiftKey }: MouseEvent): void => {
        if (!shiftKey || !this.#anchor) this.#anchor = passage;
        ask(file, between(this.#anchor, passage));
      };
      const extend = ({ buttons }: PointerEvent): void => {
        if (buttons === 1 && this.#anchor) ask(file, between(this.#anchor, passage), false);
      };
      return html`<button
        title=${label}
        aria-label=${label}
        aria-pressed=${end !== undefined && passage.start < end && passage.end > start}
        tabindex=${index === Math.min(this.#focused, profile.length - 1) ? 0 : -1}
        @click=${choose}
        @pointerdown=${({ shiftKey }: PointerEvent) => shiftKey || (this.#anchor = passage)}
        @pointerenter=${extend}
      >
        <i style="height: ${(100 * passage.omega) / highest}%"></i>
      </button>`;
    };
    const move = (event: KeyboardEvent): void => {
      const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
      const index =
        buttons.indexOf(event.target as HTMLButtonElement) +
        ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? Number.NaN);
      if (!buttons[index]) return;
      event.preventDefault();
      buttons[(this.#focused = index)]!.focus();
      this.draw();
    };
    const [first, last] = [profile[0]!, profile.at(-1)!];
    const lines = (passage: Passage, part: number): string =>
      passage.citation ? `, ${cited(passage.citation.split("–").at(part)!, "line")}` : "";
    return html`<div class="profile">
      <div class="scale stack note" aria-hidden="true"><span>${highest.toFixed(2)}</span><span>0</span></div>
      <div
        class="passages"
        role="group"
        aria-label="ω of each passage"
        style="--mean: ${summary.omega / highest}"
        @keydown=${move}
      >
        ${profile.map(bar)}
      </div>
      <div class="axis note">
        <span>sentence 1${lines(first, 0)}</span>
        <span class="mean">whole text ${summary.omega.toFixed(3)}</span>
        <span>${grouped(last.end)}${lines(last, -1)}</span>
      </div>
    </div>`;
  }

  render(file: TreebankFile, measured: Measured): TemplateResult {
    const query = asked();
    const passages = passagesOf(file);
    const length = measured.profile.at(-1)?.end ?? 0;
    const end = Math.min(query.end ?? length, length);
    const start = Math.min(query.start ?? 0, end - 1);
    const current = file.passage(start, end);
    const bound = (label: string, value: number, set: (value: number) => [number, number]): unknown => {
      const change = ({ target }: Event): void => {
        const [from, to] = set(
          Math.max(1, Math.min(length, Math.round((target as HTMLInputElement).valueAsNumber) || 1)),
        );
        setQuery({ ...query, list: listOf(query, file), start: from, end: to });
        (target as HTMLInputElement).value = String(label === "to" ? to : from + 1);
      };
      return html`<label
        >${label} <input type="number" min="1" max=${length} .value=${value} @change=${change}
      /></label>`;
    };
    const isKept = passages.some(([from, to]) => from === start && to === end);
    return html`${this.#profile(file, measured)}
      <div class="range row">
        ${bound("Sentences", start + 1, (first) => [first - 1, Math.max(first, end)])}
        ${bound("to", end, (last) => [Math.min(start, last - 1), last])}
        <output>${current ? working(current) : nothing}</output>
        <button aria-disabled=${isKept} @click=${() => isKept || setPassages(file, [...passages, [start, end]])}>
          Keep to compare
        </button>
      </div>`;
  }
}
