//! A treebank that is kept open: its text, and a small record for each sentence.

use super::record::{Record, omega};
use super::survey::Survey;
use super::{ArcCounts, Settings, Summary};
use crate::read::Bookmarks;
use crate::{Class, Diagnostic, Facts, MAX_BYTES, Measure, Sentence};
use std::ops::Range;

/// The most sentences in a treebank that is kept open.
pub const MAX_SENTENCES: usize = 10_000_000;

/// A treebank whose sentences can be chosen and looked up. They count from 0, broken ones included.
///
/// ```
/// use arcscope::treebank::{Class, Filter, Order, Settings, Treebank};
/// let mut treebank = Treebank::new("2 0 2\n2 0 1".into(), Settings::default());
/// while !treebank.advance(1 << 20) {}
/// let mut filter = Filter::default();
/// filter.outside = Some(Class::Projective);
/// assert_eq!(treebank.select(&filter, Order::Text), [1]);
/// assert_eq!(treebank.passage(0..2).omega_violations, 1);
/// ```
pub struct Treebank {
    text: String,
    pub(super) survey: Survey,
    pub(super) records: Vec<Record>,
    bookmarks: Bookmarks,
    /// The sentences that are no trees, ascending.
    pub(super) broken: Vec<u32>,
    is_read: bool,
}

/// A sentence in a list, with its measures.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Listed {
    pub index: usize,
    pub id: Option<String>,
    /// Its place in the work, such as the lines of a play.
    pub citation: Option<String>,
    pub line: usize,
    pub forms: Vec<String>,
    /// The words whose arcs are non-projective.
    pub marked: Vec<usize>,
    /// Why it is not a tree. It then has no measures.
    pub problem: Option<Diagnostic>,
    pub classes: Vec<Class>,
    pub non_projective_arcs: ArcCounts,
    pub gap_degree: usize,
    pub edge_degree: usize,
    pub gap_inheritance_degree: usize,
    pub crossings: usize,
    pub crossings_without_root: usize,
    pub pages: usize,
    pub pages_exact: bool,
    pub omega_violations: usize,
    pub omega: f64,
}

/// The sentences from `start` up to, but not including, `end`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Passage {
    pub start: usize,
    pub end: usize,
    /// From the first sentence's place in the work to the last one's, if the file gives those.
    pub citation: Option<String>,
    /// The sound sentences, and their words.
    pub sentences: usize,
    pub words: usize,
    pub omega_violations: u64,
    pub omega: f64,
}

impl Treebank {
    /// Nothing is read until [`advance`](Self::advance) is called.
    pub fn new(text: String, settings: Settings) -> Self {
        let mut survey = Survey::new(settings);
        survey.keeps_arcs = true;
        let is_read = text.len() > MAX_BYTES;
        if is_read {
            survey.summary.note(crate::read::too_large());
        }
        let bookmarks = Bookmarks::new(settings.format);
        Self { text, survey, records: Vec::new(), bookmarks, broken: Vec::new(), is_read }
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub fn into_text(self) -> String {
        self.text
    }

    /// Reads on for about this many bytes. True once the whole text is read.
    pub fn advance(&mut self, bytes: usize) -> bool {
        let mut reader = self.bookmarks.reader(&self.text, self.len());
        let goal = reader.lines.rest().len().saturating_sub(bytes.max(1));
        while !self.is_read && reader.lines.rest().len() >= goal {
            let Some(record) = self.survey.next(&mut reader, 0) else {
                self.is_read = true;
                break;
            };
            if !record.is_sound() {
                self.broken.push(self.records.len() as u32);
            }
            self.records.push(record);
            self.bookmarks.push(&self.text, &reader);
            if self.records.len() == MAX_SENTENCES && reader.clone().next().is_some() {
                let message = "the rest is not read: a treebank is limited to 10 million sentences";
                self.survey.summary.note(Diagnostic::error(
                    reader.lines.number(),
                    message,
                    "Split it into several files.",
                ));
                self.is_read = true;
            }
        }
        self.is_read
    }

    /// The share of the text that has been read, from 0 to 1.
    pub fn progress(&self) -> f64 {
        if self.is_read {
            1.0
        } else {
            self.bookmarks.offset(self.len()) as f64 / self.text.len().max(1) as f64
        }
    }

    /// The number of sentences read so far.
    pub fn len(&self) -> usize {
        self.records.len()
    }

    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    pub fn summary(&self) -> Summary {
        self.survey.summary(self.bookmarks.reader(&self.text, self.len()).format())
    }

    /// The sentence as it stands in the text, with what lies between it and the one before.
    pub fn source(&self, index: usize) -> Option<&str> {
        self.records.get(index)?;
        self.text.get(self.bookmarks.offset(index)..self.bookmarks.offset(index + 1))
    }

    /// Where the sentence stands in the text, without the empty lines around it. `None` unless that
    /// stretch alone reads as the same sentence, and can be edited in its own format.
    #[cfg(feature = "wasm")]
    pub(crate) fn stretch(&self, index: usize) -> Option<Range<usize>> {
        let sentence = self.sentence(index)?;
        let source = self.source(index)?;
        let rest = source.trim_start_matches(['\u{FEFF}', '\r', '\n']);
        let own = rest.trim_end_matches(['\r', '\n']);
        let mut alone = crate::read(own, self.survey.settings.format);
        let is_same = alone.next().is_some_and(|again| {
            again.format == sentence.format
                && !again.is_converted
                && crate::edit::agree(&sentence, &again, true)
        });
        let start = self.bookmarks.offset(index) + source.len() - rest.len();
        (is_same && !sentence.is_converted && alone.next().is_none())
            .then(|| start..start + own.len())
    }

    /// The sentence, with its punctuation whatever the settings say.
    pub fn sentence(&self, index: usize) -> Option<Sentence<'_>> {
        self.records.get(index)?;
        self.bookmarks.reader(&self.text, index).next()
    }

