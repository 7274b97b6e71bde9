//! What a console puts around output: prompts, knitr's `##` or `#>` before each line, colour codes, and the
//! `[1]` with which R begins each line of a vector. The text inside is read like any other.

use super::nested;
use crate::read::formats::fields::values::{integer, is_missing};
use crate::read::formats::{Batch, Found, Memory};
use crate::read::lines::{Line, Lines};
use crate::read::{is_blank, number};
use crate::{Diagnostic, Format, Sentence};

const ESCAPE: char = '\x1B';

/// Whether the line is R's or Python's prompt, with a command that is not itself a parse.
pub(crate) fn is_prompt(text: &str) -> bool {
    if let Some(code) = text.strip_prefix(">>>") {
        return code.is_empty() || code.starts_with(' ') && !code[1..].starts_with(['[', '{']);
    }
    let Some(code) = text.strip_prefix("> ") else { return text == ">" };
    let after =
        code.trim_start_matches(|it: char| it.is_ascii_alphanumeric() || "._:".contains(it));
    code.starts_with(|first: char| first.is_ascii_alphabetic())
        && (after.is_empty() || after.starts_with(['(', '[', '$']) || after.starts_with(" <- "))
}

pub(super) fn may_be_next(text: &str) -> bool {
    unmarked(text).is_some() || text.starts_with("[1] ") || is_coloured(text)
}

/// A row or a comment of CoNLL-U is never reinterpreted.
fn is_coloured(text: &str) -> bool {
    text.contains(ESCAPE) && !text.starts_with('#') && text.matches('\t').count() != 9
}

/// Reads the output that comes next, if some does. Marked lines that hold no tree stay comments.
pub(super) fn read(lines: &mut Lines, memory: &mut Memory, is_partial: bool) -> Option<Found> {
    let first = lines.peek().filter(|first| first.number >= memory.comments_until)?;
    let is_marked = unmarked(first.text).is_some();
    let text = if is_marked {
        joined(lines, "\n", |line| unmarked(line.text).map(|_| bare(line.text)))
    } else if is_coloured(first.text) {
        joined(lines, "\n", |line| (!is_blank(line.text)).then(|| bare(line.whole)))
    } else if vector_items(first.text).is_some() {
        let is_more = |line: Line| line.number == first.number || !line.text.starts_with("[1] ");
        joined(lines, " ", |line| vector_items(line.text).filter(|_| is_more(line)))
    } else {
        return None;
    };
    if is_partial && lines.rest().is_empty() {
        return Some(Found::Sentence);
    }
    let mut after = memory.clone();
    let inside = Lines::after(first.number - 1, &text);
    let mut sentences = nested::read(inside, &mut after, Format::Table);
    let mut guesses = Vec::new();
    if is_marked {
        // Messages that R prints among its results.
        sentences.retain(|sentence| sentence.format.is_some() || sentence.words.is_empty());
        // Markdown's headings begin with `##` too, but are not aligned in columns.
        let is_output = first.text.starts_with("#>") || text.contains("  ");
        let is_refusal = |sentence: &Sentence| is_output && sentence.words.is_empty();
        let has_arcs = |sentence: &Sentence| {
            let attached = sentence.words.iter().filter(|word| word.head.is_some());
            attached.count() > 1 && (is_output || text.contains('\n'))
        };
        let stands_above_rows = lines.peek().is_some_and(|next| next.text.starts_with("1\t"));
        if stands_above_rows || !sentences.iter().any(|it| has_arcs(it) || is_refusal(it)) {
            memory.comments_until = lines.number();
            return None;
        }
        let message = "lines that begin with ## or #> are taken for output, as knitr marks it";
        let hint = "Begin them with one # to make them comments.";
        guesses.push(Diagnostic::warning(first.number, message, hint));
    }
    *memory = after;
    Some(Found::Batch(Batch { sentences, guesses }))
}

/// What the next lines show, for as long as each shows something.
fn joined(lines: &mut Lines, between: &str, shown: impl Fn(Line) -> Option<String>) -> String {
    let parts = std::iter::from_fn(|| {
        let part = shown(lines.peek()?)?;
        lines.next().and(Some(part))
    });
    parts.collect::<Vec<_>>().join(between)
}

fn unmarked(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("##").or_else(|| text.strip_prefix("#>"))?;
    rest.strip_prefix(' ').or(rest.is_empty().then_some(rest))
}

/// The line without its colour codes and all of its marks, so that nothing is unwrapped twice.
fn bare(text: &str) -> String {
    let mut pieces = text.split(ESCAPE);
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let code = piece.strip_prefix('[');
        let end =
            code.map(|code| code.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';'));
        plain += end.and_then(|end| end.strip_prefix(['m', 'K'])).unwrap_or(piece);
    }
    let mut rest = plain.as_str();
    while let Some(inner) = unmarked(rest.trim_matches(crate::read::lines::is_padding)) {
        rest = inner;
    }
    rest.to_owned()
}

/// The heads on a line such as `[1] 2 0 2`. udpipe's are strings.
fn vector_items(text: &str) -> Option<String> {
    let (place, items) = text.strip_prefix('[')?.split_once("] ")?;
    let items = items.replace('"', "");
    let is_head = |item: &str| integer(item).is_some() || is_missing(item);
    (number(place).is_some() && items.split_whitespace().all(is_head))
        .then(|| items.replace("NA", "-1"))
}
