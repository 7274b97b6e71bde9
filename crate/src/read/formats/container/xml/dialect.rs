//! Which attribute of a word holds which field.

use super::element::{Element, Tag};
use super::tagset;
use super::text::resolved;
use crate::read::formats::fields::names;
use crate::read::formats::frame::keep_unread;
use crate::read::number;
use crate::sentence::BLANK;
use crate::sentence::columns::Field;
use crate::{Format, Word};

pub(crate) struct Dialect<'a> {
    pub format: Format,
    pub id: &'a str,
    pub form: &'a str,
    pub head: &'a str,
    pub relation: &'a str,
    /// Lemma, universal tag, other tag and features.
    others: [&'a str; 4],
    /// As in PROIEL: a root has no head, and an empty node no form.
    pub omits_root: bool,
    /// Whether an edit turns the sentence into CoNLL-U, which must then hold every attribute.
    is_nested: bool,
    /// Whether it is Perseus, and some word has a `postag`.
    has_postags: bool,
}

impl<'a> Dialect<'a> {
    pub fn of(element: &Element<'a>) -> Self {
        let is_other = |word: &Tag| {
            word.get("relation").is_none()
                && word.attributes.iter().any(|(name, ..)| {
                    !matches!(*name, "id" | "form" | "head" | "postag" | "lemma" | "artificial")
                })
        };
        let is_perseus = !element.has_tokens
            && !element.is_nested
            && (element.words.iter().any(|word| word.get("relation").is_some())
                || !element.words.iter().any(is_other));
        let names = if is_perseus { Vec::new() } else { element.names() };
        let columns = (!is_perseus).then(|| names::columns(Format::Xml, &names));
        let name = |field, usual| {
            columns.and_then(|columns| columns.place(field)).map_or(usual, |column| names[column])
        };
        // A PROIEL sentence of roots alone has no head-id at all.
        let head = name(Field::Head, if element.has_tokens { "head-id" } else { "head" });
        Self {
            format: if is_perseus { Format::Perseus } else { Format::Xml },
            id: name(Field::Id, "id"),
            form: name(Field::Form, "form"),
            head,
            relation: name(Field::Deprel, "relation"),
            others: [
                name(Field::Lemma, "lemma"),
                name(Field::Upos, ""),
                name(Field::Xpos, "postag"),
                name(Field::Feats, ""),
            ],
            omits_root: head == "head-id" && !element.is_nested,
            is_nested: element.is_nested,
            has_postags: is_perseus && element.words.iter().any(|it| it.value("postag").is_some()),
        }
    }

    pub fn is_artificial(&self, tag: &Tag) -> bool {
        let is_ellipsis = |form: &str| {
            let inside = form.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
            self.format == Format::Perseus && inside.and_then(number).is_some()
        };
        tag.get("artificial").is_some() || tag.get(self.form).map_or(self.omits_root, is_ellipsis)
    }

    pub fn word(&self, tag: &Tag<'a>, origin: usize, line: usize) -> Word<'a> {
        let ([lemma, upos, xpos, feats], gloss) =
            (self.others.map(|name| tag.text(name)), tag.text("gloss"));
        let mut word = Word {
            lemma,
            upos,
            xpos,
            feats,
            deprel: tag.text(self.relation),
            misc: if gloss == BLANK {
                BLANK
            } else {
                format!("Gloss={}", gloss.replace('|', "/")).into()
            },
            origin,
            ..Word::new(line, tag.text(self.form), None)
        };
        if self.has_postags {
            translate_perseus(&mut word);
        } else if self.others[2] == "part-of-speech" {
            translate_proiel(&mut word);
        }
        if let Some(citation) = tag.value("citation-part") {
            keep_unread(&mut word, [("Ref".into(), &*citation)].into_iter());
        }
        if self.is_nested {
            let is_read = |name| {
                [self.id, self.form, self.head, self.relation, "gloss", "citation-part"]
                    .contains(&name)
                    || self.others.contains(&name)
            };
            let unread = tag.attributes.iter().filter(|(name, ..)| !is_read(name));
            for &(name, value, _) in unread {
                keep_unread(&mut word, [(name.into(), &*resolved(value))].into_iter());
            }
        }
        word
    }
}

fn translate_perseus(word: &mut Word) {
    word.upos = tagset::perseus_upos(&word.xpos, &word.deprel).into();
    word.feats = tagset::features(word.xpos.get(1..).unwrap_or(""));
}

/// Another treebank may have the attribute `part-of-speech`, so only PROIEL's shapes are translated.
fn translate_proiel(word: &mut Word) {
    if word.upos == BLANK && word.xpos.len() == 2 {
        word.upos = tagset::proiel_upos(&word.xpos).into();
    }
    if word.feats.len() == 10 && !word.feats.contains('=') {
        // Features cannot tell an aorist from a perfect, so the code is kept.
        let code = std::mem::replace(&mut word.feats, BLANK);
        word.feats = tagset::features(&code);
        keep_unread(word, [("Morphology".into(), &*code)].into_iter());
    }
}
