//! Lessons and exercises, for the page.

use super::canvas::Canvas;
use super::drawn::DrawnTree;
use super::reading::Reading;
use super::view::on_screen;
use super::{Typed, TypedList, js, to_js, typed, typed_list};
use crate::draw::layout::lay_out;
use crate::draw::lens::about;
use crate::draw::{Lens, Row, View};
use crate::parsing::{Move, System};
use crate::teach::exercise::{self, ExerciseKind};
use crate::teach::{
    Illustration,
    conditions::{Condition, conditions},
    graph::crossings_graph,
};
use tsify::Ts;
use wasm_bindgen::prelude::*;

fn needs_tree<T>(result: Option<T>) -> Result<T, JsError> {
    result.ok_or_else(|| JsError::new("the sentence is not a tree"))
}

/// Each is about the first sentence, unless it is told another.
#[wasm_bindgen]
impl Reading {
    pub fn conditions(&self) -> TypedList<Condition> {
        typed_list(&needs_tree(about(&self.document.sentence(0)?, conditions))?)
    }

    #[wasm_bindgen(js_name = crossingsGraph, unchecked_return_type = "Figure")]
    pub fn crossings_graph(&self, font: &str) -> Result<JsValue, JsError> {
        let (sentence, ruler) = (self.document.sentence(0)?, Canvas::new(font));
        to_js(&needs_tree(about(&sentence, |it| crossings_graph(it, &ruler)))?)
    }

    pub fn illustration(
        &self,
        name: Ts<Illustration>,
        options: &js::Setting,
        font: &str,
    ) -> Typed<DrawnTree> {
        let (sentence, view) = self.view(options)?;
        let view = on_screen(view, options)?;
        let figure = name.to_rust()?.figure(&sentence, &view, &Canvas::new(font));
        typed(&DrawnTree::new(&sentence, needs_tree(figure)?))
    }

    /// Nothing, if the sentence at the index makes no question of this kind.
    pub fn exercise(
        &self,
        kind: Ts<ExerciseKind>,
        index: usize,
    ) -> Result<Option<Exercise>, JsError> {
        Ok(exercise::Exercise::on(kind.to_rust()?, &self.document.sentence(index)?)
            .ok()
            .map(Exercise))
    }

    /// Why the sentence at the index makes no question of this kind. Nothing, if it makes one.
    #[wasm_bindgen(js_name = whyNoExercise)]
    pub fn why_no_exercise(
        &self,
        kind: Ts<ExerciseKind>,
        index: usize,
    ) -> Result<Option<String>, JsError> {
        let exercise = exercise::Exercise::on(kind.to_rust()?, &self.document.sentence(index)?);
        Ok(exercise.err().map(|unfit| unfit.to_string()))
    }
}

#[apply(js_result)]
pub struct Task {
    question: String,
    /// The answers to choose one of, if it is that kind of question.
    choices: Vec<String>,
    /// The sentence, in CoNLL-U.
    text: String,
    /// For an exercise in transitions.
    system: System,
    moves: Vec<Move>,
    solution: Vec<usize>,
    /// Why the solution is right.
    reason: String,
}

#[wasm_bindgen]
pub struct Exercise(exercise::Exercise);

#[wasm_bindgen]
impl Exercise {
    #[wasm_bindgen(constructor)]
    pub fn new(kind: Ts<ExerciseKind>, seed: u32) -> Result<Exercise, JsError> {
        match kind.to_rust()? {
            ExerciseKind::Construction => Err(JsError::new("letters have no constructions")),
            kind => Ok(Self(exercise::Exercise::seeded(kind, seed))),
        }
    }

    pub fn task(&self) -> Typed<Task> {
        typed(&needs_tree(about(&self.0.sentence, |subject| {
            let solution = self.0.solution(subject);
            Task {
                question: self.0.question(subject),
                choices: self.0.choices(),
                text: crate::edit::to_conllu(subject.sentence),
                system: exercise::Exercise::system(subject),
                moves: exercise::Exercise::moves(subject),
                reason: self.0.reason(subject, &solution),
                solution,
            }
        }))?)
    }

    /// It is never folded, since that would give the crossings away.
    pub fn figure(&self, answer: &[usize], width: Option<u32>) -> Typed<DrawnTree> {
        let shown = about(&self.0.sentence, |subject| self.0.show(subject, answer));
        let (sentence, marking) = needs_tree(shown)?;
        let view = View { lens: Lens::Plain, rows: vec![Row::Gloss], width, ..View::default() };
        let figure = lay_out(&sentence, marking, &view, &Canvas::page()).figure();
        typed(&DrawnTree::new(&sentence, figure))
    }

    pub fn mark(&self, answer: &[usize]) -> Typed<exercise::Mark> {
        typed(&needs_tree(about(&self.0.sentence, |subject| self.0.mark(subject, answer)))?)
    }
}
