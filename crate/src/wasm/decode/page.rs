//! What the page's "Best tree" section asks for.

use super::{class_of, search};
use crate::decode::kernels::Kernels;
use crate::decode::{self, Best, Coverage, Step, figure};
use crate::draw::Figure;
use crate::wasm::canvas::Canvas;
use crate::wasm::options::{Fields, Settings};
use crate::wasm::view::read_setting;
use crate::wasm::{Typed, TypedList, js, to_js, typed, typed_list};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A decoded tree, drawn.
#[apply(js_result)]
pub struct Found {
    forms: Vec<String>,
    heads: Vec<usize>,
    score: f64,
    figure: Figure,
}

fn found(forms: Vec<String>, best: Best, figure: Figure) -> Typed<Found> {
    let Best { tree, score } = best;
    typed(&Found { forms, heads: tree.heads().to_vec(), score, figure })
}

fn borrowed(forms: &[String]) -> Vec<&str> {
    forms.iter().map(String::as_str).collect()
}

/// The nearest tree to a sentence in CoNLL-U. Its score is the number of arcs kept.
#[wasm_bindgen]
pub fn nearest(
    conllu: &str,
    #[wasm_bindgen(unchecked_param_type = "Setting & { class: TreeClass; keepRoot: boolean }")]
    options: &JsValue,
) -> Typed<Found> {
    let (class, view) = (class_of(options)?, read_setting(options)?);
    let sentence = crate::read(conllu, None).next().unwrap_or_default();
    let tree = sentence.tree.as_ref().ok_or_else(|| JsError::new("the sentence is not a tree"))?;
    let best = match Fields(options).flag("keepRoot")? {
        Some(true) => decode::nearest_with_same_root(tree, class)?,
        _ => decode::nearest(tree, class)?,
    };
    let scene = figure::changes(&sentence, &best.tree, &view, &Canvas::page());
    found(sentence.words.iter().map(|word| word.form.to_string()).collect(), best, scene)
}

#[wasm_bindgen(js_name = readScore)]
pub fn read_score(text: &str) -> Option<f64> {
    decode::matrix_text::score(text.trim())
}

#[wasm_bindgen(js_name = readMatrix)]
pub fn read_matrix(text: &str) -> Typed<decode::Matrix> {
    typed(&decode::read_matrix(text)?)
}

/// The best tree for a matrix that `readMatrix` gave.
#[wasm_bindgen]
pub fn best(forms: Vec<String>, rows: &js::Scores, options: &js::DecodeOptions) -> Typed<Found> {
    let best = search(rows, options, Kernels::FASTEST)?;
    let scene = figure::crossings(&borrowed(&forms), &best.tree, &Canvas::page());
    found(forms, best, scene)
}

#[wasm_bindgen]
pub fn derivation(heads: &[usize]) -> TypedList<Step> {
    typed_list(&decode::derivation(&crate::Tree::new(heads)?)?)
}

/// One step of what `derivation` gave.
#[wasm_bindgen(js_name = drawStep, unchecked_return_type = "Figure")]
pub fn draw_step(
    forms: Vec<String>,
    derivation: Vec<Ts<Step>>,
    index: usize,
) -> Result<JsValue, JsError> {
    let steps: Vec<Step> = derivation.iter().map(Ts::to_rust).collect::<Result<_, _>>()?;
    if index >= steps.len() {
        return Err(JsError::new("the derivation has no such step"));
    }
    to_js(&figure::step(&borrowed(&forms), &steps, index, &Canvas::page()))
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "(share: number) => void")]
    pub type Progress;

    #[wasm_bindgen(method)]
    fn call(progress: &Progress, this: &JsValue, share: f64);
}

/// What each class can recover of a treebank. `progress` is told the share done after each sentence.
#[wasm_bindgen]
pub fn coverage(bytes: &[u8], options: &js::Options, progress: &Progress) -> Typed<Coverage> {
    let (options, (text, _)) = (Settings::from_js(options)?, crate::decode_text(bytes));
    let lines = 1 + memchr::memchr_iter(b'\n', text.as_bytes()).count();
    let mut coverage = Coverage::default();
    for sentence in options.read(&text) {
        let share = sentence.last_line as f64 / lines as f64;
        coverage.add(&sentence);
        progress.call(&JsValue::NULL, share.min(1.0));
    }
    typed(&coverage)
}
