// On a small screen the figure is taller than the window, and the caption sticks to the window's foot.

/** Pixels between the chosen word and the caption. */
const CLEARANCE = 12;

/** Scrolls the page, if the caption has come to cover the word that it speaks of. */
export function uncoverChoice(scope: Element | null): void {
  const word = scope?.shadowRoot?.querySelector(".chosen [data-word]")?.getBoundingClientRect();
  const caption = scope?.shadowRoot?.querySelector(".caption")?.getBoundingClientRect();
  if (word && caption && word.bottom + CLEARANCE > caption.top) scrollBy(0, word.bottom + CLEARANCE - caption.top);
}

/** Brings the stage into view, unless its top half is there already. */
export function bringIntoSight(stage: Element): void {
  const { top, height } = stage.getBoundingClientRect();
  if (top < -height / 4 || top > innerHeight / 2) stage.scrollIntoView();
}
