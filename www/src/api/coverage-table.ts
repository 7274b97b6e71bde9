// The counts over treebanks, for the page and the command line.
import type { Class, Summary } from "../../wasm/corpus.js";
import { rateText } from "./arc-table.js";
import { field, grouped, inPercent, percent, rounded, shareInPercent } from "./tables.js";
import type { Cell, Field, Table } from "./tables.js";

/** The classes that people read: Pitler et al.'s two hierarchies, each from its narrowest class. */
export const COVERAGE: Class[] = [
  "projective",
  "gapMinding",
  "wellNestedBlockDegree2",
  "oneEndpointCrossing",
  "twoPlanar",
];

export interface Counted extends Summary {
  file: string;
  /** What people read for the file, if that is shorter. */
  name?: string;
  rootArc: boolean;
  punctuation: boolean;
}

type Plain = { [Key in keyof Counted]-?: Counted[Key] extends Cell ? Key : never }[keyof Counted];

const own = (key: Plain, title: string): Field<Counted> => field(key, title, (counted) => counted[key]);

export const outsideKey = (name: Class): string => `not${name[0]!.toUpperCase()}${name.slice(1)}`;

function classFields([name, title]: [Class, string]): Field<Counted>[] {
  const share = ({ classes, sentences }: Counted): string => percent(classes[name], sentences);
  return [
    field(
      name,
      title,
      ({ classes }) => classes[name],
      (counted) => `${grouped(counted.classes[name])} (${share(counted)})`,
    ),
    field(`${name}Percent`, `${title}, %`, ({ classes, sentences }) => inPercent(classes[name], sentences), share),
  ];
}

/** Only labels say which words are marks. */
function punctuationField(key: string, title: string, count: keyof Summary["punctuationFaults"]): Field<Counted> {
  const value = (counted: Counted): number | null =>
    counted.punctuationMarks > 0 ? counted.punctuationFaults[count] : null;
  return field(key, title, value, (counted) => value(counted)?.toLocaleString("en") ?? "not checked");
}

/** `classes` are all the classes and their titles, as the core lists them. */
export function coverageTable(items: Counted[], classes: [Class, string][]): Table<Counted> {
  const fields: Field<Counted>[] = [
    field(
      "file",
      "",
      ({ file }) => file,
      ({ name, file }) => name ?? file,
    ),
    field(
      "format",
      "Read as",
      ({ format }) => format ?? null,
      ({ format, encoding }) => [format, encoding].filter(Boolean).join(", "),
    ),
    field("encoding", "Encoding", ({ encoding }) => encoding ?? null),
    own("sentences", "Sentences"),
    own("words", "Words"),
    own("refused", "Broken sentences"),
    ...classes.flatMap(classFields),
    ...(["lower", "level", "upper"] as const).map((type) =>
      field<Counted>(type, `Arcs of type ${type}`, ({ nonProjectiveArcs }) => nonProjectiveArcs[type]),
    ),
    own("crossings", "Crossings"),
    own("omegaViolations", "ω violations"),
    field(
      "omega",
      "ω, violations per arc",
      ({ omega }) => rounded(omega),
      ({ omega }) => omega.toFixed(3),
    ),
    own("rootArc", "The root arc counts"),
    own("punctuation", "Punctuation is kept"),
    field(
      "nonProjectiveArcs",
      "Non-projective arcs",
      ({ nonProjectiveArcs: { lower, level, upper } }) => lower + level + upper,
    ),
    own("crossingsWithoutRoot", "Crossings, root arcs aside"),
    field(
      "crossingsByChance",
      "The same in a random order",
      ({ crossingsByChance }) => rounded(crossingsByChance),
      ({ crossingsByChance }) => grouped(Math.round(crossingsByChance)),
    ),
    punctuationField("sentencesWithMisattachedPunctuation", "Sentences with misattached punctuation", "faulty"),
    punctuationField("projectiveWithoutPunctuation", "Of those, projective without it", "onlyCause"),
    ...classes.map(([name, title]) =>
      field<Counted>(outsideKey(name), `Not: ${title}`, (counted) => counted.sentences - counted.classes[name]),
    ),
    field(
      "arcPercent",
      "Share of arcs (95% interval)",
      ({ arcRate }) => shareInPercent(arcRate.share),
      ({ arcRate, words }) => (words > 0 ? rateText(arcRate) : "–"),
    ),
    field("arcPercentLow", "Its lower bound", ({ arcRate }) => shareInPercent(arcRate.low)),
    field("arcPercentHigh", "Its upper bound", ({ arcRate }) => shareInPercent(arcRate.high)),
  ];
  const read = [
    "file",
    "nonProjectiveArcs",
    "arcPercent",
    ...COVERAGE,
    "sentences",
    "refused",
    "words",
    "omega",
    "crossingsWithoutRoot",
    "crossingsByChance",
    "sentencesWithMisattachedPunctuation",
    "projectiveWithoutPunctuation",
    "format",
  ];
  return { title: "Coverage", fields, items, read, isTurned: true };
}
