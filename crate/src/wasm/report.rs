//! Everything about each sentence, for `analyze`. Making an object from wasm costs a call for each
//! field, so the words cross as one array of numbers and one text, which `api/analysis.ts` unpacks.

use super::options::{Settings, text_of};
use super::{js, to_js};
use crate::analyse::Allowance;
use crate::read::lines::Lines;
use crate::read::skim::Skim;
use crate::read::{Context, Reader};
use crate::{Diagnostic, Facts, Measures, Sentence, Witnesses};
use rustc_hash::FxHashMap;
use wasm_bindgen::prelude::*;

/// A batch ends once it has this many numbers, which stay in the processor's cache.
const BATCH: usize = 1 << 15;

/// A sentence without its words.
#[apply(js_result)]
pub struct Reported {
    id: Option<String>,
    line: usize,
    /// Both are `null` if it is not a tree.
    measures: Option<Measures>,
    witnesses: Option<Witnesses>,
    diagnostics: Vec<Diagnostic>,
}

#[wasm_bindgen]
pub struct Analyser {
    text: String,
    options: Settings,
    /// Where the reader stands: the bytes and the lines before it, and what it carries on.
    place: (usize, usize, Context),
    doubt: Option<Diagnostic>,
    allowance: Option<Allowance>,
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
        let options = Settings::from_js(options)?;
        let (text, doubt) = text_of(input).unwrap_or_else(|refusal| (String::new(), Some(refusal)));
        let (place, allowance) =
            ((0, 0, Context::new(options.format)), has_budget.then(Allowance::default));
        Ok(Self { text, options, place, doubt, allowance, packed: Packed::default() })
    }

    /// The next sentences, or none at the end. `numbers` and `strings` then hold the words of the sound ones.
    #[wasm_bindgen(unchecked_return_type = "Reported[]")]
    pub fn advance(&mut self) -> Result<JsValue, JsError> {
        let Self { text, options, place: (offset, lines, context), doubt, allowance, packed } =
            self;
        let remark = |found: Diagnostic| Reported {
            id: None,
            line: found.line,
            measures: None,
            witnesses: None,
            diagnostics: vec![found],
        };
        let mut outcomes: Vec<Reported> = doubt.take().into_iter().map(remark).collect();
        let mut reader = Reader::resume(Lines::after(*lines, &text[*offset..]), context.clone());
        let mut skim = Skim::default();
        packed.numbers.clear();
        packed.strings.clear();
        packed.tags.clear();
        while packed.numbers.len() + outcomes.len() < BATCH {
            let Some(sentence) = reader.next_outline(&mut skim) else { break };
            let sentence = options.apply(sentence);
            let facts = sentence.tree.as_ref().map(|tree| Facts::new(tree, options.root_arc));
            if let Some(Err(spent)) = allowance
                .as_mut()
                .map(|left| left.spend(sentence.line, sentence.diagnostics.len(), facts.as_ref()))
            {
                outcomes.push(remark(spent));
                reader = crate::read("", None);
                break;
            }
            facts.iter().for_each(|facts| packed.add(&sentence, facts));
            outcomes.push(Reported {
                id: sentence.id().map(Into::into),
                line: sentence.line,
                measures: facts.as_ref().map(Facts::measures),
                witnesses: facts.as_ref().map(Facts::witnesses),
                diagnostics: sentence.diagnostics.clone(),
            });
        }
        (*offset, *lines, *context) =
            (text.len() - reader.lines.rest().len(), reader.lines.number() - 1, reader.context);
        to_js(&outcomes)
    }

    pub fn numbers(&self) -> js_sys::Int32Array {
        self.packed.numbers[..].into()
    }

    pub fn strings(&self) -> JsValue {
        JsValue::from_str(&self.packed.strings)
    }
}

/// One unit for each byte that begins a letter, and two where that letter has four bytes.
fn utf16_length(text: &str) -> usize {
    text.bytes().map(|byte| usize::from(byte & 0xC0 != 0x80) + usize::from(byte >= 0xF0)).sum()
}

#[derive(Default)]
struct Packed {
    numbers: Vec<i32>,
    strings: String,
    /// The tags and relations so far, each with its place among them.
    tags: FxHashMap<String, usize>,
}

impl Packed {
    fn add(&mut self, sentence: &Sentence, facts: &Facts) {
        let tree = facts.tree();
        self.list(facts.projective_order());
        let is_projective = facts.projective_order().is_sorted();
        let faults = if is_projective { Default::default() } else { sentence.punctuation_faults() };
        self.list(&faults.non_projective);
        self.list(&faults.causes);
        for (id, word) in tree.words().zip(&sentence.words) {
            self.text(&word.form);
            self.text(&word.lemma);
            self.tag(&word.upos);
            self.tag(&word.deprel);
            self.number(tree.head(id));
            self.number(tree.level(id));
            self.number(facts.blocks(id).len());
            for &(first, last) in facts.blocks(id) {
                self.number(first);
                self.number(last);
            }
            self.number(facts.arc_type(id).map_or(0, |kind| kind as usize + 1));
            self.list(&facts.gap(id));
            self.number(facts.degree(id));
            self.list(facts.crossed_by(id));
            self.list(&facts.pencil_points(id));
            self.number(facts.page(id));
        }
    }

    fn number(&mut self, number: usize) {
        self.numbers.push(number as i32);
    }

    fn text(&mut self, text: &str) {
        self.strings += text;
        self.number(utf16_length(text));
    }

    /// Its place, and the first time its text too.
    fn tag(&mut self, tag: &str) {
        if let Some(&place) = self.tags.get(tag) {
            return self.number(place);
        }
        self.number(self.tags.len());
        self.tags.insert(tag.into(), self.tags.len());
        self.text(tag);
    }

    fn list(&mut self, numbers: &[usize]) {
        self.number(numbers.len());
        self.numbers.extend(numbers.iter().map(|&number| number as i32));
    }
}
