//! Which words are punctuation.

use super::Sentence;

/// The first and last of each run of Unicode's punctuation, ascending. See `build.rs`.
const MARKS: &[(char, char)] = &include!(concat!(env!("OUT_DIR"), "/punctuation.rs"));

pub(crate) fn is_mark(letter: char) -> bool {
    let run = MARKS.partition_point(|&(_, last)| last < letter);
    MARKS.get(run).is_some_and(|&(first, _)| first <= letter)
}

impl Sentence<'_> {
    /// The sentence without its punctuation, renumbered. Punctuation is what the universal or the
    /// Perseus tags say it is, and without them, a form made only of Unicode punctuation.
    pub fn without_punctuation(&self) -> Self {
        let tagged = are_universal(&mut self.words.iter().map(|word| &*word.upos));
        let mut rest = self.without(&|id| match self.word(id) {
            #[cfg(full_reader)]
            word if self.format == Some(super::Format::Perseus)
                && !word.xpos.starts_with(['_', '-']) =>
            {
                word.xpos.starts_with('u')
            }
            // These tags were made from the treebank's own, and say nothing of marks.
            #[cfg(full_reader)]
            word if self.format == Some(super::Format::Perseus)
                || (self.format == Some(super::Format::Xml) && word.upos == "X") =>
            {
                word.form.chars().all(is_mark)
            }
            word => is_punctuation(&word.form, &word.upos, tagged),
        });
        if self.tree.is_some() && rest.words.is_empty() {
            let message = "no word is left once punctuation is removed";
            rest.warn(self.line, message, "The sentence is left out.");
        }
        rest
    }
}

/// Whether a sentence's tags are the universal ones.
pub(crate) fn are_universal(tags: &mut dyn Iterator<Item = &str>) -> bool {
    let (mut all, mut telling) = (true, false);
    for tag in tags.filter(|&tag| tag != "_") {
        if tag == "PUNCT" {
            return true;
        }
        all &= is_upos(tag);
        // Other tag sets have an X too, so it alone proves nothing.
        telling |= tag != "X";
    }
    all && telling
}

pub(crate) fn is_punctuation(form: &str, tag: &str, is_universal: bool) -> bool {
    if is_universal && tag != "_" { tag == "PUNCT" } else { form.chars().all(is_mark) }
}

/// Whether this is one of the universal part-of-speech tags.
pub(crate) fn is_upos(tag: &str) -> bool {
    b"ADJ ADP ADV AUX CCONJ CONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
        .split(|&byte| byte == b' ')
        .any(|known| known == tag.as_bytes())
}
