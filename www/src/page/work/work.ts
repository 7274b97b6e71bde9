// The user's work: everything that a reload or a share link must bring back.
import { checked, field, isIndex, isNullOr, isRecord, isString, type Field } from "../../runtime/checks.js";
import { VIEW_FIELDS, type View, type ViewField } from "../../view/fields.js";

/** Of saved work and share links alike. A change of meaning needs a new version and a migration. */
export const VERSION = 1;

/** Where in one of the open files the main view's text stands. */
export interface Origin {
  file: string;
  /** The fingerprint of the file's edits when the text was taken out of it, and that of the text. */
  after: string;
  was: string;
  /** Unless it is the whole file: the sentence's index, and its offsets in UTF-8. */
  excerpt?: [sentence: number, start: number, end: number];
}

const isOrigin = (value: unknown): value is Origin =>
  isRecord(value) &&
  [value.file, value.after, value.was].every(isString) &&
  (value.excerpt === undefined || (Array.isArray(value.excerpt) && value.excerpt.filter(isIndex).length === 3));

const VIEW_SCHEMA = Object.fromEntries(
  Object.entries<ViewField<unknown>>(VIEW_FIELDS).map(([name, { check, standard }]) => [name, field(check, standard)]),
) as { [Name in keyof View]: Field<View[Name]> };

const SCHEMA = {
  /** The part of the page that is open. */
  section: field(isString, "sentence"),
  text: field(isString, ""),
  /** "auto", or the name of a format. */
  format: field(isString, "auto"),
  origin: field(isNullOr(isOrigin), null),
  sentence: field(isIndex, 0),
  ...VIEW_SCHEMA,
  rows: field(VIEW_FIELDS.rows.check, ["gloss"]),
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
