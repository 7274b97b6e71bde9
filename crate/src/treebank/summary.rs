//! The counts over a treebank.

use super::Rate;
use super::record::Record;
use crate::{Class, Construction, Diagnostic, MAX_WORDS, Measure, Sentence, Severity};

/// How many diagnostics of each severity a summary lists.
const MOST_DIAGNOSTICS: usize = 1000;

/// The shortest sentence of each band of lengths.
const BANDS: [usize; 9] = [1, 6, 11, 16, 21, 26, 31, 41, 61];

/// The counts over a treebank's sound sentences, and an account of the others.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Summary {
    /// The sound sentences.
    pub sentences: usize,
    pub words: usize,
    pub non_projective_arcs: ArcCounts,
    /// Their share of all the arcs.
    pub arc_rate: Rate,
    pub constructions: ConstructionCounts,
    /// The sentences in each class.
    pub classes: ClassCounts,
    /// Unordered pairs of crossing arcs.
    pub crossings: u64,
    /// Those of them in which no arc is from the root.
    pub crossings_without_root: u64,
    /// The mean of those over all orders of each sentence's words.
    pub crossings_by_chance: f64,
    pub punctuation_faults: PunctuationCounts,
    /// The words labelled `punct`. Without any, there was no punctuation to check.
    pub punctuation_marks: usize,
    pub omega_violations: u64,
    /// Sterling's violations per arc, over the whole text.
    pub omega: f64,
    /// By gap degree: the sentences that have it.
    pub gap_degrees: Vec<usize>,
    /// The same, by edge degree.
    pub edge_degrees: Vec<usize>,
    /// By number of pages, from 0: the sentences that need so many.
    pub pages: Vec<usize>,
    /// False if some sentence's pages are only an upper bound.
    pub pages_exact: bool,
    /// Every relation, those with the most non-projective arcs first.
    pub relations: Vec<RelationCount>,
    pub lengths: Vec<LengthBand>,
    /// The sentences that are not trees, and so are in no other count.
    pub refused: usize,
    /// The ids of those that have one.
    pub refused_sentence_ids: Vec<String>,
    pub errors: usize,
    pub warnings: usize,
    /// The first 1,000 errors and the first 1,000 warnings.
    pub diagnostics: Vec<Diagnostic>,
    /// The name of the first sentence's format.
    pub format: Option<&'static str>,
    /// The encoding that was detected, if the input was bytes.
    pub encoding: Option<&'static str>,
}

/// Sentences with misattached punctuation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct PunctuationCounts {
    /// A mark breaks one of the validator's rules.
    pub faulty: usize,
    /// Of those, the sentences that are projective without their marks.
    pub only_cause: usize,
}

/// Non-projective arcs, by Havelka's types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub struct ArcCounts {
    pub lower: usize,
    pub level: usize,
    pub upper: usize,
}

/// Non-projective arcs, by construction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct ConstructionCounts {
    pub punctuation: usize,
    pub particle: usize,
    pub coordination: usize,
    pub adposition: usize,
    pub extraposition: usize,
    pub split_noun_phrase: usize,
    pub moved_left: usize,
    pub moved_right: usize,
    pub other: usize,
}

impl ConstructionCounts {
    pub(super) fn add(&mut self, construction: Construction) {
        *match construction {
            Construction::Punctuation => &mut self.punctuation,
            Construction::Particle => &mut self.particle,
            Construction::Coordination => &mut self.coordination,
            Construction::Adposition => &mut self.adposition,
            Construction::Extraposition => &mut self.extraposition,
            Construction::SplitNounPhrase => &mut self.split_noun_phrase,
            Construction::MovedLeft => &mut self.moved_left,
            Construction::MovedRight => &mut self.moved_right,
            Construction::Other => &mut self.other,
        } += 1;
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct ClassCounts {
    pub projective: usize,
    pub gap_minding: usize,
    pub well_nested_block_degree2: usize,
    pub well_nested: usize,
    pub planar: usize,
    pub one_endpoint_crossing: usize,
    pub two_planar: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct RelationCount {
    pub relation: String,
    pub arcs: usize,
    pub non_projective: usize,
}

/// The sentences of `least` to `most` words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct LengthBand {
    pub least: usize,
    pub most: usize,
    pub sentences: usize,
    pub non_projective: usize,
}

impl Summary {
    pub(crate) fn new() -> Self {
        let ends = BANDS[1..].iter().map(|next| next - 1).chain([MAX_WORDS]);
        let band = |(least, most)| LengthBand { least, most, sentences: 0, non_projective: 0 };
        Self {
            pages_exact: true,
            lengths: BANDS.into_iter().zip(ends).map(band).collect(),
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, record: &Record) {
        let words = record.value(Measure::Words);
        self.sentences += 1;
        self.words += words;
        self.crossings += record.value(Measure::Crossings) as u64;
        self.crossings_without_root += u64::from(record.crossings_without_root);
        self.punctuation_faults.faulty += usize::from(record.misattached);
        self.punctuation_faults.only_cause += usize::from(record.is_only_misattached);
        self.omega_violations += record.value(Measure::OmegaViolations) as u64;
        self.pages_exact &= record.pages_exact;

        let ArcCounts { lower, level, upper } = &mut self.non_projective_arcs;
        for (count, arcs) in [lower, level, upper].into_iter().zip(record.arcs) {
            *count += usize::from(arcs);
        }
        let (classes, is) = (&mut self.classes, |class| usize::from(record.is(class)));
        classes.projective += is(Class::Projective);
        classes.gap_minding += is(Class::GapMinding);
        classes.well_nested_block_degree2 += is(Class::WellNestedBlockDegree2);
        classes.well_nested += is(Class::WellNested);
        classes.planar += is(Class::Planar);
        classes.one_endpoint_crossing += is(Class::OneEndpointCrossing);
        classes.two_planar += is(Class::TwoPlanar);

        for (counts, value) in [
            (&mut self.gap_degrees, record.value(Measure::GapDegree)),
            (&mut self.edge_degrees, record.value(Measure::EdgeDegree)),
            (&mut self.pages, record.value(Measure::Pages)),
        ] {
            if counts.len() <= value {
                counts.resize(value + 1, 0);
            }
            counts[value] += 1;
        }
        if let Some(band) = self.lengths.iter_mut().find(|band| words <= band.most) {
            band.sentences += 1;
            band.non_projective += 1 - is(Class::Projective);
        }
    }

    pub(super) fn refuse(&mut self, sentence: &Sentence) {
        self.refused += 1;
        self.refused_sentence_ids.extend(sentence.id().map(Into::into));
    }

    pub(crate) fn note(&mut self, diagnostic: Diagnostic) {
        let count = match diagnostic.severity {
            Severity::Error => &mut self.errors,
            Severity::Warning => &mut self.warnings,
        };
        *count += 1;
        if *count <= MOST_DIAGNOSTICS {
            self.diagnostics.push(diagnostic);
        }
    }
}
