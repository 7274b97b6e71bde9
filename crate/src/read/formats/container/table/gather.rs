//! Finding where a table's sentence ends.

use super::sheet::{self, comment};
use super::standard;
use crate::read::lines::{Line, Lines};
use crate::read::{Reader, first_cell, is_break, number, one_line, too_long};
use crate::sentence::columns::{Columns, Field};
use crate::{Diagnostic, MAX_WORDS, Sentence};

/// Rows of one sentence: its words, and as many again for multiword tokens and empty nodes.
const MAX_ROWS: usize = 2 * MAX_WORDS;

/// What is known of a table before its rows are read.
#[derive(Clone, Copy, Default)]
pub(super) struct Shape {
    pub separator: Option<u8>,
    pub declared: Option<Columns>,
}

impl Shape {
    /// The row's id, and the names of its document, paragraph and sentence that columns give.
    fn keys<'a>(&self, row: Line<'a>) -> (&'a str, [Option<&'a str>; 3]) {
        if self.separator.is_some() || self.declared.is_some() {
            let mut cells = Vec::new();
            sheet::split(row, self.separator, &mut cells);
            let first =
                cells.iter().find(|cell| !cell.is_empty()).map(|cell| sheet::whole_number(cell));
            let Some(columns) = self.declared.filter(|columns| columns.may_hold(&cells)) else {
                return (first.unwrap_or(""), [None; 3]);
            };
            let name =
                Field::KEYS.map(|key| columns.cell(&cells, key).filter(|name| !name.is_empty()));
            return (columns.cell(&cells, Field::Id).unwrap_or(""), name);
        }
        (first_cell(row.text).trim_matches('"'), [None; 3])
    }
}

impl<'a> Reader<'a> {
    fn shape(&self, first: Line) -> Shape {
        match self.declared_for(first) {
            Some(columns) if columns.separator.is_some() => {
                Shape { separator: columns.separator, declared: Some(columns) }
            }
            declared => Shape { separator: sheet::separator(first), declared },
        }
    }

    /// Passes all the rows of a sentence that is too long, and gives its last line.
    pub(crate) fn skip_table(&mut self, first: Line<'a>) -> usize {
        let mut skipped = Sentence::default();
        self.gather(first, &self.shape(first), false, &mut skipped);
        skipped.last_line
    }

    /// False if it has stopped at the limit of rows. They may yet be several sentences under
    /// another numbering, and to find the end each time would take quadratic time.
    pub(crate) fn read_table(&mut self, first: Line<'a>, sentence: &mut Sentence<'a>) -> bool {
        let shape = self.shape(first);
        let rows = self.gather(first, &shape, true, sentence);
        if rows.len() > MAX_ROWS {
            sentence.diagnostics.push(too_long(first.number));
            return false;
        }
        if sentence.unread_line.is_some() {
            return true;
        }
        standard::read(&rows, &shape, &self.context, sentence);
        if sentence.words.len() > MAX_WORDS {
            *sentence = Sentence {
                diagnostics: vec![too_long(first.number)],
                tree: None,
                words: Vec::new(),
                extras: Vec::new(),
                ..std::mem::take(sentence)
            };
        }
        true
    }

