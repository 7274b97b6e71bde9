//! A score matrix as people paste it: from a spreadsheet, as CSV or JSON, or as NumPy or pandas prints it.

use super::Class;
use crate::prose::{count, quote};

const MAX_WORDS: usize = Class::OneEndpointCrossing.max_words();

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Matrix {
    /// From word 1: its row's label, or else its number.
    pub forms: Vec<String>,
    /// By head, then by dependent, from 0.
    pub rows: Vec<Vec<f64>>,
    /// Whether a score had a comma, which was taken for a decimal mark.
    pub has_decimal_commas: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}")]
#[non_exhaustive]
pub struct MatrixError {
    pub line: usize,
    pub message: String,
}

struct Row<'a> {
    line: usize,
    cells: Vec<&'a str>,
}

/// Reads a row for each head, the root first, of up to 120 words. The rows may begin with their
/// words, and may have a line of words over them. `-inf`, `-∞`, `null`, `_` and an empty cell forbid
/// an arc. The scores may have decimal points or decimal commas, but not both.
///
/// ```
/// let matrix = arcscope::decode::read_matrix("root _ 1 5\nBirds _ _ 2\nsing _ 4.5 _")?;
/// assert_eq!(matrix.forms, ["Birds", "sing"]);
/// assert_eq!(matrix.rows[2][1], 4.5);
/// # Ok::<(), arcscope::decode::MatrixError>(())
/// ```
pub fn read_matrix(text: &str) -> Result<Matrix, MatrixError> {
    let error = |line: usize, message: String| MatrixError { line, message };
    let mut rows = split(text.trim_start_matches('\u{FEFF}'));
    let header = take_header(&mut rows);
    if let Some(row) = rows.iter().rfind(|row| row.cells[1..].contains(&"...")) {
        let message = "the printout has “...” in place of some scores: print it whole, as with \
            to_string() in pandas or tolist() in NumPy";
        return Err(error(row.line, message.into()));
    }
    if let Some(row) = rows.get(MAX_WORDS + 1) {
        return Err(error(row.line, format!("the matrix exceeds the limit of {MAX_WORDS} words")));
    }
    if rows.len() < 2 {
        let message = "a matrix needs a row for the root, and one for each word";
        return Err(error(rows.first().map_or(1, |row| row.line), message.into()));
    }

    // A word may look like a number, so the root's row or the header decides for all.
    let has_corner = |header: &Row| header.cells.len().max(rows[0].cells.len()) > rows.len();
    let labels = usize::from(header.as_ref().is_some_and(has_corner) || is_word(rows[0].cells[0]));
    let first_with = |mark: char| {
        rows.iter().find_map(|row| {
            let mut scores = row.cells[labels..].iter().filter(|cell| !is_word(cell));
            Some((row.line, *scores.find(|cell| cell.contains(mark))?))
        })
    };
    let with_comma = first_with(',');
    if let (Some((line, comma)), Some((_, point))) = (with_comma, first_with('.')) {
        let message = format!(
            "{} has a comma and {} a point: use one decimal mark, and none for thousands",
            quote(comma),
            quote(point)
        );
        return Err(error(line, message));
    }
    let read_row = |row: &Row| {
        let cells = &row.cells[labels..];
        if cells.len() != rows.len() {
            let (needed, found) = (count(rows.len(), "row"), count(cells.len(), "score"));
            let message = format!(
                "the matrix is ragged or not square: it has {needed}, but this one has {found}"
            );
            return Err(error(row.line, message));
        }
        let read_cell = |(column, cell): (usize, &&str)| {
            score(cell).ok_or_else(|| {
                let message = format!(
                    "{} in column {column} is not a score: give a finite number, or -inf to forbid the arc",
                    quote(cell)
                );
                error(row.line, message)
            })
        };
        cells.iter().enumerate().map(read_cell).collect()
    };
    let form = |word: usize| {
        let over = || header.as_ref()?.cells.iter().nth_back(rows.len() - 1 - word);
        let label = if labels == 1 { rows[word].cells.first() } else { over() };
        label.map_or_else(|| word.to_string(), |&label| label.into())
    };
    Ok(Matrix {
        forms: (1..rows.len()).map(form).collect(),
        rows: rows.iter().map(read_row).collect::<Result<_, _>>()?,
        has_decimal_commas: with_comma.is_some(),
    })
}

fn is_word(cell: &str) -> bool {
    number(cell).is_none()
}

/// Takes off the line of words, or of column numbers, over the scores.
fn take_header<'a>(rows: &mut Vec<Row<'a>>) -> Option<Row<'a>> {
    let first = &rows.first()?.cells;
    let names = &first[1..];
    let counts_up =
        |cells: &[&str]| cells.iter().zip(0..).all(|(cell, index)| cell.parse() == Ok(index));
    // pandas prints the name of the index on a line of its own.
    let has_index_name =
        rows.len() > 3 && rows[1].cells.len() == 1 && is_word(rows[1].cells[0]) && first.len() > 1;
    let below = rows.len() - 1 - usize::from(has_index_name);
    // Scores may count up too, but then there is no row to spare.
    let numbers_columns = |cells: &[&str]| counts_up(cells) && cells.len() == below && below > 1;
    let is_header = numbers_columns(first)
        || numbers_columns(names)
        || (first[0].is_empty() && counts_up(names))
        || 2 * names.iter().filter(|name| is_word(name)).count() >= names.len().max(1);
    if is_header && has_index_name {
        rows.remove(1);
    }
    is_header.then(|| rows.remove(0))
}

