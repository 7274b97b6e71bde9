// The section's part of the work.
import { field, isBoolean, isIndex, isKeyOf, isNullOr, isString } from "../../runtime/checks.js";
import { sectionState } from "../work/section-state.js";
import { CROSS_SERIAL, textOf } from "./examples.js";

export const VIEW_NAMES = { projection: "Projection", rules: "2-branching rules", recognizer: "Recognizer" };
export type View = keyof typeof VIEW_NAMES;

export const { state, change, showExample } = sectionState("multidim", {
  text: field(isString, () => textOf(CROSS_SERIAL)),
  /** Null until the user or an example gives one. It is then the tree's own. */
  automaton: field(isNullOr(isString), null),
  view: field(isKeyOf(VIEW_NAMES), "projection"),
  step: field(isIndex, 0),
  /** The chosen node, by its number in the flat form. */
  node: field(isNullOr(isIndex), null),
  /** A sentence in CoNLL-U that has no 3-dimensional tree, while its witness is on show. */
  refused: field(isNullOr(isString), null),
  /** Asks for the tree of the main view's sentence. */
  fromSentence: field(isBoolean, false),
});
export type State = ReturnType<typeof state>;

/** What goes with another tree. */
export const showing = (text: string): Partial<State> => ({ text, step: 0, node: null, refused: null });
