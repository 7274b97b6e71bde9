// Play, pause, step, scrub and speed, for anything that goes in steps.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { iconButton, turning } from "./icons.js";

const SPEEDS = [0.5, 1, 2, 4];
/** Milliseconds at normal speed: for words to move, and then for the caption to be read. */
const MOTION = 1300;
const REST = 1500;

export class Player {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #speed = 1;
  #position = { step: 0, steps: 1 };
  #subject: unknown;

  /** `refresh` is called when the player's own state changes. */
  constructor(
    private readonly goTo: (step: number) => void,
    private readonly refresh: () => void,
  ) {}

  /** Takes the step on show, and gives how long to move to it. Another subject pauses it, and comes at once. */
  follow(position = { step: 0, steps: 1 }, subject?: unknown): number {
    const isSame = subject === this.#subject;
    const isStep = position.step !== this.#position.step;
    this.#position = position;
    this.#subject = subject;
    if (!isSame) this.pause();
    return isSame && isStep ? this.motion : 0;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  /** How long a step's motion should take. */
  get motion(): number {
    return MOTION / this.#speed;
  }

  play(): void {
    const { step, steps } = this.#position;
    if (this.playing || steps < 2) return;
    if (step < steps - 1) return this.#advance();
    this.goTo(0);
    this.#wait();
  }

  pause(): void {
    if (!this.playing) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.refresh();
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  /** Pauses, and goes to a step if there is one. */
  seek(step: number): void {
    this.pause();
    if (step >= 0 && step < this.#position.steps) this.goTo(step);
  }

  #advance(): void {
    const { step, steps } = this.#position;
    if (step + 2 < steps) this.#wait();
    else this.pause();
    if (step + 1 < steps) this.goTo(step + 1);
  }

  #wait(): void {
    this.#timer = setTimeout(() => this.#advance(), (MOTION + REST) / this.#speed);
    this.refresh();
  }

  render(): TemplateResult {
    const { step, steps } = this.#position;
    const value = (event: Event): number => Number((event.target as HTMLInputElement).value);
    return html`<div part="player" class="player" role="group" aria-label="Animation">
      ${iconButton(this.playing ? "pause" : "play", this.playing ? "Pause" : "Play", () => this.toggle())}
      ${turning("step", step, steps, (to) => this.seek(to))}
      <input
        type="range"
        aria-label="Step"
        min="0"
        max=${steps - 1}
        .value=${live(String(step))}
        @input=${(event: Event) => this.seek(value(event))}
      />
      <span class="count">${step} / ${steps - 1}</span>
      <select aria-label="Speed" @change=${(event: Event) => (this.#speed = value(event))}>
        ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === this.#speed}>${speed}×</option>`)}
      </select>
    </div>`;
  }
}
