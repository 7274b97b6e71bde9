// The coverage table: Pitler et al.'s Table 1, with a column for each open treebank.
import { html, nothing, type TemplateResult } from "lit";
import type { Class, Query } from "../../../wasm/corpus.js";
import { COVERAGE, coverageTable, outsideKey, type Counted } from "../../api/coverage-table.js";
import { fieldOf, grouped, textOf, type Table } from "../../api/tables.js";
import { core } from "../../runtime/modules/core.js";
import { button } from "../controls.js";
import { mendingButtons } from "../mending/offer.js";
import { menu } from "../menu.js";
import { amend, openFiles, reread } from "../open-files/shelf.js";
import { download } from "../output.js";
import { encodingChoice, formatChoice } from "../reading-choices.js";
import { tableButtons } from "../table-exports.js";
import { work } from "../work/store.js";
import { asking } from "./ask.js";
import type { TreebankFile } from "./file.js";
import { files, isMainText, openFileOf } from "./state.js";

const FIELDS = coverageTable([], core.classTitles());

function countsOf({ name, measured, source }: TreebankFile): Counted | undefined {
  const { rootArc, punctuation } = work();
  const chosen = source.encoding !== "auto" && { encoding: source.encoding };
  return measured && { file: name, rootArc, punctuation, ...measured.summary, ...chosen };
}

/** Of the treebanks that have been measured. */
const coverage = (): Table<Counted> => ({
  ...FIELDS,
  items: files().flatMap((file) => (!file.isStale && countsOf(file)) || []),
});

export function coverageMenu(): TemplateResult {
  const table = coverage();
  const json = (): void => download("coverage.json", JSON.stringify(table.items, null, 2));
  const buttons = [tableButtons("coverage", table), button("Table as JSON", json, table.items.length > 0)];
  return html`<span class="unprinted">${menu("Table", buttons, "coverage")}</span>`;
}

/** The files whose choices of format and encoding are shown: those that were asked for, or once in doubt. */
const choosing = new WeakSet<TreebankFile>();

function reading(file: TreebankFile, refresh: () => void): TemplateResult {
  const own = openFileOf(file);
  if (!own) return html`<td></td>`;
  const summary = file.measured?.summary;
  const title = core.formats().find(([name]) => name === summary?.format)?.[1];
  const isOverruled = own.format !== "auto" || own.encoding !== "auto";
  const isInDoubt = summary ? summary.refused > 0 || (summary.encoding ?? "UTF-8") !== "UTF-8" : !!file.problem;
  if (isOverruled || isInDoubt) choosing.add(file);
  const ask = ({ currentTarget }: Event): void => {
    const cell = (currentTarget as HTMLElement).closest("td")!;
    choosing.add(file);
    refresh();
    requestAnimationFrame(() => cell.querySelector("select")?.focus());
  };
  const asking = html`<button
    aria-label="${title ?? "…"}: choose how to read ${file.name}"
    title="Choose the format or the encoding"
    @click=${ask}
  >
    ${title ?? "…"}
  </button>`;
  const choices = [
    formatChoice(`Format of ${file.name}`, own.format, title, (format) => amend(own, { format })),
    encodingChoice(`Encoding of ${file.name}`, own.encoding, summary?.encoding, (encoding) => reread(own, encoding)),
  ];
  return html`<td class="reading">${choosing.has(file) ? choices : asking}</td>`;
}

type Cell = (file: TreebankFile, counted: Counted) => unknown;

const titleOf = (key: string): string => fieldOf(FIELDS, key).title;
const text = (key: string, counted: Counted): string => textOf(fieldOf(FIELDS, key), counted);
const valueOf = (key: string, counted: Counted): number => Number(fieldOf(FIELDS, key).value(counted));

/** A number, under the key that it has in the exports. */
const keyed = (key: string, shown: string): TemplateResult => html`<span data-cell=${key}>${shown}</span>`;

