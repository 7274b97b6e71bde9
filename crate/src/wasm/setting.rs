//! What only a figure on a screen has.

use super::options::{Fields, array, whole};
use crate::draw::{Direction, Row, View};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** `opened` are the words that the reader has unfolded. */
export interface ScreenOptions { height?: number; opened?: number[]; editing?: boolean }
/** How the page wants a tree drawn, in the modules that have no widget. */
export interface Setting extends ScreenOptions { width?: number; direction?: Direction; gloss?: boolean; fold?: boolean }"#;

/// The most pixels that a figure of the page takes before it is folded.
const HEIGHT: u32 = 640;

/// The view with the `ScreenOptions`.
pub(super) fn on_screen(view: View, options: &JsValue) -> Result<View, JsError> {
    let fields = Fields(options);
    Ok(View {
        height: fields.pixels("height")?.or(view.height),
        opened: fields.get("opened").and_then(|ids| array(&ids, whole)).unwrap_or_default(),
        editing: fields.flag("editing")?.unwrap_or(false),
        ..view
    })
}

pub(super) fn view_of(setting: &JsValue) -> Result<View, JsError> {
    let fields = Fields(setting);
    let view = View {
        width: fields.pixels("width")?,
        height: Some(HEIGHT),
        fold: fields.flag("fold")?.or(Some(true)),
        direction: fields.named("direction")?.unwrap_or(Direction::Auto),
        rows: Vec::from_iter((fields.flag("gloss")? == Some(true)).then_some(Row::Gloss)),
        ..View::default()
    };
    on_screen(view, setting)
}
