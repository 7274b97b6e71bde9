// Versioned records in localStorage, which may be off, full, or hold anything.
import { reason } from "../../runtime/errors.js";
import { notify } from "../notices.js";
import { isRecord } from "../../runtime/checks.js";

export function put(key: string, value: string): boolean {
  try {
    localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** False if there is no room. */
export const write = (key: string, version: number, record: object): boolean =>
  put(key, JSON.stringify({ version, ...record }));

/** A record that cannot be read is set aside, so that the next write does not destroy it. */
export function read<T>(key: string, version: number, parse: (record: Record<string, unknown>) => T): T | undefined {
  let json: string | null = null;
  try {
    json = localStorage.getItem(key);
    if (json === null) return undefined;
    const record: unknown = JSON.parse(json);
    if (!isRecord(record) || record.version !== version) throw new Error("it was saved by another version of arcscope");
    return parse(record);
  } catch (error) {
    const aside = `${key}:unreadable`;
    if (json !== null && localStorage.getItem(aside) !== json && put(aside, json)) {
      notify(`Your saved work could not be opened (${reason(error)}). It is kept in this browser as ${aside}.`);
    }
    return undefined;
  }
}
