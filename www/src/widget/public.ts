// The element as other programs know it. Nothing else of the class is promised.
import type { Direction, Encoding, Lens, Property, Row, Shape, System } from "../../wasm/core.js";

export type Selection = number | Property | null;

/** `<arc-scope>`. Each property has an attribute, and also takes that attribute's string. */
export interface ArcScopeElement extends HTMLElement {
  /** The sentences. It takes the place of `src`, which takes the place of the element's content. */
  text: string | undefined;
  src: string | undefined;
  format: string | undefined;
  lens: Lens | undefined;
  /** Counted from 0, broken sentences included. */
  sentence: number | undefined;
  /** A word's id, or a class or measure for its witness. */
  selection: Selection | undefined;
  /** A word to light as if the pointer were on it. */
  highlight: number | null | undefined;
  step: number | undefined;
  shape: Shape | undefined;
  /** "none" draws the whole sentence along one line, however wide. */
  fit: "auto" | "none" | undefined;
  rows: Row[] | undefined;
  direction: Direction | undefined;
  /** By head: the order that it and its dependents take in projectivization. */
  families: Record<number, number[]> | undefined;
  /** For the transitions lens. */
  system: System | undefined;
  /** For the lifting lens. */
  scheme: Encoding | undefined;
  /** Another name for `scheme`. */
  encoding: Encoding | undefined;
  /** Whether words may be folded to fit. By default they may, under every lens but "plain". */
  fold: boolean | null | undefined;
  /** Words that stay unfolded, by id. */
  opened: number[] | undefined;
  /** Only the words, arcs, labels, glosses and translation, in the page's font and colours. */
  quiet: boolean | undefined;
  /** By id, besides those that `# visual-style` names. */
  emphasizeWords: number[] | undefined;
  /** Each by its dependent's id. */
  emphasizeArcs: number[] | undefined;
  /** A text takes the caption's place. False leaves out the caption and the legend. */
  caption: boolean | string | undefined;
  /** The ids of the first and the last word to draw. */
  span: [first: number, last: number] | null | undefined;
  /** Whether the rows of word numbers and of levels are shown. By default they are, unless it is quiet. */
  numbers: boolean | null | undefined;
  levels: boolean | null | undefined;
  rootArc: boolean | undefined;
  punctuation: boolean | undefined;
  theme: "light" | "dark" | "auto" | undefined;
  controls: string[] | undefined;
  zoom: number | undefined;
  editable: boolean | undefined;
  /** Plays the steps of the lens from where they stand, or from the start if they are at the end. */
  play(): void;
  pause(): void;
}

/** What the reader can change with the controls. */
export type ViewChange = Partial<
  Pick<ArcScopeElement, "lens" | "sentence" | "step" | "shape" | "families" | "fold" | "opened">
>;

export interface ArcScopeEvents {
  /** The reader chose a word or its arc, or cleared the choice. */
  "arcscope-select": CustomEvent<{ selection: Selection }>;
  /** The pointer came to a word or its arc, or left it. */
  "arcscope-hover": CustomEvent<{ word: number | null }>;
  /** The reader changed the view. The detail has the properties that changed. */
  "arcscope-view": CustomEvent<ViewChange>;
  /** A figure was drawn, and is in the page. */
  "arcscope-drawn": CustomEvent<null>;
  /** The reader edited the tree. The detail has the whole new text, and the `format` to read it with. */
  "arcscope-edit": CustomEvent<{ text: string; format: string; convertedFrom?: string }>;
}

declare global {
  interface HTMLElementTagNameMap {
    "arc-scope": ArcScopeElement;
  }
  interface HTMLElementEventMap extends ArcScopeEvents {}
}
