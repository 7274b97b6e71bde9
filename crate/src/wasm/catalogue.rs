//! The titles of the classes, the measures, the constructions and the formats.

use super::to_js;
use crate::{Class, Construction, Format, Measure};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = classTitles, unchecked_return_type = "[Class, string][]")]
pub fn class_titles() -> Result<JsValue, JsError> {
    to_js(&Class::ALL.iter().map(|class| (class.name(), class.title())).collect::<Vec<_>>())
}

#[wasm_bindgen(js_name = measureTitles, unchecked_return_type = "[Measure, string][]")]
pub fn measure_titles() -> Result<JsValue, JsError> {
    to_js(&Measure::ALL.iter().map(|measure| (measure.name(), measure.title())).collect::<Vec<_>>())
}

/// In the order in which the rules are tried.
#[wasm_bindgen(
    js_name = constructionTitles,
    unchecked_return_type = "[name: Construction, title: string, rule: string][]"
)]
pub fn construction_titles() -> Result<JsValue, JsError> {
    to_js(&Vec::from_iter(Construction::ALL.iter().map(|it| (it.name(), it.title(), it.rule()))))
}

#[wasm_bindgen(unchecked_return_type = "[string, string][]")]
pub fn formats() -> Result<JsValue, JsError> {
    to_js(&Format::all().map(|format| (format.name(), format.title())).collect::<Vec<_>>())
}
