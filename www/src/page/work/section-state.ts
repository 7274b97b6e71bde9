// A section's part of the work. It comes from storage or a link, so each field is checked as it is read.
import { remembered } from "../../runtime/caching.js";
import { checked, type Checked, type Field } from "../../runtime/checks.js";
import { partOf, textFieldsOf, withFields, type Fields } from "./parts.js";
import { markAsExample } from "./recent.js";
import { showExample } from "./replace.js";
import { update, work } from "./store.js";

export interface SectionState<State> {
  /** A field that is missing or unusable takes its default. */
  state(): State;
  change(fields: Partial<State>): void;
  /** A change that puts one of the page's own texts in the place of the user's. */
  showExample(fields: Partial<State>): void;
}

const states = new Map<string, () => object>();

/** A section's state with its defaults, which a link must hold in case they change. */
export const wholeState = (section: string): object => states.get(section)?.() ?? partOf(work(), section);

export const changeSection = (section: string, fields: Fields): void => update(withFields(work(), section, fields));

export function sectionState<Schema extends Record<string, Field<unknown>>>(
  section: string,
  schema: Schema,
): SectionState<Checked<Schema>> {
  // A default may need the section's wasm, so it is not made before the state is first read.
  const markDefaults = remembered(() =>
    textFieldsOf(section).map(({ field }) => markAsExample(schema[field]!(undefined) as string)),
  );
  const state = (): Checked<Schema> => {
    markDefaults();
    return checked(schema, work().sections[section]);
  };
  states.set(section, state);
  return {
    state,
    change: (fields) => changeSection(section, fields),
    showExample: (fields) => showExample(section, fields),
  };
}
