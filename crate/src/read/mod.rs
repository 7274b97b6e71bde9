//! From text to sentences. Reading cannot fail: a broken sentence comes with its diagnostics, and
//! the ones around it are unharmed.
//!
//! A wasm module without the `formats` feature has `strict` in place of the full reader. That reads
//! the commonest formats, and gives anything else an `unread_line` rather than misread it.

mod bookmarks;
pub(crate) mod encoding;
mod extras;
pub(crate) mod lines;
mod one_line;
#[cfg(any(feature = "treebank", feature = "wasm"))]
pub(crate) mod settings;

#[cfg(full_reader)]
pub(crate) mod formats;
#[cfg(not(full_reader))]
#[path = "strict.rs"]
mod formats;
#[cfg(full_reader)]
pub(crate) mod skim;

pub(crate) use bookmarks::Bookmarks;
pub use encoding::decode_text;
pub(crate) use formats::is_break;

pub(crate) use crate::sentence::number;

use crate::sentence::punctuation::is_upos;
use crate::{Diagnostic, Format, MAX_WORDS, Sentence, Word};
use lines::Lines;

/// The largest input that is read, in bytes.
pub const MAX_BYTES: usize = 512 << 20;

/// The sentences of a text, sound and broken, one at a time. The format is detected unless given.
///
/// ```
/// let text = "1 Birds 2 nsubj\n2 sing 0 root\n\n1 Oops 1 root";
/// let sentences: Vec<_> = arcscope::read(text, None).collect();
/// assert_eq!(sentences[0].tree.as_ref().unwrap().heads(), [2, 0]);
/// assert_eq!(sentences[1].diagnostics[0].message, "word 1 is its own head");
/// ```
pub fn read(text: &str, format: Option<Format>) -> Reader<'_> {
    let refused = text.len() > MAX_BYTES;
    let lines = Lines::new(if refused { "" } else { text });
    Reader { refused, ..Reader::resume(lines, Context::new(format)) }
}

/// All that a reader carries from one sentence to the next.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Context {
    only: Option<Format>,
    /// The format of the first sentence that had one.
    pub first: Option<Format>,
    previous: Option<Format>,
    memory: formats::Memory,
}

impl Context {
    pub fn new(only: Option<Format>) -> Self {
        Self { only, ..Self::default() }
    }
}

/// See [`read`].
#[derive(Clone)]
pub struct Reader<'a> {
    pub(crate) lines: Lines<'a>,
    pub(crate) context: Context,
    /// Whether more text may follow. What reaches the end is then left for a later reader.
    pub(crate) is_partial: bool,
    refused: bool,
}

impl<'a> Reader<'a> {
    /// A reader that goes on from where another stood between two sentences.
    pub(crate) fn resume(lines: Lines<'a>, context: Context) -> Self {
        Self { lines, context, is_partial: false, refused: false }
    }

    /// The format of the first sentence that had one, among those read so far.
    pub fn format(&self) -> Option<Format> {
        self.context.first
    }
}

impl<'a> Iterator for Reader<'a> {
    type Item = Sentence<'a>;

    fn next(&mut self) -> Option<Sentence<'a>> {
        let sentence = match std::mem::take(&mut self.refused) {
            true => Sentence::refused(too_large()),
            false => self.read_sentence()?,
        };
        self.context.first = self.context.first.or(sentence.format);
        self.context.previous = sentence.format.or(self.context.previous);
        Some(sentence)
    }
}

/// CoNLL-U and CoNLL-X can have the same ten columns. CoNLL-X has tags of its own, and no comments.
fn ten_column_format(sentence: &Sentence) -> Format {
    let is_older =
        |word: &Word| !(word.upos == "_" || is_upos(&word.upos)) || number(&word.deps).is_some();
    let is_x = sentence.comments.is_empty()
        && sentence.extras.is_empty()
        && sentence.words.iter().any(is_older);
    if is_x { Format::ConllX } else { Format::Conllu }
}

/// A blank line, or a Markdown code fence.
fn is_blank(text: &str) -> bool {
    text.is_empty() || text.starts_with("```") || text.starts_with("~~~")
}

fn is_prose(text: &str) -> bool {
    let has_id = text.starts_with(|letter: char| letter.is_ascii_digit());
    let has_head = || {
        text.split(char::is_whitespace)
            .skip(1)
            .any(|cell| cell == "_" || number(cell.trim_start_matches('-')).is_some())
    };
    !(text.as_bytes().contains(&b'\t') || (has_id && has_head()))
}

fn first_cell(text: &str) -> &str {
    text.split(char::is_whitespace).next().unwrap_or(text)
}

/// Gives the sentence its words. False, with a diagnostic, if they are too many.
fn fill<'a>(sentence: &mut Sentence<'a>, words: &mut dyn Iterator<Item = Word<'a>>) -> bool {
    for word in words {
        if sentence.words.len() == MAX_WORDS {
            sentence.words.clear();
            sentence.diagnostics.push(too_long(sentence.last_line));
            return false;
        }
        sentence.words.push(word);
    }
    true
}

fn no_words(line: usize) -> Diagnostic {
    Diagnostic::error(line, "the sentence has no words", "Add a row with id 1.")
}

fn too_long(line: usize) -> Diagnostic {
    Diagnostic::error(
        line,
        "the sentence is longer than the limit of 2,000 words",
        "Put a blank line between sentences.",
    )
}

pub(crate) fn too_large() -> Diagnostic {
    Diagnostic::error(
        1,
        "the input is larger than the limit of 512 MiB",
        "Split it into several files.",
    )
}
