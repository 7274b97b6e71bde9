//! What an open treebank keeps of each non-projective arc: its place, and the groups that it is in.

use crate::named::named;
use crate::sentence::Tagged;
use crate::{ArcType, Construction, Facts};
use rustc_hash::FxHashMap;

named! {
    /// A way to sort the non-projective arcs into groups, each of which has a name.
    Grouping {
        /// By [`Construction::name`].
        Construction = "construction",
        /// By the two tags and the relation, in the order of the words: `ADJ ←amod NOUN`, or `NOUN amod→ ADJ`.
        Pattern = "pattern",
        Relation = "relation",
        /// By the lemma of the gap's top word, or without one by its form.
        Gap = "gap",
        /// By [`ArcType::name`].
        Type = "type",
    }
}

/// A non-projective arc, as a survey comes upon it.
pub(super) struct Found {
    pub word: usize,
    pub arc_type: ArcType,
    pub construction: Construction,
    /// The arcs of its sentence that have its relation.
    pub peers: usize,
}

#[derive(Clone, Copy)]
pub(super) struct KeptArc {
    /// Broken sentences are counted too.
    pub sentence: u32,
    pub word: u16,
    pub peers: u16,
    /// By grouping: the number of its group's name.
    groups: [u32; Grouping::ALL.len()],
}

impl KeptArc {
    pub fn group(&self, by: Grouping) -> u32 {
        self.groups[by as usize]
    }
}

#[derive(Default)]
pub(super) struct KeptArcs {
    /// In the order of the text.
    pub arcs: Vec<KeptArc>,
    numbers: FxHashMap<Box<str>, u32>,
    names: Vec<Box<str>>,
}

impl KeptArcs {
    pub fn number(&self, name: &str) -> Option<u32> {
        self.numbers.get(name).copied()
    }

    pub fn name(&self, number: u32) -> &str {
        &self.names[number as usize]
    }

    pub fn keep(&mut self, sentence: usize, words: &impl Tagged, facts: &Facts, arc: &Found) {
        let head = facts.tree().head(arc.word);
        let relation = words.relation(arc.word);
        let own_tag = short(words.tags(arc.word).upos);
        let head_tag = short(words.tags(head).upos);
        let pattern = match arc.word < head {
            true => [own_tag, " ←", relation, " ", head_tag].concat(),
            false => [head_tag, " ", relation, "→ ", own_tag].concat(),
        };
        let top = facts.gap_top(arc.word).map(|id| words.tags(id));
        let gap = top.map_or("_", |top| if top.lemma == "_" { top.form } else { top.lemma });
        let names = [arc.construction.name(), &pattern, relation, gap, arc.arc_type.name()];
        let groups = names.map(|name| self.number(name).unwrap_or_else(|| self.add(name)));
        self.arcs.push(KeptArc {
            sentence: sentence as u32,
            word: arc.word as u16,
            peers: arc.peers as u16,
            groups,
        });
    }

    fn add(&mut self, name: &str) -> u32 {
        let number = self.names.len() as u32;
        self.numbers.insert(name.into(), number);
        self.names.push(name.into());
        number
    }
}

/// A head's tag is copied into the pattern of each dependent, so it is cut at 40 letters.
fn short(tag: &str) -> &str {
    &tag[..tag.char_indices().nth(40).map_or(tag.len(), |(end, _)| end)]
}
