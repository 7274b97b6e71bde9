//! Texts decoded, and sentences written out for other programs, from an input or from a reading.

use super::canvas::Canvas;
use super::options::{Fields, Settings, array, text_of, whole};
use super::reading::Reading;
use super::view::{read_families, read_view, word_ids};
use super::{Typed, js, to_js, typed};
use crate::draw::{Theme, View, choose};
use crate::edit::{Rewritten, convert_after, reordered, write_all};
use crate::{Sentence, Tree, export, havelka};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const PAPER_OPTIONS: &str = r#"
/** How a standalone drawing looks. */
export interface PaperOptions {
    /** Default: "light". */
    theme?: Theme;
    /** A text takes the caption's place. False leaves out the legend and the caption. Default: true. */
    caption?: boolean | string;
}"#;

fn render(
    kind: &js::Export,
    sentence: &Sentence,
    view: &View,
    options: &JsValue,
) -> Result<String, JsError> {
    let (fields, ruler) = (Fields(options), Canvas::paper());
    let theme = fields.named("theme")?.unwrap_or(Theme::Light);
    Ok(match kind.as_string().as_deref() {
        Some("animation") => export::animation(sentence, view, theme, true, &ruler)?,
        Some("tikz") => export::tikz(sentence, view)?,
        _ => crate::draw::scene(sentence, view, &ruler)?.to_svg(theme, true, &ruler),
    })
}

/// The sentences are counted as [`choose`] counts them.
#[wasm_bindgen(js_name = renderInput)]
pub fn render_input(
    kind: &js::Export,
    input: &js::Input,
    value: &js::Paper,
) -> Result<String, JsError> {
    let ((options, index, view), (text, _)) = (read_view(value)?, text_of(input)?);
    render(kind, &choose(options.read(&text), index, &view)?.1, &view, value)
}

/// The place among all the sentences, broken ones included, of the one that `renderInput` draws.
#[wasm_bindgen(js_name = placeOfDrawn)]
pub fn place_of_drawn(input: &js::Input, value: &js::View) -> Result<usize, JsError> {
    let (options, index, view) = read_view(value)?;
    let (text, _) = text_of(input)?;
    Ok(choose(options.read(&text), index, &view)?.0)
}

#[wasm_bindgen]
impl Reading {
    /// With `folded`, it is a copy of a figure on a screen that has those words folded.
    pub fn render(&self, kind: &js::Export, options: &js::Copy) -> Result<String, JsError> {
        let (sentence, view) = self.view(options)?;
        let folded = word_ids(&Fields(options), "folded")?;
        render(kind, &sentence, &View { folded, ..view }, options)
    }
}

/// Text that TeX prints as it stands.
#[wasm_bindgen(js_name = escapeTex)]
pub fn escape_tex(text: &str) -> String {
    export::escape(text)
}

#[wasm_bindgen(js_name = projectiveOrder, unchecked_return_type = "number[]")]
pub fn projective_order(heads: &js::Heads, families: &JsValue) -> Result<JsValue, JsError> {
    let wrong = || JsError::new("the heads must be an array of whole numbers");
    let tree = Tree::new(&array(heads, whole).ok_or_else(wrong)?)?;
    to_js(&havelka::projectivize_with(&tree, &read_families(families)?)?)
}

#[wasm_bindgen(js_name = toConllu)]
pub fn write_conllu(
    input: &js::Input,
    #[wasm_bindgen(unchecked_param_type = "Options & { projectivize?: boolean }")] value: &JsValue,
) -> Result<String, JsError> {
    let options = Settings::from_js(value)?;
    let projectivize = Fields(value).flag("projectivize")?.unwrap_or(false);
    let (text, _) = text_of(input)?;
    Ok(write_all(options.read(&text).map(|sentence| {
        let tree = sentence.tree.as_ref().filter(|_| projectivize && sentence.error().is_none());
        tree.and_then(|tree| reordered(&sentence, &havelka::projectivize(tree)).ok())
            .unwrap_or(sentence)
    }))?)
}

/// The sound sentences in CoNLL-U, and an error for each of the others. The ids that are made count
/// on from `before`.
#[wasm_bindgen]
pub fn convert(input: &js::Input, options: &js::Options, before: usize) -> Typed<Rewritten> {
    let (text, _) = text_of(input)?;
    typed(&convert_after(before, &text, Settings::from_js(options)?.format))
}

/// The text in a file's bytes.
#[wasm_bindgen(js_name = decodeBytes, unchecked_return_type = "Decoded")]
pub fn decode_bytes(bytes: &[u8]) -> Result<JsValue, JsError> {
    to_js(&crate::read::encoding::decode(bytes))
}
