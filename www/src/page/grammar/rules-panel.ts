// The grammar's editor, with the presets and their sentences.
import { EditorView } from "@codemirror/view";
import { html, nothing, render } from "lit";
import type { Diagnostic } from "../../../wasm/grammar.js";
import { Editor } from "../editor/editor.js";
import { problemList } from "../editor/problems.js";
import { menu } from "../menu.js";
import { PRESETS, type Preset } from "./presets.js";
import { AFRESH, change, openPreset, showExample, state } from "./state.js";

/** More would only slow the editor down. */
export const MOST_DIAGNOSTICS = 500;

const NOTATION = [
  ["start: S Q", "The start symbols."],
  ["A ->L B C", "B dominates and becomes A. C is deleted, and may stand anywhere to its right."],
  ["A ->R B C", "C dominates and becomes A. B is deleted, and may stand anywhere to its left."],
  ["A -> B | C", "B becomes A, and so does C."],
  ["A ->L^0 B C", "The new node may have at most 0 gaps."],
  ['"word"', "A terminal. So is any symbol that has no rule."],
].map(
  ([rule, meaning]) =>
    html`<dt><code>${rule}</code></dt>
      <dd class="note">${meaning}</dd>`,
);

export class RulesPanel {
  readonly editor: Editor;
  readonly #head: HTMLElement;
  readonly #foot: HTMLElement;
  /** The last preset that was open. Its sentences stay on offer while its rules are tinkered with. */
  #preset: Preset | undefined;

  constructor(host: HTMLElement) {
    const part = (className: string): HTMLElement =>
      host.appendChild(Object.assign(document.createElement("div"), { className }));
    this.#head = part("panel-head");
    this.editor = new Editor(part("editor"), {
      label: "Grammar",
      text: state().grammar,
      field: ["grammar", "grammar"],
      placeholder: "One rule a line, such as S ->L a b",
      extensions: [EditorView.lineWrapping],
      onInput: (grammar) => grammar !== state().grammar && change({ grammar, ...AFRESH }),
    });
    this.#foot = part("panel-foot");
  }

  render(diagnostics: Diagnostic[]): void {
    const { grammar, sentence } = state();
    this.editor.setText(grammar);
    this.editor.setDiagnostics(diagnostics);
    this.#preset = PRESETS.find((preset) => preset.grammar === grammar) ?? this.#preset;
    const choice = (preset: Preset): unknown =>
      html`<button aria-pressed=${preset.grammar === grammar} @click=${() => openPreset(preset)}>
        ${preset.title}
      </button>`;
    render(
      html`<h2 id="grammar-title">Grammar</h2>
        <span class="presets" role="group" aria-label="Presets">${PRESETS.map(choice)}</span>
        ${menu("Notation", html`<dl>${NOTATION}</dl>`)}`,
      this.#head,
    );
    const example = ([text, note]: [string, string]): unknown =>
      html`<li>
        <button aria-pressed=${text === sentence} @click=${() => showExample({ sentence: text, ...AFRESH })}>
          ${text} <span class="note">${note}</span>
        </button>
      </li>`;
    render(
      html`${problemList(diagnostics, (line) => this.editor.goTo(line))}
      ${
        this.#preset
          ? html`<ul class="examples" aria-label="Sentences to try">
              ${this.#preset.sentences.map(example)}
            </ul>`
          : nothing
      }`,
      this.#foot,
    );
  }
}