    /// The rows of the table that begins with `first`. The comments among them go to the sentence.
    fn gather(
        &mut self,
        first: Line<'a>,
        shape: &Shape,
        stops_at_limit: bool,
        sentence: &mut Sentence<'a>,
    ) -> Vec<Line<'a>> {
        let mut rows = vec![first];
        let (mut last_id, name) = shape.keys(first);
        let mut past_first_word = last_id == "1";
        // The comments that are this sentence's for sure, and the line of the last one.
        let (mut kept, mut last_comment) = (sentence.comments.len(), 0);
        let mut ahead = self.lines.clone();
        let tabs = tabs_in(first);
        if skip_broken_row(
            first,
            shape.declared.map_or(9, |columns| columns.width - 1),
            &mut ahead,
            sentence,
        ) {
            self.lines = ahead.clone();
        }
        let mut behind = ahead.clone();
        while let Some(line) = ahead.next() {
            let is_row = shape.declared.is_some() && self.is_declared_row(line);
            if !is_row && (line.text.is_empty() || is_page_number(line)) {
                let goes_on = |below: &Lines| continues(last_id, below.peek(), shape);
                if let Some(below) = after_page_break(line, &ahead).filter(goes_on) {
                    sentence
                        .diagnostics
                        .extend(self.context.memory.unsaid(page_number(line.number)));
                    ahead = below;
                    continue;
                }
            }
            if !is_row && is_break(line.text) {
                if kept == sentence.comments.len() && continues(last_id, ahead.peek(), shape) {
                    let message =
                        "a blank line stands inside this sentence, whose ids go on after it";
                    if sentence.diagnostics.last().is_none_or(|last| last.message != message) {
                        sentence.warn(line.number, message, "It is read as one sentence.");
                    }
                    continue;
                }
                break;
            }
            if let Some(comment) = comment(line.text).filter(|_| !is_row) {
                sentence.comments.push(comment);
                (last_comment, behind) = (line.number, ahead.clone());
                continue;
            }
            // With no blank line between two sentences, the ids start again.
            let (id, own_name) = shape.keys(line);
            let restarts = (id == "1" || id.starts_with("1-"))
                && past_first_word
                && last_id.starts_with(|first: char| first.is_ascii_digit())
                && (rows.len() > 1
                    || kept < sentence.comments.len()
                    || shape.declared.is_some()
                    || (sentence.comments.is_empty() && has_root_head(first)));
            let is_other = restarts
                || own_name.iter().zip(name).any(|(own, name)| own.is_some() && *own != name);
            let is_other = is_other
                || (!is_row && number(id).is_none() && self.begins_heading(line, ahead.clone()));
            if is_other {
                sentence.comments.truncate(kept);
                return rows;
            }
            past_first_word |= id == "1" && (rows.len() < 3 || number(last_id).is_some());
            if rows.len() <= MAX_ROWS {
                rows.push(line);
            }
            (last_id, kept, sentence.last_line) = (id, sentence.comments.len(), line.number);
            skip_broken_row(line, tabs, &mut ahead, sentence);
            self.lines = ahead.clone();
            if stops_at_limit && rows.len() > MAX_ROWS {
                break;
            }
        }
        if kept < sentence.comments.len() {
            (sentence.last_line, self.lines) = (last_comment, behind);
        }
        rows
    }
}

/// Whether the row after a blank line has the next id, as in a text that was pasted double-spaced.
fn continues(last_id: &str, next: Option<Line>, shape: &Shape) -> bool {
    let (Some(last), Some(next)) = (number(last_id), next) else { return false };
    number(shape.keys(next).0) == Some(last + 1) && !one_line::is_head_vector(next.text)
}

fn has_root_head(row: Line) -> bool {
    row.text.split(['\t', ' ', ',', ';']).skip(2).any(|cell| cell == "0")
}

/// A line such as `112`, `- 112 -` or `Page 3 of 10`.
pub(crate) fn is_page_number(line: Line) -> bool {
    if line.text.len() > 20 || line.whole.contains('\t') {
        return false;
    }
    match line.text.split(' ').collect::<Vec<_>>()[..] {
        [page]
        | ["-" | "–", page, "-" | "–"]
        | ["Page" | "page", page]
        | ["Page" | "page", page, "of", _] => number(page).is_some(),
        _ => false,
    }
}

pub(crate) fn page_number(line: usize) -> Diagnostic {
    let hint = "It is passed over, with any running head beside it.";
    Diagnostic::warning(line, "a number on a line of its own is taken for a page's", hint)
}

/// The lines below a page's number, and the blank lines and running heads around it.
fn after_page_break<'a>(first: Line, rest: &Lines<'a>) -> Option<Lines<'a>> {
    const MOST_LINES: usize = 8;
    let mut below = rest.clone();
    let mut has_number = is_page_number(first);
    for _ in 0..MOST_LINES {
        let line = below.peek()?;
        let is_head = !line.whole.contains('\t')
            && !line.text.starts_with(|first: char| first.is_ascii_digit() || first == '#');
        if !is_head && !is_page_number(line) {
            break;
        }
        has_number |= is_page_number(line);
        below.next();
    }
    has_number.then_some(below)
}

fn tabs_in(line: Line) -> usize {
    memchr::memchr_iter(b'\t', line.whole.as_bytes()).count()
}

/// If the row has its `tabs` only together with the next lines, passes them and says why.
fn skip_broken_row(row: Line, tabs: usize, rest: &mut Lines, sentence: &mut Sentence) -> bool {
    /// Two line breaks each in a word and its lemma.
    const MOST_PIECES: usize = 4;
    let mut found = tabs_in(row);
    if !(1..tabs.min(3)).contains(&found) || number(first_cell(row.text)).is_none() {
        return false;
    }
    let mut ahead = rest.clone();
    for _ in 0..MOST_PIECES {
        let Some(piece) = ahead.next_if(|text| number(first_cell(text)).is_none()) else { break };
        found += tabs_in(piece);
        if found == tabs && !piece.text.is_empty() {
            if sentence.unread_line.is_none() {
                let hint = "Take it out. spaCy makes a token of each line break: replace them with spaces before parsing.";
                sentence.fail(Diagnostic::error(
                    row.number,
                    "a cell of this row holds a line break",
                    hint,
                ));
            }
            (sentence.last_line, *rest) = (piece.number, ahead);
            return true;
        }
    }
    false
}
