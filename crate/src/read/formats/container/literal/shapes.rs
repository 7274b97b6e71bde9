//! Finding the words in a value, however deep they lie: a list of records or of tuples, a
//! dictionary of columns, a list of heads, words with arcs, or a table in a string.

use super::graphs;
use super::value::{Kind, Value};
use crate::read::formats::container::foreign::Foreign;
use crate::read::formats::container::nested;
use crate::read::formats::fields::names;
use crate::read::formats::fields::values::{integer, is_absent, is_missing, is_root};
use crate::read::formats::frame::{Frame, MOST_COLUMNS};
use crate::read::formats::{Batch, Found, Memory};
use crate::read::lines::Lines;
use crate::read::number;
use crate::sentence::columns::Field;
use crate::{Format, Sentence};
use std::borrow::Cow;

/// Lists that may stand above a column: words, lemmas, tags, and relations or heads.
const MOST_LISTS: usize = 4;

struct Finder<'v> {
    /// Rows with names, and rows without.
    records: Frame<'v>,
    tuples: Frame<'v>,
    sentences: Vec<Sentence<'static>>,
    has_headless_words: bool,
    memory: Memory,
}

pub(super) fn read(value: &Value, memory: &mut Memory) -> Found {
    let mut nested = Memory::default();
    (nested.is_nested, nested.overruling) = (memory.is_nested, memory.overruling.clone());
    let mut finder = Finder {
        records: Frame::new(Format::Json),
        tuples: Frame::new(Format::Json),
        sentences: Vec::new(),
        has_headless_words: false,
        memory: nested,
    };
    finder.find(value, true);
    let mut batch = Batch { sentences: finder.sentences, guesses: Vec::new() };
    for frame in [finder.records, finder.tuples].iter().filter(|frame| !frame.rows.is_empty()) {
        match frame.read(memory) {
            Found::Batch(mut more) => {
                batch.sentences.append(&mut more.sentences);
                batch.guesses.append(&mut more.guesses);
            }
            _ => finder.has_headless_words |= frame.rows.len() > 1,
        }
    }
    batch.sentences.sort_by_key(|sentence| sentence.line);
    match (batch.sentences.is_empty(), finder.has_headless_words) {
        (false, _) => Found::Batch(batch),
        (true, _) if is_grew(value) => Found::Refusal(Foreign::Grew.refusal(value.line)),
        (true, true) => {
            let mut error = Foreign::Json.refusal(value.line);
            error.message = "the words in this JSON or Python value have no HEAD field".into();
            Found::Refusal(error)
        }
        (true, false) => Found::Refusal(Foreign::Json.refusal(value.line)),
    }
}

/// Whether the value is a graph of Grew's, or a list of them.
fn is_grew(value: &Value) -> bool {
    let graph = value.items().first().unwrap_or(value);
    graph.get("nodes").and(graph.get("edges")).is_some()
        && (graph.get("order").is_some() || graph.get("meta").is_some())
}

fn has_field(value: &Value, wanted: &[Field]) -> bool {
    value.entries().iter().any(|(name, value)| {
        value.text().is_some() && names::field(name).is_some_and(|field| wanted.contains(&field))
    })
}

fn is_record(value: &Value) -> bool {
    has_field(value, &[Field::Head, Field::HeadWord])
}

/// Scalars, not all of them numbers. spaCy's loop has a list of children at the end.
fn is_tuple(value: &Value) -> bool {
    let items = value.items();
    let is_text =
        |item: &Value| item.text().is_some_and(|text| integer(text).is_none() && !is_missing(text));
    (2..=MOST_COLUMNS).contains(&items.len())
        && items.iter().any(is_text)
        && items[..items.len() - 1].iter().all(|item| item.text().is_some())
        && items[items.len() - 1].entries().is_empty()
}

fn is_numbers(list: &Value) -> bool {
    list.items().iter().all(|item| item.text().and_then(integer).is_some())
}

/// Whether the list is the next of a sentence's columns, printed one to a line: the heads under the
/// words, or the relations under the heads.
pub(super) fn is_next_column(above: &[Value], list: &Value) -> bool {
    let has_root = |list: &Value| list.items().iter().filter_map(Value::text).any(is_root);
    let fits = (1..=MOST_LISTS).contains(&above.len())
        && !list.items().is_empty()
        && above.iter().all(|column| column.items().len() == list.items().len());
    fits && match above.iter().any(is_numbers) {
        true => has_root(list) && !above.iter().any(has_root),
        false => is_numbers(list),
    }
}

