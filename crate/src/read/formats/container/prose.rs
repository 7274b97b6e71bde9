//! The prose around a parse, as in a chat's answer or a mail. Plain sentences that merely stand
//! beside a treebank's are no such prose, and stay sentences.

use super::foreign::{self, Foreign};
use super::margin::Margin;
use super::notation::stanford;
use super::table::has_relation;
use crate::read::formats::fields::values::is_relation;
use crate::read::lines::{Line, Lines};
use crate::read::{Reader, first_cell, is_break, is_prose, number, one_line};
use crate::sentence::punctuation::is_upos;
use crate::{Diagnostic, MAX_WORDS, Sentence};

/// Lines of prose that are searched for what they lead up to.
const MOST_LINES: usize = 200;

/// What some lines of prose lead up to.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Sequel {
    /// A parse that they present: it is set off from them, or they announce it.
    Presented,
    #[default]
    Rows,
    Nothing,
}

pub(crate) fn is_fence(text: &str) -> bool {
    text.starts_with("```") || text.starts_with("~~~")
}

/// Whether a line such as `3 men walked into 2 bars` only looks like a row. `next` follows it.
pub(super) fn is_numbered_prose(text: &str, next: Option<Line>) -> bool {
    let cells: Vec<&str> =
        text.split([' ', ',', ';', '\u{A0}']).filter(|cell| !cell.is_empty()).collect();
    let Some(id) = cells.first().and_then(|id| number(id)).filter(|_| !text.contains(['\t', '|']))
    else {
        return false;
    };
    let is_word = |cell: &&&str| {
        cell.contains(|letter: char| letter.is_alphabetic() && !letter.is_uppercase())
    };
    let is_arc = |pair: &[&str]| {
        (number(pair[0]).is_some() && is_relation(pair[1]))
            || (is_relation(pair[0]) && number(pair[1]).is_some())
    };
    let next_id = next
        .and_then(|next| number(next.text.split(|letter: char| !letter.is_ascii_digit()).next()?));
    cells.iter().filter(is_word).count() > 2
        && !cells.iter().any(|&cell| matches!(cell, "_" | "ROOT") || is_upos(cell))
        && !cells[1..].windows(2).any(is_arc)
        && next_id != Some(id + 1)
        && !(id == 1 && cells.contains(&"0"))
}

fn is_text(line: Line, rest: &Lines) -> bool {
    let is_data = line.text.starts_with(['{', '[', '<', '|', '\\', '"'])
        || stanford::is_relation(line.text)
        || one_line::is_head_vector(line.text);
    !is_data && (is_prose(line.text) || is_numbered_prose(line.text, rest.peek()))
}

/// What the lines lead up to, and where the prose ends.
fn sequel(mut lines: Lines) -> (Sequel, Lines) {
    let mut is_set_off = false;
    let mut is_in_brackets = false;
    for _ in 0..MOST_LINES {
        let here = lines.clone();
        let Some(line) = lines.next() else { break };
        let other = foreign::recognize(line.text, &lines);
        is_in_brackets =
            !line.text.is_empty() && (is_in_brackets || other == Some(Foreign::Brackets));
        if is_in_brackets && !stanford::is_relation(line.text) {
            continue;
        } else if is_fence(line.text) {
            is_set_off = true;
            continue;
        } else if is_break(line.text) {
            continue;
        }
        let margin = Margin::of(line, &lines).filter(|&margin| margin != Margin::Knitr);
        let is_row = has_relation(line.text)
            && (line.text.contains("  ") || line.text.split(' ').count() < 7)
            && lines.peek().is_some_and(|next| has_relation(next.text));
        let is_quoted_text = margin == Some(Margin::Mail)
            && !has_relation(line.text)
            && !stanford::is_relation(line.text.trim_start_matches(['>', ' ']));
        if line.text.starts_with('#') || is_quoted_text {
            continue;
        } else if margin.is_some() || other.is_some() || is_row || !is_text(line, &lines) {
            let is_presented = is_set_off || margin.is_some();
            return (if is_presented { Sequel::Presented } else { Sequel::Rows }, here);
        }
        is_set_off = line.text.trim_end_matches('*').ends_with([':', '：']);
    }
    (Sequel::Nothing, lines)
}

