//! The arcs of an open treebank that pass a filter: their rate, their groups and their lines.

use super::arcs::{ArcRow, Rows};
use super::groups::Grouping;
use super::rate::{Rate, Sums};
use super::{Filter, Order, Treebank};
use crate::{Facts, Measure, Sentence};
use rustc_hash::FxHashMap;

/// The non-projective arcs that pass a filter, among all the arcs, or all with the filter's relation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct ArcShare {
    pub arcs: u64,
    pub among: u64,
    pub rate: Rate,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct ArcGroup {
    pub name: String,
    pub arcs: usize,
}

/// An arc in its sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct ListedArc<'a> {
    /// Its sentence among all the treebank's, broken ones included.
    pub index: usize,
    pub row: ArcRow<'a>,
    pub forms: Vec<String>,
    /// The words that the next one follows without a space.
    pub joined: Vec<usize>,
    pub gap: Vec<usize>,
}

/// Where a sentence does not say how it is spaced, a closing mark is joined to the word before it.
fn joined(sentence: &Sentence) -> Vec<usize> {
    let ids = 1..sentence.words.len();
    let is_said = |&id: &usize| sentence.word(id).misc.split('|').any(|it| it == "SpaceAfter=No");
    let said: Vec<usize> = ids.clone().filter(is_said).collect();
    let closes = |&id: &usize| {
        let next = &*sentence.word(id + 1).form;
        matches!(next, "," | "." | ";" | ":" | "!" | "?" | ")" | "\u{B7}" | "\u{387}" | "\u{37E}")
    };
    if said.is_empty() { ids.filter(closes).collect() } else { said }
}

impl Treebank {
    pub fn arc_share(&self, filter: &Filter) -> ArcShare {
        let mut sums = match &filter.relation {
            Some(relation) => self.survey.relations.sums(relation),
            None => Sums { x: self.survey.sums.x, xx: self.survey.sums.xx, ..Sums::default() },
        };
        let kept = &self.survey.kept.arcs;
        let chosen = if sums.x > 0 { self.select_arcs(filter, Order::Text) } else { Vec::new() };
        for arcs in chosen.chunk_by(|&a, &b| kept[a].sentence == kept[b].sentence) {
            let first = kept[arcs[0]];
            let among = match filter.relation {
                Some(_) => first.peers.into(),
                None => self.records[first.sentence as usize].value(Measure::Words),
            };
            sums.add_part(among, arcs.len());
        }
        ArcShare { arcs: sums.y, among: sums.x, rate: sums.rate(self.survey.summary.sentences) }
    }

    /// The groups of the arcs that pass the filter, the largest first.
    pub fn groups(&self, filter: &Filter, by: Grouping) -> Vec<ArcGroup> {
        let kept = &self.survey.kept;
        let mut counts = FxHashMap::<u32, usize>::default();
        for arc in self.select_arcs(filter, Order::Text) {
            *counts.entry(kept.arcs[arc].group(by)).or_default() += 1;
        }
        let group = |(number, arcs)| ArcGroup { name: kept.name(number).into(), arcs };
        let mut groups: Vec<ArcGroup> = counts.into_iter().map(group).collect();
        groups.sort_unstable_by(|a, b| (b.arcs, &a.name).cmp(&(a.arcs, &b.name)));
        groups
    }

    /// Some of what [`select_arcs`](Self::select_arcs) gave. Any other number is passed over.
    pub fn listed_arcs(&self, arcs: &[usize]) -> Vec<ListedArc<'_>> {
        let kept: Vec<_> = arcs.iter().filter_map(|&arc| self.survey.kept.arcs.get(arc)).collect();
        let mut listed = Vec::new();
        for arcs in kept.chunk_by(|a, b| a.sentence == b.sentence) {
            let index = arcs[0].sentence as usize;
            let Some(sentence) = self.counted_sentence(index) else { continue };
            let Some(tree) = &sentence.tree else { continue };
            let facts = Facts::new(tree, true);
            let broken = self.broken.partition_point(|&other| (other as usize) < index);
            let rows = Rows::new(index - broken, &sentence, &facts);
            listed.extend(arcs.iter().map(|arc| ListedArc {
                index,
                row: rows.of(arc.word.into()),
                forms: sentence.words.iter().map(|word| word.form.to_string()).collect(),
                joined: joined(&sentence),
                gap: facts.gap(arc.word.into()),
            }));
        }
        listed
    }
}
