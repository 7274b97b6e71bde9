// The treebank section: the coverage table and the plots, beside the sentences behind each number.
import { html, nothing, render, type TemplateResult } from "lit";
import type { Lens } from "../../../wasm/core.js";
import type { Diagnostic, Query, Summary } from "../../../wasm/corpus.js";
import { counted, grouped } from "../../api/tables.js";
import { core } from "../../runtime/modules/core.js";
import { button } from "../controls.js";
import { chooseFile } from "../files.js";
import { openFiles, restored, watch } from "../open-files/shelf.js";
import { attempt } from "../output.js";
import { note, panel } from "../panel.js";
import type { Mounted } from "../sections.js";
import { countingSwitches } from "../sentence/view-menu.js";
import { tableMenu } from "../table-exports.js";
import { work } from "../work/store.js";
import { renderCoverage } from "./coverage.js";
import { exportMenu } from "./exports.js";
import { filters, orderChoice } from "./filters.js";
import { SentenceList } from "./list.js";
import { OmegaPanel } from "./omega.js";
import { openSentence } from "./open-sentence.js";
import { passagesPanel } from "./passages.js";
import { plots, plotTable } from "./plots.js";
import { chosenFile, follow, lostNames, query, showsMainText, showSource } from "./state.js";
import "./treebank.css";

const MOST_NOTES = 100;
const MORE_NOTES = html`<li class="note">There are more. The list of broken sentences has each one’s cause.</li>`;

/** The lens that shows why a sentence is in the list. */
const lensFor = ({ inside, outside, measure }: Query): Lens => core.lensOf(outside ?? inside ?? measure ?? "");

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
    return shown && openSentence(shown.file, shown.listed.index, shown.text, lensFor(query()));
  });
  const [list, omega]: [SentenceList, OmegaPanel] = [new SentenceList(draw, openShown), new OmegaPanel(draw)];

  function preview(): unknown {
    if (!list.shown) return nothing;
    const { rootArc, punctuation } = work();
    const { listed, text } = list.shown;
    const { problem } = listed;
    const verb = problem ? "Mend" : "Open";
    // The figure would count lines from the start of the sentence, so the file's own diagnostic stands in.
    return html`<div class="preview-head row">
        <span class="note">Sentence ${grouped(listed.index + 1)}</span>
        <button @click=${openShown}>${verb} in the main view</button>
      </div>
      <div class="preview">
        <arc-scope
          class=${problem ? "broken" : ""}
          controls="none"
          .text=${text}
          .lens=${lensFor(query())}
          .rootArc=${rootArc}
          .punctuation=${punctuation}
        ></arc-scope>
        ${problem ? html`<p>${told(problem)}</p>` : nothing}
      </div>`;
  }

  function drawNow(): void {
    isDue = false;
    const file = chosenFile();
    const measured = file?.measured;
    if (file && measured && !file.progress) list.select(file, measured, query());
    const name = note(html`<bdi>${file?.name}</bdi>`);
    const tools = [note(""), countingSwitches(), button("Add files…", chooseFile), exportMenu(list.count ?? 0)];
    const total = measured?.profile.at(-1)?.end ?? 0;
    const count = measured && list.count !== undefined ? `${grouped(list.count)} of ${grouped(total)}` : nothing;
    const tally = html`<span class="note" role="status">${count}</span>`;
    const hint = note("Drag across the bars to choose a passage.");
    const waiting = html`<p class="note empty">
      ${file?.progress ? `${file.progress.stage}…` : file?.problem ? nothing : "The text holds no sentence."}
    </p>`;
    const table = [invitation(), renderCoverage(refresh), measured ? notes(measured.summary) : nothing];
    const sentences = measured && total > 0 ? [filters(measured.summary), list.render(), preview()] : waiting;
    const hasTrees = file && measured && measured.summary.sentences > 0;
    render(
      html`<div class="panels">
          ${panel("table", "Coverage", tools, table)}
          ${hasTrees ? panel("shape", "What crosses", [name, tableMenu("plots", plotTable(file.name, measured.summary))], plots(file, measured.summary)) : nothing}
          ${hasTrees ? panel("omega", "ω along the text", hint, omega.render(file, measured)) : nothing}
          ${passagesPanel()}
        </div>
        ${panel("sentences stack unprinted", "Sentences", [tally, orderChoice()], sentences)}`,
      host,
    );
  }

  return { show: () => follow(draw), advance: (by) => list.move(by) };
}
