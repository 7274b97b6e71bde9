//! What is asked of a figure of a dependency tree.

use super::options::Fields;
use crate::draw::View;
pub(super) use crate::options::view::{read_families, read_view, word_ids};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const VIEW_OPTIONS: &str = r#"
/** What to draw. */
export interface ViewOptions {
    /** Counted from 0. Default: 0. */
    sentence?: number;
    /** Default: "types". */
    lens?: Lens;
    /** Counted from 0. A step past the end is the last. */
    step?: number;
    /** A word's id, for the word or the arc into it; or a class or measure, for its witness. */
    selection?: number | Property | null;
    /** Default: "arcs". */
    shape?: Shape;
    rows?: Row[];
    /** Default: "auto". */
    direction?: Direction;
    /** For "projectivize": by head, the order that it and its dependents are to take. */
    families?: Record<number, number[]>;
    /** The pixels to fit the figure to: tighter, then folded, then upright. Default: as wide as it comes. */
    width?: number;
    /** Whether words may be folded to fit the width. Default: under every lens but "plain", unless it is quiet or has a span. */
    fold?: boolean | null;
    /** Words that stay unfolded, by id. */
    opened?: number[];
    /** Only the words, arcs, labels, glosses and translation, with non-projective arcs marked. */
    quiet?: boolean;
    /** Words to emphasize, by id, besides those that `# visual-style` names. */
    emphasizeWords?: number[];
    /** Arcs to emphasize, each by its dependent's id. */
    emphasizeArcs?: number[];
    /** A text takes the caption's place. False leaves out the legend and the caption. Default: true. */
    caption?: boolean | string;
    /** The ids of the first and the last word to draw. */
    span?: [first: number, last: number] | null;
    /** Whether the words' numbers are shown. Default: unless it is quiet. */
    numbers?: boolean | null;
    /** Whether a lens may show the words' levels. Default: unless it is quiet. */
    levels?: boolean | null;
}
/** What only a figure on a screen has. */
export interface Setting extends ViewOptions { height?: number; editing?: boolean; hasHeadline?: boolean }"#;

#[cfg(feature = "parsing")]
#[wasm_bindgen(typescript_custom_section)]
const PARSING_OPTIONS: &str = r#"
export interface ViewOptions {
    /** For "transitions". Default: "arcStandard". */
    system?: System;
    /** For "lifting". Default: "head+path". */
    scheme?: Encoding;
    /** "head", "path" and "head+path" set `scheme`. */
    encoding?: string;
}"#;

/// The view with what a `Setting` adds to it.
pub(super) fn on_screen(view: View, value: &JsValue) -> Result<View, JsError> {
    let fields = Fields(value);
    Ok(View {
        height: fields.pixels("height")?,
        has_headline: fields.flag("hasHeadline")?.unwrap_or(false),
        editing: fields.flag("editing")?.unwrap_or(false),
        ..view
    })
}

/// For a sentence that is given, and so is not named by the options.
pub(super) fn read_setting(value: &JsValue) -> Result<View, JsError> {
    let (_, _, view) = read_view(value)?;
    on_screen(view, value)
}
