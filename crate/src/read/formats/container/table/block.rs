//! A run of lines cut into a frame, by whichever separator gives every row the same cells.

use super::cells::spans;
use super::{Layout, aligned, may_be_hash_word, pairs, sheet};
use crate::prose::count;
use crate::read::formats::fields::values::{integer, is_relation, is_root};
use crate::read::formats::fields::{compound, names};
use crate::read::formats::frame::{Frame, MOST_COLUMNS, Row};
use crate::read::lines::{Line, Lines};
use crate::read::{first_cell, is_break, number};
use crate::{Diagnostic, Format, MAX_WORDS, Sentence};
use std::borrow::Cow;

/// Rows that are read together. A longer table is read in several such runs, which overlap by the
/// longest sentence.
const MOST_ROWS: usize = 4 * MAX_WORDS;

pub(super) type Cells<'a> = Vec<Cow<'a, str>>;

pub(super) struct Block<'a> {
    start: Lines<'a>,
    lines: Vec<Line<'a>>,
    /// Each comment, and the index of the line below it.
    comments: Vec<(usize, &'a str)>,
    is_double_spaced: bool,
    /// That of the table above, if its first line is a row of that.
    separator: Option<Separator>,
    pub rest: Lines<'a>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    Mark(u8),
    /// The upright lines of a table that is drawn in a box.
    Box,
    /// At least this many.
    Spaces(usize),
}

/// The likelier first.
pub(super) const SEPARATORS: [Separator; 7] = {
    use Separator::{Box, Mark, Spaces};
    [Mark(b'\t'), Box, Mark(b','), Mark(b';'), Mark(b'|'), Spaces(1), Spaces(2)]
};

impl<'a> Block<'a> {
    /// The lines up to a blank one or the next header, without rules and rows of types.
    /// `layout` is that of the table which they go on with, if they do.
    pub fn take(start: Lines<'a>, mut layout: Option<Layout>) -> Self {
        let rest = start.clone();
        let is_double_spaced = is_double_spaced(&start);
        let mut block = Self {
            rest,
            start,
            lines: Vec::new(),
            comments: Vec::new(),
            is_double_spaced,
            separator: layout.map(|layout| layout.separator),
        };
        let (mut ahead, mut goes_on) = (block.rest.clone(), false);
        // Among rows that have relations and no ids, a line of another shape with none is a title.
        let first = ahead.peek().filter(|first| {
            super::is_titled(*first) && has_relation(first.text) && !is_names(first.text)
        });
        let width = first.map(|first| split(first, Separator::Spaces(1)).len());
        // So is a line among pairs that begins with another key.
        let key = ahead.peek().filter(|&first| pairs::frame(&[first]).is_some());
        let key = key.and_then(|first| first.text.split_inclusive([':', '=']).next());
        let is_title = |line: Line| {
            key.is_some_and(|key| !line.text.starts_with(key))
                || width.is_some_and(|width| {
                    !has_relation(line.text)
                        && !is_relation(first_cell(line.text))
                        && !line.text.contains('\t')
                        && split(line, Separator::Spaces(1)).len() != width
                })
        };
        while let Some(line) = ahead.next().filter(|_| block.lines.len() < MOST_ROWS) {
            let is_first = block.lines.is_empty();
            let is_header_again = block
                .lines
                .first()
                .is_some_and(|first| first.text == line.text && is_names(line.text));
            if !is_header_again
                && !is_double_spaced
                && layout.is_some_and(|layout| layout.fits(line))
            {
                block.lines.push(line);
                block.rest = ahead.clone();
            } else if sheet::is_rule(line.text)
                || (block.lines.len() <= 1 && aligned::is_types(line.text))
            {
                block.rest = ahead.clone();
            } else if is_break(line.text) {
                // pandas ends a header with a backslash where more columns follow below.
                if !std::mem::take(&mut goes_on) {
                    break;
                }
            } else if !is_first
                && sheet::comment(line.text).is_some()
                && !may_be_hash_word(line.text)
            {
                block.comments.push((block.lines.len(), line.text));
            } else if is_title(line)
                || !is_first
                    && sheet::header(line).is_some()
                    && !aligned::continues(&block.lines, ahead.peek())
            {
                break;
            } else {
                goes_on |= line.text.ends_with("  \\") || is_double_spaced;
                if layout.is_none()
                    && key.is_none()
                    && block.lines.len() < 4
                    && !is_names(line.text)
                {
                    layout = Layout::guess(line);
                }
                block.lines.push(line);
                block.rest = ahead.clone();
            }
        }
        block
    }

