// Part 3: results from the papers, for those who want more.
import { html } from "lit";
import type { Condition, Reading } from "../../../../wasm/core.js";
import { list, note } from "../../panel.js";
import { SENTENCES, TEXTBOOK, WITNESSES } from "../examples.js";
import { quiz } from "../exercises/scenes.js";
import { figureOf } from "../figure.js";
import type { Lesson } from "../lesson.js";
import { cite, citeWithin } from "../sources.js";
import { term } from "../terms.js";

const condition = ({ name, statement, failure }: Condition): unknown =>
  html`<b class=${failure ? "no" : "yes"}>(${name}) ${failure ? "fails" : "holds"}.</b> ${statement} ${note(failure)}`;
const listConditions = (reading: Reading): unknown =>
  list("conditions bare", reading.conditions().map(condition), "Conditions");

const conditions: Lesson = {
  id: "conditions",
  title: "Havelka’s conditions",
  scenes: [
    {
      id: "four",
      title: "Four ways to say it",
      before:
        "Each statement is tested on this tree. Change a head, by dragging from one word to another, and try to " +
        "make the first four disagree.",
      figure: figureOf({ text: TEXTBOOK.hearingInPlace, lens: "types", editable: true, aside: listConditions }),
      after: html`They never do: each defines projectivity. ${cite("marcus")} proved that of the first three, and
      ${cite("havelka")} added (*).`,
    },
    {
      id: "p",
      title: "A fifth that is not",
      before: "Condition (P) sounds like the others. Compare them on this tree.",
      figure: figureOf({ text: WITNESSES.level.text, lens: "types", aside: listConditions }),
      after:
        "(P) compares words only with a head, and never with a sibling’s subtree, so this non-projective tree " +
        "slips past it.",
    },
    quiz({
      ask: "A tree fails condition (P). Can it be projective?",
      choices: ["yes", "no"],
      key: ["no", "(P) is weaker than projectivity: every projective tree meets it, and so do some others."],
    }),
  ],
};

const FORMS = ["das", "mer", "em Hans", "es huus", "hälfed", "aastriiche"];
const HEADS = [0, 5, 5, 6, 1, 5];

const bestTree: Lesson = {
  id: "decode",
  title: "Finding the best tree",
  scenes: [
    {
      id: "derivation",
      title: "Smaller problems",
      before:
        "Another kind of parser scores every possible arc, and wants the tree with the highest total. Step " +
        "through the Swiss German sentence as it is cut into smaller problems, and watch “aastriiche” (paint) " +
        "fetch “es huus” from under the arcs of “hälfed”.",
      figure: async (host) => (await import("../../decode/lesson-figure.js")).derivationFigure(host, FORMS, HEADS),
      after: html`Each problem is a plain stretch, Int, or an ${term("region")}. L, R, LR and N say which end’s arcs may
      cross those of the exterior point: the left, the right, either or neither. Trying every split finds the best
      1-Endpoint-Crossing tree in O(n⁴) steps (${citeWithin("pitler")}). The best projective tree takes O(n³)
      (${citeWithin("eisner")}). With no restriction at all it is fastest of the three, O(n²)
      (${citeWithin("mcdonald")}), but that becomes NP-hard once a score may look at two arcs together. The sentence is
      from ${cite("shieber")}, model-labelled.`,
    },
    quiz({
      ask: "Each arc is scored by itself. Among which trees is the best found in the fewest steps?",
      choices: ["Projective", "1-Endpoint-Crossing", "All trees"],
      key: [
        "All trees",
        "That takes O(n²) steps, against O(n³) and O(n⁴). The restricted classes pay off with richer scores.",
      ],
    }),
  ],
};

const gapCounts: Lesson = {
  id: "ng",
  title: "Two ways to count gaps",
  scenes: [
    {
      id: "counts",
      title: "Gaps along the way",
      before:
        "This grammar parses by deleting one dependent at a time: “d” takes a “c”, a “b” and an “a”, over and " +
        "over, from wherever they stand. The figure records each step. Try the sentences in turn, and watch the " +
        "two numbers.",
      figure: async (host) => (await import("../../grammar/lesson-figure.js")).mount(host),
      after: html`The record is a DR-tree, and ${term("ng", "Ng")} is the most gaps among the words that any of its
      nodes covers. Contract each upright path into its word, and the dependency tree is left. The same count there is
      dNg, the gap degree. Here Ng grows while dNg stays 0. A bound on Ng keeps parsing polynomial, and a bound on dNg
      need not (${citeWithin("holan")}).`,
    },
    quiz({
      ask: "A DR-tree has Ng 1. What can the gap degree of its dependency tree be?",
      choices: ["Only 1", "0 or 1", "1 or more"],
      key: [
        "0 or 1",
        "Each word’s subtree is what one node of the DR-tree covers, so dNg is never more than Ng. It can be less.",
      ],
    }),
  ],
};

const dimensions: Lesson = {
  id: "dimensions",
  title: "Some crossings, in three dimensions",
  scenes: [
    {
      id: "projection",
      title: "Trees of trees",
      before:
        "In this Dutch clause each verb is cut off from its subject. Give each word a small tree of its own, and " +
        "join those in a third dimension: each verb now holds its subject. Press play to flatten it.",
      figure: async (host) => (await import("../../multidim/lesson-figure.js")).mountProjection(host),
      after: html`Each small tree takes the place of the node that points to it, and wraps around whatever hung there.
      That is ${term("adjunction")}. It gives exactly the dependency trees that are well-nested with gap degree at most
      1, a theorem of ${cite("bodirsky")}. Other crossings cannot be made this way. The notation is that of the
      ${cite("earlham")}.`,
    },
    quiz({
      ask: "Can adjunction give this tree?",
      shown: { ...SENTENCES.czechTwo, controls: ["none"] },
      choices: ["yes", "no"],
      key: ["no", "It is well-nested, but “dát” has two gaps, and adjunction allows one."],
    }),
  ],
};

export const FURTHER = [conditions, bestTree, gapCounts, dimensions];
