// What the section shows: the treebanks, the chosen one, and the question that is asked of it.
import type { Grouping, Query } from "../../../wasm/corpus.js";
import { fingerprint, remembered } from "../../runtime/caching.js";
import {
  checked,
  field,
  isBoolean,
  isIndex,
  isKeyOf,
  isListOf,
  isOneOf,
  isRecordOf,
  isString,
  optional,
} from "../../runtime/checks.js";
import { chosenFormat, current } from "../current.js";
import { isRange, sourceOf, type OpenFile, type Range, type Source } from "../open-files/file.js";
import { originFile } from "../open-files/origin.js";
import { amend, close, openFiles } from "../open-files/shelf.js";
import { isWorthKeeping } from "../work/recent.js";
import { sectionState } from "../work/section-state.js";
import { work } from "../work/store.js";
import { CLASSES, CONSTRUCTIONS, MEASURES } from "./catalogue.js";
import { EXAMPLES } from "./example.js";
import { TreebankFile } from "./file.js";

const MOST_PASSAGES = 50;
const MAIN_TEXT = "Text of the main view";

export const ORDERS = {
  text: "In text order",
  tangled: "Most tangled first",
  omega: "Highest ω first",
  shortest: "Shortest first",
  longest: "Longest first",
};
const ARC_TYPES = ["upper", "level", "lower"] as const;

export const GROUPINGS: Record<Grouping, string> = {
  construction: "Construction",
  pattern: "Pattern",
  relation: "Relation",
  gap: "What intervenes",
  type: "Havelka’s type",
};

export type Group = [by: Grouping, name: string];

const isGroup = (value: unknown): value is Group =>
  Array.isArray(value) && value.length === 2 && isKeyOf(GROUPINGS)(value[0]) && isString(value[1]);

const QUERY = {
  list: optional(isOneOf(["arcs", "sentences"])),
  sound: optional(isBoolean),
  inside: optional(isOneOf(CLASSES)),
  outside: optional(isOneOf(CLASSES)),
  measure: optional(isKeyOf(MEASURES)),
  least: optional(isIndex),
  most: optional(isIndex),
  arcType: optional(isOneOf(ARC_TYPES)),
  relation: optional(isString),
  construction: optional(isKeyOf(CONSTRUCTIONS)),
  pattern: optional(isString),
  gap: optional(isString),
  misattached: optional(isBoolean),
  onlyMisattached: optional(isBoolean),
  crossingWithoutRoot: optional(isBoolean),
  search: optional(isString),
  start: optional(isIndex),
  end: optional(isIndex),
  order: optional(isKeyOf(ORDERS)),
} satisfies Record<Exclude<keyof Query, "without">, unknown>;

/** Until the user chooses: their own text if that has several sentences, or else their files. */
function firstSource(): "text" | "files" | "example" {
  if (!work().origin && isWorthKeeping(work().text) && current().reading.length > 1) return "text";
  return openFiles().length > 0 ? "files" : "example";
}

/** What a reload or a link brings back. What is asked of an open file is kept with that file. */
const { state: saved, change: save } = sectionState("treebank", {
  /** What stands before the open files: the examples, the main view's text, or nothing. */
  source: field(isOneOf(["example", "text", "files"]), firstSource),
  /** Of the open files, to tell which of them have not been kept. */
  names: field(isListOf(isString), []),
  /** The id of the chosen open file; and if there is none, the place of the chosen stand-in. */
  file: field(isString, ""),
  chosen: field(isIndex, 0),
  query: (value): Query => checked(QUERY, value),
  grouping: field(isKeyOf(GROUPINGS), "construction"),
  /** It holds for all the files, so that they are compared on equal terms. */
  leftOut: field(isListOf(isGroup), []),
  /** The stand-ins' passages: by `keyOf`, and for the chosen one in links and saved work that lack those. */
  kept: field(isRecordOf(isListOf(isRange)), {}),
  passages: field(isListOf(isRange), []),
});

const examples = remembered((): Source[] =>
  Object.entries(EXAMPLES).map(([name, text]) => sourceOf(name, new Blob([text]))),
);
const mainText = remembered((text: string, format: string): Source => ({
  ...sourceOf(MAIN_TEXT, new Blob([text])),
  format,
}));

let treebanks: TreebankFile[] = [];

