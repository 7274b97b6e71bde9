//! Choosing and ordering a treebank's sentences and arcs.

use super::Treebank;
use super::groups::{Grouping, KeptArc, KeptArcs};
use super::record::Record;
use super::search::Search;
use crate::named::named;
use crate::{ArcType, Class, Construction, Measure};
use std::ops::{Range, RangeInclusive};

named! {
    /// Ties keep the order of the text.
    #[derive(Default)]
    Order {
        #[default]
        Text = "text",
        /// The most crossings first.
        Tangled = "tangled",
        /// The highest ω first.
        Omega = "omega",
        Shortest = "shortest",
        Longest = "longest",
    }
}

/// What a sentence must be, all at once. The default lets every sentence through. What it asks of an
/// arc must hold for one and the same non-projective arc.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filter {
    /// True for the trees alone, false for the broken sentences alone.
    pub sound: Option<bool>,
    pub inside: Option<Class>,
    pub outside: Option<Class>,
    pub measure: Option<(Measure, RangeInclusive<usize>)>,
    pub arc_type: Option<ArcType>,
    /// The arc's label.
    pub relation: Option<String>,
    pub construction: Option<Construction>,
    /// The names of the arc's groups by [`Grouping::Pattern`] and by [`Grouping::Gap`].
    pub pattern: Option<String>,
    pub gap: Option<String>,
    /// The groups that the arc must not be in.
    pub without: Vec<(Grouping, String)>,
    /// It has a misattached punctuation mark.
    pub misattached: bool,
    /// It has one, and is projective without its marks.
    pub only_misattached: bool,
    /// Two of its arcs cross, and neither is from the root.
    pub crossing_without_root: bool,
    /// A form or a lemma, in any case; or a part of its id or its citation. Where an arc is asked
    /// for, the word must be one of its ends or in its gap.
    pub search: Option<String>,
    pub range: Option<Range<usize>>,
}

impl Order {
    /// Lower keys come first, and broken sentences last.
    fn key(self, record: &Record) -> u64 {
        match self {
            Self::Text => 0,
            _ if !record.is_sound() => u64::MAX,
            Self::Tangled => u64::MAX - 1 - record.value(Measure::Crossings) as u64,
            // The bits of a float that is not negative rise with it.
            Self::Omega => u64::MAX - 1 - record.omega().to_bits(),
            Self::Shortest => record.value(Measure::Words) as u64,
            Self::Longest => u64::MAX - 1 - record.value(Measure::Words) as u64,
        }
    }
}

impl Filter {
    fn admits(&self, record: &Record) -> bool {
        let is_sound = record.is_sound();
        self.sound.is_none_or(|sound| sound == is_sound)
            && self.inside.is_none_or(|class| record.is(class))
            && self.outside.is_none_or(|class| is_sound && !record.is(class))
            && self.measure.as_ref().is_none_or(|(measure, values)| {
                is_sound && values.contains(&record.value(*measure))
            })
            && (record.misattached || !self.misattached)
            && (record.is_only_misattached || !self.only_misattached)
            && (record.crossings_without_root > 0 || !self.crossing_without_root)
    }

    /// The groups that the arc must be in.
    fn within(&self) -> impl Iterator<Item = (Grouping, &str)> {
        let wanted = [
            (Grouping::Construction, self.construction.map(Construction::name)),
            (Grouping::Pattern, self.pattern.as_deref()),
            (Grouping::Relation, self.relation.as_deref()),
            (Grouping::Gap, self.gap.as_deref()),
            (Grouping::Type, self.arc_type.map(ArcType::name)),
        ];
        wanted.into_iter().filter_map(|(by, name)| Some((by, name?)))
    }

    fn arc_test(&self, kept: &KeptArcs) -> impl Fn(&KeptArc) -> bool {
        let within: Vec<_> = self.within().map(|(by, name)| (by, kept.number(name))).collect();
        let without: Vec<_> =
            self.without.iter().map(|(by, name)| (*by, kept.number(name))).collect();
        move |arc| {
            let is_in = |&(by, number): &(Grouping, Option<u32>)| Some(arc.group(by)) == number;
            within.iter().all(is_in) && !without.iter().any(is_in)
        }
    }
}

impl Treebank {
    /// The indices of the sentences that pass the filter.
    pub fn select(&self, filter: &Filter, order: Order) -> Vec<usize> {
        if filter.within().next().is_some() || !filter.without.is_empty() {
            return self.sentences_of(&self.select_arcs(filter, order));
        }
        let range = filter.range.clone().unwrap_or(0..self.len());
        let mut chosen: Vec<usize> = (range.start..range.end.min(self.len())).collect();
        chosen.retain(|&index| filter.admits(&self.records[index]));
        if let Some(search) = filter.search.as_deref().and_then(Search::new) {
            chosen.retain(|&index| search.finds_sentence(self, index));
        }
        chosen.sort_unstable_by_key(|&index| (order.key(&self.records[index]), index));
        chosen
    }

    /// The sentences of what `select_arcs` gave.
    pub(crate) fn sentences_of(&self, arcs: &[usize]) -> Vec<usize> {
        let sentence = |&arc: &usize| self.survey.kept.arcs[arc].sentence as usize;
        let mut sentences: Vec<usize> = arcs.iter().map(sentence).collect();
        sentences.dedup();
        sentences
    }

    /// The non-projective arcs that pass the filter, each as its place among all those of the text.
    /// The order is that of their sentences.
    pub fn select_arcs(&self, filter: &Filter, order: Order) -> Vec<usize> {
        let arcs = &self.survey.kept.arcs;
        let passes = filter.arc_test(&self.survey.kept);
        let is_chosen = |&place: &usize| {
            let index = arcs[place].sentence as usize;
            passes(&arcs[place])
                && filter.range.as_ref().is_none_or(|range| range.contains(&index))
                && filter.admits(&self.records[index])
        };
        let mut chosen: Vec<usize> = (0..arcs.len()).filter(is_chosen).collect();
        if let Some(search) = filter.search.as_deref().and_then(Search::new) {
            let by_sentence = chosen.chunk_by(|&a, &b| arcs[a].sentence == arcs[b].sentence);
            chosen = by_sentence.flat_map(|places| search.finds_arcs(self, places)).collect();
        }
        let record = |place: usize| &self.records[arcs[place].sentence as usize];
        chosen.sort_unstable_by_key(|&place| (order.key(record(place)), place));
        chosen
    }
}