    /// Where reading goes on. If the run was cut short, its last rows are left for the next.
    pub fn end(&self, sentences: &[Sentence]) -> Lines<'a> {
        let Some(last) = sentences.last().filter(|_| self.lines.len() == MOST_ROWS) else {
            return self.rest.clone();
        };
        let mut lines = self.start.clone();
        while lines.number() <= last.last_line && lines.next().is_some() {}
        lines
    }

    pub fn last_row(&self) -> Option<Line<'a>> {
        self.lines.last().copied()
    }

    /// The error for a table with more columns than a frame has.
    pub fn too_wide(&self) -> Option<Diagnostic> {
        let [first, second, ..] = self.lines[..] else { return None };
        let width = SEPARATORS.into_iter().find_map(|separator| {
            let width = split(second, separator).len();
            (width > MOST_COLUMNS && split(first, separator).len() == width).then_some(width)
        })?;
        let message =
            format!("this table has {width} columns, which is more than the limit of 100");
        let hint =
            "Keep the columns of the id, the word, the head and the relation, and delete others.";
        Some(Diagnostic::error(first.number, message, hint))
    }

    /// The first row with another number of cells, among rows that mostly have relations.
    pub fn uneven_row(&self) -> Option<Diagnostic> {
        let labelled = self.lines.iter().filter(|line| has_relation(line.text)).count();
        let separator = if self.lines.first()?.text.contains('\t') {
            Separator::Mark(b'\t')
        } else {
            Separator::Spaces(1)
        };
        let widths: Vec<usize> =
            self.lines.iter().map(|&line| split(line, separator).len()).collect();
        let mut sorted = widths.clone();
        sorted.sort_unstable();
        let usual = sorted[sorted.len() / 2];
        let is_table = labelled > 2
            && 2 * labelled > widths.len()
            && 2 * widths.iter().filter(|&&width| width == usual).count() > widths.len();
        let odd = widths
            .iter()
            .position(|&width| width != usual)
            .filter(|&odd| is_table && odd > 0 && has_relation(self.lines[0].text))?;
        let message =
            format!("this row has {} where the others have {usual}", count(widths[odd], "column"));
        let hint = "Its word may be a space or hold one. Print the cells with tabs between them.";
        Some(Diagnostic::error(self.lines[odd].number, message, hint))
    }

    pub fn spacing(&self) -> Option<Diagnostic> {
        let line = self.lines.get(1).filter(|_| self.is_double_spaced)?.number - 1;
        let message = "a blank line follows each row, and is not taken to end a sentence";
        Some(Diagnostic::warning(line, message, "Take these lines out if the reading is wrong."))
    }

    /// A warning if a tibble's footer says that it has more rows.
    pub fn omission(&self) -> Option<Diagnostic> {
        self.comments.iter().find(|(_, comment)| comment.contains(" more row"))?;
        let message = "the table goes on past this row, so its last sentence may be cut short";
        Some(Diagnostic::warning(self.lines.last()?.number, message, "Print it with n = Inf."))
    }

    /// The block's first line, if the frame has its names from it.
    pub fn own_header(&self, frame: &Frame) -> Option<Line<'a>> {
        self.lines.first().copied().filter(|line| line.number < frame.rows[0].line)
    }

    /// `header` is the last one above. The frame is `Typed` if it is cut as a standard layout is.
    pub fn frame(&self, header: Option<&str>) -> Option<Frame<'a>> {
        let first = *self.lines.first()?;
        let mut frame = self
            .lines
            .get(1)
            .map_or_else(|| joined_rows(first), |_| None)
            .or_else(|| pairs::frame(&self.lines).filter(|_| self.separator.is_none()))
            .or_else(|| self.separated(header))?;
        frame.is_cut_short = self.lines.len() == MOST_ROWS;
        compound::resolve(&mut frame);
        for &(below, comment) in &self.comments {
            let line = self.lines.get(below).map_or(usize::MAX, |line| line.number);
            let at = frame.rows.partition_point(|row| row.line < line);
            frame.rows.get_mut(at).into_iter().for_each(|row| row.comments.push(comment.into()));
        }
        Some(frame).filter(|frame| !frame.rows.is_empty())
    }

    fn separated(&self, header: Option<&str>) -> Option<Frame<'a>> {
        use Separator::{Mark, Spaces};
        let (first, rest) = self.lines.split_first()?;
        let above = header.map(|whole| Line { number: 0, text: whole.trim(), whole });
        let has_tabs = first.text.contains('\t');
        let is_quoted = first.text.starts_with('"') && !first.text.starts_with("\" ");
        let quoted = if is_quoted { Mark(b' ') } else { Spaces(1) };
        let separators = SEPARATORS.map(|it| if it == Spaces(1) { quoted } else { it });
        let separators = || {
            let known = self.separator.map(|it| if it == Spaces(1) { quoted } else { it });
            known
                .into_iter()
                .chain(separators)
                .filter(|&it| !has_tabs || matches!(it, Mark(b'\t') | Spaces(1)))
        };
        let is_header = self.separator.is_none()
            && (is_names(first.text) || is_ordinals(first.text))
            && !rest.is_empty();
        let named = |header: Line, lines: &[Line<'a>]| {
            separators()
                .find_map(|it| match it {
                    Spaces(1) if !has_tabs && aligned::is_wrapped(lines) => {
                        aligned::frame(header, lines)
                    }
                    _ => cut(Some(header), lines, it),
                })
                .or_else(|| {
                    aligned::frame(header, lines).filter(|_| {
                        !has_tabs
                            && (is_header
                                || header.whole.contains("  ")
                                || header.whole.starts_with(' '))
                    })
                })
        };
        if is_header {
            return named(*first, rest);
        }
        above.and_then(|header| named(header, &self.lines)).or_else(|| {
            separators().find_map(|it| {
                let frame = cut(None, &self.lines, it)?;
                // Names that are not known still stand over a column of numbers.
                let is_named = |column| {
                    !frame.rows[0].cells.iter().any(|cell| integer(cell).is_some())
                        && frame.column(column).skip(1).all(|cell| integer(cell).is_some())
                        && frame.column(column).skip(1).any(|cell| cell == "0")
                };
                let has_names = rest.len() > 1
                    && !frame.rows[0].cells.iter().any(|cell| cell.is_empty() || cell == "NA")
                    && (0..frame.width()).any(is_named);
                if has_names && !matches!(it, Spaces(_)) {
                    cut(Some(*first), rest, it)
                } else {
                    Some(frame)
                }
            })
        })
    }
}

