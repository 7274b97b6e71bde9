// How the element's attributes become its properties.
import type { PropertyDeclaration, PropertyDeclarations } from "lit";
import { hyphenated, SETTINGS, type ViewField } from "../view/fields.js";

const FIELDS: Record<string, ViewField<unknown>> = SETTINGS;

/** These two are styled by their attributes. */
const REFLECTED: Record<string, PropertyDeclaration> = {
  theme: { reflect: true },
  editable: { type: Boolean, reflect: true },
};

/** A value is not checked here: the core says what is wrong with it. */
export const PROPERTIES: PropertyDeclarations = Object.fromEntries(
  Object.entries(FIELDS).map(([name, { parse, standard, isSwitch }]) => {
    const absent = isSwitch || standard instanceof Object ? standard : null;
    const converter = (text: string | null): unknown => (text === null ? absent : parse(text));
    return [name, REFLECTED[name] ?? { attribute: hyphenated(name), converter }];
  }),
);

/** Lets each property take its attribute's string, since React and Vue set a property wherever there is one. */
export function acceptStrings(prototype: object): void {
  for (const [name, { parse }] of Object.entries(FIELDS)) {
    const { set } = Object.getOwnPropertyDescriptor(prototype, name)!;
    Object.defineProperty(prototype, name, {
      set(value: unknown) {
        set!.call(this, typeof value === "string" ? parse(value) : value);
      },
    });
  }
}
