// What is mended: an open file, by a patch, or the main view's text.
import type { Accepted, Input } from "../../../wasm/corpus.js";
import { counted } from "../../api/tables.js";
import { chosenFormat } from "../current.js";
import { dismiss, notify } from "../notices.js";
import { currentContent } from "../open-files/content.js";
import { newStamp, versionOf, type OpenFile, type Patch } from "../open-files/file.js";
import { repatch } from "../open-files/show.js";
import { attempt } from "../output.js";
import { update, work } from "../work/store.js";

export interface Target {
  name: string;
  format: string;
  content(): Promise<Input>;
  /** Makes the changes, and offers to undo them. */
  mend(accepted: Accepted): Promise<void>;
}

function announce(count: number, name: string, undo: () => unknown): void {
  notify(`${counted(count, "mark")} mended in ${name}.`, { label: "Undo", act: attempt(undo) });
}

export async function unmend(file: OpenFile, mends: Patch): Promise<void> {
  if (file.patches.at(-1) !== mends) throw new Error(`${file.name} has been edited since, so the mends stay.`);
  dismiss();
  await repatch(file, file.patches.slice(0, -1));
}

export function fileTarget(file: OpenFile): Target {
  const version = versionOf(file);
  return {
    name: file.name,
    format: file.format,
    content: async () => (await currentContent(file)).bytes,
    async mend({ count, splices }) {
      if (versionOf(file) !== version) throw new Error(`${file.name} has changed meanwhile. Try again.`);
      const mends = { stamp: newStamp(), start: 0, end: 0, text: "", splices };
      await repatch(file, [...file.patches, mends]);
      announce(count, file.name, () => unmend(file, mends));
    },
  };
}

/** The offsets of splices count in UTF-8. */
function spliced(text: string, { splices }: Accepted): string {
  const bytes = new TextEncoder().encode(text);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let mended = "";
  let copied = 0;
  for (const [start, end, inserted] of splices) {
    mended += decoder.decode(bytes.subarray(copied, start)) + inserted;
    copied = end;
  }
  return mended + decoder.decode(bytes.subarray(copied));
}

function replaceText(old: string, text: string): void {
  if (work().text !== old) throw new Error("The text has been edited since. Its editor can undo each step.");
  update({ text, families: {} });
}

/** It is an edit like any other, and so goes on into the file that the text is from. */
export function textTarget(): Target {
  const { text } = work();
  const name = "the text";
  return {
    name,
    format: chosenFormat(),
    content: async () => text,
    async mend(accepted) {
      const mended = spliced(text, accepted);
      replaceText(text, mended);
      announce(accepted.count, name, () => replaceText(mended, text));
    },
  };
}
