// The width that exported pictures are fitted to.
import { html, type TemplateResult } from "lit";
import { labelledDropDown, valueOf } from "../controls.js";

const CHOICES = { screen: "As on screen", whole: "Whole sentence", pixels: "In pixels" };
const [LEAST, MOST] = [200, 16_000];

const chosen = { kind: "screen", pixels: "700" };

export function exportWidth(): number | undefined {
  if (chosen.kind === "whole") return undefined;
  if (chosen.kind === "screen")
    return document.querySelector(".stage arc-scope")?.shadowRoot?.querySelector(".frame")?.clientWidth || undefined;
  const pixels = Number(chosen.pixels);
  if (pixels >= LEAST && pixels <= MOST) return pixels;
  throw new Error(`The width in the Export menu must be from ${LEAST} to ${MOST} pixels, not “${chosen.pixels}”.`);
}

export function widthChoice(): TemplateResult {
  const choose = (kind: string): void => {
    chosen.kind = kind;
    document.querySelector<HTMLElement>("#menu-export .pixels")!.hidden = kind !== "pixels";
  };
  const type = (event: Event): unknown => (chosen.pixels = valueOf(event));
  return html`${labelledDropDown("Width", CHOICES, chosen.kind, choose)}
    <div class="pixels" .hidden=${chosen.kind !== "pixels"}>
      <label>Pixels <input type="number" min=${LEAST} max=${MOST} value=${chosen.pixels} @input=${type} /></label>
    </div>`;
}
