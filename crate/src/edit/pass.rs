//! The one pass that rewrites a whole text. Each sentence is written within its own stretch of the
//! text, which keeps the time linear.

use super::write::made_id;
use super::{rewrite, to_conllu, with_metadata};
use crate::{Diagnostic, Format, Reader, Sentence, read};
#[cfg(full_reader)]
use crate::{Tree, analyse::is_punct, read::skim::Skim};
use std::cell::LazyCell;
use std::convert::Infallible;

/// What becomes of a sentence, and of the text between it and the one before.
pub(crate) enum Fate<'a> {
    Kept,
    /// This one takes its place, in its own format.
    Changed(Sentence<'a>),
    /// This one takes its place, in CoNLL-U.
    Converted(Sentence<'a>),
    Dropped,
}

/// A whole text written anew.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Rewritten {
    pub text: String,
    /// An error for each sentence that could not be dealt with.
    pub diagnostics: Vec<Diagnostic>,
}

/// A sentence's own part of a text, from the end of the sentence before it.
pub(super) struct Stretch<'a> {
    pub text: &'a str,
    /// The bytes and the lines before it, and the bytes after it.
    pub start: usize,
    pub passed: usize,
    following: usize,
}

impl Stretch<'_> {
    /// Its text, with this sentence in the place of its own.
    pub fn rewritten(&self, mut sentence: Sentence) -> String {
        if sentence.format.is_some_and(Format::is_xml) {
            sentence.distance_from_end -= self.following;
        } else {
            sentence.line -= self.passed;
            sentence.last_line -= self.passed;
            let extras = sentence.extras.iter_mut().map(|(_, row)| row);
            sentence.words.iter_mut().chain(extras).for_each(|row| row.origin -= self.passed);
        }
        rewrite(self.text, &sentence)
    }
}

/// The sentences of a text, each with its stretch.
pub(super) struct Pass<'a> {
    reader: Reader<'a>,
    length: usize,
}

impl<'a> Pass<'a> {
    pub fn new(text: &'a str, format: Option<Format>) -> Self {
        Self { reader: read(text, format), length: text.len() }
    }

    /// Moves past regular, sound sentences without reading them in full, for as long as they pass
    /// the test. That is given a tree, and which of its words are marks.
    #[cfg(full_reader)]
    pub fn skim_while(&mut self, mut test: impl FnMut(&Tree, &dyn Fn(usize) -> bool) -> bool) {
        let mut skim = Skim::default();
        while self.reader.skim(&mut skim)
            && let Ok(tree) = Tree::new(&skim.heads)
            && test(&tree, &|word| is_punct(skim.deprel(self.reader.lines.rest(), word)))
        {
            self.reader.pass(&skim);
        }
    }
}

impl<'a> Iterator for Pass<'a> {
    type Item = (Sentence<'a>, Stretch<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let rest = self.reader.lines.rest();
        let passed = self.reader.lines.number() - 1;
        let sentence = self.reader.next()?;
        let following = self.reader.lines.rest().len();
        let text = &rest[..rest.len() - following];
        Some((sentence, Stretch { text, start: self.length - rest.len(), passed, following }))
    }
}

pub(crate) fn pass<'a, E>(
    text: &'a str,
    format: Option<Format>,
    decide: &mut dyn FnMut(Sentence<'a>) -> Result<Fate<'a>, E>,
) -> Result<String, E> {
    let mut out = String::with_capacity(text.len());
    let mut is_kept = true;
    let mut following = text.len();
    for (sentence, stretch) in Pass::new(text, format) {
        following = stretch.following;
        let fate = decide(sentence)?;
        is_kept = matches!(fate, Fate::Kept | Fate::Changed(_));
        match fate {
            Fate::Kept => out += stretch.text,
            Fate::Changed(new) => out += &stretch.rewritten(new),
            Fate::Converted(new) => {
                while !(out.is_empty() || out.ends_with("\n\n")) {
                    out.push('\n');
                }
                out += &to_conllu(&new);
            }
            Fate::Dropped => {}
        }
    }
    Ok(if is_kept { out + &text[text.len() - following..] } else { out })
}

/// A pass that cannot fail.
pub(super) fn whole_pass<'a>(
    text: &'a str,
    format: Option<Format>,
    mut decide: impl FnMut(Sentence<'a>) -> Fate<'a>,
) -> String {
    let Ok(out) = pass::<Infallible>(text, format, &mut |sentence| Ok(decide(sentence)));
    out
}

/// The sound sentences in CoNLL-U, each with a `sent_id` and a `text`. A broken one is left out.
///
/// ```
/// let converted = arcscope::edit::convert("nsubj(sing-2, Birds-1)\n\n1 Oops 5 root", None);
/// assert!(converted.text.starts_with("# sent_id = s1\n# text = Birds sing\n1\tBirds\t"));
/// assert_eq!(converted.diagnostics[0].line, 3);
/// ```
pub fn convert(text: &str, format: Option<Format>) -> Rewritten {
    convert_after(0, text, format)
}

/// The same, for a text that follows some sentences. The ids that it makes count on from theirs.
pub(crate) fn convert_after(before: usize, text: &str, format: Option<Format>) -> Rewritten {
    let taken = LazyCell::new(|| {
        read(text, format).filter_map(|sentence| sentence.id().map(String::from)).collect()
    });
    let mut diagnostics = Vec::new();
    let mut indices = before..;
    let text = whole_pass(text, format, |sentence| {
        let index = indices.next().unwrap_or_default();
        diagnostics.extend(sentence.error().cloned());
        if sentence.error().is_some() || sentence.tree.is_none() {
            return Fate::Dropped;
        }
        let id = sentence.id().filter(|id| !id.is_empty());
        let id = id.map_or_else(|| made_id(index, &taken), String::from);
        Fate::Converted(with_metadata(&sentence, &id))
    });
    // A text without a sentence has only comments, which belong to nothing.
    Rewritten { text: if indices.start == before { String::new() } else { text }, diagnostics }
}
