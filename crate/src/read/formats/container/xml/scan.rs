//! Finding the sentences in XML without parsing what lies between them.

use crate::Format;
use crate::read::Context;
use crate::read::formats::container::foreign::Foreign;
use crate::read::formats::container::table::{is_types, is_wrapper};
use crate::read::lines::{Lines, is_padding};

/// Whether XML comes next.
pub(crate) fn is_next(lines: &Lines, context: &Context) -> bool {
    let rest = lines.rest();
    let start =
        rest.trim_start_matches(|letter| !matches!(letter, '\n' | '\r') && is_padding(letter));
    match context.only {
        Some(only) => only.is_xml() && !rest.is_empty(),
        None if !start.starts_with('<') => false,
        None if context.previous.is_some_and(Format::is_xml) => true,
        None => begins_document(after_comment(start)),
    }
}

fn begins_document(text: &str) -> bool {
    if ["<?xml", "<!DOCTYPE", "<treebank"].iter().any(|tag| text.starts_with(tag)) {
        return true;
    }
    let mut lines = Lines::new(text).take(8).map(|line| line.text);
    let is_tag = text.strip_prefix('<').is_some_and(|name| name.starts_with(char::is_alphabetic));
    is_tag
        && match lines.next().filter(|first| !is_types(first)) {
            // Tags around a table's rows are no document.
            Some(first) if is_wrapper(first) => lines
                .find(|line| !is_wrapper(line) && !line.is_empty())
                .is_some_and(|line| line.starts_with('<') && !line.contains(">\t")),
            Some(first) => {
                text.starts_with("<sentence")
                    || first.ends_with('>')
                    || first.contains("=\"")
                    || first.contains("<l>")
            }
            None => false,
        }
}

/// The text after the comment that it begins with, if it does. A comment cannot hold two hyphens.
fn after_comment(text: &str) -> &str {
    let end =
        text.strip_prefix("<!--").and_then(|body| body[body.find("--")?..].strip_prefix("-->"));
    end.map_or(text, str::trim_start)
}

/// Passes a document: up to a blank line that no markup follows.
pub(super) fn skip(lines: &mut Lines) {
    while let Some(line) = lines.next() {
        let is_text = |next: &str| !next.is_empty() && !next.contains('<');
        if line.text.is_empty() && lines.peek().is_some_and(|next| is_text(next.text)) {
            break;
        }
    }
}

pub(super) fn opens(text: &str, tag: &str) -> bool {
    text.strip_prefix(tag).is_some_and(|rest| rest.starts_with([' ', '>', '/', '\t', '\n', '\r']))
}

/// The length of the comment, processing instruction or CDATA section that the text begins with.
/// One that is still open where the next of its kind begins is a slip, and is none: to look further
/// for its end would read the rest of the text again for each. The last is `Err` if it is left open.
fn aside(text: &str) -> Option<Result<usize, ()>> {
    let kinds = [("<!--", "-->"), ("<?", "?>"), ("<![CDATA[", "]]>")];
    let (open, close) = kinds.into_iter().find(|(open, _)| text.starts_with(open))?;
    let body = &text[open.len()..];
    let next = body.find(open);
    match body[..next.unwrap_or(body.len())].find(close) {
        Some(end) => Some(Ok(open.len() + end + close.len())),
        None => next.is_none().then_some(Err(())),
    }
}

/// What comes next between two sentences, and where.
pub(super) enum Next {
    /// A treebank of a kind that is not read.
    Foreign(Foreign),
    Sentence(usize),
    /// The treebank or the text ends.
    End(usize),
    /// A comment or the like, which would take all the rest of the text.
    Unclosed(usize),
}

/// SSF has rows between its tags, and a chunk's opens with two brackets.
fn is_ssf(text: &str) -> bool {
    Lines::new(text).take(4).any(|line| line.text.contains("((") || line.text.contains("<fs "))
}

pub(super) fn seek(text: &str) -> Next {
    let mut at = 0;
    while let Some(found) = text[at..].find('<') {
        at += found;
        let rest = &text[at..];
        at += match aside(rest) {
            Some(Ok(length)) => length,
            Some(Err(())) => return Next::Unclosed(at),
            None if opens(rest, "<sentence") => return Next::Sentence(at),
            None if opens(rest, "<alpino_ds") => return Next::Foreign(Foreign::Alpino),
            None if opens(rest, "<LM") => return Next::Foreign(Foreign::Pml),
            None if opens(rest, "<Sentence") && is_ssf(rest) => return Next::Foreign(Foreign::Ssf),
            None if opens(rest, "<terminals") => return Next::Foreign(Foreign::Tiger),
            None if ["<csts", "<A>", "<r>1<"].iter().any(|tag| rest.starts_with(tag)) => {
                return Next::Foreign(Foreign::Csts);
            }
            None if ["</treebank", "</proiel", "</root"].iter().any(|tag| opens(rest, tag)) => {
                return Next::End(rest.find('>').map_or(text.len(), |end| at + end + 1));
            }
            None => 1,
        };
    }
    Next::End(text.len())
}

/// How far the sentence that the text begins with can reach: past its end tag, or else to the next
/// sentence or the treebank's end.
pub(super) fn extent(text: &str) -> usize {
    let mut at = 1;
    while let Some(found) = text[at..].find('<') {
        at += found;
        let rest = &text[at..];
        if opens(rest, "<sentence") || opens(rest, "</treebank") {
            return at;
        }
        if let Some(after) =
            rest.strip_prefix("</sentence").and_then(|tail| tail.trim_start().strip_prefix('>'))
        {
            return text.len() - after.len();
        }
        at += aside(rest).and_then(Result::ok).unwrap_or(1);
    }
    text.len()
}
