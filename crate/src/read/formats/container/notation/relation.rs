//! One relation of Stanford notation: `relation(head-2, dependent-1)`.

use crate::read::number;

/// A word as a relation names it: its form, and its position if that is written.
pub(super) type Mention<'a> = (&'a str, Option<usize>);

pub(super) struct Relation<'a> {
    pub line: usize,
    pub label: &'a str,
    pub head: Mention<'a>,
    pub dependent: Mention<'a>,
}

/// The label that the text begins with, and what follows its bracket.
fn opening(text: &str) -> Option<(&str, &str)> {
    let end =
        text.find(|letter: char| !letter.is_alphanumeric() && !":_-.'/<>@".contains(letter))?;
    let is_label = text.trim_start_matches('<').starts_with(char::is_alphabetic);
    let rest = text[end..].strip_prefix('(').filter(|_| is_label)?;
    // Python prints an array as `tensor([2, 0])`.
    let is_array = rest.strip_prefix('[').is_some_and(|list| {
        list.starts_with(|first: char| first.is_ascii_digit() || "[ ".contains(first))
            || matches!(&text[..end], "tensor" | "array")
    });
    // And an object as `Token(id=1, …)` or `OrderedDict([(…)])`.
    let is_object = text.starts_with(char::is_uppercase) && is_arguments(rest);
    (!is_array && !is_object).then_some((&text[..end], rest))
}

/// Whether the text, after a call's bracket, begins with a keyword argument, a dictionary or pairs.
pub(crate) fn is_arguments(text: &str) -> bool {
    let after =
        text.trim_start_matches(|letter: char| letter.is_ascii_alphabetic() || letter == '_');
    let value = after.strip_prefix('=').filter(|_| after.len() < text.len());
    value.is_some_and(|value| !value.starts_with(['-', ',']))
        || text.starts_with("[('")
        || text.starts_with("{'")
}

pub(super) fn mention(text: &str) -> Mention<'_> {
    let text = text.trim();
    match text.rsplit_once('-').and_then(|(form, digits)| Some((form, number(digits)?))) {
        Some((form, position)) if !form.is_empty() => (form, Some(position)),
        _ => (text, (text == "ROOT").then_some(0)),
    }
}

/// The first relation in the text, and what is left. Words can be commas and brackets themselves.
pub(super) fn relation(text: &str, line: usize) -> Option<(Relation<'_>, &str)> {
    let (label, body) = opening(text)?;
    with_label(label, body, line)
}

/// The same, with the space that an author may leave before the bracket. Prose looks like that too.
pub(super) fn loose_relation(text: &str, line: usize) -> Option<(Relation<'_>, &str)> {
    relation(text, line).or_else(|| {
        let (label, body) = text.split_once('(')?;
        let label = label.trim_end();
        let is_label = label.starts_with(char::is_alphabetic)
            && label.chars().all(|letter| letter.is_alphanumeric() || ":_-".contains(letter));
        with_label(label, body, line).filter(|_| is_label)
    })
}

fn with_label<'a>(label: &'a str, body: &'a str, line: usize) -> Option<(Relation<'a>, &'a str)> {
    let after = |end: usize| body[end + 1..].trim_start_matches([' ', ',', ';', ']']);
    let end = body
        .match_indices(')')
        .map(|(at, _)| at)
        .find(|&at| after(at).is_empty() || opening(after(at)).is_some())?;
    let pair = &body[..end];
    let commas = || pair.match_indices(',').map(|(at, _)| at).filter(|&at| at > 0).take(16);
    let comma = commas()
        .find(|&at| mention(&pair[..at]).1.is_some())
        // The head may end in a comma of its own.
        .or_else(|| {
            commas().find(|&at| pair[..at].ends_with(", ") && pair[at + 1..].starts_with(' '))
        })
        .or_else(|| commas().find(|&at| pair[at + 1..].starts_with(' ')))
        .or_else(|| commas().next())?;
    Some((
        Relation {
            line,
            label,
            head: mention(&pair[..comma]),
            dependent: mention(&pair[comma + 1..]),
        },
        after(end),
    ))
}
