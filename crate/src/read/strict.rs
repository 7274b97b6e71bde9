//! The widget's own reader: CoNLL-U, CoNLL-X, `id word head [relation]`, head
//! vectors and plain text. Whatever the full reader might read otherwise gets an `unread_line`.

use super::extras::{self, extra_id};
use super::lines::Line;
use super::{
    Reader, first_cell, is_prose, no_words, number, one_line, ten_column_format, too_long,
};
use crate::sentence::{BLANK, comment_value};
use crate::{Diagnostic, Format, MAX_WORDS, Sentence, Word};

/// Each sentence is read by itself.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Memory;

pub(crate) fn is_break(text: &str) -> bool {
    super::is_blank(text)
}

impl Word<'_> {
    /// These formats write every head.
    pub(crate) fn has_supplied_root(&self) -> bool {
        false
    }
}

impl<'a> Reader<'a> {
    pub(super) fn read_sentence(&mut self) -> Option<Sentence<'a>> {
        let mut sentence = Sentence::default();
        let first = loop {
            let Some(line) = self.lines.next() else {
                if sentence.unread_line.is_none() {
                    sentence.id()?;
                }
                sentence.fail(no_words(sentence.line));
                return Some(sentence);
            };
            if is_break(line.text) {
                sentence.unread_line = sentence.unread_line.or(sentence.id().map(|_| line.number));
                continue;
            }
            if sentence.line == 0 {
                sentence.line = line.number;
            }
            sentence.last_line = line.number;
            let has_cells =
                line.text.as_bytes().contains(&b'\t') && !line.text.starts_with("# visual-style ");
            if !line.text.starts_with('#') || has_cells {
                break line;
            }
            let keys = ["global.columns", "arcscope.columns", "arcscope.numbering"];
            if ["# # ", "## ", "#> "].iter().any(|start| line.text.starts_with(start))
                || keys.iter().any(|key| comment_value(line.text, key).is_some())
            {
                sentence.unread_line = Some(line.number);
            }
            sentence.comments.push(line.text.into());
        };
        let only = self.context.only;
        let is_row = self.lines.peek().is_some_and(|next| {
            first_cell(next.text) == "2" && !one_line::is_head_vector(next.text)
        });
        let may_be_line = only.is_none() && !is_row;
        if only == Some(Format::HeadVector) || (may_be_line && one_line::is_head_vector(first.text))
        {
            one_line::read_head_vector(first, &mut sentence);
            let is_list = first.text.starts_with(['[', '(']);
            if sentence.tree.as_ref().is_none_or(|tree| is_list && tree.dependents(0).len() > 1) {
                sentence.unread_line = Some(first.number);
            }
        } else if may_be_line && is_prose(first.text) {
            one_line::read_plain(first, &mut sentence);
        } else {
            self.read_rows(first, &mut sentence);
        }
        Some(sentence)
    }

    fn read_rows(&mut self, first: Line<'a>, sentence: &mut Sentence<'a>) {
        let width = cells(first).len();
        let mut next = Some(first);
        while let Some(row) = next {
            sentence.last_line = row.number;
            if sentence.error().is_none() && !add_row(row, width, sentence) {
                sentence.fail(Diagnostic::unexplained(row.number));
            }
            next = self.lines.next_if(|text| !is_break(text));
        }
        extras::trim(sentence);
        let detected = match width {
            10 => ten_column_format(sentence),
            8 => Format::ConllX,
            _ => Format::Typed,
        };
        sentence.format = self.context.only.or(Some(detected));
        if sentence.words.len() > MAX_WORDS {
            sentence.words.clear();
            sentence.fail(too_long(first.number));
        }
        let is_regular = sentence.diagnostics.is_empty() && !sentence.words.is_empty();
        if is_regular {
            sentence.attach();
        } else if sentence.diagnostics.is_empty() {
            sentence.fail(no_words(first.number));
        }
        // Rows that are no tree may be one under another numbering.
        let may_be_renumbered = |(id, word): (usize, &Word)| {
            word.head.is_none_or(|head| head == id || head == 0) || word.deprel != BLANK
        };
        let is_open = width != 10
            && sentence.tree.is_none()
            && (1..).zip(&sentence.words).any(may_be_renumbered);
        let is_other = self.context.only.is_some_and(|only| (only == Format::Typed) != (width < 8));
        if !is_regular || is_open || is_other {
            sentence.unread_line = sentence.unread_line.or(Some(first.number));
        }
    }
}

fn cells(row: Line<'_>) -> Vec<&str> {
    let has_tabs = row.text.as_bytes().contains(&b'\t');
    let parts = row
        .text
        .split(|letter| if has_tabs { letter == '\t' } else { matches!(letter, ' ' | '\u{A0}') });
    parts.filter(|cell| has_tabs || !cell.is_empty()).collect()
}

/// False if the row is not regular.
fn add_row<'a>(row: Line<'a>, width: usize, sentence: &mut Sentence<'a>) -> bool {
    let mut cells = cells(row);
    let is_plain = |cell: &&str| {
        !cell.is_empty() && cell.trim() == *cell && !matches!(cell.as_bytes(), [b'"', .., b'"'])
    };
    if cells.len() != width || row.text.as_bytes().contains(&0x1B) || !cells.iter().all(is_plain) {
        return false;
    }
    cells.resize(10, "_");
    match width {
        10 => {}
        // Two short rows on one line have eight cells too, and a tag before a head is another layout.
        8 if number(cells[1]).or(number(cells[4])).is_none() => {}
        3 | 4
            if number(cells[3]).is_none()
                && (row.text.as_bytes().contains(&b'\t')
                    || !row.text.contains([',', ';', '|'])
                    || cells[1].len() == 1) =>
        {
            cells.swap(2, 6);
            cells.swap(3, 7);
        }
        _ => return false,
    }
    let [id, form, lemma, upos, xpos, feats, head, deprel, deps, misc] = cells[..] else {
        return false;
    };
    let word = Word {
        lemma: lemma.into(),
        upos: upos.into(),
        xpos: xpos.into(),
        feats: feats.into(),
        deprel: deprel.into(),
        deps: deps.into(),
        misc: misc.into(),
        ..Word::new(row.number, form.into(), number(head))
    };
    if let Some(extra) = extra_id(id) {
        extras::add(sentence, id, extra, word);
        return true;
    }
    let is_next = number(id) == Some(sentence.words.len() + 1) && !id.starts_with('0');
    let has_head = word.head.is_some() || (head == "_" && number(deps).is_none());
    sentence.words.push(word);
    is_next && has_head
}
