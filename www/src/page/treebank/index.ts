// The treebank section: the rates, the groups and the classes, beside the arcs or sentences behind each number.
import { html, nothing, render, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Diagnostic, Summary } from "../../../wasm/corpus.js";
import { counted, grouped } from "../../api/tables.js";
import { core } from "../../runtime/modules/core.js";
import type { View } from "../../view/fields.js";
import { button } from "../controls.js";
import { chooseFile } from "../files.js";
import { openFiles, restored, watch } from "../open-files/shelf.js";
import { attempt } from "../output.js";
import { note, panel } from "../panel.js";
import type { Mounted } from "../sections.js";
import { countingSwitches } from "../sentence/view-menu.js";
import { tableMenu } from "../table-exports.js";
import { work } from "../work/store.js";
import { coverageMenu, renderCoverage } from "./coverage.js";
import { exportMenu } from "./exports.js";
import { filters, listChoice } from "./filters.js";
import { GroupsPanel } from "./groups.js";
import { placeOf, TreebankList, type Row } from "./list.js";
import { OmegaPanel } from "./omega.js";
import { openSentence } from "./open-sentence.js";
import { passagesPanel } from "./passages.js";
import { plots, plotTable } from "./plots.js";
import { complete } from "./question.js";
import { plotMenu, renderRates } from "./rates.js";
import { chosenFile, files, follow, lostNames, query, showsMainText, showSource } from "./state.js";
import "./treebank.css";

/** With more files than this, their table takes the whole width. */
const MOST_BESIDE = 3;
const MOST_NOTES = 100;
const MORE_NOTES = html`<li class="note">There are more. The list of broken sentences has each one’s cause.</li>`;

/** The view that shows why a row is in the list. */
function viewOf(row: Row): Pick<View, "lens" | "selection"> {
  const { inside, outside, measure } = query();
  if ("row" in row) return { lens: "types", selection: row.row.word };
  return { lens: core.lensOf(outside ?? inside ?? measure ?? ""), selection: null };
}

/** A panel that is shut until it is asked for. */
const folded = (className: string, title: string, body: unknown): TemplateResult =>
  html`<details class="panel folded ${className}">
    <summary><h2>${title}</h2></summary>
    ${body}
  </details>`;

function invitation(): unknown {
  const lost =
    lostNames().length > 0
      ? `This browser has not kept ${lostNames().join(", ")}: open ${lostNames().length > 1 ? "them" : "it"} again. `
      : "";
  if (openFiles().length > 0) return lost ? html`<p class="invitation note unprinted">${lost}</p>` : nothing;
  const isText = showsMainText();
  const what = isText ? "This is the main view’s text." : "This is a small example, with model-labelled analyses.";
  return html`<div class="invitation row unprinted">
    <p>
      <b>Drop treebanks here.</b>
      <span class="note">${lost}CoNLL, CSV, xlsx, Perseus XML and more, also in zip or tar.gz. ${what}</span>
    </p>
    <button @click=${() => showSource(isText ? "example" : "text")}>
      ${isText ? "Show the example" : "Use the main view’s text"}
    </button>
  </div>`;
}

const told = ({ line, message, hint }: Diagnostic, className = ""): TemplateResult =>
  html`<b class=${className}>Line ${grouped(line)}:</b> ${message}. <span class="note">${hint}</span>`;

function notes({ diagnostics, errors, warnings }: Summary): unknown {
  if (diagnostics.length === 0) return nothing;
  const counts = Object.entries({ error: errors, warning: warnings }).filter(([, count]) => count > 0);
  const item = (found: Diagnostic): unknown =>
    html`<li>${told(found, found.severity === "error" ? "problem" : "")}</li>`;
  return html`<details class="notes foot">
    <summary>
      ${counts.map(([noun, count]) => counted(count, noun)).join(" and ")} in reading
      <bdi>${chosenFile()!.name}</bdi>
    </summary>
    <ul class="bare" tabindex="0" aria-label="Errors and warnings">
      ${diagnostics.slice(0, MOST_NOTES).map(item)} ${errors + warnings > MOST_NOTES ? MORE_NOTES : nothing}
    </ul>
  </details>`;
}

