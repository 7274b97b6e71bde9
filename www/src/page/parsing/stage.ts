// What the Transitions and Lifting sections share: the main view's sentence, stepped through under a lens.
import { html, render, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Encoding, System } from "../../../wasm/corpus.js";
import type { ArcScopeEvents } from "../../widget/public.js";
import { current, isTree } from "../current.js";
import type { Mounted } from "../sections.js";
import { stepOrTurn } from "../sentence/stepper.js";
import { NO_SENTENCE } from "../sentence/subject.js";
import { changeSection } from "../work/section-state.js";
import { subscribe, work } from "../work/store.js";
import "./parsing.css";

const CONTROLS = ["player"];

interface Staged {
  lens: "transitions" | "lifting";
  step: number;
  system?: System;
  encoding?: Encoding;
}

/** The section that has the lens's name keeps the step. */
export function lensFigure({ lens, step, system, encoding }: Staged): TemplateResult {
  if (!isTree()) return NO_SENTENCE;
  const { reading, sentence } = current();
  const { rows, direction, punctuation } = work();
  return html`<arc-scope
    .controls=${CONTROLS}
    .reading=${reading}
    .sentence=${sentence}
    .lens=${lens}
    .system=${system}
    .encoding=${encoding}
    .step=${live(step)}
    .rows=${rows}
    .direction=${direction}
    .punctuation=${punctuation}
    @arcscope-view=${({ detail }: ArcScopeEvents["arcscope-view"]) => changeSection(lens, { step: detail.step ?? 0 })}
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
