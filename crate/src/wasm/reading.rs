//! A text that has been read once, so that stepping and choosing need not read it again.

use super::canvas::Canvas;
use super::drawn::DrawnTree;
use super::options::{Fields, Settings};
use super::view::{on_screen, read_view};
use super::{Typed, js, typed};
use crate::document::Document;
use crate::draw::{self, Lens, Stage, View};
use crate::{IS_LEAN, Sentence};
use wasm_bindgen::prelude::*;

/// What a stage depends on: the sentence's index and length, the font, and the view of its first step.
type Staging = (usize, usize, String, View);

/// Its sentences count from 0, and include the broken ones.
#[wasm_bindgen]
pub struct Reading {
    pub(super) document: Document,
    steady: Option<(Staging, Stage)>,
}

#[wasm_bindgen]
impl Reading {
    #[wasm_bindgen(constructor)]
    pub fn new(text: String, options: &js::Options) -> Result<Reading, JsError> {
        Ok(Self { document: Document::new(text, Settings::from_js(options)?.format), steady: None })
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.document.len()
    }

    /// Whether a module with every format might read the text otherwise, or has an error in it to explain.
    #[wasm_bindgen(getter, js_name = isDoubtful)]
    pub fn is_doubtful(&self) -> bool {
        self.document.is_doubtful
    }

    /// `font` is the CSS font family that the figure will be shown in.
    pub fn figure(&mut self, options: &js::Setting, font: &str) -> Typed<DrawnTree> {
        let mut steady = self.steady.take();
        let (sentence, view) = self.view(options)?;
        let (view, ruler) = (on_screen(view, options)?, Canvas::new(font));
        let (index, len) = (Fields(options).index("sentence")?, sentence.words.len());
        let staging = (index, len, font.into(), View { step: 0, ..view.clone() });
        steady = steady.filter(|(known, _)| *known == staging);
        if steady.is_none() && view.lens == Lens::Projectivize {
            steady = Some((staging, Stage::new(&sentence, &view, &ruler)?));
        }
        let stage = steady.as_ref().map(|(_, stage)| stage);
        let mut figure =
            draw::layout(&sentence, &view, stage.map(|stage| &stage.fit), &ruler)?.figure();
        if let Some(stage) = stage {
            figure.frame = figure.frame.union(stage.frame);
        }
        let drawn = DrawnTree::new(&sentence, figure);
        self.steady = steady;
        typed(&drawn)
    }
}

impl Reading {
    /// The sentence that the options name, and the view of it.
    pub(super) fn view(&self, value: &JsValue) -> Result<(Sentence<'_>, View), JsError> {
        let (options, index, view) = read_view(value)?;
        let sentence = self.document.sentence(index)?;
        Ok((if IS_LEAN { sentence } else { options.apply(sentence) }, view))
    }
}
