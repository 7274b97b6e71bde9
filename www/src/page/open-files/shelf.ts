// The one set of open files. It belongs to the page, and outlasts a reload.
import { fingerprint, once } from "../../runtime/caching.js";
import { checked } from "../../runtime/checks.js";
import { MAX_BYTES } from "../../runtime/encodings.js";
import { reason } from "../../runtime/errors.js";
import { notifyToo } from "../notices.js";
import { changeSection } from "../work/section-state.js";
import { update, work } from "../work/store.js";
import { lastStamp, newStamp, RECORD, type FileRecord, type OpenFile } from "./file.js";

const MOST_FILES = 24;
/** Bytes of a file's start that go into its signature. */
const SAMPLE = 2 ** 16;

type Name = keyof FileRecord;

/** `known` is the stamp of the edits that are in the database, and `due` the fields that are not yet. */
interface Keeping {
  known: string;
  due: Set<Name>;
  isWriting?: boolean;
  hasFailed?: boolean;
}

let files: OpenFile[] = [];
const keeping = new WeakMap<OpenFile, Keeping>();
const watchers = new Set<() => void>();
/** Writes go one after another. */
let writes: Promise<unknown> = Promise.resolve();

const database = (): Promise<typeof import("./database.js")> => import("./database.js");
const announce = (): void => watchers.forEach((watcher) => watcher());
/** The saved work has the names, so that it can say which files a reload has lost. */
const saveNames = (): void => changeSection("treebank", { names: files.map(({ name }) => name) });

export const openFiles = (): OpenFile[] => files;
export const watch = (watcher: () => void): unknown => watchers.add(watcher);

function warnOfLoss(event: Event): void {
  const isAtRisk = (file: OpenFile): boolean => {
    const { hasFailed, isWriting, due } = keeping.get(file)!;
    return file.isUnsaved && Boolean(hasFailed || isWriting || due.has("patches"));
  };
  if (files.some(isAtRisk)) event.preventDefault();
}

/** Settles once the files of earlier visits are open again. */
export const restored = once(async (): Promise<void> => {
  addEventListener("beforeunload", warnOfLoss);
  // Where storage is denied, that is said when a file is opened.
  files = await database()
    .then(({ readAll }) => readAll())
    .catch(() => []);
  for (const file of files) keeping.set(file, { known: lastStamp(file), due: new Set() });
  announce();
});

/** Both tabs' edits are kept, in a file each. */
function fork(file: OpenFile): void {
  const { origin } = work();
  const id = newStamp();
  const isShown = origin?.file === file.id;
  notifyToo(`Another tab has edited ${file.name} too, so this tab’s edits are kept in a copy.`);
  Object.assign(file, { id, name: file.name.replace(/(\.\w+)?(\.gz)?$/, "-copy$&") });
  if (isShown) update({ origin: { ...origin, file: id } });
  saveNames();
  announce();
}

async function store(file: OpenFile): Promise<void> {
  const state = keeping.get(file)!;
  if (state.due.size === 0 || !files.includes(file)) return;
  const fields = [...state.due];
  const snapshot = { ...file };
  state.due.clear();
  state.isWriting = fields.includes("patches");
  try {
    const { write } = await database();
    let content = await write(snapshot, fields, state.known);
    if (!content) {
      fork(file);
      content = await write({ ...snapshot, id: file.id, name: file.name }, fields, "");
    }
    // The stored copy stays readable when the file on the disk changes.
    file.content = content!;
    if (fields.includes("patches")) state.known = lastStamp(snapshot);
    state.hasFailed = false;
  } catch (error) {
    const cause =
      (error as Error)?.name === "QuotaExceededError" ? "it has no room for it" : reason(error).replace(/\.$/, "");
    if (!state.hasFailed)
      notifyToo(`This browser cannot keep ${file.name} (${cause}), so it is open only until a reload.`);
    state.hasFailed = true;
    fields.forEach((name) => state.due.add(name));
  }
  state.isWriting = false;
}

export function amend(file: OpenFile, change: Partial<FileRecord>): void {
  const state = keeping.get(file)!;
  Object.assign(file, change);
  for (const name of Object.keys(change)) state.due.add(name as Name);
  // A file that could not be kept is not offered again for each letter of a search.
  if (!state.hasFailed || change.patches) writes = writes.then(() => store(file));
  announce();
}

function drop(file: OpenFile): void {
  files = files.filter((other) => other !== file);
  writes = writes.then(async () => (await database()).erase(file.id, keeping.get(file)!.known)).catch(() => {});
}

/** Opens as many as there is room for. One that is open already, and not edited, gives way to its new self. */
export async function add(given: File[]): Promise<OpenFile[]> {
  await restored();
  const added: OpenFile[] = [];
  for (const content of given) {
    const start = await content
      .slice(0, SAMPLE)
      .text()
      .catch(() => "");
    const signature = `${content.size} ${fingerprint(start)}`;
    const same = files.find(
      (file) =>
        file.name === content.name &&
        file.signature === signature &&
        file.patches.length === 0 &&
        !added.includes(file),
    );
    if (same) drop(same);
    if (files.length >= MOST_FILES) {
      notifyToo(
        `At most ${MOST_FILES} files can be open side by side: close some under Treebank. The command arcscope stats takes any number.`,
      );
      break;
    }
    const place = Math.max(Date.now(), ...files.map((file) => file.added + 1));
    const file = { ...checked(RECORD, same), id: newStamp(), name: content.name, added: place, signature, content };
    keeping.set(file, { known: "", due: new Set(["id"]), hasFailed: content.size > MAX_BYTES });
    files = [...files, file];
    added.push(file);
  }
  saveNames();
  for (const file of added) amend(file, {});
  return added;
}

/** Whether the user lets the file's edits go. It asks only if some would be lost. */
export const mayDiscard = (file: OpenFile, action: string): boolean =>
  !file.isUnsaved || confirm(`${file.name} has edits that you have not downloaded. ${action} and lose them?`);

export function close(file: OpenFile): void {
  if (!mayDiscard(file, "Close it")) return;
  drop(file);
  saveNames();
  announce();
}

/** Edits are made in the text as it was decoded, so they cannot outlast another encoding. False if the user keeps them. */
export function reread(file: OpenFile, encoding: string): boolean {
  const isAgreed = mayDiscard(file, "Read it in another encoding");
  amend(file, isAgreed ? { encoding, patches: [], isUnsaved: false } : {});
  return isAgreed;
}
