// The course's terms. Each verdict is one, under its own name.
import { html, type TemplateResult } from "lit";
import type { Construction } from "../../../wasm/core.js";
import { CONSTRUCTIONS } from "./constructions.js";

/** By id: the name, the meaning, and the address of the figure that shows it. */
export const TERMS = {
  arc: ["Arc", "The arrow from a head to its dependent.", "trees/heads"],
  head: ["Head", "The word that another word depends on. Every word has exactly one.", "trees/heads"],
  dependent: ["Dependent", "A word that completes or describes its head.", "trees/heads"],
  relation: ["Relation", "The label on an arc: the job that the dependent does for its head.", "trees/root"],
  root: ["Root", "An unspoken word to the left of the sentence. The main word depends on it.", "trees/root"],
  descendant: ["Descendant", "A word that is reached from another by following arcs.", "trees/phrases"],
  subtree: ["Subtree", "A word with all its descendants: its phrase.", "trees/phrases"],
  crossings: [
    "Crossing",
    "Two arcs that share no word, where each has one end between the ends of the other.",
    "projectivity/move",
  ],
  nonProjectiveArc: [
    "Non-projective arc",
    "An arc that spans a word that does not descend from the arc’s head.",
    "projectivity/arc",
  ],
  projective: [
    "Projective",
    "Of a tree: it has no non-projective arc. Then no arcs cross, the root’s included, and every subtree is in " +
      "one piece.",
    "projectivity/tree",
  ],
  modelLabelled: [
    "Model-labelled",
    "Of a tree: a language model chose its heads and labels, and no linguist has checked them.",
    "trees/heads",
  ],
  construction: [
    "Construction",
    "A linguist’s name for why an arc is non-projective. Each has its entry at the end of the glossary.",
    "languages/names",
  ],
  hyperbaton: [
    "Hyperbaton",
    "A split noun phrase: other words stand between a noun and its adjective, or another of its modifiers.",
    "languages/order",
  ],
  crossSerial: [
    "Cross-serial",
    "Of verbs: they follow their nouns in the same order, so that the pairs cross.",
    "languages/verbs",
  ],
  treebank: ["Treebank", "A collection of real sentences, each with its tree.", "languages/frequency"],
  parser: ["Parser", "A program that finds a sentence’s tree.", "transitions/building"],
  stack: [
    "Stack",
    "The words that a parser has taken up and not finished with. It sees only the top ones.",
    "transitions/building",
  ],
  buffer: ["Buffer", "The words that a parser has yet to take up.", "transitions/building"],
  transition: ["Transition", "One move of a parser: Shift, Left-arc, Right-arc or Swap.", "transitions/building"],
  swap: [
    "Swap",
    "A transition that puts the stack’s second word back on the buffer, and so reorders the words.",
    "transitions/swap",
  ],
  lifting: [
    "Lifting",
    "Moving an arc up to its head’s head until it is projective. The words stay where they are.",
    "lifting/lift",
  ],
  level: ["Level", "The number of arcs from the root to a word.", "types/upper"],
  arcGap: ["Gap of an arc", "The words under an arc that do not descend from its head.", "types/upper"],
  type: [
    "Type of an arc",
    "Upper, level or lower, as the highest word of its gap is above, beside or below its dependent.",
    "types/upper",
  ],
  edgeDegree: ["Edge degree", "The most words in one arc’s gap whose heads are outside that gap.", "gaps/degree"],
  block: ["Block", "An unbroken run of a subtree’s words that cannot be made longer.", "gaps/word"],
  gapDegree: [
    "Gap degree",
    "The most gaps between the blocks of any one subtree. Holan et al. call it dNg.",
    "gaps/word",
  ],
  family: ["Family", "A head with its dependents.", "projectivization/ovid"],
  projectivization: [
    "Projectivization",
    "Moving words, with no arc changed, until the tree is projective. Parser users also say it of lifting.",
    "projectivization/ovid",
  ],
  wellNested: ["Well-nested", "Of a tree: no two separate subtrees take turns.", "nesting/interleaving"],
  wellNestedBlockDegree2: [
    "Well-nested, block degree 2",
    "Well-nested, with no subtree in more than two blocks.",
    "nesting/inheritance",
  ],
  gapInheritanceDegree: [
    "Gap inheritance",
    "The most dependents of one word whose subtrees each reach into more than one of its blocks.",
    "nesting/inheritance",
  ],
  gapMinding: ["Gap-minding", "Well-nested, with at most one gap in a subtree, and none inherited.", "nesting/minding"],
  pencil: [
    "Pencil",
    "The arcs that cross an arc, if they all share an end. That end is the pencil point.",
    "pencils/pencil",
  ],
  oneEndpointCrossing: ["1-Endpoint-Crossing", "Of a tree: every crossed arc has a pencil point.", "pencils/pencil"],
  region: [
    "Isolated crossing region",
    "A stretch of words with one exterior point. Its inner words have arcs only within the stretch or to that " +
      "point, and no arc between two inner words crosses an arc to the point.",
    "pencils/regions",
  ],
  pages: ["Pages", "The fewest sets into which the arcs can be sorted so that none in a set cross.", "pages/two"],
  twoPlanar: ["2-planar", "Of a tree: two pages are enough, one above the sentence and one below.", "pages/two"],
  crossingsGraph: ["Crossings graph", "A node for each crossed arc, and a line for each crossing.", "pages/cycle"],
  omega: [
    "Omega (ω)",
    "Sterling’s violations per arc: how often lines meet when each arc stands at the height of its level.",
    "omega/five",
  ],
  ng: ["Ng", "The most gaps at any step of a derivation, as against those of the finished tree.", "ng/counts"],
  adjunction: [
    "Adjunction",
    "Putting a small tree in the place of a node, around whatever hung there.",
    "dimensions/projection",
  ],
} as const satisfies Record<string, readonly [name: string, meaning: string, address: string]>;

/** A term where it is first named. It links to the glossary. */
export const term = (id: keyof typeof TERMS, words: string = TERMS[id][0].toLowerCase()): TemplateResult =>
  html`<a class="term" href="#lessons/glossary/${id}" title=${TERMS[id][1]}>${words}</a>`;

/** The same for a construction. */
export const construction = (name: Construction, words: string): TemplateResult =>
  html`<a class="term" href="#lessons/glossary/${name}" title=${CONSTRUCTIONS[name][0]}>${words}</a>`;
