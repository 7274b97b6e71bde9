//! New heads as the least that must change in a text: every other byte stays.

use super::pass::Stretch;
use crate::read::formats::container::table::sheet::split_row;
use crate::read::lines::{Line, Lines};
use crate::sentence::columns::Field;
use crate::{Format, Sentence};

/// A text in the place of the bytes from one offset up to another, in UTF-8.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize))]
pub struct Splice(pub usize, pub usize, pub String);

/// `None` unless the splices are in order, and fall between the text's letters.
pub(crate) fn spliced(text: &str, splices: &[Splice]) -> Option<String> {
    let mut out = String::with_capacity(text.len() + splices.len());
    let mut copied = 0;
    for Splice(start, end, new) in splices {
        text.get(*start..*end)?;
        out += text.get(copied..*start)?;
        out += new;
        copied = *end;
    }
    Some(out + &text[copied..])
}

/// What turns a sentence into one with other heads and enhanced heads, in the order of the text.
/// `None` if its format has no cell or attribute that holds a head alone.
pub(super) fn splices(stretch: &Stretch, old: &Sentence, new: &Sentence) -> Option<Vec<Splice>> {
    if old.is_converted {
        return None;
    }
    if old.format.is_some_and(Format::is_xml) {
        return in_tags(stretch, &stretch.rewritten(new.clone()));
    }
    let columns = old.columns?;
    if [Field::HeadWord, Field::Children].iter().any(|&field| columns.place(field).is_some()) {
        return None;
    }
    let lines: Vec<Line> = Lines::new(stretch.text).collect();
    let mut splices = Vec::new();
    for (old, new) in old.words.iter().zip(&new.words).filter(|(old, new)| old != new) {
        let row = *lines.get(old.origin.checked_sub(stretch.passed + 1)?)?;
        let mut cells = Vec::new();
        split_row(row, columns.separator, columns.is_declared, &mut cells);
        let heads = (Field::Head, old.head?.to_string(), new.head?.to_string());
        let deps = (Field::Deps, old.deps.to_string(), new.deps.to_string());
        for (field, old, new) in [heads, deps].into_iter().filter(|(_, old, new)| old != new) {
            let cell = columns.cell(&cells, field)?.trim_matches('"');
            splices.push(difference(stretch, Some(cell).filter(|&cell| cell == old)?, &new)?);
        }
    }
    splices.sort_by_key(|&Splice(start, ..)| start);
    Some(splices)
}

/// Tag by tag, so that a splice holds an id and none of the words between two of them.
fn in_tags(stretch: &Stretch, new: &str) -> Option<Vec<Splice>> {
    let old: Vec<&str> = stretch.text.split('<').collect();
    let new: Vec<&str> = new.split('<').collect();
    let changed = old.iter().zip(&new).filter(|(old, new)| old != new);
    let splices: Vec<Splice> =
        changed.map(|(old, new)| difference(stretch, old, new)).collect::<Option<_>>()?;
    (old.len() == new.len() && !splices.is_empty()).then_some(splices)
}

/// The splice that turns `old`, which is a slice of the stretch, into `new`.
fn difference(stretch: &Stretch, old: &str, new: &str) -> Option<Splice> {
    let offset = old.as_ptr().addr().checked_sub(stretch.text.as_ptr().addr())?;
    stretch.text.get(offset..offset + old.len())?;
    let same = |(old, new): (char, char)| (old == new).then(|| old.len_utf8());
    let before: usize = old.chars().zip(new.chars()).map_while(same).sum();
    let backwards = old[before..].chars().rev().zip(new[before..].chars().rev());
    let after: usize = backwards.map_while(same).sum();
    let start = stretch.start + offset;
    Some(Splice(start + before, start + old.len() - after, new[before..new.len() - after].into()))
}