/// Lists of one length, of which some hold numbers alone and the others text.
fn is_unnamed_columns(lists: &[Value]) -> bool {
    let is_flat = |list: &Value| {
        list.items().len() == lists[0].items().len()
            && list.items().iter().all(|item| item.text().is_some())
    };
    lists.len() <= MOST_COLUMNS
        && lists.iter().all(is_flat)
        && lists.iter().any(is_numbers)
        && !lists.iter().all(is_numbers)
}

/// Triples of a relation, a head and a dependent, as CoreNLP's Python wrappers give, in the words' order.
fn arcs_by_dependent<'v>(arcs: &'v [Value<'v>]) -> Option<Vec<&'v Value<'v>>> {
    let ends = |arc: &Value| match arc.items() {
        [_, head, dependent] => number(head.text()?).zip(number(dependent.text()?)),
        _ => None,
    };
    let first = arcs.first().filter(|first| ends(first).is_some_and(|(head, _)| head == 0))?;
    let mut sorted: Vec<&Value> = arcs.iter().collect();
    sorted.sort_by_key(|arc| ends(arc).map(|(_, dependent)| dependent));
    let is_whole =
        (1..).zip(&sorted).all(|(id, arc)| ends(arc).is_some_and(|(_, dependent)| dependent == id));
    (is_whole && first.items()[0].text() == Some("ROOT")).then_some(sorted)
}

/// Whether the value is one word's, and not a sentence's.
pub(super) fn is_row(value: &Value) -> bool {
    let is_token = has_field(value, &[Field::Id])
        && value.entries().iter().all(|(_, value)| {
            value.items().iter().all(|item| item.text().is_some()) && value.items().len() < 4
        })
        && !value.entries().iter().any(|(name, _)| names::field(name) == Some(Field::Head));
    is_record(value)
        || is_tuple(value)
        || is_token
        || (value.get("id").is_some_and(|id| !id.items().is_empty()))
}

/// A value as a table's cell. A list of two numbers is the id of a multiword token.
pub(super) fn cell<'v>(value: &'v Value) -> Cow<'v, str> {
    match &value.kind {
        Kind::Scalar(text) => Cow::Borrowed(text),
        Kind::List(_) => {
            let cells = cells(value);
            match &cells[..] {
                [only] if number(only).is_some() => only.clone(),
                [first, mark, last] if mark == "-" || mark == "." => {
                    format!("{first}{mark}{last}").into()
                }
                [first, .., last] if cells.iter().all(|cell| number(cell).is_some()) => {
                    format!("{first}-{last}").into()
                }
                _ => format!("[{}]", cells.join(", ")).into(),
            }
        }
        Kind::Map(entries) => entries
            .iter()
            .map(|(name, value)| format!("{name}={}", cell(value)))
            .collect::<Vec<_>>()
            .join("|")
            .into(),
    }
}

fn cells<'v>(list: &'v Value) -> Vec<Cow<'v, str>> {
    list.items().iter().map(cell).collect()
}

pub(super) fn named_cells<'v>(record: &'v Value) -> Vec<(&'v str, Cow<'v, str>)> {
    record.entries().iter().map(|(name, value)| (&**name, cell(value))).collect()
}

impl<'v> Finder<'v> {
    /// `is_bare` if no key has said what the value is, so that numbers may be heads.
    fn find(&mut self, value: &'v Value, is_bare: bool) {
        match &value.kind {
            Kind::Scalar(text) => self.read_string(text, value.line, is_bare),
            Kind::List(items) => self.find_in_list(value, items, is_bare),
            Kind::Map(entries) => {
                if let Some(sentences) = graphs::read(value) {
                    self.sentences.extend(sentences);
                } else if !self.add_spans(value)
                    && !self.add_split(value)
                    && !self.add_columns(value, value.get("text"))
                {
                    entries.iter().for_each(|(_, value)| self.find(value, false));
                }
            }
        }
    }

