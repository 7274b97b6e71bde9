// Editing the chosen word with ordinary controls: what dragging does, for keyboard and touch.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { DrawnTree, Edit } from "../../wasm/core.js";
import { iconButton } from "../figure/icons.js";

const markTyped = ({ type, target }: Event): unknown =>
  (target as Element).toggleAttribute("data-typed", type === "input");

const HINT = html`<span class="hint">
  Drag from a head to its dependent, or straight up for the root. Drag a word’s number to move it. Choose a word to edit
  it.
</span>`;

/** Once all the other words have heads, the root is all that is left to say. */
function rootOffer({ words }: DrawnTree, edit: (edit: Edit) => void): unknown {
  const [word, ...others] = words.flatMap(({ head }, index) => (head === null ? [index + 1] : []));
  if (!word || others.length > 0 || words.some(({ head }) => head === 0)) return nothing;
  return html`<button part="button" @click=${() => edit({ head: { word, head: 0 } })}>
    Make “<bdi>${words[word - 1]!.form}</bdi>” the root
  </button>`;
}

export function inspector(tree: DrawnTree, id: number | null, edit: (edit: Edit) => void): TemplateResult {
  const word = id === null ? undefined : tree.words[id - 1];
  if (id === null || !word) return html`<div class="strip">${rootOffer(tree, edit)} ${HINT}</div>`;
  const value = (event: Event): string => (event.target as HTMLInputElement).value;
  const setForm = (event: Event): void => edit({ form: { word: id, text: value(event) } });
  const setHead = (event: Event): void => edit({ head: { word: id, head: Number(value(event)) } });
  const setLabel = (event: Event): void => edit({ label: { word: id, text: value(event) } });
  const heads = ["root", ...tree.words.map(({ form }, index) => `${index + 1} ${form}`)];
  const isAttached = word.head !== null && word.head < heads.length;
  return html`<div class="strip" role="group" aria-label="Edit word ${id}" @input=${markTyped} @change=${markTyped}>
    <label>Word <input dir="auto" size="9" .value=${live(word.form)} @change=${setForm} /></label>
    <label>
      Head
      <select @change=${setHead}>
        <option hidden disabled .selected=${live(!isAttached)}>none</option>
        ${heads.map((name, head) => html`<option value=${head} .selected=${live(head === word.head)}>${name}</option>`)}
      </select>
    </label>
    <label> Label <input size="7" .value=${live(word.deprel === "_" ? "" : word.deprel)} @change=${setLabel} /> </label>
    ${iconButton("previous", "Move the word earlier", () => edit({ move: { word: id, to: id - 1 } }), id > 1)}
    ${iconButton("next", "Move the word later", () => edit({ move: { word: id, to: id + 1 } }), id < tree.words.length)}
    ${rootOffer(tree, edit)}
  </div>`;
}
