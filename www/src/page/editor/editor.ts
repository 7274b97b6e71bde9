// A text editor that shows diagnostics on their lines. It knows nothing of sentences.
import { defaultKeymap, history, historyKeymap, insertTab, isolateHistory, redo, undo } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import type { Diagnostic } from "../../../wasm/core.js";
import { keepField } from "../work/recent.js";
import { directTyping } from "./typing.js";

export interface EditorOptions {
  label: string;
  text: string;
  /** The part of the work, and the field in it, that the text is kept in. */
  field: [part: string, field: string];
  placeholder?: string;
  extensions?: Extension[];
  /** The user changed the text. */
  onEdit?(text: string): void;
  /** The user changed the text, or moved the cursor. */
  onCursor?(text: string, line: number): void;
  onHover?(line: number | null): void;
}

/** Letters. Fewer are a slip, and no text. */
const LEAST_KEPT = 5;

const fromOutside = Annotation.define<true>();
const light = StateEffect.define<number | null>();
const litLine = StateField.define({
  create: () => Decoration.none,
  update(lit, { effects, changes, newDoc }) {
    const line = effects.find((effect) => effect.is(light))?.value as number | null | undefined;
    if (line === undefined) return lit.map(changes);
    return line === null || line > newDoc.lines
      ? Decoration.none
      : Decoration.set(Decoration.line({ class: "cm-lit" }).range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  readonly #view: EditorView;
  /** The text as the outside knows it, which may have other line ends than the editor's. */
  #text: string;
  /** The text as it was before the deletions that have been made since. */
  #whole: string;
  #diagnostics: Diagnostic[] | undefined;

  constructor(parent: HTMLElement, options: EditorOptions) {
    this.#text = this.#whole = options.text;
    const lineOf = (state: EditorState): number => state.doc.lineAt(state.selection.main.head).number;
    const hover = (event: MouseEvent, view: EditorView): void =>
      options.onHover?.(view.state.doc.lineAt(view.posAtCoords(event, false)).number);
    this.#view = new EditorView({
      parent,
      doc: options.text,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        litLine,
        directTyping,
        placeholder(options.placeholder ?? ""),
        EditorState.tabSize.of(1),
        keymap.of([...historyKeymap, ...defaultKeymap, { key: "Tab", run: insertTab }]),
        EditorView.contentAttributes.of({
          "aria-label": `${options.label}. Tab types a tab; press Escape and then Tab to leave.`,
          tabindex: "0",
        }),
        EditorView.domEventHandlers({ mousemove: hover, mouseleave: () => options.onHover?.(null) }),
        EditorView.updateListener.of((change) => {
          const { docChanged, selectionSet, state, transactions } = change;
          if (!(docChanged || selectionSet) || transactions.some((transaction) => transaction.annotation(fromOutside)))
            return;
          const before = this.#text;
          if (docChanged) this.#text = state.doc.toString();
          if (docChanged) this.#keepIfLost(change, options.field);
          if (this.#text !== before) options.onEdit?.(this.#text);
          options.onCursor?.(this.#text, lineOf(state));
        }),
        options.extensions ?? [],
      ],
    });
  }

  /** A text is kept among the recent ones when it is cleared, or when another takes the place of most of it. */
  #keepIfLost({ changes, state, transactions }: ViewUpdate, field: EditorOptions["field"]): void {
    let inserted = 0;
    changes.iterChanges((_from, _to, from, to) => (inserted += to - from));
    const left = state.doc.length - inserted;
    const isHistory = transactions.some((made) => made.isUserEvent("undo") || made.isUserEvent("redo"));
    if (inserted === 0 && left > 0 && !isHistory) return;
    const lost = this.#whole.length - left;
    if (!isHistory && lost >= Math.max(left, LEAST_KEPT)) keepField(...field, this.#whole);
    this.#whole = this.#text;
  }

  /** Replaces the part that differs, as one step of the undo history. */
  setText(text: string): void {
    if (text === this.#text) return;
    this.#text = this.#whole = text;
    const [old, next] = [this.#view.state.doc.toString(), text.replace(/\r*\n|\r/g, "\n")];
    let [start, end] = [0, 0];
    const most = Math.min(old.length, next.length);
    while (start < most && old[start] === next[start]) start++;
    while (end < most - start && old[old.length - 1 - end] === next[next.length - 1 - end]) end++;
    const changes = { from: start, to: old.length - end, insert: next.slice(start, next.length - end) };
    // An undo returns to where the cursor was, so that must be at the change.
    this.#view.dispatch({ selection: { anchor: start }, annotations: fromOutside.of(true) });
    this.#view.dispatch({
      changes,
      selection: { anchor: start },
      annotations: [fromOutside.of(true), isolateHistory.of("full")],
    });
  }

  setDiagnostics(diagnostics: Diagnostic[]): void {
    if (diagnostics === this.#diagnostics) return;
    this.#diagnostics = diagnostics;
    const { state } = this.#view;
    const placed = diagnostics.map(({ severity, line, message, hint }) => {
      const { from, to } = state.doc.line(Math.min(line, state.doc.lines));
      return { from, to, severity, message: `${message}. ${hint}` };
    });
    this.#view.dispatch(setDiagnostics(state, placed));
  }

  light(line: number | null): void {
    this.#view.dispatch({ effects: light.of(line) });
  }

  /** Scrolls the editor, and not the page, to a line that is out of sight. */
  reveal(line: number, atTop = false): void {
    const view = this.#view;
    view.requestMeasure({
      read: () => view.lineBlockAt(view.state.doc.line(Math.min(line, view.state.doc.lines)).from),
      write: ({ top, bottom }) => {
        const { scrollTop, clientHeight } = view.scrollDOM;
        if (atTop || top < scrollTop || bottom + 16 > scrollTop + clientHeight)
          view.scrollDOM.scrollTop = atTop ? top : top - clientHeight / 2;
      },
    });
  }

  goTo(line: number): void {
    const { doc } = this.#view.state;
    this.#view.dispatch({ selection: { anchor: doc.line(Math.min(line, doc.lines)).from }, scrollIntoView: true });
    this.#view.focus();
  }

  undo(): void {
    undo(this.#view);
  }

  redo(): void {
    redo(this.#view);
  }
}
