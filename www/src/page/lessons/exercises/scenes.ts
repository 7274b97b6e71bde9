// The short exercise after an idea.
import { html, nothing, render } from "lit";
import type { ExerciseKind, Mark, Property } from "../../../../wasm/core.js";
import { choice } from "../../controls.js";
import { credit, illustrated, scopeOf, withReading, type Shown } from "../figure.js";
import { SOLVE, type Scene } from "../lesson.js";
import { feedback, Question } from "./question.js";

const TITLE = "Your turn";

/** `solve` is false if there is nothing more to show. */
const onSolve = (host: HTMLElement, solve: () => boolean): void =>
  host.addEventListener(SOLVE, (event) => solve() && event.preventDefault());

/** One of the core's exercises, on a sentence. */
export const exercise = (kind: ExerciseKind, text: string, id = "exercise"): Scene => ({
  id,
  title: TITLE,
  figure(host) {
    const show = (): void =>
      void render(html`<div class="exercise panels">${question.render()} ${credit(text)}</div>`, host);
    const question: Question = new Question(
      kind,
      () => withReading(text, (reading) => reading.exercise(kind, 0)!),
      show,
    );
    onSolve(host, () => question.solve());
    show();
  },
});

interface Quiz {
  ask: string;
  choices: string[];
  /** The tree in question. It is bare until the question is answered. */
  shown?: Shown;
  /** The right choice and the reason; or the verdict that gives both. */
  key: [right: string, why: string] | Property;
}

function keyOf({ key, shown }: Quiz): [right: string, why: string] {
  if (typeof key !== "string") return key;
  return withReading(shown!.text, (reading) => [
    reading.verdicts({}).find(({ property }) => property === key)!.value,
    reading.figure({ selection: key }, "sans-serif").figure.caption,
  ]);
}

/** A question with a few answers to choose from. */
export const quiz = (asked: Quiz, id = "exercise"): Scene => ({
  id,
  title: TITLE,
  figure(host, signal) {
    const [right, explanation] = keyOf(asked);
    const { ask, choices, shown } = asked;
    const reading = shown && illustrated(shown);
    let chosen: string | undefined;
    function show(answer = chosen): void {
      chosen = answer;
      const mark: Mark | undefined = chosen === undefined ? undefined : { correct: chosen === right, explanation };
      const titles = choices.map((label): [string, string] => [label, label]);
      render(
        html`<div class="exercise panels">
          <p class="ask">${ask}</p>
          ${shown ? scopeOf(mark ? shown : { ...shown, lens: "plain" }, !mark, reading) : nothing}
          ${choice("Your answer", titles, chosen, show, "choices answers")} ${feedback(mark)}
          ${shown ? credit(shown.text) : nothing}
        </div>`,
        host,
      );
    }
    addEventListener("presentationchange", () => show(), { signal });
    onSolve(host, () => {
      if (chosen === right) return false;
      show(right);
      return true;
    });
    show();
  },
});
