// A student's answers, set by set. They are saved apart from the course, so that no link holds or replaces them.
import type { Move } from "../../../../wasm/corpus.js";
import {
  checked,
  field,
  isBoolean,
  isIndex,
  isListOf,
  isRecordOf,
  isString,
  optional,
  type Checked,
} from "../../../runtime/checks.js";
import { sectionState } from "../../work/section-state.js";

const MOST_SETS = 40;

const ATTEMPT = {
  answer: optional(isListOf(isIndex)),
  /** The panel of moves stops at one that is illegal. */
  moves: optional(isListOf((move): move is Move => isString(move))),
  isChecked: optional(isBoolean),
  /** Whether the first answer was right. */
  firstTry: optional(isBoolean),
};

export type Attempt = Partial<Checked<typeof ATTEMPT>>;

const { state, change } = sectionState("answers", { sets: field(isRecordOf(Array.isArray), {}) });

export const attemptAt = (set: string, place: number): Attempt => checked(ATTEMPT, state().sets[set]?.[place]);

export function keepAttempt(set: string, place: number, attempt: Attempt): void {
  const { [set]: attempts = [], ...others } = state().sets;
  const newest = Object.entries(others).slice(1 - MOST_SETS);
  change({ sets: { ...Object.fromEntries(newest), [set]: Object.assign([...attempts], { [place]: attempt }) } });
}
