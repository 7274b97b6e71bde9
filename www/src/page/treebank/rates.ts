// The share of arcs that are non-projective, in each treebank: a dot plot, whose rows are also the open files.
import { html, nothing, type TemplateResult } from "lit";
import type { ArcShare } from "../../../wasm/corpus.js";
import { intervalText, rateText, shareText } from "../../api/arc-table.js";
import { field, grouped, shareInPercent, type Table } from "../../api/tables.js";
import { core } from "../../runtime/modules/core.js";
import { button, dropDown, retryButtons } from "../controls.js";
import { menu } from "../menu.js";
import { downloadFile } from "../open-files/content.js";
import { openFiles } from "../open-files/shelf.js";
import { download } from "../output.js";
import { tableButtons } from "../table-exports.js";
import { ask, asking } from "./ask.js";
import { CONSTRUCTIONS } from "./catalogue.js";
import type { Answer, TreebankFile } from "./file.js";
import { arcsIn, complete, described, groupsOf, leftOutOf } from "./question.js";
import { choose, chosenFile, files, openFileOf, query, remove } from "./state.js";

/** The relations that are offered: those with the most non-projective arcs in each file. */
const MOST_RELATIONS = 200;

type Compared = ArcShare & { file: string };

/** All the files are compared on what the chosen one is asked of its arcs. */
const subject = () => arcsIn(groupsOf(query()));
const shareOf = (file: TreebankFile): Answer<ArcShare> => file.answer("arcShare", complete(subject()));

function title(): string {
  const { relation } = query();
  const others = groupsOf(query()).filter(([by]) => by !== "relation");
  const which = described(others, leftOutOf(query()));
  return `Share of ${relation ?? "all"} arcs that are non-projective${which && `: ${which}`}`;
}

const countText = ({ arcs, among }: ArcShare): string => `${grouped(arcs)} of ${grouped(among)}`;
const figures = (share: ArcShare): string => (share.among > 0 ? rateText(share.rate) : "no such arcs");

function rateTable(): Table<Compared> {
  const compared = (file: TreebankFile): Compared[] => {
    const { value, isFresh } = shareOf(file);
    return isFresh ? [{ ...value!, file: file.name }] : [];
  };
  return {
    title: title(),
    items: files().flatMap(compared),
    fields: [
      field("file", "File", ({ file }) => file),
      field("counted", "Counted", title),
      field("arcs", "Arcs", ({ arcs }) => arcs),
      field("of", "Of", ({ among }) => among),
      field(
        "percent",
        "Share (95% interval)",
        ({ among, rate }) => shareInPercent(among > 0 ? rate.share : null),
        figures,
      ),
      field("low", "From", ({ rate }) => shareInPercent(rate.low)),
      field("high", "To", ({ rate }) => shareInPercent(rate.high)),
    ],
    read: ["file", "arcs", "of", "percent"],
  };
}

export function plotMenu(): TemplateResult {
  const table = rateTable();
  const dots = table.items.map((item) => ({
    name: item.file,
    label: item.among > 0 ? `${figures(item)}, ${countText(item)}` : figures(item),
    ...item.rate,
    share: item.among > 0 ? item.rate.share : null,
  }));
  const save = (): void => download("rates.svg", core.dotPlot(dots, `${table.title}. The lines are 95% intervals.`));
  return menu("Plot", [button("Plot as SVG", save, dots.length > 0), tableButtons("rates", table)]);
}

