// The values that a view's fields take, with their titles.
import type { Direction, Encoding, Lens, Property, Row, Shape, System } from "../../wasm/core.js";

export const LENSES: Record<Lens, string> = {
  plain: "Plain",
  types: "Types",
  gaps: "Gaps",
  pencils: "Pencils",
  pages: "Pages",
  projectivize: "Projectivize",
  detect: "Detect",
  transitions: "Transitions",
  lifting: "Lifting",
};

export const SHAPES: Record<Shape, string> = { arcs: "Arcs", levels: "Top-down", upright: "Upright" };

export const ROWS: Record<Row, string> = {
  gloss: "Glosses",
  lemma: "Lemmas",
  upos: "Universal tags",
  xpos: "Treebank tags",
  feats: "Features",
  enhanced: "Enhanced dependencies",
  translation: "Translation",
};

export const DIRECTIONS: Record<Direction, string> = { auto: "By script", ltr: "Left to right", rtl: "Right to left" };

export const SYSTEMS: Record<System, string> = {
  arcStandard: "Arc-standard",
  arcEager: "Arc-eager",
  swapEager: "SWAP",
  swapLazy: "Lazy SWAP",
  twoPlanar: "2-planar",
};

export const SCHEMES: Record<Encoding, string> = { head: "Head", path: "Path", "head+path": "Head+Path" };

/** What has a witness. The core has their titles. */
export const WITNESSED = Object.keys({
  projective: 0,
  gapMinding: 0,
  wellNestedBlockDegree2: 0,
  wellNested: 0,
  oneEndpointCrossing: 0,
  twoPlanar: 0,
  crossings: 0,
  gapDegree: 0,
  edgeDegree: 0,
  gapInheritanceDegree: 0,
  pages: 0,
  omega: 0,
} satisfies Record<Property, 0>) as Property[];
