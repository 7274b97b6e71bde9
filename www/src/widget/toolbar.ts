// The controls above the figure.
import { html, nothing, type TemplateResult } from "lit";
import type { Lens, Shape } from "../../wasm/core.js";
import { turning } from "../figure/icons.js";
import { zoomButtons } from "../figure/view.js";
import { LENSES, SHAPES } from "../view/names.js";
import { hasControl } from "./controls.js";
import type { ArcScopeElement, ViewChange } from "./public.js";

/** "Projectivize" means two things in the field, so each says which it is. */
const HINTS: Partial<Record<Lens, string>> = {
  projectivize: "Projectivize by moving words",
  lifting: "Projectivize by lifting arcs",
};
/** These have a button only while they are on, or if `controls` names them. */
const OPTIONAL_LENSES: Lens[] = ["detect", "transitions", "lifting"];

type Tooled = Pick<ArcScopeElement, "lens" | "controls">;
type Change = (view: ViewChange) => void;

export function lensButtons({ lens: chosen, controls }: Tooled, change: Change): TemplateResult {
  const current = chosen ?? "types";
  const isOffered = (lens: Lens): boolean =>
    !OPTIONAL_LENSES.includes(lens) || lens === current || hasControl({ controls }, lens);
  const button = (lens: Lens): TemplateResult => {
    const isCurrent = lens === current;
    const part = isCurrent ? "lens current" : "lens";
    const choose = (): void => change({ lens });
    const [name, hint] = [LENSES[lens], HINTS[lens] ?? nothing];
    return html`<button part=${part} aria-pressed=${isCurrent} title=${hint} @click=${choose}>${name}</button>`;
  };
  const lenses = (Object.keys(LENSES) as Lens[]).filter(isOffered);
  return html`<div class="group lenses scrolling" role="group" aria-label="Lens">${lenses.map(button)}</div>`;
}

function sentenceButtons(sentence: number, sentences: number, change: Change): TemplateResult {
  const count = html`<span class="count">${sentence + 1} / ${sentences}</span>`;
  const goTo = (to: number): void => change({ sentence: to });
  return html`<div class="group">${turning("sentence", sentence, sentences, goTo, count)}</div>`;
}

const SHAPE_HINTS: [Shape, string][] = [
  ["levels", "Draw the tree level by level, in place of arcs"],
  ["upright", "Set the words down the page, with the arcs beside them"],
];

function shapeButtons(current: Shape | undefined, change: Change): TemplateResult[] {
  return SHAPE_HINTS.map(([shape, title]) => {
    const toggle = (): void => change({ shape: shape === current ? "arcs" : shape });
    return html`<button part="button" aria-pressed=${shape === current} title=${title} @click=${toggle}>
      ${SHAPES[shape]}
    </button>`;
  });
}

/** `sentences` is how many there are to turn through. Lenses and levels need a tree, or one in the making. */
export function toolbar(scope: ArcScopeElement, sentences: number, isTree: boolean, change: Change): TemplateResult {
  const has = (name: string): boolean => hasControl(scope, name);
  const shapes = shapeButtons(scope.shape, change).slice(isTree ? 0 : 1);
  return html`<div class="bar" part="toolbar">
    ${has("lenses") && isTree ? lensButtons(scope, change) : nothing}
    <div class="group tools scrolling">
      ${has("sentences") && sentences > 1 ? sentenceButtons(scope.sentence ?? 0, sentences, change) : nothing}
      ${has("shape") ? shapes : nothing}
      ${scope.querySelector("[slot=tools]") ? html`<slot name="tools"></slot>` : nothing}
      ${has("zoom") ? zoomButtons(scope.zoom || 1, (zoom) => (scope.zoom = zoom)) : nothing}
    </div>
  </div>`;
}
