//! The first stage: what holds the words. This module finds out which container comes next.

pub(crate) mod foreign;
mod literal;
pub(super) mod margin;
mod nested;
mod notation;
pub(super) mod prose;
pub(crate) mod table;
mod wrapping;
pub(crate) mod xml;

use super::Found;
use crate::read::lines::{Line, Lines};
use crate::read::{Context, Reader, first_cell, is_prose, number, one_line};
use crate::{Format, Sentence};
use foreign::Foreign;
use notation::{cg3, corenlp, stanford, tikz};
use table::pairs;

/// What a console or a library prints around a result, and the LaTeX that follows a figure.
pub(super) fn is_passed_over(text: &str, context: &Context) -> bool {
    let is_size = |text: &str| {
        text.strip_prefix('[')
            .is_some_and(|rest| rest.ends_with(" columns]") && number(first_cell(rest)).is_some())
    };
    is_size(text)
        || text.starts_with("shape: (")
        // What udapi prints above a tree.
        || ["global.Entity = ", "loaded_from = ", "docname = "].iter().any(|key| text.starts_with(key))
        || (text.starts_with(['<', '*']) && table::is_types(text))
        || text.strip_prefix("...").is_some_and(|code| code.is_empty() || code.starts_with("     "))
        || (context.previous == Some(Format::Tikz) && tikz::is_closing(text))
}

impl<'a> Reader<'a> {
    /// Reads the container that the line opens, if it is one that a mark of its own gives away.
    /// `start` stands before the line.
    pub(super) fn read_enclosed(&mut self, line: Line<'a>, start: &Lines<'a>) -> Option<Found> {
        if let Some(found) = self.read_wrapped(line, start) {
            return Some(found);
        }
        let Context { only, memory, .. } = &mut self.context;
        let may_be = |format| only.is_none_or(|only| only == format);
        let mut lines = start.clone();
        let found = if line.text.starts_with(|first: char| first.is_ascii_digit() || first == '#')
            && line.text.contains('\t')
            && !line.text.contains("->")
            && !foreign::opens_chunk(line.text)
        {
            return None;
        } else if may_be(Format::Cg3) && cg3::is_next(line, &self.lines) {
            cg3::read(&mut lines).read(memory)
        } else if may_be(Format::Tikz) && tikz::is_next(start) {
            tikz::read(&mut lines)
        } else if may_be(Format::Stanford) && corenlp::is_next(line.text) {
            corenlp::read(&mut lines)
        } else if let Some(kind) =
            foreign::recognize(line.text, &self.lines).filter(|_| only.is_none())
        {
            if kind == Foreign::Brackets && prose::skip_brackets(&mut lines) {
                memory.is_presented = true;
                Vec::new().into()
            } else {
                kind.skip(&mut lines);
                Found::Refusal(kind.refusal(line.number))
            }
        } else if let Some(frame) =
            may_be(Format::Table).then(|| pairs::stacked(&mut lines)).flatten()
        {
            frame.read(memory)
        } else if may_be(Format::Json) {
            literal::read(&mut lines, memory, only.is_some())?
        } else {
            return None;
        };
        self.lines = lines;
        Some(found)
    }

    /// Whether the line stands beside a parse and is no part of it: prose, or a page's number.
    pub(super) fn skip_surrounding(
        &mut self,
        line: Line<'a>,
        start: &Lines<'a>,
        sentence: &mut Sentence<'a>,
    ) -> bool {
        if self.context.only.is_some() || line.text.starts_with('#') {
            return false;
        }
        let next = self.lines.peek();
        let is_among_rows = || {
            let first_row = self.lines.clone().take(8).find(|line| !line.text.is_empty());
            self.context.previous.is_some_and(|format| format != Format::HeadVector)
                || first_row
                    .is_some_and(|row| row.text.starts_with('#') || table::has_relation(row.text))
        };
        if table::is_page_number(line) && !matches!(line.text, "0" | "1") && is_among_rows() {
            let warning = table::page_number(line.number);
            sentence.diagnostics.extend(self.context.memory.unsaid(warning));
            return true;
        }
        let is_plain = prose::is_numbered_prose(line.text, next)
            || (is_prose(line.text)
                && !one_line::is_head_vector(line.text)
                && !table::is_signed_vector(line.text)
                && next.is_none_or(|next| first_cell(next.text) != "2")
                && !self.is_rarer_row(line));
        // The line above some relations is their words, unless it announces them.
        let is_words = stanford::is_relation(line.text)
            || (stanford::is_next(line, &self.lines, None) && !line.text.ends_with(':'));
        is_plain && !is_words && self.skip_prose(line, start, sentence)
    }

    /// Reads the sentence whose first line, after its comments, has just been taken.
    pub(super) fn read_body(
        &mut self,
        first: Line<'a>,
        start: &Lines<'a>,
        sentence: &mut Sentence<'a>,
    ) -> Found {
        let only = self.context.only;
        if stanford::is_next(first, &self.lines, only) {
            return stanford::read(first, &mut self.lines, &mut self.context.memory, sentence);
        }
        let is_second =
            |next: Line| first_cell(next.text) == "2" && !one_line::is_head_vector(next.text);
        let may_be_line = only.is_none()
            && !self.lines.peek().is_some_and(is_second)
            && !self.is_rarer_row(first);
        if only == Some(Format::HeadVector)
            || (only.is_none() && table::is_signed_vector(first.text))
            || (may_be_line && one_line::is_head_vector(first.text))
        {
            return self.read_vector(first, sentence);
        }
        if only.is_none() && prose::is_numbered_prose(first.text, self.lines.peek()) {
            one_line::read_plain(first, sentence);
            return Found::Sentence;
        }
        let (comments, diagnostics) = (sentence.comments.len(), sentence.diagnostics.len());
        let below = self.lines.clone();
        let is_whole = if may_be_line && is_prose(first.text) {
            one_line::read_plain(first, sentence);
            true
        } else {
            self.read_table(first, sentence)
        };
        let found = self.reconsider(first, start, sentence);
        if !matches!(found, Found::Sentence) {
            sentence.comments.truncate(comments);
            sentence.diagnostics.truncate(diagnostics);
        } else if !is_whole {
            self.lines = below;
            sentence.last_line = self.skip_table(first);
        }
        found
    }
}
