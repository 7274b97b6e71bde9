// What the course adds to each of the core's constructions, which bring their own titles and rules.
import type { Construction } from "../../../wasm/core.js";
import { NAMED, SENTENCES } from "./examples.js";

export const EXAMPLES = { ...SENTENCES, ...NAMED };

/** By name: what a linguist means by it, its example in the gallery, and the word whose arc shows it. */
export const CONSTRUCTIONS: Record<Construction, [meaning: string, example: keyof typeof EXAMPLES, word: number]> = {
  punctuation: ["A crossing that comes from where a mark was attached, and not from the order of words.", "comma", 1],
  particle: [
    "A small word takes the second place in its clause, even inside a phrase. This is Wackernagel’s law.",
    "secondPosition",
    1,
  ],
  coordination: ["The members of a list stand apart.", "afterthought", 6],
  adposition: [
    "A preposition or postposition stands apart from its noun. If it is left behind, it is stranded.",
    "stranding",
    6,
  ],
  extraposition: ["A clause or a long phrase describes a noun, but comes later, apart from it.", "extraposition", 7],
  splitNounPhrase: [
    "A noun stands apart from its adjective, or from another short modifier. Classicists call this hyperbaton.",
    "goldenLine",
    1,
  ],
  movedLeft: [
    "A part of a clause comes early, among the words of a higher one: a question word, a topic or a clitic.",
    "whMovement",
    1,
  ],
  movedRight: ["A part of a clause comes late, as the second half of a comparison does.", "comparison", 6],
  other: ["A non-projective arc for which there is no name here.", "auxiliary", 4],
};
