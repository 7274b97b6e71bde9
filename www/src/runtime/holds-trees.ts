import { borrow } from "./module.js";
import { core } from "./modules/core.js";

/** Whether the start of a file is a parse. A list of numbers, or prose with one example in it, is none. */
export function holdsTrees(sample: Uint8Array): boolean {
  return borrow(new core.Reading(core.decodeBytes(sample).text, {}), (reading) => {
    const entries = Array.from({ length: reading.length }, (_, index) => reading.entry(index));
    const sound = entries.filter((entry) => typeof entry?.projective === "boolean").length;
    return sound > 0 && 4 * sound >= entries.length;
  });
}
