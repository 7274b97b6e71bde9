// What the section keeps in the work, for reloads and share links.
import { field, isBoolean, isNullOr, isString, isUpTo } from "../../runtime/checks.js";
import { sectionState } from "../work/section-state.js";
import { CZECH, type Preset } from "./presets.js";

/** The slider's last stop before "no bound". */
export const MOST_GAPS = 6;
export const LAST_INDEX = 2 ** 32 - 1;

/** What no longer means anything once there are other derivations. */
export const AFRESH = { index: 0, step: 0, node: null };

export const { state, change, showExample } = sectionState("grammar", {
  grammar: field(isString, CZECH.grammar),
  sentence: field(isString, CZECH.sentences[0]![0]),
  /** Null for no bound. */
  maxGaps: field(isNullOr(isUpTo(MOST_GAPS)), CZECH.maxGaps),
  /** The derivation on show, from 0. */
  index: field(isUpTo(LAST_INDEX), 0),
  /** The step of the contraction. */
  step: field(isUpTo(2), 0),
  /** The node that the reader chose. */
  node: field(isNullOr(isUpTo(LAST_INDEX)), null),
  indices: field(isBoolean, false),
});
export type State = ReturnType<typeof state>;

export function openPreset({ grammar, sentences, maxGaps }: Preset): void {
  showExample({ grammar, sentence: sentences[0]![0], maxGaps, ...AFRESH });
}

/** A bound past the slider's stops is no bound. */
export function setBound(gaps: number): void {
  change({ maxGaps: gaps > MOST_GAPS ? null : gaps, index: 0, node: null });
}
