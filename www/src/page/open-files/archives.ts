// Archives and workbooks among the files that the user brings.
import { MAX_BYTES } from "../../runtime/encodings.js";
import { reason } from "../../runtime/errors.js";
import { holdsTrees } from "../../runtime/holds-trees.js";
import { gathered, isArchive, unpack } from "../../runtime/unpack.js";

/** A file that cannot be read is no archive. Whoever opens it says why. */
async function isPacked(file: File): Promise<boolean> {
  try {
    for await (const start of unpack(file)) return isArchive(start) !== false;
  } catch {}
  return false;
}

async function opened(file: File): Promise<{ files: File[]; remark: string }> {
  const bytes = file.size <= MAX_BYTES && (await gathered(unpack(file), MAX_BYTES));
  if (!bytes) throw new Error("unpacked, it is larger than the limit of 512 MiB");
  const { contentsOf } = await import("../../runtime/archives.js");
  const { treebanks, remark } = await contentsOf(bytes, holdsTrees);
  const names = treebanks.map(({ name }) => name.split("/").pop()!);
  const isShort = new Set(names).size === names.length;
  return {
    files: treebanks.map(({ name, bytes: own }, index) => new File([own], isShort ? names[index]! : name)),
    remark,
  };
}

/** The files, with each archive's treebanks in its place; and what is to be said of its other files. */
export async function withoutArchives(given: File[]): Promise<{ files: File[]; remark: string }> {
  const files: File[] = [];
  const remarks: string[] = [];
  for (const file of given) {
    try {
      const inside = (await isPacked(file)) ? await opened(file) : { files: [file], remark: "" };
      files.push(...inside.files);
      if (inside.remark) remarks.push(`${file.name}: ${inside.remark}.`);
    } catch (cause) {
      remarks.push(`${file.name}: ${reason(cause).replace(/\.$/, "")}.`);
    }
  }
  return { files, remark: remarks.join(" ") };
}
