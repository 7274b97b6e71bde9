//! Small pieces of English for messages and captions.

/// "a", "a and b", "a, b and c". A long list ends in "and 9 more".
pub(crate) fn list(items: &[usize], name: &dyn Fn(&usize) -> String) -> String {
    const MOST: usize = 6;
    let shown = if items.len() > MOST { MOST - 2 } else { items.len() };
    let mut text = String::new();
    for (index, item) in items[..shown].iter().enumerate() {
        if index > 0 {
            text += if index + 1 == items.len() { " and " } else { ", " };
        }
        text += &name(item);
    }
    if shown < items.len() {
        text += &format!(" and {} more", items.len() - shown);
    }
    text
}

/// "1 arc", "2 arcs".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", agree(number, "", "s"))
}

/// "200,000".
pub(crate) fn grouped(number: u64) -> String {
    let mut text = number.to_string();
    for place in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(place, ',');
    }
    text
}

/// "1 arc is", "2 arcs are".
pub(crate) fn count_with(
    number: usize,
    noun: &str,
    one: &'static str,
    many: &'static str,
) -> String {
    format!("{} {}", count(number, noun), agree(number, one, many))
}

/// "word 2 is", "words 2 and 5 are".
pub(crate) fn ids_with(ids: &[usize], one: &'static str, many: &'static str) -> String {
    let (noun, verb) = (agree(ids.len(), "word", "words"), agree(ids.len(), one, many));
    format!("{noun} {} {verb}", list(ids, &usize::to_string))
}

/// The form that agrees with a number.
pub(crate) fn agree(number: usize, one: &'static str, many: &'static str) -> &'static str {
    if number == 1 { one } else { many }
}

pub(crate) const LONGEST_QUOTE: usize = 40;

/// The user's text in quotation marks, cut short if it is long.
pub(crate) fn quote(text: &str) -> String {
    format!("“{}”", shortened(text, LONGEST_QUOTE))
}

/// At most so many characters of the text, and an ellipsis for the rest.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    let mut letters = text.chars();
    let mut short: String = letters.by_ref().take(most).collect();
    short.extend(letters.next().map(|_| '…'));
    short
}

/// `write!` to a string, which cannot fail.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        let _ = std::fmt::Write::write_fmt(&mut $out, format_args!($($format)*));
    }};
}

pub(crate) use put;
