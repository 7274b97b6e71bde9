// Arcs as a table, for the page and the command line. It is no part of the package's API.
import type { ArcRow, Rate } from "../../wasm/corpus.js";
import type { Cell } from "./tables.js";

/** The columns after `file`. A new one goes last. */
export const ARC_KEYS = [
  "sentence",
  "sentenceId",
  "citation",
  "word",
  "head",
  "relation",
  "direction",
  "length",
  "type",
  "degree",
  "construction",
  "form",
  "lemma",
  "upos",
  "xpos",
  "feats",
  "headForm",
  "headLemma",
  "headUpos",
  "gapSize",
  "gapTop",
  "gapForm",
  "gapLemma",
  "gapUpos",
] as const satisfies (keyof ArcRow)[];

export const ARC_HEADER = ["file", ...ARC_KEYS];

export const arcCells = (file: string, row: ArcRow): Cell[] => [file, ...ARC_KEYS.map((key) => row[key])];

/** Two decimals under 1%, where most treebanks are. A share that is not none never reads as 0. */
function inPercents(share: number, isSmall: boolean): string {
  if (share === 0) return "0";
  const text = (100 * share).toFixed(isSmall ? 2 : 1);
  return Number(text) === 0 ? `<${isSmall ? "0.01" : "0.1"}` : text;
}

export const shareText = ({ share }: Rate): string => `${inPercents(share, share < 0.01)}%`;

/** Empty if there is none. */
export const intervalText = ({ share, low, high }: Rate): string =>
  low === null || high === null ? "" : `${inPercents(low, share < 0.01)}–${inPercents(high, share < 0.01)}`;

export const rateText = (rate: Rate): string =>
  intervalText(rate) ? `${shareText(rate)} (${intervalText(rate)})` : shareText(rate);
