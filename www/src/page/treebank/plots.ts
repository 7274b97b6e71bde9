// The chosen treebank's sentences by their measures, as bars that list them.
import { html, nothing, type TemplateResult } from "lit";
import type { LengthBand, Query, Summary } from "../../../wasm/corpus.js";
import { field, grouped, inPercent, percent, type Table } from "../../api/tables.js";
import { asking } from "./ask.js";
import type { TreebankFile } from "./file.js";

/** Higher values of a measure share the last bar. */
const MOST_BARS = 5;

interface Bar {
  name: string;
  value: number;
  /** What the value is a share of. */
  whole: number;
  query: Query;
  /** It stands for what is projective. */
  isCalm?: boolean;
}

interface Plot {
  title: string;
  unit: string;
  items: Bar[];
}

function plot(title: string, unit: string, body: unknown, className = ""): TemplateResult {
  return html`<figure class="stack ${className}">
    <figcaption><b>${title}</b> <span class="note">${unit}</span></figcaption>
    ${body}
  </figure>`;
}

/** The longest bar stands for `most`. */
export function barContent({ name, value, whole, isCalm }: Omit<Bar, "query">, most: number): TemplateResult {
  const fill = html`<i class=${isCalm ? "calm" : ""} style="width: ${(100 * value) / most}%"></i>`;
  return html`<bdi class="clipped">${name}</bdi> <span class="track">${value > 0 ? fill : nothing}</span>
    <b>${grouped(value)}</b> <span class="note">${percent(value, whole)}</span>`;
}

function bars(file: TreebankFile, { title, unit, items }: Plot): TemplateResult {
  const most = Math.max(1, ...items.map(({ value }) => value));
  const bar = (item: Bar): unknown => {
    const label = `${title}, ${item.name}: ${grouped(item.value)}, ${percent(item.value, item.whole)}`;
    return asking(file, item.query, label, barContent(item, most), "bar");
  };
  return plot(title, unit, html`<div class="bars">${items.map(bar)}</div>`);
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
      whole: sentences,
      query,
      isCalm: index === 0,
    };
  });
}

const bandName = (band: LengthBand, bands: LengthBand[]): string =>
  band === bands.at(-1) ? `${band.least}+` : `${band.least}–${band.most}`;

function lengthPlot(file: TreebankFile, bands: LengthBand[]): TemplateResult {
  const shown = bands.slice(0, Math.max(3, bands.findLastIndex(({ sentences }) => sentences > 0) + 1));
  const highest = Math.max(0.01, ...shown.map(({ sentences, nonProjective }) => nonProjective / (sentences || 1)));
  const column = (band: LengthBand): unknown => {
    const { least, most, sentences, nonProjective } = band;
    const name = bandName(band, bands);
    const share = nonProjective / (sentences || 1);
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

function barPlots({ sentences, gapDegrees, pages, pagesExact }: Summary): Plot[] {
  const pageUnit = pagesExact ? "sentences" : "sentences; some are upper bounds";
  return [
    { title: "Gap degree", unit: "sentences", items: histogram(gapDegrees, 0, "gapDegree", sentences) },
    { title: "Pages", unit: pageUnit, items: histogram(pages, 1, "pages", sentences) },
  ];
}

export const plots = (file: TreebankFile, summary: Summary): TemplateResult =>
  html`<div class="plots">
    ${barPlots(summary).map((shown) => bars(file, shown))} ${lengthPlot(file, summary.lengths)}
  </div>`;

type Line = Pick<Bar, "name" | "value" | "whole"> & Pick<Plot, "title" | "unit">;

/** A line for each bar. */
export function plotTable(file: string, summary: Summary): Table<Line> {
  const lengths = summary.lengths.map((band) => ({
    title: "Length",
    unit: "non-projective sentences",
    name: bandName(band, summary.lengths),
    value: band.nonProjective,
    whole: band.sentences,
  }));
  return {
    title: `The sentences of ${file}`,
    items: [
      ...barPlots(summary).flatMap(({ title, unit, items }) => items.map((bar) => ({ ...bar, title, unit }))),
      ...lengths,
    ],
    fields: [
      field("file", "File", () => file),
      field("plot", "Plot", ({ title }) => title),
      field("bar", "Bar", ({ name }) => name),
      field("unit", "Counts", ({ unit }) => unit),
      field("count", "Count", ({ value }) => value),
      field("of", "Of", ({ whole }) => whole),
      field(
        "percent",
        "Share",
        ({ value, whole }) => inPercent(value, whole),
        ({ value, whole }) => percent(value, whole),
      ),
    ],
    read: ["plot", "bar", "unit", "count", "of", "percent"],
  };
}
