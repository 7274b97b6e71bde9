//! JSON, and what Python prints: tuples, single quotes, `None`, `tensor([…])` and bare tokens. A JSON
//! library would refuse these, and would not say which line a value is on.

use crate::read::formats::fields::values::NULL;
use std::borrow::Cow;

/// Values nest no deeper, so that nothing that walks one can run out of stack.
const MOST_DEPTH: usize = 48;

#[derive(Clone)]
pub(super) struct Value<'a> {
    pub line: usize,
    pub kind: Kind<'a>,
}

#[derive(Clone)]
pub(super) enum Kind<'a> {
    /// A string's text, or a number, a constant or a token as it is written.
    Scalar(Cow<'a, str>),
    List(Vec<Value<'a>>),
    Map(Vec<(Cow<'a, str>, Value<'a>)>),
}

impl<'a> Value<'a> {
    pub fn text(&self) -> Option<&str> {
        if let Kind::Scalar(text) = &self.kind { Some(text) } else { None }
    }

    pub fn items(&self) -> &[Self] {
        if let Kind::List(items) = &self.kind { items } else { &[] }
    }

    pub fn entries(&self) -> &[(Cow<'a, str>, Self)] {
        if let Kind::Map(entries) = &self.kind { entries } else { &[] }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries().iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    pub fn number(&self, key: &str) -> Option<usize> {
        crate::read::number(self.get(key)?.text()?)
    }
}

pub(super) struct Parser<'a> {
    pub rest: &'a str,
    pub line: usize,
    /// Whether a string or a key has been met, which prose in brackets does not have.
    pub has_data: bool,
}

/// What is wrong at the place where the parser stands.
pub(super) type Fault = &'static str;

pub(super) const TOO_DEEP: Fault = "it is nested too deeply";

impl<'a> Parser<'a> {
    pub fn skip_space(&mut self) {
        let rest = self.rest.trim_start_matches(crate::read::lines::is_padding);
        let mut passed = crate::read::lines::Lines::new(self.rest);
        passed.advance(self.rest.len() - rest.len());
        (self.rest, self.line) = (rest, self.line + passed.number() - 1);
    }

    fn eat(&mut self, mark: char) -> bool {
        self.skip_space();
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    pub fn value(&mut self, depth: usize) -> Result<Value<'a>, Fault> {
        self.skip_space();
        let line = self.line;
        if depth > MOST_DEPTH {
            return Err(TOO_DEEP);
        }
        let name = self
            .rest
            .find(|letter: char| !letter.is_ascii_alphanumeric() && !"._".contains(letter))
            .unwrap_or(0);
        let is_prefix =
            matches!(&self.rest[..name], "u" | "b") && self.rest[name..].starts_with(['"', '\'']);
        let is_dictionary = &self.rest[..name] == "OrderedDict";
        if is_prefix || self.rest[name..].starts_with('(') {
            self.rest = &self.rest[name..];
        }
        let kind = match self.rest.chars().next().ok_or("it ends before its brackets are closed")? {
            '[' => self.group(']', false, depth)?,
            '{' => self.group('}', false, depth)?,
            '(' if is_dictionary => paired(self.group(')', true, depth)?),
            '(' => self.group(')', name > 0, depth)?,
            '"' | '\'' if !self.is_clitic() => Kind::Scalar(self.string()?),
            _ => Kind::Scalar(self.bare()?.into()),
        };
        Ok(Value { line, kind })
    }

    /// spaCy prints a token without quotation marks, even one like `'s`.
    fn is_clitic(&self) -> bool {
        ["'s, ", "'re, ", "'m, ", "'ve, ", "'ll, ", "'d, "]
            .iter()
            .any(|token| self.rest.starts_with(token))
    }

    fn group(&mut self, close: char, is_call: bool, depth: usize) -> Result<Kind<'a>, Fault> {
        self.rest = &self.rest[1..];
        let (mut items, mut entries) = (Vec::new(), Vec::new());
        // The items that are `None` or the like, and whether others are words without quotation marks.
        let mut nulls = Vec::new();
        let mut has_bare_words = false;
        while !self.eat(close) {
            let is_bare = !self.rest.starts_with(['"', '\'']);
            let mut value = self.joined(close != ']', depth + 1)?;
            if self.eat(if close == '}' { ':' } else { '=' }) {
                let Kind::Scalar(key) = value.kind else { return Err("a key is not a string") };
                self.has_data = true;
                self.skip_space();
                let is_bare = !self.rest.starts_with(['"', '\'']);
                value = self.joined(true, depth + 1)?;
                if is_bare && value.text().is_some_and(is_null) {
                    value.kind = Kind::Scalar(NULL.into());
                }
                entries.push((key, value));
            } else if close == '}' {
                return Err("a key has no value");
            } else {
                match value.text().filter(|_| is_bare) {
                    Some(text) if is_null(text) => nulls.push(items.len()),
                    Some(text) => has_bare_words |= text.contains(char::is_alphabetic),
                    None => {}
                }
                items.push(value);
            }
            // NumPy prints no commas.
            self.eat(',');
        }
        // Among spaCy's tokens, which it prints bare, "None" is a word.
        for index in nulls.into_iter().filter(|_| !has_bare_words) {
            items[index].kind = Kind::Scalar(NULL.into());
        }
        // A call such as tensor([…], device='cpu') stands for its argument, and so do mere brackets.
        Ok(match &items[..] {
            [only] if close == ')' && (is_call || only.text().is_some()) => {
                items.swap_remove(0).kind
            }
            // pandas names rows and columns by their numbers.
            [] if !entries.is_empty()
                && entries.iter().all(|(key, _)| crate::read::number(key).is_some()) =>
            {
                Kind::List(entries.into_iter().map(|(_, value)| value).collect())
            }
            [] if close == '}' || !entries.is_empty() => Kind::Map(entries),
            _ => Kind::List(items),
        })
    }

    /// A value. pprint cuts a long string into several, which `joins` puts together again.
    fn joined(&mut self, joins: bool, depth: usize) -> Result<Value<'a>, Fault> {
        self.skip_space();
        let is_string = self.rest.starts_with(['"', '\'']);
        let mut value = self.value(depth)?;
        while let (true, Kind::Scalar(text)) = (joins && is_string, &mut value.kind) {
            self.skip_space();
            if !self.rest.starts_with(['"', '\'']) {
                break;
            }
            *text.to_mut() += &self.string()?;
        }
        Ok(value)
    }

    fn string(&mut self) -> Result<Cow<'a, str>, Fault> {
        let bytes = self.rest.as_bytes();
        let mut at = 1;
        loop {
            match bytes.get(at..).unwrap_or_default() {
                [] | [b'\n' | b'\r', ..] | [b'\\', b'\n' | b'\r', ..] => {
                    return Err("a string is not closed on its line");
                }
                [b'\\', ..] => at += 2,
                [mark, ..] if *mark == bytes[0] => break,
                _ => at += 1,
            }
        }
        let text = unescaped(&self.rest[1..at]);
        (self.rest, self.has_data) = (&self.rest[at + 1..], true);
        Ok(text)
    }

    /// A number, a constant or a token. The first letter may be any, since a token can be a comma.
    fn bare(&mut self) -> Result<&'a str, Fault> {
        if self.rest.starts_with([']', '}', ')']) && !self.rest[1..].starts_with(", '") {
            return Err("a bracket closes nothing");
        }
        let ends =
            |&(_, letter): &(usize, char)| letter.is_whitespace() || ",:=)]}".contains(letter);
        let end = self.rest.char_indices().skip(1).find(ends).map_or(self.rest.len(), |(at, _)| at);
        let (text, rest) = self.rest.split_at(end);
        self.rest = rest;
        Ok(text)
    }
}

