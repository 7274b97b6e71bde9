// The width that a figure has, watched.
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";

/** A smaller gain is ignored: it may be a scrollbar that the last fit drove away, and the next would bring back. */
const SLACK = 20;
/** The pixels across a sheet of A4 or US Letter, inside its margins. */
export const PAPER = 660;

export class Gauge {
  #width = 0;
  #isPrinting = false;
  /** It watches an element of no height, so that a figure that grows does not call it again. */
  #observer: ResizeObserver | undefined;

  constructor(private readonly changed: () => void) {}

  /** 0 while it is not displayed. */
  get width(): number {
    return this.#isPrinting ? PAPER : this.#width;
  }

  /** Takes a width that was measured elsewhere, before the gauge is in the page. */
  assume(measure: () => number): void {
    this.#width ||= Math.max(0, Math.floor(measure()));
  }

  readonly #print = ({ type }: Event): void => {
    this.#isPrinting = type === "beforeprint";
    this.changed();
  };

  readonly #watch = (element: Element | undefined): void => {
    this.#observer ??= new ResizeObserver(([entry]) => {
      const width = Math.floor(entry!.contentRect.width);
      if (width === 0 || this.#isPrinting || (width >= this.#width && width < this.#width + SLACK)) return;
      this.#width = width;
      this.changed();
    });
    this.#observer.disconnect();
    if (element) this.#observer.observe(element);
    for (const type of ["beforeprint", "afterprint"]) {
      (element ? addEventListener : removeEventListener)(type, this.#print);
    }
  };

  /** `wanted` is the width that it asks of a parent that shrinks to fit, in CSS. */
  render(wanted = "0"): TemplateResult {
    return html`<div class="gauge" .style=${`grid-template-columns:minmax(0,${wanted})`} ${ref(this.#watch)}></div>`;
  }
}
