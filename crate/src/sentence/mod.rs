//! A sentence as it was read, whatever its format.

pub(crate) mod columns;
mod enhanced;
mod format;
pub(crate) mod punctuation;
mod renumber;
mod tagged;

pub(crate) use enhanced::{Enhanced, Node};
pub use format::Format;
pub(crate) use tagged::{Tagged, Tags};

use crate::{Diagnostic, IS_LEAN, Severity, Tree, TreeError};
use std::borrow::Cow;

/// The most words in a sentence that is read. The algorithms themselves have no limit.
pub const MAX_WORDS: usize = 2000;

/// One row of CoNLL-U. A field with no value holds `_`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Word<'a> {
    /// Where it stands in the input, from 1.
    pub line: usize,
    pub form: Cow<'a, str>,
    pub lemma: Cow<'a, str>,
    pub upos: Cow<'a, str>,
    pub xpos: Cow<'a, str>,
    pub feats: Cow<'a, str>,
    /// `None` for a word that is not attached yet.
    pub head: Option<usize>,
    pub deprel: Cow<'a, str>,
    pub deps: Cow<'a, str>,
    pub misc: Cow<'a, str>,
    /// What it was read from: the line of its row, or its place among a sentence's XML elements.
    pub(crate) origin: usize,
}

pub(crate) const BLANK: Cow<'static, str> = Cow::Borrowed("_");

impl<'a> Word<'a> {
    pub(crate) fn new(line: usize, form: Cow<'a, str>, head: Option<usize>) -> Self {
        Self {
            line,
            form,
            lemma: BLANK,
            upos: BLANK,
            xpos: BLANK,
            feats: BLANK,
            head,
            deprel: BLANK,
            deps: BLANK,
            misc: BLANK,
            origin: line,
        }
    }

    pub(crate) fn into_owned(self) -> Word<'static> {
        let Self { line, form, lemma, upos, xpos, feats, head, deprel, deps, misc, origin } = self;
        let [form, lemma, upos, xpos, feats, deprel, deps, misc] =
            [form, lemma, upos, xpos, feats, deprel, deps, misc]
                .map(|text| text.into_owned().into());
        Word { line, form, lemma, upos, xpos, feats, head, deprel, deps, misc, origin }
    }

    /// The `Gloss` attribute of the MISC column.
    pub fn gloss(&self) -> Option<&str> {
        self.misc.split('|').find_map(|attribute| attribute.strip_prefix("Gloss="))
    }

    /// Its place in the work: the `Ref` attribute of the MISC column, or PROIEL's `citation-part`.
    pub fn citation(&self) -> Option<&str> {
        self.misc.split('|').find_map(|attribute| attribute.strip_prefix("Ref="))
    }
}

/// The id of a row that is kept and shown, but is not part of the analysed tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExtraId {
    /// `2-3`: one written token for the words 2 to 3.
    Multiword { first: usize, last: usize },
    /// `5.1`: the first empty node after word 5.
    Empty { after: usize, index: usize },
}

/// A sentence, sound or not. A broken one keeps as many of its words as could be read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Sentence<'a> {
    /// Its first and last line in the input, comments included.
    pub line: usize,
    pub last_line: usize,
    /// Whole comment lines, from the `#`.
    pub comments: Vec<Cow<'a, str>>,
    /// Word `i` is `words[i - 1]`.
    pub words: Vec<Word<'a>>,
    /// Multiword tokens and empty nodes.
    pub extras: Vec<(ExtraId, Word<'a>)>,
    /// `None` if the sentence is broken. The diagnostics then say why.
    pub tree: Option<Tree>,
    pub diagnostics: Vec<Diagnostic>,
    /// `None` for plain text, and for rows that fit no format.
    pub format: Option<Format>,
    /// The first line with something that was not understood, which writing it back would lose.
    pub(crate) unread_line: Option<usize>,
    /// How its rows are laid out, if it was a table.
    pub(crate) columns: Option<columns::Columns>,
    /// If it was XML: the bytes from the start of its element to the end of the text.
    pub(crate) distance_from_end: usize,
    /// Its place among the sentences that were read with it, which may share its line.
    pub(crate) ordinal: usize,
    /// Whether it cannot be written back as it came, so that an edit turns it into CoNLL-U.
    pub(crate) is_converted: bool,
    /// Why other trees fit its rows as well, if some do.
    pub(crate) guess: Option<String>,
}

/// The key of the comment in which CoNLL-U keeps that a tree was a guess.
pub(crate) const GUESS: &str = "arcscope.guess";

impl<'a> Sentence<'a> {
    /// The value of its `# key = value` comment.
    pub fn comment(&self, key: &str) -> Option<&str> {
        self.comments.iter().find_map(|comment| comment_value(comment, key))
    }

