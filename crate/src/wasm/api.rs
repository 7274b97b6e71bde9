//! Texts decoded, and sentences written out for other programs, from an input or from a reading.

use super::canvas::Canvas;
use super::options::{Fields, Settings, array, text_of, whole};
use super::reading::Reading;
use super::view::{read_families, read_view, word_ids};
use super::{Typed, js, to_js, typed};
use crate::document::nth_sound;
use crate::draw::{Theme, View};
use crate::edit::{Rewritten, convert_after, reordered, write_all};
use crate::{Sentence, Tree, export, havelka};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const PAPER_OPTIONS: &str = r#"
/** How a standalone drawing looks. */
export interface PaperOptions {
    /** Default: "light". */
    theme?: Theme;
    /** False leaves out the legend and the caption. Default: true. */
    caption?: boolean;
}"#;

fn render(
    kind: &js::Export,
    sentence: &Sentence,
    view: &View,
    options: &JsValue,
) -> Result<String, JsError> {
    let (fields, ruler) = (Fields(options), Canvas::paper());
    let theme = fields.named("theme")?.unwrap_or(Theme::Light);
    let caption = fields.flag("caption")?.unwrap_or(true);
    Ok(match kind.as_string().as_deref() {
        Some("animation") => export::animation(sentence, view, theme, caption, &ruler)?,
        Some("tikz") => export::tikz(sentence, view)?,
        _ => crate::draw::scene(sentence, view, &ruler)?.to_svg(theme, caption, &ruler),
    })
}

/// Sound sentences alone are counted, as in `analyze`.
#[wasm_bindgen(js_name = renderInput)]
pub fn render_input(
    kind: &js::Export,
    input: &js::Input,
    value: &js::Paper,
) -> Result<String, JsError> {
    let ((options, index, view), (text, _)) = (read_view(value)?, text_of(input)?);
    render(kind, &nth_sound(options.read(&text), index)?, &view, value)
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
