//! Tables in lines of text. A sentence is first read in a standard layout. Only where that leaves
//! doubt are its lines cut into a frame, whose fields and numbering are then worked out.

mod aligned;
mod block;
pub(crate) mod cells;
mod gather;
mod heading;
mod layout;
pub(super) mod pairs;
pub(crate) mod sheet;
mod spaced;
mod standard;

use super::foreign::Foreign;
use crate::read::formats::fields::values::{integer, is_relation, is_root};
use crate::read::formats::frame::{Frame, Interpreted};
use crate::read::formats::numbering::Numbering;
use crate::read::formats::{Found, Memory};
use crate::read::lines::{Line, Lines};
use crate::read::{Reader, number, one_line};
use crate::sentence::columns::{Columns, Field};
use crate::{Diagnostic, Format, MAX_WORDS, Sentence, Word};
use block::Block;

pub(crate) use aligned::is_types;
pub(crate) use block::has_relation;
pub(crate) use gather::{is_page_number, page_number};
pub(crate) use layout::Layout;

/// Lines of one run that are tried as the start of a table although they look like titles.
const MOST_TITLES: usize = 3;

/// A tag on a line of its own, as the vertical format has around sentences and documents, or the
/// `EOS` of Japanese parsers.
pub(crate) fn is_wrapper(text: &str) -> bool {
    let Some(tag) = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')) else {
        return text == "EOS";
    };
    let name = tag.trim_start_matches('/').split([' ', '/']).next().unwrap_or("");
    matches!(name, "s" | "S" | "p" | "doc" | "text" | "corpus" | "sentence") && !tag.contains('<')
}

/// A head vector that has a negative number.
pub(super) fn is_signed_vector(text: &str) -> bool {
    text.contains(['-', '−']) && one_line::vector_items(text).all(|item| integer(item).is_some())
}

/// Whether a line that begins with `#` may be the row of a word that does.
fn may_be_hash_word(text: &str) -> bool {
    if !text.starts_with('#') || text.contains('=') {
        return false;
    }
    let cells: Vec<&str> = text.split_whitespace().take(3).collect();
    let is_tag = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_uppercase());
    match cells[..] {
        [_, tag, head] if is_tag(tag) && number(head).is_some() => true,
        [row] => row.split([',', ';']).skip(1).any(|cell| number(cell).is_some()),
        [word, head] => word.len() > 1 && number(head).is_some(),
        _ => block::has_relation(text),
    }
}

/// A row that begins with an id is tried in a standard layout first.
fn is_titled(line: Line) -> bool {
    !line.text.starts_with(|first: char| first.is_ascii_digit())
}

fn roots(sentence: &Sentence) -> usize {
    sentence.tree.as_ref().map_or(0, |tree| tree.dependents(0).len())
}

impl<'a> Reader<'a> {
    /// Reads the next sentences, if their rows go on with the table above.
    pub(crate) fn read_more_rows(&mut self, sentence: &mut Sentence<'a>) -> Option<Found> {
        let memory = &self.context.memory;
        if memory.layout.is_none() && memory.declared.is_none() {
            return None;
        }
        let start = self.lines.clone();
        if memory.layout.is_some_and(|layout| layout.goes_on(&start))
            && let Some(found) = self.read_frame(&start, None)
        {
            return Some(found);
        }
        let first = start.peek().filter(|&first| self.is_declared_row(first))?;
        self.lines.next();
        if sentence.line == 0 {
            sentence.line = first.number;
        }
        sentence.last_line = first.number;
        Some(self.read_body(first, &start, sentence))
    }

