//! What the page shows beside a figure: the verdicts on a sentence, and its place among the others.

use super::reading::Reading;
use super::{Typed, TypedList, js, to_js, typed, typed_list};
use crate::draw::Lens;
use crate::draw::lens::about;
use crate::draw::lens::types::naming::{ConstructionGroup, groups};
use crate::{Diagnostic, Facts, Property, Sentence, Verdict};
use wasm_bindgen::prelude::*;

/// The lens that the witness of a class or a measure belongs to.
#[wasm_bindgen(js_name = lensOf)]
pub fn lens_of(name: &str) -> Typed<Lens> {
    typed(&Property::named(name).map_or(Lens::Types, Lens::of))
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
    /// Whether it is only words, with no arc.
    is_plain: bool,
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
    pub fn verdicts(&self, options: &js::View) -> TypedList<Verdict> {
        let (sentence, view) = self.view(options)?;
        let facts = sentence.tree.as_ref().map(|tree| Facts::new(tree, view.root_arc));
        typed_list(&facts.map_or(Vec::new(), |facts| facts.verdicts()))
    }

    /// The non-projective arcs by construction. The caption speaks of the first.
    pub fn constructions(&self, options: &js::View) -> TypedList<ConstructionGroup> {
        typed_list(&about(&self.view(options)?.0, groups).unwrap_or_default())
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
            is_plain: sentence.is_unfinished()
                && sentence.words.iter().all(|word| word.head.is_none()),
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
    pub fn diagnostics(&self) -> TypedList<Diagnostic> {
        typed_list(&self.document.diagnostics)
    }
}