export async function mount(host: HTMLElement, refresh: () => void): Promise<Mounted> {
  await restored();
  watch(refresh);
  let isDue = false;
  const draw = (): void => {
    if (!isDue) queueMicrotask(drawNow);
    isDue = true;
  };
  const openShown = attempt(() => {
    const { shown } = list;
    return shown && openSentence(shown.file, shown.row.index, shown.text, viewOf(shown.row));
  });
  const list: TreebankList = new TreebankList(draw, openShown);
  const groups = new GroupsPanel(draw);
  const omega = new OmegaPanel(draw);

  function preview(): unknown {
    if (!list.shown) return nothing;
    const { rootArc, punctuation } = work();
    const { row, text } = list.shown;
    const problem = "problem" in row && row.problem;
    const { lens, selection } = viewOf(row);
    const verb = problem ? "Mend" : "Open";
    // The figure would count lines from the start of the sentence, so the file's own diagnostic stands in.
    return html`<div class="preview-head line">
        <span class="note clipped">Sentence ${placeOf(row)}</span>
        <button @click=${openShown}>${verb} in the main view</button>
      </div>
      <div class="preview">
        <arc-scope
          class=${problem ? "broken" : ""}
          controls="none"
          .text=${text}
          .lens=${lens}
          .selection=${guard([row], () => live(selection))}
          .rootArc=${rootArc}
          .punctuation=${punctuation}
        ></arc-scope>
        ${problem ? html`<p>${told(problem)}</p>` : nothing}
      </div>`;
  }

  function listPanel(): TemplateResult {
    const file = chosenFile();
    const total = file?.measured?.profile.at(-1)?.end ?? 0;
    const { count, hasArcs } = list;
    const amount = hasArcs ? counted(count ?? 0, "arc") : `${grouped(count ?? 0)} of ${grouped(total)}`;
    const tally = html`<span class="note" role="status"
      >${file?.measured && count !== undefined ? amount : nothing}</span
    >`;
    const waiting = html`<p class="note empty">
      ${file?.progress ? `${file.progress.stage}…` : file?.problem ? nothing : "The text holds no sentence."}
    </p>`;
    const isThere = file && total > 0;
    return html`<section class="panel sentences stack unprinted" aria-label="List" aria-busy=${list.isPending}>
      <div class="panel-head row">
        ${isThere ? listChoice() : nothing} ${tally} ${isThere ? exportMenu(file, list) : nothing}
      </div>
      ${isThere ? [filters(), list.render(), preview()] : waiting}
    </section>`;
  }

  function drawNow(): void {
    isDue = false;
    const file = chosenFile();
    const measured = file?.measured;
    const tools = [note(""), countingSwitches(), button("Add files…", chooseFile), plotMenu()];
    const rates = [invitation(), renderRates(refresh), measured ? notes(measured.summary) : nothing];
    const hasTrees = file && measured && measured.summary.sentences > 0;
    const crossing = hasTrees ? groups.render(file, measured.summary) : nothing;
    // After the counts have been asked for, so that they do not wait for a search.
    if (file && measured && !file.progress) list.select(file, measured, complete(query(), file));
    const coverage = panel("table", "Sentences in each class", [note(""), coverageMenu()], renderCoverage(refresh));
    const isWide = files().length > MOST_BESIDE;
    const name = note(html`<bdi>${file?.name}</bdi>`);
    const shape = hasTrees && [
      html`<div class="panel-head row">${name} ${tableMenu("plots", plotTable(file.name, measured.summary))}</div>`,
      plots(file, measured.summary),
    ];
    const along = hasTrees && [
      html`<p class="preamble note">${name}: drag across the bars to choose a passage.</p>`,
      omega.render(file, measured),
    ];
    render(
      html`<div class="panels">
          ${panel("rates", "Non-projective arcs", tools, rates)} ${crossing} ${isWide ? nothing : coverage}
          ${shape ? folded("shape", "Gap degree, pages and length", shape) : nothing}
          ${along ? folded("omega", "ω along the text", along) : nothing} ${passagesPanel()}
        </div>
        ${listPanel()} ${isWide ? html`<div class="whole-width">${coverage}</div>` : nothing}`,
      host,
    );
  }

  return { show: () => follow(draw), advance: (by) => list.move(by) };
}
