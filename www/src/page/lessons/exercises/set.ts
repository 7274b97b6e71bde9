// A set of exercises, which ends with a score.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { ExerciseKind } from "../../../../wasm/core.js";
import { fingerprint, remembered } from "../../../runtime/caching.js";
import { choice } from "../../controls.js";
import { list } from "../../panel.js";
import { work } from "../../work/store.js";
import { LESSON_PATH } from "../path.js";
import { change, KINDS, SOURCES, state, type State } from "../state.js";
import { attemptAt, keepAttempt } from "./answers.js";
import { leftOutNote } from "./left-out.js";
import { Question } from "./question.js";
import { NEEDS_WORDS, select, SET, type Item, type Selected } from "./selection.js";
import { worksheet } from "./worksheet.js";

export class ExerciseSet {
  readonly #set = remembered((kind: ExerciseKind, source: State["source"], seed: number, ownText: string) => {
    const selected = select(kind, source, seed);
    const set = `${kind} ${source} ${source === "own" ? fingerprint(ownText) : seed}`;
    const question = ({ make }: Item, place: number): Question =>
      new Question(kind, make, this.changed, attemptAt(set, place), (attempt) => keepAttempt(set, place, attempt));
    return { ...selected, questions: selected.items.map(question), sheet: worksheet(kind, selected) };
  });

  constructor(private readonly changed: () => void) {}

  get #now(): Selected & { questions: Question[]; sheet: unknown; place: number } {
    const { kind, source, seed, example } = state();
    const set = this.#set(kind, source, seed, source === "own" ? work().format + work().text : "");
    const place = example === "score" ? set.items.length : Math.max(0, (parseInt(example) || 1) - 1);
    return { ...set, place: Math.min(place, set.items.length) };
  }

  /** Shows the answer to the open question. False if there is nothing more to show. */
  solve(): boolean {
    const { questions, place } = this.#now;
    return questions[place]?.solve() ?? false;
  }

  /** Goes to a neighbouring question, or to the score. False if there is none. */
  advance(by: number): boolean {
    const { items, place } = this.#now;
    if (place + by < 0 || place + by > items.length) return false;
    change({ example: place + by === items.length ? "score" : String(place + by + 1) });
    return true;
  }

  #renderScore(questions: Question[]): TemplateResult {
    const result = ({ firstTry }: Question, index: number): TemplateResult => {
      const [kind, words] = firstTry ? ["yes", "right"] : ["no", firstTry === false ? "wrong" : "not answered"];
      return html`<a href="#lessons/${LESSON_PATH!.of({ ...state(), example: String(index + 1) }).join("/")}"
          >Question ${index + 1}</a
        >: <b class=${kind}>${words}</b>`;
    };
    const right = questions.filter(({ firstTry }) => firstTry).length;
    return html`<p class="ask score" role="status">
        Your score: ${right} of ${questions.length} right at the first try.
      </p>
      ${list("results", questions.map(result))}`;
  }

  render(): TemplateResult {
    const { items, leftOut, questions, sheet, place } = this.#now;
    const { kind, seed, source } = state();
    const tabs = (field: "kind" | "source", name: string, titles: Record<string, string>, chosen: string): unknown =>
      choice(name, titles, chosen, (id) => change({ [field]: id, example: "" }), "choices");
    const { letters: _letters, ...worded } = SOURCES;
    const sources = NEEDS_WORDS[kind]
      ? tabs("source", "Set on", worded, source === "own" ? source : "natural")
      : tabs("source", "Set on", SOURCES, source);
    const question = questions[place];
    const next = place + 1 < items.length ? "Next question" : "See my score";
    const emphasis = question?.firstTry === undefined ? "" : "primary";
    const anotherSet = (): void => change({ seed: (seed + SET) >>> 0, example: "" });
    const content = html`${question ? keyed(question, question.render()) : this.#renderScore(questions)}
      <div class="figure-foot row">
        <p class="credit note">
          ${question ? `Question ${place + 1} of ${items.length}.` : nothing} ${items[place]?.credit}
        </p>
        <button @click=${() => print()}>Print worksheet and key</button>
        ${source === "own" ? nothing : html`<button @click=${anotherSet}>Another set</button>`}
        ${question ? html`<button class=${emphasis} @click=${() => this.advance(1)}>${next}</button>` : nothing}
      </div>`;
    const none = html`<p class="note empty">
      No sentence in <a href="#sentence">your text</a> makes a question of this kind.
    </p>`;
    return html`<div class="exercise set panels">
        <div class="settings offstage">
          ${tabs("kind", "Kind of exercise", KINDS, kind)} ${sources} ${leftOutNote(leftOut, items.length === 0)}
        </div>
        ${items.length > 0 ? content : none}
      </div>
      ${sheet}`;
  }
}
