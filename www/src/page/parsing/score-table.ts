// The scores, in which each number is a button that lists its sentences.
import { html, nothing, type TemplateResult } from "lit";
import type { ScoreQuery, Scores } from "../../../wasm/corpus.js";
import { GROUPINGS, isWorthReading, SCORE_FIELDS, scoreRows, type ScoreRow } from "../../api/score-tables.js";
import { fieldOf, grouped, textOf } from "../../api/tables.js";
import { change, state, type Side } from "./compare-state.js";

const text = (key: string, row: ScoreRow): string => textOf(fieldOf({ fields: SCORE_FIELDS }, key), row);

const isChosen = ({ side, among, name, test }: Omit<ScoreQuery, "only">): boolean => {
  const { query } = state();
  return side === query.side && among === query.among && name === query.name && test === query.test;
};

function number(row: ScoreRow, side: Side, label: string, content: unknown): TemplateResult {
  const { among, name, test } = row;
  const choose = (): void =>
    change({ query: { side, among, name, test, only: among === "words" ? "wrong" : "all" }, place: 0 });
  return html`<button
    aria-pressed=${isChosen({ side, among, name, test })}
    title="List the sentences: ${label}"
    @click=${choose}
  >
    ${content}
  </button>`;
}

function shareOf(row: ScoreRow, side: Side): TemplateResult {
  const [right, all] = side === "gold" ? [row.goldRight, row.gold] : [row.systemRight, row.system];
  if (all === 0) return html`<td class="note">–</td>`;
  const measure = side === "gold" ? "recall" : "precision";
  const content = html`<strong>${text(measure, row)}</strong> <span>${grouped(right)} of ${grouped(all)}</span>`;
  const label = `${row.title}, ${measure}`;
  return html`<td style="--share: ${right / all}">${number(row, side, label, content)}</td>`;
}

/** The official measures: F1, as the scorer prints it. */
export function headline(scores: Scores): TemplateResult {
  const [words, uas, las] = scoreRows(scores);
  const tile = (row: ScoreRow): TemplateResult => {
    const content = html`<span>${row.title}</span> <strong>${text("f1", row)}</strong>
      <span>${grouped(row.goldRight)} right</span>`;
    return number(row, "gold", row.title, content);
  };
  return html`<div class="parsing-headline" role="group" aria-label="Official scores">
    ${[uas!, las!, words!].map(tile)}
  </div>`;
}

export function nonProjectiveTable(scores: Scores): TemplateResult {
  const rows = scoreRows(scores).filter(isWorthReading);
  const line = (row: ScoreRow): TemplateResult =>
    html`<tr>
      <th scope="row"><bdi>${row.name || "All"}</bdi></th>
      ${shareOf(row, "gold")} ${shareOf(row, "system")}
    </tr>`;
  const body = (among: string): unknown => {
    const members = rows.filter((row) => row.among === among);
    const title = html`<tr>
      <th scope="rowgroup" colspan="3">By ${among}</th>
    </tr>`;
    return members.length > 0
      ? html`<tbody>
          ${Object.hasOwn(GROUPINGS, among) ? title : nothing} ${members.map(line)}
        </tbody>`
      : nothing;
  };
  return html`<table class="parsing-scores">
    <caption>
      Non-projective arcs
    </caption>
    <thead>
      <tr>
        <th scope="col">Kind</th>
        <th scope="col">Recall <span class="note">of gold’s</span></th>
        <th scope="col">Precision <span class="note">of the parser’s</span></th>
      </tr>
    </thead>
    ${["nonProjective", ...Object.keys(GROUPINGS)].map(body)}
  </table>`;
}