    fn find_in_list(&mut self, list: &'v Value, items: &'v [Value], is_bare: bool) {
        let is_head = |item: &Value| {
            item.text().is_some_and(|text| integer(text).is_some() || is_missing(text))
        };
        let has_heads =
            |item: &Value| item.items().iter().any(|cell| cell.text().and_then(integer).is_some());
        if let Some(sentence) = graphs::read_arcs(list) {
            self.sentences.push(sentence);
        } else if items.iter().any(is_record) {
            // Trankit has the words of a multiword token inside it.
            let records = items.iter().flat_map(|item| {
                [item].into_iter().chain(item.get("expanded").map_or(&[][..], Value::items))
            });
            let mut last_word = Cow::Borrowed("0");
            let mut own = |record| {
                let mut cells = named_cells(record);
                cells.retain(|(name, _)| *name != "expanded");
                if let Some((_, id)) = cells.iter_mut().find(|(name, _)| *name == "id") {
                    // Stanza's `(5, 1)` is a range before word 5, and an empty node after it.
                    match id.split_once('-') {
                        Some((first, last)) if first == last_word => *id = format!("{first}.{last}").into(),
                        None if number(id).is_some() => last_word = id.clone(),
                        _ => {}
                    }
                }
                cells
            };
            self.records.push_sentence(records.map(|record| (record.line, own(record))));
        } else if !items.is_empty()
            && items.iter().all(|item| matches!(item.items(), [_, label, last] if label.text().is_some() && is_record(last)))
        {
            // Stanza's `dependencies`: the head, the relation and the word.
            let records = items.iter().map(|item| &item.items()[2]);
            self.records.push_sentence(records.map(|record| (record.line, named_cells(record))));
        } else if is_bare && is_unnamed_columns(items) {
            let row = |index: usize| items.iter().map(|column| cell(&column.items()[index])).collect();
            let lines = items[0].items().iter().map(|first| first.line);
            self.tuples.push_unnamed(lines.zip((0..items[0].items().len()).map(row)));
        } else if let Some(arcs) = arcs_by_dependent(items) {
            let named = |arc: &'v Value| ["deprel", "head", "id"].into_iter().zip(cells(arc));
            self.records.push_sentence(arcs.into_iter().map(|arc| (list.line, named(arc))));
        } else if items.iter().all(is_tuple)
            && !items.is_empty()
            && (is_bare
                || items.iter().all(has_heads)
                    && items[0].items().len() > 2
                    && self.records.rows.is_empty())
        {
            let has_names = items.len() > 1
                && self.tuples.rows.is_empty()
                && items[0].items().iter().filter_map(|name| names::field(name.text()?)).count()
                    > 2
                && !has_heads(&items[0]);
            if has_names {
                self.tuples.names = items[0].items().iter().map(|name| cell(name).into()).collect();
            }
            let rows = items[usize::from(has_names)..].iter();
            self.tuples.push_unnamed(rows.map(|row| (row.line, cells(row))));
        } else if is_bare && items.iter().all(is_head) {
            self.records.push_sentence(items.iter().map(|item| (item.line, [("head", cell(item))])));
        } else if !matches!(items, [text, columns] if text.text().is_some() && self.add_columns(columns, Some(text)))
        {
            self.has_headless_words |= items.len() > 1
                && items.iter().all(|item| {
                    has_field(item, &[Field::Form])
                        && has_field(item, &[Field::Lemma, Field::Upos, Field::Xpos])
                });
            items.iter().for_each(|item| self.find(item, is_bare));
        }
    }

    /// spaCy's `to_json()`: tokens and sentences are spans of the text, counted in code points.
    fn add_spans(&mut self, document: &'v Value) -> bool {
        let (Some(text), Some(tokens)) =
            (document.get("text").and_then(Value::text), document.get("tokens"))
        else {
            return false;
        };
        let is_span =
            |token: &Value| token.number("start").is_some() && !has_field(token, &[Field::Form]);
        if tokens.items().is_empty() || !tokens.items().iter().all(is_span) {
            return false;
        }
        if !tokens.items().iter().any(is_record) {
            self.has_headless_words = true;
            return true;
        }
        let bytes: Vec<usize> = text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
        let starts: Vec<usize> = document
            .get("sents")
            .map_or(&[][..], Value::items)
            .iter()
            .filter_map(|span| span.number("start"))
            .collect();
        let mut reached = 0;
        for (index, token) in tokens.items().iter().enumerate() {
            let at = |key| bytes.get(token.number(key)?).copied();
            // Spans that overlap could copy the text once for each token.
            let span =
                at("start").zip(at("end")).filter(|&(start, end)| reached <= start && start <= end);
            reached = span.map_or(reached, |(_, end)| end);
            let form = span.map_or("", |(start, end)| &text[start..end]);
            let begins = index == 0
                || token.number("start").is_some_and(|start| starts.binary_search(&start).is_ok());
            self.records.push_named(
                token.line,
                begins,
                named_cells(token).into_iter().chain([("form", form.into())]),
            );
        }
        true
    }

    /// pandas' `orient="split"`: the names apart from the rows.
    fn add_split(&mut self, frame: &'v Value) -> bool {
        let (Some(names), Some(rows)) = (frame.get("columns"), frame.get("data")) else {
            return false;
        };
        let named = |row| names.items().iter().filter_map(Value::text).zip(cells(row));
        self.records.push_sentence(rows.items().iter().map(|row| (row.line, named(row))));
        true
    }

