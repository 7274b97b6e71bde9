// The small module that the widget starts with. The classic script is built without it.
import init, { __wbg_reset_state, Reading, tones } from "../../wasm/widget.js";
import { compileWasm } from "../runtime/assets.js";
import { wasmModule, type Module } from "../runtime/module.js";

// By name, so that the bundle leaves out the rest of the bindings.
const glue = { default: init, __wbg_reset_state, Reading, tones };

export const lean: Module<typeof glue> | null = wasmModule(glue, () =>
  compileWasm("arcscope-widget.wasm", () => import.meta.url && new URL("./arcscope-widget.wasm", import.meta.url)),
);
