// Part 2: ways to say how tangled a tree is.
import { html } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Property, Reading } from "../../../../wasm/core.js";
import { grouped } from "../../../api/tables.js";
import { OPENING } from "../../sentence/opening.js";
import { classMap } from "../class-map.js";
import { COUNTS, GREEK_ARCS } from "../counts.js";
import { lettered, SENTENCES, WITNESSES } from "../examples.js";
import { exercise, quiz } from "../exercises/scenes.js";
import { figureOf, type Shown } from "../figure.js";
import type { Lesson, Scene } from "../lesson.js";
import { cite, citeWithin } from "../sources.js";
import { coverage, illNested, share } from "../tables.js";
import { term } from "../terms.js";

const { extraposition, twoVerbs, threeVerbs, czechTwo, czechThree, goldenLine, iliad } = SENTENCES;
const LEVELS: Partial<Shown> = { shape: "levels", controls: ["none"] };
const YES_NO = ["yes", "no"];

/** A question that one of the tree's verdicts answers. */
const verdictQuiz = (ask: string, text: string, key: Property, choices: string[]): Scene =>
  quiz({ ask, choices, key, shown: { text, lens: "types", selection: key, controls: ["none"] } });

function graph(reading: Reading): unknown {
  const { svg, caption } = reading.crossingsGraph("system-ui, sans-serif");
  return html`<div class="graph" role="img" aria-label=${caption}>${unsafeHTML(svg)}</div>`;
}

const types: Lesson = {
  id: "types",
  title: "Three types of arc",
  scenes: [
    {
      id: "upper",
      title: "Upper",
      before:
        "This tree is drawn from the top down, with each word one step below its head. Look at the shaded words, " +
        "which the red arc passes over. Is the highest of them above “aunt”?",
      figure: figureOf({ ...extraposition, ...LEVELS }),
      after: html`A word’s ${term("level")} is its distance from the root. The words under an arc that do not descend
      from its head are the arc’s ${term("arcGap", "gap")}. If the gap’s highest word is above the dependent, the arc is
      of the upper ${term("type", "type")} (${citeWithin("havelka")}).`,
    },
    {
      id: "level",
      title: "Level",
      before: "Here the highest shaded word is beside the dependent.",
      figure: figureOf({ ...WITNESSES.level, ...LEVELS }),
      after: "This arc is of the level type.",
    },
    {
      id: "lower",
      title: "Lower",
      before: "And here it is below.",
      figure: figureOf({ ...WITNESSES.lower, ...LEVELS }),
      after: html`This is the lower type. Real text has hardly any: the Ancient Greek test file has
      ${grouped(GREEK_ARCS.upper)} upper arcs, ${GREEK_ARCS.level} level and ${GREEK_ARCS.lower} lower.`,
    },
    exercise("name", goldenLine.text),
  ],
};

const gaps: Lesson = {
  id: "gaps",
  title: "Two kinds of gap",
  scenes: [
    {
      id: "word",
      title: "A word’s gaps",
      before: "The subtree of “dát” (to give) is shaded blue. Count its pieces, then choose other words.",
      figure: figureOf(czechTwo),
      after: html`Each piece is a ${term("block")}, and between each two is a gap. The most gaps of any word is the
      tree’s ${term("gapDegree")} (${citeWithin("holan")}). It is 0 exactly when the tree is projective.`,
    },
    {
      id: "arc",
      title: "An arc’s gap",
      before: "Now look at the arc into the same word. Then choose “knihu” (book).",
      figure: figureOf({ ...czechTwo, lens: "types" }),
      after:
        "The word “dát” has two gaps, but its arc joins neighbours and has none. A word’s gap is a hole in its " +
        "subtree. An arc’s gap is the set of strangers that this one arc passes over.",
    },
    {
      id: "degree",
      title: "How many strangers?",
      before: "In this arc’s gap, the ringed words have their heads outside it.",
      figure: figureOf({ ...czechTwo, lens: "types", selection: "edgeDegree" }),
      after: html`Their number is the arc’s degree, and the largest in a tree is its ${term("edgeDegree")}
      (${citeWithin("nivre2006")}).`,
    },
    verdictQuiz("What is this tree’s gap degree? Count the blocks of “dát”.", czechThree.text, "gapDegree", [
      "1",
      "2",
      "3",
      "4",
    ]),
  ],
};