    /// The sentence as it was counted.
    pub(super) fn counted_sentence(&self, index: usize) -> Option<Sentence<'_>> {
        Some(self.survey.settings.apply(self.sentence(index)?))
    }

    /// The sentence in CoNLL-U; or as it stands in the text, if it holds something that was not
    /// understood. Given an id, it has the `sent_id` and `text` that Universal Dependencies requires.
    pub(crate) fn conllu(&self, index: usize, id: Option<&str>) -> Option<String> {
        let sentence = self.sentence(index)?;
        if sentence.words.is_empty() || (sentence.unread_line.is_some() && sentence.tree.is_none())
        {
            return Some(format!("{}\n\n", self.source(index)?.trim()));
        }
        Some(crate::edit::to_conllu(
            &id.map_or_else(|| sentence.clone(), |id| crate::edit::with_metadata(&sentence, id)),
        ))
    }

    pub fn listed(&self, index: usize) -> Option<Listed> {
        let sentence = self.counted_sentence(index)?;
        let record = self.records[index];
        let tangled = sentence.tree.as_ref().filter(|_| !record.is(Class::Projective));
        let marked = tangled.map(|tree| Facts::new(tree, false).non_projective_arcs());
        let error = sentence.error();
        let [lower, level, upper] = record.arcs.map(usize::from);
        Some(Listed {
            index,
            id: sentence.id().map(Into::into),
            citation: sentence.citation().map(Into::into),
            line: sentence.line,
            forms: sentence.words.iter().map(|word| word.form.to_string()).collect(),
            marked: marked.unwrap_or_default(),
            problem: error.or(sentence.diagnostics.last()).filter(|_| !record.is_sound()).cloned(),
            classes: Class::ALL.iter().copied().filter(|&class| record.is(class)).collect(),
            non_projective_arcs: ArcCounts { lower, level, upper },
            gap_degree: record.value(Measure::GapDegree),
            edge_degree: record.value(Measure::EdgeDegree),
            gap_inheritance_degree: record.value(Measure::GapInheritanceDegree),
            crossings: record.value(Measure::Crossings),
            crossings_without_root: record.crossings_without_root as usize,
            pages: record.value(Measure::Pages),
            pages_exact: record.pages_exact,
            omega_violations: record.value(Measure::OmegaViolations),
            omega: record.omega(),
        })
    }

    /// ω of some sentences: the sum of their violations over the sum of their arcs.
    pub fn passage(&self, range: Range<usize>) -> Passage {
        let end = range.end.min(self.len());
        let start = range.start.min(end);
        let records = &self.records[start..end];
        let words = records.iter().map(|record| record.value(Measure::Words)).sum();
        let omega_violations =
            records.iter().map(|record| record.value(Measure::OmegaViolations) as u64).sum();
        Passage {
            start,
            end,
            citation: if start < end { self.cite(start, end - 1) } else { None },
            sentences: records.iter().filter(|record| record.is_sound()).count(),
            words,
            omega_violations,
            omega: omega(omega_violations, words),
        }
    }

    /// The text cut into at most this many passages, of as equal a number of sentences as can be.
    pub fn passages(&self, most: usize) -> Vec<Passage> {
        let count = most.min(self.len()) as u64;
        let cut = |part: u64| (part * self.len() as u64 / count) as usize;
        (0..count).map(|part| self.passage(cut(part)..cut(part + 1))).collect()
    }

    fn cite(&self, first: usize, last: usize) -> Option<String> {
        let from = ends(&self.sentence(first)?)?.0;
        let to = ends(&self.sentence(last)?)?.1;
        Some(if from == to { from } else { format!("{from}–{to}") })
    }
}

/// Where in the work a sentence begins, and where it ends.
pub(super) fn ends(sentence: &Sentence) -> Option<(String, String)> {
    let citation = sentence.citation()?;
    let dash = if sentence.comment("subdoc").is_some() { '-' } else { '–' };
    Some((citation.split(dash).next()?.into(), citation.rsplit(dash).next()?.into()))
}
