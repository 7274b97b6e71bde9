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
use crate::{ArcType, Construction, Facts, Sentence, Word};

const PICKED: Stroke = Stroke::bold(Tone::Blue, Dash::Solid);
/// A longer sentence is no exercise.
const MOST_WORDS: usize = 60;
/// Those that a linguist has a name for. An answer is a place in this list.
const ASKED: [Construction; 7] = [
    Construction::Extraposition,
    Construction::SplitNounPhrase,
    Construction::MovedLeft,
    Construction::MovedRight,
    Construction::Adposition,
    Construction::Coordination,
    Construction::Particle,
];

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
    /// One arc's construction, by its place among the choices.
    Construction,
}

/// Why a sentence makes no question.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Unfit {
    #[error("Not a complete tree")]
    Broken,
    #[error("Only one word")]
    Short,
    #[error("Over {MOST_WORDS} words")]
    Long,
    #[error("Projective, so nothing crosses")]
    Projective,
    #[error("In need of more than two pages")]
    ManyPages,
    #[error("No construction that the tags and labels name")]
    Unnamed,
}

pub(crate) struct Exercise {
    kind: ExerciseKind,
    pub sentence: Sentence<'static>,
    /// The arc that `Name` or `Construction` asks about.
    arc: usize,
    translation: Option<String>,
}

impl Exercise {
    pub fn on(kind: ExerciseKind, sentence: &Sentence) -> Result<Self, Unfit> {
        let tree = sentence.tree.as_ref().ok_or(Unfit::Broken)?;
        match tree.len() {
            0 | 1 => return Err(Unfit::Short),
            2..=MOST_WORDS => {}
            _ => return Err(Unfit::Long),
        }
        let facts = Facts::new(tree, true);
        // The rarest type makes the best question.
        let rarest = ArcType::ALL
            .iter()
            .find_map(|&kind| tree.words().find(|&arc| facts.arc_type(arc) == Some(kind)));
        let is_named =
            |&arc: &usize| sentence.construction(&facts, arc).is_some_and(|it| ASKED.contains(&it));
        let arc = match (kind, rarest) {
            (ExerciseKind::Projective | ExerciseKind::Transitions | ExerciseKind::Build, _) => 0,
            (_, None) => return Err(Unfit::Projective),
            (ExerciseKind::Pages, _) if facts.measures().pages > 2 => return Err(Unfit::ManyPages),
            (ExerciseKind::Construction, _) => tree.words().find(is_named).ok_or(Unfit::Unnamed)?,
            (_, Some(arc)) => arc,
        };
        let own = |word: &Word| Word { deps: "_".into(), ..word.clone().into_owned() };
        let translation = sentence.comment("text_en").map(Into::into);
        let words = sentence.words.iter().map(own).collect();
        let sentence = Sentence { words, tree: Some(tree.clone()), ..Sentence::default() };
        Ok(Self { kind, sentence, arc, translation })
    }

    /// The answers to choose one of. Empty if it is not that kind of question.
    pub fn choices(&self) -> Vec<String> {
        let titles = match self.kind {
            ExerciseKind::Name => ArcType::ALL.iter().map(|kind| kind.name()).collect(),
            ExerciseKind::Projective => vec!["yes", "no"],
            ExerciseKind::Construction => ASKED.map(Construction::title).to_vec(),
            _ => Vec::new(),
        };
        titles.iter().map(|title| title[..1].to_uppercase() + &title[1..]).collect()
    }

    fn construction(&self, subject: &Subject) -> Construction {
        subject.sentence.construction(subject.facts, self.arc).unwrap_or(Construction::Other)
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

    /// With the translation, where the answer turns on what the sentence means.
    pub fn question(&self, subject: &Subject) -> String {
        match (self.kind, &self.translation) {
            (ExerciseKind::Build | ExerciseKind::Construction, Some(meaning)) => {
                format!("{} The sentence means: “{meaning}”", self.request(subject))
            }
            _ => self.request(subject),
        }
    }

    fn request(&self, subject: &Subject) -> String {
        match self.kind {
            ExerciseKind::Find => "Choose every non-projective arc, and no other.".into(),
            ExerciseKind::Name => {
                format!("{} is non-projective. Of which type?", subject.arc(self.arc))
            }
            ExerciseKind::Construction => {
                format!("{} is non-projective. Which construction is it?", subject.arc(self.arc))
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
            ExerciseKind::Name | ExerciseKind::Construction => {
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
            ExerciseKind::Construction => {
                let construction = self.construction(subject);
                ASKED.iter().position(|&asked| asked == construction).into_iter().collect()
            }
        }
    }
}
