// The Dimensions section: the figure, with the flat form and the details of the view under it.
import { EditorView } from "@codemirror/view";
import { html, nothing, render, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { multidim } from "../../runtime/modules/multidim.js";
import type { DrawnForest } from "../../../wasm/multidim.js";
import { remembered } from "../../runtime/caching.js";
import { button, choice, valueOf } from "../controls.js";
import { EditorPanel } from "../editor/panel.js";
import { attempt, download } from "../output.js";
import { note, panelHead } from "../panel.js";
import { pressStep } from "../presentation.js";
import type { Mounted } from "../sections.js";
import { EXAMPLES, ownWork, textOf, type Example } from "./examples.js";
import { ForestView } from "./figure.js";
import { ruleGallery, ruleList } from "./rules.js";
import { dependencyTree, readBack, refusal, takeSentence } from "./sentence.js";
import { change, showExample, showing, state, VIEW_NAMES, type State, type View } from "./state.js";
import "./multidim.css";

const flatCheck = remembered(multidim.checkFlat);
const automatonProblems = remembered(multidim.checkAutomaton);
const ownAutomaton = remembered(multidim.toAutomaton);
const stepDrawing = remembered(multidim.drawStep);
const runDrawing = remembered(multidim.drawRun);
const ruleDrawings = remembered(multidim.drawRules);
const dependencies = remembered(readBack);
const exampleOf = remembered((text: string) => EXAMPLES.find((example) => textOf(example) === text));

function chooseExample(event: Event): void {
  const example = EXAMPLES[Number(valueOf(event))]!;
  showExample({ ...showing(textOf(example)), automaton: example.automaton ?? ownWork(state().automaton) });
}

function toolbar({ text, view, refused }: State): TemplateResult {
  const example = refused === null ? exampleOf(text) : undefined;
  const choose = (name: View): void => change({ view: name, refused: null });
  const option = (each: Example, index: number): TemplateResult =>
    html`<option value=${index} .selected=${live(each === example)}>${each.title}</option>`;
  return html`<div class="md-toolbar row">
    ${choice("View", VIEW_NAMES, refused === null ? view : undefined, choose, "tabs md-views")}
    <select aria-label="Example" @change=${chooseExample}>
      <option hidden .selected=${live(!example)}>Examples</option>
      ${EXAMPLES.map(option)}
    </select>
    <button class="offstage" @click=${attempt(takeSentence)} title="Build the tree of the main view’s sentence">
      From the sentence
    </button>
  </div>`;
}

function projectionDetails(flat: string, { figure: { step, svg }, flat: projected }: DrawnForest): TemplateResult {
  const save = button("Save as SVG", () => download("tree.svg", multidim.drawTree(flat, { step })), svg !== "");
  return html`${panelHead("At this step", note(""), save)}
    <div class="md-body foot">
      <p class="md-flat md-projected" tabindex="0" role="group" aria-label="The flat form at this step">${projected}</p>
      ${dependencyTree(dependencies(flat))}
    </div>`;
}

function detailPanel(view: View, flat: string, step: number): TemplateResult {
  const details =
    view === "rules" ? ruleList(ruleDrawings(flat), flat) : projectionDetails(flat, stepDrawing(flat, step));
  return html`<section class="md-details panel stack offstage" aria-label="Details">${details}</section>`;
}

function editorPanel(
  label: string,
  field: "text" | "automaton",
  placeholder: string,
  onEdit: (text: string) => void,
): EditorPanel {
  const host = Object.assign(document.createElement("section"), { className: "source panel stack", ariaLabel: label });
  const [text, extensions] = [state()[field] ?? "", [EditorView.lineWrapping]];
  return new EditorPanel(host, { label, text, field: ["multidim", field], placeholder, extensions, onEdit });
}

const tools = (editor: EditorPanel, hint: string, tool: unknown): unknown => [
  note(hint),
  tool,
  button("Undo", () => editor.undo()),
];

export async function mount(host: HTMLElement): Promise<Mounted> {
  await multidim.load();
  const figure = new ForestView({ onStep: (step) => change({ step }), onChoose: (node) => change({ node }) });
  const source = editorPanel("Flat form", "text", "Type a tree, such as S(~,a(b(~,~),~))", (text) =>
    change(showing(text)),
  );
  const automatonPanel = editorPanel("Automaton", "automaton", "accept: q", (automaton) => change({ automaton }));
  /** The last text that was a forest. It stays on show while the next is being typed. */
  let flat = "~";

  function show(): void {
    if (state().fromSentence) void attempt(takeSentence)();
    const now = state();
    const { text, view, step, node, refused } = now;
    const { diagnostics, lines } = flatCheck(text);
    const isBroken = diagnostics.length > 0;
    if (!isBroken) flat = text;

    const stage = view === "rules" ? ruleGallery(ruleDrawings(flat)) : figure.element;
    const details = view === "recognizer" ? automatonPanel.host : detailPanel(view, flat, step);
    const credit = refused === null && exampleOf(text)?.source;
    const problem = refused === null ? diagnostics[0] : undefined;
    const instead = exampleOf(text) ? "Show an example that has one" : "Back to your tree";
    const fault = problem
      ? html`<p class="md-foot problem">Line ${problem.line} of the flat form: ${problem.message}.</p>`
      : nothing;
    render(
      html`<section class="md-stage panel stack ${problem ? "md-stale" : ""}" aria-label="Multidimensional tree">
          ${toolbar(now)} ${refused === null ? stage : refusal(refused, instead)} ${fault}
          ${credit ? html`<p class="md-foot note">${credit}</p>` : nothing}
        </section>
        ${source.host} ${details}`,
      host,
    );
    host.classList.toggle("md-refused", refused !== null);

    const tidy = (): void => change({ text: multidim.format(text, { indented: true }) });
    source.show(
      text,
      diagnostics,
      tools(source, "X(sibling, child, …), with ~ for none", button("Tidy", tidy, !isBroken)),
    );
    source.light(lines[node ?? -1] ?? null);
    const automaton = view === "recognizer" ? (now.automaton ?? ownAutomaton(flat)) : null;
    if (automaton !== null) {
      const reset = button("Write one for this tree", () => showExample({ automaton: ownAutomaton(flat) }));
      automatonPanel.show(automaton, automatonProblems(automaton), tools(automatonPanel, "local tree -> state", reset));
    }
    if (view === "rules" || refused !== null) return figure.player.pause();
    const drawing = automaton === null ? stepDrawing(flat, step) : runDrawing(flat, automaton);
    figure.show(drawing, node, automaton === null ? flat : drawing);
  }

  // The editor cannot be changed from within its own update.
  return { show: () => queueMicrotask(show), advance: (by) => pressStep(host, by), pause: () => figure.player.pause() };
}
