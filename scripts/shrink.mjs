// Binaryen's optimizer: `node scripts/shrink.mjs MODULE`.
import binaryen from "binaryen";
import { readFileSync, writeFileSync } from "node:fs";

/** The functions that begin a panic, and those that only a panic's message calls. */
const PANIC =
  /::panicking::|^(core|alloc|std).*(_fail(ed)?(_rt)?|handle_(alloc_)?error|capacity_overflow|panic_\w+)(::h\w+)?$/;

/**
 * A panic in wasm is a trap, and its message goes nowhere. Trapping at once lets the optimizer drop
 * the code that would format the message.
 */
function trapOnPanic(module) {
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const func = module.getFunctionByIndex(index);
    const { name, body } = binaryen.getFunctionInfo(func);
    if (body && PANIC.test(name)) binaryen.Function.setBody(func, module.unreachable());
  }
}

function shrink(path) {
  const module = binaryen.readBinary(readFileSync(path));
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  // Inlining a large function saves a few bytes, and costs more than that after gzip.
  binaryen.setOneCallerInlineMaxSize(20);
  // The first bytes of memory are the far end of the stack.
  binaryen.setLowMemoryUnused(true);
  binaryen.setZeroFilledMemory(true);
  trapOnPanic(module);
  module.optimize();
  module.runPasses(["flatten", "rereloop"]);
  module.optimize();
  module.optimize();
  module.runPasses(["strip-producers", "strip-target-features"]);
  writeFileSync(path, module.emitBinary());
  module.dispose();
}

shrink(process.argv[2]);
