// An editor under its title and tools, with its diagnostics as a list, each a way to its line.
import { html, nothing, render } from "lit";
import type { Diagnostic } from "../../../wasm/core.js";
import { list, note, panelHead } from "../panel.js";
import { Editor, type EditorOptions } from "./editor.js";

const MOST_LISTED = 50;

function problemList(diagnostics: Diagnostic[], goTo: (line: number) => void): unknown {
  if (diagnostics.length === 0) return nothing;
  const item = ({ severity, line, message, hint }: Diagnostic): unknown =>
    html`<button class=${severity} @click=${() => goTo(line)}>
      <b>${severity === "error" ? "Error" : "Warning"} on line ${line}:</b> ${message}.
      <span class="note">${hint}</span>
    </button>`;
  const more = diagnostics.length > MOST_LISTED ? [note("There are more further down.")] : [];
  return list("problems entries", [...diagnostics.slice(0, MOST_LISTED).map(item), ...more], "Problems");
}

export class EditorPanel extends Editor {
  readonly #head: HTMLElement;
  readonly #foot: HTMLElement;

  /** It fills `host`, and takes its title from that element's label. */
  constructor(
    readonly host: HTMLElement,
    options: EditorOptions,
  ) {
    const part = (className: string): HTMLElement =>
      host.appendChild(Object.assign(document.createElement("div"), { className }));
    const head = part("");
    super(part("editor"), options);
    this.#head = head;
    this.#foot = part("");
  }

  show(text: string, diagnostics: Diagnostic[], tools: unknown, foot?: unknown): void {
    this.setText(text);
    this.setDiagnostics(diagnostics);
    render(panelHead(this.host.getAttribute("aria-label"), tools), this.#head);
    render([problemList(diagnostics, (line) => this.goTo(line)), foot], this.#foot);
  }
}
