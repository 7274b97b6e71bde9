//! The text of an attribute or an element, from how it is written to what it means.

use std::borrow::Cow;
use std::ops::Range;
use xmlparser::{Token, Tokenizer};

/// TEI's marks on the letters of a word. Any other element inside a word is a field.
const INLINE: [&str; 8] = ["hi", "c", "g", "seg", "supplied", "unclear", "add", "ex"];

/// An open element, and its text so far: from the first piece to the last, with all between them.
pub(super) struct Content<'a> {
    pub name: &'a str,
    pub range: Option<Range<usize>>,
}

impl<'a> Content<'a> {
    /// `None` if the element's text belongs to the one around it.
    pub fn of(name: &'a str) -> Option<Self> {
        (!INLINE.contains(&name)).then_some(Self { name, range: None })
    }

    pub fn add(&mut self, piece: Range<usize>) {
        self.range.get_or_insert(piece.clone()).end = piece.end;
    }
}

/// The value on one line, without markup and the space around it.
pub(super) fn resolved(value: &str) -> Cow<'_, str> {
    let value = value.trim();
    if !value.contains(['<', '&', '\t', '\n', '\r']) {
        return value.into();
    }
    // A bracket alone is a value that GLAUx leaves bare.
    let text =
        if value.len() > 1 && value.contains('<') { unmarked(value) } else { unescaped(value) };
    text.replace(['\t', '\n', '\r'], " ").into()
}

fn unmarked(value: &str) -> String {
    let mut text = String::new();
    for token in Tokenizer::from_fragment(value, 0..value.len()).map_while(Result::ok) {
        match token {
            Token::Text { text: piece } => text += &unescaped(&piece),
            Token::Cdata { text: piece, .. } => text += &piece,
            _ => {}
        }
    }
    text.trim().into()
}

/// The text with character references and XML's own five entities resolved.
fn unescaped(value: &str) -> String {
    let resolve = |name: &str| match name {
        "lt" => Some('<'),
        "gt" => Some('>'),
        "amp" => Some('&'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        _ => char::from_u32(match name.strip_prefix("#x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok()?,
            None => name.strip_prefix('#')?.parse().ok()?,
        }),
    };
    let mut parts = value.split('&');
    let mut text = parts.next().unwrap_or("").to_owned();
    for part in parts {
        let (letter, rest) = part
            .split_once(';')
            .and_then(|(name, rest)| Some((resolve(name)?, rest)))
            .unwrap_or(('&', part));
        text.push(letter);
        text += rest;
    }
    text
}
