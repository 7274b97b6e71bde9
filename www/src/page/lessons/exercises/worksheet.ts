// A set of exercises on paper, with the key on sheets of its own. No question runs over from one sheet to the next.
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { ExerciseKind, Figure } from "../../../../wasm/core.js";
import { borrow } from "../../../runtime/module.js";
import { LEAST_SCALE } from "../../../widget/room.js";
import { KINDS } from "../state.js";
import { leftOutNote } from "./left-out.js";
import type { Selected } from "./selection.js";

/** The scales of a figure whose words print at 9 and at 7.5 points. Paper can be read smaller than a screen. */
const ROOMY = 0.67;
const SMALL = 0.55;
/** The pixels down a sheet of US Letter that are left for a figure, beside the heading, the question and the credit. */
const TALLEST = 780;
/** The pixels across a sheet of A4, which is the narrower, inside a browser's usual margins. */
const ACROSS = 710;
/** Of a question: the pixels between it and the next, and those that are left free to draw arcs in. */
const GUTTER = 20;
const FREE = 110;
/** More choices than this are listed once, at the top. */
const MOST_BOXES = 3;

/** A question, or its answer, in as narrow a column as its figure needs. */
function cell(number: number, text: string, figure: Figure | undefined, foot: unknown, free = 0): TemplateResult {
  const { width = 0, height = 0, upright = false, svg = "" } = figure ?? {};
  const needed = width * SMALL + (upright ? free : 0) + GUTTER;
  const abreast = [3, 2].find((count) => needed <= ACROSS / count && (upright || count === 2)) ?? 1;
  const scale = Math.min(upright ? SMALL : ROOMY, (ACROSS / abreast - GUTTER) / width, TALLEST / height);
  // The core escapes all text in what it draws.
  const drawing = html`<div class="drawing" ?data-upright=${upright} style="width: ${width * scale}px">
    ${unsafeHTML(svg)}
  </div>`;
  return html`<li style="--abreast: ${abreast}; --gutter: ${GUTTER}px; --free: ${free}px">
    <p><b>${number}.</b> ${text}</p>
    ${figure ? drawing : nothing} ${foot}
  </li>`;
}

export function worksheet(kind: ExerciseKind, { items, leftOut }: Selected): TemplateResult {
  const entries = items.map(({ make, credit }) =>
    borrow(make(), (exercise) => {
      const task = exercise.task();
      const drawn = (answer: number[]): Figure =>
        exercise.figure(Uint32Array.from(answer), (ACROSS - GUTTER) * (LEAST_SCALE / SMALL)).figure;
      const hasDrawnKey = task.choices.length === 0 && kind !== "transitions";
      return { ...task, credit, asked: drawn([]), solved: hasDrawnKey ? drawn(task.solution) : undefined };
    }),
  );
  const choices = entries[0]?.choices ?? [];
  const isListed = choices.length > MOST_BOXES;
  const blank = isListed ? "Name:" : choices.map((label) => `☐\u00A0${label}`).join("\u2003");
  const questions = entries.map(({ question, asked, credit }, index) => {
    const foot = html`<p class="blank">${blank}</p>
      <p class="credit note">${credit}</p>`;
    return cell(index + 1, question, asked, foot, kind === "build" ? FREE : 0);
  });
  const answers = entries.map(({ reason, solved }, index) =>
    cell(index + 1, kind === "build" ? "The whole tree:" : reason, solved, nothing),
  );
  return html`<div class="worksheet" data-sheet=${kind}>
    <section>
      <h2>Worksheet: ${KINDS[kind]}</h2>
      ${isListed ? html`<p>Choose from: ${choices.join("; ")}.</p>` : nothing}
      <ol>
        ${questions}
      </ol>
    </section>
    <section class="key">
      <h2>Key</h2>
      <ol>
        ${answers}
      </ol>
      ${leftOutNote(leftOut, true)}
    </section>
  </div>`;
}
