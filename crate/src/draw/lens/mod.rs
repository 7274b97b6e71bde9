//! Lenses: each turns the facts into a marking that answers one question.

mod blame;
mod detect;
mod gaps;
pub(crate) mod pages;
pub(crate) mod pencils;
mod plain;
pub(crate) mod projectivize;
pub(crate) mod types;
mod witness;

use super::marking::Marking;
use super::{Lens, Selection, View};
use crate::figure::text::word_name;
use crate::figure::{Stroke, Tone};
use crate::havelka::FamilyError;
use crate::{Facts, Sentence, Tree, prose};

/// The widget's first module draws only what the toolbar offers. For the rest, the element loads the core module.
pub(crate) const IS_LEAN: bool = cfg!(all(feature = "widget", not(feature = "api")));

pub(crate) fn mark(sentence: &Sentence, view: &View) -> Result<Marking, FamilyError> {
    let Some(tree) = &sentence.tree else { return Ok(plain::broken(sentence)) };
    let subject = Subject { sentence, tree, facts: &Facts::new(tree, view.root_arc) };
    let chosen = match view.selection {
        Some(Selection::Word(word)) if tree.words().contains(&word) => Some(word),
        _ => None,
    };
    let mut marking = match (view.selection, view.lens) {
        (Some(Selection::Witness(property)), _) if !IS_LEAN => witness::mark(&subject, property),
        (_, Lens::Detect) if !IS_LEAN => detect::mark(&subject, view.step),
        (_, Lens::Plain | Lens::Detect | Lens::Transitions | Lens::Lifting) => {
            plain::mark(&subject, chosen)
        }
        (_, Lens::Types) => types::mark(&subject, chosen),
        (_, Lens::Gaps) => gaps::mark(&subject, chosen),
        (_, Lens::Pencils) => pencils::mark(&subject, chosen),
        (_, Lens::Pages) => pages::mark(&subject, chosen),
        (_, Lens::Projectivize) => projectivize::mark(&subject, view, chosen)?,
    };
    if !IS_LEAN
        && view.editing
        && chosen.is_some()
        && matches!(view.lens, Lens::Types | Lens::Gaps | Lens::Pencils)
    {
        types::mark_the_rest(&subject, &mut marking);
    }
    if view.width.is_some() && view.lens != Lens::Projectivize {
        marking.named = subject.those(&|word| {
            let name = subject.word(word);
            marking.caption.as_bytes().windows(name.len()).any(|part| part == name.as_bytes())
        });
    }
    Ok(marking)
}

/// The sentence under a lens, and the way to speak of its words.
pub(crate) struct Subject<'a> {
    pub sentence: &'a Sentence<'a>,
    pub tree: &'a Tree,
    pub facts: &'a Facts<'a>,
}

/// Gives `ask` the sentence's facts, if it is a tree.
pub(crate) fn about<T>(sentence: &Sentence, ask: impl FnOnce(&Subject) -> T) -> Option<T> {
    let tree = sentence.tree.as_ref()?;
    Some(ask(&Subject { sentence, tree, facts: &Facts::new(tree, true) }))
}

impl Subject<'_> {
    fn muted(&self) -> Marking {
        Marking::new(self.tree.len(), Stroke::MUTED)
    }

    /// Muted, with each word's level under it.
    fn levels(&self) -> Marking {
        self.tally("level", Tone::Soft, &|word| self.tree.level(word))
    }

    /// Muted, with a number under each word that is coloured unless it is 0.
    fn tally(&self, title: &'static str, tone: Tone, value: &dyn Fn(usize) -> usize) -> Marking {
        let mut marking = self.muted();
        marking.note_title = title;
        for word in self.tree.words() {
            marking.words[word].note = value(word).to_string();
            marking.words[word].note_tone = if value(word) == 0 { Tone::Soft } else { tone };
        }
        marking
    }

    /// The words, or the arcs, that pass a test.
    pub fn those(&self, test: &dyn Fn(usize) -> bool) -> Vec<usize> {
        self.tree.words().filter(|&word| test(word)).collect()
    }

    pub fn word(&self, id: usize) -> String {
        word_name(self.sentence.words.iter().map(|word| &*word.form), id)
    }

    pub fn arc(&self, arc: usize) -> String {
        match self.tree.head(arc) {
            0 => format!("root\u{A0}→\u{A0}{}", self.word(arc)),
            head => format!("{}\u{A0}→\u{A0}{}", self.word(head), self.word(arc)),
        }
    }

    pub fn words(&self, ids: &[usize]) -> String {
        prose::list(ids, &|&id| self.word(id))
    }

    pub fn arcs(&self, arcs: &[usize]) -> String {
        prose::list(arcs, &|&arc| self.arc(arc))
    }
}
