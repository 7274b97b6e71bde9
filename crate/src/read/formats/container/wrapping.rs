//! The one step that takes a margin off some lines, before any reader sees them. The text inside is
//! read like any other.

use super::margin::{Inside, Margin};
use super::nested;
use crate::read::Reader;
use crate::read::formats::{Batch, Found};
use crate::read::lines::{Line, Lines};
use crate::{Diagnostic, Format, Sentence};

/// Margins inside one another, as of a diff that is quoted in a reply to a mail.
const MOST_MARGINS: u8 = 4;

/// The text inside a margin.
#[derive(Default)]
struct Unwrapped {
    text: String,
    /// By line of the text: the one that it came from.
    origins: Vec<usize>,
    /// Whether the margin keeps any line from being read as it stands.
    was_hidden: bool,
}

impl Unwrapped {
    /// Takes the next lines, for as long as they have the margin.
    fn take(lines: &mut Lines, margin: Margin) -> Self {
        let mut unwrapped = Self::default();
        while let Some(line) = lines.peek() {
            // A vector goes on over its lines, up to the first of the next one.
            let goes_on = margin == Margin::Vector && !unwrapped.origins.is_empty();
            match margin.inside(line).filter(|_| !(goes_on && line.text.starts_with("[1] "))) {
                None => break,
                Some(Inside::Dropped) => {}
                Some(Inside::Text(text)) => {
                    if !unwrapped.origins.is_empty() {
                        unwrapped.text.push(if goes_on { ' ' } else { '\n' });
                    }
                    unwrapped.text += &text;
                    unwrapped.origins.push(line.number);
                }
            }
            unwrapped.was_hidden = unwrapped.was_hidden || margin.hides(line);
            lines.next();
        }
        unwrapped
    }
}

impl<'a> Reader<'a> {
    /// Reads the lines from `start` if they have a margin, and hold a parse inside it.
    pub(super) fn read_wrapped(&mut self, first: Line<'a>, start: &Lines<'a>) -> Option<Found> {
        let memory = &mut self.context.memory;
        let is_allowed = self.context.only.is_none_or(|only| {
            matches!(only, Format::Table | Format::Csv | Format::Tsv | Format::Typed)
        });
        if !is_allowed || first.number < memory.unwrapped_until || memory.margins == MOST_MARGINS {
            return None;
        }
        let margin = Margin::of(first, &self.lines)?;
        if margin == Margin::Knitr && self.context.previous == Some(Format::Conllu) {
            return None;
        }
        let mut rest = start.clone();
        let unwrapped = Unwrapped::take(&mut rest, margin);
        if self.is_partial && rest.rest().is_empty() {
            self.lines = rest;
            return Some(Found::Sentence);
        }
        let mut inner = memory.inside_margin();
        let inside = Lines::new(if unwrapped.was_hidden { &unwrapped.text } else { "" });
        let mut sentences = nested::read(inside, &mut inner, Format::Table);
        nested::relocate(&mut sentences, |line| {
            unwrapped.origins.get(line - 1).copied().unwrap_or(rest.number() - 1)
        });
        if margin == Margin::Knitr {
            // Messages that R prints among its results.
            sentences.retain(|sentence| sentence.format.is_some() || sentence.words.is_empty());
        }
        if !holds_parse(margin, first, &unwrapped.text, &sentences, &rest) {
            memory.unwrapped_until = rest.number();
            return None;
        }
        memory.leave_margin(inner);
        self.lines = rest;
        let guess =
            margin.guess().map(|(message, hint)| Diagnostic::warning(first.number, message, hint));
        Some(Found::Batch(Batch { sentences, guesses: guess.into_iter().collect() }))
    }
}

/// If not, the margin is none: it is the start of a comment, a word or a line of prose.
fn holds_parse(margin: Margin, first: Line, text: &str, found: &[Sentence], rest: &Lines) -> bool {
    let arcs =
        |sentence: &Sentence| sentence.words.iter().filter(|word| word.head.is_some()).count();
    let has_arcs = found.iter().any(|sentence| arcs(sentence) > 1);
    let has_refusal = found.iter().any(|sentence| sentence.words.is_empty());
    match margin {
        Margin::Colour | Margin::Vector => true,
        Margin::Knitr => {
            // Markdown's headings begin with `##` too, but are not aligned in columns.
            let is_output = first.text.starts_with("#>") || text.contains("  ");
            let stands_above_rows = rest.peek().is_some_and(|next| next.text.starts_with("1\t"));
            !stands_above_rows
                && (has_arcs && (is_output || text.contains('\n')) || has_refusal && is_output)
        }
        Margin::Markdown => has_arcs,
        // One line that begins with `>` or `+` may be the row of that word.
        _ => {
            let is_whole = rest.peek().is_none_or(|next| crate::read::is_break(next.text));
            has_arcs || (is_whole && found.iter().any(|sentence| sentence.format.is_some()))
        }
    }
}
