// Which of a teacher's sentences make no question, and why.
import { html, nothing } from "lit";
import { grouped } from "../../../api/tables.js";
import { list } from "../../panel.js";

type Run = [first: number, last: number];

/** By reason: the sentences, counted from 1. */
export type LeftOut = Map<string, Run[]>;

const sizeOf = (runs: Run[]): number => runs.reduce((sum, [first, last]) => sum + last - first + 1, 0);

function line([reason, runs]: [string, Run[]]): string {
  const numbers = runs.map(([first, last]) => (first === last ? first : `${first}–${last}`));
  return `${reason}: ${sizeOf(runs) === 1 ? "sentence" : "sentences"} ${numbers.join(", ")}.`;
}

export function leftOutNote(leftOut: LeftOut, isOpen: boolean): unknown {
  const count = sizeOf([...leftOut.values()].flat());
  if (count === 0) return nothing;
  return html`<details class="left-out note" ?open=${isOpen}>
    <summary>${grouped(count)} of your sentences ${count === 1 ? "was" : "were"} left out</summary>
    ${list("", [...leftOut].map(line))}
  </details>`;
}
