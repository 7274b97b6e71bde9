//! The full reader, in three stages:
//!
//! 1. `container` finds rows and cells in a table, a literal, XML or a notation.
//! 2. `fields` says which column is which, by name or else by content.
//! 3. `numbering` finds what the heads count, and where the sentences end.
//!
//! `frame` takes rows through the last two. A container that names both ends of each arc needs
//! neither, and goes to `arcs`.

mod arcs;
pub(crate) mod container;
mod fields;
mod frame;
mod memory;
mod numbering;
pub(crate) mod overrule;

pub(super) use memory::Memory;

use super::lines::Line;
use super::{Reader, no_words, one_line};
use crate::sentence::comment_value;
use crate::{Diagnostic, Format, Sentence};
use container::foreign::Foreign;
use container::table::{self, sheet};
use container::{prose, xml};
use fields::names;

/// What a container turned out to hold.
pub(crate) enum Found {
    /// The one sentence that it was given to fill in.
    Sentence,
    Batch(Batch),
    /// Nothing that can be read. A text gets each such error once.
    Refusal(Diagnostic),
}

/// Sentences that are read together, since they share a container or a numbering.
#[derive(Default)]
pub(crate) struct Batch {
    pub sentences: Vec<Sentence<'static>>,
    /// A text gets each of these warnings once.
    pub guesses: Vec<Diagnostic>,
}

impl From<Vec<Sentence<'static>>> for Found {
    fn from(sentences: Vec<Sentence<'static>>) -> Self {
        Self::Batch(Batch { sentences, guesses: Vec::new() })
    }
}

/// A blank line, a code fence, a row of empty cells, a tag around a sentence's rows, or a prompt.
pub(crate) fn is_break(text: &str) -> bool {
    super::is_blank(text)
        || sheet::is_empty_row(text)
        || table::is_wrapper(text)
        || container::margin::is_prompt(text)
}

impl<'a> Reader<'a> {
    pub(super) fn read_sentence(&mut self) -> Option<Sentence<'a>> {
        loop {
            if let Some(sentence) = self.context.memory.take_queued() {
                return Some(sentence);
            }
            let mut sentence = Sentence::default();
            let found = self.read_next(&mut sentence)?;
            if self.is_partial && self.lines.rest().is_empty() {
                return None;
            }
            match found {
                Found::Sentence => return Some(sentence),
                Found::Batch(batch) => self.context.memory.queue(batch, &sentence),
                Found::Refusal(error) => {
                    if let Some(error) = self.context.memory.unsaid(error) {
                        return Some(Sentence::refused(error));
                    }
                }
            }
        }
    }

    /// Reads comments and headings into the sentence, and then the container that follows them.
    fn read_next(&mut self, sentence: &mut Sentence<'a>) -> Option<Found> {
        // The line of a `sent_id` that has had no words yet, and whether a blank line has followed.
        let (mut named, mut is_closed) = (None, false);
        loop {
            if let Some(found) = self.read_more_rows(sentence) {
                return Some(found);
            }
            if xml::is_next(&self.lines, &self.context) {
                match xml::read(&mut self.lines, &mut self.context, sentence) {
                    None => continue,
                    found => return found,
                }
            }
            let before = self.lines.clone();
            let Some(line) = self.lines.next() else { break };
            if is_break(line.text) || container::is_passed_over(line.text, &self.context) {
                is_closed = named.is_some();
                self.context.memory.is_presented |=
                    prose::is_fence(line.text) && self.context.previous.is_some();
                continue;
            }
            // A table in Markdown.
            self.context.memory.is_presented |= line.text.starts_with('|');
            if self.context.memory.overruling.take_line(line, sentence) {
                continue;
            }
            let is_example = self.is_at_example(line);
            if !is_example
                && let Some(found) = self
                    .read_enclosed(line, &before)
                    .or_else(|| self.read_unusual_table(line, &before))
            {
                return Some(found);
            }
            if !is_example
                && (self.skip_heading(line, sentence)
                    || self.skip_surrounding(line, &before, sentence))
            {
                continue;
            }
            let comment = sheet::comment(line.text);
            if comment.as_ref().is_some_and(|text| comment_value(text, "sent_id").is_some()) {
                if is_closed {
                    self.lines = before;
                    break;
                }
                named = Some(line.number);
            }
            if sentence.line == 0 {
                sentence.line = line.number;
            }
            sentence.last_line = line.number;
            let Some(comment) = comment else {
                return Some(self.read_body(line, &before, sentence));
            };
            if self.is_lone_hash(line, &before) {
                if let Some(error) = prose::commented_row(line) {
                    return Some(Found::Refusal(error));
                }
                one_line::read_plain(line, sentence);
                return Some(Found::Sentence);
            }
            if let Some(refusal) = comment_value(&comment, "global.columns")
                .and_then(|names| self.declare(line, names))
            {
                return Some(Found::Refusal(refusal));
            }
            sentence.comments.push(comment);
        }
        sentence.diagnostics.push(no_words(named?));
        Some(Found::Sentence)
    }

    /// Takes a `global.columns` comment. Without heads, nothing is read until the next one.
    fn declare(&mut self, line: Line, names: &str) -> Option<Diagnostic> {
        let columns =
            names::with_heads(Format::ConlluPlus, &names.split_whitespace().collect::<Vec<_>>());
        self.context.memory.declared = columns.filter(|columns| columns.format != Format::Conllu);
        self.context.memory.header = None;
        if columns.is_some() || self.context.memory.overruling.columns.is_some() {
            return None;
        }
        while self.lines.next_if(|text| comment_value(text, "global.columns").is_none()).is_some() {
        }
        Some(Foreign::Headless.refusal(line.number))
    }
}
