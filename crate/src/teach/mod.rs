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
    Construction,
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
                Self::Construction => first_steps::construction(subject, chosen),
                Self::Regions => regions::mark(subject, chosen),
                Self::Omega => return omega::figure(subject, ruler),
            };
            lay_out(sentence, marking, view, ruler).figure()
        })
    }
}

#[cfg(test)]
fn all_trees(words: u32) -> impl Iterator<Item = crate::Tree> {
    let base = words as usize + 1;
    let heads = move |code| Vec::from_iter((0..words).map(|place| code / base.pow(place) % base));
    (0..base.pow(words)).filter_map(move |code: usize| crate::Tree::new(&heads(code)).ok())
}
