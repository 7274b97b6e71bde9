// The sentences that pass the filters. Only the rows in sight exist, and only they are fetched.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Listed, Query } from "../../../wasm/corpus.js";
import { counted, grouped } from "../../api/tables.js";
import type { Measured, TreebankFile } from "./file.js";

/** In pixels. Browsers cap an element's height, so past `TALLEST` a pixel of scrolling covers more. */
const [ROW, TALLEST] = [52, 8_000_000];
const [PAGE, MOST_PAGES] = [40, 30];
/** Words of a sentence that a row holds, and how many of them come before its first marked one. */
const [MOST_WORDS, LEAD] = [40, 4];

interface Selection {
  file: TreebankFile;
  measured: Measured;
  query: Query;
  key: string;
  count: number;
  /** Null while it is being fetched. */
  pages: Map<number, Listed[] | null>;
}

function words({ forms, marked }: Listed): unknown {
  const first = (marked[0] ?? 0) > 2 * LEAD ? marked[0]! - 1 - LEAD : 0;
  const word = (form: string, index: number): unknown =>
    marked.includes(first + index + 1) ? html`<mark>${form}</mark> ` : `${form} `;
  return [first > 0 ? "… " : "", ...forms.slice(first, first + MOST_WORDS).map(word)];
}

/** The crossings are those that the query counts. */
function details(listed: Listed, { crossingWithoutRoot }: Query): unknown {
  const { problem, gapDegree, pages, pagesExact, omega, classes } = listed;
  if (problem) {
    const { line, message, hint } = problem;
    return html`<span class="problem" title="${message}. ${hint}">Line ${grouped(line)}: ${message}</span>`;
  }
  if (classes.includes("projective")) return html`<span>projective</span>`;
  const needed = `${pagesExact ? "" : "≤ "}${counted(pages, "page")}`;
  const crossings = crossingWithoutRoot ? listed.crossingsWithoutRoot : listed.crossings;
  const measures = [counted(crossings, "crossing"), `gap degree ${gapDegree}`, needed, `ω ${omega.toFixed(2)}`];
  return html`<span>${measures.join(" · ")}</span>`;
}

function entry(listed: Listed | undefined, query: Query): unknown {
  if (!listed) return "…";
  const { index, id, citation } = listed;
  const name = [id !== `${index + 1}` && id, citation && `lines ${citation}`].filter(Boolean).join(", ");
  const place = html`<span class="place">${grouped(index + 1)}${name ? html` · <bdi>${name}</bdi>` : nothing}</span>`;
  return html`<p dir="auto">${words(listed)}</p>
    <p class="note">${place}${details(listed, query)}</p>`;
}

export class SentenceList {
  /** The sentence whose tree is shown, and its text. */
  shown: { file: TreebankFile; listed: Listed; text: string } | undefined;
  #selection: Selection | undefined;
  /** What a selection is being made of. */
  #pending: Measured | undefined;
  #active = 0;
  #asked: Listed | undefined;
  #box: HTMLElement | undefined;

  constructor(
    private readonly draw: () => void,
    private readonly open: () => void,
  ) {}

  get count(): number | undefined {
    return this.#selection?.count;
  }

  /** One question at a time, so that typing does not queue searches. The last list stays until the next is there. */
  select(file: TreebankFile, measured: Measured, query: Query): void {
    const key = JSON.stringify(query);
    const isSelected = this.#selection?.measured === measured && this.#selection.key === key;
    if (this.#pending ? this.#pending === measured : isSelected) return;
    this.#pending = measured;
    void Promise.all([file.ask("select", query), file.ask("listed", 0, PAGE)]).then(([count, first]) => {
      if (this.#pending !== measured) return;
      // After an edit, the reader goes on from the same place in the list.
      const isSameList = this.#selection?.file === file && this.#selection.key === key;
      this.#selection = { file, measured, query, key, count, pages: new Map([[0, first]]) };
      this.#pending = undefined;
      this.#active = isSameList ? Math.max(0, Math.min(this.#active, count - 1)) : 0;
      if (count === 0) this.shown = this.#asked = undefined;
      if (!isSameList) this.#box?.scrollTo(0, 0);
      this.draw();
    });
  }

  #row(index: number): Listed | undefined {
    const { file, pages } = this.#selection!;
    const page = Math.floor(index / PAGE);
    if (!pages.has(page) && !this.#pending && !file.progress) {
      if (pages.size >= MOST_PAGES) pages.delete(pages.keys().next().value!);
      pages.set(page, null);
      void file
        .ask("listed", page * PAGE, PAGE)
        .then((rows) => pages.set(page, rows))
        .then(this.draw);
    }
    return pages.get(page)?.[index % PAGE];
  }

  #show(): void {
    const listed = this.#row(this.#active);
    if (!listed || listed === this.#asked) return;
    this.#asked = listed;
    const { file } = this.#selection!;
    void file.ask("text", listed.index).then((text) => {
      if (listed === this.#asked) this.shown = { file, listed, text };
      this.draw();
    });
  }

  /** How many pixels of rows go by for one of scrolling. */
  #gearing(): number {
    const [whole, view] = [this.count! * ROW, this.#box?.clientHeight ?? 0];
    return whole > TALLEST ? (whole - view) / (TALLEST - view) : 1;
  }

  move(by: number): void {
    if (!this.#box || !this.count) return;
    this.#active = Math.max(0, Math.min(this.count - 1, this.#active + by));
    const [top, gearing] = [this.#active * ROW, this.#gearing()];
    this.#box.scrollTop = Math.min(
      Math.floor(top / gearing),
      Math.max(this.#box.scrollTop, Math.ceil((top + ROW - this.#box.clientHeight) / gearing)),
    );
    this.draw();
  }

  readonly #keydown = (event: KeyboardEvent): void => {
    const screen = Math.floor(this.#box!.clientHeight / ROW);
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: screen, PageUp: -screen, End: Infinity, Home: -Infinity }[
      event.key
    ];
    if (by === undefined && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    if (by === undefined) this.open();
    else this.move(by);
  };

  readonly #keep = (element?: Element): void => void (this.#box = element as HTMLElement | undefined);

  render(): TemplateResult {
    const count = this.count ?? 0;
    if (count === 0)
      return html`<p class="note empty">${this.count === 0 ? "No sentence passes these filters." : nothing}</p>`;
    this.#show();
    const scrolled = this.#box?.scrollTop ?? 0;
    const passed = scrolled * this.#gearing();
    const first = Math.max(0, Math.floor(passed / ROW) - 5);
    const end = Math.min(count, Math.ceil((passed + innerHeight) / ROW));
    const row = (index: number): unknown =>
      html`<div
        role="option"
        id="listed-${index}"
        aria-selected=${index === this.#active}
        aria-posinset=${index + 1}
        aria-setsize=${count}
        style="top: ${index * ROW - passed + scrolled}px; height: ${ROW}px"
        @click=${() => this.move(index - this.#active)}
        @dblclick=${this.open}
      >
        ${entry(this.#row(index), this.#selection!.query)}
      </div>`;
    return html`<div
      class="list"
      role="listbox"
      tabindex="0"
      aria-label="Sentences"
      aria-activedescendant=${this.#active >= first && this.#active < end ? `listed-${this.#active}` : nothing}
      ${ref(this.#keep)}
      @scroll=${this.draw}
      @keydown=${this.#keydown}
    >
      <div style="height: ${Math.min(count * ROW, TALLEST)}px">
        ${Array.from({ length: Math.max(0, end - first) }, (_, index) => row(first + index))}
      </div>
    </div>`;
  }
}