    /// Reads a table whose first line would otherwise pass for a title or a comment.
    pub(crate) fn read_unusual_table(
        &mut self,
        line: Line<'a>,
        start: &Lines<'a>,
    ) -> Option<Found> {
        let is_closed_below = || {
            self.lines
                .peek()
                .is_some_and(|next| next.text.contains('"') && self.declared_for(next).is_some())
        };
        if sheet::is_unclosed(line.text)
            && self.context.memory.declared.is_some()
            && is_closed_below()
        {
            self.lines = Block::take(start.clone(), None).rest;
            return Some(vec![Sentence::refused(sheet::unclosed(line.number))].into());
        }
        let is_unusual = if sheet::comment(line.text).is_some() {
            let is_idless = |next: Line| {
                !next.text.is_empty()
                    && !next.text.starts_with(|first: char| first.is_ascii_digit() || first == '#')
            };
            self.lines.peek().is_some_and(is_idless) && may_be_hash_word(line.text)
        } else if block::is_ordinals(line.text) {
            let is_row =
                |next: Line| next.text.contains(char::is_alphabetic) || sheet::is_rule(next.text);
            self.lines.peek().is_some_and(|next| is_row(next) && !next.text.starts_with("1\t"))
        } else {
            is_titled(line) && self.may_be_title(line) && sheet::header(line).is_none()
        };
        if !is_unusual {
            return None;
        } else if block::has_relation(line.text) {
            return self.read_frame(start, None);
        }
        // A table may still begin under this line, so a failure does not close the lines below.
        let Memory { tried_until, titles: (end, tries), .. } = self.context.memory;
        let tries = if line.number < end { tries + 1 } else { 1 };
        let found = (tries <= MOST_TITLES).then(|| self.read_frame(start, None))?;
        let memory = &mut self.context.memory;
        if found.is_none() {
            memory.titles = (std::mem::replace(&mut memory.tried_until, tried_until), tries);
        }
        found
    }

    /// Among CoNLL-U, such a row is an error, and begins no table of another kind.
    fn is_conllu_with_bad_id(&self, line: Line) -> bool {
        self.context.previous == Some(Format::Conllu)
            && line.text.contains("\t_\t")
            && line.text.split('\t').count() == 10
    }

    /// Keeps the sentence as it was read in a standard layout, unless its lines read better as a frame.
    pub(super) fn reconsider(
        &mut self,
        first: Line<'a>,
        start: &Lines<'a>,
        sentence: &mut Sentence<'a>,
    ) -> Found {
        // Plain text has been tried already, as a possible title.
        let is_tried = sentence.format.is_none()
            && !sentence.words.is_empty()
            && is_titled(first)
            && self.may_be_title(first);
        if !is_tried
            && self.leaves_doubt(first, sentence)
            && let Some(found) = self.read_frame(start, Some(sentence))
        {
            return found;
        }
        if !matches!(sentence.format, Some(Format::Conllu | Format::ConllX)) {
            self.settle(sentence);
        }
        Found::Sentence
    }

    fn settle(&mut self, sentence: &Sentence) {
        if let Some(format) =
            sentence.format.filter(|_| roots(sentence) == 1 && sentence.words.len() > 1)
        {
            let memory = &mut self.context.memory;
            memory.settle(format);
            if sentence.columns.is_some() {
                memory.next_id = sentence.words.len() + 1;
            }
        }
    }

    fn leaves_doubt(&self, first: Line, sentence: &Sentence) -> bool {
        let memory = &self.context.memory;
        let Some(columns) = sentence.columns.filter(|_| !memory.overruling.is_active()) else {
            return sentence.unread_line.is_none() || memory.overruling.is_active();
        };
        let has = |field| columns.place(field).is_some();
        let words = || sentence.words.iter();
        if !columns.is_declared
            && memory.header.as_ref().is_some_and(|(line, _)| first.number <= line + 3)
        {
            return true;
        }
        if sentence.words.len() == 1 && block::joined_rows(first).is_some() {
            return true;
        }
        let is_conll = match columns.format {
            Format::Conllu | Format::ConllX => {
                columns.width == 10
                    && !first.text.starts_with("0 ")
                    && (!is_titled(first)
                        || sentence.id().is_some()
                        || self.is_conllu_with_bad_id(first))
                    && (first.text.contains('\t')
                        || !words().all(|word| number(&word.form).is_some()))
            }
            Format::Conll2008 | Format::Conll2009 => {
                first.text.starts_with('1') && words().any(|word| word.head.is_some())
            }
            format => format == Format::ConlluPlus,
        };
        // Ids such as WebAnno's `1-2` pass for multiword tokens.
        if is_conll
            && (!sentence.words.is_empty()
                || (is_titled(first) && self.is_conllu_with_bad_id(first)))
        {
            return false;
        }
        let has_row_names = columns.width > 4
            && !columns.is_declared
            && words().all(|word| number(&word.form).is_some());
        sentence.tree.is_none()
            || sentence.unread_line.is_some()
            || has_row_names
            || (roots(sentence) > 1 && (!has(Field::Id) || !sentence.diagnostics.is_empty()))
            || (columns.is_declared
                && columns.known() < columns.width
                && !(has(Field::Form) && has(Field::Deprel)))
            || (!columns.is_declared
                && words().any(|word| {
                    is_root(&word.upos) || is_root(&word.lemma) && !is_root(&word.form)
                }))
            || (!has(Field::Id)
                && sentence.comments.iter().any(|comment| may_be_hash_word(comment)))
    }

