//! Whole treebanks: how many sentences each class covers, and the sentences behind each number.
//!
//! ```
//! use arcscope::treebank::{Settings, summarize};
//! let summary = summarize("2 0 1\n2 0 2\n1", Settings::default());
//! assert_eq!((summary.sentences, summary.classes.projective, summary.refused), (2, 1, 1));
//! assert_eq!(summary.non_projective_arcs.upper, 1);
//! ```

mod index;
mod query;
mod record;
mod stream;
mod summary;
mod survey;

pub use crate::read::settings::Settings;
pub use crate::{Class, Measure};
pub use index::{Listed, MAX_SENTENCES, Passage, Treebank};
pub use query::{Filter, Order};
pub use stream::Summarizer;
pub use summary::{ArcCounts, ClassCounts, LengthBand, PunctuationCounts, RelationCount, Summary};

/// The counts over all the sentences of a text.
pub fn summarize(text: &str, settings: Settings) -> Summary {
    let mut survey = survey::Survey::new(settings);
    let mut reader = crate::read(text, settings.format);
    while survey.next(&mut reader, 0).is_some() {}
    survey.summary(reader.format())
}
