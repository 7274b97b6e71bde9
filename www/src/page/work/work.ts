// The user's work: everything that a reload or a share link must bring back.
import type { Row } from "../../../wasm/core.js";
import type { Selection } from "../../widget/public.js";
import type { Families } from "../../widget/families.js";
import { LENS_NAMES } from "../../widget/toolbar.js";
import { checked, field, isBoolean, isIndex, isKeyOf, isListOf, isOneOf, isRecord, isString } from "./checks.js";

/** Of saved work and share links alike. A change of meaning needs a new version and a migration. */
export const VERSION = 1;

export const ROW_NAMES: Record<Row, string> = {
  gloss: "Glosses",
  lemma: "Lemmas",
  upos: "Universal tags",
  xpos: "Treebank tags",
  feats: "Features",
  enhanced: "Enhanced dependencies",
};

const isSelection = (value: unknown): value is Selection => value === null || isIndex(value) || isString(value);
const isFamilies = (value: unknown): value is Families =>
  isRecord(value) && Object.values(value).every(isListOf(isIndex));

const SCHEMA = {
  /** The part of the page that is open. */
  section: field(isString, "sentence"),
  text: field(isString, ""),
  /** "auto", or the name of a format. */
  format: field(isString, "auto"),
  sentence: field(isIndex, 0),
  lens: field(isKeyOf(LENS_NAMES), "types"),
  step: field(isIndex, 0),
  selection: field(isSelection, null),
  shape: field(isOneOf(["arcs", "levels", "upright"]), "arcs"),
  rows: field(isListOf(isKeyOf(ROW_NAMES)), ["gloss"]),
  direction: field(isOneOf(["auto", "ltr", "rtl"]), "auto"),
  families: field(isFamilies, {}),
  rootArc: field(isBoolean, true),
  punctuation: field(isBoolean, true),
  /** By section: its own state, which it checks when it reads it. */
  sections: field(isRecord, {}),
};

export const BLANK = checked(SCHEMA, {});
export type Work = typeof BLANK;

/** A field that is missing or unusable takes its default; the text must be there. */
export function toWork(value: unknown): Work {
  if (!isRecord(value) || !isString(value.text)) throw new Error("it holds no text");
  return checked(SCHEMA, value);
}
