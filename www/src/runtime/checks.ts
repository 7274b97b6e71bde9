// Checking state that comes from storage or a link, and so may hold anything.

export type Check<T = unknown> = (value: unknown) => value is T;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const isString = (value: unknown): value is string => typeof value === "string";
export const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
export const isIndex = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
export const isOneOf =
  <const Name extends string>(names: readonly Name[]) =>
  (value: unknown): value is Name =>
    names.includes(value as Name);
export const isKeyOf = <Name extends string>(table: Record<Name, unknown>): Check<Name> =>
  isOneOf(Object.keys(table) as Name[]);
export const isUpTo =
  (most: number) =>
  (value: unknown): value is number =>
    isIndex(value) && value <= most;
export const isNullOr =
  <T>(check: Check<T>) =>
  (value: unknown): value is T | null =>
    value === null || check(value);
export const isListOf =
  <T>(isItem: Check<T>) =>
  (value: unknown): value is T[] =>
    Array.isArray(value) && value.every(isItem);
export const isRecordOf =
  <T>(isItem: Check<T>) =>
  (value: unknown): value is Record<string, T> =>
    isRecord(value) && Object.values(value).every(isItem);

/** Reads one field of a saved state. */
export type Field<T> = (value: unknown) => T;
export type Checked<Schema> = { [Name in keyof Schema]: Schema[Name] extends Field<infer T> ? T : never };

/** A value that is missing or fails its check takes the default, which may be a way to make it. */
export function field<T>(check: Check<T>, standard: NoInfer<T> | (() => NoInfer<T>)): Field<T> {
  return (value) => (check(value) ? value : standard instanceof Function ? standard() : standard);
}

/** The schema's fields of `value`. An optional field without a usable value is left out. */
export function checked<Schema extends Record<string, Field<unknown>>>(
  schema: Schema,
  value: unknown,
): Checked<Schema> {
  const fields = Object.entries(schema).map(([name, read]) => [name, read(isRecord(value) ? value[name] : undefined)]);
  return Object.fromEntries(fields.filter(([, usable]) => usable !== undefined));
}

export const optional = <T>(check: Check<T>): Field<T | undefined> => field<T | undefined>(check, undefined);
