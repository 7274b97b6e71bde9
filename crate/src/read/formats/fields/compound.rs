//! Cells that hold more than one plain value: lists, glossed heads, and ids that are names. They are
//! made plain before the fields and the numbering are looked for.

use super::names;
use super::values::{integer, is_absent, is_root};
use crate::read::formats::frame::{Frame, Row};
use crate::read::number;
use crate::sentence::columns::Field;
use rustc_hash::FxHashMap;

pub(crate) fn resolve(frame: &mut Frame) {
    explode_lists(frame);
    (0..frame.width()).for_each(|column| drop_glosses(frame, column));
    number_names(frame);
}

/// The items of a cell such as `[Birds, sing]` or `['Birds', 'sing']`.
fn items(cell: &str) -> Option<Vec<&str>> {
    let items: Vec<&str> = cell.strip_prefix('[')?.strip_suffix(']')?.split(", ").collect();
    let is_quoted = |item: &&str| matches!(item.as_bytes(), [b'"', .., b'"'] | [b'\'', .., b'\'']);
    Some(match items.iter().all(is_quoted) {
        true => items.iter().map(|item| &item[1..item.len() - 1]).collect(),
        false => items,
    })
}

/// A data frame may have a row for each sentence, with a list in each cell. It gets one for each word.
fn explode_lists(frame: &mut Frame) {
    let Some(last) = frame.rows.last() else { return };
    let columns: Vec<usize> =
        (0..last.cells.len()).filter(|&at| items(&last.cells[at]).is_some()).collect();
    let lists = |row: &'_ Row| -> Option<Vec<Vec<String>>> {
        let list = |&column: &usize| {
            Some(items(row.cells.get(column)?)?.into_iter().map(String::from).collect())
        };
        let lists: Vec<Vec<String>> = columns.iter().map(list).collect::<Option<_>>()?;
        (lists.len() > 1 && lists.iter().all(|list| list.len() == lists[0].len())).then_some(lists)
    };
    // Names that are not known have passed for a row.
    let header = usize::from(
        frame.names.is_empty() && frame.rows.len() > 1 && lists(&frame.rows[0]).is_none(),
    );
    let all: Option<Vec<_>> =
        frame.rows[header..].iter().map(|row| Some((row.line, lists(row)?))).collect();
    let Some(all) = all.filter(|all| all.iter().any(|(_, lists)| lists[0].len() > 1)) else {
        return;
    };
    let mut exploded = Frame::new(frame.format);
    exploded.names =
        columns.iter().filter_map(|&column| frame.names.get(column).cloned()).collect();
    for (line, lists) in all {
        let row =
            |word: usize| (line, lists.iter().map(|list| list[word].clone().into()).collect());
        exploded.push_unnamed((0..lists[0].len()).map(row));
    }
    *frame = exploded;
}

/// The number in `2 (ferry)`, `ferry (2)` or, under a head's name, `ferry-2`.
fn glossed(cell: &str, is_head: bool) -> Option<usize> {
    match cell.strip_suffix(')').and_then(|rest| rest.split_once('(')) {
        Some((before, inside)) => {
            let last = || cell.strip_suffix(')')?.rsplit_once('(').and_then(|(_, id)| number(id));
            number(before.trim()).or_else(|| number(inside)).or_else(last)
        }
        None => number(cell.rsplit_once('-').filter(|(word, _)| is_head && !word.is_empty())?.1),
    }
}

fn drop_glosses(frame: &mut Frame, column: usize) {
    let field = frame.names.get(column).and_then(|name| names::field(name));
    let is_head = matches!(field, Some(Field::Head | Field::HeadWord));
    let is_named_id =
        |cell: &str| cell.starts_with(|first: char| first.is_ascii_digit()) && !cell.contains('(');
    let head = |cell: &str| glossed(cell, is_head && !is_named_id(cell));
    let is_bare =
        |cell: &str| integer(cell).is_some() || is_absent(cell) || is_root(cell) || cell == "—";
    let count = frame.column(column).filter(|cell| head(cell).is_some()).count();
    if 2 * count < frame.rows.len()
        || !frame.column(column).all(|cell| head(cell).is_some() || is_bare(cell))
    {
        return;
    }
    for cell in frame.rows.iter_mut().filter_map(|row| row.cells.get_mut(column)) {
        if let Some(head) = head(cell).or((is_root(cell) || cell == "—").then_some(0)) {
            *cell = head.to_string().into();
        }
    }
}

/// The id in a head's cell. WebAnno may add `[0_0]` to it, and further heads after a bar.
fn target(cell: &str) -> &str {
    cell.split(['[', '|']).next().unwrap_or(cell)
}

/// WebAnno's `3-1` is the first word of the third sentence, and its `0-5` a span of letters.
fn dashed(cell: &str) -> Option<(usize, usize)> {
    let (first, second) = cell.split_once('-')?;
    number(first).zip(number(second))
}

/// Numbers the words whose ids are names such as `1-2`, `o.1.2` or `w5`, and the heads that name them.
fn number_names(frame: &mut Frame) {
    let id = usize::from(frame.has_row_names);
    let is_name = |cell: &str| {
        cell.contains(|letter: char| letter.is_ascii_digit())
            && integer(cell).is_none()
            && !cell.contains(' ')
    };
    if frame.width() < id + 3 || !frame.column(id).all(is_name) {
        return;
    }
    let is_webanno = frame.column(id + 1).all(|cell| dashed(cell).is_some());
    if is_webanno {
        // `1-2.1` is a part of a word.
        frame.rows.retain(|row| !row.cells[id].contains('.'));
    }
    // Each word's sentence, and its place there.
    let mut places: FxHashMap<String, (Option<usize>, usize)> = FxHashMap::default();
    let mut last = (None, 0);
    for name in frame.column(id) {
        let sentence = dashed(name).map(|(sentence, _)| sentence);
        last = (sentence, if sentence == last.0 { last.1 + 1 } else { 1 });
        if places.insert(name.into(), last).is_some() {
            return;
        }
    }
    let named =
        |column| frame.column(column).filter(|&cell| places.contains_key(target(cell))).count();
    let head = (id + 2..frame.width()).max_by_key(|&column| named(column));
    let Some(head) =
        head.filter(|&column| 2 * named(column) + 1 >= frame.rows.len() && named(column) > 0)
    else {
        return;
    };
    // Otherwise the names are the words themselves, such as dates.
    let holds_words = |column| column != head && !frame.column(column).any(is_root);
    if !(id + 1..frame.width()).any(holds_words) {
        return;
    }
    for row in &mut frame.rows {
        let (sentence, own) = places[&*row.cells[id]];
        row.cells[id] = own.to_string().into();
        if let Some(&(_, place)) =
            places.get(target(&row.cells[head])).filter(|place| place.0 == sentence)
        {
            row.cells[head] = (if place == own { 0 } else { place }).to_string().into();
        }
        if is_webanno {
            row.cells[id + 1] = "_".into();
            row.cells[id + 2] = unescaped(&row.cells[id + 2]).into();
        }
    }
}

/// WebAnno puts a backslash before the marks that it gives a meaning.
fn unescaped(word: &str) -> String {
    let marks = ["[", "]", "|", "_", "->", ";", "*", "\\"];
    marks.iter().fold(word.into(), |word: String, mark| word.replace(&format!("\\{mark}"), mark))
}
