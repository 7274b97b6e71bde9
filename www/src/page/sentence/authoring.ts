// An author's controls under the figure: emphasis, a caption, a span, and a quiet look.
import { html, nothing, render, type TemplateResult } from "lit";
import { idAt } from "../../figure/pointing.js";
import { UNAUTHORED, VIEW_FIELDS, type View, type ViewField } from "../../view/fields.js";
import type { ArcScope } from "../../widget/element.js";
import { button, checkbox, valueOf } from "../controls.js";
import { subscribe, update, work } from "../work/store.js";
import "./authoring.css";

type Typed = "emphasizeWords" | "emphasizeArcs" | "span" | "caption";

let bar: HTMLElement;
let isOpen = false;
let copies = (): unknown => nothing;
/** What stands in the field that is being typed in, which may not be a value yet. */
let draft: { name: Typed; text: string; fault: string } | undefined;

const scope = (): ArcScope | null => document.querySelector<ArcScope>(".stage arc-scope");
const fieldOf = (name: keyof View): ViewField<unknown> => VIEW_FIELDS[name];
const differs = (name: keyof View): boolean =>
  fieldOf(name).print(work()[name]) !== fieldOf(name).print(UNAUTHORED[name]);

function type(name: Typed, text: string): void {
  const { parse, check, standard, expected } = fieldOf(name);
  const value = !text.trim() ? standard : name === "caption" ? text : parse(text);
  const words = scope()?.tree?.words.length ?? 0;
  const isBeyond = Array.isArray(value) && value.some((id) => id < 1 || id > words);
  const wanted = name === "span" ? expected : "word numbers, such as 2 5";
  const fault = !check(value) ? `Write ${wanted}.` : isBeyond ? `The words are numbered from 1 to ${words}.` : "";
  draft = { name, text, fault };
  if (!fault) update({ [name]: value });
  refresh();
}

function textField(label: string, name: Typed, placeholder: string): TemplateResult {
  const value = work()[name];
  const settled = typeof value === "boolean" ? "" : fieldOf(name).print(value);
  const own = draft?.name === name ? draft : undefined;
  return html`<label class="line ${name}"
    >${label}
    <input
      .value=${own?.text ?? settled}
      placeholder=${placeholder}
      aria-invalid=${!!own?.fault}
      @input=${(event: Event) => type(name, valueOf(event))}
  /></label>`;
}

function change(view: Partial<View>): void {
  draft = undefined;
  update(view);
  refresh();
}

function close(): void {
  isOpen = false;
  change({});
  bar.querySelector("button")?.focus();
}

function controls(): TemplateResult {
  const { quiet, numbers, levels } = work();
  // A row that is as the figure would have it anyway is left unsaid.
  const setNumbers = (isShown: boolean): void => change({ numbers: isShown === quiet ? isShown : null });
  // Unless the figure is quiet, each lens decides whether it has levels.
  const setLevels = (isShown: boolean): void => change({ levels: quiet && !isShown ? null : isShown });
  return html`<div class="row">
      <p class="note" role="status">${draft?.fault || "Click a word or an arc to emphasize it."}</p>
      ${checkbox("Quiet", quiet, (isQuiet) => change({ quiet: isQuiet }))}
      ${checkbox("Word numbers", numbers ?? !quiet, setNumbers)}
      ${checkbox("Levels", levels ?? (quiet ? false : null), setLevels)}
    </div>
    <div class="row">
      ${textField("Words", "emphasizeWords", "2 5")} ${textField("Arcs into", "emphasizeArcs", "5")}
      ${textField("Span", "span", "3-9")} ${textField("Caption", "caption", "Your words, in place of ours")}
    </div>
    <div class="row">
      ${copies()} <span class="spacer"></span> ${button("Clear", () => change(UNAUTHORED))} ${button("Done", close)}
    </div>`;
}

/** A quiet figure or one with a caption of its own hides the explanations, so the way back stays in sight. */
const reminder = (): TemplateResult =>
  html`<div class="row">
    <p class="note">This figure has an author’s settings.</p>
    ${button("Change them", openAuthoring)} ${button("Clear", () => change(UNAUTHORED))}
  </div>`;

function refresh(): void {
  const isAuthored = (Object.keys(UNAUTHORED) as (keyof View)[]).some(differs);
  bar.hidden = !isOpen && !isAuthored;
  render(bar.hidden ? nothing : isOpen ? controls() : reminder(), bar);
}

export function openAuthoring(): void {
  isOpen = true;
  change({ selection: null });
  bar.querySelector("input")?.focus({ preventScroll: true });
  bar.scrollIntoView({ block: "nearest" });
}

/** While the controls are open, a click emphasizes in place of choosing. */
function emphasize(event: Event): void {
  if (!isOpen || scope()?.editable || !event.composedPath().includes(scope()!)) return;
  const id = idAt(event, "wa");
  if (!id) return;
  event.stopPropagation();
  const name = idAt(event, "w") ? "emphasizeWords" : "emphasizeArcs";
  const ids = work()[name];
  change({ [name]: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id].toSorted((a, b) => a - b) });
}

/** Returns the element, for the stage to place under its figure. `buttons` are the ways to copy that. */
export function mountAuthoring(stage: HTMLElement, buttons: () => unknown): HTMLElement {
  copies = buttons;
  bar = Object.assign(document.createElement("section"), { className: "authoring offstage unprinted" });
  bar.setAttribute("aria-label", "Your own figure");
  stage.addEventListener("click", emphasize, { capture: true });
  subscribe((now, before) => {
    if (now.sentence !== before.sentence || now.text !== before.text) draft = undefined;
    refresh();
  });
  refresh();
  return bar;
}
