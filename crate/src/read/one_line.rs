//! Sentences written on one line: a head vector, or plain text that has no tree yet.

use super::lines::{Line, cut};
use super::number;
use crate::sentence::punctuation::is_mark;
use crate::{Diagnostic, Format, Sentence, Word};

pub(super) fn vector_items(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| {
        letter.is_whitespace() || matches!(letter, '[' | ']' | '(' | ')' | ',' | ';')
    })
    .filter(|item| !item.is_empty())
}

/// Whether the line is only numbers, like `2 0 1` or `[2, 0, 1]`.
pub(super) fn is_head_vector(text: &str) -> bool {
    vector_items(text).next().is_some() && vector_items(text).all(|item| number(item).is_some())
}

/// The words are named by their numbers.
pub(super) fn read_head_vector<'a>(line: Line<'a>, sentence: &mut Sentence<'a>) {
    sentence.format = Some(Format::HeadVector);
    if !is_head_vector(line.text) {
        let message = format!("{} is not a row of numbers", crate::prose::quote(line.text));
        let hint = "A head vector gives each word's head in turn, as in 2 0 1.";
        return sentence.diagnostics.push(Diagnostic::error(line.number, message, hint));
    }
    let word = |(index, item): (usize, &str)| {
        Word::new(line.number, (index + 1).to_string().into(), number(item))
    };
    if super::fill(sentence, &mut vector_items(line.text).enumerate().map(word)) {
        sentence.attach();
    }
}

/// The text cut at spaces, with the marks at either end of a word split off one by one. A repeated
/// mark, `?!`, and marks that stand between spaces stay together.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let is_stop = |mark: char| matches!(mark, '?' | '!');
    text.split(char::is_whitespace).flat_map(move |mut rest| {
        let has_word = !rest.chars().all(is_mark);
        std::iter::from_fn(move || {
            let first = rest.chars().next()?;
            let is_alike = |mark| !has_word || mark == first || (is_stop(first) && is_stop(mark));
            let end = if is_mark(first) {
                rest.len() - rest.trim_start_matches(is_alike).len()
            } else {
                rest.trim_end_matches(is_mark).len()
            };
            let token;
            (token, rest) = cut(rest, end);
            Some(token)
        })
    })
}

/// Unattached words.
pub(super) fn read_plain<'a>(line: Line<'a>, sentence: &mut Sentence<'a>) {
    let mut words = line.text.split_whitespace().flat_map(|written| {
        let parts = tokens(written).count();
        tokens(written).enumerate().map(move |(place, form)| {
            let mut word = Word::new(line.number, form.into(), None);
            if place + 1 < parts {
                word.misc = "SpaceAfter=No".into();
            }
            word
        })
    });
    if super::fill(sentence, &mut words) {
        let hint =
            "Paste a parsed sentence in CoNLL-U, or write one word to a line as: id, word, head.";
        sentence.diagnostics.push(Diagnostic::error(
            line.number,
            "this is plain text with no heads",
            hint,
        ));
    }
}
