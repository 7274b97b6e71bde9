//! Two texts that have been aligned once, so that the sentences behind any number can be shown.

use super::page::with_subject;
use super::{Typed, js, to_js, typed};
use crate::edit::to_conllu;
use crate::parsing::ParsingError;
use crate::parsing::compare::{self, Among, GOLD, SIDES, SYSTEM, Test};
use crate::parsing::figure::comparison;
use crate::wasm::canvas::Canvas;
use crate::wasm::options::{Fields, text_of};
use crate::wasm::view::read_setting;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const SCORE_QUERY: &str = r#"
/** The words behind a number of the scores. `name` is that of the type, degree or relation. */
export interface ScoreQuery {
    side: "gold" | "system";
    among: "words" | "nonProjective" | "type" | "degree" | "relation";
    name: string;
    test: "aligned" | "head" | "relation";
    only: "all" | "right" | "wrong";
}"#;

fn query_of(value: &JsValue) -> Result<compare::Query, JsError> {
    let (fields, name) = (Fields(value), Fields(value).text("name").unwrap_or_default());
    let groups = ["words", "nonProjective", "type", "degree", "relation"];
    Ok(compare::Query {
        side: fields.required("side", &SIDES)?,
        among: match fields.required("among", &groups)? {
            0 => Among::Words,
            1 => Among::NonProjective,
            2 => Among::Type(fields.required_named("name")?),
            3 => Among::Degree(name.parse().unwrap_or(0)),
            _ => Among::Relation(name),
        },
        test: [Test::Aligned, Test::Head, Test::HeadAndRelation]
            [fields.required("test", &["aligned", "head", "relation"])?],
        passes: [None, Some(true), Some(false)]
            [fields.required("only", &["all", "right", "wrong"])?],
    })
}

#[apply(js_result)]
pub struct ListedSentence {
    /// Among the gold sentences, from 0.
    index: usize,
    id: Option<String>,
    forms: Vec<String>,
    /// The words that the number counts; for the parser's, the gold words that they begin in.
    marked: Vec<usize>,
}

#[wasm_bindgen]
pub struct Comparison {
    texts: [String; 2],
    aligned: compare::Comparison,
}

#[wasm_bindgen]
impl Comparison {
    #[wasm_bindgen(constructor)]
    pub fn new(gold: &js::Input, system: &js::Input) -> Result<Comparison, JsError> {
        let text = |side: usize, input: &JsValue| {
            text_of(input)
                .map(|(text, _)| text)
                .map_err(|fault| ParsingError::Side { side: SIDES[side], fault })
        };
        let texts = [text(GOLD, gold)?, text(SYSTEM, system)?];
        Ok(Self { aligned: compare::Comparison::new(&texts[GOLD], &texts[SYSTEM])?, texts })
    }

    pub fn scores(&self) -> Typed<compare::Scores> {
        typed(&self.aligned.scores())
    }

    /// The indices of the gold sentences that have such words.
    pub fn sentences(&self, query: &js::ScoreQuery) -> Result<Vec<usize>, JsError> {
        Ok(self.aligned.sentences(&query_of(query)?))
    }

    pub fn listed(&self, index: usize, query: &js::ScoreQuery) -> Typed<ListedSentence> {
        let sentence = self.sentence(GOLD, index).unwrap_or_default();
        typed(&ListedSentence {
            index,
            id: sentence.id().map(String::from),
            forms: sentence.words.iter().map(|word| word.form.to_string()).collect(),
            marked: match sentence.words.is_empty() {
                true => Vec::new(),
                false => self.aligned.marked(&query_of(query)?, index),
            },
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Figure")]
    pub fn figure(
        &self,
        index: usize,
        query: &js::ScoreQuery,
        setting: &js::Setting,
    ) -> Result<JsValue, JsError> {
        let (query, view, ruler) = (query_of(query)?, read_setting(setting)?, Canvas::page());
        with_subject(self.sentence(GOLD, index), |subject| {
            to_js(&comparison::sentence(&self.aligned, index, subject, &query, &view, &ruler))
        })
    }

    /// Both sides of the text around a gold sentence, in CoNLL-U.
    #[wasm_bindgen(unchecked_return_type = "[gold: string, system: string]")]
    pub fn passage(&self, index: usize) -> Result<JsValue, JsError> {
        let passage = self.aligned.passage(index.min(self.aligned.sides[GOLD].sentences() - 1));
        let written = |side: usize| -> String {
            let sentences = passage[side].clone().filter_map(|index| self.sentence(side, index));
            sentences.map(|sentence| to_conllu(&sentence)).collect()
        };
        to_js(&[GOLD, SYSTEM].map(written))
    }

    fn sentence(&self, side: usize, index: usize) -> Option<crate::Sentence<'_>> {
        self.aligned.sides[side].sentence(&self.texts[side], index)
    }
}
