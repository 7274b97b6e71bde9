// What the section shows: the open treebanks, the chosen one, and the question that is asked of it.
import type { Query } from "../../../wasm/corpus.js";
import { notify } from "../notices.js";
import { sectionState } from "../work/section-state.js";
import { work } from "../work/store.js";
import { checked, field, isBoolean, isIndex, isKeyOf, isListOf, isOneOf, isString, optional } from "../work/checks.js";
import { CLASSES, MEASURES } from "./catalogue.js";
import { EXAMPLES, firstSource } from "./example.js";
import { TreebankFile } from "./file.js";

const MOST_FILES = 24;
const MOST_PASSAGES = 50;
const MAIN_TEXT = "Text of the main view";

export const ORDERS = {
  tangled: "Most tangled first",
  omega: "Highest ω first",
  text: "In text order",
  shortest: "Shortest first",
  longest: "Longest first",
};
export const ARC_TYPES = ["upper", "level", "lower"] as const;

const isRange = (value: unknown): value is [number, number] =>
  Array.isArray(value) && value.length === 2 && value.every(isIndex);

const QUERY = {
  sound: optional(isBoolean),
  inside: optional(isOneOf(CLASSES)),
  outside: optional(isOneOf(CLASSES)),
  measure: optional(isKeyOf(MEASURES)),
  least: optional(isIndex),
  most: optional(isIndex),
  arcType: optional(isOneOf(ARC_TYPES)),
  relation: optional(isString),
  misattached: optional(isBoolean),
  search: optional(isString),
  start: optional(isIndex),
  end: optional(isIndex),
  order: field(isKeyOf(ORDERS), "tangled"),
} satisfies Record<keyof Query, unknown>;

/** What a reload or a link brings back. Files stay on the user's disk, so only their names are kept. */
export const { state: saved, change: save } = sectionState("treebank", {
  source: field(isOneOf(["example", "text", "files"]), firstSource),
  names: field(isListOf(isString), []),
  chosen: field(isIndex, 0),
  query: (value): Query => checked(QUERY, value),
  /** The passages that are kept for comparison, as `[start, end]`. */
  passages: (value) => (isListOf(isRange)(value) ? value.slice(0, MOST_PASSAGES) : []),
});

let own: TreebankFile[] = [];
/** The examples or the main view's text, while no file is open. */
let standIn: { key: string; files: TreebankFile[] } | undefined;
let changed = (): void => {};

export const files = (): TreebankFile[] => (own.length > 0 ? own : (standIn?.files ?? []));
export const chosenFile = (): TreebankFile | undefined => files()[saved().chosen] ?? files()[0];
export const hasOwnFiles = (): boolean => own.length > 0;

export const measure = (file: TreebankFile): void =>
  void file.measure({ rootArc: work().rootArc, punctuation: work().punctuation });

function open(name: string, content: Blob, format = "auto"): TreebankFile {
  const file = Object.assign(new TreebankFile(name, content, () => changed()), { format });
  measure(file);
  return file;
}

function updateStandIn(): void {
  const isText = saved().source === "text";
  const key = own.length > 0 ? "" : isText ? `${work().format} ${work().text}` : "example";
  if (key === standIn?.key) return;
  standIn?.files.forEach((file) => file.close());
  const texts = Object.entries(key === "" ? {} : isText ? { [MAIN_TEXT]: work().text } : EXAMPLES);
  standIn = { key, files: texts.map(([name, text]) => open(name, new Blob([text]), isText ? work().format : "auto")) };
}

/** A range of sentences means nothing in another file. */
export function choose(chosen: number, query: Query = saved().query): void {
  if (chosen === saved().chosen) return save({ query });
  const { start: _start, end: _end, ...rest } = query;
  save({ chosen, query: rest, passages: [] });
}

export function showSource(source: ReturnType<typeof saved>["source"], chosen = 0): void {
  save({ source, names: own.map(({ name }) => name), chosen, query: { order: saved().query.order }, passages: [] });
}

export function addFiles(added: File[]): void {
  const fitting = added.slice(0, MOST_FILES - own.length);
  if (fitting.length < added.length)
    notify(`At most ${MOST_FILES} files can be open side by side. The command arcscope stats takes any number.`);
  if (fitting.length === 0) return;
  own = [...own, ...fitting.map((file) => open(file.name, file))];
  showSource("files", own.length - fitting.length);
}

export function remove(file: TreebankFile): void {
  const chosen = chosenFile();
  file.close();
  own = own.filter((other) => other !== file);
  if (chosen && own.includes(chosen)) save({ names: own.map(({ name }) => name), chosen: own.indexOf(chosen) });
  else showSource(own.length > 0 ? "files" : "example");
}

/** Gives the way to bring the treebanks into step with the work. `draw` is called at any news of them. */
export function follow(draw: () => void): () => void {
  let counted = work();
  changed = draw;
  return () => {
    const isRecounted = work().rootArc !== counted.rootArc || work().punctuation !== counted.punctuation;
    counted = work();
    if (isRecounted) files().forEach(measure);
    updateStandIn();
    draw();
  };
}
