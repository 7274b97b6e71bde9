// Encodings that the user chooses. The platform decodes these; detection is the core's.

export const MAX_BYTES = 512 * 2 ** 20;

/** Those offered in the page, by their labels in the Encoding Standard. */
export const ENCODINGS: Record<string, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16LE",
  "utf-16be": "UTF-16BE",
  "windows-1252": "Western (Windows-1252)",
  macintosh: "Western (Mac)",
  "windows-1250": "Central European (Windows-1250)",
  "iso-8859-2": "Central European (ISO 8859-2)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "koi8-r": "Cyrillic (KOI8-R)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  gb18030: "Chinese (GB 18030)",
  big5: "Chinese (Big5)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-jp": "Japanese (EUC-JP)",
  "euc-kr": "Korean (EUC-KR)",
};

/** The option `encoding` also takes these, for lifting's labels. */
const SCHEMES = ["head", "path", "head+path"];

/** Bytes as text, if the option names their encoding. Too large an input is left for the core to refuse. */
export function decoded(
  input: string | Uint8Array,
  options: { encoding?: string; lens?: string } | null,
): string | Uint8Array {
  const encoding = options?.encoding ?? "auto";
  if (encoding === "auto" || SCHEMES.includes(encoding)) return input;
  if (ArrayBuffer.isView(input) && input.byteLength <= MAX_BYTES) return decodeAs(input, encoding);
  // A mistyped scheme must not pass for an encoding that is not needed.
  if (options?.lens === "lifting") decodeAs(new Uint8Array(), encoding);
  return input;
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new Error(`the option encoding must be a label such as utf-8 or iso-8859-2, not “${encoding}”`);
  }
  // As a stream, because some versions of Node otherwise take Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** XML that is written in UTF-8 must not name the encoding that it was read in. */
export const declaredUtf8 = (text: string): string =>
  text.replace(/^(\uFEFF?<\?xml[^>]* encoding=["'])(?!utf-8)[^"']*/i, "$1UTF-8");
