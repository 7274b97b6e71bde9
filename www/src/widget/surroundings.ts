// The colours of the page around a widget, which a site may switch by any means.
import { html, type TemplateResult } from "lit";

/** Whether a computed colour is nearer to white than to black. */
function isLight(colour: string): boolean {
  const [first = 0, second = 0, third = 0] = colour.match(/(?<!\w)[\d.]+/g)?.map(Number) ?? [];
  if (colour.startsWith("ok")) return first > 0.63;
  if (colour.startsWith("l")) return first > 57;
  return (2 * first + 7 * second + third) / (colour.startsWith("rgb") ? 2550 : 10) > 0.54;
}

export class Surroundings {
  /** The colour of the page's text. */
  ink = "";
  /** As a class. Empty leaves it to `color-scheme`. */
  scheme = "";

  constructor(
    private readonly host: HTMLElement,
    private readonly changed: () => void,
  ) {}

  /** A widget with paper of its own is dark too where it is only told so. */
  read({ color, colorScheme }: CSSStyleDeclaration, hasPaper: boolean): void {
    this.ink = color;
    this.scheme = isLight(color) ? "dark" : "light";
    if (hasPaper && this.scheme === "light" && /^(only )?dark/.test(colorScheme)) this.scheme = "";
  }

  readonly #check = (): unknown => getComputedStyle(this.host).color !== this.ink && this.changed();

  /** It has a transition when the colour that it inherits changes, and an animation when it is displayed. */
  render(): TemplateResult {
    return html`<div class="probe" @transitionend=${this.#check} @animationend=${this.#check}></div>`;
  }
}
