//! The decoders, for the package.

mod page;

use super::options::{Fields, length};
use super::{Typed, js, typed};
use crate::decode::kernels::Kernels;
use crate::decode::{Best, Class, DecodeError, Scores, decode_with};
use js_sys::{Array, ArrayBuffer};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const DECODE_OPTIONS: &str = r#"
export interface DecodeOptions {
    /** The trees to choose among. Arcs from the root count in crossings. */
    class: TreeClass;
    /** True allows just one word to depend on the root. Default: false. */
    singleRoot?: boolean;
}"#;

fn class_of(options: &JsValue) -> Result<Class, JsError> {
    Ok(Class::ALL
        [Fields(options).required("class", &["projective", "oneEndpointCrossing", "any"])?])
}

#[apply(js_result)]
pub struct BestTree {
    /// The head of each word, from word 1.
    heads: Vec<usize>,
    /// The scores of its arcs, added in the order of the words.
    score: f64,
}

/// Sizes are checked first, so that too large a matrix is never copied.
fn read_scores(value: &JsValue, class: Class) -> Result<Scores, JsError> {
    let wrong = || JsError::new("the scores must be an array of rows, each an array of numbers");
    let (rows, matrix) = (length(value).ok_or_else(wrong)?, value.unchecked_ref::<Array>());
    class.admit(rows.saturating_sub(1))?;
    let read_row = |(head, row): (usize, JsValue)| {
        let is_typed = ArrayBuffer::is_view(&row) && Fields(&row).get("length").is_some();
        if !Array::is_array(&row) && !is_typed {
            return Err(JsError::new(&format!("scores[{head}] is not an array")));
        }
        let row: Array = row.unchecked_into();
        if row.length() as usize != rows {
            return Err(DecodeError::Ragged { row: head, len: row.length() as usize, rows }.into());
        }
        let number = |(dependent, cell): (usize, JsValue)| {
            let error = || JsError::new(&format!("scores[{head}][{dependent}] is not a number"));
            cell.as_f64().ok_or_else(error)
        };
        row.iter().enumerate().map(number).collect()
    };
    let rows: Vec<Vec<f64>> = matrix.iter().enumerate().map(read_row).collect::<Result<_, _>>()?;
    Ok(Scores::new(&rows)?)
}

fn search(scores: &JsValue, options: &JsValue, kernels: Kernels<f64>) -> Result<Best, JsError> {
    let (class, single_root) = (class_of(options)?, Fields(options).flag("singleRoot")?);
    Ok(decode_with(&read_scores(scores, class)?, class, single_root == Some(true), kernels)?)
}

fn best_tree(Best { tree, score }: Best) -> Typed<BestTree> {
    typed(&BestTree { heads: tree.heads().to_vec(), score })
}

#[wasm_bindgen]
pub fn decode(scores: &js::Scores, options: &js::DecodeOptions) -> Typed<BestTree> {
    best_tree(search(scores, options, Kernels::FASTEST)?)
}

/// `decode` without SIMD, to test and to time it against.
#[wasm_bindgen(js_name = decodeScalar)]
pub fn decode_scalar(scores: &js::Scores, options: &js::DecodeOptions) -> Typed<BestTree> {
    best_tree(search(scores, options, Kernels::SCALAR)?)
}