fn is_null(token: &str) -> bool {
    matches!(token, "null" | "None" | "NaN" | "nan")
}

/// A list of keys with their values, as a dictionary.
fn paired(kind: Kind) -> Kind {
    let Kind::List(pairs) = kind else { return kind };
    let entries = pairs.into_iter().filter_map(|pair| {
        let Kind::List(pair) = pair.kind else { return None };
        let [key, value] = <[Value; 2]>::try_from(pair).ok()?;
        let Kind::Scalar(key) = key.kind else { return None };
        Some((key, value))
    });
    Kind::Map(entries.collect())
}

/// The text with JSON's and Python's escapes resolved. One that is not known stays as it is written.
pub(crate) fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let (mut units, mut rest) = (Vec::<u16>::new(), text);
    while let Some(at) = rest.find('\\') {
        units.extend(rest[..at].encode_utf16());
        let (bytes, after) = (escaped_bytes(&rest[at..]), &rest[at + 1..]);
        if !bytes.is_empty() {
            // Python prints each byte of UTF-8 in this way, and the letters of Latin-1 too.
            match str::from_utf8(&bytes) {
                Ok(letters) => units.extend(letters.encode_utf16()),
                Err(_) => units.extend(bytes.iter().map(|&byte| u16::from(byte))),
            }
            rest = &rest[at + 4 * bytes.len()..];
            continue;
        }
        let code = |digits: usize| {
            Some((u32::from_str_radix(after.get(1..=digits)?, 16).ok()?, digits + 1))
        };
        let escape = match after.bytes().next() {
            Some(b'n') => Some((10, 1)),
            Some(b't') => Some((9, 1)),
            Some(b'r') => Some((13, 1)),
            Some(mark @ (b'"' | b'\'' | b'\\' | b'/')) => Some((mark.into(), 1)),
            Some(b'u') => code(4),
            Some(b'U') => code(8),
            _ => None,
        };
        let (code, length) = escape.unwrap_or((b'\\'.into(), 0));
        // JSON writes a letter beyond the basic plane as two halves.
        match char::from_u32(code) {
            Some(letter) => units.extend_from_slice(letter.encode_utf16(&mut [0; 2])),
            None => units.push(code.try_into().unwrap_or(0xFFFD)),
        }
        rest = &after[length..];
    }
    units.extend(rest.encode_utf16());
    String::from_utf16_lossy(&units).into()
}

/// The run of bytes such as `\xc3\xa9` that the text begins with.
fn escaped_bytes(text: &str) -> Vec<u8> {
    let byte = |at| u8::from_str_radix(text.get(at..at + 4)?.strip_prefix("\\x")?, 16).ok();
    (0..).step_by(4).map_while(byte).collect()
}
