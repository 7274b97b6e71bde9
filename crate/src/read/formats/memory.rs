//! What the reader remembers from one sentence to the next.

use super::Batch;
use super::container::prose::Sequel;
use super::container::table::Layout;
use super::numbering::Numbering;
use super::overrule::Overruling;
use crate::read::lines::Line;
use crate::sentence::columns::Columns;
use crate::{Diagnostic, Format, Sentence};
use std::sync::Arc;

/// Past this many different messages, a new one may be said again.
const MOST_SAID: usize = 64;

/// It is copied for every sentence, so whatever is large is shared.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Memory {
    /// What the last header or `global.columns` comment said.
    pub declared: Option<Columns>,
    /// The last header: its line's number, and its text.
    pub header: Option<(usize, Arc<str>)>,
    pub overruling: Overruling,
    /// The last table's numbering if it was not the standard one, which settles a tie.
    pub numbering: Option<Numbering>,
    /// A bit for each format in which a sentence has been plainly numbered as CoNLL-U is.
    settled: u32,
    /// The id that would go on from the last sentence's.
    pub next_id: usize,
    /// Lines before this one have been tried as a frame, and to try again would take quadratic time.
    pub tried_until: usize,
    /// How the rows of the last table were cut, if that had to be worked out.
    pub layout: Option<Layout>,
    /// The last columns that were taken by what they hold. A short sentence shows too little of that.
    pub columns: Option<Columns>,
    /// Lines before this one seemed to have a margin, and have none.
    pub unwrapped_until: usize,
    /// How many margins this text is inside.
    pub margins: u8,
    /// What the present prose leads up to, and the line on which it ends.
    pub sequel: (Sequel, usize),
    /// Whether the text presents its parses among prose.
    pub is_presented: bool,
    /// Where the present run of lines ends, and how many of its titles have been tried as frames.
    pub titles: (usize, usize),
    /// Whether this text was a string inside another. One level is unpacked.
    pub is_nested: bool,
    said: Option<Arc<Vec<String>>>,
    queue: Option<Queue>,
}

#[derive(Clone)]
struct Queue {
    sentences: Arc<[Sentence<'static>]>,
    next: usize,
}

impl PartialEq for Queue {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.sentences, &other.sentences) && self.next == other.next
    }
}

impl Memory {
    /// Whether nothing that is remembered bears on a sentence in CoNLL-U.
    pub fn is_idle(&self) -> bool {
        self.declared.is_none()
            && self.layout.is_none()
            && self.queue.is_none()
            && !self.overruling.is_active()
    }

    /// The memory for the text inside a margin, which numbers its lines anew.
    pub fn inside_margin(&self) -> Self {
        Self {
            header: self.header.as_ref().map(|(_, text)| (0, text.clone())),
            tried_until: 0,
            unwrapped_until: 0,
            titles: (0, 0),
            sequel: Default::default(),
            margins: self.margins + 1,
            is_presented: true,
            ..self.clone()
        }
    }

    /// Keeps what was learnt inside a margin.
    pub fn leave_margin(&mut self, inner: Self) {
        *self = Self { margins: self.margins, ..inner.inside_margin() };
    }

    pub fn set_header(&mut self, line: Line, columns: Columns) {
        self.declared = Some(columns);
        self.header = Some((line.number, line.whole.into()));
        self.settled = 0;
        self.layout = None;
    }

    pub fn settle(&mut self, format: Format) {
        self.settled |= 1 << format as u32;
        self.numbering = None;
        self.layout = None;
    }

    /// Whether a word that is its own head is a slip in this format, and not a root.
    pub fn is_settled(&self, format: Format) -> bool {
        self.settled & 1 << format as u32 != 0
    }

    /// The diagnostic, unless the text has had it already.
    pub fn unsaid(&mut self, diagnostic: Diagnostic) -> Option<Diagnostic> {
        let said = self.said.get_or_insert_default();
        if said.contains(&diagnostic.message) {
            return None;
        }
        if said.len() < MOST_SAID {
            Arc::make_mut(said).push(diagnostic.message.clone());
        }
        Some(diagnostic)
    }

    /// `above` has the comments and the warnings that came before the batch.
    pub fn queue(&mut self, Batch { mut sentences, guesses }: Batch, above: &Sentence) {
        let Some(first) = sentences.first_mut() else { return };
        if above.line > 0 {
            first.line = above.line;
        }
        first.comments.splice(..0, above.comments.iter().map(|comment| comment.to_string().into()));
        let guesses = guesses.into_iter().filter_map(|guess| self.unsaid(guess));
        first.diagnostics.splice(..0, above.diagnostics.iter().cloned().chain(guesses));
        // In a dictionary of columns the sentences' lines interleave, but they are looked up by line.
        let mut reached = 1;
        for (ordinal, sentence) in sentences.iter_mut().enumerate() {
            sentence.line = sentence.line.max(reached);
            reached = sentence.last_line.max(sentence.line);
            (sentence.last_line, sentence.ordinal) = (reached, ordinal);
        }
        self.queue = Some(Queue { sentences: sentences.into(), next: 0 });
    }

    pub fn take_queued(&mut self) -> Option<Sentence<'static>> {
        let Queue { sentences, next } = self.queue.take()?;
        let sentence = sentences[next].clone();
        self.queue = (next + 1 < sentences.len()).then_some(Queue { sentences, next: next + 1 });
        Some(sentence)
    }
}