function subjectChoices(): unknown {
  const file = chosenFile();
  const summaries = files().flatMap(({ measured }) => measured?.summary ?? []);
  if (!file?.measured) return nothing;
  const asked = query();
  const relations = new Set(asked.relation === undefined ? [] : [asked.relation]);
  for (const { relation, nonProjective } of summaries.flatMap((summary) => summary.relations.slice(0, MOST_RELATIONS)))
    if (nonProjective > 0) relations.add(relation);
  const constructions = Object.entries(CONSTRUCTIONS).map(([name, about]): [string, string] => [name, about.title]);
  const choice = (name: "relation" | "construction", label: string, options: [string, string][]): unknown =>
    dropDown(label, [["", `Any ${name}`], ...options], asked[name] ?? "", (chosen) =>
      ask(file, { ...subject(), [name]: chosen || undefined }, false),
    );
  const labels = [...relations].toSorted().map((name): [string, string] => [name, name]);
  return html`<span class="row unprinted">
    ${choice("relation", "Relation", labels)} ${choice("construction", "Construction", constructions)}
  </span>`;
}

function dotted(file: TreebankFile, share: ArcShare, top: number): TemplateResult {
  const { rate, among } = share;
  if (among === 0)
    return html`<span class="note">${file.measured!.summary.words > 0 ? "no such arcs" : "no tree"}</span>`;
  const place = (value: number | null): number => Math.min(1, (value ?? rate.share) / top);
  const places = `--low: ${place(rate.low)}; --share: ${place(rate.share)}; --high: ${place(rate.high)}`;
  const content = html`<span class="interval" style=${places}></span> <b>${shareText(rate)}</b>
    <span class="note bounds">${intervalText(rate)}</span> <span class="note count">${countText(share)}</span>`;
  const label = `${[shareText(rate), intervalText(rate), countText(share)].filter(Boolean).join(", ")} arcs in ${file.name}`;
  return asking(file, subject(), label, content, "rate");
}

/** What there is to say of a file besides its rate. */
function remarks(file: TreebankFile, retry: () => void): unknown[] {
  const own = openFileOf(file);
  return [
    file.problem ? html`<p class="problem" role="alert">Not opened: ${file.problem}</p>` : nothing,
    file.mayRetry ? html`<p class="row">${retryButtons(retry)}</p>` : nothing,
    own?.patches.length
      ? html`<p class="edited unprinted">${button("Download the edited file", () => downloadFile(own))}</p>`
      : nothing,
  ];
}

function row(file: TreebankFile, top: number, retry: () => void): TemplateResult {
  const { name, progress } = file;
  const { value, isFresh } = shareOf(file);
  const verb = file.isStale && !file.measured ? "Cancel" : "Close";
  const closing = html`<button
    class="close unprinted"
    aria-label="${verb} ${name}"
    title=${verb}
    @click=${() => remove(file)}
  >
    ✕
  </button>`;
  const meter =
    progress &&
    html`<progress aria-label="${progress.stage} ${name}" title=${progress.stage} .value=${progress.share}></progress>`;
  return html`<li>
    <button class="name clipped" title=${name} aria-pressed=${file === chosenFile()} @click=${() => choose(file)}>
      <bdi>${name}</bdi>
    </button>
    <div class="result ${isFresh ? "" : "awaited"}" ?inert=${file.isStale}>
      ${value ? dotted(file, value, top) : nothing}
    </div>
    ${openFiles().length > 0 ? closing : nothing} ${meter || nothing} ${remarks(file, retry)}
  </li>`;
}

/** `retry` reads again the treebanks for which a part of arcscope did not load. */
export function renderRates(retry: () => void): TemplateResult {
  const rates = files().flatMap((file) => shareOf(file).value?.rate ?? []);
  const ticks = core.plotTicks(Math.max(0, ...rates.map(({ share, high }) => high ?? share)));
  const [top] = ticks.at(-1)!;
  return html`<div class="subject-line row">
      <p class="note">${title()}.</p>
      ${subjectChoices()}
    </div>
    <ul class="dots bare" aria-label="Treebanks" style="--steps: ${ticks.length - 1}">
      ${files().map((file) => row(file, top, retry))}
      <li class="note" aria-hidden="true" ?hidden=${rates.length === 0}>
        <span class="ticks">${ticks.map(([, label]) => html`<span>${label}</span>`)}</span>
        <span class="legend-note">95% interval</span>
      </li>
    </ul>`;
}
