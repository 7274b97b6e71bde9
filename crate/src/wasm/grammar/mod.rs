//! Grammars and their parser, for `arcscope/grammar` and for the page.

mod figure;

use super::options::{Fields, array, length, whole};
use super::{Typed, TypedList, js, to_js, typed, typed_list};
use crate::grammar::{self, DEFAULT_BUDGET, MAX_GRAMMAR_BYTES, Node, OutOfBudget, verdict::Answer};
use crate::{MAX_WORDS, Severity};
use js_sys::{Function, JsString};
use wasm_bindgen::prelude::*;

/// A larger budget could ask for more memory than wasm has.
const MAX_BUDGET: usize = 3_000_000_000;

#[wasm_bindgen]
pub struct Grammar {
    grammar: Option<grammar::Grammar>,
    diagnostics: Vec<crate::Diagnostic>,
}

#[wasm_bindgen]
impl Grammar {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    ) -> Result<Self, JsError> {
        let text: &JsString =
            text.dyn_ref().ok_or_else(|| JsError::new("the grammar must be a string"))?;
        // Enough to be refused, if it is too long.
        let (grammar, diagnostics) =
            grammar::Grammar::read(&String::from(text.slice(0, MAX_GRAMMAR_BYTES as u32 + 1)));
        Ok(Self { grammar, diagnostics })
    }

    pub fn diagnostics(&self) -> TypedList<crate::Diagnostic> {
        typed_list(&self.diagnostics)
    }

    /// The words of a typed sentence. A grammar with errors has only spaces to go by.
    pub fn words(&self, sentence: &str) -> Vec<String> {
        match &self.grammar {
            Some(grammar) => grammar.words(sentence),
            None => sentence.split_whitespace().take(MAX_WORDS + 1).map(String::from).collect(),
        }
    }

    fn sound(&self) -> Result<&grammar::Grammar, JsError> {
        let error = || self.diagnostics.iter().find(|found| found.severity == Severity::Error);
        self.grammar
            .as_ref()
            .ok_or_else(|| JsError::new(&error().map(ToString::to_string).unwrap_or_default()))
    }
}

/// One DR-tree, and the dependency tree that it contracts to.
#[apply(js_result)]
pub struct Derivation {
    /// The head of each word, numbered from 1, and 0 for the root.
    heads: Vec<usize>,
    ng: usize,
    dng: usize,
    /// With the option `nodes`: the leaves in order, then each node after those below it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    nodes: Option<Vec<Node>>,
}

#[wasm_bindgen]
pub struct Parser {
    parser: grammar::Parser,
    /// How many derivations `next` has given.
    listed: u32,
}

fn max_gaps(options: &JsValue) -> Result<Option<usize>, JsError> {
    Fields(options).bound("maxGaps")
}

fn budget_error(error: OutOfBudget) -> JsValue {
    let error = js_sys::Error::new(&error.to_string());
    error.set_name("OutOfBudget");
    error.into()
}

#[wasm_bindgen]
impl Parser {
    /// Every option is checked here, so that a wrong one is refused before any work is done.
    #[wasm_bindgen(constructor)]
    pub fn new(
        grammar: &Grammar,
        #[wasm_bindgen(unchecked_param_type = "string[]")] tokens: &JsValue,
        options: &js::Search,
    ) -> Result<Self, JsError> {
        if length(tokens) > Some(MAX_WORDS) {
            return Err(grammar::TooLong.into());
        }
        let words = array(tokens, JsValue::as_string)
            .ok_or_else(|| JsError::new("the tokens must be an array of strings"))?;
        let fields = Fields(options);
        max_gaps(options).and(fields.bound("limit")).and(fields.flag("nodes"))?;
        let steps = |value: &JsValue| whole(value).filter(|&steps| steps <= MAX_BUDGET);
        let budget =
            fields.read("budget", "a whole number of steps, up to 3,000,000,000", steps)?;
        let budget = budget.map_or(DEFAULT_BUDGET, |steps| steps as u64);
        Ok(Self { parser: grammar::Parser::new(grammar.sound()?, &words, budget)?, listed: 0 })
    }

    #[wasm_bindgen(js_name = onProgress)]
    pub fn on_progress(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")] watcher: Function,
    ) {
        self.parser.on_progress(move |progress| {
            if let Ok(progress) = to_js(&progress) {
                let _ = watcher.call1(&JsValue::NULL, &progress);
            }
        });
    }

    /// The next derivation, or null after the last.
    #[wasm_bindgen(unchecked_return_type = "Derivation | null")]
    pub fn next(&mut self, options: &js::Search) -> Result<JsValue, JsValue> {
        let has_nodes = Fields(options).flag("nodes")? == Some(true);
        let found = self.parser.list(max_gaps(options)?, self.listed).map_err(budget_error)?;
        self.listed += 1;
        Ok(to_js(&found.map(|derivation| Derivation {
            heads: derivation.tree().heads().to_vec(),
            ng: derivation.ng(),
            dng: derivation.dng(),
            nodes: has_nodes.then(|| derivation.nodes().to_vec()),
        }))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Count")]
    pub fn count(&mut self, options: &js::Search) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.parser.count(max_gaps(options)?).map_err(budget_error)?)?)
    }

    pub fn verdict(&mut self, options: &js::Search) -> Typed<grammar::Verdict> {
        typed(&self.parser.verdict(max_gaps(options)?))
    }

    pub fn answer(&mut self, options: &js::Search, index: u32, counts: bool) -> Typed<Answer> {
        typed(&self.parser.answer(max_gaps(options)?, index, counts))
    }
}
