//! What is asked of a figure of a dependency tree.

use super::options::{Fields, Settings, all_named, array, whole, wrong};
use crate::draw::{Caption, Selection, View};
use js_sys::Object;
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

/// How to read the text, the index of the sentence, and the view of it.
pub(super) fn read_view(value: &JsValue) -> Result<(Settings, usize, View), JsError> {
    let (fields, options, default) = (Fields(value), Settings::from_js(value)?, View::default());
    let (sentence, lens) = (fields.index("sentence")?, fields.named("lens")?);
    let view = View {
        lens: lens.unwrap_or(default.lens),
        step: fields.index("step")?,
        selection: match fields.get("selection").and_then(|word| whole(&word)) {
            Some(word) => Some(Selection::Word(word)),
            None => fields.named("selection")?.map(Selection::Witness),
        },
        shape: fields.named("shape")?.unwrap_or(default.shape),
        rows: fields.get("rows").map_or(Ok(Vec::new()), |rows| all_named("rows", &rows))?,
        direction: fields.named("direction")?.unwrap_or(default.direction),
        families: fields.get("families").map_or(Ok(Vec::new()), |all| read_families(&all))?,
        #[cfg(feature = "parsing")]
        system: fields.named("system")?.unwrap_or(default.system),
        #[cfg(feature = "parsing")]
        encoding: fields.scheme()?.unwrap_or(default.encoding),
        width: fields.pixels("width")?,
        fold: fields.flag("fold")?,
        opened: word_ids(&fields, "opened")?.unwrap_or_default(),
        quiet: fields.flag("quiet")?.unwrap_or(false),
        emphasize_words: word_ids(&fields, "emphasizeWords")?.unwrap_or_default(),
        emphasize_arcs: word_ids(&fields, "emphasizeArcs")?.unwrap_or_default(),
        caption: fields.read("caption", "true, false or a text", caption)?.unwrap_or_default(),
        span: fields.read("span", "the ids of a first and a last word, in order", span)?,
        numbers: fields.flag("numbers")?,
        levels: fields.flag("levels")?,
        root_arc: options.root_arc,
        ..default
    };
    Ok((options, sentence, view))
}

fn caption(value: &JsValue) -> Option<Caption> {
    Some(match value.as_string() {
        Some(text) if !text.trim().is_empty() => Caption::Text(text),
        None if value.as_bool()? => Caption::Auto,
        _ => Caption::None,
    })
}

fn span(value: &JsValue) -> Option<(usize, usize)> {
    match array(value, whole)?[..] {
        [first, last] if (1..=last).contains(&first) => Some((first, last)),
        _ => None,
    }
}

pub(super) fn word_ids(fields: &Fields, name: &str) -> Result<Option<Vec<usize>>, JsError> {
    let read = |ids| array(&ids, whole).ok_or_else(|| wrong(name, "an array of word ids"));
    fields.get(name).map(read).transpose()
}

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

pub(super) fn read_families(value: &JsValue) -> Result<Vec<(usize, Vec<usize>)>, JsError> {
    let family = |key: JsValue| {
        let order = array(&js_sys::Reflect::get(value, &key).ok()?, whole)?;
        Some((key.as_string()?.parse().ok()?, order))
    };
    let keys = value.is_object().then(|| Object::keys(value.unchecked_ref::<Object>()).to_vec());
    keys.and_then(|keys| keys.into_iter().map(family).collect())
        .ok_or_else(|| wrong("families", "an object that gives an array of word ids for a head"))
}
