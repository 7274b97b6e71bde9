//! Drawing a derivation that a worker has found.

use super::{Grammar, max_gaps};
use crate::figure::Theme;
use crate::grammar::Derivation;
use crate::grammar::derivation::Reduction;
use crate::grammar::figure::{Parsed, STAGES, View};
use crate::wasm::canvas::Canvas;
use crate::wasm::options::Fields;
use crate::wasm::{js, to_js};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const VIEW: &str = "export interface DrView { step: number; node: number | null; indices: boolean; maxGaps: number | null }";

fn view(options: &JsValue) -> Result<View, JsError> {
    let fields = Fields(options);
    Ok(View {
        stage: STAGES[fields.index("step")?.min(STAGES.len() - 1)],
        node: fields.bound("node")?,
        indices: fields.flag("indices")?.unwrap_or(false),
        bound: max_gaps(options)?.unwrap_or(usize::MAX),
    })
}

/// A sentence, with a DR-tree over it if there is one.
#[wasm_bindgen]
pub struct DrTree(Parsed);

#[wasm_bindgen]
impl DrTree {
    /// `reductions` are those of an `Answer`.
    #[wasm_bindgen(constructor)]
    pub fn new(grammar: &Grammar, words: Vec<String>, reductions: Option<Vec<usize>>) -> Self {
        let step = |&[rule, head, dependent]: &[usize; 3]| Reduction { rule, head, dependent };
        let reductions = reductions.map(|packed| packed.as_chunks().0.iter().map(step).collect());
        Self(Parsed::new(grammar.grammar.as_ref(), words, reductions))
    }

    #[wasm_bindgen(getter)]
    pub fn ng(&self) -> Option<usize> {
        self.0.derivation.as_ref().map(Derivation::ng)
    }

    #[wasm_bindgen(getter)]
    pub fn dng(&self) -> Option<usize> {
        self.0.derivation.as_ref().map(Derivation::dng)
    }

    pub fn conllu(&self) -> Option<String> {
        self.0.derivation.as_ref().map(Derivation::to_conllu)
    }

    #[wasm_bindgen(unchecked_return_type = "[Figure, Focus]")]
    pub fn figure(&self, options: &js::DrView) -> Result<JsValue, JsError> {
        to_js(&self.0.figure(view(options)?, &Canvas::page()))
    }

    /// The same as a standalone SVG.
    pub fn document(&self, options: &js::DrView) -> Result<String, JsError> {
        let ruler = Canvas::paper();
        Ok(self.0.figure(view(options)?, &ruler).0.to_svg(Theme::Light, false, &ruler))
    }
}
