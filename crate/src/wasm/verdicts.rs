//! What the page shows beside a figure: the verdicts on a sentence, and its place among the others.

use super::reading::Reading;
use super::{js, to_js};
use crate::draw::Lens;
use crate::{Facts, Sentence, Verdict};
use wasm_bindgen::prelude::*;

#[apply(js_result)]
pub struct ShownVerdict {
    #[tsify(type = "TreeVerdict")]
    verdict: Verdict,
    /// The lens that its witness belongs to.
    lens: Lens,
}

#[apply(js_result)]
pub struct Entry {
    id: Option<String>,
    /// Its `text_en` and `source` comments.
    translation: Option<String>,
    source: Option<String>,
    /// For a slide of a deck: its `title` comment, and the view that its comments set, as `name=value` pairs.
    title: Option<String>,
    view: String,
    line: usize,
    /// `null` if it is broken.
    projective: Option<bool>,
}

fn view_of(sentence: &Sentence) -> String {
    let mut view = sentence.comment("arcscope").unwrap_or_default().to_string();
    for name in ["lens", "selection"] {
        sentence.comment(name).inspect(|value| view += &format!(" {name}={value}"));
    }
    view
}

#[wasm_bindgen]
impl Reading {
    /// The title of the format that it was read in, if any fitted.
    #[wasm_bindgen(getter)]
    pub fn format(&self) -> Option<String> {
        self.document.detected.map(|format| format.title().into())
    }

    /// Empty for a broken sentence.
    #[wasm_bindgen(unchecked_return_type = "ShownVerdict[]")]
    pub fn verdicts(&self, options: &js::View) -> Result<JsValue, JsError> {
        let (sentence, view) = self.view(options)?;
        let verdicts =
            sentence.tree.iter().flat_map(|tree| Facts::new(tree, view.root_arc).verdicts());
        let shown = |verdict: Verdict| ShownVerdict { lens: Lens::of(verdict.property), verdict };
        to_js(&Vec::from_iter(verdicts.map(shown)))
    }

    #[wasm_bindgen(unchecked_return_type = "Entry | null")]
    pub fn entry(&self, index: usize) -> Result<JsValue, JsError> {
        to_js(&self.document.sentence(index).ok().map(|sentence| Entry {
            id: sentence.id().map(Into::into),
            translation: sentence.comment("text_en").map(Into::into),
            source: sentence.comment("source").map(Into::into),
            title: sentence.comment("title").map(Into::into),
            view: view_of(&sentence),
            line: sentence.line,
            projective: self.document.entries[index].projective,
        }))
    }

    /// The last sentence that begins on or before the line, or else the first.
    #[wasm_bindgen(js_name = sentenceAt)]
    pub fn sentence_at(&self, line: usize) -> usize {
        self.document.entries.partition_point(|entry| entry.line <= line).saturating_sub(1)
    }

    #[wasm_bindgen(js_name = nextNonProjective)]
    pub fn next_non_projective(&self, after: usize) -> Option<usize> {
        let entries = &self.document.entries;
        (after + 1..entries.len()).find(|&index| entries[index].projective == Some(false))
    }

    /// The first few hundred.
    #[wasm_bindgen(unchecked_return_type = "Diagnostic[]")]
    pub fn diagnostics(&self) -> Result<JsValue, JsError> {
        to_js(&self.document.diagnostics)
    }
}
