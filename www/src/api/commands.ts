// What the command line is built on, in one bundle so that each wasm module is loaded once. It is no part of the API.
import { init as initCore } from "./index.js";
import { init as initParsing } from "./parsing.js";

export { declaredUtf8, decoded, MAX_BYTES } from "../runtime/encodings.js";
export { holdsTrees } from "../runtime/holds-trees.js";
export { core } from "../runtime/modules/core.js";
export { corpus } from "../runtime/modules/corpus.js";
export { isArchive } from "../runtime/unpack.js";
export * from "./index.js";
export { compare, init as initParsing, liftText, unliftText } from "./parsing.js";
export * from "./score-tables.js";
export { ARC_HEADER, arcCells } from "./arc-table.js";
export { arcBatches } from "./arcs.js";
export { coverageTable } from "./coverage-table.js";
export { csvLine, grid, grouped, inPercent, percent, toCsv } from "./tables.js";
export { hyphenated, VIEW_FIELDS } from "../view/fields.js";

/** In this bundle both guard the objects of the corpus module, so neither works without the other. */
export async function init(): Promise<void> {
  await initCore();
  await initParsing();
}
