// The chosen treebank's distributions, as bars that open their sentences.
import { html, nothing, type TemplateResult } from "lit";
import type { LengthBand, Query, Summary } from "../../../wasm/corpus.js";
import { grouped, percent } from "../../api/tables.js";
import { asking } from "./ask.js";
import type { TreebankFile } from "./file.js";
import { ARC_TYPES } from "./state.js";

const MOST_RELATIONS = 8;
/** Higher values of a measure share the last bar. */
const MOST_BARS = 5;

interface Bar {
  name: string;
  value: number;
  /** Beside the value. */
  share: string;
  query: Query;
  /** It stands for what is projective. */
  isCalm?: boolean;
}

function plot(title: string, unit: string, body: unknown, className = ""): TemplateResult {
  return html`<figure class="stack ${className}">
    <figcaption><b>${title}</b> <span class="note">${unit}</span></figcaption>
    ${body}
  </figure>`;
}

function bars(file: TreebankFile, title: string, unit: string, items: Bar[], className = ""): TemplateResult {
  const most = Math.max(1, ...items.map(({ value }) => value));
  const bar = ({ name, value, share, query, isCalm }: Bar): unknown => {
    const fill = html`<i class=${isCalm ? "calm" : ""} style="width: ${(100 * value) / most}%"></i>`;
    const content = html`<bdi class="clipped">${name}</bdi> <span class="track">${value > 0 ? fill : nothing}</span>
      <b>${grouped(value)}</b> <span class="note">${share}</span>`;
    return asking(file, query, `${title}, ${name}: ${grouped(value)}, ${share}`, content, "bar");
  };
  return plot(
    title,
    unit,
    items.length > 0 ? html`<div class="bars">${items.map(bar)}</div>` : html`<p class="note">There are none.</p>`,
    className,
  );
}

function histogram(counts: number[], first: number, measure: "gapDegree" | "pages", sentences: number): Bar[] {
  return Array.from({ length: Math.min(MOST_BARS, Math.max(3, counts.length - first)) }, (_, index) => {
    const least = first + index;
    const isOpen = index === MOST_BARS - 1 && counts.length > least + 1;
    const value = counts.slice(least, isOpen ? undefined : least + 1).reduce((sum, count) => sum + count, 0);
    const query = { measure, least, most: isOpen ? undefined : least };
    return {
      name: `${least}${isOpen ? "+" : ""}`,
      value,
      share: percent(value, sentences),
      query,
      isCalm: index === 0,
    };
  });
}

function lengthPlot(file: TreebankFile, bands: LengthBand[]): TemplateResult {
  const shown = bands.slice(0, Math.max(3, bands.findLastIndex(({ sentences }) => sentences > 0) + 1));
  const highest = Math.max(0.01, ...shown.map(({ sentences, nonProjective }) => nonProjective / (sentences || 1)));
  const column = (band: LengthBand): unknown => {
    const { least, most, sentences, nonProjective } = band;
    const [name, share] = [band === bands.at(-1) ? `${least}+` : `${least}–${most}`, nonProjective / (sentences || 1)];
    const rate = sentences > 0 ? `${Math.round(100 * share)}%` : "–";
    const size = sentences > 9999 ? `${Math.round(sentences / 1000)}k` : `of ${sentences}`;
    const content = html`<span class="track stack" style="--share: ${share / highest}"><b>${rate}</b><i></i></span>
      <span>${name}</span> <span class="note">${size}</span>`;
    const label = `${rate}, ${name}, ${size}: ${grouped(nonProjective)} sentences of ${name} words are non-projective`;
    return asking(file, { outside: "projective", measure: "words", least, most }, label, content, "column stack");
  };
  return plot(
    "Length",
    "non-projective sentences, by words",
    html`<div class="columns">${shown.map(column)}</div>`,
    "wide",
  );
}

export function plots(file: TreebankFile, summary: Summary): TemplateResult {
  const { sentences, gapDegrees, pages, pagesExact, nonProjectiveArcs: arcs, relations, lengths } = summary;
  const total = arcs.upper + arcs.level + arcs.lower;
  const types = ARC_TYPES.map((name) => ({
    name,
    value: arcs[name],
    share: percent(arcs[name], total),
    query: { arcType: name },
  }));
  const labels = relations
    .slice(0, MOST_RELATIONS)
    .filter(({ nonProjective }) => nonProjective > 0)
    .map(({ relation, arcs: all, nonProjective }) => ({
      name: relation,
      value: nonProjective,
      share: percent(nonProjective, all),
      query: { relation },
    }));
  const pageUnit = pagesExact ? "sentences" : "sentences; some are upper bounds";
  return html`<div class="plots">
    ${bars(file, "Gap degree", "sentences", histogram(gapDegrees, 0, "gapDegree", sentences))}
    ${bars(file, "Pages", pageUnit, histogram(pages, 1, "pages", sentences))}
    ${bars(file, "Arc types", "non-projective arcs", types)}
    ${bars(file, "Relations", "non-projective arcs, and their rate", labels, "wide")} ${lengthPlot(file, lengths)}
  </div>`;
}
