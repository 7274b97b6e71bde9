// One exercise. The core draws the answer so far, and marks it.
import { html, nothing, type TemplateResult } from "lit";
import type { Move } from "../../../../wasm/corpus.js";
import type { DrawnTree, Edit, Exercise, ExerciseKind, Mark, Task } from "../../../../wasm/core.js";
import { iconButton } from "../../../figure/icons.js";
import { idAt } from "../../../figure/pointing.js";
import { remembered } from "../../../runtime/caching.js";
import { borrow } from "../../../runtime/module.js";
import { describe } from "../../../widget/describe.js";
import { drag } from "../../../widget/drag.js";
import { dropDown, toggle } from "../../controls.js";
import { Fitted } from "../../fitted.js";
import { attempt } from "../../output.js";
import type { MovesPanel, Progress } from "../../parsing/moves-panel.js";
import type { Attempt } from "./answers.js";

/** Milliseconds for the figure to follow an answer. */
const MOTION = 350;

const BUILT: Mark = { correct: true, explanation: "The tree is built." };

const HINTS: Partial<Record<ExerciseKind, string>> = {
  find: "Click an arc, the word that it points at, or its button.",
  pages: "Click an arc, the word that it points at, or its button.",
  reorder: "Drag a word, or choose it and use the arrows. A finger must rest before it drags.",
  build:
    "Choose the heads below. Or drag from a head to its dependent, and from the main word out among the arcs for " +
    "the root. A finger must rest before it drags.",
};

export const feedback = (mark: Mark | undefined): TemplateResult =>
  html`<p class="mark" role="status">
    ${mark ? html`<b class=${mark.correct ? "yes" : "no"}>${mark.correct ? "Right." : "Not yet."}</b>` : nothing}
    ${mark?.explanation}
  </p>`;

