// A widget's edits: making them, and what is to be said of the last one.
import { html, nothing, type TemplateResult } from "lit";
import type { DrawnTree, Edit } from "../../wasm/core.js";
import { idAt } from "../figure/pointing.js";
import type { Shown } from "../figure/view.js";
import { reason } from "../runtime/errors.js";
import { drag } from "./drag.js";
import { inspector } from "./inspector.js";

export interface Editable {
  /** Makes the edit, and chooses a word. Throws the reason if it is refused. */
  commit(edit: Edit, word: number | undefined): void;
  select(word: number): void;
  refresh(): void;
}

/** The edit that the caption offers for a misattached mark, if it offers one. */
export function mendButton({ mend, words }: DrawnTree, make: (edit: Edit, mark: number) => unknown): unknown {
  if (!mend) return nothing;
  const [word, head] = mend as [number, number];
  const [mark, to] = mend.map((id) => html`“<bdi>${words[id - 1]?.form}</bdi>”`);
  return html`<button part="button" @click=${() => make({ head: { word, head } }, word)}>
    Attach ${mark} to ${to}
  </button>`;
}

/** The field of the inspector that holds something which is not yet in the tree. */
function unfinishedField(within: Element): HTMLElement | null {
  return (within.getRootNode() as ShadowRoot).querySelector<HTMLElement>("input[data-typed]:focus");
}

export class Editing {
  /** Whether the last press has had its effect, so that the click which may follow it must have none. */
  hasTakenPress = false;
  #refusal = "";
  /** The word that was the root until the last edit, and the one that took its place. */
  #succession: [former: number, root: number] | undefined;

  constructor(private readonly host: Editable) {}

  /** What was said of the last edit no longer holds. */
  clear(): void {
    this.#refusal = "";
    this.#succession = undefined;
  }

  #make(edit: Edit, word?: number): boolean {
    try {
      this.host.commit(edit, word);
      this.clear();
    } catch (error) {
      this.#refusal = reason(error);
    }
    this.host.refresh();
    return this.#refusal === "";
  }

  /** Where the tree has one root, a new root takes its place. */
  #edit({ words }: DrawnTree, edit: Edit): void {
    if (!("head" in edit)) return void this.#make(edit, "move" in edit ? edit.move.to : undefined);
    const { word, head } = edit.head;
    const [root, ...others] = words.flatMap((other, index) => (other.head === 0 ? [index + 1] : []));
    if (head !== 0 || root === undefined || root === word || others.length > 0) this.#make(edit, word);
    else if (this.#make({ root: { word } }, word)) this.#succession = [root, word];
  }

  pointing(tree: DrawnTree): Pick<Shown, "onPress" | "onTouchMove"> {
    const isWritten = tree.order.every((id, place) => id === place + 1);
    return {
      onPress: (event) => {
        const field = unfinishedField(event.currentTarget as Element);
        const word = idAt(event, "wa");
        this.hasTakenPress = field !== null;
        // Leaving the field redraws the figure, so the word may be gone from under the pointer before the click.
        field?.blur();
        if (field && word !== null) this.host.select(word);
        if (!field && isWritten) drag(event, { isUpright: tree.figure.upright }, (edit) => this.#edit(tree, edit));
      },
      // A browser asks whether a touch may scroll only if something listened before it began.
      onTouchMove: () => {},
    };
  }

  #renderSuccession({ words }: DrawnTree): unknown {
    if (!this.#succession) return nothing;
    const [former, root] = this.#succession.map((id) => html`“<bdi>${words[id - 1]?.form}</bdi>”`);
    const keepBoth = { head: { word: this.#succession[0], head: 0 } };
    return html`<div class="strip" role="status">
      <span>${root} is now the only root, and ${former} depends on it.</span>
      <button part="button" @click=${() => this.#make(keepBoth)}>Keep two roots</button>
    </div>`;
  }

  #renderMend(tree: DrawnTree): unknown {
    const button = mendButton(tree, (edit, mark) => this.#make(edit, mark));
    return tree.mend ? html`<div class="strip">${button}</div>` : nothing;
  }

  render(tree: DrawnTree, word: number | null): TemplateResult {
    return html`${inspector(tree, word, (edit) => this.#edit(tree, edit))} ${this.#renderSuccession(tree)}
    ${this.#renderMend(tree)}
    ${this.#refusal ? html`<p class="problem" part="problem" role="alert">${this.#refusal}</p>` : nothing}`;
  }
}
