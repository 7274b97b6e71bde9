// A file's bytes as they are read, gunzipped if need be.
import { reason } from "./errors.js";

type Bytes = Uint8Array<ArrayBuffer>;

/** Bytes. A packed piece can grow a thousandfold. */
const PACKED_PIECE = 2 ** 15;
const UNPACKED_PIECE = 2 ** 18;

const isGzipped = async (file: Blob): Promise<boolean> =>
  new Uint8Array(await file.slice(0, 2).arrayBuffer()).join() === "31,139";

/** The length that the file will have once unpacked, as far as can be told beforehand. */
export async function unpackedSize(file: Blob): Promise<number> {
  if (file.size < 18 || !(await isGzipped(file))) return file.size;
  // The trailer gives it, unless the file is cut short or has several members. Deflate packs at most about 1,000 to 1.
  return Math.min(new DataView(await file.slice(-4).arrayBuffer()).getUint32(0, true), file.size * 1032);
}

export async function* parts(stream: ReadableStream<Bytes>): AsyncGenerator<Bytes> {
  const reader = stream.getReader();
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) yield part.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** The browser's own gunzip stops after one member, and `cat` and bgzip make files of several. */
async function* gunzipped(file: Blob): AsyncGenerator<Bytes> {
  const { Inflate } = await import("./inflate.js");
  const damage = new Error("its gzip data is damaged or cut short. Unpack it, and open the text.");
  let inflate = new Inflate({ chunkSize: UNPACKED_PIECE });
  for await (const part of parts(file.stream())) {
    for (let start = 0; start < part.length; start += PACKED_PIECE) {
      const piece = part.subarray(start, start + PACKED_PIECE);
      // Zeros after a member are padding.
      if (inflate.ended && piece.every((byte) => byte === 0)) continue;
      if (inflate.ended) inflate = new Inflate({ chunkSize: UNPACKED_PIECE });
      const unpacked: Bytes[] = [];
      inflate.onData = (chunk) => unpacked.push(chunk as Bytes);
      if (!inflate.push(piece)) throw damage;
      yield* unpacked;
    }
  }
  if (!inflate.ended) throw damage;
}

export async function* unpack(file: Blob): AsyncGenerator<Bytes> {
  const isPacked = await isGzipped(file).catch(() => {
    throw new Error("it cannot be read. It may be a folder, or have changed since it was chosen.");
  });
  yield* isPacked ? gunzipped(file) : parts(file.stream());
}

const isZip = (start: Uint8Array): boolean => start.subarray(0, 4).join() === "80,75,3,4";
const isTar = (start: Uint8Array): boolean =>
  String.fromCharCode(...start.subarray(257, 262)) === "ustar" && start.includes(0);

/** Which kind of archive begins with these bytes, once any gzip is off. A workbook is a zip. */
export const isArchive = (start: Uint8Array): "zip" | "tar" | false =>
  isZip(start) ? "zip" : isTar(start.subarray(0, 512)) && "tar";

/** Null if they come to more than `most` bytes. */
export async function gathered(pieces: AsyncIterable<Bytes>, most: number): Promise<Bytes | null> {
  const content: Bytes[] = [];
  let length = 0;
  for await (const piece of pieces) {
    if ((length += piece.length) > most) return null;
    content.push(piece);
  }
  return new Uint8Array(await new Blob(content).arrayBuffer());
}

/** A file's bytes, unpacked. Null if they are more than `most`. */
export const contentOf = (file: File, most: number): Promise<Bytes | null> =>
  gathered(unpack(file), most).catch((cause: unknown) => {
    throw new Error(`${file.name}: ${reason(cause)}`, { cause });
  });
