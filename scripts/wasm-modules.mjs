// Each wasm module is the crate with other features on, so that a page loads only what it uses.
// `optimize` is rustc's opt-level: "z" or "s" for size, "2" for speed. "z" halves the speed of "s".
// `shrinks` adds link-time optimization and wasm-opt, which take at most an eighth off and are slow.
// They are compiled in this order. The small ones are last, so that the cores finish together.
export const MODULES = {
  widget: { features: "widget", optimize: "z", shrinks: true },
  // What works on whole files shares one copy of the readers.
  corpus: { features: "treebank,decode,parsing-api", optimize: "2" },
  core: { features: "api", optimize: "s" },
  grammar: { features: "wasm,grammar", optimize: "s" },
  multidim: { features: "wasm,multidim", optimize: "s" },
};

// The module in the Python package. It has no bindings, and is built only for that package.
export const PYTHON_MODULE = { python: { features: "python", optimize: "2", isUnbound: true } };
