//! What the page asks of a forest, and what it gets.

use super::{TreeNode, forest_of, text_of, tree_nodes};
use crate::figure::Figure;
use crate::multidim::figure::{Marking, Projection, rules};
use crate::multidim::{MAX_DRAWN_NODES, Offsets, check};
use crate::wasm::canvas::Canvas;
use crate::wasm::{Typed, TypedList, to_js, typed, typed_list};
use wasm_bindgen::prelude::*;

/// All but the figure are empty if the forest is too large to draw.
#[apply(js_result)]
pub struct DrawnForest {
    figure: Figure,
    /// The flat form of what is drawn.
    flat: String,
    nodes: Vec<TreeNode>,
    /// By node: its `data-node`, which is its number in the first step.
    keys: Vec<usize>,
}

fn drawn(marking: Marking, step: usize, steps: usize) -> Typed<DrawnForest> {
    let figure = Figure { step, steps, ..marking.figure_or_reason(&Canvas::page()) };
    let Marking { forest, origins, .. } = marking;
    let (flat, nodes, keys) = if forest.len() > MAX_DRAWN_NODES {
        Default::default()
    } else {
        (forest.to_flat(Offsets::Needed, false), tree_nodes(&forest), origins)
    };
    typed(&DrawnForest { figure, flat, nodes, keys })
}

#[wasm_bindgen(js_name = drawStep)]
pub fn draw_step(flat: &JsValue, step: f64) -> Typed<DrawnForest> {
    let projection = Projection::new(forest_of(flat)?);
    let steps = projection.steps();
    let step = (step as usize).min(steps - 1);
    drawn(projection.step(step), step, steps)
}

#[wasm_bindgen(js_name = drawRun)]
pub fn draw_run(flat: &JsValue, automaton: &JsValue) -> Typed<DrawnForest> {
    let automaton = text_of(automaton).and_then(|text| text.parse());
    drawn(Marking::recognized(forest_of(flat)?, automaton), 0, 1)
}

/// Each rule's figure, and one that has only the caption and the legend of them all.
#[wasm_bindgen(js_name = drawRules, unchecked_return_type = "[rules: Figure[], summary: Figure]")]
pub fn draw_rules(flat: &JsValue) -> Result<JsValue, JsError> {
    to_js(&rules::figures(&forest_of(flat)?, &Canvas::page())?)
}

#[wasm_bindgen(js_name = checkFlat)]
pub fn check_flat(flat: &JsValue) -> Typed<check::Check> {
    typed(&check::flat(text_of(flat)))
}

#[wasm_bindgen(js_name = checkAutomaton)]
pub fn check_automaton(automaton: &JsValue) -> TypedList<crate::Diagnostic> {
    typed_list(&check::automaton(text_of(automaton)))
}
