// The way from the main view's sentence to a 3-dimensional tree, and back.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { multidim } from "../../runtime/modules/multidim.js";
import { conllu } from "../conllu.js";
import { currentConllu, currentVerdicts, currentWords } from "../current.js";
import { notify } from "../notices.js";
import { openText } from "../work/replace.js";
import { ownWork } from "./examples.js";
import { change, showExample, showing, state } from "./state.js";

const WITNESS = "wellNestedBlockDegree2";
/** A longer sentence is slow to draw again at every keystroke. */
const MOST_WORDS = 300;

export function takeSentence(): void {
  change({ fromSentence: false });
  const witness = currentVerdicts().find(({ property }) => property === WITNESS);
  if (!witness) return notify("The sentence in the main view is not a tree yet, so there is nothing to build from.");
  if (!witness.holds) return change({ refused: currentConllu() });
  const words = currentWords();
  const flat = multidim.fromHeads(
    words.map(({ head }) => head!),
    words.map(({ form }) => form),
  );
  showExample({
    ...showing(multidim.format(flat, { indented: true })),
    automaton: ownWork(state().automaton),
    view: "projection",
  });
}

/** `instead` is the label of the way to the tree that the section holds. */
export function refusal(text: string, instead: string): TemplateResult {
  return html`<div class="md-refusal stack">
    <p role="status">
      <b class="problem">This sentence has no 3-dimensional tree.</b>
      Adjunction gives only the dependency trees that are well-nested and have gap degree at most 1.
    </p>
    <arc-scope fill .text=${text} controls="none" lens="gaps" .selection=${live(WITNESS)}></arc-scope>
    <button @click=${() => change({ refused: null })}>${instead}</button>
  </div>`;
}

/** The dependency tree in CoNLL-U, if the tree holds one. */
export function readBack(flat: string): string | null {
  try {
    const [heads, forms] = [multidim.toHeads(flat), multidim.stringYield(flat)];
    if (heads.length === 0 || heads.length > MOST_WORDS) return null;
    const cells = forms.map((form, index) => [form.replace(/[\s\p{Cc}]+/gu, " ").trim() || "_", heads[index]!]);
    return conllu({}, cells);
  } catch {
    return null;
  }
}

export function dependencyTree(text: string | null): unknown {
  if (text === null) return nothing;
  return html`<div class="md-part-head row">
      <h3>Read back as a dependency tree</h3>
      <button @click=${() => openText(text, { lens: "gaps" })}>Open in the main view</button>
    </div>
    <arc-scope .text=${text} controls="none" lens="plain"></arc-scope>`;
}