    /// A dictionary of columns, for one sentence or for several. `text` may spell the words.
    fn add_columns(&mut self, map: &'v Value, text: Option<&'v Value>) -> bool {
        let column = |(name, value): &'v (Cow<str>, Value)| {
            (&**name, value.items().iter().collect::<Vec<_>>())
        };
        let columns: Vec<Column> = map
            .entries()
            .iter()
            .take(MOST_COLUMNS)
            .map(column)
            .filter(|(_, cells)| !cells.is_empty())
            .collect();
        let is_form = |(name, _): &&Column| names::field(name) == Some(Field::Form);
        match columns.iter().find(is_form).filter(|(_, cells)| !cells[0].items().is_empty()) {
            Some((_, sentences)) => {
                let sentence = |index: usize| {
                    let parts = columns
                        .iter()
                        .filter_map(|(name, cells)| Some((*name, *cells.get(index)?)));
                    // LTP has a dictionary of heads and labels for each sentence, and under
                    // `sdp` another, which is semantic.
                    let has_syntax = columns.iter().any(|(name, _)| *name == "dep");
                    let parts = parts.filter(|(name, _)| !(has_syntax && *name == "sdp"));
                    let parts = parts.flat_map(|(name, part)| {
                        [(name, part)]
                            .into_iter()
                            .chain(part.entries().iter().map(|(name, inner)| (&**name, inner)))
                    });
                    parts
                        .map(|(name, part)| (name, part.items().iter().collect::<Vec<_>>()))
                        .filter(|(_, cells)| !cells.is_empty())
                        .collect::<Vec<Column>>()
                };
                (0..sentences.len())
                    .filter(|&index| self.add_sentence(&sentence(index), None))
                    .count()
                    > 0
            }
            None => self.add_sentence(&columns, text.and_then(Value::text)),
        }
    }

    fn add_sentence(&mut self, columns: &[Column<'v>], text: Option<&'v str>) -> bool {
        // HanLP has a pair of a head and a relation for each word.
        let is_pairs = |(name, cells): &Column| {
            *name == "dep" && cells.iter().all(|pair| pair.items().len() == 2)
        };
        let is_heads = |column: &&Column| {
            is_pairs(column)
                || (matches!(names::field(column.0), Some(Field::Head | Field::HeadWord))
                    && column.1[0].text().is_some())
        };
        let Some((_, heads)) = columns.iter().find(is_heads) else { return false };
        let is_field = |name: &str| {
            names::field(name).is_some_and(|field| matches!(field, Field::Form | Field::Deprel))
        };
        let is_read = |(name, cells): &&Column| {
            is_field(name) || (cells.len() == heads.len() && cells[0].text().is_some())
        };
        let words = columns
            .iter()
            .find(|(name, _)| names::field(name) == Some(Field::Form))
            .map(|(_, cells)| cells);
        let spelled: Vec<&str> = text
            .filter(|_| words.is_none())
            .map_or(Vec::new(), |text| crate::read::one_line::tokens(text).collect());
        for index in 0..heads.len().max(words.map_or(0, Vec::len)) {
            let mut cells = Vec::new();
            for column in columns.iter().filter(is_read) {
                match column.1.get(index).map(|value| (value, value.items())) {
                    Some((_, [head, label])) if column.0 == "dep" => {
                        cells.extend([("head", cell(head)), ("deprel", cell(label))])
                    }
                    Some((value, _)) => cells.push((column.0, cell(value))),
                    None => {}
                }
            }
            cells.extend(
                spelled
                    .get(index)
                    .filter(|_| spelled.len() == heads.len())
                    .map(|&form| ("form", form.into())),
            );
            let line = words.unwrap_or(heads).get(index).unwrap_or(&heads[0]).line;
            self.records.push_named(line, index == 0, cells);
        }
        true
    }

    /// A string that holds a table, as in UDPipe's reply. All of it is on the string's line.
    fn read_string(&mut self, text: &str, line: usize, is_bare: bool) {
        if self.memory.is_nested
            || is_absent(text)
            || !(text.matches('\t').nth(1).is_some() || is_bare && text.contains('\n'))
        {
            return;
        }
        let mut memory = self.memory.clone();
        memory.is_nested = true;
        let mut sentences = nested::read(Lines::new(text), &mut memory, Format::Json);
        if sentences.iter().all(|sentence| sentence.format.is_none()) {
            return;
        }
        for found in sentences.iter_mut().flat_map(|sentence| &mut sentence.diagnostics) {
            found.hint += &format!(" It is on line {} of the string.", found.line);
        }
        nested::relocate(&mut sentences, |_| line);
        self.sentences.append(&mut sentences);
    }
}

type Column<'v> = (&'v str, Vec<&'v Value<'v>>);
