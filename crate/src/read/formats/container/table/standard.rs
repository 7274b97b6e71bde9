//! A sentence in a standard layout or under a header, numbered as CoNLL-U is. It borrows its cells,
//! says what is wrong with each row, and can be written back in the same columns.

use super::gather::Shape;
use super::sheet;
use crate::prose::{count, quote};
use crate::read::extras::{self, extra_id};
use crate::read::lines::Line;
use crate::read::{Context, no_words, number, ten_column_format};
use crate::sentence::BLANK;
use crate::sentence::columns::{Columns, Field};
use crate::{Diagnostic, Format, Sentence, Word};
use std::borrow::Cow;

/// Reads the rows into the sentence.
pub(super) fn read<'a>(
    rows: &[Line<'a>],
    shape: &Shape,
    context: &Context,
    sentence: &mut Sentence<'a>,
) {
    let mut all_cells = Vec::with_capacity(rows.len() * 10);
    let mut ends = Vec::with_capacity(rows.len());
    for row in rows {
        sheet::split_row(*row, shape.separator, shape.declared.is_some(), &mut all_cells);
        ends.push(all_cells.len());
    }
    let (mut cells, mut word_rows, mut start) = (Vec::new(), Vec::new(), 0);
    for end in ends {
        let row = &all_cells[start..end];
        cells.push(row);
        if extra_id(row[0].trim_matches('"')).is_none() {
            word_rows.push(row);
        }
        start = end;
    }
    // Without ids, the first cell is a word, and one like 3.5 is not an empty node.
    let word_rows = if word_rows.is_empty() { &cells } else { &word_rows };
    let width = usual_width(word_rows);
    let Some(columns) = choose(word_rows, width, shape, context) else {
        let message = format!(
            "a row of {} is not {}",
            count(width, "column"),
            context.only.map_or("in a known format", Format::title)
        );
        let hint = "CoNLL-U has 10 columns. The shortest row is: id, word, head.";
        return sentence.diagnostics.push(Diagnostic::error(rows[0].number, message, hint));
    };

    if let Some(index) = cells
        .iter()
        .position(|cells| columns.is_quoted && cells.iter().any(|cell| sheet::is_unclosed(cell)))
    {
        return sentence.diagnostics.push(sheet::unclosed(rows[index].number));
    }

    let earlier = sentence.diagnostics.len();
    let mut table = Table { columns, sentence, last_id: 0, broken: false };
    table.sentence.words.reserve(rows.len());
    for (row, cells) in rows.iter().zip(&cells) {
        table.read_row(row.number, cells);
    }
    if let Some(name) = columns.cell(cells[0], Field::SentenceId).filter(|name| !name.is_empty()) {
        table.sentence.comments.push(format!("# sent_id = {}", sheet::unquoted(name)).into());
    }
    if let Some(separator) = columns.separator {
        sheet::trim_comments(&mut table.sentence.comments, separator);
    }
    table.finish(rows[0].number, earlier);
    sentence.format = Some(context.only.unwrap_or_else(|| format_of(sentence, &columns)));
    sentence.columns = Some(columns);
}

fn choose(rows: &[&[&str]], width: usize, shape: &Shape, context: &Context) -> Option<Columns> {
    let only =
        context.only.filter(|only| !matches!(only, Format::Csv | Format::Tsv | Format::ConlluPlus));
    let detected = || Columns::detect(rows, width, only, context.previous);
    let has_all_heads = |columns: &Columns| columns.numbers(rows, Field::Head) == rows.len();
    let columns = match shape.declared {
        Some(declared) if rows.iter().any(|cells| declared.may_hold(cells)) => declared,
        // A file that was joined on below is not bound by the header of the one above.
        Some(declared) => detected().filter(has_all_heads).unwrap_or(declared),
        None => detected()?,
    };
    let is_csv = shape.separator.is_some_and(|mark| mark != b'\t');
    Some(Columns {
        separator: shape.separator,
        is_quoted: is_csv || sheet::is_quoted(rows),
        ..columns
    })
}

fn format_of(sentence: &Sentence, columns: &Columns) -> Format {
    if columns.separator.is_some_and(|mark| mark != b'\t') {
        return Format::Csv;
    }
    match columns.format {
        Format::Conllu | Format::ConllX if columns.width == 10 => ten_column_format(sentence),
        format => format,
    }
}

/// The commonest number of cells, and of two equally common ones the larger.
fn usual_width(rows: &[&[&str]]) -> usize {
    let mut frequencies = Vec::new();
    let mut best = (0, 0);
    for width in rows.iter().map(|cells| cells.len()) {
        frequencies.resize(frequencies.len().max(width + 1), 0);
        frequencies[width] += 1;
        best = best.max((frequencies[width], width));
    }
    best.1
}

