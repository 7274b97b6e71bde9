//! Choosing and ordering a treebank's sentences.

use super::Treebank;
use super::record::Record;
use crate::named::named;
use crate::{ArcType, Class, Measure};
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

/// What a sentence must be, all at once. The default lets every sentence through.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filter {
    /// True for the trees alone, false for the broken sentences alone.
    pub sound: Option<bool>,
    pub inside: Option<Class>,
    pub outside: Option<Class>,
    pub measure: Option<(Measure, RangeInclusive<usize>)>,
    /// It has a non-projective arc of this type.
    pub arc_type: Option<ArcType>,
    /// It has a non-projective arc with this label.
    pub relation: Option<String>,
    /// It has a misattached punctuation mark.
    pub misattached: bool,
    /// It has one, and is projective without its marks.
    pub only_misattached: bool,
    /// Two of its arcs cross, and neither is from the root.
    pub crossing_without_root: bool,
    /// One of its forms or lemmas, in any case; or a part of its id.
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
            && self.arc_type.is_none_or(|kind| record.arcs[kind as usize] > 0)
    }
}

impl Treebank {
    /// The indices of the sentences that pass the filter.
    pub fn select(&self, filter: &Filter, order: Order) -> Vec<usize> {
        let range = filter.range.clone().unwrap_or(0..self.len());
        let mut chosen: Vec<usize> = match &filter.relation {
            None => (range.start..range.end.min(self.len())).collect(),
            Some(relation) => {
                let number = self.survey.relations.number(relation);
                let arcs = self.marked.iter().filter(|&&(_, relation)| Some(relation) == number);
                arcs.map(|&(index, _)| index as usize)
                    .filter(|index| range.contains(index))
                    .collect()
            }
        };
        chosen.dedup();
        chosen.retain(|&index| filter.admits(&self.records[index]));
        if let Some(search) =
            filter.search.as_deref().map(str::trim).filter(|text| !text.is_empty())
        {
            let search = Search::new(search);
            chosen.retain(|&index| search.finds(self, index));
        }
        chosen.sort_unstable_by_key(|&index| (order.key(&self.records[index]), index));
        chosen
    }
}

struct Search {
    lower: String,
    /// How much of it a spreadsheet or XML would write unchanged.
    plain: usize,
}

impl Search {
    fn new(text: &str) -> Self {
        let lower = text.to_lowercase();
        Self { plain: lower.find(['"', '\'', '&', '<', '>']).unwrap_or(lower.len()), lower }
    }

    fn finds(&self, treebank: &Treebank, index: usize) -> bool {
        let source = treebank.source(index).unwrap_or("");
        // Most sentences are ruled out without being read.
        let folded =
            if self.lower.is_ascii() { source.to_ascii_lowercase() } else { source.to_lowercase() };
        if !folded.contains(&self.lower[..self.plain]) && !source.contains("&#") {
            return false;
        }
        treebank.sentence(index).is_some_and(|sentence| {
            let is_sought = |text: &str| text.to_lowercase() == self.lower;
            sentence.id().is_some_and(|id| id.to_lowercase().contains(&self.lower))
                || sentence.words.iter().any(|word| is_sought(&word.form) || is_sought(&word.lemma))
        })
    }
}