export const files = (): TreebankFile[] => treebanks;
export const openFileOf = (file: TreebankFile): OpenFile | undefined => openFiles().find((own) => own === file.source);
export const isMainText = (file: TreebankFile): boolean => !openFileOf(file) && file.name === MAIN_TEXT;
export const showsMainText = (): boolean => treebanks.some(isMainText);
export const lostNames = (): string[] =>
  saved().source === "files" ? saved().names.filter((name) => !openFiles().some((file) => file.name === name)) : [];

export function chosenFile(): TreebankFile | undefined {
  const { source, file, chosen } = saved();
  const id = source === "text" && originFile() ? originFile()!.id : file;
  return (
    treebanks.find((treebank) => treebank.source.id === id) ??
    treebanks[source === "files" ? 0 : chosen] ??
    treebanks[0]
  );
}

/** The examples stand in for files that are lost, and what was asked of those is not asked of them. */
const standsForLost = (): boolean => saved().source === "files";

export function query(): Query {
  const own = chosenFile() && openFileOf(chosenFile()!);
  return own || standsForLost() ? checked(QUERY, own?.query) : saved().query;
}

/** Chooses a treebank, and asks it a question. Without one, an open file has its own last. */
export function choose(file: TreebankFile, asked?: Query): void {
  const own = openFileOf(file);
  const { source, passages, kept } = saved();
  const released = passages.length > 0 && !standsForLost() && { [keyOf(treebanks[saved().chosen] ?? file)]: passages };
  const settled = { kept: { ...released, ...kept }, passages: [] };
  if (own) {
    if (asked) amend(own, { query: { ...asked } });
    if (file !== chosenFile())
      save({ ...settled, source: showsMainText() || source === "example" ? source : "files", file: own.id });
    return;
  }
  // A range of sentences means nothing in another text.
  const { start: _start, end: _end, ...general } = query();
  const standing = file === chosenFile() ? query() : general;
  const shown = isMainText(file) ? "text" : "example";
  save({ ...settled, source: shown, file: "", chosen: treebanks.indexOf(file), query: asked ?? standing });
}

export const grouping = (): Grouping => saved().grouping;
export const setGrouping = (by: Grouping): void => save({ grouping: by });
export const leftOut = (): Group[] => saved().leftOut;
export const setLeftOut = (groups: Group[]): void => save({ leftOut: groups });

export const setQuery = (asked: Query): void => choose(chosenFile()!, asked);

/** The main view's text is known by the letters of its start, which an edit of its trees leaves alone. */
const keyOf = (file: TreebankFile): string =>
  isMainText(file) ? fingerprint(work().text.slice(0, 1000).replace(/\P{L}/gu, "").slice(0, 40)) : file.name;

export function passagesOf(file: TreebankFile): Range[] {
  const { kept, passages, chosen } = saved();
  const ofChosen = treebanks[chosen] === file && !standsForLost() ? passages : [];
  return (openFileOf(file)?.passages ?? kept[keyOf(file)] ?? ofChosen).slice(0, MOST_PASSAGES);
}

export function setPassages(file: TreebankFile, passages: Range[]): void {
  const own = openFileOf(file);
  if (own) return amend(own, { passages });
  save({ kept: { ...saved().kept, [keyOf(file)]: passages } });
}

export function showSource(source: ReturnType<typeof saved>["source"]): void {
  save({ source, file: "", chosen: 0, query: { order: query().order }, passages: [] });
}

export function remove(file: TreebankFile): void {
  const own = openFileOf(file);
  if (own) close(own);
  else showSource("files");
}

function sources(): Source[] {
  const { source } = saved();
  if (source === "text" && !originFile()) return [mainText(work().text, chosenFormat()), ...openFiles()];
  return source === "example" || openFiles().length === 0 ? [...examples(), ...openFiles()] : openFiles();
}

/** Brings the treebanks into step with the work and the open files. `draw` is called at any news of them. */
export function follow(draw: () => void): void {
  const { rootArc, punctuation } = work();
  const known = treebanks;
  treebanks = sources().map((source) => known.find((file) => file.source === source) ?? new TreebankFile(source, draw));
  for (const file of known) if (!treebanks.includes(file)) file.close();
  for (const file of treebanks) file.follow({ rootArc, punctuation });
  draw();
}
