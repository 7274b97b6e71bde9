//! A sentence in XML written again. Only changed attributes are touched, and the words that were
//! left out keep their places.

use crate::read::formats::container::xml::{Dialect, Element, Tag};
use crate::{Sentence, Word};

pub(super) fn rewrite(text: &str, sentence: &Sentence) -> String {
    let start = text.len().saturating_sub(sentence.distance_from_end);
    let source = text.get(start..).unwrap_or("");
    let element = Element::parse(source);
    let (dialect, tags) = (Dialect::of(&element), element.words);
    if sentence.words.iter().any(|word| word.origin >= tags.len()) {
        return text.into();
    }
    // By element: its word, and the place that it moves to. A place keeps its id.
    let mut words: Vec<Option<&Word>> = vec![None; tags.len()];
    sentence.words.iter().for_each(|word| words[word.origin] = Some(word));
    let mut places: Vec<usize> = (0..tags.len()).collect();
    let mut occupants = places.clone();
    for (place, word) in
        (0..tags.len()).filter(|&place| words[place].is_some()).zip(&sentence.words)
    {
        (places[word.origin], occupants[place]) = (place, word.origin);
    }
    // PROIEL's ids are names that other elements refer to, and move with their words.
    let holder = |element: usize| if dialect.omits_root { element } else { places[element] };
    let id = |element: usize| tags[holder(element)].get(dialect.id).unwrap_or("0");
    let root = if dialect.omits_root { "" } else { "0" };
    let old_head = |element: usize| {
        let head = tags[element].value(dialect.head);
        tags.iter().position(|tag| tag.value(dialect.id) == head)
    };
    let real_from = |element: Option<usize>| {
        let mut ancestors =
            std::iter::successors(element, |&above| old_head(above)).take(tags.len());
        ancestors.find(|&above| words[above].is_some())
    };
    let head = |element: usize| {
        let written = old_head(element).map_or(tags[element].get(dialect.head).unwrap_or(""), id);
        let Some(new) = words[element].and_then(|word| word.head) else { return written };
        let new =
            new.checked_sub(1).and_then(|index| sentence.words.get(index)).map(|head| head.origin);
        // An arc that was read through artificial words goes through them still.
        let former = noted_head(&source[tags[element].range.end..])
            .and_then(|(name, _)| tags.iter().position(|tag| tag.get(dialect.id) == Some(name)));
        match (old_head(element), former) {
            (Some(old), _) if real_from(Some(old)) == new => written,
            (_, Some(former)) if real_from(Some(former)) == new => id(former),
            _ => new.map_or(root, id),
        }
    };

    let (mut out, mut copied) = (text[..start].to_owned(), 0);
    for (place, &element) in tags.iter().zip(&occupants) {
        let tag = &tags[element];
        let mut values =
            vec![(dialect.id, id(element).to_owned()), (dialect.head, head(element).to_owned())];
        if let Some(word) = words[element] {
            let fields = [(dialect.form, &word.form), (dialect.relation, &word.deprel)];
            let changed = fields.into_iter().filter(|(name, value)| tag.text(name) != **value);
            values.extend(changed.map(|(name, value)| (name, escaped(value))));
        }
        out += &source[copied..place.range.start];
        out += &with_values(source, tag, &values);
        copied = place.range.end;
        let is_lifted = words[element].is_some_and(|word| word.deprel.contains('|'));
        let left =
            old_head(element).filter(|&old| words[old].is_none() && id(old) != head(element));
        match (noted_head(&source[copied..]), left) {
            (Some((_, length)), _) if !is_lifted => copied += length,
            (None, Some(old)) if is_lifted && !id(old).contains(['-', '>']) => {
                out.extend([NOTE, id(old), "-->"])
            }
            _ => {}
        }
    }
    out + &source[copied..]
}

/// No label can point to an artificial word, so a word that is lifted off one notes it in a comment.
const NOTE: &str = "<!--lifted from ";

/// The id in the note that the text begins with, and the note's length.
fn noted_head(text: &str) -> Option<(&str, usize)> {
    let (id, _) = text.strip_prefix(NOTE)?.split_once("-->")?;
    Some((id, NOTE.len() + id.len() + "-->".len()))
}

fn with_values(source: &str, tag: &Tag, values: &[(&str, String)]) -> String {
    let (mut out, mut copied) = (String::new(), tag.range.start);
    for &(name, old, at) in &tag.attributes {
        let new = values.iter().find(|(key, _)| *key == name).map_or(old, |(_, new)| new);
        // With its closing quotation mark.
        let end = at + old.len() + 1;
        match source[copied..at].rfind(name).filter(|_| new.is_empty() && !old.is_empty()) {
            // An attribute that loses its value goes.
            Some(start) => out += source[copied..copied + start].trim_end(),
            None => out.extend([&source[copied..at], new, &source[end - 1..end]]),
        }
        copied = end;
    }
    for (name, value) in
        values.iter().filter(|(name, value)| tag.get(name).is_none() && !value.is_empty())
    {
        out += &format!(" {name}=\"{value}\"");
    }
    out + &source[copied..tag.range.end]
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;").replace('\'', "&apos;")
}
