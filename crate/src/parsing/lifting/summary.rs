//! What each encoding restores of a treebank, and what it costs in labels.

use super::{Encoding, Lifted, labels_of, lifts, unlift};
use crate::parsing::ParsingError;
use crate::{Diagnostic, Sentence, Tree};
use rustc_hash::FxHashSet;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct LiftingSummary {
    pub sentences: usize,
    pub arcs: usize,
    pub lifted_arcs: usize,
    /// The different labels before lifting.
    pub labels: usize,
    pub encodings: Vec<Restoration>,
    /// Sentences that are broken, or have a label with a mark in it.
    pub left_out: usize,
    /// Why the first of those was.
    pub problem: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Restoration {
    pub encoding: Encoding,
    /// Lifted arcs that come back to their own head.
    pub restored_arcs: usize,
    /// The different labels with a mark.
    pub added_labels: usize,
}

/// Lifts and unlifts every sentence in each encoding.
pub fn summarize_lifting<'a>(sentences: impl Iterator<Item = Sentence<'a>>) -> LiftingSummary {
    let mut tally = Tally::default();
    for sentence in sentences {
        let problem = match &sentence.tree {
            Some(tree) => tally
                .add(&sentence, tree)
                .err()
                .map(|error| super::text::located(error, &sentence).to_string()),
            None => sentence.error().map(Diagnostic::to_string),
        };
        tally.summary.left_out += usize::from(problem.is_some());
        tally.summary.problem = tally.summary.problem.take().or(problem);
    }
    let restoration = |&encoding: &Encoding| Restoration {
        encoding,
        restored_arcs: tally.restored[encoding as usize],
        added_labels: tally.added[encoding as usize].len(),
    };
    let encodings = Encoding::ALL.iter().map(restoration).collect();
    LiftingSummary { labels: tally.labels.len(), encodings, ..tally.summary }
}

#[derive(Default)]
struct Tally {
    summary: LiftingSummary,
    labels: FxHashSet<String>,
    /// By encoding.
    restored: [usize; 3],
    added: [FxHashSet<String>; 3],
}

impl Tally {
    fn add(&mut self, sentence: &Sentence, tree: &Tree) -> Result<(), ParsingError> {
        let labels = labels_of(sentence);
        Encoding::HeadPath.admit(&labels)?;
        self.summary.sentences += 1;
        self.summary.arcs += tree.len();
        for &label in &labels {
            if !self.labels.contains(label) {
                self.labels.insert(label.into());
            }
        }
        let lifted = Lifted::after(tree, &lifts(tree));
        let moved: Vec<usize> =
            (0..tree.len()).filter(|&index| lifted.heads[index] != tree.heads()[index]).collect();
        self.summary.lifted_arcs += moved.len();
        let (false, Ok(projective)) = (moved.is_empty(), Tree::new(&lifted.heads)) else {
            return Ok(());
        };
        for &encoding in Encoding::ALL {
            let marked = lifted.encode(&labels, encoding).labels;
            let heads = unlift(&projective, &marked, encoding)?.heads;
            self.restored[encoding as usize] +=
                moved.iter().filter(|&&index| heads[index] == tree.heads()[index]).count();
            let added = marked.into_iter().zip(&labels).filter(|(new, old)| new != *old);
            self.added[encoding as usize].extend(added.map(|(new, _)| new));
        }
        Ok(())
    }
}
