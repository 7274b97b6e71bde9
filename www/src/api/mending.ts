import type { Input, Mended } from "../../wasm/corpus.js";
import { decoded } from "../runtime/encodings.js";
import { corpus } from "../runtime/modules/corpus.js";
import type { Options } from "./index.js";

export type { Mended, PunctuationChange } from "../../wasm/corpus.js";

/**
 * The text with new heads for its misattached marks, and nothing else changed. Broken sentences, and marks that
 * cannot be mended, stay as they are and are named in the diagnostics. Bad input never throws.
 */
export function mendPunctuation(input: Input, options: Pick<Options, "format" | "encoding"> = {}): Mended {
  return corpus.mendPunctuation(decoded(input, options), options);
}
