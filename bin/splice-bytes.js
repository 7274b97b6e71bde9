// Editing a file's text in the file's own encoding, so that all its other bytes stay, damaged ones too.
import { isUtf8 } from "node:buffer";

/** Bytes of UTF-8 that a decoder may still owe for what it has been given. */
const OWED = 12;

/** The platform has no UTF-32. It is given whole units. */
function utf32Decoder(isLittle) {
  const letter = (code) => (code > 0x10ffff || code >> 11 === 0x1b ? "\uFFFD" : String.fromCodePoint(code));
  return {
    decode(bytes = new Uint8Array()) {
      const units = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      let text = "";
      for (let at = 0; at + 4 <= bytes.length; at += 4) text += letter(units.getUint32(at, isLittle));
      return text;
    },
  };
}

/** @param {string} label */
function encodingOf(label) {
  const name = /^utf-32/i.test(label) ? label.toLowerCase() : new TextDecoder(label).encoding;
  const width = name.startsWith("utf-32") ? 4 : name.startsWith("utf-16") ? 2 : 1;
  const isLittle = !name.endsWith("be");
  const decoder = () => (width === 4 ? utf32Decoder(isLittle) : new TextDecoder(name, { ignoreBOM: true }));
  function encode(text) {
    if (name === "utf-8") return Buffer.from(text);
    if (/\P{ASCII}/u.test(text)) throw new Error(`“${text}” cannot be written in ${label}: save the file as UTF-8`);
    const bytes = Buffer.alloc(width * text.length);
    for (let index = 0; index < text.length; index++)
      bytes[width * index + (isLittle ? 0 : width - 1)] = text.charCodeAt(index);
    return bytes;
  }
  return { name, width, decoder, encode };
}

/**
 * A function from an offset in the text's UTF-8 to that in the bytes. The offsets must ascend.
 * @param {Uint8Array} bytes
 * @param {ReturnType<typeof encodingOf>} encoding
 */
function locator(bytes, { width, decoder: newDecoder }) {
  const decoder = newDecoder();
  let read = 0;
  let decoded = 0;
  return (offset) => {
    while (decoded < offset && read < bytes.length) {
      // A unit gives at most four bytes of UTF-8, so this step cannot go past the offset.
      const step = width * Math.max(1, Math.floor((offset - decoded - OWED) / 4));
      decoded += Buffer.byteLength(decoder.decode(bytes.subarray(read, read + step), { stream: true }));
      read += step;
    }
    if (decoded !== offset) throw new Error("a byte beside a head is damaged: save the file as UTF-8");
    return read;
  };
}

/**
 * The text that the bytes hold, and a way to splice it that gives bytes again.
 * @param {Uint8Array} bytes
 * @param {string} label their encoding
 */
export function spliceable(bytes, label) {
  const encoding = encodingOf(label);
  const isPlain = encoding.name === "utf-8" && isUtf8(bytes);
  const decoder = encoding.decoder();
  return {
    text: isPlain ? bytes : decoder.decode(bytes, { stream: true }) + decoder.decode(),
    /** @param {[start: number, end: number, text: string][]} splices in order, by offsets in UTF-8 */
    spliced(splices) {
      const locate = isPlain ? (offset) => offset : locator(bytes, encoding);
      const parts = [];
      let copied = 0;
      for (const [start, end, text] of splices) {
        parts.push(bytes.subarray(copied, locate(start)), encoding.encode(text));
        copied = locate(end);
      }
      parts.push(bytes.subarray(copied));
      return Buffer.concat(parts);
    },
  };
}
