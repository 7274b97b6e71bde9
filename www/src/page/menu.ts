// A button that opens a panel under itself. The panel is a popover, so the browser closes it.
import { html, type TemplateResult } from "lit";

const MARGIN = 8;
/** With less room than this under its button, a panel may open above it. */
const LEAST_HEIGHT = 300;

function place(event: Event): void {
  const panel = event.currentTarget as HTMLElement;
  const button = panel.previousElementSibling!.getBoundingClientRect();
  const width = Number.parseFloat(getComputedStyle(panel).width);
  panel.style.left = `${Math.max(MARGIN, Math.min(button.right, innerWidth - MARGIN) - width)}px`;
  const below = innerHeight - button.bottom;
  const opensUp = below < LEAST_HEIGHT && button.top > below;
  panel.style.top = opensUp ? "auto" : `${button.bottom + 6}px`;
  panel.style.bottom = opensUp ? `${innerHeight - button.top + 6}px` : "auto";
  panel.style.maxHeight = `${(opensUp ? button.top : below) - 2 * MARGIN}px`;
}

/** A button that is pressed again and again stands in an element with `data-stays`. */
function closeOnChoice(event: Event): void {
  const chosen = (event.target as Element).closest("button, a");
  if (chosen && !chosen.closest("[data-stays]")) (event.currentTarget as HTMLElement).hidePopover();
}

export const menuGroup = (title: string, content: unknown): TemplateResult =>
  html`<fieldset>
    <legend>${title}</legend>
    ${content}
  </fieldset>`;

/** `name` is needed where several menus have one label. */
export function menu(label: string, content: unknown, name = label.toLowerCase()): TemplateResult {
  const id = `menu-${name}`;
  return html`<button class="opens" popovertarget=${id}>${label}</button>
    <div class="menu" id=${id} popover @beforetoggle=${place} @click=${closeOnChoice}>${content}</div>`;
}
