//! JSON and Python literals.

mod graphs;
mod shapes;
mod value;

pub(super) use value::unescaped;

use super::notation::relation::is_arguments;
use super::table::is_signed_vector;
use crate::read::formats::{Found, Memory};
use crate::read::lines::{Line, Lines};
use crate::read::{is_blank, number, one_line};
use crate::{Diagnostic, Sentence};
use value::{Fault, Kind, Parser, TOO_DEEP, Value};

/// The name that the line assigns to, and the literal that it begins, after a console's prompt.
fn opening(line: Line<'_>) -> Option<(Option<&str>, &str)> {
    let text = line.text.strip_prefix(">>> ").unwrap_or(line.text);
    let text = text
        .strip_prefix("Out[")
        .and_then(|rest| rest.split_once("]:"))
        .map_or(text, |(_, rest)| rest.trim_start());
    let text = text.strip_prefix("[1] ").filter(|rest| rest.starts_with('"')).unwrap_or(text);
    let end =
        text.find(|letter: char| !letter.is_ascii_alphanumeric() && !"._".contains(letter))?;
    let (name, after) = text.split_at(end);
    if let Some(value) =
        after.trim_start().strip_prefix(['=', ':']).map(str::trim_start).filter(|_| end > 0)
    {
        let is_array = ["tensor([", "array(["].iter().any(|call| value.starts_with(call));
        return (value.starts_with(['[', '{']) || is_array).then_some((Some(name), value));
    }
    let is_call = name.starts_with(char::is_alphabetic)
        && after.strip_prefix('(').is_some_and(|rest| {
            rest.starts_with('[') || (name.starts_with(char::is_uppercase) && is_arguments(rest))
        });
    let is_string =
        text.starts_with(['"', '\'']) && text.ends_with(&text[..1]) && text.contains("\\n");
    // A bracket that is a word, in a row of a table, has a tab or a tag after it.
    let is_word = text.get(1..).is_some_and(|rest| {
        rest.starts_with([' ', '\t', ',', ';'])
            && !rest.trim_start().starts_with(['"', '\'', '[', '{', '(', ','])
            && !rest.ends_with([']', '}'])
    });
    (is_call || is_string || (text.starts_with(['[', '{', '(']) && !is_word))
        .then_some((None, text))
}

/// Reads the literal that comes next, if one does. Rows and assignments on lines of their own are read together.
pub(super) fn read(lines: &mut Lines, memory: &mut Memory, is_chosen: bool) -> Option<Found> {
    let first = lines.peek()?;
    let is_vector = (one_line::is_head_vector(first.text) || is_signed_vector(first.text))
        && first.text.matches(['[', '(']).count() == first.text.matches([']', ')']).count().min(1);
    if !is_chosen && (is_vector || super::notation::stanford::is_relation(first.text)) {
        return None;
    }
    if opening(first).is_none() {
        // A string that was printed with its escapes, but without its quotation marks.
        let is_row = |row: &str| row.split_once("\\t").is_some_and(|(id, _)| number(id).is_some());
        if first.text.contains('\t')
            || !first.text.contains("\\t")
            || !first.text.split("\\n").any(is_row)
        {
            return None;
        }
        let mut text = String::new();
        while let Some(line) = lines.next_if(|text| text.contains("\\t")) {
            text += &unescaped(line.text);
            text.push('\n');
        }
        return Some(shapes::read(
            &Value { line: first.number, kind: Kind::Scalar(text.into()) },
            memory,
        ));
    }
    let (mut rows, mut assigned, mut has_columns) = (Vec::new(), Vec::new(), false);
    while let Some((line, (name, text))) =
        lines.peek().and_then(|line| Some((line, opening(line)?)))
    {
        let start = line.whole.trim_end_matches(crate::read::lines::is_padding).len() - text.len();
        let mut parser =
            Parser { rest: &lines.rest()[start..], line: line.number, has_data: false };
        let parsed = parser.value(0);
        let mut after = lines.clone();
        after.advance(lines.rest().len() - parser.rest.len());
        let tail = after.next().map_or("", |tail| tail.text);
        let is_first = rows.is_empty() && assigned.is_empty();
        let value = match parsed.and_then(|value| {
            if matches!(tail, "" | "," | ";") {
                Ok(value)
            } else {
                Err("something follows its last bracket")
            }
        }) {
            Err(TOO_DEEP) => return Some(refuse(lines, after, parser.line, TOO_DEEP)),
            // Prose may stand in brackets too.
            _ if is_first
                && !is_chosen
                && is_prose(text, &parser, tail)
                && parser.line <= line.number + 1 =>
            {
                return None;
            }
            Ok(value) => value,
            Err(_) if !is_first && parser.line == line.number && !parser.has_data => break,
            Err(fault) => return Some(refuse(lines, after, parser.line, fault)),
        };
        let is_column = shapes::is_next_column(&rows, &value);
        let is_row = name.is_none() && (is_column || (!has_columns && shapes::is_row(&value)));
        has_columns |= is_column;
        let goes_on = (is_row && assigned.is_empty()) || (name.is_some() && rows.is_empty());
        if !is_first && !goes_on {
            break;
        }
        *lines = after;
        match name {
            Some(name) => assigned.push((name.into(), value)),
            None if is_row => rows.push(value),
            None => return Some(shapes::read(&value, memory)),
        }
    }
    let kind = if rows.is_empty() { Kind::Map(assigned) } else { Kind::List(rows) };
    Some(shapes::read(&Value { line: first.number, kind }, memory))
}

fn is_prose(text: &str, parser: &Parser, tail: &str) -> bool {
    let has_words = text.starts_with(['[', '(', '"', '\'']) && text.contains(char::is_alphabetic);
    let is_data = parser.has_data
        && text.contains([',', ':', '\\'])
        && (tail.len() <= 1 || text[1..].starts_with(['{', '[', '(']));
    has_words
        && !is_data
        && !(text.contains(", ")
            && text.contains(|letter: char| letter.is_ascii_digit())
            && tail.len() <= 1)
}

/// Passes the rest of a value that went wrong on `line`, which `after` follows.
fn refuse<'a>(lines: &mut Lines<'a>, mut after: Lines<'a>, line: usize, fault: Fault) -> Found {
    while after.next_if(|text| !is_blank(text)).is_some() {}
    let line = line.min(after.number() - 1).max(lines.number());
    *lines = after;
    let hint = match fault {
        TOO_DEEP => "A parser's output has a few levels. Export the sentences as CoNLL-U.",
        _ => "Paste the whole value, from its first bracket to its last, or export CoNLL-U.",
    };
    let message = format!("this JSON or Python value cannot be read: {fault}");
    vec![Sentence::refused(Diagnostic::error(line, message, hint))].into()
}
