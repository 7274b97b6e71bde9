//! The smallest piece of a tree that shows why it falls outside a class.

use super::Facts;

/// A witness against each class that the tree is not in. Arcs are named by their dependents.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Witnesses {
    /// A non-projective arc of the largest degree.
    pub non_projective_arc: Option<usize>,
    /// A word with the most gaps.
    pub most_gapped_word: Option<usize>,
    /// Two siblings whose subtrees interleave.
    pub interleaving_subtrees: Option<[usize; 2]>,
    /// The word with the most dependents that inherit a gap, followed by those dependents.
    pub inherited_gap: Option<Vec<usize>>,
    /// An arc with the most crossings, and one arc that crosses it.
    pub crossing_pair: Option<[usize; 2]>,
    /// An arc, followed by two arcs that cross it and share no end.
    pub broken_pencil: Option<[usize; 3]>,
    /// An odd number of arcs, each crossing the next and the last crossing the first.
    pub odd_cycle: Option<Vec<usize>>,
}

impl Facts<'_> {
    pub fn witnesses(&self) -> Witnesses {
        let most_crossed = self.first_with_most(&|arc| self.crossed_by(arc).len());
        let most_inherited = self.first_with_most(&|word| self.heirs(word).len());
        Witnesses {
            non_projective_arc: self.first_with_most(&|arc| self.degree(arc)),
            most_gapped_word: self.first_with_most(&|word| self.gap_degree(word)),
            interleaving_subtrees: self.ill_nested_pair.map(|(a, b)| self.siblings_above(a, b)),
            inherited_gap: most_inherited.map(|word| [vec![word], self.heirs(word)].concat()),
            crossing_pair: most_crossed.map(|arc| [arc, self.crossed_by(arc)[0]]),
            broken_pencil: self
                .tree
                .words()
                .find_map(|arc| self.strangers(arc).map(|[a, b]| [arc, a, b])),
            odd_cycle: Some(self.pages().odd_cycle.clone()).filter(|cycle| !cycle.is_empty()),
        }
    }

    /// Two arcs that cross this one and share no end. If the crossing arcs have no common end there
    /// are two such, since arcs that meet in pairs but not all at once would close a triangle.
    pub fn strangers(&self, arc: usize) -> Option<[usize; 2]> {
        if !self.lacks_pencil_point(arc) {
            return None;
        }
        let (tree, pencil) = (self.tree, self.crossed_by(arc));
        let meet = |a: usize, b: usize| {
            tree.head(a) == tree.head(b) || tree.head(a) == b || tree.head(b) == a
        };
        pencil.iter().find_map(|&a| pencil.iter().find(|&&b| !meet(a, b)).map(|&b| [a, b]))
    }

    /// The leftmost word with the largest positive value.
    pub(crate) fn first_with_most(&self, value: &dyn Fn(usize) -> usize) -> Option<usize> {
        self.tree.words().rev().max_by_key(|&word| value(word)).filter(|&word| value(word) > 0)
    }

    /// The ancestors of two unrelated words just below their lowest common one, left one first.
    fn siblings_above(&self, a: usize, b: usize) -> [usize; 2] {
        let climb = |mut word: usize, other: usize| {
            while !self.tree.dominates(self.tree.head(word), other) {
                word = self.tree.head(word);
            }
            word
        };
        let (a, b) = (climb(a, b), climb(b, a));
        [a.min(b), a.max(b)]
    }
}
