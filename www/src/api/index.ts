import type { Input, Options as ReadOptions, PaperOptions, ViewOptions } from "../../wasm/core.js";
import type { BestTree, DecodeOptions } from "../../wasm/corpus.js";
import type { Analysis, Analyzed, ArcList, Summary } from "../../wasm/corpus.js";
import { setBase, type InitOptions } from "../runtime/assets.js";
import { decoded } from "../runtime/encodings.js";
import { core } from "../runtime/modules/core.js";
import { corpus } from "../runtime/modules/corpus.js";
import { collect, unpack } from "./analysis.js";
import { collectArcs } from "./arcs.js";
import { elementHtml } from "./html.js";
import type { StillOptions } from "./still.js";

export type { InitOptions };
export type { ArcType, Diagnostic, Input, Lens, Measures, Property, Row, Witnesses } from "../../wasm/core.js";
export type { BestTree, DecodeOptions, TreeClass } from "../../wasm/corpus.js";
export type { ArcCounts, ClassCounts, LengthBand, RelationCount, Summary } from "../../wasm/corpus.js";
export type { Analysis, Analyzed, ArcList, ArcRow, Construction, Rate } from "../../wasm/corpus.js";
export type { AnalyzedArc as Arc, AnalyzedSentence as Sentence, AnalyzedWord as Word } from "../../wasm/corpus.js";

export interface Options extends ReadOptions {
  /** For bytes: a label that `TextDecoder` knows, such as "iso-8859-2". Default: detected. */
  encoding?: string;
}

export type DrawOptions = Options & ViewOptions & PaperOptions;
export type HtmlOptions = Options & StillOptions;

/** Loads the wasm. Call it once, before anything else. */
export async function init(options?: InitOptions): Promise<void> {
  setBase(options);
  await Promise.all([core.load(), corpus.load()]);
}

/**
 * Every fact about each sound sentence. Bad input gives diagnostics, and never throws. Past a budget
 * far above any treebank, an error says where it stopped.
 */
export function analyze(input: Input, options: Options = {}): Analysis {
  return collect(new corpus.Analyser(decoded(input, options), options, true));
}

/** What `analyze` gives, one sentence at a time, and so with no budget. */
export function* analyzeEach(input: Input, options: Options = {}): Generator<Analyzed, void> {
  yield* unpack(new corpus.Analyser(decoded(input, options), options, false));
}

/**
 * A row for each non-projective arc, or with `all` for every arc, in the order of the text. Bad input
 * gives diagnostics, and never throws. Past about 2 million rows, an error says where it stopped.
 */
export function listArcs(input: Input, options: Options & { all?: boolean } = {}): ArcList {
  return collectArcs(new corpus.ArcLister(decoded(input, options), options, true));
}

/** The counts over a whole treebank. Bad input gives diagnostics, and never throws. */
export function summarize(input: Input, options: Options = {}): Summary {
  const source = decoded(input, options);
  const summary = corpus.summarize(source, options);
  return source === input ? summary : { ...summary, encoding: options.encoding! };
}

/** A standalone SVG of one sentence. `sentence` counts the sound sentences, as `analyze` lists them. */
export function draw(input: Input, options: DrawOptions = {}): string {
  return core.renderInput("svg", decoded(input, options), options);
}

/**
 * An `<arc-scope>` on one line, with the figure already drawn inside it. It needs no script, and comes
 * alive with one. It holds every sentence of the input, or with `sentence` only that one.
 */
export function toHtml(input: Input, options: HtmlOptions = {}): string {
  return elementHtml(decoded(input, options), options ?? {});
}

/** All the steps of projectivization, or of detection if that is the lens, as one SVG that plays by itself. */
export function drawAnimation(input: Input, options: DrawOptions = {}): string {
  return core.renderInput("animation", decoded(input, options), options);
}

/** One sentence as LaTeX, for the tikz-dependency package. */
export function drawTikz(input: Input, options: Options & ViewOptions = {}): string {
  return core.renderInput("tikz", decoded(input, options), options);
}

/** Every sentence as CoNLL-U; with `projectivize`, in projective order and renumbered. Throws at a broken sentence. */
export function toConllu(input: Input, options: Options & { projectivize?: boolean } = {}): string {
  return core.toConllu(decoded(input, options), options);
}

/**
 * The one projective order of a tree that respects the order within each family (Havelka, Theorem
 * 1.3.3). `families` gives, for a head, the order of that head and its dependents; for 0, of its
 * dependents alone. Other families keep their written order.
 */
export function projectiveOrder(heads: number[], families: Record<number, number[]> = {}): number[] {
  return core.projectiveOrder(heads, families);
}

/**
 * The tree of a class with the highest score. `scores[head][dependent]` is (n + 1) × (n + 1), with the
 * root at 0, and -Infinity forbids an arc. A 1-Endpoint-Crossing tree has at most 120 words.
 */
export function decode(scores: readonly ArrayLike<number>[], options: DecodeOptions): BestTree {
  return corpus.decode(scores, options);
}