/// No more rows than it takes to see that there are too many.
fn split(text: &str) -> Vec<Row<'_>> {
    let opens_matrix = |&at: &usize| {
        text[at + 1..].trim_start().starts_with('[') && !text[..at].trim().contains('\n')
    };
    let opening = text.find('[').filter(opens_matrix);
    let mut rows: Vec<Row> = match opening {
        // In brackets, a row may run over several lines, or share one with others.
        Some(start) => {
            let mut line = 1 + text[..start].matches('\n').count();
            let row = |piece| {
                let (inside, _) = str::split_once(piece, ']').unwrap_or((piece, ""));
                let row = Row { line, cells: cells(inside, Separator::SpaceOrComma) };
                line += piece.matches('\n').count();
                row
            };
            take_rows(text[start..].split('[').map(row))
        }
        None => split_lines(text),
    };
    for cell in rows.iter_mut().flat_map(|row| &mut row.cells) {
        *cell = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell);
    }
    rows
}

fn take_rows<'a>(rows: impl Iterator<Item = Row<'a>>) -> Vec<Row<'a>> {
    rows.filter(|row| row.cells.iter().any(|cell| !cell.is_empty())).take(MAX_WORDS + 4).collect()
}

fn split_lines(text: &str) -> Vec<Row<'_>> {
    // pandas ends a long printout with its size.
    let is_size = |line: &str| line.trim().starts_with('[') && line.trim().ends_with(" columns]");
    let lines =
        (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty() && !is_size(line));
    let sample: Vec<&str> = lines.clone().map(|(_, line)| line).take(MAX_WORDS + 3).collect();
    let separator = Separator::of(&sample);
    let rows = lines.map(|(line, row)| Row { line, cells: cells(row, separator) });
    match sample.first().is_some_and(|header| header.trim_end().ends_with(" \\")) {
        true => unwrapped(rows),
        false => take_rows(rows),
    }
}

/// pandas prints a wide table in blocks of columns, with a blank line between. Each has a header,
/// which ends in a backslash unless it is the last, and repeats the rows' labels.
fn unwrapped<'a>(rows: impl Iterator<Item = Row<'a>>) -> Vec<Row<'a>> {
    let rows: Vec<Row> =
        rows.filter(|row| !row.cells.is_empty()).take((MAX_WORDS + 4).pow(2)).collect();
    let mut whole: Vec<Row> = Vec::new();
    for block in rows.chunk_by(|above, below| above.line + 1 == below.line) {
        let columns = block[block.len() - 1].cells.len() - 1;
        for (place, row) in block.iter().enumerate() {
            let cells = row.cells.strip_suffix(&["\\"]).unwrap_or(&row.cells);
            let repeated = if place == 0 { cells.len().saturating_sub(columns) } else { 1 };
            match whole.get_mut(place) {
                Some(begun) => begun.cells.extend(cells.iter().skip(repeated)),
                None => whole.push(Row { line: row.line, cells: cells.to_vec() }),
            }
        }
    }
    take_rows(whole.into_iter())
}

#[derive(Clone, Copy)]
enum Separator {
    /// Between two of these, a cell may be empty or hold spaces.
    Mark(char),
    /// A comma is then a word or a decimal mark.
    Space,
    SpaceOrComma,
}

impl Separator {
    fn of(lines: &[&str]) -> Self {
        let all_have = |mark: char| lines.iter().all(|line| line.contains(mark));
        if lines.first().is_some_and(|line| line.trim_matches(' ').contains('\t')) {
            Self::Mark('\t')
        } else if all_have(';') {
            Self::Mark(';')
        } else if !lines.iter().any(|line| is_comma_separated(line)) {
            Self::Space
        } else if all_have(',') {
            Self::Mark(',')
        } else {
            Self::SpaceOrComma
        }
    }
}

/// Whether a line has a comma that is neither a decimal mark between spaces nor a word.
fn is_comma_separated(line: &str) -> bool {
    let pieces: Vec<&str> = line.split_whitespace().collect();
    let parts_cells = |piece: &&str| {
        let is_decimal = pieces.len() > 1 && !is_word(piece) && !piece.ends_with(',');
        piece.contains(',') && *piece != "," && !is_decimal
    };
    // As in "0 , 1 , 2".
    let alternates = pieces.len() > 2
        && pieces.iter().skip(1).step_by(2).all(|&piece| piece == ",")
        && !is_word(pieces[2]);
    alternates || pieces.iter().any(parts_cells)
}

fn cells(row: &str, separator: Separator) -> Vec<&str> {
    match separator {
        // CSV quotes a cell that holds a comma.
        Separator::Mark(',') => {
            let mut is_quoted = false;
            let parts = |letter: char| {
                is_quoted ^= letter == '"';
                letter == ',' && !is_quoted
            };
            row.split(parts).map(str::trim).collect()
        }
        Separator::Mark(mark) => row.split(mark).map(str::trim).collect(),
        Separator::Space => row.split_whitespace().collect(),
        Separator::SpaceOrComma => {
            let pieces = row.split(|letter: char| letter.is_whitespace() || letter == ',');
            pieces.filter(|cell| !cell.is_empty()).collect()
        }
    }
}

/// A finite number, or negative infinity.
pub(crate) fn score(cell: &str) -> Option<f64> {
    number(cell).filter(|&score| score < f64::INFINITY)
}

fn number(cell: &str) -> Option<f64> {
    match cell {
        "" | "_" | "null" => Some(f64::NEG_INFINITY),
        _ => cell.replace('−', "-").replace('∞', "inf").replace(',', ".").parse().ok(),
    }
}
