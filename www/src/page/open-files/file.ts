// An open file: what the user gave, and what is kept about it.
import type { Splice } from "../../../wasm/corpus.js";
import { field, isBoolean, isIndex, isListOf, isRecord, isString, type Checked } from "../../runtime/checks.js";

/** An edit: a text in the place of a stretch of UTF-8. Its offsets count in what the edits before it have made. */
export interface Patch {
  /** New at each change, so that two tabs can tell their edits apart. */
  stamp: string;
  start: number;
  /** Infinity for the whole text. */
  end: number;
  text: string;
  /** Mended punctuation: many small edits at once. The stretch and the text are then empty. */
  splices?: Splice[];
}

/** Sentences, as `[start, end]`. */
export type Range = [number, number];

export const isRange = (value: unknown): value is Range =>
  Array.isArray(value) && value.length === 2 && value.every(isIndex);

const isPatch = (value: unknown): value is Patch =>
  isRecord(value) &&
  isString(value.stamp) &&
  isIndex(value.start) &&
  typeof value.end === "number" &&
  isString(value.text) &&
  (value.splices === undefined || Array.isArray(value.splices));

export const RECORD = {
  id: field(isString, ""),
  name: field(isString, ""),
  /** Its place among the others. */
  added: field(isIndex, 0),
  /** By which the same file is known when it is opened again. */
  signature: field(isString, ""),
  format: field(isString, "auto"),
  encoding: field(isString, "auto"),
  patches: field(isListOf(isPatch), []),
  /** Whether it has edits that have not been downloaded. */
  isUnsaved: field(isBoolean, false),
  /** The Treebank section checks it. */
  query: field(isRecord, {}),
  passages: field(isListOf(isRange), []),
};

export type FileRecord = Checked<typeof RECORD>;
/** `content` is never changed: edits are kept beside it. */
export type OpenFile = FileRecord & { content: Blob };
/** What it takes to read one. */
export type Source = Pick<OpenFile, "id" | "name" | "content" | "format" | "encoding" | "patches">;

export const newStamp = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

export const lastStamp = ({ patches }: Pick<FileRecord, "patches">): string => patches.at(-1)?.stamp ?? "";

/** It changes whenever the file would be read otherwise. */
export const versionOf = (file: Source): string => [file.id, file.format, file.encoding, lastStamp(file)].join(" ");

/** For a text that is read like a file, and is none. */
export const sourceOf = (name: string, content: Blob): Source => ({
  id: newStamp(),
  name,
  content,
  format: "auto",
  encoding: "auto",
  patches: [],
});
