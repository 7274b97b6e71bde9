// What the Transitions and Lifting sections share: the main view's sentence, stepped through under a lens.
import { html, render, type TemplateResult } from "lit";
import { UNAUTHORED, viewIn, type View } from "../../view/fields.js";
import type { ArcScopeEvents } from "../../widget/public.js";
import { current, isTree } from "../current.js";
import type { Mounted } from "../sections.js";
import { stepOrTurn } from "../sentence/stepper.js";
import { NO_SENTENCE } from "../sentence/subject.js";
import { showing } from "../showing.js";
import { changeSection } from "../work/section-state.js";
import { subscribe, update, work } from "../work/store.js";
import "./parsing.css";

const CONTROLS = ["player"];

type Staged = Partial<View> & { lens: "transitions" | "lifting" };

/** The section that has the lens's name keeps the step. The rest of the view is the main view's. */
export function lensFigure(own: Staged): TemplateResult {
  if (!isTree()) return NO_SENTENCE;
  const { reading, sentence } = current();
  const { selection: _selection, shape: _shape, ...shared } = { ...viewIn(work()), ...UNAUTHORED };
  const keep = ({ detail: { step, ...folding } }: ArcScopeEvents["arcscope-view"]): void =>
    step === undefined ? update(folding as Partial<View>) : changeSection(own.lens, { step });
  return html`<arc-scope
    .controls=${CONTROLS}
    .reading=${reading}
    .sentence=${sentence}
    ${showing({ ...shared, ...own })}
    @arcscope-view=${keep}
  ></arc-scope>`;
}

export const staged = (host: HTMLElement, template: () => unknown): Mounted => ({
  show: () => void render(template(), host),
  advance: (by) => stepOrTurn(host, by),
  pause: () => host.querySelector("arc-scope")?.pause(),
});

/** Calls `reset` when the reader goes to another sentence. A link brings its own state along. */
export function onNewSentence(section: string, reset: () => void): void {
  subscribe((now, before) => {
    const isNew =
      now.text !== before.text || now.sentence !== before.sentence || now.punctuation !== before.punctuation;
    if (isNew && now.sections[section] === before.sections[section]) queueMicrotask(reset);
  });
}
