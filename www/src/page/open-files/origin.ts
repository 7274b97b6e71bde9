// The main view's text as a part of an open file: its edits go back into that file.
import { fingerprint } from "../../runtime/caching.js";
import { borrow } from "../../runtime/module.js";
import { core } from "../../runtime/modules/core.js";
import { notify } from "../notices.js";
import { subscribe, update, work } from "../work/store.js";
import type { Origin, Work } from "../work/work.js";
import { lastStamp, newStamp, type OpenFile, type Patch } from "./file.js";
import { amend, openFiles, restored, watch } from "./shelf.js";

/** By fingerprint: the texts that were on show before, and where each belonged. Undo brings them back. */
const earlier = new Map<string, Origin | null>();

export const originFile = (): OpenFile | undefined => openFiles().find(({ id }) => id === work().origin?.file);

/** As the editor has it. */
export const withPlainLineEnds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, "\n");

export const originIn = (file: OpenFile, text: string, excerpt?: Origin["excerpt"]): Origin => ({
  file: file.id,
  after: lastStamp(file),
  was: fingerprint(text),
  ...(excerpt && { excerpt }),
});

/** The file's edits from before the text was taken out, and the one made in it. Null if the file has gone on since. */
function patchesOf({ patches }: OpenFile, { after, excerpt }: Origin): { base: Patch[]; own?: Patch } | null {
  const count = patches.findIndex(({ stamp }) => stamp === after) + 1;
  const [own, ...later] = patches.slice(count);
  const isOwn = !own || (own.start === (excerpt?.[1] ?? 0) && own.end === (excerpt?.[2] ?? Infinity));
  return (count > 0 || after === "") && isOwn && later.length === 0 ? { base: patches.slice(0, count), own } : null;
}

/** An excerpt stands between the empty lines that its file has. */
const inFile = ({ text, origin }: Work): string =>
  origin?.excerpt ? text.replace(/^\n+/, "").replace(/(?<!\n)\n+$/, "") : text;

function isInStep(): boolean {
  const file = originFile();
  const found = file && patchesOf(file, work().origin!);
  if (!found) return false;
  return found.own ? found.own.text === inFile(work()) : fingerprint(inFile(work())) === work().origin!.was;
}

function writeBack(file: OpenFile, now: Work): void {
  const { was, excerpt } = now.origin!;
  const base = patchesOf(file, now.origin!)?.base;
  if (!base) return;
  const text = inFile(now);
  const patch = { stamp: newStamp(), start: excerpt?.[1] ?? 0, end: excerpt?.[2] ?? Infinity, text };
  const patches = fingerprint(text) === was ? base : [...base, patch];
  amend(file, { patches, format: now.format, isUnsaved: patches.length > 0 });
}

function firstWords(text: string): string {
  return borrow(new core.Reading(text, {}), (reading) =>
    reading.length === 0
      ? ""
      : reading
          .figure({ lens: "plain" }, "serif")
          .words.map(({ form }) => form)
          .toSorted()
          .join(),
  );
}

/** Whether one text is the other with changes, and not another text in its place. */
function isRevision(before: string, now: string): boolean {
  const most = Math.min(before.length, now.length);
  let start = 0;
  let end = 0;
  while (start < most && before[start] === now[start]) start++;
  while (start + end < most && before.at(-1 - end) === now.at(-1 - end)) end++;
  if (now.trim() === "") return false;
  return 2 * (start + end) >= before.length || firstWords(before) === firstWords(now);
}

function leave(say: (name: string) => string): void {
  const file = originFile();
  update({ origin: null });
  if (file) notify(say(file.name));
}

async function verify(): Promise<void> {
  if (!work().origin) return;
  await restored();
  if (work().origin && !isInStep())
    leave((name) => `${name} has changed since this text was taken from it, so edits here no longer go into it.`);
}

function follow(now: Work, before: Work): void {
  if (now.origin !== before.origin) {
    if (now.text !== before.text) earlier.set(fingerprint(before.text), before.origin);
    return void verify();
  }
  const file = originFile();
  if (now.text === before.text) {
    if (file && now.format !== before.format) amend(file, { format: now.format });
    return;
  }
  const name = earlier.size > 0 ? fingerprint(now.text) : "";
  const former = name === now.origin?.was ? undefined : earlier.get(name);
  const isReturn = former !== undefined && former !== now.origin;
  if (!isReturn && (!file || isRevision(before.text, now.text))) return file && writeBack(file, now);
  earlier.set(fingerprint(before.text), before.origin);
  // After the other listeners have heard of this change.
  queueMicrotask(() => {
    if (isReturn) update({ origin: former });
    else leave((left) => `This is another text, so it does not go into ${left}, which stays open under Treebank.`);
  });
}

export function followOrigin(): void {
  subscribe(follow);
  watch(() => void verify());
  void verify();
}
