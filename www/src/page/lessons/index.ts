// The lessons section: the course, and the pages that go with it.
import { html, nothing, render, type TemplateResult } from "lit";
import { cache } from "lit/directives/cache.js";
import { keyed } from "lit/directives/keyed.js";
import { attempt } from "../output.js";
import { pressStep } from "../presentation.js";
import type { Mounted } from "../sections.js";
import { FIRST_LECTURE } from "./course/first-lecture.js";
import { FURTHER } from "./course/further.js";
import { MEASURING } from "./course/measuring.js";
import { ExerciseSet } from "./exercises/set.js";
import { gallery } from "./gallery.js";
import { bibliography, glossary } from "./glossary.js";
import { SOLVE, type Lesson, type Scene } from "./lesson.js";
import { change, state } from "./state.js";
import "./lessons.css";
import "./exercises/exercises.css";
import "./slides.css";

const page = (id: string, title: string): Lesson => ({ id, title, scenes: [] });

const PARTS: [title: string, lessons: Lesson[]][] = [
  ["1. A first lecture", FIRST_LECTURE],
  ["2. Measuring crossings", MEASURING],
  ["3. Further", FURTHER],
  [
    "Practice and reference",
    [gallery, page("exercises", "Exercises"), page("glossary", "Glossary"), page("bibliography", "Bibliography")],
  ],
];
const PAGES = PARTS.flatMap(([, lessons]) => lessons);

/** The open page, and its scene in view. An unknown id means the first. */
function place(): { lesson: Lesson; number: number; scene: number } {
  const page = PAGES.findIndex(({ id }) => id === state().page);
  const number = Math.max(0, page);
  const lesson = PAGES[number]!;
  const scene = lesson.scenes.findIndex(({ id }) => id === state().example);
  return { lesson, number, scene: Math.max(0, scene) };
}

function contents(open: Lesson): TemplateResult {
  const entry = (lesson: Lesson): TemplateResult => {
    const go = (): void => change({ page: lesson.id, example: "" });
    return html`<li>
      <button aria-current=${lesson === open ? "step" : nothing} @click=${go}>${lesson.title}</button>
    </li>`;
  };
  const part = ([title, lessons]: (typeof PARTS)[number]): TemplateResult =>
    html`<p>${title}</p>
      <ol aria-label=${title}>
        ${lessons.map(entry)}
      </ol>`;
  return html`<nav class="contents offstage unprinted" aria-label="Lessons">${PARTS.map(part)}</nav>`;
}

function renderScene(lesson: Lesson, { id, title, before, after }: Scene, isCurrent: boolean): TemplateResult {
  return html`<section class="scene panels" data-place=${id} ?data-current=${isCurrent}>
    <h3><a href="#lessons/${lesson.id}/${id}">${title}</a></h3>
    ${before ? html`<p class="before">${before}</p>` : nothing}
    <div class="lesson-figure"></div>
    ${after ? html`<p class="after answer">${after}</p>` : nothing}
  </section>`;
}

function turn(by: number, toEnd = false): void {
  const next = PAGES[place().number + by];
  if (next) change({ page: next.id, example: toEnd ? (next.scenes.at(-1)?.id ?? "") : "" });
}

/** A term or a citation leads to one of these, and the lesson waits meanwhile as it was left. */
const REFERENCES: Record<string, () => TemplateResult> = { glossary, bibliography };

function pageTurn(number: number): TemplateResult {
  const [previous, next] = [PAGES[number - 1], PAGES[number + 1]];
  const emphasis = PAGES[number]!.scenes.length > 0 ? "primary" : "";
  return html`<div class="lesson-turn row offstage unprinted">
    ${previous ? html`<button @click=${() => turn(-1)}>Previous: ${previous.title}</button>` : nothing}
    ${next ? html`<button class=${emphasis} @click=${() => turn(1)}>Next: ${next.title}</button>` : nothing}
  </div>`;
}

