// The course's tables of counts.
import { html, render, type TemplateResult } from "lit";
import { grouped } from "../../api/tables.js";
import { core } from "../../runtime/modules/core.js";
import { table } from "../panel.js";
import { COUNTS, PITLER, type Counted } from "./counts.js";
import { capitalized, exampleOf } from "./glossary.js";
import type { Mount } from "./lesson.js";
import { cite } from "./sources.js";
import { construction, term, TERMS } from "./terms.js";

/** To two figures. */
export const share = (part: number, whole: number): string => `${Number(((100 * part) / whole).toPrecision(2))}%`;

const bar = (part: number, whole: number): TemplateResult =>
  html`<span class="bar-cell" style="--share: ${part / whole}"><b>${share(part, whole)}</b></span>`;

function figure(name: string, heads: unknown[], rows: unknown[][], credit: unknown, kind = ""): Mount {
  const content = html`<div class="counts scrolling" role="group" aria-label=${name} tabindex="0">
      ${table(heads, rows, kind)}
    </div>
    <p class="credit note">${credit}</p>`;
  return (host) => void render(content, host);
}

const credits = (files: Counted[]): string =>
  `Counted by arcscope. Trees: ${files.map(({ credit }) => credit).join("; ")}. Of each UD treebank, the test file.`;

const { english, czech, dutch, greek, antigone, ovid } = COUNTS;
const LANGUAGES = [english, czech, dutch, greek];
const VERSE = [english, dutch, greek, antigone, ovid];

export const frequencies = figure(
  "Crossings in four treebanks",
  ["Treebank", "Non-projective sentences", "Crossings", "With the words shuffled"],
  LANGUAGES.map((file) => [
    file.title,
    bar(file.nonProjective, file.sentences),
    grouped(file.crossings),
    grouped(file.byChance),
  ]),
  `${credits(LANGUAGES)} Crossings with the root’s arc are left out of the last two columns.`,
);

export const summary = figure(
  "The first lecture, in short",
  ["Idea", "What to keep"],
  [
    ["Tree", "Every word has one head, and the main word hangs from the root."],
    ["Projective", "No arcs cross, and every phrase is in one piece."],
    ["Crossings", "They come from phrases that stand apart from their heads. Languages differ in how often."],
    ["Parser", "With three moves it builds projective trees, and no others."],
    ["Swap", "A fourth move reorders the words, and then any tree can be built."],
    ["Lifting", "It changes the tree instead, and a label shows the way back, though not always."],
  ],
  "",
  "in-words",
);

export const illNested = figure(
  "Ill-nested sentences",
  ["Treebank", "Not well-nested", "Sentences"],
  VERSE.map((file) => [
    file.title,
    bar(file.illNested, file.sentences),
    `${file.illNested} of ${grouped(file.sentences)}`,
  ]),
  credits(VERSE),
);

export const names: Mount = (host, signal) => {
  const rows = core
    .constructionTitles()
    .filter(([name]) => name !== "punctuation" && name !== "other")
    .map(([name, title]) => [construction(name, capitalized(title)), exampleOf(name)]);
  const credit = "The two ends of the arc are in bold. The Latin is Virgil’s, and the rest are constructed.";
  return figure("Constructions", ["Name", "Example"], rows, credit, "in-words names")(host, signal);
};

const sharesOf = (name: string): readonly number[] => PITLER.classes.find(([id]) => id === name)![2];

/** Two rows of `coverage`, for a reader who does not know the classes yet. */
export const simpleCoverage = figure(
  "Sentences with no crossing, or only simple ones",
  ["Language", "No crossing", "No crossing, or only simple ones"],
  PITLER.languages.map((language, index) => [
    language,
    `${sharesOf("projective")[index]}%`,
    `${sharesOf("oneEndpointCrossing")[index]}%`,
  ]),
  html`${cite("pitler")}, Table 1, on the CoNLL-X training sets.`,
);

export const coverage = figure(
  "Sentences in each class",
  ["Trees allowed", ...PITLER.languages, "Parsing time"],
  PITLER.classes.map(([id, time, shares]) => [term(id, TERMS[id][0]), ...shares.map((part) => `${part}%`), time]),
  html`${cite("pitler")}, Table 1, on the CoNLL-X training sets.`,
);
