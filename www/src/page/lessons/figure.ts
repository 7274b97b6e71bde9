// The live figure of a scene: the widget, with the sentence's credit under it.
import { html, nothing, render, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Illustration, Reading } from "../../../wasm/core.js";
import { borrow } from "../../runtime/module.js";
import { core } from "../../runtime/modules/core.js";
import { STANDARD_VIEW, viewIn, type View } from "../../view/fields.js";
import type { Reading as WidgetReading } from "../../widget/engine.js";
import { hidesAnswers, isPresenting } from "../presentation.js";
import { showing } from "../showing.js";
import { openText } from "../work/replace.js";
import type { Example } from "./examples.js";
import type { Mount } from "./lesson.js";

export interface Shown extends Pick<Example, "text">, Partial<View> {
  controls?: string[];
  editable?: boolean;
  /** Draws in place of the lens. */
  illustration?: Illustration;
  /** Shown beside the figure, and kept up with edits. */
  aside?(reading: Reading): unknown;
}

/** These have steps to go through, and so stay on show while answers are hidden. */
const STEPPED: unknown[] = ["projectivize", "detect", "transitions", "lifting", "moving"];
const LESSON_VIEW: View = { ...STANDARD_VIEW, rows: ["gloss"] };
const PLAYER = ["player"];

export const withReading = <T>(text: string, use: (reading: Reading) => T): T =>
  borrow(new core.Reading(text, {}), use);

/** A lesson's sentence is short, and is meant to be seen whole, so it is not folded. */
export function illustrated({ text, illustration: name, selection: chosen }: Shown): WidgetReading | undefined {
  if (!name) return undefined;
  const figure: WidgetReading["figure"] = (options, font) => {
    // The phrase that moves is the lesson's choice, and not the reader's.
    const selection = name === "moving" ? chosen : options.selection;
    return withReading(text, (reading) =>
      reading.illustration(name, { ...options, fold: options.fold ?? false, selection }, font),
    );
  };
  return { length: 1, figure, free: () => {} };
}

export const openButton = (
  text: string,
  view = (): Partial<View> => ({}),
  label = "Open in the main view",
): TemplateResult => html`<button @click=${() => openText(text, view())}>${label}</button>`;

export function credit(text: string): TemplateResult {
  const { translation, source } = withReading(text, (reading) => reading.entry(0)!);
  return html`<p class="credit note">${translation ? html`<q>${translation}</q> ` : nothing}${source}</p>`;
}

/** The widget alone. While `conceals`, it draws the bare tree. */
export function scopeOf(shown: Shown, conceals: boolean, reading?: WidgetReading): TemplateResult {
  const isBare = conceals && !STEPPED.includes(shown.illustration ?? shown.lens);
  const selection = isBare || shown.illustration === "moving" ? null : shown.selection;
  return html`<arc-scope
    class=${conceals ? "concealed" : ""}
    ?fill=${isPresenting()}
    .text=${shown.text}
    .reading=${isBare ? undefined : reading}
    ${showing({ ...LESSON_VIEW, ...viewIn(shown), ...(isBare && { lens: "plain" }), selection: selection ?? null }, false)}
    .controls=${shown.controls ?? PLAYER}
    .editable=${shown.editable}
  ></arc-scope>`;
}

export const figureOf =
  (shown: Shown): Mount =>
  (host, signal) => {
    const { aside } = shown;
    // As the reader has it, unless that is a bare tree or an illustration, which the main view has no lens for.
    const view = (): View => ({
      ...LESSON_VIEW,
      ...viewIn(hidesAnswers() || shown.illustration ? { ...shown, step: 0 } : host.querySelector("arc-scope")!),
    });
    const reading = illustrated(shown);
    let [text, resets] = [shown.text, 0];
    const reset = (): void => {
      text = shown.text;
      resets++;
      show();
    };
    function show(): void {
      const beside = aside && html`<div class="aside answer">${withReading(text, aside)}</div>`;
      render(
        html`<div class="with-aside row">${keyed(resets, scopeOf(shown, hidesAnswers(), reading))} ${beside}</div>
          <div class="figure-foot row">
            ${credit(text)} ${text === shown.text ? nothing : html`<button @click=${reset}>Undo my changes</button>`}
            ${openButton(text, view)}
          </div>`,
        host,
      );
    }
    const edited = ({ detail }: HTMLElementEventMap["arcscope-edit"]): void => {
      text = detail.text;
      show();
    };
    host.addEventListener("arcscope-edit", edited, { signal });
    addEventListener("presentationchange", show, { signal });
    show();
  };
