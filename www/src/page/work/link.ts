// Share links: `#v1.` and then the work as JSON, deflated with a checksum, in base64url.
import { gathered, parts } from "../../runtime/unpack.js";
import { toWork, VERSION, type Work } from "./work.js";

/** Of the JSON. The same limit holds for making a link and for opening one. */
const MAX_BYTES = 2 * 2 ** 20;
/** Firefox refuses a URL of more than 2²⁰ characters. */
const MAX_LENGTH = 1_000_000;

class TooLarge extends Error {}

export const isLink = (fragment: string): boolean => /^#v\d/.test(fragment);

async function pump(bytes: BlobPart, through: CompressionStream | DecompressionStream): Promise<Uint8Array> {
  const pumped = await gathered(parts(new Blob([bytes]).stream().pipeThrough(through)), MAX_BYTES);
  if (!pumped) throw new TooLarge();
  return pumped;
}

export async function toFragment(work: Work): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify({ ...work, origin: undefined }));
  const limit = "2 MiB of text in a million characters";
  const refusal = new Error(`The text is too long for a link, which holds ${limit}. Keep only what you need.`);
  if (json.length > MAX_BYTES) throw refusal;
  const packed = await pump(json, new CompressionStream("deflate"));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  if (base64.length > MAX_LENGTH) throw refusal;
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function fromFragment(fragment: string): Promise<Work> {
  // A link at the end of a sentence often takes the full stop or the bracket with it.
  const [, version, data] = /^#v(\d+)\.([\w-]*)[.,;)\]>]*$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new Error("This link was made by a newer version of arcscope.");
  try {
    const packed = Uint8Array.from(atob(data!.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    const json = new TextDecoder().decode(await pump(packed, new DecompressionStream("deflate")));
    // No link reaches into the reader's files.
    return { ...toWork(JSON.parse(json)), origin: null };
  } catch (cause) {
    if (cause instanceof TooLarge)
      throw new Error("This link would expand past the limit of 2 MiB, so it was not opened.", { cause });
    throw new Error("This link is damaged: part of it may have been cut off. Ask for it again.", { cause });
  }
}
