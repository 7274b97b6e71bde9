// The "Transitions" section: an oracle's run on the main view's sentence, or the student's own.
import { html, type TemplateResult } from "lit";
import type { System } from "../../../wasm/corpus.js";
import { csvLine } from "../../api/tables.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { SYSTEMS } from "../../view/names.js";
import { button, choice } from "../controls.js";
import { currentConllu, plainView } from "../current.js";
import { menu } from "../menu.js";
import { copy, copyHtml, download } from "../output.js";
import type { Mounted } from "../sections.js";
import { subject } from "../sentence/subject.js";
import { field, isIndex, isKeyOf, isListOf, isOneOf, isRecordOf } from "../../runtime/checks.js";
import { gridHtml } from "../table-exports.js";
import { sectionState } from "../work/section-state.js";
import { MOVES, MovesPanel, type Progress } from "./moves-panel.js";
import { lensFigure, onNewSentence, staged } from "./stage.js";

const MOVERS = { oracle: "Watch", student: "Make the moves" };

const { state, change } = sectionState("transitions", {
  system: field(isKeyOf(SYSTEMS), "arcStandard"),
  mover: field(isKeyOf(MOVERS), "oracle"),
  /** Of the oracle's run. */
  step: field(isIndex, 0),
  /** The student's. */
  moves: field(isListOf(isOneOf(MOVES)), []),
  /** By system: the student's moves in those that are not on show. */
  waiting: field(isRecordOf(isListOf(isOneOf(MOVES))), {}),
});

function chooseSystem(system: System): void {
  const { [system]: moves = [], ...waiting } = { ...state().waiting, [state().system]: state().moves };
  change({ system, step: 0, moves, waiting });
}

function tableMenu(text: string | null): TemplateResult {
  const { system, mover, moves } = state();
  const run = { system, moves: mover === "student" ? moves : undefined };
  const latex = (): string => corpus.runLatex(text!, run);
  const csv = (): string => corpus.runRows(text!, run).map(csvLine).join("");
  return menu("Table", [
    html`<h3>${mover === "student" ? "Your moves" : "The whole run"}, a row for each move</h3>`,
    button(
      "Copy as HTML",
      () => copyHtml(gridHtml(SYSTEMS[system], corpus.runRows(text!, run)), "Table"),
      text !== null,
    ),
    button("Copy LaTeX", () => copy(latex(), "LaTeX"), text !== null),
    button("Download LaTeX", () => download(`${system}.tex`, latex()), text !== null),
    button("Download CSV", () => download(`${system}.csv`, csv()), text !== null),
  ]);
}

export async function mount(host: HTMLElement, refresh: () => void): Promise<Mounted> {
  await MovesPanel.load();
  const panel = new MovesPanel(refresh);

  function figure(text: string | null): TemplateResult {
    const { system, mover, step, moves } = state();
    if (mover === "oracle" || text === null) return lensFigure({ lens: "transitions", system, step });
    const onProgress = (progress: Progress): void => change({ moves: progress.moves });
    return panel.render({ text, system, moves, view: plainView(), onProgress });
  }

  onNewSentence("transitions", () => change({ step: 0, moves: [], waiting: {} }));
  return staged(host, () => {
    const text = currentConllu();
    return html`<section class="panel parsing-stage" aria-label="Transitions">
      <div class="panel-head row">
        ${choice("System", SYSTEMS, state().system, chooseSystem)}
        <div class="parsing-tools">
          ${choice("Who moves", MOVERS, state().mover, (mover) => change({ mover }))} ${tableMenu(text)}
        </div>
      </div>
      ${figure(text)} ${subject("stage-foot")}
    </section>`;
  });
}
