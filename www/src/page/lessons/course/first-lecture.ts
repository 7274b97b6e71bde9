// Part 1, for someone who has never seen a dependency tree.
import { html } from "lit";
import { OPENING } from "../../sentence/opening.js";
import { COUNTS } from "../counts.js";
import { SENTENCES, TEXTBOOK } from "../examples.js";
import { exercise, quiz } from "../exercises/scenes.js";
import { figureOf, openButton } from "../figure.js";
import type { Lesson } from "../lesson.js";
import { citeWithin } from "../sources.js";
import { frequencies, names, share, simpleCoverage, summary } from "../tables.js";
import { construction, term } from "../terms.js";

const { birds, news, flight, hearingInPlace, hearing, jetBlue, dog } = TEXTBOOK;
const [english, dutch, greek] = [COUNTS.english, COUNTS.dutch, COUNTS.greek].map((file) =>
  share(file.nonProjective, file.sentences),
);

const trees: Lesson = {
  id: "trees",
  title: "Dependency trees",
  scenes: [
    {
      id: "heads",
      title: "Words lean on words",
      before:
        "“Small” tells us which birds. “Birds” tells us who sings, and “loudly” how. Click a word, and follow its " +
        "arrows.",
      figure: figureOf({ text: birds, lens: "plain", selection: 2 }),
      after: html`Each arrow is an ${term("arc")}. It runs from a ${term("head")} to a ${term("dependent")}: a word that
      completes or describes it. A word can have many dependents, but it has just one head. Our trees are marked
      ${term("modelLabelled")}: a language model drew them, and no linguist has checked them.`,
    },
    {
      id: "root",
      title: "A whole sentence",
      before: html`Find the one arc that comes from no word. Then point at a label, or tap it, to learn what it means.
        <span class="on-phones">On a narrow screen the words run down the page, with the arcs beside them.</span>`,
      figure: figureOf({ text: news, lens: "plain" }),
      after: html`The main word hangs from the ${term("root")}, and every other word can be reached from it. That makes
      the arcs a tree. A label names the ${term("relation")}: the job that the dependent does, such as subject or
      object.`,
    },
    {
      id: "phrases",
      title: "Phrases",
      before: "Start at “effect”, and follow the arcs as far as they go. Try other words too.",
      figure: figureOf({ text: news, lens: "plain", illustration: "phrase", selection: 5 }),
      after: html`The words that you reach are its ${term("descendant", "descendants")}. With the word itself they are
      its ${term("subtree")}, or phrase. In this sentence every subtree is one unbroken run of words.`,
    },
    {
      ...exercise("build", flight),
      before:
        "Start with the verb, which hangs from the root. Then ask of each word: which word does it tell us more about?",
    },
  ],
};

const projectivity: Lesson = {
  id: "projectivity",
  title: "Projectivity",
  scenes: [
    {
      id: "move",
      title: "Move a phrase",
      before: "“On the issue” tells us which hearing. English also lets it come later. Press play, and watch its arc.",
      figure: figureOf({ text: hearingInPlace, lens: "plain", illustration: "moving", selection: 5 }),
      after: html`The tree is the same, and only the order has changed. But the subtree of “hearing” is now in two
      pieces, and the arc that joins them cuts another. That is a ${term("crossings")}.`,
    },
    {
      id: "arc",
      title: "Which arc is to blame?",
      before:
        "A crossing takes two arcs. Of the arc into “issue”, ask: do all the words between its ends descend from " +
        "the arc’s head? Then click “today”, and ask the same of its arc.",
      figure: figureOf({ text: hearing, lens: "types", illustration: "crossing", selection: 7 }),
      after: html`A ${term("nonProjectiveArc")} spans a word that does not descend from the arc’s head. Here there is
      one. The arcs that it crosses are innocent, or projective.`,
    },
    exercise("find", dog, "find"),
    {
      id: "tree",
      title: "Projective trees",
      before: "Compare this tree. Does any arc span a word that does not descend from the arc’s head?",
      figure: figureOf({ text: news, lens: "types", illustration: "crossing" }),
      after: html`There is none, so the tree is ${term("projective")}. Then no arcs cross, not even the root’s, and
      every subtree is in one piece. This matters because the simplest and most common programs for finding trees can
      build no other kind: on the sentence about the hearing, they are bound to be wrong.`,
    },
    exercise("projective", jetBlue),
  ],
};

