//! One pass over a treebank: each sentence is read, measured and counted.

use super::Settings;
use super::record::Record;
use super::summary::{RelationCount, Summary};
use crate::analyse::{Projectivity, PunctuationFaults, independent_pairs, is_punct};
use crate::read::skim::Skim;
use crate::sentence::punctuation::{are_universal, is_punctuation};
use crate::{Facts, Format, Reader, Tree};
use rustc_hash::FxHashMap;

/// Past this many different labels, the column holds something else, and new ones are not counted.
const MOST_RELATIONS: usize = 10_000;

#[derive(Default)]
pub(super) struct Relations {
    numbers: FxHashMap<Box<[u8]>, u16>,
    counts: Vec<RelationCount>,
    /// The relations of the last sentence's non-projective arcs.
    pub non_projective: Vec<u16>,
}

impl Relations {
    pub fn number(&self, relation: &str) -> Option<u16> {
        self.numbers.get(relation.as_bytes()).copied()
    }

    fn count(&mut self, relation: &str, is_non_projective: bool) {
        let Some(number) = self.number(relation).or_else(|| self.add(relation)) else { return };
        let count = &mut self.counts[usize::from(number)];
        count.arcs += 1;
        if is_non_projective {
            count.non_projective += 1;
            self.non_projective.push(number);
        }
    }

    #[cold]
    fn add(&mut self, relation: &str) -> Option<u16> {
        let number = Some(self.counts.len()).filter(|&number| number < MOST_RELATIONS)? as u16;
        self.numbers.insert(relation.as_bytes().into(), number);
        self.counts.push(RelationCount { relation: relation.into(), arcs: 0, non_projective: 0 });
        Some(number)
    }
}

pub(super) struct Survey {
    pub settings: Settings,
    pub relations: Relations,
    pub summary: Summary,
    skim: Skim,
    tally: Tally,
}

impl Survey {
    pub fn new(settings: Settings) -> Self {
        let (relations, skim, tally) = Default::default();
        Self { settings, relations, summary: Summary::new(), skim, tally }
    }

    /// Counts the next sentence. `None`, with the reader where it was, if there is none that ends at
    /// least `margin` bytes before the text does.
    pub fn next(&mut self, reader: &mut Reader, margin: usize) -> Option<Record> {
        self.relations.non_projective.clear();
        let text = reader.lines.rest();
        if reader.skim(&mut self.skim)
            && text.len() - self.skim.bytes >= margin
            && let Some(record) = self.count_skimmed(text)
        {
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
        let relations = sentence.words.iter().map(|word| &*word.deprel);
        self.tally.count(
            tree.heads(),
            relations,
            self.settings,
            &mut self.relations,
            &mut self.summary,
        )
    }

    /// `None` if the sentence needs a diagnostic, which the reader must give.
    fn count_skimmed(&mut self, text: &str) -> Option<Record> {
        let Self { settings, relations, summary, skim, tally } = self;
        let ids = 1..skim.heads.len() + 1;
        if settings.punctuation {
            let labels = ids.map(|id| skim.deprel(text, id));
            return tally.count(&skim.heads, labels, *settings, relations, summary);
        }
        let whole = Tree::new(&skim.heads).ok()?;
        let words: Vec<(&str, &str)> = ids.clone().map(|id| skim.form_and_tag(text, id)).collect();
        // A tag in quotation marks may be a spreadsheet's.
        if words
            .iter()
            .any(|(form, tag)| tag.starts_with('"') || (form.len() > 1 && form.starts_with('"')))
        {
            return None;
        }
        let is_universal = are_universal(&mut words.iter().map(|&(_, tag)| tag));
        let (kept, stand_in) =
            whole.contraction(&|id| is_punctuation(words[id - 1].0, words[id - 1].1, is_universal));
        let staying = ids.filter(|&id| kept[id] > kept[id - 1]);
        let heads: Vec<usize> = staying.clone().map(|id| stand_in[whole.head(id)]).collect();
        heads.first()?;
        tally.count(&heads, staying.map(|id| skim.deprel(text, id)), *settings, relations, summary)
    }

    pub fn summary(&self, format: Option<Format>) -> Summary {
        let mut relations = self.relations.counts.clone();
        relations.sort_unstable_by(|a, b| {
            (b.non_projective, b.arcs, &a.relation).cmp(&(a.non_projective, a.arcs, &b.relation))
        });
        let crossings_by_chance = self.tally.independent_pairs as f64 / 3.0;
        let marks = relations.iter().filter(|count| is_punct(&count.relation));
        Summary {
            punctuation_marks: marks.map(|count| count.arcs).sum(),
            relations,
            crossings_by_chance,
            format: format.map(Format::name),
            ..self.summary.clone()
        }
    }
}

/// Counts trees into a summary.
#[derive(Default)]
struct Tally {
    projectivity: Projectivity,
    /// Three times the crossings by chance, which keeps the sum exact.
    independent_pairs: u64,
    /// Room to work in.
    degrees: Vec<usize>,
    is_mark: Vec<bool>,
}

impl Tally {
    /// Measures and counts a sentence, given its words' relations. `None` if the heads are no tree.
    fn count<'a>(
        &mut self,
        heads: &[usize],
        labels: impl Iterator<Item = &'a str>,
        settings: Settings,
        relations: &mut Relations,
        summary: &mut Summary,
    ) -> Option<Record> {
        let record = if self.projectivity.holds(heads) {
            labels.for_each(|label| relations.count(label, false));
            Record::projective(heads.len())
        } else {
            let tree = Tree::new(heads).ok()?;
            let facts = Facts::new(&tree, settings.root_arc);
            self.is_mark.clear();
            for (word, label) in (1..).zip(labels) {
                relations.count(label, facts.arc_type(word).is_some());
                self.is_mark.push(is_punct(label));
            }
            let mut record = Record::new(&facts);
            self.check_punctuation(&tree, &mut record);
            record
        };
        self.independent_pairs += independent_pairs(heads, &mut self.degrees);
        summary.add(&record);
        Some(record)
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
}
