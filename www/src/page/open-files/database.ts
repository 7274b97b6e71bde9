// The open files in IndexedDB, which all tabs share. A tab writes only the fields that it has changed.
import { openDB } from "idb";
import { once } from "../../runtime/caching.js";
import { checked } from "../../runtime/checks.js";
import { lastStamp, RECORD, type FileRecord, type OpenFile } from "./file.js";

/** A change of meaning needs a new version, and a migration in `upgrade`. */
const VERSION = 1;
const STORES = ["files", "contents"];

const database = once(() =>
  openDB("arcscope", VERSION, {
    upgrade(created) {
      for (const store of STORES) created.createObjectStore(store);
    },
    blocking: (_old, _next, { target }) => (target as IDBDatabase).close(),
  }),
);

export async function readAll(): Promise<OpenFile[]> {
  const reading = (await database()).transaction(STORES);
  const records = (await reading.objectStore("files").getAll()).map((record) => checked(RECORD, record));
  const contents = await Promise.all(records.map(({ id }) => reading.objectStore("contents").get(id)));
  const files = records.map((record, index) => ({ ...record, content: contents[index] }));
  return files.filter(({ content }) => content instanceof Blob).toSorted((a, b) => a.added - b.added);
}

/**
 * Writes some fields of a file, or all of it if it is not there. `known` is the stamp of its edits as this tab last
 * saw them. Gives the stored content, or null with nothing written if another tab has edited the file since.
 */
export async function write(file: OpenFile, fields: (keyof FileRecord)[], known: string): Promise<Blob | null> {
  const { content, ...record } = file;
  const writing = (await database()).transaction(STORES, "readwrite");
  const files = writing.objectStore("files");
  async function put(): Promise<boolean> {
    const stored: unknown = await files.get(record.id);
    if (!stored) await writing.objectStore("contents").put(content, record.id);
    const before = stored ? checked(RECORD, stored) : record;
    const changesText = fields.includes("patches") || fields.includes("encoding");
    if (stored && changesText && lastStamp(before) !== known) return false;
    await files.put({ ...before, ...Object.fromEntries(fields.map((name) => [name, record[name]])) }, record.id);
    return true;
  }
  const [isWritten] = await Promise.all([put(), writing.done]);
  return isWritten ? ((await (await database()).get("contents", record.id)) ?? content) : null;
}

/** A file that another tab has edited since `known` stays. */
export async function erase(id: string, known: string): Promise<void> {
  const erasing = (await database()).transaction(STORES, "readwrite");
  const stored = checked(RECORD, await erasing.objectStore("files").get(id));
  if (lastStamp(stored) === known) await Promise.all(STORES.map((store) => erasing.objectStore(store).delete(id)));
  await erasing.done;
}