const crossing = { lens: "types", illustration: "construction", selection: undefined } as const;

const languages: Lesson = {
  id: "languages",
  title: "Crossings in real languages",
  scenes: [
    {
      id: "extraposition",
      title: "A phrase comes late",
      before: "What was already late? Not the morning.",
      figure: figureOf({ text: jetBlue, ...crossing }),
      after: html`A long phrase is often saved for the end, away from its head. This is
      ${construction("extraposition", "extraposition")}.`,
    },
    {
      id: "questions",
      title: "A question word comes early",
      before: "She was looking for something. Find the verb that “What” belongs to.",
      figure: figureOf({ ...SENTENCES.whMovement, ...crossing }),
      after: html`A question word goes to the front, however deep in the sentence its head is. This is
      ${construction("movedLeft", "fronting")}. “For” is stranded at the end, so its arc from “What” is non-projective
      too: a ${construction("adposition", "split adposition phrase")}, as prepositions are one kind of adposition.`,
    },
    {
      id: "verbs",
      title: "Verbs in a row",
      before:
        "In Swiss German the nouns come first, and then the verbs. Match each noun with its verb. DAT and ACC " +
        "mark two cases, dative and accusative.",
      figure: figureOf({ ...SENTENCES.twoVerbs, ...crossing }),
      after: html`“Helped” takes a dative and “paint” an accusative, so the cases prove that the first object goes with
      the first verb and the second with the second. Such pairs are ${term("crossSerial")} (${citeWithin("shieber")}).
      An object that comes early among another verb’s words, as “es huus” does, is said to be
      ${construction("movedLeft", "scrambled")}.`,
    },
    {
      id: "order",
      title: "Free word order",
      before: "In Latin the endings say which adjective goes with which noun. What does the poet do with that freedom?",
      figure: figureOf({ ...SENTENCES.goldenLine, ...crossing }),
      after: html`Where endings carry the grammar, the order is free to serve emphasis or metre, and an adjective can
      stand far from its noun. This is a split noun phrase, which classicists call
      ${construction("splitNounPhrase", "hyperbaton")}. Virgil’s line has two.`,
    },
    {
      id: "ovid",
      title: "Several at once",
      before:
        "This is the sentence that arcscope opens with. Which noun does “nova” (new) describe, and how much stands " +
        "between them? Then click the other words that a red arc points at.",
      figure: figureOf({ text: OPENING, ...crossing, selection: 2 }),
      after:
        "“Nova … corpora” (new bodies) is a hyperbaton that holds almost the whole sentence, and “mutatas … formas” " +
        "(changed forms) is a second inside it. The name goes with the arc, so one sentence can have several.",
    },
    {
      id: "names",
      title: "Names for crossings",
      before: "You have met four of these. In the other three, what stands between the two words in bold?",
      figure: names,
      after: html`Each is a ${term("construction")}. arcscope works the name out from the arcs’ labels and the words’
      tags, such as noun or verb. So it is a good first reading, and no proof. Each name leads to its rule.`,
    },
    {
      id: "frequency",
      title: "How often?",
      before:
        "People have drawn the trees of thousands of real sentences. Compare the languages, and then the last two " +
        "columns.",
      figure: frequencies,
      after: html`Such a collection is a ${term("treebank")}. In the English one ${english} of sentences are
      non-projective, in Dutch ${dutch}, and in Ancient Greek ${greek}. Yet even Greek has far fewer crossings than
      chance would give the same trees.`,
    },
    {
      id: "coverage",
      title: "Rarely very tangled",
      before:
        "Call an arc’s crossings simple if the arcs that cut it all meet at one word. How many sentences need more " +
        "than that? These six treebanks have other texts and other rules for choosing heads than the last four.",
      figure: simpleCoverage,
      after:
        "A third of the Dutch sentences here have a crossing. Yet in every language over 95% have none, or only " +
        "simple ones. Crossings are common, and real tangles are rare.",
    },
    exercise("construction", dog),
  ],
};

