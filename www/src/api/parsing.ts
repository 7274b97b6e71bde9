// What a crossing costs a parser: transition systems, lifting, and a parser's output beside gold.
import type {
  Input,
  Labelled,
  LiftingSummary,
  LiftOptions,
  Move,
  Options,
  SchemeOptions,
  Scores,
  System,
} from "../../wasm/corpus.js";
import { setBase, type InitOptions } from "../runtime/assets.js";
import { decoded } from "../runtime/encodings.js";
import { borrow } from "../runtime/module.js";
import { parsers } from "../runtime/modules/parsing.js";

export type {
  Attachment,
  Encoding,
  Group,
  Input,
  Labelled,
  LiftingSummary,
  LiftOptions,
  Move,
  Recovery,
  Restoration,
  SchemeOptions,
  Scores,
  System,
  WordCounts,
} from "../../wasm/corpus.js";

export interface Run {
  /** In the 2-planar system, SW switches stacks. */
  moves: Move[];
  /** Whether the moves build the tree. */
  complete: boolean;
}

export interface TextOptions extends LiftOptions {
  /** The input's format. Default: detected. */
  format?: string;
}

export interface SchemeTextOptions extends SchemeOptions {
  /** The input's format. Default: detected. */
  format?: string;
  /** For bytes: a label that `TextDecoder` knows. Default: detected. */
  encoding?: string;
}

const textOf = (input: Input, options: TextOptions | SchemeTextOptions): Input =>
  options && "scheme" in options ? decoded(input, options) : input;

/** Loads the wasm. Call it once, before anything else. */
export async function init(options?: InitOptions): Promise<void> {
  setBase(options);
  await parsers.load();
}

/** The moves of the system's oracle, for a tree of up to 2,000 words. */
export function transitions(heads: readonly number[], options: { system: System }): Run {
  const [names, places, complete] = parsers.transitions(heads, options);
  const moves = Array<Move>(places.length);
  places.forEach((place, index) => (moves[index] = names[place]!));
  return { moves, complete };
}

/** Lifts arcs until none crosses, as MaltParser does. Throws if a label holds one of the scheme's marks. */
export function lift(tree: Labelled, options: SchemeOptions | LiftOptions): Labelled {
  return parsers.lift(tree, options);
}

/** Takes the marks out of the labels, and moves each lifted word to the head that they point to. */
export function unlift(tree: Labelled, options: SchemeOptions | LiftOptions): Labelled {
  return parsers.unlift(tree, options);
}

/** A whole text lifted, in its own format. Only heads and labels change. Throws at a broken sentence. */
export function liftText(input: Input, options: SchemeTextOptions | TextOptions): string {
  return parsers.convertText(true, textOf(input, options), options);
}

/** A whole text unlifted. */
export function unliftText(input: Input, options: SchemeTextOptions | TextOptions): string {
  return parsers.convertText(false, textOf(input, options), options);
}

/** For each scheme: the lifted arcs that it restores, and the labels that it adds. */
export function summarizeLifting(input: Input, options: Pick<Options, "format" | "punctuation"> = {}): LiftingSummary {
  return parsers.summarizeLifting(input, options);
}

/**
 * UAS and LAS as the CoNLL 2018 scorer gives them, and how the non-projective arcs fare. Throws at a
 * broken sentence, and where the two texts differ.
 */
export function compare(gold: Input, system: Input): Scores {
  return borrow(new parsers.Comparison(gold, system), (comparison) => comparison.scores());
}
