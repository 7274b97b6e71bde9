//! A score matrix as people paste it: from a spreadsheet, as CSV or JSON, or as NumPy prints it.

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
/// an arc.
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
    let is_word = |cell: &&str| number(cell).is_none();
    let is_header = |row: &Row| {
        let names = &row.cells[1..];
        let is_index = names.iter().enumerate().all(|(index, name)| name.parse() == Ok(index));
        (row.cells[0].is_empty() && is_index)
            || 2 * names.iter().copied().filter(is_word).count() >= names.len().max(1)
    };
    let header = rows.first().is_some_and(is_header).then(|| rows.remove(0));
    if let Some(row) = rows.get(MAX_WORDS + 1) {
        return Err(error(row.line, format!("the matrix exceeds the limit of {MAX_WORDS} words")));
    }
    if rows.len() < 2 {
        let message = "a matrix needs a row for the root, and one for each word";
        return Err(error(rows.first().map_or(1, |row| row.line), message.into()));
    }

    // A word may look like a number, so the root's row or the header's corner decides for all.
    let has_corner = header.as_ref().is_some_and(|header| header.cells.len() > rows.len());
    let labels = usize::from(has_corner || is_word(&rows[0].cells[0]));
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
    })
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
                let row = Row { line, cells: cells(inside, None) };
                line += piece.matches('\n').count();
                row
            };
            take_rows(text[start..].split('[').map(row))
        }
        None => {
            let first = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
            let separator =
                ['\t', ';', ','].into_iter().find(|&mark| first.trim_matches(' ').contains(mark));
            take_rows(
                (1..)
                    .zip(text.lines())
                    .map(|(line, row)| Row { line, cells: cells(row, separator) }),
            )
        }
    };
    for cell in rows.iter_mut().flat_map(|row| &mut row.cells) {
        *cell = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell);
    }
    rows
}

fn take_rows<'a>(rows: impl Iterator<Item = Row<'a>>) -> Vec<Row<'a>> {
    rows.filter(|row| row.cells.iter().any(|cell| !cell.is_empty())).take(MAX_WORDS + 3).collect()
}

/// Between separators, a cell may be empty or hold spaces.
fn cells(row: &str, separator: Option<char>) -> Vec<&str> {
    match separator {
        Some(separator) => row.split(separator).map(str::trim).collect(),
        None => {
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
        _ => cell.replace('−', "-").replace('∞', "inf").parse().ok(),
    }
}
