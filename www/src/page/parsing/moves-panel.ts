// A student makes a parser's moves, and is told when the tree is built or can no longer be.
import { html, type TemplateResult } from "lit";
import type { Judged, Move, Outcome, Setting, System } from "../../../wasm/corpus.js";
import { onKey } from "../../figure/keys.js";
import { rememberedByValue } from "../../runtime/caching.js";
import { reason } from "../../runtime/errors.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { button } from "../controls.js";
import { Fitted } from "../fitted.js";
import { problem } from "../panel.js";
import "./parsing.css";

/** Milliseconds for a move. */
const MOTION = 450;
const KEYS: Record<Move, string> = { SH: "s", LA: "l", RA: "r", RE: "e", SW: "w" };

export const MOVES = Object.keys(KEYS) as Move[];

export interface Progress {
  /** The legal moves so far. */
  moves: Move[];
  outcome: Outcome;
  /** The number of moves after which the tree was lost. 0 if the system could never build it. */
  lostAfter: number | null;
  /** Whether the panel made the last move. */
  isShown: boolean;
}

export interface Puzzle {
  /** Its first sentence is the tree to build. */
  text: string;
  system: System;
  view: Setting;
  /** The moves so far, if the caller keeps them. Otherwise the panel does, until the text or the system changes. */
  moves?: Move[];
  /** Moves that build the tree, which the student may ask to be shown one at a time. */
  solution?: Move[];
  /** Called after each move and each undo. */
  onProgress?(progress: Progress): void;
}

function isInView(element: Element): boolean {
  const { top, bottom, height } = element.getBoundingClientRect();
  return height > 0 && bottom > 0 && top < innerHeight;
}

/** A letter presses its button in the panel that has the focus, or else in the one whose moves are in view. */
function onLetter(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as HTMLElement;
  if (target.isContentEditable || target.matches("input, select, textarea") || !/^[a-z]$/i.test(event.key)) return;
  const panel =
    target.closest(".parsing-moves") ?? [...document.querySelectorAll(".parsing-moves .bar")].find(isInView);
  const control = panel?.querySelector<HTMLElement>(`[aria-keyshortcuts="${event.key.toLowerCase()}"]`);
  if (control) onKey(event, { [event.key]: () => control.click() });
}

export class MovesPanel {
  readonly #fitted: Fitted;
  readonly #judge = rememberedByValue(corpus.judge);
  #puzzle: Puzzle | undefined;
  #moves: Move[] = [];
  /** The illegal move that was just tried, which the caption explains. */
  #refused: Move[] = [];
  #motion = 0;

  /** Await this before the first `render`. */
  static load = (): Promise<void> => corpus.load();

  /** `changed` must render the panel again. */
  constructor(private readonly changed: () => void) {
    this.#fitted = new Fitted(changed);
    // However many panels add it, it is added once.
    document.addEventListener("keydown", onLetter);
  }

  #judged(moves: Move[]): Judged {
    const { text, system, view } = this.#puzzle!;
    return this.#judge(text, moves, { system, ...view, ...this.#fitted.setting(text, system) });
  }

  #goTo(moves: Move[], isShown = false): void {
    const { made, outcome, lostAfter } = this.#judged(moves);
    this.#refused = moves.slice(made);
    this.#motion = MOTION;
    if (this.#refused.length === 0) {
      this.#moves = moves;
      this.#puzzle!.onProgress?.({ moves, outcome, lostAfter, isShown });
    }
    this.changed();
  }

  /** Makes the solution's next move, from where the student's moves last agreed with it. False if none is left. */
  showMove(): boolean {
    const { solution = [], moves = this.#moves } = this.#puzzle ?? {};
    const agreed = solution.findIndex((move, index) => move !== moves[index]);
    if (agreed >= 0) this.#goTo(solution.slice(0, agreed + 1), true);
    return agreed >= 0;
  }

  render(puzzle: Puzzle): TemplateResult {
    if (puzzle.text !== this.#puzzle?.text || puzzle.system !== this.#puzzle.system) {
      this.#moves = [];
      this.#refused = [];
      this.#motion = 0;
    }
    this.#puzzle = puzzle;
    const moves = puzzle.moves ?? this.#moves;
    try {
      const judged = this.#judged([...moves, ...this.#refused]);
      return this.#renderJudged(judged, moves.slice(0, judged.made));
    } catch (error) {
      return problem(reason(error));
    }
  }

  #renderJudged({ figure, outcome, lostAfter, choices }: Judged, moves: Move[]): TemplateResult {
    const make = (move: Move) => (): void => this.#goTo([...moves, move]);
    const keep = (count: number) => (): unknown => moves.length > 0 && this.#goTo(moves.slice(0, count));
    const undo = keep(moves.length - 1);
    const keys = { Backspace: undo, ArrowLeft: moves.length > 0 && undo };
    const choice = ([move, title]: [Move, string]): TemplateResult =>
      html`<button aria-keyshortcuts=${KEYS[move]} title="Key: ${KEYS[move].toUpperCase()}" @click=${make(move)}>
        ${title}
      </button>`;
    const rescue = lostAfter ? button(`Back to before move ${lostAfter}`, keep(lostAfter - 1)) : null;
    const help = this.#puzzle!.solution && outcome !== "built" ? button("Show a move", () => this.showMove()) : null;
    const controls = html`<div class="bar">
      <div class="parsing-choices row" role="group" aria-label="Moves">${choices.map(choice)}</div>
      <div class="parsing-undo row">
        <button data-steps-back aria-disabled=${moves.length === 0} aria-keyshortcuts="u" title="Key: U" @click=${undo}>
          Undo
        </button>
        <button aria-disabled=${moves.length === 0} @click=${keep(0)}>Start again</button>
        ${rescue} ${help}
      </div>
    </div>`;
    const logged = (move: Move, index: number): TemplateResult =>
      html`<li class=${index + 1 === lostAfter ? "fatal" : ""}>${move}</li>`;
    const label = "The parser’s configuration";
    return html`<div
      class="parsing-moves"
      data-outcome=${this.#refused.length > 0 ? "refused" : outcome}
      @keydown=${(event: KeyboardEvent) => onKey(event, keys)}
    >
      ${this.#fitted.render(figure, { label, motion: this.#motion }, controls)}
      <ol class="parsing-log row bare" aria-label="Your moves">
        ${moves.map(logged)}
      </ol>
    </div>`;
  }
}
