//! What spreadsheets do to a table: headers, other separators, quotation marks and padding.

use super::cells::{self, is_space};
use crate::read::formats::fields::names;
use crate::read::lines::{Line, is_padding};
use crate::read::number;
use crate::sentence::columns::Columns;
use crate::{Diagnostic, Format};
use std::borrow::Cow;

const SEPARATORS: [u8; 3] = [b',', b';', b'|'];

const R_QUOTE: &str = r#""\"""#;

/// The longest line that is tried as a header.
const LONGEST_HEADER: usize = 4096;

/// The columns that the line names, if it is a header.
pub(crate) fn header(line: Line) -> Option<Columns> {
    let mentions = |name: &[u8]| {
        line.text.as_bytes().windows(name.len()).any(|part| part.eq_ignore_ascii_case(name))
    };
    if line.text.len() > LONGEST_HEADER
        || !(mentions(b"head") || mentions(b"gov") || mentions(b"parent") || mentions(b"_source"))
    {
        return None;
    }
    let mut names = Vec::new();
    let separator =
        [b'\t', b',', b';', b'|'].into_iter().find(|mark| line.text.as_bytes().contains(mark));
    split(line, separator, &mut names);
    let format = match separator {
        Some(b'\t') => Format::Tsv,
        Some(_) => Format::Csv,
        None => Format::Typed,
    };
    let is_name = |name: &&str| number(name).is_none() && !names::is_value(name);
    let columns = names::with_heads(format, &names).filter(|_| names.iter().all(is_name))?;
    // A plain sentence can speak of words and heads too.
    let known = columns.known();
    let is_names = match separator {
        Some(b'\t') => true,
        Some(_) => known > 2 || known == names.len(),
        None => known > 2 && known * 3 > names.len() * 2,
    };
    is_names.then_some(Columns { separator, is_quoted: separator.is_some(), ..columns })
}

/// Appends the row's cells, with their quotation marks.
pub(crate) fn split<'a>(line: Line<'a>, separator: Option<u8>, cells: &mut Vec<&'a str>) {
    let mut rest = match separator {
        None => return cells::split(line.text, cells),
        // Under a header, a tab at either end of the row stands beside an empty cell.
        Some(b'\t') => {
            return cells::split_at_tabs(
                line.whole.trim_matches(|letter| letter != '\t' && is_padding(letter)),
                cells,
            );
        }
        Some(_) => line.text,
    };
    loop {
        rest = rest.trim_start_matches(is_space);
        let quoted = quoted_length(rest)
            .filter(|&end| {
                separator == Some(b' ')
                    || rest[end..]
                        .trim_start_matches(is_space)
                        .bytes()
                        .next()
                        .is_none_or(|next| Some(next) == separator)
            })
            .unwrap_or(0);
        let end = rest
            .bytes()
            .skip(quoted)
            .position(|byte| Some(byte) == separator)
            .map(|at| quoted + at);
        cells.push(rest[..end.unwrap_or(rest.len())].trim_end_matches(is_space));
        match end {
            Some(end) => rest = &rest[end + 1..],
            None => return,
        }
    }
}

/// Like [`split`]. With no header to count by, the empty cells at either end are left out.
pub(crate) fn split_row<'a>(
    row: Line<'a>,
    separator: Option<u8>,
    has_header: bool,
    cells: &mut Vec<&'a str>,
) {
    let start = cells.len();
    split(row, separator, cells);
    if separator.is_some() && !has_header {
        while cells.len() > start + 1 && cells.last() == Some(&"") {
            cells.pop();
        }
        let margin = cells[start..].iter().position(|cell| !cell.is_empty()).unwrap_or(0);
        cells.drain(start..start + margin);
    }
}

/// The length of the quoted cell that the text begins with.
fn quoted_length(text: &str) -> Option<usize> {
    // R's write.table escapes a quotation mark with a backslash.
    if text
        .strip_prefix(R_QUOTE)
        .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t']))
    {
        return Some(R_QUOTE.len());
    }
    let mut rest = text.strip_prefix('"')?;
    loop {
        rest = &rest[rest.find('"')? + 1..];
        match rest.strip_prefix('"') {
            Some(after) => rest = after,
            None => return Some(text.len() - rest.len()),
        }
    }
}

/// Whether the cell opens a quotation that goes on past its line. A lone mark is a word.
pub(crate) fn is_unclosed(cell: &str) -> bool {
    cell.len() > 1 && cell.starts_with('"') && quoted_length(cell).is_none()
}

pub(crate) fn unclosed(line: usize) -> Diagnostic {
    let hint =
        "Take the line break out of the cell. A quotation mark inside a cell is written twice.";
    Diagnostic::error(line, "a quoted cell is not closed on this line", hint)
}

fn inside_quotes(cell: &str) -> Option<&str> {
    (quoted_length(cell) == Some(cell.len())).then(|| &cell[1..cell.len() - 1])
}

pub(crate) fn unquoted(cell: &str) -> Cow<'_, str> {
    match inside_quotes(cell) {
        Some(_) if cell == R_QUOTE => "\"".into(),
        Some(inside) if inside.contains(['"', '\t']) => {
            inside.replace("\"\"", "\"").replace('\t', " ").into()
        }
        None if cell.contains('\t') => cell.replace('\t', " ").into(),
        inside => inside.unwrap_or(cell).into(),
    }
}