export function mount(host: HTMLElement): Mounted {
  const exercises = new ExerciseSet(draw);
  let shown: { lesson: Lesson; example: string } | undefined;
  /** The last page that was no reference, and how far down it the reader was on leaving it. */
  let held: { lesson: Lesson; example: string; top: number } | undefined;
  let visit = new AbortController();

  const goBack = (): void => change({ page: held!.lesson.id, example: held!.example });

  function reference({ id, title }: Lesson, number: number): TemplateResult {
    const way =
      held && html`<button class="primary way-back unprinted" @click=${goBack}>Back to: ${held.lesson.title}</button>`;
    return html`<article class="panel lesson panels" data-page=${id}>
      <h2 tabindex="-1">${title}</h2>
      ${way} ${REFERENCES[id]!()} ${pageTurn(number)}
    </article>`;
  }

  function article(lesson: Lesson, number: number, scene: number): TemplateResult {
    const { id, title, scenes } = lesson;
    const content = html`<article class="panel lesson panels" data-page=${id}>
      <h2 tabindex="-1" data-slide=${scenes.length > 0 ? `${scene + 1} of ${scenes.length}` : nothing}>${title}</h2>
      <div class="scenes panels">${scenes.map((each, index) => renderScene(lesson, each, index === scene))}</div>
      ${id === "exercises" ? exercises.render() : nothing} ${pageTurn(number)}
    </article>`;
    return html`${keyed(lesson, content)}`;
  }

  function draw(): void {
    const { lesson, number, scene } = place();
    const open = REFERENCES[lesson.id] ? reference(lesson, number) : article(lesson, number, scene);
    render(
      html`${contents(lesson)}
        <div class="lesson-page">${cache(open)}</div>`,
      host,
    );
  }

  function enter(lesson: Lesson): void {
    visit.abort();
    visit = new AbortController();
    host.querySelectorAll<HTMLElement>(".lesson-figure").forEach((figure, index) => {
      void attempt(() => lesson.scenes[index]!.figure(figure, visit.signal))();
    });
  }

  /** The figures above a place take their heights a moment later. */
  function reveal(example: string): void {
    const target = [...host.querySelectorAll<HTMLElement>("[data-place]")].find(
      ({ dataset }) => dataset.place === example,
    );
    host.querySelector(".sought")?.classList.remove("sought");
    target?.classList.add("sought");
    if (target) requestAnimationFrame(() => target.scrollIntoView());
    else if (shown) scrollTo(0, 0);
  }

  function show(): void {
    const [{ lesson }, { example }] = [place(), state()];
    const [isTurned, isReference] = [lesson !== shown?.lesson, lesson.id in REFERENCES];
    const hadFocus = document.activeElement?.matches(".lesson-turn button, .way-back");
    if (held && held.lesson === shown?.lesson) held.top = scrollY;
    draw();
    if (!isReference && lesson !== held?.lesson) enter(lesson);
    if (isTurned)
      host.querySelector(".contents [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
    if (isTurned && hadFocus) host.querySelector("h2")?.focus();
    if (isTurned && lesson === held?.lesson && example === held.example) scrollTo(0, held.top);
    else if (isTurned || example !== shown?.example) reveal(example);
    shown = { lesson, example };
    if (!isReference) held = { lesson, example, top: scrollY };
  }

  /** A clicker goes through a figure's steps or to an exercise's answer, then the scenes, and then turns the page. */
  function advance(by: 1 | -1): void {
    const { lesson, scene } = place();
    const figure = host.querySelector("[data-current] .lesson-figure, .exercise.set");
    if (pressStep(figure, by)) return;
    if (by > 0 && figure?.dispatchEvent(new Event(SOLVE, { cancelable: true })) === false) return;
    if (lesson.id === "exercises" && ((by > 0 && exercises.solve()) || exercises.advance(by))) return;
    if (by < 0 && held && lesson.id in REFERENCES) return goBack();
    const next = lesson.scenes[scene + by];
    if (next) change({ example: next.id });
    else turn(by, by < 0);
  }

  return { show, advance };
}
