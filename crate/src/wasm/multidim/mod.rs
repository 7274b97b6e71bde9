//! The functions of `arcscope/multidim`.

mod figure;

use super::canvas::Canvas;
use super::options::{Fields, array, length, whole, wrong};
use super::{Typed, TypedList, to_js, typed, typed_list};
use crate::draw::Theme;
use crate::multidim::{self, Automaton, Error, Forest, Heights, MAX_TEXT, Offsets, Rejection};
use crate::{MAX_WORDS, Tree};
use js_sys::JsString;
use wasm_bindgen::prelude::*;

/// Too long a text is refused before it is copied.
fn text_of(value: &JsValue) -> Result<String, Error> {
    match value.dyn_ref::<JsString>() {
        Some(text) if text.length() as usize > MAX_TEXT => Err(Error::TextLimit),
        Some(text) => Ok(text.into()),
        None => Err(Error::Syntax("a flat form or an automaton must be a string".into())),
    }
}

fn forest_of(flat: &JsValue) -> Result<Forest, Error> {
    text_of(flat)?.parse()
}

#[wasm_bindgen]
pub fn project(flat: &JsValue) -> Result<String, JsError> {
    Ok(forest_of(flat)?.project()?.to_string())
}

#[wasm_bindgen(js_name = stringYield, unchecked_return_type = "string[]")]
pub fn string_yield(flat: &JsValue) -> Result<JsValue, JsError> {
    to_js(&forest_of(flat)?.string_yield())
}

#[wasm_bindgen(js_name = fromHeads)]
pub fn from_heads(heads: &JsValue, forms: &JsValue) -> Result<String, JsError> {
    if length(heads).max(length(forms)) > Some(MAX_WORDS) {
        return Err(JsError::new(&format!("the sentence is past the limit of {MAX_WORDS} words")));
    }
    let heads = array(heads, |head| Some(whole(head)))
        .ok_or_else(|| JsError::new("the heads must be an array"))?;
    let head = |(word, head): (usize, Option<usize>)| {
        let message = || format!("the head of word {word} must be a whole number, from 0 up");
        head.ok_or_else(|| JsError::new(&message()))
    };
    let tree = Tree::new(&(1..).zip(heads).map(head).collect::<Result<Vec<_>, _>>()?)?;
    let forms = if forms.is_undefined() || forms.is_null() {
        tree.words().map(|word| word.to_string()).collect()
    } else {
        array(forms, JsValue::as_string)
            .ok_or_else(|| JsError::new("the forms must be an array of strings"))?
    };
    Ok(Forest::from_heads(&tree, &forms)?.to_string())
}

#[wasm_bindgen(js_name = toHeads, unchecked_return_type = "number[]")]
pub fn to_heads(flat: &JsValue) -> Result<JsValue, JsError> {
    to_js(&forest_of(flat)?.to_heads()?.heads())
}

#[wasm_bindgen(typescript_custom_section)]
const OPTIONS: &str = r#"
export interface FormatOptions {
    /** Which head offsets are written. Default: "needed", those that are not 0. */
    offsets?: "needed" | "all" | "none";
    /** Whether each local yield of the top dimension begins a line. Default: false. */
    indented?: boolean;
}
export interface DrawOptions {
    /** The step of the projection, from 0. One past the end is the string. */
    step?: number;
    /** Default: "light". */
    theme?: Theme;
}"#;

#[wasm_bindgen]
pub fn format(flat: &JsValue, options: &JsValue) -> Result<String, JsError> {
    let choice = Fields(options).choice("offsets", &["needed", "all", "none"])?.unwrap_or(0);
    let indented = Fields(options).flag("indented")?.unwrap_or(false);
    Ok(forest_of(flat)?.to_flat([Offsets::Needed, Offsets::All, Offsets::None][choice], indented))
}

#[wasm_bindgen(js_name = fullTree)]
pub fn full_tree(dimension: &JsValue, branching: &JsValue) -> Result<String, JsError> {
    let numbers = whole(dimension).zip(whole(branching));
    let (dimension, branching) = numbers
        .ok_or_else(|| JsError::new("the dimension and the branching must be whole numbers"))?;
    Ok(Forest::full(dimension, branching)?.to_string())
}

