// The kinds of value that a setting has: how each is checked, and written as an attribute or a flag.
import { isBoolean, isIndex, isListOf, isOneOf, isRecord, isString, type Check } from "../runtime/checks.js";

export interface Kind<T> {
  check: Check<T>;
  /** What a message says that it must be. */
  expected: string;
  /** The result has yet to be checked. */
  parse(text: string): unknown;
  print(value: T): string;
  /** Its name alone turns it on. */
  isSwitch?: true;
}

const tokens = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];
const numeric = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);
const plain = <T>(check: Check<T>, expected: string): Kind<T> => ({ check, expected, parse: String, print: String });

export const TEXT = plain(isString, "a text");

export const INDEX: Kind<number> = { ...plain(isIndex, "a whole number"), parse: Number };

export const FACTOR: Kind<number> = {
  ...plain((value): value is number => typeof value === "number" && value > 0, "a positive number"),
  parse: Number,
};

export const SWITCH: Kind<boolean> = {
  ...plain(isBoolean, "true or false"),
  parse: (text) => text !== "false",
  isSwitch: true,
};

/** A text in place of ours, or whether to show ours. */
export const CAPTION: Kind<boolean | string> = {
  ...plain((value): value is boolean | string => isBoolean(value) || isString(value), "a text, or false"),
  parse: (text) => (text === "true" || text === "false" ? text === "true" : text),
};

/** `3-7`: a first and a last word. */
export const SPAN: Kind<[first: number, last: number]> = {
  check: (value): value is [number, number] =>
    isListOf(isIndex)(value) && value.length === 2 && value[0]! > 0 && value[0]! <= value[1]!,
  expected: "a first and a last word, such as 3-7",
  parse: (text) => text.match(/[^\s,.:–-]+/g)?.map(numeric) ?? null,
  print: (ends) => ends.join("-"),
};

export const oneOf = <const Name extends string>(names: readonly Name[]): Kind<Name> =>
  plain(isOneOf(names), `one of ${names.join(", ")}`);

export const keyOf = <Name extends string>(titles: Record<Name, string>): Kind<Name> =>
  oneOf(Object.keys(titles) as Name[]);

export const listOf = <T>({ check, expected, parse }: Kind<T>): Kind<T[]> => ({
  check: isListOf(check),
  expected: `a list, each ${expected}`,
  parse: (text) => tokens(text).map(parse),
  print: (values) => values.join(" "),
});

export const wordOr = <T>({ check, expected }: Kind<T>): Kind<number | T> => ({
  ...plain((value): value is number | T => isIndex(value) || check(value), `a word’s id, or ${expected}`),
  parse: (text) => (text ? numeric(text) : null),
});

export const nullOr = <T>(kind: Kind<T>): Kind<T | null> => ({
  ...kind,
  check: (value): value is T | null => value === null || kind.check(value),
  print: (value) => (value === null ? "" : kind.print(value)),
});

/** `3:2,3,1 7:7,5,6` gives the families of words 3 and 7 an order. */
export const FAMILIES: Kind<Record<number, number[]>> = {
  check: (value): value is Record<number, number[]> =>
    isRecord(value) && Object.entries(value).every(([head, order]) => /^\d+$/.test(head) && isListOf(isIndex)(order)),
  expected: "orders such as 3:4,2,3",
  parse: (text) =>
    Object.fromEntries(
      (text.match(/\S+/g) ?? [])
        .map((family) => family.split(":"))
        .map(([head, order = ""]) => [head, order.split(",").map(Number)]),
    ),
  print: (families) =>
    Object.entries(families)
      .map(([head, order]) => `${head}:${order.join(",")}`)
      .join(" "),
};