/// Whether the quotation marks in cells between tabs are a spreadsheet's, and not part of the words.
/// A spreadsheet leaves none bare, and quotes either all text or only the cells that need it.
pub(crate) fn is_quoted(rows: &[&[&str]]) -> bool {
    let marked = || rows.iter().copied().flatten().filter(|cell| cell.contains('"'));
    let needs_quotes =
        |cell: &&str| inside_quotes(cell).is_some_and(|inside| inside.contains(['"', ',', ';']));
    let quotes_all = || {
        rows.iter().all(|cells| {
            cells.iter().all(|cell| cell.starts_with('"') || !cell.contains(char::is_alphabetic))
        })
    };
    marked().next().is_some()
        && marked().all(|cell| inside_quotes(cell).is_some())
        && (marked().all(needs_quotes) || quotes_all())
}

/// An id or a head without the quotation marks or the `.0` that a spreadsheet may have given it.
pub(crate) fn whole_number(cell: &str) -> &str {
    if !cell.ends_with(['"', '0']) {
        return cell;
    }
    let cell = inside_quotes(cell).unwrap_or(cell);
    let whole = cell.trim_end_matches('0');
    whole
        .strip_suffix(['.', ','])
        .filter(|digits| whole.len() < cell.len() && number(digits).is_some())
        .unwrap_or(cell)
}

/// The separator of a row that has no header, unless that is a tab or a space.
pub(crate) fn separator(line: Line) -> Option<u8> {
    if line.text.contains('\t') {
        return None;
    }
    let parts_idless_row = |&mark: &u8| {
        let mut cells = Vec::new();
        split_row(line, Some(mark), false, &mut cells);
        matches!(cells[..], [_, tag, head] | [_, tag, head, _] if number(whole_number(head)).is_some() && number(tag).is_none() && !tag.contains(' '))
    };
    separator_after_id(line).or_else(|| {
        [b',', b';'].into_iter().filter(|_| line.text.len() < LONGEST_HEADER).find(parts_idless_row)
    })
}

fn separator_after_id(line: Line) -> Option<u8> {
    let bytes = line.text.as_bytes();
    let lead =
        bytes.iter().take_while(|byte| matches!(byte, b',' | b';' | b'|' | b' ' | b'"')).count();
    let id = bytes[lead..]
        .iter()
        .take_while(|byte| matches!(byte, b'0'..=b'9' | b'-' | b'.' | b'"'))
        .count();
    let after = bytes[lead + id..].iter().find(|&&byte| byte != b' ')?;
    let is_row = bytes.get(lead).is_some_and(u8::is_ascii_digit);
    SEPARATORS
        .into_iter()
        .find(|mark| {
            is_row && mark == after && bytes.iter().filter(|&byte| byte == mark).count() >= 2
        })
        .filter(|&mark| {
            mark != b','
                || !bytes.get(lead + id + 1).is_some_and(u8::is_ascii_digit)
                || !line.text.contains(' ')
        })
}

/// A row of empty cells, or the rule under a Markdown table's header.
pub(crate) fn is_empty_row(text: &str) -> bool {
    text.len() > 1 && (text.bytes().all(|byte| b",;|\"-: \t".contains(&byte)) || is_rule(text))
}

/// A line that is drawn across a table.
pub(crate) fn is_rule(text: &str) -> bool {
    let is_drawn = |letter| matches!(letter, '-' | '=' | '+' | '|' | ':' | ' ' | '─'..='╿');
    text.chars().all(is_drawn)
        && ["--", "==", "─", "═", "━", "|-", ":-"].iter().any(|run| text.contains(run))
}

/// The comment in a row whose first cell is one.
pub(crate) fn comment(text: &str) -> Option<Cow<'_, str>> {
    if text.starts_with("\"#") {
        let end = quoted_length(text)?;
        return text[end..]
            .bytes()
            .all(|byte| b",;\t\"".contains(&byte))
            .then(|| unquoted(&text[..end]));
    }
    (text.starts_with('#') && !is_hash_word(text)).then(|| text.into())
}

/// Takes the empty cells off the comments of a sentence whose rows have this separator.
pub(crate) fn trim_comments(comments: &mut [Cow<str>], separator: u8) {
    for comment in comments {
        if let Cow::Borrowed(text) = comment {
            *text = text.trim_end_matches(char::from(separator));
        }
    }
}

/// Whether this is a row without an id, for a word that begins with `#`.
fn is_hash_word(text: &str) -> bool {
    let mark = if text.starts_with("# # ") { ' ' } else { '\t' };
    let mut cells = text.split(mark);
    cells.next().is_some_and(|form| !form.contains(' '))
        && cells.nth(1).and_then(number).is_some()
        && cells.nth(1).is_none()
}

/// Whether the cell reads like `03-Feb` or `2/3/2024`.
pub(crate) fn is_date(cell: &str) -> bool {
    let parts: Vec<&str> =
        cell.split(['-', '/', '.', ' ']).filter(|part| !part.is_empty()).collect();
    let numbers = parts.iter().filter(|part| number(part).is_some()).count();
    numbers >= 3 || (parts.len() == 2 && numbers == 1)
}
