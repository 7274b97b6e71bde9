// What the section's views share.
import { html, type TemplateResult } from "lit";
import type { Figure, TreeClass } from "../../../wasm/corpus.js";
import { explanation, viewport } from "../../figure/view.js";
import { button } from "../controls.js";
import { change, type SOURCES } from "./state.js";
import "./decode.css";

export const CLASS_TITLES: Record<TreeClass, string> = {
  projective: "Projective",
  oneEndpointCrossing: "1-Endpoint-Crossing",
  any: "Any tree",
};
export const CLASSES = Object.keys(CLASS_TITLES) as TreeClass[];

export const derivationButton = (source: keyof typeof SOURCES): TemplateResult =>
  button("Derivation", () => change({ view: "derivation", source, step: 0 }));

export const cardFigure = (figure: Figure, label: string): TemplateResult =>
  html`<div class="figure">${viewport({ figure, label })} ${explanation(figure)}</div>`;

/** Cards stand side by side while their figures can be read so. */
export function cardRow(kind: "pair" | "trio", jobs: { value?: { figure: Figure } }[], cards: unknown): TemplateResult {
  const widest = Math.max(...jobs.map(({ value }) => value?.figure.width ?? 0));
  return html`<div class="decode-cards ${kind}" style="--widest: ${widest}">${cards}</div>`;
}
