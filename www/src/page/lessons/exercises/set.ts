// A set of exercises, which ends with a score.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Exercise, ExerciseKind, Reading } from "../../../../wasm/core.js";
import { fingerprint, remembered } from "../../../runtime/caching.js";
import { core } from "../../../runtime/modules/core.js";
import { choice } from "../../controls.js";
import { current } from "../../current.js";
import { list } from "../../panel.js";
import { work } from "../../work/store.js";
import { NATURAL } from "../examples.js";
import { withReading } from "../figure.js";
import { LESSON_PATH } from "../path.js";
import { change, KINDS, SOURCES, state, type State } from "../state.js";
import { attemptAt, keepAttempt } from "./answers.js";
import { Question } from "./question.js";
import { worksheet } from "./worksheet.js";

const SET = 5;
/** Of the reader's own text: the most questions, and the most sentences that are tried for them. */
const MOST_OWN = 30;
const MOST_TRIED = 3000;

export interface Item {
  make(): Exercise;
  credit?: string | null;
}

/** The sentences that make a question of this kind. `open` lends their reading. */
function itemsOf(kind: ExerciseKind, open: <T>(use: (reading: Reading) => T) => T): Item[] {
  return open((reading) => {
    const items: Item[] = [];
    for (let index = 0; index < Math.min(reading.length, MOST_TRIED) && items.length < MOST_OWN; index++) {
      const exercise = reading.exercise(kind, index);
      exercise?.free();
      const make = (): Exercise => open((again) => again.exercise(kind, index)!);
      if (exercise) items.push({ make, credit: reading.entry(index)!.source });
    }
    return items;
  });
}

function setOf(kind: ExerciseKind, source: State["source"], seed: number): Item[] {
  if (source === "own") return itemsOf(kind, (use) => use(current().reading));
  const seeds = Array.from({ length: SET }, (_, index) => (seed + index) >>> 0);
  // Letters give no clue to their heads.
  if (source === "letters" && kind !== "build")
    return seeds.map((own) => ({ make: () => new core.Exercise(kind, own) }));
  const natural = itemsOf(kind, (use) => withReading(NATURAL, use));
  return seeds.map((own) => natural[((own - 1) >>> 0) % natural.length]!);
}

export class ExerciseSet {
  readonly #set = remembered((kind: ExerciseKind, source: State["source"], seed: number, ownText: string) => {
    const items = setOf(kind, source, seed);
    const set = `${kind} ${source} ${source === "own" ? fingerprint(ownText) : seed}`;
    const question = ({ make }: Item, place: number): Question =>
      new Question(kind, make, this.changed, attemptAt(set, place), (attempt) => keepAttempt(set, place, attempt));
    return {
      items,
      questions: items.map(question),
      sheet: worksheet(kind, items),
    };
  });

  constructor(private readonly changed: () => void) {}

  get #now(): { items: Item[]; questions: Question[]; sheet: unknown; place: number } {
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
    const { items, questions, sheet, place } = this.#now;
    const { seed, source } = state();
    const tabs = (field: "kind" | "source", name: string, titles: Record<string, string>): TemplateResult =>
      choice(name, titles, state()[field], (id) => change({ [field]: id, example: "" }), "choices");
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
      No sentence of up to 60 words in <a href="#sentence">your text</a> makes a question of this kind.
    </p>`;
    return html`<div class="exercise set panels">
        <div class="settings offstage">
          ${tabs("kind", "Kind of exercise", KINDS)} ${tabs("source", "Set on", SOURCES)}
        </div>
        ${items.length > 0 ? content : none}
      </div>
      ${sheet}`;
  }
}
