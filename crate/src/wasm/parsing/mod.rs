//! Transitions, lifting and comparison, for the package.

mod comparison;
mod page;

use super::options::{Fields, Settings, array, length, text_of, whole};
use super::{Typed, js, to_js, typed};
use crate::parsing::{self, Encoding, Labelled, ParsingError};
use crate::{MAX_WORDS, Tree};
use wasm_bindgen::prelude::*;

fn by_word<T>(
    value: &JsValue,
    item: fn(&JsValue) -> Option<T>,
    problem: &str,
) -> Result<Vec<T>, JsError> {
    if let Some(len) = length(value).filter(|&len| len > MAX_WORDS) {
        return Err(ParsingError::TooLong(len).into());
    }
    array(value, item).ok_or_else(|| JsError::new(problem))
}

fn tree_of(heads: &JsValue) -> Result<Tree, JsError> {
    Ok(Tree::new(&by_word(heads, whole, "the heads must be an array of whole numbers")?)?)
}

#[wasm_bindgen(typescript_custom_section)]
const LIFT_OPTIONS: &str = r#"
/** How lifted arcs are marked in the labels. */
export interface SchemeOptions { scheme: Encoding }
/** The same, under its other name. */
export interface LiftOptions { encoding: Encoding }"#;

fn scheme_of(options: &JsValue) -> Result<Encoding, JsError> {
    let fields = Fields(options);
    let name = if fields.get("encoding").is_some() { "encoding" } else { "scheme" };
    fields.scheme()?.map_or_else(|| fields.required_named(name), Ok)
}

fn convert(
    tree: &JsValue,
    options: &JsValue,
    conversion: fn(&Tree, &[String], Encoding) -> Result<Labelled, ParsingError>,
) -> Typed<Labelled> {
    let field = |name: &str| Fields(tree).get(name).unwrap_or_default();
    let tree = tree_of(&field("heads"))?;
    let labels =
        by_word(&field("labels"), JsValue::as_string, "the labels must be an array of strings")?;
    typed(&conversion(&tree, &labels, scheme_of(options)?)?)
}

#[wasm_bindgen]
pub fn lift(tree: &js::Labelled, options: &js::LiftOptions) -> Typed<Labelled> {
    convert(tree, options, parsing::lift)
}

#[wasm_bindgen]
pub fn unlift(tree: &js::Labelled, options: &js::LiftOptions) -> Typed<Labelled> {
    convert(tree, options, parsing::unlift)
}

#[wasm_bindgen(js_name = convertText)]
pub fn convert_text(
    lifts: bool,
    input: &js::Input,
    options: &js::LiftText,
) -> Result<String, JsError> {
    let format = Settings::from_js(options)?.format;
    let encoding = scheme_of(options)?;
    let conversion = if lifts { parsing::lift_text } else { parsing::unlift_text };
    Ok(conversion(&text_of(input)?.0, format, encoding)?)
}

/// The text lifted, with each broken sentence named and left as it is.
#[wasm_bindgen(js_name = liftSound)]
pub fn lift_sound(input: &js::Input, options: &js::LiftText) -> Typed<crate::edit::Rewritten> {
    let format = Settings::from_js(options)?.format;
    typed(&parsing::lifting::lift_sound(&text_of(input)?.0, format, scheme_of(options)?)?)
}

#[wasm_bindgen(js_name = summarizeLifting)]
pub fn summarize_lifting(
    input: &js::Input,
    options: &js::Options,
) -> Typed<parsing::LiftingSummary> {
    let (options, (text, _)) = (Settings::from_js(options)?, text_of(input)?);
    typed(&parsing::summarize_lifting(options.read(&text)))
}

/// Millions of strings would cross slowly, so each move is its place among the names.
#[wasm_bindgen(unchecked_return_type = "[names: Move[], moves: Uint8Array, complete: boolean]")]
pub fn transitions(heads: &js::Heads, options: &js::Run) -> Result<JsValue, JsError> {
    let run = parsing::transitions(&tree_of(heads)?, Fields(options).required_named("system")?)?;
    let moves: Vec<u8> = run.moves.iter().map(|&made| made as u8).collect();
    let moves = js_sys::Uint8Array::from(&moves[..]);
    Ok(js_sys::Array::of3(&to_js(&parsing::Move::NAMES)?, &moves, &run.complete.into()).into())
}