/// Whether a blank line follows each of the next two rows, of which one is not a root's.
fn is_double_spaced(lines: &Lines) -> bool {
    let mut texts = lines.clone().map(|line| line.text);
    let [first, gap, second, end] = [(); 4].map(|()| texts.next().unwrap_or(""));
    let has_root = |text: &str| text.split_whitespace().any(is_root);
    gap.is_empty()
        && end.is_empty()
        && has_relation(first)
        && has_relation(second)
        && !(has_root(first) && has_root(second))
}

/// The header of a data frame whose columns have no names: pandas' `0 1 2`, or R's `V1 V2 V3`.
pub(super) fn is_ordinals(text: &str) -> bool {
    let first = usize::from(text.contains('V'));
    let names =
        || text.split(['\t', ' ', ',', ';', '|', '"', '\\']).filter(|name| !name.is_empty());
    names().nth(1).is_some()
        && (first..)
            .zip(names())
            .all(|(column, name)| number(name.trim_start_matches('V')) == Some(column))
}

/// Whether a cell after the first is a well-known relation.
pub(crate) fn has_relation(text: &str) -> bool {
    text.split_whitespace().take(12).skip(1).any(is_relation)
}

/// Whether the line is mostly the names of fields.
fn is_names(text: &str) -> bool {
    let words =
        text.split(['\t', ' ', ',', ';', '|', '│', '┆', '┃', '"']).filter(|word| !word.is_empty());
    let words: Vec<&str> = words.take(MOST_COLUMNS).collect();
    let known = words.iter().filter(|word| names::field(word).is_some()).count();
    let is_delimited =
        text.contains(['\t', ',', ';', '|']) && !text.contains(", ") || text.contains("  ");
    known >= 2
        && (is_delimited || 2 * known > words.len())
        && !words.iter().any(|word| number(word).is_some() || names::is_value(word))
}

