// The score matrix as a table of shaded cells. One cell at a time is a field, and the arrow keys move it.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Matrix, TreeClass } from "../../../wasm/corpus.js";
import { remembered } from "../../runtime/caching.js";
import { CLASS_TITLES, CLASSES } from "./parts.js";

export const MARKS: Record<TreeClass, string> = { projective: "■", oneEndpointCrossing: "●", any: "▲" };
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** A score short enough to be read in a cell. */
export function brief(score: number, digits: number): string {
  if (score === -Infinity) return "−∞";
  const isPlain = Math.abs(score) < 1e9 && (Number.isInteger(score) || Math.abs(score) >= 10 ** digits);
  const rounded = isPlain ? Math.round(score) : Number(score.toPrecision(digits));
  return (Math.abs(rounded) >= 1e9 ? rounded.toExponential() : String(rounded)).replaceAll("-", "−");
}

/** Shades go by rank, so that one huge score does not bleach the rest. */
function shades(rows: number[][]): Map<number, number> {
  const arcs = rows.flatMap((row, head) => row.filter((score, word) => word > 0 && word !== head && score > -Infinity));
  const distinct = [...new Set(arcs)].sort((a, b) => a - b);
  return new Map(distinct.map((score, rank) => [score, rank / Math.max(1, distinct.length - 1)]));
}

export class HeatMap {
  #at: [head: number, word: number] = [0, 1];
  readonly #shades = remembered(shades);

  /**
   * `set` is given what was typed in a cell, and says whether it took it. `cancelled` is told when that is given up.
   * `changed` must render at once.
   */
  constructor(
    private readonly set: (head: number, word: number, text: string) => boolean,
    private readonly cancelled: () => void,
    private readonly changed: () => void,
  ) {}

  #commit(field: HTMLInputElement): boolean {
    if (field.value === field.defaultValue) return true;
    const isTaken = this.set(...this.#at, field.value);
    if (isTaken) field.defaultValue = field.value;
    field.ariaInvalid = String(!isTaken);
    return isTaken;
  }

  #cancel(field: HTMLInputElement): void {
    field.value = field.defaultValue;
    field.ariaInvalid = null;
    field.select();
    this.cancelled();
    this.changed();
  }

  #moveTo(table: HTMLElement, head: number, word: number): void {
    const field = (): HTMLInputElement => table.querySelector("input")!;
    if (this.#commit(field())) this.#at = [head, word];
    this.changed();
    field().focus();
    field().select();
  }

  #onKey(event: KeyboardEvent, size: number): void {
    const field = event.target as HTMLInputElement;
    if (event.key === "Escape") return this.#cancel(field);
    const [down, right] = MOVES[event.key] ?? [0, 0];
    // Within a number that is being edited, left and right move the caret.
    const isCaretFree = right < 0 ? field.selectionStart !== 0 : right > 0 && field.selectionEnd !== field.value.length;
    if ((down === 0 && right === 0) || isCaretFree) return;
    event.preventDefault();
    let [head, word] = this.#at;
    do [head, word] = [head + down, word + right];
    while (head === word);
    const isInside = head >= 0 && head < size && word > 0 && word < size;
    this.#moveTo(event.currentTarget as HTMLElement, ...(isInside ? ([head, word] as const) : this.#at));
  }

  #onClick(event: MouseEvent): void {
    const cell = (event.target as Element).closest<HTMLElement>("td[data-word]");
    if (!cell || cell.querySelector("input")) return;
    this.#moveTo(event.currentTarget as HTMLElement, Number(cell.dataset.head), Number(cell.dataset.word));
  }

  /** `trees` are the heads whose cells get each class's mark. */
  render({ forms, rows }: Matrix, trees: Partial<Record<TreeClass, number[]>>): TemplateResult {
    if (this.#at.some((index) => index >= rows.length)) this.#at = [0, 1];
    const names = ["root", ...forms];
    const leave = ({ target }: Event): void =>
      queueMicrotask(() => (target as Element).isConnected && this.#commit(target as HTMLInputElement));
    const field = (head: number, word: number, text: string): unknown =>
      keyed(
        `${word} ${text}`,
        html`<input
          value=${text}
          size="1"
          autocomplete="off"
          aria-label="Score of ${names[head]} → ${names[word]}"
          @blur=${leave}
        />`,
      );
    const cell = (head: number, word: number): TemplateResult => {
      if (head === word) return html`<td class="none"></td>`;
      const score = rows[head]![word]!;
      const mark = (name: TreeClass): TemplateResult =>
        html`<span role="img" aria-label=${CLASS_TITLES[name]}>${MARKS[name]}</span>`;
      const isCurrent = head === this.#at[0] && word === this.#at[1];
      const users = CLASSES.filter((name) => trees[name]?.[word - 1] === head);
      return html`<td data-head=${head} data-word=${word} style="--heat: ${this.#shades(rows).get(score) ?? 0}">
        ${isCurrent ? field(head, word, score === -Infinity ? "-inf" : String(score)) : brief(score, 3)}
        ${users.length > 0 ? html`<span class="marks">${users.map(mark)}</span>` : nothing}
      </td>`;
    };
    const row = (name: string, head: number): unknown =>
      guard(
        [rows, head === this.#at[0] && this.#at[1], ...CLASSES.map((tree) => trees[tree])],
        () =>
          html`<tr>
            <th scope="row"><bdi>${name}</bdi></th>
            ${forms.map((_, index) => cell(head, index + 1))}
          </tr>`,
      );
    return html`<div class="decode-heat">
      <table
        aria-label="Scores, by head and dependent"
        @keydown=${(event: KeyboardEvent) => this.#onKey(event, rows.length)}
        @click=${(event: MouseEvent) => this.#onClick(event)}
      >
        <thead>
          <tr>
            <td class="note">head ↓</td>
            ${forms.map((form) => html`<th scope="col"><bdi>${form}</bdi></th>`)}
          </tr>
        </thead>
        <tbody>
          ${names.map(row)}
        </tbody>
      </table>
    </div>`;
  }
}
