//! A student's own moves, and the table of a run.

use super::{Typed, js, to_js, typed};
use crate::draw::Figure;
use crate::draw::lens::{Subject, about};
use crate::parsing::figure::transitions::own_moves;
use crate::parsing::transitions::table;
use crate::parsing::{self, Move, Outcome, ParsingError, System};
use crate::wasm::canvas::Canvas;
use crate::wasm::options::{Fields, all_named};
use crate::wasm::view::read_setting;
use crate::{Sentence, Tree};
use wasm_bindgen::prelude::*;

pub(super) fn with_subject<T>(
    sentence: Option<Sentence>,
    act: impl FnOnce(&Subject) -> Result<T, JsError>,
) -> Result<T, JsError> {
    let sentence = sentence.unwrap_or_default();
    let missing = || JsError::new("there is no such sentence");
    about(&sentence, act)
        .ok_or_else(|| sentence.error().cloned().map_or_else(missing, Into::into))?
}

#[apply(js_result)]
pub struct Judged {
    figure: Figure,
    outcome: Outcome,
    /// How many of the moves are legal.
    made: usize,
    lost_after: Option<usize>,
    /// The system's moves, with their titles.
    choices: Vec<(Move, &'static str)>,
}

/// Makes the moves on the text's first sentence.
#[wasm_bindgen]
pub fn judge(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "readonly Move[]")] moves: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Setting & { system: System }")] options: &JsValue,
) -> Typed<Judged> {
    let (moves, system) = (all_named("moves", moves)?, Fields(options).required_named("system")?);
    let view = read_setting(options)?;
    with_subject(crate::read(text, None).next(), |subject| {
        let attempt = parsing::attempt(subject.tree, system, &moves)?;
        typed(&Judged {
            figure: own_moves(subject, &moves, attempt, &view, &Canvas::page()),
            outcome: attempt.outcome,
            made: attempt.made,
            lost_after: attempt.lost_after,
            choices: system.moves().iter().map(|&choice| (choice, choice.title(system))).collect(),
        })
    })
}

/// A table of the legal ones of the given moves, or else of the oracle's.
fn tabulate<T>(
    text: &str,
    options: &JsValue,
    write: fn(&Sentence, &Tree, System, &[Move]) -> Result<T, ParsingError>,
) -> Result<T, JsError> {
    let system = Fields(options).required_named("system")?;
    let given = Fields(options).get("moves").map(|moves| all_named("moves", &moves)).transpose()?;
    with_subject(crate::read(text, None).next(), |&Subject { sentence, tree, .. }| {
        let moves = match given {
            Some(moves) => moves[..parsing::attempt(tree, system, &moves)?.made].to_vec(),
            None => parsing::transitions(tree, system)?.moves,
        };
        Ok(write(sentence, tree, system, &moves)?)
    })
}

#[wasm_bindgen(js_name = runRows, unchecked_return_type = "string[][]")]
pub fn run_rows(text: &str, options: &js::Run) -> Result<JsValue, JsError> {
    to_js(&tabulate(text, options, table::rows)?)
}

#[wasm_bindgen(js_name = runLatex)]
pub fn run_latex(text: &str, options: &js::Run) -> Result<String, JsError> {
    tabulate(text, options, table::latex)
}
