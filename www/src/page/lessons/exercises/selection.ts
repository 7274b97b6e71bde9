// The sentences that a set of exercises is made of.
import type { Exercise, ExerciseKind, Reading } from "../../../../wasm/core.js";
import { core } from "../../../runtime/modules/core.js";
import { current } from "../../current.js";
import { NATURAL, TO_NAME, UNAMBIGUOUS } from "../examples.js";
import { withReading } from "../figure.js";
import type { State } from "../state.js";
import type { LeftOut } from "./left-out.js";

export const SET = 5;
/** Of the reader's own text: the most questions, and the most sentences that are tried for them. */
const MOST_OWN = 30;
const MOST_TRIED = 3000;

/** The kinds that letters give no clue to, with the sentences that they are set on. */
export const NEEDS_WORDS: Partial<Record<ExerciseKind, string>> = { build: UNAMBIGUOUS, construction: TO_NAME };

export interface Item {
  make(): Exercise;
  credit?: string | null;
}

export interface Selected {
  items: Item[];
  /** Of the reader's own sentences. */
  leftOut: LeftOut;
}

function ownSet(kind: ExerciseKind): Selected {
  const { reading } = current();
  const items: Item[] = [];
  const leftOut: LeftOut = new Map();
  function leaveOut(reason: string, first: number, last = first): void {
    const runs = leftOut.get(reason) ?? [];
    const previous = runs.at(-1);
    if (previous?.[1] === first - 1) previous[1] = last;
    else leftOut.set(reason, [...runs, [first, last]]);
  }
  for (let index = 0; index < reading.length; index++) {
    if (items.length === MOST_OWN || index === MOST_TRIED) {
      const limit =
        index === MOST_TRIED ? `the ${MOST_TRIED} sentences that are tried` : `the ${MOST_OWN} questions of a set`;
      leaveOut(`Past ${limit}`, index + 1, reading.length);
      break;
    }
    const reason = reading.whyNoExercise(kind, index);
    const credit = `Your sentence ${index + 1}. ${reading.entry(index)!.source ?? ""}`;
    if (reason) leaveOut(reason, index + 1);
    else items.push({ make: () => current().reading.exercise(kind, index)!, credit });
  }
  return { items, leftOut };
}

/** The sentences of one of the course's texts that make a question of this kind. */
function itemsIn(text: string, kind: ExerciseKind): Item[] {
  const item = (reading: Reading, index: number): Item => ({
    make: () => withReading(text, (again) => again.exercise(kind, index)!),
    credit: reading.entry(index)!.source,
  });
  return withReading(text, (reading) =>
    Array.from({ length: reading.length }, (_, index) => index)
      .filter((index) => !reading.whyNoExercise(kind, index))
      .map((index) => item(reading, index)),
  );
}

export function select(kind: ExerciseKind, source: State["source"], seed: number): Selected {
  if (source === "own") return ownSet(kind);
  const seeds = Array.from({ length: SET }, (_, index) => (seed + index) >>> 0);
  const leftOut: LeftOut = new Map();
  if (source === "letters" && !NEEDS_WORDS[kind])
    return { items: seeds.map((own) => ({ make: () => new core.Exercise(kind, own) })), leftOut };
  const natural = itemsIn(NEEDS_WORDS[kind] ?? NATURAL, kind);
  return { items: seeds.map((own) => natural[((own - 1) >>> 0) % natural.length]!), leftOut };
}
