// The editor beside the figure, kept in step with the work.
import { EditorView } from "@codemirror/view";
import { html, nothing } from "lit";
import type { Diagnostic } from "../../../wasm/core.js";
import { AFRESH } from "../../view/fields.js";
import { remembered } from "../../runtime/caching.js";
import { button } from "../controls.js";
import { current } from "../current.js";
import { alignedColumns } from "../editor/columns.js";
import { EditorPanel } from "../editor/panel.js";
import { originFile } from "../open-files/origin.js";
import { detectedEncoding, reopenAs } from "../open-files/show.js";
import { attempt } from "../output.js";
import { note } from "../panel.js";
import { encodingChoice, formatChoice } from "../reading-choices.js";
import { MAIN } from "../work/parts.js";
import { takeText } from "../work/replace.js";
import { update, work } from "../work/store.js";
import { columnsMenu } from "./columns-menu.js";
import { deckOf } from "./deck.js";
import { OPENING } from "./opening.js";

/** A sentence pasted onto the untouched example is meant to take its place. */
const replaceOpening = EditorView.domEventHandlers({
  paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const replaces = work().text === OPENING && /\S\s+\S/.test(text);
    if (replaces) setTimeout(() => takeText(text));
    return replaces;
  },
});

const inOrder = remembered((read: Diagnostic[], slides: Diagnostic[]) =>
  [...read, ...slides].toSorted((a, b) => a.line - b.line),
);

export class SourcePanel {
  readonly editor: EditorPanel;
  #isTyping = false;
  /** The choices of format and encoding are shown once they are asked for, and while the reading is in doubt. */
  #isAsked = false;

  /** `point` is told the line that the pointer is on, or else the cursor. */
  constructor(host: HTMLElement, firstText: string, point: (line: number | null) => void) {
    let cursor: number | null = null;
    this.editor = new EditorPanel(host, {
      label: "Sentences",
      text: firstText,
      field: [MAIN, "text"],
      placeholder: "Paste what a parser prints, or type a plain sentence to build on.",
      extensions: [alignedColumns, replaceOpening],
      onCursor: (text, line) => {
        this.#follow(text, line);
        point((cursor = line));
      },
      onHover: (line) => point(line ?? (host.contains(document.activeElement) ? cursor : null)),
    });
  }

  /** Whether the change that is being announced came from the editor. */
  get isTyping(): boolean {
    return this.#isTyping;
  }

  /** The figure shows the sentence that the cursor is in. */
  #follow(text: string, line: number): void {
    this.#isTyping = true;
    if (text !== work().text) update({ text, families: {} });
    const { reading, sentence: shown } = current();
    const sentence = reading.sentenceAt(line);
    update(sentence === shown ? { sentence } : { sentence, ...AFRESH });
    this.#isTyping = false;
  }

  render(): void {
    const { reading, diagnostics } = current();
    const { text, format, origin } = work();
    const file = origin?.excerpt ? undefined : originFile();
    const reread = (chosen: string): void => void attempt(() => reopenAs(file!, chosen))();
    const choices = [
      file && encodingChoice("Encoding", file.encoding, detectedEncoding(file), reread),
      formatChoice("Format", format, reading.format, (chosen) => update({ format: chosen })),
      columnsMenu(reading),
    ];
    const isPlainFile = !file || (file.encoding === "auto" && (detectedEncoding(file) ?? "UTF-8") === "UTF-8");
    const isInDoubt = diagnostics.length > 0 || format !== "auto" || !isPlainFile || text.includes("# arcscope.");
    const ask = (): void => {
      this.#isAsked = true;
      this.render();
      this.editor.host.querySelector("select")?.focus();
    };
    const asking = html`<button title="Choose the format, the encoding or the columns" @click=${ask}>
      Read as ${reading.format ?? "…"}
    </button>`;
    const tools = [
      note(text === OPENING ? "Paste your own sentence here." : nothing),
      text === OPENING ? nothing : this.#isAsked || isInDoubt ? choices : asking,
      button("Undo", () => this.editor.undo()),
      button("Redo", () => this.editor.redo()),
    ];
    this.editor.show(text, inOrder(diagnostics, deckOf(text).warnings), tools);
  }
}
