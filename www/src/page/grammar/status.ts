// The verdict in one line, or how far the search for it has come.
import { html, nothing } from "lit";
import { grouped } from "../../api/tables.js";
import { derivationCount } from "./controls.js";
import type { Progress, Question } from "./grammar.worker.js";
import { setBound } from "./state.js";

const millions = (steps: number): string => grouped(Math.floor(steps / 1e6));

/** `kind` is the title's class. */
export function statusLine(
  kind: "yes" | "no" | "open",
  title: string,
  text: unknown,
  after: unknown = nothing,
): unknown {
  return html`<p role="status"><b class=${kind}>${title}</b> ${text}</p>
    ${after}`;
}

/** All that is known so far about a question. */
export interface Report extends Progress {
  question: Question;
  end?: "done" | "cancelled" | "failed";
  failure?: string;
}

function meter(spending: Progress["spending"], cancel: () => void): unknown {
  const { bound, spent, budget } = spending ?? { bound: 0, spent: 0, budget: 1 };
  const steps = `Bound ${bound}: ${millions(spent)} of ${millions(budget)} million steps`;
  return html`<span class="running row">
    <progress aria-label="Budget spent" max=${budget} value=${spent}></progress>
    <span class="note">${spending && steps}</span>
    <button @click=${cancel}>Cancel</button>
  </span>`;
}

export function status(report: Report, { cancel, retry }: Record<"cancel" | "retry", () => void>): unknown {
  const { answer, spending, end, failure } = report;
  const again = end === "done" ? nothing : html`<button @click=${retry}>Parse again</button>`;
  const action = end ? again : meter(spending, cancel);
  if (end === "failed") return statusLine("open", "Not parsed.", `The parser stopped: ${failure}.`, action);
  if (!answer && end) return statusLine("open", "Cancelled.", "The sentence is neither accepted nor rejected.", action);
  if (!answer) return statusLine("open", "Parsing…", "", action);

  const { verdict, count, shortfall } = answer;
  const { outcome, leastNg, message } = verdict;
  if (outcome === "accepted") {
    const cause = end === "cancelled" ? ": counting was cancelled" : shortfall ? `: ${shortfall}` : "";
    return statusLine("yes", "Accepted.", html`${message} It has ${derivationCount(count)}${cause}.`, action);
  }
  const allow = leastNg === null ? action : html`<button @click=${() => setBound(leastNg)}>Allow ${leastNg}</button>`;
  if (outcome === "outOfBudget") return statusLine("open", "Out of budget.", message, allow);
  return statusLine("no", "Rejected.", message, allow);
}
