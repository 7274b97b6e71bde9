// A tree that a section draws outside the widget, with its gauge and its folds.
import { html, nothing, type TemplateResult } from "lit";
import type { Figure, Setting } from "../../wasm/corpus.js";
import { Folds, type Folding } from "../figure/folds.js";
import { Gauge } from "../figure/gauge.js";
import { idAt } from "../figure/pointing.js";
import { explanation, viewport, type Shown } from "../figure/view.js";
import { remembered } from "../runtime/caching.js";
import { HEIGHT } from "../widget/room.js";

export class Fitted {
  readonly #gauge: Gauge;
  readonly #folds: Folds;
  #folding: Folding = {};
  readonly #refold = remembered((..._subject: unknown[]) => (this.#folding = {}));

  /** Figures in a row share the row's gauge, which the caller renders. */
  constructor(
    changed: () => void,
    private readonly shared?: Gauge,
  ) {
    this.#gauge = shared ?? new Gauge(changed);
    this.#folds = new Folds(
      () => this.#folding,
      (change) => {
        this.#folding = { ...this.#folding, ...change };
        changed();
      },
    );
  }

  /** What the next figure is to be drawn with. The reader's folds last while its `subject` is the same. */
  setting(...subject: unknown[]): Setting {
    this.#refold(...subject);
    this.#gauge.assume(() => document.documentElement.clientWidth - 64);
    return { width: this.#gauge.width || undefined, height: HEIGHT, ...this.#folding };
  }

  /** The drawing alone. */
  draw(figure: Figure, shown: Omit<Shown, "figure">): TemplateResult {
    const onClick = (event: Event): void => {
      const fold = idAt(event, "f");
      if (fold) this.#folds.open(figure, fold);
    };
    return html`${this.shared ? nothing : this.#gauge.render()} ${viewport({ figure, onClick, ...shown })}`;
  }

  /** `controls` stand between the drawing and its caption. */
  render(figure: Figure, shown: Omit<Shown, "figure">, controls?: unknown): TemplateResult {
    return html`<div class="figure fitted">
      ${this.draw(figure, shown)} ${controls} ${explanation(figure)} ${this.#folds.render(figure)}
    </div>`;
  }
}
