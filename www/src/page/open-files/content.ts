// An open file as it is now, with its edits.
import { declaredUtf8, MAX_BYTES } from "../../runtime/encodings.js";
import { contentOf } from "../../runtime/unpack.js";
import { notify } from "../notices.js";
import { downloadAsItIs } from "../output.js";
import type { OpenFile, Source } from "./file.js";
import { amend } from "./shelf.js";

/** Bytes that hold any XML declaration. */
const DECLARATION = 200;

/** If the file has edits or a chosen encoding, the bytes are UTF-8, and `encoding` is what it was read in. */
export async function currentContent(file: Source): Promise<{ bytes: Uint8Array<ArrayBuffer>; encoding?: string }> {
  if (file.patches.length === 0 && file.encoding === "auto") {
    const bytes = file.content.size <= MAX_BYTES && (await contentOf(new File([file.content], file.name), MAX_BYTES));
    if (!bytes) throw new Error(`${file.name} is larger than the limit of 512 MiB`);
    return { bytes };
  }
  const { feed, newHolder } = await import("./reading.js");
  const holder = newHolder();
  try {
    await feed(holder, file);
    const { bytes, encoding } = await holder.call("whole");
    return { bytes, encoding: file.encoding === "auto" ? encoding : file.encoding };
  } finally {
    holder.close();
  }
}

/** Under its own name. */
export async function downloadFile(file: OpenFile): Promise<void> {
  const { patches } = file;
  const { bytes, encoding = "UTF-8" } = await currentContent(file);
  const isRecoded = encoding.toUpperCase() !== "UTF-8";
  const cut = isRecoded ? bytes.subarray(0, DECLARATION).indexOf(">".charCodeAt(0)) + 1 : 0;
  const declaration = declaredUtf8(new TextDecoder().decode(bytes.subarray(0, cut)));
  downloadAsItIs(file.name.replace(/\.gz$/i, ""), new Blob([declaration, bytes.subarray(cut)]));
  if (isRecoded) notify(`${file.name} was read as ${encoding}, and is saved as UTF-8.`);
  if (patches === file.patches) amend(file, { isUnsaved: false });
}
