// The wasm behind the widget. It starts with a small module, and takes the core one when it must
// edit, explain an error, or show a rarer format or view.
import type { Decoded, Options, Reading as FullReading, tones } from "../../wasm/core.js";
import { fillPalette } from "../figure/palette.js";
import type { Lifecycle } from "../runtime/module.js";
import type { Editing } from "./editing.js";
import type { familyBar } from "./families.js";
import { lean } from "./lean-engine.js";
import type { recoverRows } from "./recover.js";

/** What both modules' readings can do. */
export type Reading = Pick<FullReading, "length" | "figure" | "free"> & Partial<Pick<FullReading, "edit">>;

export interface Engine {
  wasm: Lifecycle & {
    Reading: new (text: string, options: Options) => Reading;
    /** The small module leaves UTF-8 to the browser, and other encodings to the core module. */
    decodeBytes?(bytes: Uint8Array): Decoded;
    tones: typeof tones;
  };
  /** Only the full engine has these. */
  Editing?: typeof Editing;
  familyBar?: typeof familyBar;
  recoverRows?: typeof recoverRows;
}

let best: Engine | undefined;

export const currentEngine = (): Engine | undefined => best;

/** Loads an engine, and makes widgets use it unless they have the full one. */
export async function adoptEngine(engine: Engine): Promise<void> {
  await engine.wasm.load();
  if (!best) fillPalette(engine.wasm.tones());
  if (!best || (engine.Editing && !best.Editing)) best = engine;
}

export const loadFullEngine = async (): Promise<void> => adoptEngine(await import("./full-engine.js"));
export const loadLeanEngine = (): Promise<void> => (lean ? adoptEngine({ wasm: lean }) : loadFullEngine());