/// Whether the rows spell the line, or what follows its colon.
fn is_echo(text: &str, rows: Lines) -> bool {
    let is_spelled = |text: &str| {
        let letters: String = text.split_whitespace().collect();
        let mut left = letters.as_str();
        for row in rows.clone().take(MAX_WORDS).take_while(|row| !is_break(row.text)) {
            let cells = row.text.split_whitespace().take(3).filter(|cell| left.starts_with(cell));
            match cells.map(str::len).max() {
                Some(length) => left = &left[length..],
                None if left.len() == letters.len() => return false,
                None => {}
            }
        }
        left.is_empty()
    };
    is_spelled(text) || text.split_once(": ").is_some_and(|(_, said)| is_spelled(said))
}

impl<'a> Reader<'a> {
    /// What the prose from `start` leads up to. It is searched once.
    pub(super) fn sequel(&mut self, start: &Lines<'a>) -> Sequel {
        let memory = &mut self.context.memory;
        if start.number() >= memory.sequel.1 {
            let (found, end) = sequel(start.clone());
            memory.sequel = (found, end.number());
        }
        memory.sequel.0
    }

    /// Whether the line, which would be read as a plain sentence, only speaks of a parse or repeats one.
    pub(super) fn skip_prose(
        &mut self,
        line: Line<'a>,
        start: &Lines<'a>,
        sentence: &mut Sentence<'a>,
    ) -> bool {
        let mut rows = self.lines.clone();
        for _ in 0..MOST_LINES {
            if rows.next_if(|text| text.is_empty() || text.starts_with('#')).is_none() {
                break;
            }
        }
        let has_id =
            rows.peek().is_some_and(|row| matches!(first_cell(row.text), "0" | "1" | "1-2"));
        // Four columns are what building a tree by hand writes, among other plain sentences.
        let is_built = rows.peek().is_some_and(|row| row.text.split('\t').count() == 4);
        let (message, hint) = if has_id && !is_built && is_echo(line.text, rows) {
            ("a line that repeats the sentence below it is passed over", "The rows are read.")
        } else if !line.text.starts_with('|')
            && (self.context.memory.is_presented || self.sequel(start) == Sequel::Presented)
        {
            let hint = "To draw a plain sentence, paste it by itself.";
            ("the prose around the parse is passed over", hint)
        } else {
            return false;
        };
        let memory = &mut self.context.memory;
        memory.is_presented |= memory.sequel.0 == Sequel::Presented;
        sentence.diagnostics.extend(memory.unsaid(Diagnostic::warning(line.number, message, hint)));
        true
    }

    /// Whether a line that begins with `#` is no comment, because no sentence has come or will.
    pub(crate) fn is_lone_hash(&mut self, line: Line<'a>, start: &Lines<'a>) -> bool {
        self.context.only.is_none()
            && self.context.previous.is_none()
            && !self.is_partial
            && !line.text.contains('=')
            && !line.text.starts_with("##")
            && line.text.contains(char::is_alphabetic)
            && self.sequel(start) == Sequel::Nothing
    }
}

/// The error for a comment that is a row with its id.
pub(crate) fn commented_row(line: Line) -> Option<Diagnostic> {
    let row = line.text.trim_start_matches(['#', ' ']);
    let is_row =
        number(first_cell(row)).is_some() && !is_prose(row) && !is_numbered_prose(row, None);
    let hint = "Take away the # before each row.";
    is_row.then(|| Diagnostic::error(line.number, "every row is a comment, so none is read", hint))
}

/// Passes a bracketed tree that relations follow, as CoreNLP prints both.
pub(super) fn skip_brackets(lines: &mut Lines) -> bool {
    let mut ahead = lines.clone();
    while ahead.next_if(|text| !is_break(text) && !stanford::is_relation(text)).is_some() {}
    let end = ahead.clone();
    let has_relations = ahead
        .filter(|line| !is_break(line.text))
        .take(2)
        .any(|line| stanford::is_relation(line.text));
    if has_relations {
        *lines = end;
    }
    has_relations
}