const projectivization: Lesson = {
  id: "projectivization",
  title: "Projectivization: moving words",
  scenes: [
    {
      id: "ovid",
      title: "Untangling Ovid",
      before: "Press play. From the deepest level up, each head gathers its dependents’ subtrees around itself.",
      figure: figureOf({ text: OPENING, lens: "projectivize" }),
      after: html`No arc changes, and no crossing is left. This is ${term("projectivization")} by moving words, as
        against <a href="#lessons/lifting">lifting arcs</a>. A head with its dependents is a ${term("family")}, and each
        family has kept its own order.`,
    },
    {
      id: "families",
      title: "Other orders",
      before: "Choose a word, and change its place in its family.",
      figure: figureOf({ text: czechTwo.text, lens: "projectivize", controls: ["player", "families"] }),
      after: html`Once each family has an order, exactly one order of the whole sentence is projective.
      ${cite("havelka")} finds it in time proportional to the number of words.`,
    },
    exercise("reorder", iliad.text),
  ],
};

const detection: Lesson = {
  id: "detection",
  title: "Finding the arcs",
  scenes: [
    {
      id: "czech",
      title: "Level by level",
      before:
        "Step through. On each level, check only that a head and its dependents are neighbours. Then drop those " +
        "dependents, to be out of the way of the next level.",
      figure: figureOf({ text: czechTwo.text, lens: "detect", shape: "levels" }),
      after: html`This finds every level and upper arc, without ever asking what descends from what
      (${citeWithin("havelka")}, Algorithm 2).`,
    },
    {
      id: "lower",
      title: "What it misses",
      before: "This tree has a lower arc. Step to the end.",
      figure: figureOf({ text: WITNESSES.lower.text, lens: "detect", shape: "levels" }),
      after:
        "Its gap has been dropped by the time that it is checked. But a tree with a lower arc always has an upper " +
        "arc too, so no non-projective tree escapes.",
    },
    quiz({
      ask: "The search marks no arc in a tree. Can the tree still be non-projective?",
      choices: YES_NO,
      key: ["no", "It misses only lower arcs, and those never come without an upper arc, which it marks."],
    }),
  ],
};

const [antigone, ovid] = [COUNTS.antigone, COUNTS.ovid].map((file) => share(file.illNested, file.sentences));

const nesting: Lesson = {
  id: "nesting",
  title: "Well-nested and gap-minding",
  scenes: [
    {
      id: "interleaving",
      title: "Phrases that take turns",
      before: "Read the colours from left to right: one phrase, the other, the first again, the other again.",
      figure: figureOf(goldenLine),
      after: html`A tree is ${term("wellNested")} when no two separate subtrees take turns like this. One may still sit
      wholly in the other’s gap (${citeWithin("bodirsky")}).`,
    },
    {
      id: "verse",
      title: "Prose and verse",
      before: "How often does it happen?",
      figure: illNested,
      after: html`Never in these files of modern prose. Even in verse it is the exception: ${antigone} of the sentences
      of Antigone, and ${ovid} of Ovid’s.`,
    },
    {
      id: "inheritance",
      title: "An inherited gap",
      before: "The subtree of “b” has a gap. Does its dependent “a” have words on both sides of it?",
      figure: figureOf(WITNESSES.inherited),
      after: html`It does, so “a” ${term("gapInheritanceDegree", "inherits")} the gap. No subtree here has more than two
      blocks, so the tree is still ${term("wellNestedBlockDegree2", "well-nested with block degree 2")}.`,
    },
    {
      id: "minding",
      title: "The tamest crossings",
      before: "Here each dependent of “letter” stays on one side of the gap.",
      figure: figureOf({ ...extraposition, lens: "gaps", selection: 2 }),
      after: html`A ${term("gapMinding")} tree is well-nested, no subtree has more than one gap, and no gap is
      inherited.`,
    },
    verdictQuiz("Is this tree well-nested?", czechTwo.text, "wellNested", YES_NO),
  ],
};

const pencils: Lesson = {
  id: "pencils",
  title: "Pencils and regions",
  scenes: [
    {
      id: "pencil",
      title: "A shared end",
      before: "Follow the green arcs, which cross the chosen one. Where do they all end? Choose other arcs too.",
      figure: figureOf(twoVerbs),
      after: html`Arcs that cross an arc and all share an end are its ${term("pencil")}, and that end is the pencil
      point. When every crossed arc has one, the tree is ${term("oneEndpointCrossing", "1-Endpoint-Crossing")}
      (${citeWithin("pitler")}).`,
    },
    {
      id: "regions",
      title: "Two regions",
      before:
        "The chosen arc’s ends and its pencil point are “a”, “e” and “i”. They mark off two stretches. Where do " +
        "the arcs of the shaded words go?",
      figure: figureOf({ text: lettered("0 3 9 9 1 5 6 9 5"), lens: "pencils", selection: 5, illustration: "regions" }),
      after: html`Each stretch, with the third word as its exterior point, is an ${term("region")}. First, a word
      strictly inside it has arcs only to words of the stretch, its two ends included, or to the exterior point. Second,
      no arc between two inside words crosses an arc from the exterior point to the inside. The two ends may have arcs
      to anywhere. So each region can be parsed by itself.`,
    },
    {
      id: "verbs",
      title: "Two verbs",
      before:
        "Now the arc from “hälfed” (helped) to “Hans”. Which words are shaded, and which word outside do they reach?",
      figure: figureOf({ ...twoVerbs, selection: 4, illustration: "regions" }),
      after:
        "“Es huus” (the house) lies inside one region, and reaches only “aastriiche” (paint), its exterior point. " +
        "The other region has nothing inside.",
    },
    verdictQuiz(
      "Add a third verb. Is the tree still 1-Endpoint-Crossing?",
      threeVerbs.text,
      "oneEndpointCrossing",
      YES_NO,
    ),
  ],
};

