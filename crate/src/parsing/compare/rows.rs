//! The rows of a sentence that the scorer looks at: its words and its multiword tokens.

use crate::read::lines::Lines;
use crate::read::number;
use crate::read::skim::Skim;
use crate::{ExtraId, Reader, Sentence};
use rustc_hash::FxHashSet;

pub(super) struct Row<'a> {
    pub line: usize,
    pub form: &'a str,
    pub role: Role<'a>,
}

pub(super) enum Role<'a> {
    Word { head: usize, label: &'a str },
    Multiword { last: usize },
}

pub(super) fn rows<'a>(sentence: &'a Sentence) -> impl Iterator<Item = Row<'a>> {
    let mut tokens = (sentence.extras.iter())
        .filter_map(|(id, token)| match *id {
            ExtraId::Multiword { first, last } => Some((
                first,
                Row { line: token.line, form: &token.form, role: Role::Multiword { last } },
            )),
            ExtraId::Empty { .. } => None,
        })
        .peekable();
    (1..).zip(&sentence.words).flat_map(move |(id, word)| {
        let token = tokens.next_if(|&(first, _)| first <= id).map(|(_, token)| token);
        let role = Role::Word { head: word.head.unwrap_or(0), label: &word.deprel };
        token.into_iter().chain([Row { line: word.line, form: &word.form, role }])
    })
}

/// The same rows of a sentence that was skimmed from `lines`.
pub(super) fn skimmed_rows<'a>(skim: &'a Skim, lines: Lines<'a>) -> impl Iterator<Item = Row<'a>> {
    let (text, mut id) = (lines.rest(), 0);
    lines.take(skim.lines).filter_map(move |line| {
        let digits = line.text.bytes().take_while(u8::is_ascii_digit).count();
        let (form, role) = match line.text.as_bytes().get(digits).filter(|_| digits > 0)? {
            b'\t' => {
                id += 1;
                (
                    skim.form_and_tag(text, id).0,
                    Role::Word { head: skim.heads[id - 1], label: skim.deprel(text, id) },
                )
            }
            b'-' => {
                let mut cells = line.text[digits + 1..].split('\t');
                let last = number(cells.next()?)?;
                (cells.next()?, Role::Multiword { last })
            }
            _ => return None,
        };
        Some(Row { line: line.number, form, role })
    })
}

pub(super) fn read_next<'a>(reader: &mut Reader<'a>) -> Option<Sentence<'a>> {
    let lines = reader.lines.clone();
    let mut sentence = reader.next()?;
    if sentence.tree.is_some() && !sentence.diagnostics.is_empty() {
        admit_one_word_ranges(&mut sentence, lines);
    }
    Some(sentence)
}

/// Some parsers write a multiword token of one word, such as `5-5`. It is invalid, and the reader
/// leaves it out, but the official scorer spells the text from it.
fn admit_one_word_ranges<'a>(sentence: &mut Sentence<'a>, lines: Lines<'a>) {
    let last_line = sentence.last_line;
    let mut admitted = FxHashSet::default();
    for line in lines.take_while(|line| line.number <= last_line) {
        let mut cells = line.text.split('\t');
        if let Some((first, last)) = cells.next().and_then(|id| id.split_once('-'))
            && let (Some(id), Some(form)) = (number(first), cells.next())
            && first == last
        {
            let token = crate::Word::new(line.number, form.into(), None);
            sentence.extras.push((ExtraId::Multiword { first: id, last: id }, token));
            admitted.insert(line.number);
        }
    }
    sentence.diagnostics.retain(|fault| !admitted.contains(&fault.line));
    sentence.extras.sort_by_key(|(_, row)| row.line);
}
