//! Whole treebanks: their arcs, how many sentences each class covers, and what is behind each number.
//!
//! ```
//! use arcscope::treebank::{Settings, summarize};
//! let summary = summarize("2 0 1\n2 0 2\n1", Settings::default());
//! assert_eq!((summary.sentences, summary.classes.projective, summary.refused), (2, 1, 1));
//! assert_eq!(summary.non_projective_arcs.upper, 1);
//! ```

mod analysis;
mod arcs;
mod concordance;
mod groups;
mod index;
mod query;
mod rate;
mod record;
mod relations;
mod search;
mod stream;
mod summary;
mod survey;

pub use crate::read::settings::Settings;
pub use crate::{Class, Measure};
pub(crate) use analysis::Analyst;
pub use analysis::{
    Analysis, Analyzed, AnalyzedArc, AnalyzedSentence, AnalyzedWord, FaultyMarks, analyze,
};
pub(crate) use arcs::Lister;
pub use arcs::{ArcDirection, ArcList, ArcRow, list_arcs};
pub use concordance::{ArcGroup, ArcShare, ListedArc};
pub use groups::Grouping;
pub use index::{Listed, MAX_SENTENCES, Passage, Treebank};
pub use query::{Filter, Order};
pub use rate::Rate;
pub use stream::Summarizer;
pub use summary::{
    ArcCounts, ClassCounts, ConstructionCounts, LengthBand, PunctuationCounts, RelationCount,
    Summary,
};

/// The counts over all the sentences of a text.
pub fn summarize(text: &str, settings: Settings) -> Summary {
    let mut survey = survey::Survey::new(settings);
    let mut reader = crate::read(text, settings.format);
    while survey.next(&mut reader, 0).is_some() {}
    survey.summary(reader.format())
}
