// Presentation mode: full screen, large type, and one pair of keys to go through a lesson.
import { html, render } from "lit";
import { dismiss } from "./notices.js";
import { mounted, sectionOrMain } from "./sections.js";
import { work } from "./work/store.js";

const KEYS: Record<string, 1 | -1> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
const root = document.documentElement;

const labelled = (label: string): string => `[aria-label="${label}"]`;

/** Presses a control of the figure under `host`, if it has one that matches and can be pressed. */
function pressControl(host: Element | null, ...selectors: string[]): boolean {
  const selector = `:is(${selectors.join()})[aria-disabled="false"]`;
  const control =
    host?.querySelector<HTMLElement>(selector) ??
    host?.querySelector("arc-scope")?.shadowRoot?.querySelector<HTMLElement>(selector);
  control?.click();
  return Boolean(control);
}

/** A parser's move that was made by hand is a step too. */
export const pressStep = (host: Element | null, by: number): boolean =>
  by > 0
    ? pressControl(host, labelled("Next step"))
    : pressControl(host, labelled("Previous step"), "[data-steps-back]");

function onScreen(): Element | null {
  const section = document.querySelector(".section:not([hidden])");
  return section?.querySelector(".scene[data-current]") ?? section;
}

const advance = (by: 1 | -1): unknown => mounted.get(sectionOrMain(work().section))?.advance(by);

/** While verdicts are hidden: those that have been revealed one by one. */
let revealed: Set<string> | undefined;

export const isHidden = (verdict: unknown): boolean => revealed !== undefined && !revealed.has(String(verdict));

export const hidesAnswers = (): boolean => revealed !== undefined;
export const isPresenting = (): boolean => root.classList.contains("presenting");

export function reveal(verdict: string): void {
  revealed?.add(verdict);
  if (revealed) changed();
}

/** The next sentence is a new question. */
export const hideAgain = (): void => revealed?.clear();

function changed(): void {
  root.classList.toggle("concealing", hidesAnswers());
  render(
    html`<button @click=${() => advance(-1)}>Back</button>
      <button @click=${() => advance(1)}>Next</button>
      <button @click=${toggleVerdicts} aria-keyshortcuts="v">
        ${revealed ? "Reveal answers" : "Hide answers"} (V)
      </button>
      <button @click=${stopPresenting} aria-keyshortcuts="Escape">Exit (Esc)</button>`,
    document.getElementById("presenter")!,
  );
  dispatchEvent(new Event("presentationchange"));
}

function toggleVerdicts(): void {
  revealed = revealed ? undefined : new Set();
  changed();
}

function onKey(event: KeyboardEvent): void {
  const target = event.composedPath()[0];
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input, select, textarea"));
  if (event.altKey || event.ctrlKey || event.metaKey || (isTyping && !event.key.startsWith("Page"))) return;
  const by = KEYS[event.key];
  // A clicker's third button sends a full stop or a B.
  if (by) advance(by);
  else if (["v", "V", "b", "B", "."].includes(event.key)) toggleVerdicts();
  else if (event.key === " " && target === document.body) pressControl(onScreen(), labelled("Play"), labelled("Pause"));
  else if (event.key === "Escape") stopPresenting();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

const onFullscreen = (): unknown => document.fullscreenElement ?? stopPresenting();

export function startPresenting(): void {
  dismiss();
  root.classList.add("presenting");
  addEventListener("keydown", onKey, { capture: true });
  document.addEventListener("fullscreenchange", onFullscreen);
  // Where full screen is refused, the large type is still worth having.
  root.requestFullscreen?.().catch(() => {});
  changed();
}

function stopPresenting(): void {
  root.classList.remove("presenting");
  revealed = undefined;
  removeEventListener("keydown", onKey, { capture: true });
  document.removeEventListener("fullscreenchange", onFullscreen);
  if (document.fullscreenElement) void document.exitFullscreen();
  changed();
}
