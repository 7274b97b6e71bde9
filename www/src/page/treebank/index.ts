// The treebank section: the coverage table and the plots, beside the sentences behind each number.
import { html, nothing, render, type TemplateResult } from "lit";
import type { Lens } from "../../../wasm/core.js";
import type { Diagnostic, Query, Summary } from "../../../wasm/corpus.js";
import { counted, grouped } from "../../api/tables.js";
import { core } from "../../runtime/modules/core.js";
import { button } from "../controls.js";
import { chooseFile } from "../files.js";
import { note, panel } from "../panel.js";
import type { Mounted } from "../sections.js";
import { countingSwitches } from "../sentence/view-menu.js";
import { openText } from "../work/replace.js";
import { work } from "../work/store.js";
import { coverageTable } from "./coverage.js";
import { exportMenu } from "./exports.js";
import { filters, orderChoice } from "./filters.js";
import { SentenceList } from "./list.js";
import { OmegaPanel } from "./omega.js";
import { plots } from "./plots.js";
import { chosenFile, follow, hasOwnFiles, saved, showSource } from "./state.js";
import "./treebank.css";

export { addFiles } from "./state.js";

const MOST_NOTES = 100;
const MORE_NOTES = html`<li class="note">There are more. The list of broken sentences has each one’s cause.</li>`;

/** The lens that shows why a sentence is in the list. */
const lensFor = ({ inside, outside, measure }: Query): Lens => core.lensOf(outside ?? inside ?? measure ?? "");

function invitation(): unknown {
  if (hasOwnFiles()) return nothing;
  const { source, names } = saved();
  const lost =
    source === "files" && names.length > 0 ? `Files are not kept with the page: open ${names.join(", ")} again. ` : "";
  const what =
    source === "text" ? "This is the main view’s text." : "This is a small example, with model-labelled analyses.";
  return html`<div class="invitation row unprinted">
    <p>
      <b>Drop treebanks here.</b>
      <span class="note">${lost}CoNLL, CSV, xlsx, Perseus XML and more, also in zip or tar.gz. ${what}</span>
    </p>
    <button @click=${() => showSource(source === "text" ? "example" : "text")}>
      ${source === "text" ? "Show the example" : "Use the main view’s text"}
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

export function mount(host: HTMLElement): Mounted {
  let isDue = false;
  const draw = (): void => {
    if (!isDue) queueMicrotask(drawNow);
    isDue = true;
  };
  const openShown = (): void => list.shown && openText(list.shown.text, { lens: lensFor(saved().query) });
  const [list, omega]: [SentenceList, OmegaPanel] = [new SentenceList(draw, openShown), new OmegaPanel(draw)];

  function preview(): unknown {
    if (!list.shown) return nothing;
    const { rootArc, punctuation } = work();
    const { listed, text } = list.shown;
    const { problem } = listed;
    const verb = problem ? "Mend" : "Open";
    // The figure would count lines from the start of the sentence, so the file's own diagnostic stands in.
    return html`<div class="preview">
      <arc-scope
        class=${problem ? "broken" : ""}
        controls="none"
        .text=${text}
        .lens=${lensFor(saved().query)}
        .rootArc=${rootArc}
        .punctuation=${punctuation}
      ></arc-scope>
      ${problem ? html`<p>${told(problem)}</p>` : nothing}
      <button aria-label="${verb} in the main view" title="${verb} in the main view" @click=${openShown}>
        ${verb}
      </button>
    </div>`;
  }

  function drawNow(): void {
    isDue = false;
    const file = chosenFile();
    const measured = file?.measured;
    if (file && measured && !file.progress) list.select(file, measured, saved().query);
    const name = note(html`<bdi>${file?.name}</bdi>`);
    const tools = [note(""), countingSwitches(), button("Add files…", chooseFile), exportMenu(list.count ?? 0)];
    const total = measured?.profile.at(-1)?.end ?? 0;
    const count = measured && list.count !== undefined ? `${grouped(list.count)} of ${grouped(total)}` : nothing;
    const tally = html`<span class="note" role="status">${count}</span>`;
    const hint = note("Drag across the bars to choose a passage.");
    const waiting = html`<p class="note empty">
      ${file?.progress ? `${file.progress.stage}…` : file?.problem ? nothing : "The text holds no sentence."}
    </p>`;
    const table = [invitation(), coverageTable(), measured ? notes(measured.summary) : nothing];
    const sentences = measured && total > 0 ? [filters(measured.summary), list.render(), preview()] : waiting;
    const hasTrees = file && measured && measured.summary.sentences > 0;
    render(
      html`<div class="panels">
          ${panel("table", "Coverage", tools, table)}
          ${hasTrees ? panel("shape", "What crosses", name, plots(file, measured.summary)) : nothing}
          ${hasTrees ? panel("omega", "ω along the text", hint, omega.render(file, measured)) : nothing}
        </div>
        ${panel("sentences stack unprinted", "Sentences", [tally, orderChoice()], sentences)}`,
      host,
    );
  }

  return { show: follow(draw), advance: (by) => list.move(by) };
}
