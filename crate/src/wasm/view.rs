//! What the widget asks of a figure, and what it gets.

use super::options::{Fields, Settings, all_named, array, whole, wrong};
use crate::Sentence;
use crate::draw::{Figure, Lens, Selection, View};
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
    /** Whether words may be folded to fit the width. Default: under every lens but "plain". */
    fold?: boolean;
}"#;

#[cfg(feature = "parsing")]
#[wasm_bindgen(typescript_custom_section)]
const PARSING_OPTIONS: &str = r#"
export interface ViewOptions {
    /** For "transitions". Default: "arcStandard". */
    system?: System;
    /** For "lifting": "head", "path" or "head+path", which is the default. */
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
        // Under another lens, the option is the encoding of the input's bytes.
        #[cfg(feature = "parsing")]
        encoding: match lens {
            Some(Lens::Lifting) => fields.named("encoding")?.unwrap_or(default.encoding),
            _ => default.encoding,
        },
        width: fields.pixels("width")?,
        fold: fields.flag("fold")?,
        root_arc: options.root_arc,
        ..default
    };
    Ok((options, sentence, view))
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

/// A figure of a dependency tree, with what the widget's controls need to know of it.
#[apply(js_result)]
pub struct DrawnTree {
    figure: Figure,
    /// Whether the sentence is a tree.
    sound: bool,
    /// The word ids as drawn, from first to last.
    order: Vec<usize>,
    /// By id, from word 1.
    words: Vec<DrawnWord>,
    /// A misattached mark, and the head that the caption offers it.
    mend: Option<Vec<usize>>,
}

#[apply(js_result)]
pub struct DrawnWord {
    form: String,
    head: Option<usize>,
    deprel: String,
    line: usize,
}

impl DrawnTree {
    pub fn new(sentence: &Sentence, figure: Figure) -> Self {
        let word = |word: &crate::Word| DrawnWord {
            form: word.form.to_string(),
            head: word.head,
            deprel: word.deprel.to_string(),
            line: word.line,
        };
        let words = sentence.words.iter().map(word).collect();
        let (sound, mend) =
            (sentence.tree.is_some(), figure.mend.map(|(mark, head)| vec![mark, head]));
        Self { sound, order: figure.order(), words, mend, figure }
    }
}

/// Each tone's name, and its colour on light and on dark paper.
#[wasm_bindgen(unchecked_return_type = "[name: string, light: string, dark: string][]")]
pub fn tones() -> Result<JsValue, JsError> {
    super::to_js(&crate::figure::TONES[..].iter().map(|tone| &tone[..]).collect::<Vec<_>>())
}
