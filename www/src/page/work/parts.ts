// The work falls into parts, which are saved and shared one by one: the main view's, and each section's.
import { isRecord, isString } from "../../runtime/checks.js";
import { AFRESH } from "../../view/fields.js";
import type { Work } from "./work.js";

export type Fields = Record<string, unknown>;

export const MAIN = "sentence";

/** A field that the user types in. */
export interface TextField {
  part: string;
  field: string;
  title: string;
  /** The other fields that it takes to show a text afresh. */
  view: Fields;
}

const SENTENCE_VIEW = { format: "auto", origin: null, sentence: 0, ...AFRESH };
const PARSE_VIEW = { index: 0, step: 0, node: null };
const COMPARISON_VIEW = { place: 0, goldName: "", systemName: "", isExcerpt: false, guess: "" };

export const TEXT_FIELDS: TextField[] = [
  { part: MAIN, field: "text", title: "Sentences", view: SENTENCE_VIEW },
  { part: "grammar", field: "grammar", title: "Grammar", view: PARSE_VIEW },
  { part: "grammar", field: "sentence", title: "Sentence to parse", view: PARSE_VIEW },
  { part: "decode", field: "matrix", title: "Score matrix", view: { view: "matrix", step: 0 } },
  { part: "compare", field: "gold", title: "Gold file", view: COMPARISON_VIEW },
  { part: "compare", field: "system", title: "Parser’s output", view: COMPARISON_VIEW },
  { part: "multidim", field: "text", title: "Flat form", view: { step: 0, node: null, refused: null } },
  { part: "multidim", field: "automaton", title: "Automaton", view: { view: "recognizer", refused: null } },
];

export const textFieldsOf = (part: string): TextField[] => TEXT_FIELDS.filter((text) => text.part === part);

export const partNames = (work: Work): string[] => [...new Set([MAIN, ...Object.keys(work.sections)])];

export function partOf(work: Work, part: string): Fields {
  const { section: _section, sections, ...main } = work;
  const fields = part === MAIN ? main : sections[part];
  return isRecord(fields) ? fields : {};
}

export function withPart(work: Work, part: string, fields: Fields): Work {
  return part === MAIN ? { ...work, ...fields } : { ...work, sections: { ...work.sections, [part]: fields } };
}

export const withFields = (work: Work, part: string, fields: Fields): Work =>
  withPart(work, part, { ...partOf(work, part), ...fields });

export function textOf(work: Work, { part, field }: Pick<TextField, "part" | "field">): string | undefined {
  const text = partOf(work, part)[field];
  return isString(text) ? text : undefined;
}

export const differingTexts = (a: Work, b: Work, among = TEXT_FIELDS): TextField[] =>
  among.filter((text) => textOf(a, text) !== textOf(b, text));
