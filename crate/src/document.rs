//! A text that has been read once. Little is kept of each sentence, and the one on show is read again.

use crate::analyse::Projectivity;
use crate::draw::ChoiceError;
use crate::read::Bookmarks;
#[cfg(full_reader)]
use crate::read::skim::Skim;
use crate::{Diagnostic, Format, Sentence, Severity};

/// More would only slow an editor down.
const MOST_DIAGNOSTICS: usize = 500;

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub line: usize,
    /// `None` if the sentence is broken.
    pub projective: Option<bool>,
}

/// Its sentences count from 0, and include the broken ones.
pub(crate) struct Document {
    pub text: String,
    /// The format that was asked for, and that of the first sentence that had one.
    pub chosen: Option<Format>,
    pub detected: Option<Format>,
    pub entries: Vec<Entry>,
    pub diagnostics: Vec<Diagnostic>,
    /// Whether a reader with every format might read the text otherwise, or has an error in it to explain.
    pub is_doubtful: bool,
    bookmarks: Bookmarks,
}

impl Document {
    pub fn new(text: String, chosen: Option<Format>) -> Self {
        let mut document = Self {
            text: String::new(),
            chosen,
            detected: None,
            entries: Vec::new(),
            diagnostics: Vec::new(),
            is_doubtful: false,
            bookmarks: Bookmarks::new(chosen),
        };
        document.survey(&text);
        Self { text, ..document }
    }

    /// Notes all that an editor shows beside the text.
    #[cfg(full_reader)]
    fn survey(&mut self, text: &str) {
        let mut reader = crate::read(text, self.chosen);
        let (mut skim, mut projectivity) = (Skim::default(), Projectivity::default());
        loop {
            let projective = reader.skim(&mut skim).then(|| projectivity.holds(&skim.heads));
            if projective.is_some_and(|holds| holds || crate::Tree::new(&skim.heads).is_ok()) {
                reader.pass(&skim);
                self.entries.push(Entry { line: skim.line, projective });
            } else if let Some(sentence) = reader.next() {
                // The figure invites arcs where some are missing, and an editor shows no error for them.
                let is_unfinished = sentence.is_unfinished();
                let is_shown =
                    |found: &Diagnostic| !is_unfinished || found.severity == Severity::Warning;
                let projective = sentence.tree.map(|tree| projectivity.holds(tree.heads()));
                self.entries.push(Entry { line: sentence.line, projective });
                self.diagnostics.extend(sentence.diagnostics.into_iter().filter(is_shown));
                self.diagnostics.truncate(MOST_DIAGNOSTICS);
            } else {
                break;
            }
            self.bookmarks.push(text, &reader);
        }
        self.detected = reader.format();
    }

    /// The widget's own module has no editor, and notes only its doubts.
    #[cfg(not(full_reader))]
    fn survey(&mut self, text: &str) {
        // One line of words alone is plain text to every reader.
        let is_lone_line = !text.trim().bytes().any(|byte| {
            matches!(
                byte,
                b'\n' | b'\r' | b'\t' | b'<' | b'(' | b'[' | b'{' | b'\\' | b'|' | b'0'..=b'9'
            )
        });
        let mut reader = crate::read(text, self.chosen);
        while let Some(sentence) = reader.next() {
            self.is_doubtful |= sentence.unread_line.is_some()
                || (sentence.format.is_none() && !is_lone_line)
                || (sentence.tree.is_none() && !sentence.is_unfinished());
            self.bookmarks.push(text, &reader);
        }
        // What looks like comments alone may be a printout.
        self.is_doubtful |= self.len() == 0 && !text.trim().is_empty();
    }

    pub fn len(&self) -> usize {
        self.bookmarks.sentences()
    }

    pub fn sentence(&self, index: usize) -> Result<Sentence<'_>, ChoiceError> {
        let reader = (index < self.len()).then(|| self.bookmarks.reader(&self.text, index));
        reader
            .and_then(|mut reader| reader.next())
            .ok_or_else(|| ChoiceError::among(index, self.len()))
    }
}