fn cut<'a>(header: Option<Line>, lines: &[Line<'a>], separator: Separator) -> Option<Frame<'a>> {
    let width = split(*lines.first()?, separator).len();
    let mut frame = Frame::new(match separator {
        Separator::Mark(b'\t') if header.is_some() => Format::Tsv,
        Separator::Mark(b'\t') | Separator::Spaces(_) => Format::Typed,
        Separator::Mark(_) => Format::Csv,
        Separator::Box => Format::Table,
    });
    // Under an empty name, row names may be any text. With no name at all, they must be numbers.
    let mut is_unheaded = false;
    if let Some(header) = header {
        frame.names = match separator {
            Separator::Spaces(least) => aligned::name_spans(header.text, least)
                .into_iter()
                .map(|(start, end)| header.text[start..end].into())
                .collect(),
            _ => split(header, separator).into_iter().map(Cow::into_owned).collect(),
        };
        is_unheaded = frame.names.len() + 1 == width;
        if is_unheaded {
            frame.names.insert(0, String::new());
        }
        frame.has_row_names =
            frame.names.first().is_some_and(|name| name.is_empty() || name == "Unnamed: 0");
    }
    if !(2..=MOST_COLUMNS).contains(&width) || header.is_some_and(|_| frame.names.len() != width) {
        return None;
    }
    for &line in lines {
        let mut cells = split(line, separator);
        if cells.len() != width {
            return None;
        }
        if is_unheaded {
            cells[0] = aligned::row_name(&cells[0])?.to_owned().into();
        }
        frame.rows.push(Row { line: line.number, cells, ..Row::default() });
    }
    Some(frame)
}

pub(super) fn split(line: Line<'_>, separator: Separator) -> Cells<'_> {
    let text = line.text;
    let mut cells = Vec::new();
    match separator {
        Separator::Box => {
            let inside = text
                .strip_prefix(['│', '┃', '║'])
                .and_then(|rest| rest.strip_suffix(['│', '┃', '║']));
            cells.extend(
                inside.into_iter().flat_map(|inside| inside.split(['│', '┃', '┆'])).map(str::trim),
            );
        }
        Separator::Mark(mark) => {
            sheet::split(line, Some(mark), &mut cells);
            if let (b'|', ["", inside @ .., ""]) = (mark, &cells[..]) {
                cells = inside.to_vec();
            }
        }
        Separator::Spaces(least) => {
            // A list at the end of the row is one cell.
            let list = text.find(" [").filter(|_| text.ends_with(']')).unwrap_or(text.len());
            cells.extend(
                spans(&text[..list], least).into_iter().map(|(start, end)| &text[start..end]),
            );
            cells.extend(text.get(list + 1..));
        }
    }
    cells.into_iter().map(sheet::unquoted).collect()
}

/// Rows whose line breaks were lost in a paste: the ids count up at even steps along one line.
pub(super) fn joined_rows(line: Line<'_>) -> Option<Frame<'_>> {
    let cells: Vec<&str> = line.text.split_whitespace().collect();
    let first = number(cells.first()?).filter(|&id| id <= 1)?;
    let fits = |&width: &usize| {
        cells.len() > width
            && cells.len().is_multiple_of(width)
            && (first..).zip(cells.chunks(width)).all(|(id, row)| number(row[0]) == Some(id))
    };
    let row = |cells: &[&str]| Row {
        line: line.number,
        cells: cells.iter().map(|&cell| cell.to_owned().into()).collect(),
        ..Row::default()
    };
    let rows = cells.chunks((3..=10).find(fits)?).map(row).collect();
    Some(Frame { rows, ..Frame::new(Format::Typed) })
}
