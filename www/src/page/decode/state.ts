// The section's share of the saved work.
import { field, isBoolean, isIndex, isKeyOf, isString } from "../../runtime/checks.js";
import { sectionState } from "../work/section-state.js";

export const VIEWS = {
  nearest: "Nearest trees",
  matrix: "Score matrix",
  derivation: "Derivation",
  treebank: "Treebank",
};
export const SOURCES = { sentence: "The sentence", matrix: "The score matrix" };

/** "… that Jan saw Piet help Marie swim". The scores are invented, to favour its cross-serial tree. */
export const EXAMPLE = [
  "root     _ 9 1 0 0 4 1 1",
  "dat      _ _ 2 1 0 9 2 1",
  "Jan      _ 0 _ 2 1 0 0 0",
  "Piet     _ 0 1 _ 2 0 0 0",
  "Marie    _ 0 0 1 _ 0 0 1",
  "zag      _ 3 9 6 3 _ 9 3",
  "helpen   _ 0 2 8 6 2 _ 9",
  "zwemmen  _ 0 1 3 9 0 2 _",
].join("\n");

export const { state, change, showExample } = sectionState("decode", {
  view: field(isKeyOf(VIEWS), "nearest"),
  /** Whether the nearest trees must keep the root word, though that may cost arcs. */
  keepRoot: field(isBoolean, false),
  /** The score matrix, as it was typed. */
  matrix: field(isString, EXAMPLE),
  singleRoot: field(isBoolean, true),
  /** Whose 1-Endpoint-Crossing tree is derived. */
  source: field(isKeyOf(SOURCES), "sentence"),
  step: field(isIndex, 0),
});
