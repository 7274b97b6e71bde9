//! `analyze` and `listArcs`, in packed batches, which `api/analysis.ts` and `api/arcs.ts` unpack.

use super::options::{Fields, Settings};
use super::packed::{BATCH, Batches, Packed};
use super::{js, to_js};
use crate::treebank::{Analyst, Analyzed, AnalyzedSentence, ArcList, ArcRow, Lister};
use crate::{ArcType, Construction, Diagnostic, Measures, Witnesses};
use wasm_bindgen::prelude::*;

/// What is not packed of a sentence.
#[apply(js_result)]
pub struct Reported {
    id: Option<String>,
    /// Both are `null` if it is not a tree.
    measures: Option<Measures>,
    witnesses: Option<Witnesses>,
    diagnostics: Vec<Diagnostic>,
}

#[wasm_bindgen]
pub struct Analyser {
    batches: Batches,
    analyst: Analyst,
    packed: Packed,
}

#[wasm_bindgen]
impl Analyser {
    #[wasm_bindgen(constructor)]
    pub fn new(
        input: &js::Input,
        options: &js::Options,
        has_budget: bool,
    ) -> Result<Self, JsError> {
        let settings = Settings::from_js(options)?;
        let analyst = Analyst::new(settings, has_budget);
        Ok(Self { batches: Batches::new(input, settings), analyst, packed: Packed::default() })
    }

    /// The next sentences, or none at the end. `numbers` and `strings` then hold the rest of the sound ones.
    #[wasm_bindgen(unchecked_return_type = "Reported[]")]
    pub fn advance(&mut self) -> Result<JsValue, JsError> {
        let Self { batches, analyst, packed } = self;
        packed.clear();
        let remark = batches.remark.take().map(|remark| packed.report(remark.into()));
        let mut outcomes = Vec::from_iter(remark);
        batches.read(|reader| {
            while packed.numbers.len() + outcomes.len() < BATCH
                && let Some(analyzed) = analyst.next(reader)
            {
                outcomes.push(packed.report(analyzed));
            }
        });
        to_js(&outcomes)
    }

    pub fn numbers(&self) -> js_sys::Int32Array {
        self.packed.numbers[..].into()
    }

    pub fn strings(&self) -> js_sys::JsString {
        self.packed.strings[..].into()
    }
}

#[wasm_bindgen]
pub struct ArcLister {
    batches: Batches,
    lister: Lister,
    has_budget: bool,
    packed: Packed,
}

#[wasm_bindgen]
impl ArcLister {
    #[wasm_bindgen(constructor)]
    pub fn new(
        input: &js::Input,
        options: &js::Options,
        has_budget: bool,
    ) -> Result<Self, JsError> {
        let settings = Settings::from_js(options)?;
        let lister = Lister::new(settings, Fields(options).flag("all")?.unwrap_or(false));
        let batches = Batches::new(input, settings);
        Ok(Self { batches, lister, has_budget, packed: Packed::default() })
    }

    /// The next batch's diagnostics, or `null` at the end. `numbers` and `strings` then hold its arcs.
    #[wasm_bindgen(unchecked_return_type = "Diagnostic[] | null")]
    pub fn advance(&mut self) -> Result<JsValue, JsError> {
        let Self { batches, lister, has_budget, packed } = self;
        packed.clear();
        if !*has_budget {
            lister.renew_budget();
        }
        let remark = batches.remark.take();
        let diagnostics = batches.read(|reader| {
            let mut list = ArcList { arcs: Vec::new(), diagnostics: Vec::from_iter(remark) };
            while packed.numbers.len() + list.diagnostics.len() < BATCH
                && lister.next(reader, &mut list)
            {
                list.arcs.drain(..).for_each(|row| packed.row(&row));
            }
            list.diagnostics
        });
        to_js(&Some(diagnostics).filter(|found| !found.is_empty() || !packed.numbers.is_empty()))
    }

    pub fn numbers(&self) -> js_sys::Int32Array {
        self.packed.numbers[..].into()
    }

    pub fn strings(&self) -> js_sys::JsString {
        self.packed.strings[..].into()
    }
}

impl Packed {
    fn report(&mut self, Analyzed { sentence, diagnostics }: Analyzed) -> Reported {
        let Some(sentence) = sentence else {
            return Reported { id: None, measures: None, witnesses: None, diagnostics };
        };
        self.sentence(&sentence);
        Reported {
            id: sentence.id,
            measures: Some(sentence.measures),
            witnesses: Some(sentence.witnesses),
            diagnostics,
        }
    }

    fn sentence(&mut self, sentence: &AnalyzedSentence) {
        self.number(sentence.line);
        self.list(&sentence.projective_order);
        self.list(&sentence.punctuation_faults.non_projective);
        self.list(&sentence.punctuation_faults.causes);
        for word in &sentence.words {
            self.text(&word.form);
            self.text(&word.lemma);
            self.tag(&word.upos);
            self.tag(&word.xpos);
            self.tag(&word.feats);
            self.number(word.head);
            self.tag(&word.deprel);
            self.number(word.level);
            self.number(word.blocks.len());
            for &(first, last) in &word.blocks {
                self.number(first);
                self.number(last);
            }
            self.optional_tag(word.arc.arc_type.map(ArcType::name));
            self.list(&word.arc.gap);
            self.number(word.arc.degree);
            self.list(&word.arc.crossed_by);
            self.list(&word.arc.pencil_points);
            self.number(word.arc.page);
            self.optional_tag(word.arc.construction.map(Construction::name));
        }
    }

    fn row(&mut self, row: &ArcRow) {
        self.number(row.sentence);
        self.optional_tag(row.sentence_id.as_deref());
        self.optional_tag(row.citation.as_deref());
        self.number(row.word);
        self.number(row.head);
        self.tag(&row.relation);
        self.tag(row.direction.name());
        self.number(row.length);
        self.optional_tag(row.arc_type.map(ArcType::name));
        self.number(row.degree);
        self.optional_tag(row.construction.map(Construction::name));
        for text in [&row.form, &row.lemma, &row.upos, &row.xpos, &row.feats] {
            self.tag(text);
        }
        for text in [&row.head_form, &row.head_lemma, &row.head_upos] {
            self.optional_tag(text.as_deref());
        }
        self.number(row.gap_size);
        self.number(row.gap_top.unwrap_or(0));
        for text in [&row.gap_form, &row.gap_lemma, &row.gap_upos] {
            self.optional_tag(text.as_deref());
        }
    }
}
