import { html, type TemplateResult } from "lit";

const PATHS = {
  play: "M5 3l8 5-8 5z",
  pause: "M5.5 3v10M10.5 3v10",
  previous: "M10 3L5 8l5 5",
  next: "M6 3l5 5-5 5",
  minus: "M3 8h10",
  plus: "M3 8h10M8 3v10",
};

/** A button that shows an icon and is named by its label. It stays focusable when it has nothing to do. */
export function iconButton(icon: keyof typeof PATHS, label: string, act: () => void, enabled = true): TemplateResult {
  return html`<button
    part="button"
    class="icon"
    aria-label=${label}
    title=${label}
    aria-disabled=${!enabled}
    @click=${() => enabled && act()}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d=${PATHS[icon]} fill=${icon === "play" ? "currentColor" : "none"} />
    </svg>
  </button>`;
}

/** Previous and next, on either side of `between`. `place` counts from 0. */
export function turning(
  noun: string,
  place: number,
  count: number,
  goTo: (place: number) => void,
  between?: unknown,
): unknown[] {
  return [
    iconButton("previous", `Previous ${noun}`, () => goTo(place - 1), place > 0),
    between,
    iconButton("next", `Next ${noun}`, () => goTo(place + 1), place < count - 1),
  ];
}
