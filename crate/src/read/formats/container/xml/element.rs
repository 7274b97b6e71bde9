//! A `<sentence>` element, parsed into its words.

use super::scan::extent;
use super::text::{Content, resolved};
use crate::MAX_WORDS;
use crate::sentence::BLANK;
use std::borrow::Cow;
use std::ops::Range;
use xmlparser::{ElementEnd, StrSpan, Token, Tokenizer};

/// Attributes of one element that are read.
const MOST_ATTRIBUTES: usize = 64;
/// Elements inside a word that are deeper than this are part of the text around them.
const MOST_DEPTH: usize = 8;

/// A start tag. Ranges count bytes from the start of the sentence's element.
#[derive(Default)]
pub(crate) struct Tag<'a> {
    /// The whole element.
    pub range: Range<usize>,
    /// Each name, its value as written, and where that begins.
    pub attributes: Vec<(&'a str, &'a str, usize)>,
}

impl<'a> Tag<'a> {
    pub fn get(&self, name: &str) -> Option<&'a str> {
        self.attributes.iter().find(|(key, ..)| *key == name).map(|&(_, value, _)| value)
    }

    /// The value as it is meant, unless it is empty.
    pub fn value(&self, name: &str) -> Option<Cow<'a, str>> {
        self.get(name).map(resolved).filter(|value| !value.is_empty())
    }

    pub fn text(&self, name: &str) -> Cow<'a, str> {
        self.value(name).unwrap_or(BLANK)
    }

    /// Takes the text of a child element, or else the word's own, as an attribute.
    fn add_text(&mut self, name: &'a str, value: &'a str, is_own: bool) -> bool {
        let is_new = self.get(name).is_none() && !(is_own && self.get("form").is_some());
        let is_added = is_new && self.attributes.len() < MOST_ATTRIBUTES;
        if is_added {
            self.attributes.push((name, value, 0));
        }
        is_added
    }
}

/// The tag and the words of the sentence that the text begins with.
pub(crate) struct Element<'a> {
    pub tag: Tag<'a>,
    /// `<word>` or `<token>`. The text of a child element counts as an attribute.
    pub words: Vec<Tag<'a>>,
    /// CoreNLP's first set of `<dep>`, with the `idx` of each child under the child's name.
    pub arcs: Vec<Tag<'a>>,
    pub has_tokens: bool,
    /// Whether some fields or arcs are child elements or text, and not attributes of the words.
    pub is_nested: bool,
    /// Whether a value is an unescaped quotation mark, as in GLAUx.
    pub has_bare_quotes: bool,
    /// Its length. If it is not well-formed, how far it is.
    pub end: Result<usize, usize>,
    /// Where reading goes on if it is not.
    pub extent: usize,
}

impl<'a> Element<'a> {
    pub fn parse(text: &'a str) -> Self {
        let text = &text[..extent(text)];
        let element = Self::parse_as(text, text);
        if element.end.is_ok() {
            return element;
        }
        // The stand-ins are as long as what they replace, so that ranges hold in the text itself.
        let mended = text.replace("=\"\"\"", "=\"'\"").replace("=\"<\"", "=\"'\"");
        Self { has_bare_quotes: true, ..Self::parse_as(text, &mended) }
    }

    fn parse_as(text: &'a str, mended: &str) -> Self {
        let mut element = Self {
            tag: Tag::default(),
            words: Vec::new(),
            arcs: Vec::new(),
            has_tokens: false,
            is_nested: false,
            has_bare_quotes: false,
            end: Err(0),
            extent: text.len(),
        };
        let own = |span: StrSpan| &text[span.range()];
        // The name of the last start tag, and the tag so far.
        let (mut name, mut tag) = ("", Tag::default());
        // The word that is open, and the elements that are open inside it.
        let mut open: Vec<Content> = Vec::new();
        let mut has_arcs = false;
        for token in Tokenizer::from_fragment(mended, 0..mended.len()).map_while(Result::ok) {
            let span = token.span();
            match token {
                Token::ElementStart { local, .. } if local == "sentence" && span.start() > 0 => {
                    break;
                }
                Token::ElementStart { local, .. } => {
                    (name, tag) = (own(local), Tag { range: span.range(), ..Tag::default() })
                }
                Token::Attribute { prefix, local, value, .. } if prefix.is_empty() => {
                    tag.attributes.push((own(local), own(value), value.start()));
                }
                Token::Text { text: piece } | Token::Cdata { text: piece, .. }
                    if !piece.trim().is_empty() =>
                {
                    open.last_mut().into_iter().for_each(|content| content.add(span.range()));
                }
                Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => {
                    if local == "sentence" {
                        // A word that is still open has taken in the words after it.
                        let end = if open.is_empty() { Ok(span.end()) } else { Err(span.start()) };
                        return Self { end, ..element };
                    } else if let Some(depth) = open.iter().rposition(|it| local == it.name) {
                        element.close(&mut open, depth, text, span.end());
                    } else {
                        has_arcs |= local.ends_with("dependencies");
                    }
                }
                Token::ElementEnd { end, .. } => {
                    tag.range.end = span.end();
                    let (tag, is_empty) = (std::mem::take(&mut tag), end == ElementEnd::Empty);
                    match name {
                        "sentence" if is_empty => {
                            return Self { tag, end: Ok(span.end()), ..element };
                        }
                        "sentence" => element.tag = tag,
                        _ if !open.is_empty() => open.extend(
                            Content::of(name).filter(|_| !is_empty && open.len() < MOST_DEPTH),
                        ),
                        "word" | "token" | "tok" | "w" if element.words.len() <= 2 * MAX_WORDS => {
                            element.has_tokens |= name != "word";
                            element.words.push(tag);
                            open.extend(Content::of(name).filter(|_| !is_empty));
                        }
                        "dep" if !has_arcs => {
                            element.is_nested = true;
                            element.arcs.push(tag);
                        }
                        "governor" | "dependent" if !has_arcs => {
                            if let (Some(arc), Some(index)) =
                                (element.arcs.last_mut(), tag.get("idx"))
                            {
                                arc.attributes.push((name, index, 0));
                            }
                        }
                        _ => {}
                    }
                }
                _ => {}
            }
            element.end = Err(span.end());
        }
        element
    }

    /// Gives the last word the text of the open elements from `depth` on, which end at `end`.
    fn close(&mut self, open: &mut Vec<Content<'a>>, depth: usize, text: &'a str, end: usize) {
        let Some(word) = self.words.last_mut() else { return };
        word.range.end = end;
        for (index, Content { name, range }) in open.drain(depth..).enumerate().rev() {
            if let Some(range) = range {
                self.is_nested |= word.add_text(name, &text[range], depth + index == 0);
            }
        }
    }

    /// The names of its words' attributes.
    pub fn names(&self) -> Vec<&'a str> {
        let mut names = Vec::new();
        for &(name, ..) in self.words.iter().flat_map(|word| &word.attributes) {
            if names.len() < MOST_ATTRIBUTES && !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }
}
