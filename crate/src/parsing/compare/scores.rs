//! The counts of a comparison.

use super::{Comparison, GOLD, SYSTEM, Test};
use crate::ArcType;
use std::cmp::Reverse;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Scores {
    pub words: WordCounts,
    /// Words with the right head.
    pub uas: Attachment,
    /// Words with the right head and relation, whatever its subtype.
    pub las: Attachment,
    pub non_projective: Recovery,
    /// The non-projective arcs again. Each is grouped by what it is in its own tree.
    pub by_type: Vec<Group>,
    pub by_degree: Vec<Group>,
    /// Without subtypes, the most frequent in gold first.
    pub by_relation: Vec<Group>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub struct WordCounts {
    pub gold: usize,
    pub system: usize,
    pub aligned: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub struct Attachment {
    pub correct: usize,
    /// From 0 to 1: twice the correct words, over gold plus system words.
    pub f1: f64,
}

/// The non-projective arcs of each side, and those of them whose head is right. The share is recall
/// in gold, and precision in the system.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub struct Recovery {
    pub gold: usize,
    pub system: usize,
    pub gold_right: usize,
    pub system_right: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub struct Group {
    pub name: String,
    pub arcs: Recovery,
}

impl Recovery {
    fn add(&mut self, side: usize, is_right: bool) {
        let (all, right) = match side {
            GOLD => (&mut self.gold, &mut self.gold_right),
            _ => (&mut self.system, &mut self.system_right),
        };
        *all += 1;
        *right += usize::from(is_right);
    }
}

fn groups<Name: ToString>(counts: impl IntoIterator<Item = (Name, Recovery)>) -> Vec<Group> {
    counts.into_iter().map(|(name, arcs)| Group { name: name.to_string(), arcs }).collect()
}

impl Comparison {
    pub fn scores(&self) -> Scores {
        let [gold, system] = [GOLD, SYSTEM].map(|side| self.sides[side].words.len());
        let passing = |test: Test| (0..gold).filter(|&word| self.passes(GOLD, word, test)).count();
        let attachment = |correct: usize| Attachment {
            correct,
            f1: 2.0 * correct as f64 / (gold + system) as f64,
        };

        let mut all = Recovery::default();
        let mut types = ArcType::ALL.map(|kind| (kind.name(), all));
        let (mut degrees, mut relations) = (BTreeMap::new(), BTreeMap::new());
        for side in [GOLD, SYSTEM] {
            for (index, word) in self.sides[side].words.iter().enumerate() {
                let Some((kind, degree)) = word.class else { continue };
                let relation =
                    relations.entry(self.relations.universal(word.relation)).or_default();
                for counts in [
                    &mut all,
                    &mut types[kind as usize].1,
                    degrees.entry(degree).or_default(),
                    relation,
                ] {
                    counts.add(side, self.passes(side, index, Test::Head));
                }
            }
        }
        let mut by_relation = groups(relations);
        by_relation.sort_by_key(|group| Reverse((group.arcs.gold, group.arcs.system)));
        Scores {
            words: WordCounts { gold, system, aligned: passing(Test::Aligned) },
            uas: attachment(passing(Test::Head)),
            las: attachment(passing(Test::HeadAndRelation)),
            non_projective: all,
            by_type: groups(types),
            by_degree: groups(degrees),
            by_relation,
        }
    }
}
