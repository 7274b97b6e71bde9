//! Looking for a word, an id or a citation in an open treebank.

use super::Treebank;
use super::index::ends;
use crate::sentence::number;
use crate::{Facts, Sentence, Word};

pub(super) struct Search {
    lower: String,
    /// How much of it a spreadsheet or XML would write unchanged.
    plain: usize,
    /// Its numbers, if it is a place such as `4.17`.
    place: Option<Vec<usize>>,
}

fn place(text: &str) -> Option<Vec<usize>> {
    text.split('.').map(number).collect()
}

impl Search {
    /// `None` if there is nothing to look for.
    pub fn new(text: &str) -> Option<Self> {
        let lower = Some(text.trim().to_lowercase()).filter(|text| !text.is_empty())?;
        let plain = lower.find(['"', '\'', '&', '<', '>', '–']).unwrap_or(lower.len());
        Some(Self { plain, place: place(&lower), lower })
    }

    /// The sentence, unless its source rules it out. Most are ruled out without being read.
    fn candidate<'t>(&self, treebank: &'t Treebank, index: usize) -> Option<Sentence<'t>> {
        let source = treebank.source(index)?;
        let folded =
            if self.lower.is_ascii() { source.to_ascii_lowercase() } else { source.to_lowercase() };
        let may_hold = folded.contains(&self.lower[..self.plain])
            || source.contains("&#")
            || (self.place.is_some() && source.contains("subdoc"));
        may_hold.then(|| treebank.counted_sentence(index))?
    }

    fn is_part_of(&self, text: &str) -> bool {
        text.to_lowercase().contains(&self.lower)
    }

    fn is_word(&self, word: &Word) -> bool {
        word.form.to_lowercase() == self.lower || word.lemma.to_lowercase() == self.lower
    }

    /// Whether it is a part of the sentence's id or citation, or a line within its range of lines.
    fn names(&self, sentence: &Sentence) -> bool {
        let is_within = || {
            let (sought, (first, last)) = self.place.as_ref().zip(ends(sentence))?;
            Some((place(&first)?..=place(&last)?).contains(sought))
        };
        sentence.id().is_some_and(|id| self.is_part_of(id))
            || sentence.citation().is_some_and(|citation| self.is_part_of(&citation))
            || is_within() == Some(true)
    }

    fn cites(&self, word: &Word) -> bool {
        word.citation().is_some_and(|citation| self.is_part_of(citation))
    }

    pub fn finds_sentence(&self, treebank: &Treebank, index: usize) -> bool {
        self.candidate(treebank, index).is_some_and(|sentence| {
            self.names(&sentence)
                || sentence.words.iter().any(|word| self.is_word(word) || self.cites(word))
        })
    }

    /// Those that it finds among some kept arcs, which are all of one sentence.
    pub fn finds_arcs(&self, treebank: &Treebank, places: &[usize]) -> Vec<usize> {
        let arcs = &treebank.survey.kept.arcs;
        let sentence = self.candidate(treebank, arcs[places[0]].sentence as usize);
        let Some(sentence @ Sentence { tree: Some(tree), .. }) = &sentence else {
            return Vec::new();
        };
        if self.names(sentence) {
            return places.to_vec();
        }
        let facts = Facts::new(tree, true);
        let is_sought: Vec<bool> = sentence.words.iter().map(|word| self.is_word(word)).collect();
        let is_found = |&place: &usize| {
            let arc = usize::from(arcs[place].word);
            let mut words = [arc, tree.head(arc)].into_iter().chain(facts.gap(arc));
            self.cites(sentence.word(arc)) || words.any(|id| is_sought[id - 1])
        };
        places.iter().copied().filter(is_found).collect()
    }
}
