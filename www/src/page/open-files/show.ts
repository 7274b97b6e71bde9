// Showing an open file, or a sentence of it, in the main view.
import type { Excerpt } from "../../../wasm/corpus.js";
import { decodeAs } from "../../runtime/encodings.js";
import { core } from "../../runtime/modules/core.js";
import { contentOf } from "../../runtime/unpack.js";
import { notify } from "../notices.js";
import { openText, takeText } from "../work/replace.js";
import { update, work } from "../work/store.js";
import type { Work } from "../work/work.js";
import { currentContent } from "./content.js";
import { versionOf, type OpenFile, type Patch, type Source } from "./file.js";
import { originFile, originIn, withPlainLineEnds } from "./origin.js";
import { amend, reread } from "./shelf.js";

/** The editor reads its whole text on every keystroke. */
export const MAX_EDITED_BYTES = 4 * 2 ** 20;

const detected = new WeakMap<OpenFile, string>();

/** Known once the file has been shown whole. */
export const detectedEncoding = (file: OpenFile): string | undefined => detected.get(file);

/** A file's text, and any doubt about its encoding. Null if it is too long for the editor. */
export async function editableText(
  file: File,
  encoding = "auto",
): Promise<{ text: string; encoding: string; doubt?: string } | null> {
  const bytes = await contentOf(file, MAX_EDITED_BYTES);
  if (!bytes) return null;
  if (encoding !== "auto") return { text: withPlainLineEnds(decodeAs(bytes, encoding)), encoding };
  const read = core.decodeBytes(bytes);
  const doubt = read.doubt ? `${file.name}: ${read.doubt.message}. ${read.doubt.hint}` : undefined;
  if (read.doubt?.severity === "error") throw new Error(doubt);
  return { text: withPlainLineEnds(read.text), encoding: read.encoding, doubt };
}

async function wholeText(file: OpenFile): Promise<string | undefined> {
  const original = await editableText(new File([file.content], file.name), file.encoding);
  if (original && file.encoding === "auto") detected.set(file, original.encoding);
  if (!original || file.patches.length === 0) return original?.text;
  // An edit of the whole text makes those before it needless.
  const needless = file.patches.findLastIndex(({ end }) => end === Infinity);
  if (needless > 0) amend(file, { patches: file.patches.slice(needless) });
  return withPlainLineEnds(new TextDecoder().decode((await currentContent(file)).bytes));
}

/** False if it is too long for the editor. */
export async function showWhole(file: OpenFile, view: Partial<Work> = {}): Promise<boolean> {
  const text = await wholeText(file);
  if (text !== undefined) takeText(text, { format: file.format, origin: originIn(file, text), ...view });
  return text !== undefined;
}

export function showExcerpt(file: OpenFile, index: number, { start, end, text }: Excerpt, view: Partial<Work>): void {
  const shown = withPlainLineEnds(text);
  openText(shown, { format: file.format, origin: originIn(file, shown, [index, start, end]), ...view });
}

/** The part of a file that the main view shows, as it would be read now. */
async function partOf(file: Source, sentence?: number): Promise<Excerpt | { text: string } | null> {
  if (sentence === undefined) return editableText(new File([(await currentContent(file)).bytes], file.name));
  const { feed, newHolder } = await import("./reading.js");
  const holder = newHolder();
  try {
    await feed(holder, file);
    await holder.call("measure", { format: file.format }, 1);
    return await holder.call("excerpt", sentence);
  } finally {
    holder.close();
  }
}

/** Gives a file other edits, which keep its sentences in their places. If it is on show, the main view follows. */
export async function repatch(file: OpenFile, patches: Patch[]): Promise<void> {
  const version = versionOf(file);
  const { origin } = work();
  const sentence = origin?.excerpt?.[0];
  const part = originFile() === file && (await partOf({ ...file, patches }, sentence));
  if (versionOf(file) !== version) throw new Error(`${file.name} has changed meanwhile. Try again.`);
  amend(file, { patches, isUnsaved: patches.length > 0 });
  if (!part || work().origin !== origin) return;
  const text = withPlainLineEnds(part.text);
  update({ text, origin: originIn(file, text, "start" in part ? [sentence!, part.start, part.end] : undefined) });
}

/** Reads the file that is on show in another encoding. */
export async function reopenAs(file: OpenFile, encoding: string): Promise<void> {
  if (!reread(file, encoding)) return;
  const text = await wholeText(file);
  if (text === undefined) notify(`${file.name} is too long for the editor.`);
  else update({ text, origin: originIn(file, text) });
}
