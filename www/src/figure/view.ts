// How every figure is shown. These parts go inside an element of the class `figure`, which has the
// class `fill` too if the figure is to fit its height.
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Figure } from "../../wasm/core.js";
import { drawnOn, type Drawn } from "./canvas.js";
import { iconButton } from "./icons.js";
import { onKey, type Keys } from "./keys.js";

const ZOOM_STEP = 1.25;

export interface Shown extends Drawn {
  /** What a screen reader calls the figure, and what it reads out for the drawing. */
  label: string;
  description?: string;
  keys?: Keys;
  /** True where there is nothing to do in it, not even to scroll. */
  skipsFocus?: boolean;
  onClick?(event: MouseEvent): void;
  /** The pointer came to an item, or left the drawing. */
  onHover?(event: PointerEvent): void;
  onPress?(event: PointerEvent): void;
  onTouchMove?(event: TouchEvent): void;
}

/** The drawing, fitted to its room down to a readable size, and past that scrolling. */
export function viewport(shown: Shown): TemplateResult {
  const { figure, label, description, keys = {}, skipsFocus } = shown;
  return html`<div class="frame" part="frame">
    <div
      class="viewport ${shown.onClick ? "pointable" : ""}"
      part="figure"
      dir=${figure.rightToLeft ? "rtl" : "ltr"}
      tabindex=${skipsFocus ? nothing : 0}
      role=${skipsFocus ? nothing : "group"}
      aria-label=${skipsFocus ? nothing : label}
      @keydown=${(event: KeyboardEvent) => onKey(event, keys)}
    >
      <div
        class="canvas"
        role=${description ? "img" : nothing}
        aria-label=${description ?? nothing}
        ${drawnOn(shown)}
        @click=${shown.onClick}
        @pointerover=${shown.onHover}
        @pointerleave=${shown.onHover}
        @pointerdown=${shown.onPress}
        @touchmove=${shown.onTouchMove}
      ></div>
    </div>
  </div>`;
}

/** The caption and the legend. With `announces`, a screen reader says each new caption. */
export function explanation({ caption, legend }: Figure, announces = true): TemplateResult {
  // The core escapes all text in what it draws.
  return html`<p class="caption" part="caption" aria-live=${announces ? "polite" : "off"}>${caption}</p>
    <ul class="legend" part="legend" aria-label="Legend">
      ${legend.map(({ svg, label }) => html`<li>${unsafeHTML(svg)}<span>${label}</span></li>`)}
    </ul>`;
}

export function zoomButtons(zoom: number, set: (zoom: number) => void): TemplateResult[] {
  return [
    iconButton("minus", "Zoom out", () => set(zoom / ZOOM_STEP), zoom > 0.05),
    iconButton("plus", "Zoom in", () => set(zoom * ZOOM_STEP), zoom < 6),
  ];
}
