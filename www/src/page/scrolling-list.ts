// A list of any length, of which one row is chosen. Only the rows in sight exist, and only they are fetched.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import "./scrolling-list.css";

/** In pixels. Browsers cap an element's height, so past this a pixel of scrolling covers more. */
const TALLEST = 8_000_000;
export const PAGE = 40;
const MOST_PAGES = 30;
/** Words of a sentence that a row holds, and how many of them come before its first marked one. */
const MOST_WORDS = 40;
const LEAD = 4;

/** Rows that a worker gives a page at a time. */
export class Pages<Row> {
  /** Null while it is being fetched. */
  readonly #pages = new Map<number, Row[] | null>();

  constructor(
    private readonly fetch: (start: number, count: number) => Promise<Row[]>,
    private readonly changed: () => void,
    first?: Row[],
  ) {
    if (first) this.#pages.set(0, first);
  }

  at(index: number, mayFetch = true): Row | undefined {
    const pages = this.#pages;
    const page = Math.floor(index / PAGE);
    if (!pages.has(page) && mayFetch) {
      if (pages.size >= MOST_PAGES) pages.delete(pages.keys().next().value!);
      pages.set(page, null);
      void this.fetch(page * PAGE, PAGE)
        .then((rows) => pages.set(page, rows))
        .then(this.changed);
    }
    return pages.get(page)?.[index % PAGE];
  }
}

/** A sentence for one row, from a little before its first marked word. */
export function markedWords({ forms, marked }: { forms: string[]; marked: number[] }): unknown {
  const first = (marked[0] ?? 0) > 2 * LEAD ? marked[0]! - 1 - LEAD : 0;
  const word = (form: string, index: number): unknown =>
    marked.includes(first + index + 1) ? html`<mark><b>${form}</b></mark> ` : `${form} `;
  return [first > 0 ? "… " : "", ...forms.slice(first, first + MOST_WORDS).map(word)];
}

export interface Listing {
  label: string;
  count: number;
  active: number;
  /** Of a row, in pixels. */
  height: number;
  entry(index: number): unknown;
  choose(index: number): void;
  /** For Enter, and a double click. */
  open(): void;
}

export class ScrollingList {
  #listing!: Listing;
  #box: HTMLElement | undefined;

  /** `name` begins the ids of its rows. */
  constructor(
    private readonly name: string,
    private readonly draw: () => void,
  ) {}

  toTop(): void {
    this.#box?.scrollTo(0, 0);
  }

  /** How many pixels of rows go by for one of scrolling. */
  #gearing(): number {
    const whole = this.#listing.count * this.#listing.height;
    const view = this.#box?.clientHeight ?? 0;
    return whole > TALLEST ? (whole - view) / (TALLEST - view) : 1;
  }

  readonly #reveal = (): void => {
    if (!this.#box) return;
    const { active, height } = this.#listing;
    const top = active * height;
    const gearing = this.#gearing();
    const lowest = Math.ceil((top + height - this.#box.clientHeight) / gearing);
    this.#box.scrollTop = Math.min(Math.floor(top / gearing), Math.max(this.#box.scrollTop, lowest));
  };

  readonly #keydown = (event: KeyboardEvent): void => {
    const { active, count, height, choose, open } = this.#listing;
    const screen = Math.floor(this.#box!.clientHeight / height);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: screen, PageUp: -screen, End: count, Home: -count };
    const by = steps[event.key as keyof typeof steps];
    if (by === undefined && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    if (by === undefined) return open();
    choose(Math.max(0, Math.min(count - 1, active + by)));
    queueMicrotask(this.#reveal);
  };

  readonly #keep = (element?: Element): void => void (this.#box = element as HTMLElement | undefined);

  render(listing: Listing): TemplateResult {
    const { label, count, active, height } = listing;
    if (active !== this.#listing?.active) queueMicrotask(this.#reveal);
    this.#listing = listing;
    const scrolled = this.#box?.scrollTop ?? 0;
    const passed = scrolled * this.#gearing();
    const first = Math.max(0, Math.floor(passed / height) - 5);
    const end = Math.min(count, Math.ceil((passed + Math.min(innerHeight, 800)) / height));
    const row = (index: number): unknown =>
      html`<div
        role="option"
        id="${this.name}-${index}"
        aria-selected=${index === active}
        aria-posinset=${index + 1}
        aria-setsize=${count}
        style="top: ${index * height - passed + scrolled}px; height: ${height}px"
        @click=${() => listing.choose(index)}
        @dblclick=${listing.open}
      >
        ${listing.entry(index) ?? "…"}
      </div>`;
    return html`<div
      class="scrolling-list"
      role="listbox"
      tabindex="0"
      aria-label=${label}
      aria-activedescendant=${active >= first && active < end ? `${this.name}-${active}` : nothing}
      ${ref(this.#keep)}
      @scroll=${this.draw}
      @keydown=${this.#keydown}
    >
      <div style="height: ${Math.min(count * height, TALLEST)}px">
        ${Array.from({ length: Math.max(0, end - first) }, (_, index) => row(first + index))}
      </div>
    </div>`;
  }
}
