// Giving a file, with its edits, to a worker of its own.
import { Channel } from "../../runtime/channel.js";
import { MAX_BYTES } from "../../runtime/encodings.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { unpack, unpackedSize } from "../../runtime/unpack.js";
import type { methods, Progress } from "../treebank/treebank.worker.js";
import type { Source } from "./file.js";

export type Holder = Channel<typeof methods, Progress>;

export const newHolder = (report?: (progress: Progress) => void): Holder =>
  new Channel([new URL("./arcscope-treebank.worker.js", import.meta.url), corpus], report);

/** `report` is told the share that has been read. */
export async function feed(holder: Holder, file: Source, report?: (share: number) => void): Promise<void> {
  const { content, encoding, patches } = file;
  if (content.size > MAX_BYTES) throw new Error("it is larger than the limit of 512 MiB. Split it into several files.");
  const decoder = encoding === "auto" ? null : new TextDecoder(encoding);
  const encoder = new TextEncoder();
  const size = await unpackedSize(content).catch(() => 0);
  await holder.call("begin", size);
  let read = 0;
  for await (const part of unpack(content)) {
    await holder.call("push", decoder ? encoder.encode(decoder.decode(part, { stream: true })) : part);
    read += part.length;
    report?.(Math.min(1, read / size));
  }
  await holder.call("push", encoder.encode(decoder?.decode()));
  await holder.call("open", patches);
}
