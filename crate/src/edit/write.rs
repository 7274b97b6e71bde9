//! Sentences as text again.

#[cfg(full_reader)]
mod table;
#[cfg(full_reader)]
mod xml;

use super::pass::{Fate, whole_pass};
use crate::read::is_break;
use crate::read::lines::Lines;
use crate::sentence::{GUESS, comment_value};
use crate::{Diagnostic, ExtraId, Format, Sentence, Word};
use rustc_hash::FxHashSet;

/// The sentence in CoNLL-U, with the blank line that ends it.
pub fn to_conllu(sentence: &Sentence) -> String {
    written(sentence, false) + "\n"
}

/// The sentences in CoNLL-U, or the first error: to leave a broken sentence out would lose it without a word.
pub(crate) fn write_all<'a>(
    sentences: impl Iterator<Item = Sentence<'a>>,
) -> Result<String, Diagnostic> {
    let write = |sentence: Sentence| match sentence.error() {
        Some(error) => Err(error.clone()),
        None => Ok(if sentence.tree.is_some() { to_conllu(&sentence) } else { String::new() }),
    };
    sentences.map(write).collect()
}

/// An id for the sentence with this index, which is not taken.
pub(crate) fn made_id(index: usize, taken: &FxHashSet<String>) -> String {
    let mut id = format!("s{}", index + 1);
    while taken.contains(&id) {
        id.push('a');
    }
    id
}

/// The sentence with the two comments that Universal Dependencies requires, where it lacks them: a
/// `sent_id` of `id`, and a `text` spelled from its tokens.
pub fn with_metadata<'a>(sentence: &Sentence<'a>, id: &str) -> Sentence<'a> {
    let mut complete = sentence.clone();
    for (key, value) in [("sent_id", id), ("text", &sentence.spelling())] {
        if sentence.comment(key).is_none_or(str::is_empty) {
            complete.comments.retain(|comment| comment_value(comment, key).is_none());
            complete.comments.push(format!("# {key} = {value}").into());
        }
    }
    complete
}

/// The text that the sentence was read from, with the sentence written anew. A table keeps its
/// columns and XML its attributes, those that are not read included. What has no place for a label
/// becomes `id form head relation`, or CoNLL-U if it holds more; but columns under a header stay as
/// they are. If the sentence is from a printout that cannot be written back, such as JSON or a table
/// that is numbered from 0, every such sentence of the text becomes CoNLL-U.
pub fn rewrite(text: &str, sentence: &Sentence) -> String {
    if sentence.is_converted {
        return converted(text, None, sentence);
    }
    #[cfg(full_reader)]
    if sentence.format.is_some_and(Format::is_xml) {
        return xml::rewrite(text, sentence);
    }
    let mut lines = Lines::new(text);
    let previous = lines.by_ref().take(sentence.line.saturating_sub(1)).last();
    let before = &text[..text.len() - lines.rest().len()];
    lines.nth(sentence.last_line - sentence.line);
    let (after, next) = (lines.rest(), lines.next());

    #[cfg(full_reader)]
    if let Some(columns) = sentence.columns.filter(table::is_kept) {
        let old = Lines::after(sentence.line - 1, &text[before.len()..text.len() - after.len()]);
        return format!("{before}{}{after}", table::rewrite(old, sentence, &columns));
    }

    let is_bare = |word: &Word| {
        [&word.lemma, &word.upos, &word.xpos, &word.feats, &word.deps, &word.misc]
            .iter()
            .all(|&field| field == "_")
    };
    let brief = !matches!(sentence.format, Some(Format::Conllu | Format::ConllX))
        && sentence.words.iter().all(is_bare);
    let [above, below] = [previous, next]
        .map(|line| if line.is_some_and(|line| !is_break(line.text)) { "\n" } else { "" });
    format!("{before}{above}{}{below}{after}", written(sentence, brief))
}

/// The text with CoNLL-U in the place of what cannot be written back, and with `changed` in its own.
pub(super) fn converted<'a>(
    text: &'a str,
    format: Option<Format>,
    changed: &Sentence<'a>,
) -> String {
    let place = |of: &Sentence| (of.line, of.distance_from_end, of.ordinal);
    whole_pass(text, format, |sentence| match sentence.is_converted {
        true if place(&sentence) == place(changed) => Fate::Converted(changed.clone()),
        true => Fate::Converted(sentence),
        false => Fate::Kept,
    })
}

fn written(sentence: &Sentence, brief: bool) -> String {
    let mut text = String::new();
    let is_stale = |comment: &str| {
        comment_value(comment, "global.columns").is_some()
            && sentence.format != Some(Format::Conllu)
    };
    for comment in sentence.comments.iter().filter(|comment| !is_stale(comment)) {
        text += comment;
        text.push('\n');
    }
    if let Some(guess) = sentence.guess.as_ref().filter(|_| sentence.comment(GUESS).is_none()) {
        text += &format!("# {GUESS} = {guess}\n");
    }
    for (id, word) in rows(sentence) {
        let head = head_cell(word);
        let Word { form, lemma, upos, xpos, feats, deprel, deps, misc, .. } = word;
        let cells: &[&str] = match brief {
            true => &[&id, form, &head, deprel],
            false => &[&id, form, lemma, upos, xpos, feats, &head, deprel, deps, misc],
        };
        text += &cells.join("\t");
        text.push('\n');
    }
    text
}

fn head_cell(word: &Word) -> String {
    word.head.map_or("_".into(), |head| head.to_string())
}

/// The words, multiword tokens and empty nodes in the order that they are written, with their ids.
fn rows<'s, 'a>(sentence: &'s Sentence<'a>) -> Vec<(String, &'s Word<'a>)> {
    let mut rows = Vec::new();
    for position in 0..=sentence.words.len() {
        for (id, row) in &sentence.extras {
            if let ExtraId::Multiword { first, last } = *id
                && first == position
            {
                rows.push((format!("{first}-{last}"), row));
            }
        }
        if position > 0 {
            rows.push((position.to_string(), sentence.word(position)));
        }
        for (id, row) in &sentence.extras {
            if let ExtraId::Empty { after, index } = *id
                && after == position
            {
                rows.push((format!("{after}.{index}"), row));
            }
        }
    }
    rows
}