const transitions: Lesson = {
  id: "transitions",
  title: "A parser gets stuck",
  scenes: [
    {
      id: "building",
      title: "Three moves",
      before:
        "This program reads from left to right. The words that it holds are in one tray, and those to come in " +
        "another. It can take up the next word, or join the last two that it holds with an arc. Step through.",
      figure: figureOf({ text: birds, lens: "transitions", system: "arcStandard" }),
      after: html`A program that finds trees is a ${term("parser")}. The words that it holds are its ${term("stack")},
      those to come its ${term("buffer")}, and each move is a ${term("transition")}. Shift takes the next word, b0, onto
      the top of the stack, at its right. Left-arc draws an arc from the top word, s0, to the one on its left, s1, and
      drops that one. Right-arc draws it the other way, and drops the top word. These three are the arc-standard system
      (${citeWithin("nivre2004")}), and they can build any projective tree.`,
    },
    exercise("transitions", flight, "parse"),
    {
      id: "stuck",
      title: "Stuck",
      before:
        "Now the sentence with the crossing. Play to the end, where four arcs are left. Which one blocks the rest, " +
        "and which word is in its way?",
      figure: figureOf({ text: hearing, lens: "transitions", system: "arcStandard" }),
      after:
        "Only neighbours on the stack can be joined. “Scheduled” stands between “hearing” and “issue”, and cannot " +
        "be dropped while it still needs “hearing”. No other choice of moves helps: this parser builds projective " +
        "trees and nothing else.",
    },
    {
      id: "swap",
      title: "A fourth move",
      before: "Let the parser also put the second word of its stack back. Watch the order of the words.",
      figure: figureOf({ text: hearing, lens: "transitions", system: "swapLazy" }),
      after: html`${term("swap", "SWAP")} (${citeWithin("nivre2009")}) carries “on the issue” back to “hearing”. In that
      order the tree is projective, and the three old moves finish it. With SWAP any tree can be built, at the cost of
      more moves.`,
    },
    exercise("transitions", TEXTBOOK.letter),
  ],
};

const lifting: Lesson = {
  id: "lifting",
  title: "Lifting arcs",
  scenes: [
    {
      id: "lift",
      title: "Change the tree instead",
      before:
        "Leave the words where they are, and the parser as it is. Step through, and watch the arc into “issue” " +
        "and its label.",
      figure: figureOf({ text: hearing, lens: "lifting", scheme: "head" }),
      after: html`${term("lifting", "Lifting")} moves an arc up to its head’s head until nothing crosses. The tree is
      now wrong, but a simple parser can learn it. After the bar, the label records the relation of the true head, so
      the arc can be put back afterwards. This is the head encoding (${citeWithin("nilsson")}).`,
    },
    {
      id: "back",
      title: "The way back can be lost",
      before: "Here “who sings” is about “man”. But “man” and “Oslo” both have the label obl. Step to the end.",
      figure: figureOf({ text: TEXTBOOK.twoPlaces, lens: "lifting", scheme: "head" }),
      after: html`The label says to look for an obl, and “Oslo” is the nearer of the two, so the arc goes back to the
        wrong word. It helps to mark the arcs that it was lifted along too, but that makes more labels to learn. People
        say “projectivize” both for lifting arcs and for <a href="#lessons/projectivization">moving words</a>, so ask
        which they mean.`,
    },
    quiz({
      ask: "The arc into “late” is lifted one step. Which word is its head then?",
      shown: { text: jetBlue, lens: "lifting", scheme: "head", step: 1, controls: ["none"] },
      choices: ["morning", "canceled", "flight"],
      key: ["canceled", "Its head was “flight”, and the head of “flight” is “canceled”."],
    }),
    {
      id: "summary",
      title: "The first lecture, in short",
      figure: summary,
      after: html`That ends the first lecture, and part 2 measures how tangled a tree is. Practise with the
        <a href="#lessons/exercises">exercises</a>, or draw the arcs of a sentence: you can type your own under the
        figure. ${openButton("A parcel arrived from Oslo", () => ({ lens: "plain" }), "Draw a tree")}`,
    },
  ],
};

export const FIRST_LECTURE = [trees, projectivity, languages, transitions, lifting];