export class Question {
  /** Whether the first answer was right. */
  firstTry: boolean | undefined;
  readonly #task: Task;
  readonly #fitted = new Fitted(() => this.changed());
  readonly #draw = remembered((answer: number[], width: number | undefined) =>
    borrow(this.make(), (exercise) => exercise.figure(Uint32Array.from(answer), width)),
  );
  #answer: number[];
  #mark: Mark | undefined;
  #made: Move[];
  #moving = 1;
  #moves: MovesPanel | undefined;

  /** `make` gives the same exercise each time. `changed` must render it again, and `keep` is told how it stands. */
  constructor(
    private readonly kind: ExerciseKind,
    private readonly make: () => Exercise,
    private readonly changed: () => void,
    { answer, moves = [], isChecked, firstTry }: Attempt = {},
    private readonly keep?: (attempt: Attempt) => void,
  ) {
    this.#task = borrow(make(), (exercise) => exercise.task());
    // The written order; or each word as its own head, which is none.
    const blank = kind === "reorder" || kind === "build" ? this.#task.solution.map((_, index) => index + 1) : [];
    this.#answer = answer && (blank.length === 0 || answer.length === blank.length) ? answer : blank;
    this.#made = moves;
    this.firstTry = firstTry;
    if (isChecked) this.#mark = kind === "transitions" ? BUILT : this.#marked();
    if (kind === "transitions") void attempt(() => this.#loadMoves())();
  }

  async #loadMoves(): Promise<void> {
    const { MovesPanel } = await import("../../parsing/moves-panel.js");
    await MovesPanel.load();
    this.#moves = new MovesPanel(this.changed);
    this.changed();
  }

  #marked(): Mark {
    return borrow(this.make(), (exercise) => exercise.mark(Uint32Array.from(this.#answer)));
  }

  #save(): void {
    this.keep?.({ answer: this.#answer, moves: this.#made, isChecked: !!this.#mark, firstTry: this.firstTry });
    this.changed();
  }

  #set(answer: number[]): void {
    this.#answer = answer;
    this.#mark = undefined;
    this.#save();
  }

  #check(): void {
    this.#mark = this.#marked();
    this.firstTry ??= this.#mark.correct;
    this.#save();
  }

  /** Shows the answer, or a parser's next move. False if it is on show already. Who is shown it has not found it. */
  solve(): boolean {
    if (this.#mark?.correct) return false;
    if (this.kind === "transitions") return this.#moves?.showMove() ?? false;
    this.firstTry ??= false;
    this.#answer = this.#task.solution;
    this.#check();
    return true;
  }

  #choose(word: number | null): void {
    const answer = this.#answer;
    if (word === null) return;
    this.#moving = word;
    if (this.kind !== "find" && this.kind !== "pages") return this.changed();
    this.#set(answer.includes(word) ? answer.filter((other) => other !== word) : [...answer, word]);
  }

  #move(word: number, place: number): void {
    this.#moving = word;
    this.#set(this.#answer.filter((other) => other !== word).toSpliced(place, 0, word));
  }

  #drop(edit: Edit): void {
    if ("move" in edit) this.#move(edit.move.word, this.#answer.indexOf(edit.move.to));
    else if ("head" in edit) this.#set(this.#answer.with(edit.head.word - 1, edit.head.head));
  }

  #controls({ words }: DrawnTree): unknown {
    const answer = this.#answer;
    const ids = words.map((_, index) => index + 1);
    const forms = ["root", ...words.map(({ form }) => form)];
    const name = (id: number): TemplateResult => html`<bdi>${forms[id] ?? "root"}</bdi>`;
    const pick = (index: number): void => {
      this.#answer = [index];
      this.#check();
    };
    const headChoice = (word: number): TemplateResult => {
      const heads = forms.map((form, head): [string, string] => [String(head), head === word ? "?" : form]);
      const attach = (head: string): void => this.#drop({ head: { word, head: Number(head) } });
      const select = dropDown(`Head of ${forms[word]}`, heads, String(answer[word - 1]), attach);
      return html`<label>${select} → ${name(word)}</label>`;
    };
    const place = answer.indexOf(this.#moving);
    switch (this.kind) {
      case "build":
        return ids.map(headChoice);
      case "reorder":
        return [
          ...ids.map((id) => toggle(name(id), id === this.#moving, () => this.#choose(id))),
          iconButton("previous", "Move the word earlier", () => this.#move(this.#moving, place - 1), place > 0),
          iconButton("next", "Move the word later", () => this.#move(this.#moving, place + 1), place < ids.length - 1),
        ];
      case "find":
      case "pages":
        return ids.map((id) =>
          toggle(html`${name(words[id - 1]!.head!)} → ${name(id)}`, answer.includes(id), () => this.#choose(id)),
        );
      default:
        return this.#task.choices.map((label, index) => toggle(label, answer[0] === index, () => pick(index)));
    }
  }

  #renderMoves(): TemplateResult {
    const { question, text, system, moves: solution } = this.#task;
    const onProgress = ({ moves, outcome, lostAfter, isShown }: Progress): void => {
      if (isShown) this.firstTry ??= false;
      const isBuilt = outcome === "built";
      if (isBuilt || lostAfter !== null) this.firstTry ??= isBuilt;
      this.#mark = isBuilt ? BUILT : undefined;
      this.#made = moves;
      this.#save();
    };
    return html`<p class="ask">${question}</p>
      ${this.#moves?.render({ text, system, view: { rows: ["gloss"] }, moves: this.#made, solution, onProgress })}
      ${feedback(this.#mark)}`;
  }

  render(): TemplateResult {
    if (this.kind === "transitions") return this.#renderMoves();
    const tree = this.#draw(this.#answer, this.#fitted.setting().width);
    const isReorder = this.kind === "reorder";
    const grip = { isUpright: tree.figure.upright, moves: isReorder };
    const drags = isReorder || this.kind === "build";
    const figure = this.#fitted.draw(tree.figure, {
      label: "The tree in question",
      description: describe(tree),
      motion: MOTION,
      lit: isReorder ? [`w${this.#moving}`] : [],
      onClick: (event) => this.#choose(idAt(event, "wa")),
      onPress: (event) => drags && drag(event, grip, (edit) => this.#drop(edit)),
      onTouchMove: () => {},
    });
    const checking = html`<div class="row choices">
      <button class="primary" @click=${() => this.#check()}>Check</button>
      <button @click=${() => this.solve()}>Show the answer</button>
    </div>`;
    return html`<p class="ask">${this.#task.question} <span class="note">${HINTS[this.kind]}</span></p>
      <div class="figure" data-kind=${this.kind} ?data-upright=${tree.figure.upright}>${figure}</div>
      <div class="row choices answers" role="group" aria-label="Your answer">${this.#controls(tree)}</div>
      ${this.#task.choices.length > 0 ? nothing : checking} ${feedback(this.#mark)}`;
  }
}
