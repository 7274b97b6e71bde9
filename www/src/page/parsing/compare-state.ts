// The two files that are compared, and the section's share of the saved work.
import type { Input, ScoreQuery } from "../../../wasm/corpus.js";
import { remembered } from "../../runtime/caching.js";
import { core } from "../../runtime/modules/core.js";
import { bytesOf } from "../files.js";
import { notify } from "../notices.js";
import { checked, field, isBoolean, isIndex, isOneOf, isRecord, isString } from "../../runtime/checks.js";
import { sectionState } from "../work/section-state.js";
import { EXAMPLE } from "./compare-example.js";

export type Side = ScoreQuery["side"];

export const SIDES: Side[] = ["gold", "system"];

/** Bytes of both files together. Larger ones would fit neither a link nor the browser's storage. */
const MOST_SAVED = 1_600_000;

const FIRST_QUERY: ScoreQuery = { side: "gold", among: "nonProjective", name: "", test: "head", only: "all" };

const isQuery = (value: unknown): value is ScoreQuery =>
  isRecord(value) &&
  isOneOf(SIDES)(value.side) &&
  isOneOf(["words", "nonProjective", "type", "degree", "relation"])(value.among) &&
  (value.among === "type" ? isOneOf(["lower", "level", "upper"]) : isString)(value.name) &&
  isOneOf(["aligned", "head", "relation"])(value.test) &&
  isOneOf(["all", "right", "wrong"])(value.only);

const SCHEMA = {
  gold: field(isString, EXAMPLE.gold),
  system: field(isString, EXAMPLE.system),
  goldName: field(isString, ""),
  systemName: field(isString, ""),
  /** Whether the texts are only the sentence on show, out of files that are too large to save. */
  isExcerpt: field(isBoolean, false),
  /** What is said of the guess as to which file is gold, until the user says. */
  guess: field(isString, ""),
  /** The number whose sentences are listed, and the place among them of the one on show. */
  query: field(isQuery, FIRST_QUERY),
  place: field(isIndex, 0),
};

export const { state, change, showExample } = sectionState("compare", SCHEMA);

export const isExample = (): boolean => SIDES.every((side) => state()[side] === EXAMPLE[side]);

export const openExample = (): void => showExample(checked(SCHEMA, {}));

export type Pair = Record<Side, Input>;

/** Files too large to save, and the excerpt that stands for them in the work. */
let large: { files: Pair; excerpt: string } | undefined;

const savedPair = remembered((gold: string, system: string): Pair => ({ gold, system }));

/** Whether the scores are of whole files that the work has only an excerpt of. */
export const holdsLargeFiles = (): boolean => state().isExcerpt && large?.excerpt === state().gold;

/** The same object for as long as the files are the same. A file that has not been opened is empty. */
export const pair = (): Pair => (holdsLargeFiles() ? large!.files : savedPair(state().gold, state().system));

export function keepExcerpt([gold, system]: [string, string]): void {
  if (!holdsLargeFiles() || (gold === state().gold && system === state().system)) return;
  large!.excerpt = gold;
  change({ gold, system });
}

function textOf(input: Input, name: string): string {
  if (typeof input === "string") return input;
  const { text, doubt } = core.decodeBytes(input);
  if (doubt?.severity === "error") throw new Error(`The file cannot be read: ${doubt.message}. ${doubt.hint}`);
  if (doubt) notify(`${name}: ${doubt.message}. If letters look wrong, save it as UTF-8.`);
  return text;
}

/** The other file stays, unless it is only the example or an excerpt. */
export async function openFiles(files: Partial<Record<Side, File>>, guess = ""): Promise<void> {
  const isKept = !isExample() && (!state().isExcerpt || holdsLargeFiles());
  const opened = isKept ? { ...pair() } : { gold: "", system: "" };
  const names = isKept ? {} : { goldName: "", systemName: "" };
  for (const side of SIDES) {
    const file = files[side];
    if (!file) continue;
    opened[side] = await bytesOf(file);
    Object.assign(names, { [`${side}Name`]: file.name });
  }
  const isExcerpt = opened.gold.length + opened.system.length > MOST_SAVED;
  const saved = (side: Side): string =>
    isExcerpt ? "" : textOf(opened[side], files[side]?.name ?? state()[`${side}Name`]);
  const texts = { gold: saved("gold"), system: saved("system") };
  large = isExcerpt ? { files: opened, excerpt: "" } : undefined;
  change({ ...texts, ...names, isExcerpt, guess, query: FIRST_QUERY, place: 0 });
}

export function swap(): void {
  const { gold, system, goldName, systemName } = state();
  if (holdsLargeFiles()) large = { files: { gold: pair().system, system: pair().gold }, excerpt: system };
  change({ gold: system, system: gold, goldName: systemName, systemName: goldName, guess: "", place: 0 });
}
