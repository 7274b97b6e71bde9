//! Checking and mending a whole text, and the list of changes that the page's worker keeps.

use super::canvas::Canvas;
use super::options::{Fields, Settings, all_named, text_of};
use super::treebank::OpenTreebank;
use super::view::read_setting;
use super::{Typed, TypedList, js, to_js, typed, typed_list};
use crate::draw::lens::about;
use crate::edit::mend::{Plan, plan};
use crate::edit::{self, Checked, Mended, PunctuationChange, Splice, spliced, to_conllu};
use crate::treebank::Treebank;
use crate::{Diagnostic, Format, Sentence};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// An input that is no text gives an empty one, and says why.
#[wasm_bindgen(js_name = mendPunctuation)]
pub fn mend_punctuation(input: &js::Input, options: &js::Options) -> Typed<Mended> {
    let format = Settings::from_js(options)?.format;
    let (text, doubt) = text_of(input).unwrap_or_else(|refusal| (String::new(), Some(refusal)));
    let mut mended = edit::mend_punctuation(&text, format);
    mended.diagnostics.splice(..0, doubt);
    typed(&mended)
}

#[wasm_bindgen(js_name = planMending)]
pub fn plan_mending(input: &js::Input, options: &js::Options) -> Typed<Plan> {
    let (text, _) = text_of(input)?;
    typed(&plan(&text, Settings::from_js(options)?.format, &mut |_, _| {}))
}

#[wasm_bindgen]
pub fn check(
    input: &js::Input,
    #[wasm_bindgen(unchecked_param_type = "Options & { require?: Class[] }")] options: &JsValue,
) -> Typed<Checked> {
    let settings = Settings::from_js(options)?;
    let required = Fields(options).get("require").map(|names| all_named("require", &names));
    let required = required.transpose()?.unwrap_or_default();
    let (text, doubt) = text_of(input)?;
    let mut checked = edit::check(&text, settings.format, &required, settings.root_arc);
    checked.warnings.splice(..0, doubt);
    typed(&checked)
}

/// A change, in its words. `from` is null for the root.
#[apply(js_result)]
pub struct ListedChange {
    line: usize,
    sentence_id: Option<String>,
    mark: String,
    from: Option<String>,
    to: String,
}

/// What comes of the changes that are not turned down.
#[apply(js_result)]
pub struct Accepted {
    count: usize,
    splices: Vec<Splice>,
}

/// A text's changes, which count from 0, to be looked at before they are made.
#[wasm_bindgen]
pub struct Review {
    text: String,
    format: Option<Format>,
    /// The sentences that change, in CoNLL-U.
    sentences: Vec<String>,
    /// Each with its place among those.
    changes: Vec<(PunctuationChange, usize)>,
    diagnostics: Vec<Diagnostic>,
}

#[wasm_bindgen]
impl Review {
    #[wasm_bindgen(constructor)]
    pub fn new(input: &js::Input, options: &js::Options) -> Result<Review, JsError> {
        let (text, _) = text_of(input)?;
        let format = Settings::from_js(options)?.format;
        let mut sentences = Vec::new();
        let mut changes = Vec::new();
        let Plan { diagnostics, .. } = plan(&text, format, &mut |sentence, own| {
            changes.extend(own.iter().map(|&change| (change, sentences.len())));
            sentences.push(to_conllu(sentence));
        });
        Ok(Self { text, format, sentences, changes, diagnostics })
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.changes.len()
    }

    /// How many broken sentences and faulty marks stay as they are.
    #[wasm_bindgen(getter)]
    pub fn left(&self) -> usize {
        self.diagnostics.len()
    }

    pub fn diagnostics(&self, most: usize) -> TypedList<Diagnostic> {
        typed_list(&self.diagnostics[..most.min(self.diagnostics.len())])
    }

    pub fn listed(&self, start: usize, count: usize) -> TypedList<ListedChange> {
        let listed = |index: usize| {
            let (change, sentence) = self.change(index)?;
            let form = |id: usize| Some(sentence.words.get(id.checked_sub(1)?)?.form.to_string());
            Some(ListedChange {
                line: change.line,
                sentence_id: sentence.id().map(String::from),
                mark: form(change.word)?,
                from: form(change.from),
                to: form(change.to)?,
            })
        };
        typed_list(&Vec::from_iter((start..start + count).map_while(listed)))
    }

    #[wasm_bindgen(unchecked_return_type = "Figure | null")]
    pub fn figure(&self, index: usize, setting: &js::Setting) -> Result<JsValue, JsError> {
        let view = read_setting(setting)?;
        to_js(&self.change(index).and_then(|(PunctuationChange { word, to, .. }, sentence)| {
            about(&sentence, |subject| {
                crate::draw::mending::figure(subject, word, to, &view, &Canvas::page())
            })
        }))
    }

    /// `refused` are the changes that are turned down, ascending.
    pub fn accept(&self, refused: &[usize]) -> Typed<Accepted> {
        let mut indices = 0..;
        let Plan { splices, changes, .. } = plan(&self.text, self.format, &mut |_, own| {
            own.retain(|_| {
                indices.next().is_some_and(|index| refused.binary_search(&index).is_err())
            });
        });
        typed(&Accepted { count: changes.len(), splices })
    }

    fn change(&self, index: usize) -> Option<(PunctuationChange, Sentence<'_>)> {
        let &(change, place) = self.changes.get(index)?;
        Some((change, crate::read(&self.sentences[place], Some(Format::Conllu)).next()?))
    }
}

#[wasm_bindgen]
impl OpenTreebank {
    /// Makes many small edits in one pass. It must then be restarted.
    #[wasm_bindgen(js_name = spliceAll)]
    pub fn splice_all(&mut self, splices: Vec<Ts<Splice>>) -> Result<(), JsError> {
        let splices: Option<Vec<Splice>> = splices.iter().map(|one| one.to_rust().ok()).collect();
        let text = splices.and_then(|splices| spliced(self.treebank.text(), &splices));
        let text = text.ok_or_else(|| JsError::new("an edit does not fit its text"))?;
        self.treebank = Treebank::new(text, Settings::default());
        Ok(())
    }
}
