//! A parser's output beside gold, as the CoNLL 2018 scorer sets them.

mod align;
mod corpus;
mod rows;
mod scores;

pub(crate) use corpus::{Corpus, Relations};
pub use scores::{Attachment, Group, Recovery, Scores, WordCounts};

use super::ParsingError;
use crate::ArcType;

/// The attachment scores, and how the non-projective arcs fare. Sentences and tokens may be cut
/// differently, but without their spaces the two texts must be equal.
///
/// ```
/// let scores = arcscope::parsing::compare("2 0 1", "2 0 2")?;
/// assert_eq!((scores.uas.correct, scores.words.gold), (2, 3));
/// assert_eq!((scores.non_projective.gold, scores.non_projective.gold_right), (1, 0));
/// # Ok::<(), arcscope::parsing::ParsingError>(())
/// ```
pub fn compare(gold: &str, system: &str) -> Result<Scores, ParsingError> {
    Ok(Comparison::new(gold, system)?.scores())
}

pub(crate) const GOLD: usize = 0;
pub(crate) const SYSTEM: usize = 1;
pub(crate) const SIDES: [&str; 2] = ["gold", "system"];

pub(crate) struct Comparison {
    /// Gold, and the system's.
    pub sides: [Corpus; 2],
    /// By side and word: the word of the other side that it is aligned with.
    pub partners: [Vec<Option<usize>>; 2],
    pub relations: Relations,
}

/// The words behind a number of the scores.
#[derive(Clone, Debug)]
pub(crate) struct Query {
    pub side: usize,
    pub among: Among,
    pub test: Test,
    /// Whether they pass the test or fail it. `None` takes both.
    pub passes: Option<bool>,
}

#[derive(Clone, Debug)]
pub(crate) enum Among {
    Words,
    NonProjective,
    Type(ArcType),
    Degree(usize),
    Relation(String),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Test {
    Aligned,
    Head,
    HeadAndRelation,
}

impl Comparison {
    pub fn new(gold: &str, system: &str) -> Result<Self, ParsingError> {
        let mut relations = Relations::default();
        let mut read = |side: usize, text: &str| {
            Corpus::read(text, &mut relations)
                .map_err(|fault| ParsingError::Side { side: SIDES[side], fault })
        };
        let sides = [read(GOLD, gold)?, read(SYSTEM, system)?];
        let partners = align::align(&sides[GOLD], &sides[SYSTEM])?;
        Ok(Self { sides, partners, relations })
    }

    pub fn passes(&self, side: usize, word: usize, test: Test) -> bool {
        let Some(partner) = self.partners[side][word] else { return false };
        let (own, other) = (&self.sides[side].words[word], &self.sides[1 - side].words[partner]);
        let is_attached = match own.head {
            Some(head) => other.head.is_some() && self.partners[side][head] == other.head,
            None => other.head.is_none(),
        };
        match test {
            Test::Aligned => true,
            Test::Head => is_attached,
            Test::HeadAndRelation => {
                is_attached
                    && self.relations.universal(own.relation)
                        == self.relations.universal(other.relation)
            }
        }
    }

    pub fn matches(&self, query: &Query, index: usize) -> bool {
        let word = &self.sides[query.side].words[index];
        let is_among = match (&query.among, word.class) {
            (Among::Words, _) | (Among::NonProjective, Some(_)) => true,
            (Among::Type(wanted), Some((kind, _))) => *wanted == kind,
            (Among::Degree(wanted), Some((_, degree))) => *wanted == degree,
            (Among::Relation(wanted), Some(_)) => wanted == self.relations.universal(word.relation),
            (_, None) => false,
        };
        is_among
            && query
                .passes
                .is_none_or(|passes| passes == self.passes(query.side, index, query.test))
    }

    /// The gold sentences in whose text such words begin, ascending.
    pub fn sentences(&self, query: &Query) -> Vec<usize> {
        let words = self.sides[query.side].words.iter().enumerate();
        let mut sentences: Vec<usize> = words
            .filter(|&(index, _)| self.matches(query, index))
            .map(|(_, word)| self.sides[GOLD].sentence_at(word.span.start))
            .collect();
        sentences.dedup();
        sentences
    }

    /// The ids of such words in a gold sentence. A word of the system that is aligned with none
    /// stands for the gold word that it begins in.
    pub fn marked(&self, query: &Query, sentence: usize) -> Vec<usize> {
        let gold = &self.sides[GOLD];
        let words = &self.sides[query.side].words;
        let from = |offset: usize| words.partition_point(|word| word.span.start < offset);
        let inside = from(gold.start_of(sentence))..from(gold.start_of(sentence + 1));
        let own = gold.words_of(sentence);
        let in_gold = |index: usize| match query.side {
            GOLD => index,
            _ => self.partners[SYSTEM][index]
                .filter(|partner| own.contains(partner))
                .unwrap_or_else(|| gold.word_at(words[index].span.start)),
        };
        let found = inside.filter(|&index| self.matches(query, index));
        found.map(|index| in_gold(index) - own.start + 1).collect()
    }

    /// By side: the fewest whole sentences that hold this gold one, and cover the same text on both.
    pub fn passage(&self, sentence: usize) -> [std::ops::Range<usize>; 2] {
        let [gold, system] = &self.sides;
        let is_shared = |&index: &usize| {
            let start = gold.start_of(index);
            index == gold.sentences() || system.start_of(system.sentence_at(start)) == start
        };
        let first = (0..=sentence).rev().find(is_shared).unwrap_or(0);
        let end = (sentence + 1..gold.sentences()).find(is_shared).unwrap_or(gold.sentences());
        [
            first..end,
            system.sentence_at(gold.start_of(first))
                ..system.sentence_at(gold.start_of(end) - 1) + 1,
        ]
    }
}