    /// Reads the lines from `start` as a frame. `standard` is their first sentence in a standard layout.
    fn read_frame(
        &mut self,
        start: &Lines<'a>,
        standard: Option<&mut Sentence<'a>>,
    ) -> Option<Found> {
        let memory = &mut self.context.memory;
        let is_allowed = matches!(
            self.context.only,
            None | Some(Format::Table | Format::Csv | Format::Tsv | Format::Typed)
        );
        let is_forced = memory.overruling.is_active();
        if !(is_allowed || is_forced) || start.number() < memory.tried_until {
            return None;
        }
        let layout = memory.layout.filter(|layout| standard.is_none() && layout.goes_on(start));
        let block = Block::take(start.clone(), layout);
        if self.is_partial && block.rest.rest().is_empty() {
            self.lines = block.rest;
            return Some(Found::Sentence);
        }
        let header = memory.header.clone();
        let Some(mut frame) = block.frame(header.as_ref().map(|(_, text)| &**text)) else {
            memory.tried_until = block.rest.number();
            let is_unread = standard
                .is_none_or(|standard| standard.words.iter().all(|word| word.head.is_none()));
            let error = block.too_wide().or_else(|| block.uneven_row()).filter(|_| is_unread)?;
            self.lines = block.rest;
            return Some(vec![Sentence::refused(error)].into());
        };
        if let Some(row) = frame
            .rows
            .iter()
            .find(|row| row.cells.iter().all(|cell| matches!(&**cell, ".." | "..." | "…")))
        {
            let hint = "Print all of them, with to_string() or to_csv() in pandas.";
            let error = Diagnostic::error(row.line, "rows of the table are left out here", hint);
            self.lines = block.rest;
            return Some(Found::Refusal(error));
        }
        let is_standard_like = frame.format == Format::Typed;
        if let Some(format) =
            standard.as_ref().and_then(|sentence| sentence.format).filter(|_| is_standard_like)
        {
            frame.format = format;
        }
        let found = match frame.interpret(memory) {
            Ok(mut read) => match verdict(&frame, &read, standard.as_deref()) {
                Verdict::Same if !is_forced => {
                    read.lend_doubts(standard?, memory);
                    None
                }
                Verdict::Worse if !is_forced && layout.is_none() => None,
                _ => {
                    self.lines = block.end(&read.batch.sentences);
                    let is_worded = read.numbering == Numbering::WORDS;
                    memory.layout =
                        block.last_row().and_then(|row| Layout::of(row, &read.columns, is_worded));
                    read.batch.guesses.extend(block.omission().into_iter().chain(block.spacing()));
                    if !matches!(frame.format, Format::Csv | Format::Tsv) {
                        read.batch
                            .sentences
                            .iter_mut()
                            .for_each(|sentence| sentence.format = Some(Format::Table));
                    }
                    Some(read.accept(memory))
                }
            },
            Err(columns) => is_headless(&frame, &columns, standard.as_deref()).then(|| {
                self.lines = block.rest.clone();
                Found::Refusal(Foreign::Headless.refusal(start.number()))
            }),
        };
        match (&found, block.own_header(&frame)) {
            (None, _) => memory.tried_until = block.rest.number(),
            (Some(_), Some(line)) => {
                (memory.header, memory.declared) = (Some((line.number, line.whole.into())), None)
            }
            (Some(_), None) => {}
        }
        found
    }

