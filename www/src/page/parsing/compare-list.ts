// The sentences behind a score: their list, their export, and the way from one of them to the lenses.
import { html, nothing } from "lit";
import type { ListedSentence, ScoreQuery } from "../../../wasm/corpus.js";
import { field, grouped, toCsv, type Field } from "../../api/tables.js";
import { remembered } from "../../runtime/caching.js";
import { button } from "../controls.js";
import type { Line } from "../jobs.js";
import { menu } from "../menu.js";
import { download } from "../output.js";
import { markedWords, Pages, ScrollingList } from "../scrolling-list.js";
import { openText } from "../work/replace.js";
import { change, type Pair, type Side } from "./compare-state.js";

/** Of a row, in pixels. */
const HEIGHT = 32;

interface Listing {
  /** To the worker that has aligned the pair. */
  channel: Line;
  pair: Pair;
  query: ScoreQuery;
  count: number;
  place: number;
  passage: [gold: string, system: string];
}

const FIELDS: Field<ListedSentence>[] = [
  field("sentence", "Sentence", ({ index }) => index + 1),
  field("id", "Id", ({ id }) => id),
  field("count", "Words counted", ({ marked }) => marked.length),
  field("words", "Their ids", ({ marked }) => marked.join(" ")),
  field("forms", "Their forms", ({ marked, forms }) => marked.map((id) => forms[id - 1]).join(" ")),
  field("text", "Text", ({ forms }) => forms.join(" ")),
];

function exportMenu({ channel, query, count }: Listing): unknown {
  async function table(): Promise<void> {
    const items = await channel.call("listed", query, 0, count);
    download("sentences.csv", toCsv({ title: "Sentences", fields: FIELDS, items }));
  }
  const trees = (side: Side) => async (): Promise<void> =>
    download(`${side}-sentences.conllu`, await channel.call("passages", query, side));
  const buttons = [
    button("Sentences as CSV", table),
    button("Gold’s trees as CoNLL-U", trees("gold")),
    button("The parser’s trees as CoNLL-U", trees("system")),
  ];
  return menu("Export", buttons, "compared");
}

const line = (sentence: ListedSentence): unknown =>
  html`<p class="line" title=${sentence.id ?? nothing}>
    <span class="note">${grouped(sentence.index + 1)}</span>
    <span class="clipped" dir="auto">${markedWords(sentence)}</span>
  </p>`;

export class ComparedList {
  readonly #scrolling: ScrollingList;

  readonly #pages = remembered((channel: Line, _pair: Pair, query: string) => {
    const fetch = (start: number, count: number): Promise<ListedSentence[]> =>
      channel.call("listed", JSON.parse(query), start, count);
    return new Pages(fetch, this.draw);
  });

  constructor(private readonly draw: () => void) {
    this.#scrolling = new ScrollingList("compared", draw);
  }

  render(listing: Listing): unknown {
    const { channel, pair, query, count, place } = listing;
    if (count === 0) return nothing;
    const [gold, system] = listing.passage;
    const pages = this.#pages(channel, pair, JSON.stringify(query));
    const open = (text: string) => (): void => openText(text, { lens: "types" });
    const rows = this.#scrolling.render({
      label: "Listed sentences",
      count,
      active: place,
      height: HEIGHT,
      entry: (index) => pages.at(index) && line(pages.at(index)!),
      choose: (index) => change({ place: index }),
      open: open(query.side === "gold" ? gold : system),
    });
    return html`<div class="parsing-list offstage unprinted">
      <div class="foot row">
        <span class="note">Open in the main view:</span>
        ${button("Gold’s tree", open(gold))} ${button("The parser’s tree", open(system))} ${exportMenu(listing)}
      </div>
      ${rows}
    </div>`;
  }
}
