// The folds that the reader has opened, and the running text that stands with a fitted figure.
import { html, nothing, type TemplateResult } from "lit";
import type { Figure, RunningWord } from "../../wasm/core.js";

/** Each word by itself, or with those that are folded beside it. */
function runsOf({ running }: Figure): RunningWord[][] {
  const runs: RunningWord[][] = [];
  for (const word of running) {
    if (word.folded && runs.at(-1)?.[0]?.folded) runs.at(-1)!.push(word);
    else runs.push([word]);
  }
  return runs;
}

/** The part of a view that the folds have. */
export interface Folding {
  fold?: boolean | null;
  opened?: number[];
}

export class Folds {
  constructor(
    private readonly folding: () => Folding,
    private readonly change: (folding: Folding) => void,
  ) {}

  /** Opens the fold that holds a word, or else the next after it, or else the last. */
  open(figure: Figure, word: number | null): void {
    const folds = runsOf(figure).filter(([first]) => first!.folded);
    const holding = folds.find((run) => run.some(({ id }) => id === word));
    const run = holding ?? folds.find(([first]) => first!.id > (word ?? 0)) ?? folds.at(-1) ?? [];
    this.change({ opened: [...(this.folding().opened ?? []), ...run.map(({ id }) => id)] });
  }

  /** `visit` is called with a word that was clicked. */
  render(figure: Figure, chosen?: number | null, visit?: (word: number) => void): unknown {
    if (figure.running.length === 0) return nothing;
    const renderRun = (run: RunningWord[]): TemplateResult => {
      const { id, crosses, folded } = run[0]!;
      const text = run.map(({ form }) => form).join(" ");
      const kind = `${folded ? "folded" : crosses ? "crosses" : ""} ${id === chosen ? "chosen" : ""}`;
      return html`<span class=${kind} @click=${() => (folded ? this.open(figure, id) : visit?.(id))}>${text}</span> `;
    };
    const isFolded = figure.running.some(({ folded }) => folded);
    const toggle = (): void => this.change({ fold: !isFolded, opened: [] });
    const offers = isFolded || (figure.canFold && (!figure.upright || this.folding().fold === false));
    const button = html`<button part="button" @click=${toggle}>${isFolded ? "Unfold all" : "Fold"}</button>`;
    return html`<div class="running ${visit ? "pointable" : ""}" part="running">
      <p tabindex="0" dir=${figure.rightToLeft ? "rtl" : "ltr"}>${runsOf(figure).map(renderRun)}</p>
      ${offers ? button : nothing}
    </div>`;
  }
}
