// The titles of the classes, the measures and the constructions, by name, as the core lists them.
import type { Class, Construction, Measure } from "../../../wasm/corpus.js";
import { core } from "../../runtime/modules/core.js";

export const CLASS_NAMES = Object.fromEntries(core.classTitles()) as Record<Class, string>;
export const CLASSES = Object.keys(CLASS_NAMES) as Class[];
export const MEASURES = Object.fromEntries(core.measureTitles()) as Record<Measure, string>;
export const CONSTRUCTIONS = Object.fromEntries(
  core.constructionTitles().map(([name, title, rule]) => [name, { title, rule }]),
) as Record<Construction, { title: string; rule: string }>;
