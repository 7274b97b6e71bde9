//! What the lessons and exercises ask of the core.

pub(crate) mod conditions;
pub(crate) mod exercise;
pub(crate) mod first_steps;
pub(crate) mod graph;
mod omega;
mod regions;

use crate::Sentence;
use crate::draw::layout::lay_out;
use crate::draw::lens::about;
use crate::draw::{Figure, Ruler, View};

/// A figure that only a lesson has.
#[derive(Clone, Copy, Debug, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Illustration {
    Phrase,
    Moving,
    Crossing,
    Regions,
    Omega,
}

impl Illustration {
    /// `None` if the sentence is not a tree.
    pub(crate) fn figure(
        self,
        sentence: &Sentence,
        view: &View,
        ruler: &dyn Ruler,
    ) -> Option<Figure> {
        about(sentence, |subject| {
            let chosen = view.chosen(subject.tree);
            let marking = match self {
                Self::Phrase => first_steps::phrase(subject, chosen),
                Self::Moving => first_steps::moving(subject, chosen.unwrap_or(1), view.step),
                Self::Crossing => first_steps::crossing(subject, chosen),
                Self::Regions => regions::mark(subject, chosen),
                Self::Omega => return omega::figure(subject, ruler),
            };
            lay_out(sentence, marking, view, ruler).figure()
        })
    }
}
