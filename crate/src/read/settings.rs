//! The choices that every analysis of a text begins with.

use crate::{Format, Sentence};

/// How to read and measure a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// Whether arcs from the root count in crossings, pencils and pages.
    pub root_arc: bool,
    /// False removes punctuation first.
    pub punctuation: bool,
    /// `None` detects it.
    pub format: Option<Format>,
}

impl Default for Settings {
    fn default() -> Self {
        Self { root_arc: true, punctuation: true, format: None }
    }
}

impl Settings {
    pub(crate) fn apply(self, sentence: Sentence) -> Sentence {
        if self.punctuation { sentence } else { sentence.without_punctuation() }
    }

    pub(crate) fn read(self, text: &str) -> impl Iterator<Item = Sentence<'_>> {
        crate::read(text, self.format).map(move |sentence| self.apply(sentence))
    }
}