struct Table<'s, 'a> {
    columns: Columns,
    sentence: &'s mut Sentence<'a>,
    /// The id written on the last word, so that one missing row is one error.
    last_id: usize,
    broken: bool,
}

impl<'a> Table<'_, 'a> {
    fn fail(&mut self, line: usize, message: String, hint: &str) {
        self.sentence.diagnostics.push(Diagnostic::error(line, message, hint));
        self.broken = true;
    }

    fn text(&self, cells: &[&'a str], field: Field) -> Cow<'a, str> {
        let text = self.columns.cell(cells, field).unwrap_or("");
        let text = if self.columns.is_quoted { sheet::unquoted(text) } else { text.into() };
        if text.is_empty() { BLANK } else { text }
    }

    fn read_row(&mut self, line: usize, cells: &[&'a str]) {
        let cell = |field| self.text(cells, field);
        let mut word = Word {
            line,
            form: cell(Field::Form),
            lemma: cell(Field::Lemma),
            upos: cell(Field::Upos),
            xpos: cell(Field::Xpos),
            feats: cell(Field::Feats),
            head: None,
            deprel: cell(Field::Deprel),
            deps: cell(Field::Deps),
            misc: cell(Field::Misc),
            origin: line,
        };
        if self.columns.format == Format::Conll2008 && cell(Field::SplitForm) != BLANK {
            word.form = cell(Field::SplitForm);
        }
        if let Some(id) = self.columns.cell(cells, Field::Id) {
            match extra_id(id) {
                Some(extra) => return extras::add(self.sentence, id, extra, word),
                None if !self.check_id(line, id) => return,
                None => {}
            }
        }
        word.head = self.read_head(line, cells);
        self.sentence.words.push(word);
    }

    /// Whether the row is a word's, even if a misnumbered one.
    fn check_id(&mut self, line: usize, text: &str) -> bool {
        let hint =
            "Number the words 1, 2, 3… in order. A multiword token is 2-3, and an empty node 2.1.";
        let Some(id) = number(text) else {
            let hint = if sheet::is_date(text) {
                "A spreadsheet may have turned an id like 2-3 into a date. Format the column as text."
            } else {
                hint
            };
            self.fail(line, format!("{} is not an id", quote(text)), hint);
            // It may have been meant for a word, so the next id is not held against the one before.
            self.last_id = usize::MAX;
            return false;
        };
        match std::mem::replace(&mut self.last_id, id) {
            _ if text.starts_with('0') && id > 0 => {
                self.fail(line, format!("id {text} begins with a zero"), hint)
            }
            last if last == usize::MAX || id == last + 1 => {}
            0 if self.sentence.words.is_empty() => {
                self.fail(line, format!("the sentence begins with id {id}, not 1"), hint)
            }
            last => self.fail(line, format!("id {id} follows id {last}"), hint),
        }
        true
    }

    fn read_head(&mut self, line: usize, cells: &[&str]) -> Option<usize> {
        let text = self.columns.cell(cells, Field::Head);
        let head = text.and_then(number);
        // A spreadsheet leaves out the empty cells at the end of a row.
        let is_sheet = self.columns.separator.is_some() && head.is_some();
        let is_padded = |rest: &[&str]| rest.iter().all(|cell| cell.is_empty());
        if cells.len() != self.columns.width
            && !(is_sheet && cells.get(self.columns.width..).is_none_or(is_padded))
        {
            let message = format!(
                "this row has {} where the others have {}",
                count(cells.len(), "column"),
                self.columns.width
            );
            let hint = "Write _ in a column that has no value, and put tabs between columns if a word holds a space.";
            // One comma too many shifts the cells after it, and the head may be among them.
            match head.filter(|_| !is_sheet) {
                Some(_) => self.sentence.warn(line, message, hint),
                None => self.fail(line, message, hint),
            }
        } else if let Some(text) = text.filter(|&text| head.is_none() && !matches!(text, "_" | ""))
        {
            let hint = "A head is the number of a word in this sentence, or 0 for the root.";
            self.fail(line, format!("the head {} is not a word's number", quote(text)), hint);
        }
        head
    }

    /// `earlier` counts the diagnostics that are not about the rows.
    fn finish(&mut self, line: usize, earlier: usize) {
        extras::trim(self.sentence);
        if let Some(first) = self.sentence.diagnostics.get(earlier) {
            self.sentence.unread_line = Some(first.line);
        }
        if self.broken {
            return;
        }
        if self.sentence.words.is_empty() {
            return self.sentence.diagnostics.push(no_words(line));
        }
        self.sentence.attach();
    }
}
