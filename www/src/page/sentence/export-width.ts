// The width that exported pictures are fitted to.
import { html, type TemplateResult } from "lit";
import type { ViewOptions } from "../../../wasm/core.js";
import type { ArcScope } from "../../widget/element.js";
import { LEAST_SCALE } from "../../widget/room.js";
import { labelledDropDown, valueOf } from "../controls.js";

const CHOICES = { screen: "As on screen", whole: "Whole sentence", pixels: "In pixels" };
const [LEAST, MOST] = [200, 16_000];

const chosen = { kind: "screen", pixels: "700" };

type Fitting = Pick<ViewOptions, "width" | "shape"> & { folded?: number[] };

/** The figure's own folds and shape. If it scrolls, its copy is as wide as all of it. */
function asOnScreen(): Fitting {
  const scope = document.querySelector<ArcScope>(".stage arc-scope");
  const room = scope?.shadowRoot?.querySelector(".frame")?.clientWidth;
  if (!scope?.tree || !room) return {};
  const { width, upright, running } = scope.tree.figure;
  return {
    width: Math.max(room, Math.ceil(width * LEAST_SCALE)),
    folded: running.filter(({ folded }) => folded).map(({ id }) => id),
    ...(upright && { shape: "upright" }),
  };
}

export function exportFitting(): Fitting {
  if (chosen.kind === "whole") return {};
  if (chosen.kind === "screen") return asOnScreen();
  const pixels = Number(chosen.pixels);
  if (pixels >= LEAST && pixels <= MOST) return { width: pixels };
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