/// Nodes are numbered from 0, in the order of the flat form.
#[apply(js_result)]
pub struct TreeNode {
    label: String,
    /// By dimension: the first is that of dimension 1.
    #[tsify(type = "(number | null)[]")]
    successors: Vec<Option<usize>>,
    /// By dimension, likewise.
    heights: Vec<Heights>,
    /// The local yield that the node roots. The first node roots none.
    roots: Option<LocalYield>,
}

#[apply(js_result)]
pub struct LocalYield {
    dimension: usize,
    head: usize,
    /// From the root to the foot.
    spine: Vec<usize>,
}

fn tree_nodes(forest: &Forest) -> Vec<TreeNode> {
    let dimensions = || 1..=forest.dimension();
    let heights: Vec<_> = dimensions().map(|k| forest.heights(k)).collect();
    let describe = |node: usize| TreeNode {
        label: forest.label(node).into(),
        successors: dimensions().map(|k| forest.successor(node, k)).collect(),
        heights: heights.iter().map(|by_node| by_node[node]).collect(),
        roots: forest.place(node).checked_sub(1).map(|dimension| LocalYield {
            dimension,
            head: forest.head(node),
            spine: forest.spine(node, dimension).collect(),
        }),
    };
    forest.ids().map(describe).collect()
}

#[wasm_bindgen]
pub fn nodes(flat: &JsValue) -> TypedList<TreeNode> {
    typed_list(&tree_nodes(&forest_of(flat)?))
}

#[apply(js_result)]
pub struct Embedding {
    /// The 2-branching tree, in flat form.
    tree: String,
    /// Its distinct local trees, in flat form.
    rules: Vec<String>,
    /// The roots of the rules that were added.
    added: Vec<String>,
    /// The label that fills a rule up to the full dimension: "τ", unless the original uses that.
    filler: String,
}

#[wasm_bindgen]
pub fn embed(flat: &JsValue) -> Typed<Embedding> {
    let multidim::Embedding { forest, added, filler } = forest_of(flat)?.embed()?;
    let rules = forest.rules().iter().map(Forest::to_string).collect();
    typed(&Embedding { tree: forest.to_string(), rules, added: Vec::from_iter(added), filler })
}

#[wasm_bindgen]
pub fn excavate(embedding: &JsValue) -> Result<String, JsError> {
    let field = |name: &str| Fields(embedding).get(name).unwrap_or_default();
    let labels = array(&field("added"), JsValue::as_string)
        .ok_or_else(|| wrong("added", "an array of strings"))?;
    let filler = field("filler").as_string().ok_or_else(|| wrong("filler", "a string"))?;
    let mut embedding =
        multidim::Embedding::new(forest_of(&field("tree"))?, <_>::default(), filler);
    embedding.added.extend(labels);
    Ok(embedding.excavate()?.to_string())
}

#[apply(js_result)]
pub struct Recognition {
    accepted: bool,
    /// By node. One that no rule fits has none, and neither have those above it.
    #[tsify(type = "(string | null)[]")]
    states: Vec<Option<String>>,
    failure: Option<Failure>,
}

#[apply(js_result)]
pub struct Failure {
    node: usize,
    reason: String,
}

#[wasm_bindgen]
pub fn recognize(automaton: &JsValue, flat: &JsValue) -> Typed<Recognition> {
    let automaton: Automaton = text_of(automaton)
        .and_then(|text| text.parse())
        .map_err(|error| JsError::new(&format!("in the automaton, {error}")))?;
    let run = automaton.run(&forest_of(flat)?)?;
    let failure = run.rejection.map(|why| Failure {
        node: if let Rejection::NoRule { node, .. } = why { node } else { 0 },
        reason: why.to_string(),
    });
    let states = run.states.iter().map(|state| state.map(String::from)).collect();
    typed(&Recognition { accepted: failure.is_none(), states, failure })
}

#[wasm_bindgen(js_name = toAutomaton)]
pub fn to_automaton(flat: &JsValue) -> Result<String, JsError> {
    Ok(forest_of(flat)?.to_automaton())
}

#[wasm_bindgen(js_name = drawTree)]
pub fn draw_tree(flat: &JsValue, options: &JsValue) -> Result<String, JsError> {
    let theme = Fields(options).named("theme")?.unwrap_or(Theme::Light);
    let step = Fields(options).index("step")?;
    Ok(forest_of(flat)?.to_svg(step, theme, &Canvas::paper())?)
}
