// A comparison's scores as tables, for the page and the command line. It is no part of the package's API.
import type { ScoreQuery, Recovery, Scores } from "../../wasm/corpus.js";
import { field, grouped, type Field, type Table } from "./tables.js";

/** One measure. In each, `goldRight` over `gold` is recall, and `systemRight` over `system` is precision. */
export interface ScoreRow extends Recovery, Pick<ScoreQuery, "among" | "name" | "test"> {
  title: string;
}

export const GROUPINGS = { type: "byType", degree: "byDegree", relation: "byRelation" } as const;

export function scoreRows(scores: Scores): ScoreRow[] {
  const { gold, system, aligned } = scores.words;
  const official = (title: string, test: ScoreQuery["test"], right: number): ScoreRow => ({
    title,
    among: "words",
    name: "",
    test,
    gold,
    system,
    goldRight: right,
    systemRight: right,
  });
  const groups = (Object.keys(GROUPINGS) as (keyof typeof GROUPINGS)[]).flatMap((among) =>
    scores[GROUPINGS[among]].map(({ name, arcs }): ScoreRow => ({
      title: `${among} ${name}`,
      among,
      name,
      test: "head",
      ...arcs,
    })),
  );
  return [
    official("Words", "aligned", aligned),
    official("UAS", "head", scores.uas.correct),
    official("LAS", "relation", scores.las.correct),
    { title: "Non-projective arcs", among: "nonProjective", name: "", test: "head", ...scores.nonProjective },
    ...groups,
  ];
}

/** In percent, to two decimals. An exact half goes to the even digit, as it does in the official scorer. */
export function score(part: number, whole: number): string {
  if (whole === 0) return "–";
  const value = 100 * (part / whole);
  // Only an odd number of eighths is both an exact float and halfway between hundredths.
  const isHalfway = (value * 8) % 2 === 1;
  return (isHalfway ? (2 * Math.round(value * 50)) / 100 : value).toFixed(2);
}

/** Only the official measures have one: their right words are the same on both sides. */
const f1 = ({ among, goldRight, gold, system }: ScoreRow): string =>
  among === "words" ? score(2 * goldRight, gold + system) : "";

/** A score from its text, so that the two agree. */
function scoreField(key: string, title: string, text: (row: ScoreRow) => string): Field<ScoreRow> {
  return field(key, title, (row) => (/\d/.test(text(row)) ? Number(text(row)) : null), text);
}

const isGroup = ({ among }: ScoreRow): boolean => Object.hasOwn(GROUPINGS, among);

export const SCORE_FIELDS: Field<ScoreRow>[] = [
  field(
    "measure",
    "",
    (row) => (isGroup(row) ? `Non-projective arcs by ${row.among}` : row.title),
    (row) => (isGroup(row) ? `  ${row.title}` : row.title),
  ),
  field("name", "Name", ({ name }) => name),
  field("gold", "In gold", ({ gold }) => gold),
  field("system", "In system", ({ system }) => system),
  field(
    "goldRight",
    "Right in gold",
    ({ goldRight }) => goldRight,
    (row) => `${grouped(row.goldRight)}/${grouped(row.gold)}`,
  ),
  field(
    "systemRight",
    "Right in system",
    ({ systemRight }) => systemRight,
    (row) => `${grouped(row.systemRight)}/${grouped(row.system)}`,
  ),
  scoreField("precision", "Precision", ({ systemRight, system }) => score(systemRight, system)),
  scoreField("recall", "Recall", ({ goldRight, gold }) => score(goldRight, gold)),
  scoreField("f1", "F1", f1),
];

/** People are not shown a kind of arc that neither file has. */
export const isWorthReading = ({ among, gold, system }: ScoreRow): boolean =>
  among === "nonProjective" || gold + system > 0;

export const scoreTable = (items: ScoreRow[]): Table<ScoreRow> => ({
  title: "Scores",
  fields: SCORE_FIELDS,
  items,
  read: ["measure", "precision", "recall", "f1", "systemRight", "goldRight"],
});