function share(name: Class): Cell {
  return (file, counted) => {
    const percent = text(`${name}Percent`, counted);
    const inside = grouped(valueOf(name, counted));
    const outside = text(outsideKey(name), counted);
    const figures = html`<b>${keyed(`${name}Percent`, percent)}</b> <span class="note">(${keyed(name, inside)})</span>`;
    const rest = html`<span class="note">${keyed(outsideKey(name), outside)} not</span>`;
    const outsideLabel = `${outside} not ${titleOf(name)} in ${file.name}`;
    return html`<div class="share" style="--share: ${valueOf(`${name}Percent`, counted) / 100}">
      ${asking(file, { inside: name }, `${titleOf(name)}: ${percent}, ${inside} in ${file.name}`, figures)}
      ${outside === "0" ? html`<span class="all"></span>` : asking(file, { outside: name }, outsideLabel, rest)}
    </div>`;
  };
}

/** A number that opens its sentences, with a remark beside it. */
function tally(
  file: TreebankFile,
  counted: Counted,
  key: string,
  query: Query,
  title: string,
  remark = "",
  className = "",
): unknown {
  const label = `${title}: ${[text(key, counted), remark].join(" ").trim()} in ${file.name}`;
  const number = html`<b class=${className}>${keyed(key, text(key, counted))}</b>`;
  return asking(file, query, label, html`${number} <span class="note">${remark}</span>`);
}

const aside = (key: string, counted: Counted, words: string): TemplateResult =>
  html` <span class="note aside">(${keyed(key, text(key, counted))} ${words})</span>`;

const size: Cell = (file, counted) => [
  tally(file, counted, "sentences", { sound: true }, "Sentences"),
  aside("words", counted, "words"),
];

const broken: Cell = (file, counted) =>
  tally(
    file,
    counted,
    "refused",
    { sound: false },
    "Broken",
    ...(counted.refused > 0 ? ["not counted", "problem"] : []),
  );

const omega: Cell = (file, counted) =>
  tally(file, counted, "omega", { measure: "omegaViolations", least: 1, order: "omega" }, "ω");

const crossings: Cell = (file, counted) => [
  tally(file, counted, "crossingsWithoutRoot", { crossingWithoutRoot: true }, "Crossings"),
  aside("crossingsByChance", counted, "in a random order"),
];

const MISATTACHED = "sentencesWithMisattachedPunctuation";

const misattached: Cell = (file, counted) => {
  if (counted.punctuationMarks === 0)
    return html`<span class="note aside"
      >${keyed(MISATTACHED, text(MISATTACHED, counted))}: no word is labelled punct</span
    >`;
  const cause = "projectiveWithoutPunctuation";
  const label = `${text(cause, counted)} projective without punctuation in ${file.name}`;
  const remark = html`<span class="note">${keyed(cause, text(cause, counted))} projective without it</span>`;
  return [
    tally(file, counted, MISATTACHED, { misattached: true }, "Misattached punctuation"),
    " ",
    counted.punctuationFaults.faulty > 0 ? asking(file, { onlyMisattached: true }, label, remark) : nothing,
    openFileOf(file) || isMainText(file)
      ? mendingButtons(openFileOf(file), counted.punctuationFaults.faulty > 0)
      : nothing,
  ];
};

export function renderCoverage(refresh: () => void): TemplateResult {
  const counts = files().map(countsOf);
  const row = (key: string, cell: Cell, className = ""): unknown =>
    html`<tr class=${className}>
      <th scope="row">${titleOf(key)}</th>
      ${files().map(
        (file, index) =>
          html`<td ?inert=${file.isStale}><div class="cell">${counts[index] && cell(file, counts[index])}</div></td>`,
      )}
    </tr>`;
  const readings = html`<tr>
    <th scope="row">${titleOf("format")}</th>
    ${files().map((file) => reading(file, refresh))}
  </tr>`;
  return html`<div class="scrolls">
    <table class="coverage ${files().length > 2 ? "crowded" : ""}" style="--files: ${files().length}">
      <thead>
        <tr>
          <th scope="col" class="note">Class</th>
          ${files().map(({ name }) => html`<th scope="col"><bdi>${name}</bdi></th>`)}
        </tr>
      </thead>
      <tbody>
        ${COVERAGE.map((name) => row(name, share(name), "class"))} ${row("sentences", size, "total")}
        ${row("refused", broken)} ${row("omega", omega)} ${row("crossingsWithoutRoot", crossings)}
        ${row(MISATTACHED, misattached)} ${openFiles().length > 0 ? readings : nothing}
      </tbody>
    </table>
  </div>`;
}