const pages: Lesson = {
  id: "pages",
  title: "Pages",
  scenes: [
    {
      id: "two",
      title: "Use the other side",
      before: "One arc has gone to the other side of the words. Is any crossing left?",
      figure: figureOf({ text: twoVerbs.text, lens: "pages" }),
      after: html`Think of the sentence as the spine of a book, and each side as one of its ${term("pages")}. A tree is
      ${term("twoPlanar")} when two are enough (${citeWithin("gomez")}). Every 1-Endpoint-Crossing tree is.`,
    },
    {
      id: "cycle",
      title: "When two are too few",
      before:
        "In the small diagram each arc is a dot, joined to the arcs that it crosses. Try to colour the dots with " +
        "two colours, so that joined ones differ.",
      figure: figureOf({ text: goldenLine.text, lens: "pages", aside: graph }),
      after: html`This is the ${term("crossingsGraph")}, and a page is a colour. Two are enough unless it has a cycle of
      odd length.`,
    },
    exercise("pages", czechTwo.text),
  ],
};

const sterling = (heads: string): Scene["figure"] =>
  figureOf({ text: lettered(heads), lens: "types", selection: "omega", illustration: "omega" });

const omega: Lesson = {
  id: "omega",
  title: "Sterling’s ω",
  scenes: [
    {
      id: "none",
      title: "Arcs at their levels",
      before: "Here each arc stands as high as its dependent is near the root.",
      figure: sterling("0 3 1"),
      after: "In a projective tree every arc then clears all that is under it.",
    },
    {
      id: "one",
      title: "One violation",
      before: "Now lines meet. Count the solid dots.",
      figure: sterling("3 0 2"),
      after: html`${cite("sterling")} counts a violation wherever two arcs that share no word meet. A crossing is one.`,
    },
    {
      id: "five",
      title: "Five",
      before: "Three pairs of arcs cross here. Why are there five dots? Look at the arc from “f” to “g”.",
      figure: sterling("11 11 1 3 8 11 6 6 10 6 0"),
      after: html`An arc that lies inside a deeper one must rise through it and come down again, and so counts 2. Two
      arcs on one level count from both sides: 2 if they cross, and 4 if one is inside the other. ${term("omega", "ω")}
      is the violations over the number of arcs, so long and short passages can be compared.`,
    },
    verdictQuiz("This tree has 4 arcs and 1 violation. What is its ω?", lettered("2 4 1 0"), "omega", [
      "0.25",
      "1.00",
      "4.00",
    ]),
  ],
};

const map: Lesson = {
  id: "map",
  title: "The map of classes",
  scenes: [
    {
      id: "classes",
      title: "Two chains",
      before: "Each outline is a class of trees. Choose a place on the map to see a tree from it.",
      figure: classMap,
      after:
        "The classes form two chains that both begin with the projective trees. One limits gaps, and grows " +
        "downwards here. The other limits crossings, and grows to the right. Neither contains the other: every " +
        "place has trees in it.",
    },
    {
      id: "coverage",
      title: "What each class covers",
      before: html`Each row is the share of real sentences that are in a class. Which class covers most for its time?
        <span class="on-phones">Slide the table to see all its columns.</span>`,
      figure: coverage,
      after:
        "Each of the last two classes covers over 95% of every language. The cost is the time to find the best " +
        "tree in it: O(n⁴) means 16 times as long for twice the words, and O(n⁷) 128 times.",
    },
    verdictQuiz("This tree is gap-minding. Is it 2-planar?", WITNESSES.threePages.text, "twoPlanar", YES_NO),
  ],
};

export const MEASURING = [types, gaps, projectivization, detection, nesting, pencils, pages, omega, map];
