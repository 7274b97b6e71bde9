// The view: all that decides how a sentence is drawn. Attributes, comments, saved work, links, lessons,
// exports and flags are all made from this table. It must not know Lit, the page or the wasm.
import {
  CAPTION,
  FACTOR,
  FAMILIES,
  INDEX,
  keyOf,
  listOf,
  nullOr,
  oneOf,
  SPAN,
  SWITCH,
  TEXT,
  wordOr,
  type Kind,
} from "./kinds.js";
import { DIRECTIONS, LENSES, ROWS, SCHEMES, SHAPES, SYSTEMS, WITNESSED } from "./names.js";

export interface ViewField<T> extends Kind<T> {
  standard: T;
  /** Whether it names words or steps, and so means nothing in another sentence. */
  isOfSentence: boolean;
}

const lasting = <T>(kind: Kind<T>, standard: NoInfer<T>): ViewField<T> => ({ ...kind, standard, isOfSentence: false });
const ofSentence: typeof lasting = (kind, standard) => ({ ...kind, standard, isOfSentence: true });

/** What an author makes of a figure. */
const AUTHORS_FIELDS = {
  quiet: lasting(SWITCH, false),
  emphasizeWords: ofSentence(listOf(INDEX), []),
  emphasizeArcs: ofSentence(listOf(INDEX), []),
  caption: ofSentence(CAPTION, true),
  span: ofSentence(nullOr(SPAN), null),
  /** Null shows these two rows unless the figure is quiet. */
  numbers: lasting(nullOr(SWITCH), null),
  levels: lasting(nullOr(SWITCH), null),
};

export const VIEW_FIELDS = {
  lens: lasting(keyOf(LENSES), "types"),
  step: ofSentence(INDEX, 0),
  selection: ofSentence(nullOr(wordOr(oneOf(WITNESSED))), null),
  shape: lasting(keyOf(SHAPES), "arcs"),
  rows: lasting(listOf(keyOf(ROWS)), []),
  direction: lasting(keyOf(DIRECTIONS), "auto"),
  families: ofSentence(FAMILIES, {}),
  system: lasting(keyOf(SYSTEMS), "arcStandard"),
  scheme: lasting(keyOf(SCHEMES), "head+path"),
  rootArc: lasting(SWITCH, true),
  punctuation: lasting(SWITCH, true),
  /** Null leaves it to the lens. */
  fold: ofSentence(nullOr(SWITCH), null),
  opened: ofSentence(listOf(INDEX), []),
  ...AUTHORS_FIELDS,
};

/** What an element has besides its view: which sentence it shows, and how it stands in its page. */
export const ELEMENT_FIELDS = {
  format: lasting(TEXT, "auto"),
  sentence: lasting(INDEX, 0),
  highlight: ofSentence(nullOr(INDEX), null),
  fit: lasting(oneOf(["auto", "none"]), "auto"),
  theme: lasting(nullOr(oneOf(["light", "dark", "auto"])), null),
  controls: lasting(listOf(TEXT), []),
  zoom: lasting(FACTOR, 1),
  editable: lasting(SWITCH, false),
  fill: lasting(SWITCH, false),
};

type Values<Fields> = { [Name in keyof Fields]: Fields[Name] extends ViewField<infer T> ? T : never };
export type View = Values<typeof VIEW_FIELDS>;
export type Settings = View & Values<typeof ELEMENT_FIELDS>;

/** By the name of each one's property. */
export const SETTINGS = { ...VIEW_FIELDS, ...ELEMENT_FIELDS } as Record<keyof Settings, ViewField<unknown>>;
export const VIEW_NAMES = Object.keys(VIEW_FIELDS) as (keyof View)[];

/** A property's name as an attribute or a flag: `rootArc` is `root-arc`. */
export const hyphenated = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const standardOf = (names: (keyof View)[]): Partial<View> =>
  Object.fromEntries(names.map((name) => [name, VIEW_FIELDS[name].standard]));

export const STANDARD_VIEW = standardOf(VIEW_NAMES) as View;

/** The change to a view when another sentence is shown. */
export const AFRESH = standardOf(VIEW_NAMES.filter((name) => VIEW_FIELDS[name].isOfSentence));

/** The change that takes an author's hand off a view. */
export const UNAUTHORED = standardOf(Object.keys(AUTHORS_FIELDS) as (keyof View)[]);

/** The view's fields of anything that has some. */
export const viewIn = (holder: { [Name in keyof View]?: unknown }): Partial<View> =>
  Object.fromEntries(VIEW_NAMES.filter((name) => holder[name] !== undefined).map((name) => [name, holder[name]]));
