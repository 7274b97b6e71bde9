// The arcs or the sentences that pass the filters, and the one of them whose tree is shown.
import { html, nothing, type TemplateResult } from "lit";
import type { Listed, ListedArc, Query } from "../../../wasm/corpus.js";
import { counted, grouped } from "../../api/tables.js";
import { markedWords, PAGE, Pages, ScrollingList } from "../scrolling-list.js";
import { concordanceLine } from "./concordance.js";
import type { Measured, TreebankFile } from "./file.js";

/** Of a row, in pixels. */
const HEIGHTS = { arcs: 30, sentences: 52 };

export type Row = Listed | ListedArc;

interface Selection {
  file: TreebankFile;
  measured: Measured;
  query: Query;
  key: string;
  count: number;
  pages: Pages<Row>;
}

/** The crossings are those that the query counts. */
function details(listed: Listed, { crossingWithoutRoot }: Query): unknown {
  const { problem, gapDegree, pages, pagesExact, omega, classes } = listed;
  if (problem) {
    const { line, message, hint } = problem;
    return html`<span class="problem clipped" title="${message}. ${hint}">Line ${grouped(line)}: ${message}</span>`;
  }
  if (classes.includes("projective")) return html`<span>projective</span>`;
  const needed = `${pagesExact ? "" : "≤ "}${counted(pages, "page")}`;
  const crossings = crossingWithoutRoot ? listed.crossingsWithoutRoot : listed.crossings;
  const measures = [counted(crossings, "crossing"), `gap degree ${gapDegree}`, needed, `ω ${omega.toFixed(2)}`];
  return html`<span class="clipped">${measures.join(" · ")}</span>`;
}

/** Its sentence's number, citation and id. */
export function placeOf(row: Row): TemplateResult {
  const id = "row" in row ? row.row.sentenceId : row.id;
  const { citation } = "row" in row ? row.row : row;
  const name = [citation, id !== `${row.index + 1}` && id].filter(Boolean).join(" · ");
  return html`${grouped(row.index + 1)}${name ? html` · <bdi>${name}</bdi>` : nothing}`;
}

const sentenceLines = (listed: Listed, query: Query): TemplateResult =>
  html`<p class="clipped" dir="auto">${markedWords(listed)}</p>
    <p class="note measured"><span class="place clipped">${placeOf(listed)}</span>${details(listed, query)}</p>`;

export class TreebankList {
  /** The row whose tree is shown, and its sentence's text. */
  shown: { file: TreebankFile; row: Row; text: string } | undefined;
  #selection: Selection | undefined;
  /** What a selection is being made of. */
  #pending: Measured | undefined;
  #active = 0;
  #asked: Row | undefined;
  readonly #scrolling: ScrollingList;

  constructor(
    private readonly draw: () => void,
    private readonly open: () => void,
  ) {
    this.#scrolling = new ScrollingList("listed", draw);
  }

  get count(): number | undefined {
    return this.#selection?.count;
  }

  get hasArcs(): boolean {
    return this.#selection?.query.list !== "sentences";
  }

  get isPending(): boolean {
    return this.#pending !== undefined;
  }

  /** One question at a time, so that typing does not queue searches. The last list stays until the next is there. */
  select(file: TreebankFile, measured: Measured, query: Query): void {
    const key = JSON.stringify(query);
    const isSelected = this.#selection?.measured === measured && this.#selection.key === key;
    if (this.#pending ? this.#pending === measured : isSelected) return;
    this.#pending = measured;
    const fetch = (start: number, count: number): Promise<Row[]> =>
      file.ask(query.list === "arcs" ? "listedArcs" : "listed", start, count);
    void Promise.all([file.ask("select", query), fetch(0, PAGE)]).then(([count, first]) => {
      if (this.#pending !== measured) return;
      // After an edit, the reader goes on from the same place in the list.
      const isSameList = this.#selection?.file === file && this.#selection.key === key;
      this.#selection = { file, measured, query, key, count, pages: new Pages(fetch, this.draw, first) };
      this.#pending = undefined;
      this.#active = isSameList ? Math.max(0, Math.min(this.#active, count - 1)) : 0;
      if (count === 0) this.shown = this.#asked = undefined;
      if (!isSameList) this.#scrolling.toTop();
      this.draw();
    });
  }

  #row(index: number): Row | undefined {
    const { file, pages } = this.#selection!;
    return pages.at(index, !this.#pending && !file.progress);
  }

  #show(): void {
    const row = this.#row(this.#active);
    if (!row || row === this.#asked) return;
    this.#asked = row;
    const { file } = this.#selection!;
    void file.ask("text", row.index).then((text) => {
      if (row === this.#asked) this.shown = { file, row, text };
      this.draw();
    });
  }

  move(by: number): void {
    if (!this.count) return;
    this.#active = Math.max(0, Math.min(this.count - 1, this.#active + by));
    this.draw();
  }

  render(): TemplateResult {
    if (!this.#selection) return html`<p class="note empty"></p>`;
    const { count, query } = this.#selection;
    if (count === 0)
      return html`<p class="note empty">
        No ${this.hasArcs ? "non-projective arc" : "sentence"} passes these filters.
      </p>`;
    this.#show();
    return this.#scrolling.render({
      label: this.hasArcs ? "Arcs" : "Sentences",
      count,
      active: this.#active,
      height: HEIGHTS[query.list!],
      entry: (index) => {
        const row = this.#row(index);
        return row && ("row" in row ? concordanceLine(row) : sentenceLines(row, query));
      },
      choose: (index) => this.move(index - this.#active),
      open: this.open,
    });
  }
}
