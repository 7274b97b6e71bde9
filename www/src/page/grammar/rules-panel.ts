// The grammar's editor, with the presets and their sentences.
import { EditorView } from "@codemirror/view";
import { html } from "lit";
import type { Diagnostic } from "../../../wasm/grammar.js";
import { toggle } from "../controls.js";
import { EditorPanel } from "../editor/panel.js";
import { menu } from "../menu.js";
import { list } from "../panel.js";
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

function examples({ sentences }: Preset): unknown {
  const example = ([text, note]: [string, string]): unknown =>
    toggle(html`${text} <span class="note">${note}</span>`, text === state().sentence, () =>
      showExample({ sentence: text, ...AFRESH }),
    );
  return list("examples entries offstage", sentences.map(example), "Sentences to try");
}

const rulesIn = (grammar: string): string[] =>
  grammar
    .split("\n")
    .map((line) => line.replaceAll(/\s/g, ""))
    .filter((line) => line.includes("->"));

/** The preset that has most of its rules in the grammar. Its sentences stay on offer while it is tinkered with. */
function presetBehind(grammar: string): Preset | undefined {
  const typed = new Set(rulesIn(grammar));
  return PRESETS.find((preset) => {
    const rules = rulesIn(preset.grammar);
    return 2 * rules.filter((rule) => typed.has(rule)).length >= rules.length;
  });
}

export class RulesPanel extends EditorPanel {
  constructor(host: HTMLElement) {
    super(host, {
      label: "Grammar",
      text: state().grammar,
      field: ["grammar", "grammar"],
      placeholder: "One rule a line, such as S ->L a b",
      extensions: [EditorView.lineWrapping],
      onEdit: (grammar) => change({ grammar, ...AFRESH }),
    });
  }

  render(diagnostics: Diagnostic[]): void {
    const { grammar } = state();
    const open = PRESETS.find((preset) => preset.grammar === grammar);
    const behind = presetBehind(grammar);
    const presets = PRESETS.map((preset) => toggle(preset.title, preset === open, () => openPreset(preset)));
    const tools = html`<span class="presets" role="group" aria-label="Presets">${presets}</span>
      ${menu("Notation", html`<dl>${NOTATION}</dl>`)}`;
    this.show(grammar, diagnostics, tools, behind && examples(behind));
  }
}