    pub fn id(&self) -> Option<&str> {
        self.comment("sent_id")
    }

    /// Its place in the work: Perseus's `subdoc`, or else from its first cited word to its last.
    pub fn citation(&self) -> Option<Cow<'_, str>> {
        if let Some(subdoc) = self.comment("subdoc") {
            return Some(subdoc.into());
        }
        let mut cited = self.words.iter().filter_map(Word::citation);
        let first = cited.next()?;
        let last = cited.next_back().filter(|&last| last != first);
        Some(last.map_or(first.into(), |last| format!("{first}–{last}").into()))
    }

    /// Why its tree is only one of several that fit the input, if it is.
    pub fn guess(&self) -> Option<&str> {
        self.guess.as_deref().or_else(|| self.comment(GUESS))
    }

    pub fn word(&self, id: usize) -> &Word<'a> {
        &self.words[id - 1]
    }

    /// A word's head, that word's head and so on. The heads may form a cycle, so the climb is bounded.
    pub(crate) fn ancestors(&self, id: usize) -> impl Iterator<Item = usize> {
        let above = |&id: &usize| self.words.get(id.checked_sub(1)?)?.head;
        std::iter::successors(above(&id), above).take(self.words.len())
    }

    /// The first of its diagnostics that is an error.
    pub(crate) fn error(&self) -> Option<&Diagnostic> {
        self.diagnostics.iter().find(|found| found.severity == Severity::Error)
    }

    /// No words, and the reason.
    pub(crate) fn refused(error: Diagnostic) -> Self {
        Self {
            line: error.line,
            last_line: error.line,
            diagnostics: vec![error],
            ..Self::default()
        }
    }

    pub(crate) fn warn(&mut self, line: usize, message: impl Into<String>, hint: &str) {
        self.diagnostics.push(Diagnostic::warning(line, message, hint));
    }

    /// Records an error about something that was not understood.
    pub(crate) fn fail(&mut self, error: Diagnostic) {
        self.unread_line = Some(error.line);
        self.diagnostics.push(error);
    }

    /// Whether it is a partial tree or plain text: all that is wrong is that some words have no head.
    pub(crate) fn is_unfinished(&self) -> bool {
        let heads = || self.words.iter().map(|word| word.head);
        self.unread_line.is_none()
            && heads().any(|head| head.is_none())
            && self.diagnostics.iter().filter(|found| found.severity == Severity::Error).count()
                == 1
            && Tree::new(&heads().map(|head| head.unwrap_or(0)).collect::<Vec<_>>()).is_ok()
    }

    /// Builds the tree from the words' heads, or records why there is none.
    pub(crate) fn attach(&mut self) {
        let heads: Vec<usize> = self.words.iter().map_while(|word| word.head).collect();
        let problem = if heads.len() < self.words.len() {
            self.unattached(heads.len() + 1)
        } else {
            match Tree::new(&heads) {
                Ok(tree) => return self.tree = Some(tree),
                Err(_) if IS_LEAN => Diagnostic::unexplained(self.line),
                Err(error) => self.not_a_tree(&error),
            }
        };
        self.diagnostics.push(problem);
    }

    fn unattached(&self, first: usize) -> Diagnostic {
        if IS_LEAN {
            return Diagnostic::unexplained(self.line);
        }
        let ids = first..=self.words.len();
        let loose: Vec<usize> = ids.filter(|&id| self.word(id).head.is_none()).collect();
        let message = match loose.len() == self.words.len() && loose.len() > 1 {
            true => "no word has a head: the sentence is not parsed".into(),
            false => format!("{} no head", crate::prose::ids_with(&loose, "has", "have")),
        };
        let hint = "Give each word the number of its head, or 0 for the root.";
        Diagnostic::error(self.word(first).line, message, hint)
    }

    fn not_a_tree(&self, error: &TreeError) -> Diagnostic {
        let (word, hint) = match error {
            TreeError::HeadOutOfRange { word, .. } => {
                (*word, "A head is the number of a word in this sentence, or 0 for the root.")
            }
            TreeError::Cycle(words) => {
                (words[0], "Following heads from any word must lead to 0, the root.")
            }
        };
        Diagnostic::error(self.word(word).line, error.to_string(), hint)
    }
}

/// The value of a `# key = value` comment, if it has that key.
pub(crate) fn comment_value<'c>(comment: &'c str, key: &str) -> Option<&'c str> {
    let rest = comment.trim_start_matches('#').trim_start().strip_prefix(key)?;
    Some(rest.trim_start().strip_prefix('=')?.trim())
}

/// A number written in digits alone.
pub(crate) fn number(text: &str) -> Option<usize> {
    let is_digits = (1..=9).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    is_digits.then(|| text.bytes().fold(0, |value, digit| value * 10 + usize::from(digit - b'0')))
}
