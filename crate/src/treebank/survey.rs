//! One pass over a treebank: each sentence is read, measured and counted.

use super::Settings;
use super::groups::{Found, KeptArcs};
use super::rate::Sums;
use super::record::{Record, omega};
use super::relations::Relations;
use super::summary::Summary;
use crate::analyse::{Projectivity, PunctuationFaults, independent_pairs, is_punct};
use crate::read::skim::{Skim, Skimmed};
use crate::sentence::punctuation::{are_universal, is_punctuation};
use crate::sentence::{Tagged, Tags};
use crate::{Construction, Facts, Format, Reader, Tree};

pub(super) struct Survey {
    pub settings: Settings,
    pub relations: Relations,
    pub summary: Summary,
    /// Of all the words, and those whose arcs are non-projective.
    pub sums: Sums,
    /// Filled only if `keeps_arcs`.
    pub kept: KeptArcs,
    pub keeps_arcs: bool,
    /// Three times the crossings by chance, which keeps the sum exact.
    independent_pairs: u64,
    // Room to work in.
    skim: Skim,
    projectivity: Projectivity,
    degrees: Vec<usize>,
    is_mark: Vec<bool>,
}

/// Some words of a skimmed sentence, numbered anew.
struct Remaining<'a> {
    words: &'a Skimmed<'a>,
    ids: Vec<usize>,
}

impl Tagged for Remaining<'_> {
    fn relation(&self, id: usize) -> &str {
        self.words.relation(self.ids[id - 1])
    }

    fn tags(&self, id: usize) -> Tags<'_> {
        self.words.tags(self.ids[id - 1])
    }
}

impl Survey {
    pub fn new(settings: Settings) -> Self {
        Self {
            settings,
            relations: Relations::default(),
            summary: Summary::new(),
            sums: Sums::default(),
            kept: KeptArcs::default(),
            keeps_arcs: false,
            independent_pairs: 0,
            skim: Skim::default(),
            projectivity: Projectivity::default(),
            degrees: Vec::new(),
            is_mark: Vec::new(),
        }
    }

    /// Counts the next sentence. `None`, with the reader where it was, if there is none that ends at
    /// least `margin` bytes before the text does.
    pub fn next(&mut self, reader: &mut Reader, margin: usize) -> Option<Record> {
        let text = reader.lines.rest();
        let mut skim = std::mem::take(&mut self.skim);
        let is_regular = reader.skim(&mut skim);
        let is_too_near = text.len() - if is_regular { skim.bytes } else { 0 } < margin;
        let skimmed = (is_regular && !is_too_near)
            .then(|| self.count_skimmed(&Skimmed { skim: &skim, text }));
        self.skim = skim;
        // The full reader would take far longer to find the same.
        if is_too_near {
            return None;
        }
        if let Some(record) = skimmed.flatten() {
            reader.pass(&self.skim);
            return Some(record);
        }
        let mut ahead = reader.clone();
        let sentence = ahead.next().filter(|_| ahead.lines.rest().len() >= margin)?;
        *reader = ahead;
        let mut sentence = self.settings.apply(sentence);
        sentence.diagnostics.drain(..).for_each(|diagnostic| self.summary.note(diagnostic));
        let Some(tree) = &sentence.tree else {
            self.summary.refuse(&sentence);
            return Some(Record::default());
        };
        self.count(tree.heads(), &sentence)
    }

    /// `None` if the sentence needs a diagnostic, which the reader must give.
    fn count_skimmed(&mut self, words: &Skimmed) -> Option<Record> {
        if self.settings.punctuation {
            return self.count(&words.skim.heads, words);
        }
        let whole = Tree::new(&words.skim.heads).ok()?;
        let tags: Vec<Tags> = whole.words().map(|id| words.tags(id)).collect();
        // A tag in quotation marks may be a spreadsheet's.
        let is_quoted = |Tags { form, upos, .. }: &Tags| {
            upos.starts_with('"') || (form.len() > 1 && form.starts_with('"'))
        };
        if tags.iter().any(is_quoted) {
            return None;
        }
        let is_universal = are_universal(&mut tags.iter().map(|tags| tags.upos));
        let is_mark =
            |id: usize| is_punctuation(tags[id - 1].form, tags[id - 1].upos, is_universal);
        let (kept, stand_in) = whole.contraction(&is_mark);
        let ids: Vec<usize> = whole.words().filter(|&id| kept[id] > kept[id - 1]).collect();
        let heads: Vec<usize> = ids.iter().map(|&id| stand_in[whole.head(id)]).collect();
        heads.first()?;
        self.count(&heads, &Remaining { words, ids })
    }

    /// Measures and counts a sentence. `None` if the heads are no tree.
    fn count(&mut self, heads: &[usize], words: &impl Tagged) -> Option<Record> {
        let tangled = match self.projectivity.holds(heads) {
            true => None,
            false => Some(Tree::new(heads).ok()?),
        };
        self.is_mark.clear();
        for id in 1..heads.len() + 1 {
            let relation = words.relation(id);
            self.relations.count(relation, self.summary.sentences);
            if tangled.is_some() {
                self.is_mark.push(is_punct(relation));
            }
        }
        let record = match &tangled {
            Some(tree) => self.count_tangled(tree, words),
            None => Record::projective(heads.len()),
        };
        self.independent_pairs += independent_pairs(heads, &mut self.degrees);
        self.sums.add_whole(heads.len());
        self.summary.add(&record);
        Some(record)
    }

    fn count_tangled(&mut self, tree: &Tree, words: &impl Tagged) -> Record {
        let facts = Facts::new(tree, self.settings.root_arc);
        for word in tree.words() {
            let Some(arc_type) = facts.arc_type(word) else { continue };
            let construction = Construction::of(words, &facts, word);
            let peers = self.relations.count_non_projective(words.relation(word));
            self.summary.constructions.add(construction);
            if self.keeps_arcs {
                let index = self.summary.sentences + self.summary.refused;
                self.kept.keep(
                    index,
                    words,
                    &facts,
                    &Found { word, arc_type, construction, peers },
                );
            }
        }
        let mut record = Record::new(&facts);
        self.sums.add_part(tree.len(), record.arcs.iter().copied().map(usize::from).sum());
        self.check_punctuation(tree, &mut record);
        record
    }

    fn check_punctuation(&mut self, tree: &Tree, record: &mut Record) {
        let is_mark = |word: usize| self.is_mark[word - 1];
        if PunctuationFaults::new(tree, &is_mark).is_empty() {
            return;
        }
        let (_, stand_in) = tree.contraction(&is_mark);
        let words = tree.words().filter(|&word| !is_mark(word));
        let heads: Vec<usize> = words.map(|word| stand_in[tree.head(word)]).collect();
        record.misattached = true;
        record.is_only_misattached = self.projectivity.holds(&heads);
    }

    pub fn summary(&self, format: Option<Format>) -> Summary {
        let relations = self.relations.counts();
        let marks = relations.iter().filter(|count| is_punct(&count.relation));
        Summary {
            arc_rate: self.sums.rate(self.summary.sentences),
            omega: omega(self.summary.omega_violations, self.summary.words),
            punctuation_marks: marks.map(|count| count.arcs).sum(),
            relations,
            crossings_by_chance: self.independent_pairs as f64 / 3.0,
            format: format.map(Format::name),
            ..self.summary.clone()
        }
    }
}
