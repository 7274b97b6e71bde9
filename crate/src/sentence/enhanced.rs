//! Enhanced dependencies: the entries of the DEPS column, with their heads as numbers.

use super::{BLANK, Word};
use std::collections::BinaryHeap;
use std::fmt;

/// The root, a word or an empty node: `3` is word 3 with `empty` 0, and `3.1` the first node after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Node {
    pub word: usize,
    pub empty: usize,
}

impl Node {
    pub const ROOT: Self = Self::word(0);

    pub const fn word(word: usize) -> Self {
        Self { word, empty: 0 }
    }

    pub fn parse(id: &str) -> Option<Self> {
        let (word, empty) = id.split_once('.').unwrap_or((id, "0"));
        Some(Self { word: super::number(word)?, empty: super::number(empty)? })
    }
}

impl fmt::Display for Node {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.empty {
            0 => write!(out, "{}", self.word),
            empty => write!(out, "{}.{empty}", self.word),
        }
    }
}

/// Ordered as CoNLL-U lists them: by head, and then by relation.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Enhanced {
    /// `None` for an entry that names no head. All of it is then in `relation`.
    pub head: Option<Node>,
    /// Empty for a bare head, which is what CoNLL-X has in this column.
    pub relation: String,
}

impl Word<'_> {
    pub(crate) fn enhanced(&self) -> Vec<Enhanced> {
        let parse = |entry: &str| {
            let (id, relation) = entry.split_once(':').unwrap_or((entry, ""));
            let head = Node::parse(id);
            Enhanced { head, relation: if head.is_some() { relation } else { entry }.into() }
        };
        self.deps.split('|').filter(|&entry| entry != "_").map(parse).collect()
    }

    pub(crate) fn set_enhanced(&mut self, entries: Vec<Enhanced>) {
        let mut entries = BinaryHeap::from(entries).into_sorted_vec();
        entries.dedup();
        let mut deps = String::new();
        for Enhanced { head, relation } in entries {
            deps += &match head {
                Some(head) if relation.is_empty() => format!("{head}|"),
                Some(head) => format!("{head}:{relation}|"),
                None => format!("{relation}|"),
            };
        }
        self.deps = if deps.pop().is_some() { deps.into() } else { BLANK };
    }
}
