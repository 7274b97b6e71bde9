//! What stands above a table, and what it says of the rows: titles, headers and declared columns.

use super::sheet::{self, comment};
use crate::read::formats::container::notation::stanford;
use crate::read::formats::fields::values::{integer, is_missing, is_relation};
use crate::read::lines::{Line, Lines};
use crate::read::{Reader, first_cell, is_break, number, one_line};
use crate::sentence::columns::{Columns, Field};
use crate::{Format, MAX_WORDS, Sentence};

/// How many lines above a header a title may begin.
const TITLE_LINES: usize = 8;

impl<'a> Reader<'a> {
    /// Whether the line, which has just been taken, is a header or a title.
    pub(crate) fn skip_heading(&mut self, line: Line<'a>, sentence: &mut Sentence<'a>) -> bool {
        if line.text.starts_with('#') && !line.text.contains('\t') {
            return false;
        }
        if let Some(columns) = sheet::header(line) {
            self.context.memory.set_header(line, columns);
            return true;
        }
        if !self.may_be_title(line) {
            return false;
        }
        let below = self.below_title(self.lines.clone());
        // Excel takes the separator from a first line of this form.
        if below.and_then(sheet::header).is_some()
            || line.text.trim_matches('"').starts_with("sep=")
        {
            return true;
        }
        // Further up than that, only the first lines of a text, and not those that end as sentences do.
        let is_opening =
            self.context.previous.is_none() && !line.text.ends_with(['.', '!', '?', '。']);
        let is_title = below.is_some_and(|row| {
            let is_first_row = first_cell(row.text) == "1"
                || row.text.contains('\t')
                || sheet::separator(row).is_some();
            // Four columns are what building a tree by hand writes, among other plain sentences.
            let is_built = first_cell(row.text) == "1" && row.text.split('\t').count() == 4;
            ((is_opening && !is_built) || row.number == line.number + 1)
                && is_first_row
                && !one_line::is_head_vector(row.text)
        });
        if is_title {
            let hint = "Begin it with # to make it a comment.";
            sentence.warn(line.number, "this line is taken for a title", hint);
            self.context.memory.is_presented |= line.text.ends_with(':');
        }
        is_title
    }

    /// Whether the line, which `rest` follows, is a header, or a title above one or above a first row.
    pub(crate) fn begins_heading(&self, line: Line<'a>, rest: Lines<'a>) -> bool {
        let is_above_first = rest.peek().is_some_and(|next| first_cell(next.text) == "1");
        sheet::header(line).is_some()
            || (is_above_first && !line.text.contains('\t') && self.may_be_title(line))
            || (self.may_be_title(line) && self.below_title(rest).and_then(sheet::header).is_some())
    }

    /// The first of the next few lines that is a header, or else cannot stand above one.
    fn below_title(&self, lines: Lines<'a>) -> Option<Line<'a>> {
        let is_above = |line: Line| {
            is_break(line.text) || comment(line.text).is_some() || self.may_be_title(line)
        };
        lines.take(TITLE_LINES).find(|&line| sheet::header(line).is_some() || !is_above(line))
    }

    pub(crate) fn may_be_title(&self, line: Line) -> bool {
        let mut cells = line
            .text
            .split(['\t', ' ', ',', ';', '|', '\u{A0}', '"'])
            .filter(|cell| !cell.is_empty());
        let is_numbered =
            cells.next().is_some_and(|id| id.starts_with(|first: char| first.is_ascii_digit()));
        let is_row = if is_numbered {
            (line.text.contains('\t') && number(first_cell(line.text)).is_some())
                || line.text.split('\t').nth(3).is_some()
                || cells.any(|cell| {
                    cell == "_" || integer(cell).is_some() || is_missing(cell) || is_relation(cell)
                })
        } else {
            line.text.split('\t').nth(2).is_some()
        };
        !is_row
            && comment(line.text).is_none()
            && !one_line::is_head_vector(line.text)
            && !stanford::is_relation(line.text)
            && sheet::separator(line).is_none()
            && idless_head(line.text).is_none_or(|head| head > MAX_WORDS)
            && self.declared_for(line).is_none_or(|columns| !has_head(line, &columns))
    }

    /// The declared columns, unless the user chose others or the row is separated in another way.
    pub(crate) fn declared_for(&self, row: Line) -> Option<Columns> {
        let applies = matches!(
            self.context.only,
            None | Some(Format::ConlluPlus | Format::Csv | Format::Tsv | Format::Typed)
        );
        self.context.memory.declared.filter(|columns| {
            applies
                && columns.separator.is_none_or(|mark| {
                    row.whole.as_bytes().contains(&mark)
                        && (mark == b'\t' || !row.text.contains('\t'))
                })
        })
    }

    /// Whether the line has all the declared columns, with numbers for its id and its head.
    pub(crate) fn is_declared_row(&self, line: Line) -> bool {
        // A row that begins with its id is never taken for anything else.
        let declared =
            self.declared_for(line).filter(|columns| columns.place(Field::Id) != Some(0));
        let Some(columns) = declared else { return false };
        let mut cells = Vec::new();
        sheet::split(line, columns.separator, &mut cells);
        let is_number =
            |field| columns.cell(&cells, field).is_none_or(|cell| number(cell).is_some());
        let is_delimited = columns.separator.is_some() || line.text.contains('\t');
        cells.len() == columns.width
            && is_delimited
            && !cells[0].starts_with("# ")
            && is_number(Field::Head)
            && is_number(Field::Id)
    }

    /// Whether the line begins a table, although it does not look like an id and a word with a head.
    pub(crate) fn is_rarer_row(&self, line: Line<'a>) -> bool {
        let next = self.lines.peek().filter(|next| !is_break(next.text));
        let is_csv =
            |line: Line| sheet::separator(line).is_some() && !one_line::is_head_vector(line.text);
        let is_declared =
            |line: Line| self.declared_for(line).is_some_and(|columns| has_head(line, &columns));
        let is_idless = idless_head(line.text).is_some_and(|head| match next {
            Some(next) => idless_head(next.text).is_some(),
            None => head == 0,
        });
        is_declared(line)
            || is_csv(line)
            || (sheet::separator(line).is_some()
                && next.is_some_and(|next| is_csv(next) && next.text.starts_with('2')))
            || (is_idless && !one_line::is_head_vector(line.text))
    }
}

/// Whether the row fits the columns, as far as its width and its head show.
fn has_head(row: Line, columns: &Columns) -> bool {
    let mut cells = Vec::new();
    sheet::split(row, columns.separator, &mut cells);
    let head = columns.cell(&cells, Field::Head);
    (columns.separator.is_some() && cells.len() == columns.width)
        || (cells.len() <= columns.width
            && head.is_some_and(|head| head == "_" || number(head).is_some())
            && !one_line::is_head_vector(row.text))
}

/// The head in a row of the form `word tag head [relation]`.
fn idless_head(text: &str) -> Option<usize> {
    let mut cells = text.split_whitespace();
    cells.nth(2).and_then(number).filter(|_| cells.nth(1).is_none())
}
