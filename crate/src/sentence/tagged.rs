//! The labels and tags of a sentence's words, whether it has been read whole or only skimmed.

use super::Sentence;

pub(crate) struct Tags<'a> {
    pub form: &'a str,
    pub lemma: &'a str,
    pub upos: &'a str,
}

/// Words by their ids.
pub(crate) trait Tagged {
    fn relation(&self, id: usize) -> &str;
    fn tags(&self, id: usize) -> Tags<'_>;
}

impl Tagged for Sentence<'_> {
    fn relation(&self, id: usize) -> &str {
        &self.word(id).deprel
    }

    fn tags(&self, id: usize) -> Tags<'_> {
        let word = self.word(id);
        Tags { form: &word.form, lemma: &word.lemma, upos: &word.upos }
    }
}
