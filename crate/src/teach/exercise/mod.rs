//! Exercises: a tree, a question about it, a mark with its reason, and a key.

mod marks;
mod seeded;
#[cfg(test)]
mod tests;

pub(crate) use marks::Mark;

use crate::draw::lens::{Subject, pages};
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Tone};
use crate::parsing::{Move, System, transitions};
use crate::{ArcType, Facts, Sentence, Word};

const PICKED: Stroke = Stroke::bold(Tone::Blue, Dash::Solid);
/// A longer sentence is no exercise.
const MOST_WORDS: usize = 60;

/// Each takes a list of numbers for its answer. Their order is part of a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ExerciseKind {
    /// The non-projective arcs.
    Find,
    /// One arc's type: 0 for lower, 1 for level, 2 for upper.
    Name,
    /// The arcs that go below the sentence.
    Pages,
    /// The words in a projective order.
    Reorder,
    /// 0 if the tree is projective, and 1 if not.
    Projective,
    /// None: the moves are judged as they are made.
    Transitions,
    /// Each word's head. A word that has none yet is given itself.
    Build,
}

pub(crate) struct Exercise {
    kind: ExerciseKind,
    pub sentence: Sentence<'static>,
    /// The arc that `Name` asks about.
    arc: usize,
}

impl Exercise {
    /// `None` if the sentence makes no question of this kind.
    pub fn on(kind: ExerciseKind, sentence: &Sentence) -> Option<Self> {
        let tree = sentence.tree.as_ref().filter(|tree| (2..=MOST_WORDS).contains(&tree.len()))?;
        let facts = Facts::new(tree, true);
        // The rarest type makes the best question.
        let arc = ArcType::ALL
            .iter()
            .find_map(|&kind| tree.words().find(|&arc| facts.arc_type(arc) == Some(kind)));
        let is_fair = match kind {
            ExerciseKind::Find | ExerciseKind::Name | ExerciseKind::Reorder => arc.is_some(),
            ExerciseKind::Pages => facts.measures().pages == 2,
            _ => true,
        };
        let own = |word: &Word| Word {
            deprel: word.deprel.to_string().into(),
            misc: word.misc.to_string().into(),
            ..Word::new(1, word.form.to_string().into(), word.head)
        };
        let words = sentence.words.iter().map(own).collect();
        let sentence = Sentence { words, tree: Some(tree.clone()), ..Sentence::default() };
        is_fair.then_some(Self { kind, sentence, arc: arc.unwrap_or(0) })
    }

    /// The simplest system that builds the tree.
    pub fn system(subject: &Subject) -> System {
        if subject.facts.measures().projective { System::ArcStandard } else { System::SwapLazy }
    }

    /// The moves with which that system builds it.
    pub fn moves(subject: &Subject) -> Vec<Move> {
        transitions(subject.tree, Self::system(subject)).map_or(Vec::new(), |run| run.moves)
    }

    /// The answer without what is no word's id. An order that does not list each word once is the written one.
    fn tidy(&self, subject: &Subject, answer: &[usize]) -> Vec<usize> {
        let (named, len) = (subject.those(&|word| answer.contains(&word)), subject.tree.len());
        let head =
            |word: usize| answer.get(word - 1).copied().filter(|&head| head <= len).unwrap_or(word);
        match self.kind {
            ExerciseKind::Find | ExerciseKind::Pages => named,
            ExerciseKind::Reorder if named.len() != len || answer.len() != len => {
                subject.tree.words().collect()
            }
            ExerciseKind::Build => subject.tree.words().map(head).collect(),
            _ => answer.to_vec(),
        }
    }

    pub fn question(&self, subject: &Subject) -> String {
        match self.kind {
            ExerciseKind::Find => "Choose every non-projective arc, and no other.".into(),
            ExerciseKind::Name => {
                format!("{} is non-projective. Of which type?", subject.arc(self.arc))
            }
            ExerciseKind::Pages => {
                "Choose arcs for the second page, until no crossing is left.".into()
            }
            ExerciseKind::Reorder => "Move the words until the tree is projective.".into(),
            ExerciseKind::Projective => "Is this tree projective?".into(),
            ExerciseKind::Build => "Give each word its head.".into(),
            ExerciseKind::Transitions if Self::system(subject) == System::ArcStandard => {
                "Build this tree with Shift, Left-arc and Right-arc.".into()
            }
            ExerciseKind::Transitions => {
                "Build this tree with Shift, Left-arc, Right-arc and Swap.".into()
            }
        }
    }

    /// The sentence and its marking, with the answer so far.
    pub fn show(&self, subject: &Subject, answer: &[usize]) -> (Sentence<'static>, Marking) {
        let (answer, mut sentence) = (self.tidy(subject, answer), self.sentence.clone());
        let mut marking = Marking::new(subject.tree.len(), Stroke::thin(Tone::Ink));
        marking.caption = self.question(subject);
        match self.kind {
            ExerciseKind::Find => marking.stroke(&answer, PICKED, "your choice"),
            ExerciseKind::Name => {
                marking.stroke(&[self.arc], PICKED.with_halo(), "the arc in question")
            }
            ExerciseKind::Pages => {
                for arc in subject.tree.words() {
                    let below = answer.contains(&arc);
                    (marking.words[arc].below, marking.words[arc].stroke) =
                        (below, pages::stroke(1 + usize::from(below)));
                }
                marking.dots = Dots::All;
            }
            ExerciseKind::Reorder => (marking.order, marking.dots) = (answer, Dots::All),
            ExerciseKind::Build => {
                sentence.tree = None;
                for (word, head) in sentence.words.iter_mut().zip(answer) {
                    (word.head, word.deprel) = (Some(head), "_".into());
                }
            }
            ExerciseKind::Projective | ExerciseKind::Transitions => {}
        }
        (sentence, marking)
    }

    /// A right answer.
    pub fn solution(&self, subject: &Subject) -> Vec<usize> {
        let facts = subject.facts;
        match self.kind {
            ExerciseKind::Find => facts.non_projective_arcs(),
            ExerciseKind::Name => {
                facts.arc_type(self.arc).map(|kind| kind as usize).into_iter().collect()
            }
            ExerciseKind::Pages => subject.those(&|arc| facts.page(arc) == 2),
            ExerciseKind::Reorder => facts.projective_order().to_vec(),
            ExerciseKind::Projective => vec![usize::from(!facts.measures().projective)],
            ExerciseKind::Build => subject.tree.heads().to_vec(),
            ExerciseKind::Transitions => Vec::new(),
        }
    }
}