    /// A head vector, under another numbering if it is no tree under the standard one.
    pub(super) fn read_vector(&mut self, line: Line<'a>, sentence: &mut Sentence<'a>) -> Found {
        let earlier = sentence.diagnostics.len();
        one_line::read_head_vector(line, sentence);
        let memory = &mut self.context.memory;
        let may_be_spacy = line.text.starts_with(['[', '(']) || memory.numbering.is_some();
        let is_forced = memory.overruling.is_active();
        let items = || one_line::vector_items(line.text);
        if (is_forced || sentence.tree.is_none() || (roots(sentence) > 1 && may_be_spacy))
            && (1..=MAX_WORDS).contains(&items().count())
            && items().all(|item| integer(item).is_some())
        {
            let mut frame = Frame::new(Format::HeadVector);
            items().for_each(|item| frame.push_named(line.number, false, [("head", item.into())]));
            if let Ok(read) = frame.interpret(memory) {
                if is_forced
                    || (read.numbering != Numbering::STANDARD
                        && read.batch.sentences[0].tree.is_some())
                {
                    sentence.diagnostics.truncate(earlier);
                    return read.accept(memory);
                }
                if sentence.tree.is_some() {
                    read.lend_doubts(sentence, memory);
                }
            }
        }
        self.settle(sentence);
        Found::Sentence
    }
}

/// How a frame's reading compares with the standard one.
enum Verdict {
    Better,
    Same,
    Worse,
}

fn verdict(frame: &Frame, read: &Interpreted, standard: Option<&Sentence>) -> Verdict {
    let (sentences, has) = (&read.batch.sentences, |field| read.columns.place(field).is_some());
    let (first, sound) =
        (&sentences[0], sentences.iter().filter(|sentence| sentence.tree.is_some()).count());
    let is_labelled = read.columns.place(Field::Deprel).is_some_and(|column| {
        2 * frame.column(column).filter(|cell| is_relation(cell)).count() > frame.rows.len()
    });
    // A few lines of prose can pass for a table without names or labels.
    let least_rows = if read.numbering == Numbering::WORDS { 4 } else { 2 };
    if frame.names.is_empty()
        && !is_labelled
        && frame.rows.len() < least_rows
        && standard.is_none_or(|standard| standard.columns.is_none())
    {
        return Verdict::Worse;
    }
    let Some(standard) = standard.filter(|standard| standard.columns.is_some()) else {
        return if sound > 0 || (frame.rows.len() > 1 && (is_labelled || !frame.names.is_empty())) {
            Verdict::Better
        } else {
            Verdict::Worse
        };
    };
    let is_same = |(a, b): (&Word, &Word)| {
        a.head == b.head && (!has(Field::Form) || a.form == b.form) && a.deprel == b.deprel
    };
    let is_standard = read.numbering == Numbering::STANDARD;
    let is_misread = frame.has_row_names
        || frame.format == Format::Table
        || (is_labelled
            && standard.words.iter().all(|word| word.head.is_none())
            && first.words.iter().any(|word| word.head.is_some()));
    if is_standard
        && (!frame.has_row_names || standard.columns.is_some_and(|columns| columns.is_declared))
        && standard.tree.is_some()
        && first.words.len() == standard.words.len()
        && first.words.iter().zip(&standard.words).all(is_same)
    {
        Verdict::Same
    } else if standard.tree.is_some()
        && first.words.len() == 1
        && standard.words.len() > 1
        && sentences.len() == 1
    {
        // A double-spaced sentence, of which the frame has one row.
        Verdict::Worse
    } else if first.tree.is_some()
        || (!is_standard && 2 * sound > sentences.len())
        || (is_misread && (standard.tree.is_none() || frame.has_row_names))
    {
        Verdict::Better
    } else {
        Verdict::Worse
    }
}

/// Whether a frame in which no heads were found is surely a table of words, and not prose or a
/// sentence that waits for its heads.
fn is_headless(frame: &Frame, columns: &Columns, standard: Option<&Sentence>) -> bool {
    let has_tags =
        [Field::Upos, Field::Deprel].into_iter().any(|field| columns.place(field).is_some());
    let is_table =
        standard.is_some_and(|standard| standard.words.is_empty() || standard.columns.is_some());
    let has_heads = standard.is_some_and(|standard| {
        standard.is_unfinished() && standard.columns.is_some()
            || standard.words.iter().any(|word| word.head.is_some())
    });
    !has_heads
        && (columns.known() > 1 && !frame.names.is_empty()
            || (frame.rows.len() > 1 && is_table)
            || (frame.rows.len() > 2 && has_tags))
}
