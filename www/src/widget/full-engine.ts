// An entry of its own, so that the widget's script stays one file and this one loads on demand.
export { core as wasm } from "../runtime/modules/core.js";
export { Editing } from "./editing.js";
export { recoverRows } from "./recover.js";
export { familyBar } from "./families.js";
