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
use crate::figure::text::{arc_name, word_name};
use crate::figure::{Stroke, Tone};
use crate::havelka::FamilyError;
use crate::{Facts, IS_LEAN, Sentence, Tree, prose};

pub(crate) fn mark(sentence: &Sentence, view: &View) -> Result<Marking, FamilyError> {
    let Some(tree) = &sentence.tree else { return Ok(plain::broken(sentence, view)) };
    let subject = Subject { sentence, tree, facts: &Facts::new(tree, view.root_arc) };
    let chosen = view.chosen(tree);
    let mut marking = match (view.selection, view.lens) {
        (Some(Selection::Witness(property)), _) if !IS_LEAN => witness::mark(&subject, property),
        (_, Lens::Detect) if !IS_LEAN => detect::mark(&subject, view.step),
        (_, Lens::Plain | Lens::Detect | Lens::Transitions | Lens::Lifting) => {
            plain::mark(&subject, chosen)
        }
        (_, Lens::Types) if view.quiet && chosen.is_none() => plain::quiet(&subject),
        (selection, Lens::Types) => {
            types::mark_and_count(&subject, chosen, selection.is_none() && !view.has_headline)
        }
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
    if view.levels == Some(true) && marking.note_title.is_empty() {
        marking = subject.with_levels(marking);
    }
    if view.width.is_some() {
        subject.note_names(&mut marking);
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
        self.with_levels(self.muted())
    }

    fn with_levels(&self, marking: Marking) -> Marking {
        self.tally(marking, "level", Tone::Soft, &|word| self.tree.level(word))
    }

    /// The marking, with a number under each word that is coloured unless it is 0.
    fn tally(
        &self,
        mut marking: Marking,
        title: &'static str,
        tone: Tone,
        value: &dyn Fn(usize) -> usize,
    ) -> Marking {
        marking.note_title = title;
        for word in self.tree.words() {
            marking.words[word].note = value(word).to_string();
            marking.words[word].note_tone = if value(word) == 0 { Tone::Soft } else { tone };
        }
        marking
    }

    /// Notes the words that the caption names. A search by `contains` would add to the widget.
    pub fn note_names(&self, marking: &mut Marking) {
        marking.named = self.those(&|word| {
            let name = self.word(word);
            marking.caption.as_bytes().windows(name.len()).any(|part| part == name.as_bytes())
        });
    }

    /// The words, or the arcs, that pass a test.
    pub fn those(&self, test: &dyn Fn(usize) -> bool) -> Vec<usize> {
        self.tree.words().filter(|&word| test(word)).collect()
    }

    /// The words of a level that have dependents.
    fn heads_on(&self, level: usize) -> Vec<usize> {
        self.those(&|word| self.tree.level(word) == level && !self.tree.dependents(word).is_empty())
    }

    pub fn word(&self, id: usize) -> String {
        word_name(self.sentence.words.iter().map(|word| &*word.form), id)
    }

    pub fn arc(&self, arc: usize) -> String {
        self.link(self.tree.head(arc), arc)
    }

    /// An arc that need not be the tree's.
    pub fn link(&self, head: usize, dependent: usize) -> String {
        arc_name(head, dependent, &|id| self.word(id))
    }

    /// The words that hang from the root.
    pub fn top(&self) -> String {
        self.words(self.tree.dependents(0))
    }

    pub fn words(&self, ids: &[usize]) -> String {
        prose::list(ids, &|&id| self.word(id))
    }

    pub fn arcs(&self, arcs: &[usize]) -> String {
        prose::list(arcs, &|&arc| self.arc(arc))
    }
}
