//! The sentences of a frame whose fields and numbering are known.

use super::{Frame, Numbered, Row};
use crate::prose::{ids_with, quote};
use crate::read::extras::{self, extra_id};
use crate::read::formats::fields::values::{self, is_absent};
use crate::read::formats::numbering::{First, Head, OUTSIDE, Part, Root};
use crate::read::formats::{Memory, arcs};
use crate::read::too_long;
use crate::sentence::BLANK;
use crate::sentence::columns::{Columns, Field};
use crate::{Diagnostic, MAX_WORDS, Sentence, Word};
use std::borrow::Cow;

pub(super) fn sentences(
    frame: &Frame,
    numbered: &Numbered,
    memory: &Memory,
) -> Vec<Sentence<'static>> {
    let Numbered { columns, words, reading, .. } = numbered;
    let (mut sentences, mut start) = (Vec::new(), 0);
    let unread: Vec<usize> = (usize::from(frame.has_row_names)..frame.width())
        .filter(|&column| !columns.reads(column))
        .collect();
    for part in &reading.parts {
        // Empty nodes stay with the word before them, and a multiword token goes with the next.
        let next = words.get(part.rows.end).copied().unwrap_or(frame.rows.len());
        let is_token = |row: &usize| {
            next < frame.rows.len() && frame.rows[*row].cell(columns.place(Field::Id)).contains('-')
        };
        let end = (words[part.rows.end - 1] + 1..next).find(is_token).unwrap_or(next);
        let rows = &frame.rows[start..end];
        let mut sentence =
            arcs::sentence(frame.format, Vec::new(), rows[0].line, rows[rows.len() - 1].line);
        sentence.comments.extend(
            rows.iter().flat_map(|row| &row.comments).map(|comment| comment.clone().into()),
        );
        for (field, key) in Field::KEYS.into_iter().zip(["doc_id", "paragraph_id", "sent_id"]) {
            let name = rows[0].cell(columns.place(field));
            if !is_absent(name) {
                sentence.comments.push(format!("# {key} = {}", text(name)).into());
            }
        }
        if part.rows.len() > MAX_WORDS {
            sentence.fail(too_long(rows[0].line));
        } else {
            for row in rows {
                let (id, mut word) = (
                    row.cell(columns.place(Field::Id)),
                    word(row, columns, sentence.words.len() + 1),
                );
                keep_unread(
                    &mut word,
                    unread.iter().map(|&column| (name(frame, column), row.cell(Some(column)))),
                );
                match extra_id(id) {
                    Some(extra) => extras::add(&mut sentence, id, extra, word),
                    None => sentence.words.push(Word {
                        head: part.heads[sentence.words.len()].filter(|&head| head != OUTSIDE),
                        ..word
                    }),
                }
            }
            extras::trim(&mut sentence);
            blank_null_forms(&mut sentence);
            match fault(frame, numbered, part, memory) {
                Some(error) => sentence.fail(error),
                None => sentence.attach(),
            }
        }
        sentences.push(sentence);
        start = end;
    }
    sentences
}

/// A word whose form is JSON's `null` or the like is shown as a blank.
pub(crate) fn blank_null_forms(sentence: &mut Sentence) {
    let is_null = |id: &usize| sentence.word(*id).form == values::NULL;
    let ids: Vec<usize> = (1..=sentence.words.len()).filter(is_null).collect();
    ids.iter().for_each(|&id| sentence.words[id - 1].form = BLANK);
    if let Some(&first) = ids.first() {
        let message = format!("{} no form", ids_with(&ids, "has", "have"));
        sentence.warn(sentence.word(first).line, message, "It is shown as _.");
    }
}

fn name(frame: &Frame, column: usize) -> String {
    frame
        .names
        .get(column)
        .filter(|name| !name.is_empty())
        .cloned()
        .unwrap_or_else(|| format!("Column{}", column + 1))
}

/// A cell as a field of CoNLL-U can hold it. White space that is a token of its own is shown by its symbol.
pub(crate) fn text(cell: &str) -> Cow<'static, str> {
    match cell.trim() {
        "" if cell.is_empty() => BLANK,
        "" => cell
            .chars()
            .map(|letter| if matches!(letter, '\n' | '\r') { '␤' } else { '␣' })
            .collect(),
        trimmed => trimmed.replace(['\t', '\n', '\r'], " ").into(),
    }
}

/// Adds the fields that are not read to MISC, so that turning the sentence into CoNLL-U loses none.
pub(crate) fn keep_unread<'c>(word: &mut Word, fields: impl Iterator<Item = (String, &'c str)>) {
    for (name, value) in fields.filter(|(_, value)| !is_absent(value.trim())) {
        let pair = format!("{}={}", text(&name), text(value)).replace('|', "/");
        word.misc = if word.misc == BLANK { pair } else { format!("{}|{pair}", word.misc) }.into();
    }
}

/// Without a column of words, a word is named by its number.
fn word(row: &Row, columns: &Columns, id: usize) -> Word<'static> {
    let cell = |field| row.cell(columns.place(field));
    let value = |cell: &str| if values::is_missing(cell) { BLANK } else { text(cell) };
    let form = columns
        .place(Field::Form)
        .map_or_else(|| id.to_string().into(), |_| text(cell(Field::Form)));
    Word {
        lemma: value(cell(Field::Lemma)),
        upos: value(cell(Field::Upos)),
        xpos: value(cell(Field::Xpos)),
        feats: value(cell(Field::Feats)),
        deprel: value(values::label(cell(Field::Deprel))),
        deps: value(cell(Field::Deps)),
        misc: value(cell(Field::Misc)),
        ..Word::new(row.line, form, None)
    }
}

/// The first id that is out of order, or head that names no word.
fn fault(frame: &Frame, numbered: &Numbered, part: &Part, memory: &Memory) -> Option<Diagnostic> {
    let Numbered { columns, words, rows, reading } = numbered;
    let is_worded = reading.numbering.first == First::Word;
    part.rows.clone().zip(&part.heads).find_map(|(index, head)| {
        let (row, link) = (&frame.rows[words[index]], &rows.links[index]);
        let cell = |field| quote(row.cell(columns.place(field)));
        let before = rows.links[part.rows.start..index].last().and_then(|link| link.id);
        // With 0 for the root, ids that begin late are more likely to have lost a row than to count on.
        let may_begin = |id| index > 0 || rows.is_keyed || reading.numbering.root != Root::Zero || id == memory.next_id as i64;
        let order = "Give the sentence's rows all, and in order.";
        let (message, hint) = match (link.id, before) {
            (None, _) if rows.has_ids => (format!("{} is not an id", cell(Field::Id)), order),
            (Some(id), Some(last)) if rows.has_ids && !is_worded && id != last + 1 => (format!("id {id} follows id {last}"), order),
            (Some(id @ 2..), None) if rows.has_ids && !may_begin(id) => (format!("the sentence begins with id {id}, not 1"), order),
            _ if *head == Some(OUTSIDE) || (head.is_none() && link.head == Head::Text) => (
                format!("the head {} is not a word of this sentence", cell(Field::Head)),
                "Check it, or say under Columns in the page which column holds the heads, and how they are numbered.",
            ),
            _ => return None,
        };
        Some(Diagnostic::error(row.line, message, hint))
    })
}
