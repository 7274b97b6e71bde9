//! Forests as the paper defines them: recursive terms, with each definition written out naively.

use arcscope::multidim::Forest;
use proptest::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub label: String,
    pub offset: usize,
    /// That of dimension k is at k − 1.
    pub successors: Vec<Option<Term>>,
}

impl Term {
    fn next(&self, dimension: usize) -> Option<&Term> {
        self.successors.get(dimension.checked_sub(1)?)?.as_ref()
    }

    /// In the order of the flat form.
    pub fn nodes(&self) -> Vec<&Term> {
        [self].into_iter().chain(self.successors.iter().flatten().flat_map(Term::nodes)).collect()
    }

    /// Through the public constructor.
    pub fn build(&self) -> Forest {
        let part = |next: &Option<Term>| {
            next.as_ref().map_or((Forest::default(), 0), |next| (next.build(), next.offset))
        };
        let parts: Vec<_> = self.successors.iter().map(part).collect();
        let parts: Vec<_> = parts.iter().map(|(forest, offset)| (forest, *offset)).collect();
        Forest::headed(&self.label, &parts).unwrap()
    }

    /// Definition 13.
    pub fn head(&self, offset: usize, dimension: usize) -> &Term {
        if offset == 0 {
            return self;
        }
        let next = self.next(dimension).unwrap();
        next.head(next.offset, dimension - 1).head(offset - 1, dimension)
    }

    pub fn spine_length(&self, dimension: usize) -> usize {
        self.next(dimension).map_or(0, |_| 1 + self.head(1, dimension).spine_length(dimension))
    }

    /// The nodes of the local yield in a dimension.
    fn children(&self, dimension: usize) -> Vec<&Term> {
        self.next(dimension).map_or(Vec::new(), |root| root.within(dimension - 1))
    }

    fn within(&self, dimension: usize) -> Vec<&Term> {
        let lower = (1..=dimension).filter_map(|k| self.next(k));
        [self].into_iter().chain(lower.flat_map(|next| next.within(dimension))).collect()
    }

    /// Definition 9.
    pub fn yield_height(&self, dimension: usize) -> usize {
        let below = self.children(dimension).into_iter();
        below.map(|child| child.yield_height(dimension) + 1).max().unwrap_or(0)
    }

    /// The most of the heights of the forest's trees.
    pub fn forest_height(&self, dimension: usize) -> usize {
        self.within(dimension - 1).iter().map(|root| root.yield_height(dimension)).max().unwrap()
    }

    /// Definition 12.
    pub fn child_height(&self, dimension: usize) -> usize {
        let through = |k| Some(self.next(k)?.child_height(dimension) + usize::from(k == dimension));
        (1..=self.successors.len()).filter_map(through).max().unwrap_or(0)
    }

    /// Corollary 2: every local tree is one chain, down the dimensions.
    pub fn is_two_branching(&self) -> bool {
        let top = self.successors.len();
        self.nodes().iter().all(|node| {
            let chain = (1..=top).rev().scan(*node, |at, k| at.next(k).inspect(|&next| *at = next));
            chain.count() == node.children(top).len()
        })
    }

    /// The listing of section 7.1.
    pub fn project(mut self) -> Term {
        let top = self.successors.len();
        let Some(mut root) = self.successors.pop().unwrap() else {
            self.successors =
                self.successors.into_iter().map(|next| next.map(Term::project)).collect();
            return self;
        };
        let below = self.successors.pop().unwrap();
        root.head_mut(root.spine_length(top - 1), top - 1).successors[top - 2] = below;
        root.successors.splice(..top - 2, self.successors);
        Term { offset: self.offset, ..root }.project()
    }

    fn head_mut(&mut self, offset: usize, dimension: usize) -> &mut Term {
        if offset == 0 {
            return self;
        }
        let next = self.successors[dimension - 1].as_mut().unwrap();
        next.head_mut(next.offset, dimension - 1).head_mut(offset - 1, dimension)
    }

    pub fn of(forest: &Forest, node: usize) -> Term {
        let next = |k| forest.successor(node, k).map(|next| Term::of(forest, next));
        let successors = (1..=forest.dimension()).map(next).collect();
        Term { label: forest.label(node).into(), offset: forest.offset(node), successors }
    }
}

/// Among them are those that need quoting, and those that embedding would like to use.
const LABELS: [&str; 16] = [
    "a",
    "b",
    "X",
    "X'",
    "X''",
    "τ",
    "τ'",
    "",
    "~",
    "New York",
    "\"\\",
    "(,)[1]",
    "a\n\0",
    "#->",
    "accept:",
    "ἀ\u{FEFF}😀",
];

/// A term of up to `size` nodes that can be the successor in dimension `place`, or 0 for none.
fn grow(top: usize, place: usize, size: usize, pick: &mut impl FnMut(usize) -> usize) -> Term {
    let mut sizes = vec![0; top + 1];
    let lowest = place.max(2) - 1;
    let open: Vec<_> = (0..3).map(|_| lowest + pick(top + 1 - lowest)).collect();
    (1..size).for_each(|_| sizes[open[pick(3)]] += 1);
    let successors =
        (1..=top).map(|k| (sizes[k] > 0).then(|| grow(top, k, sizes[k], pick))).collect();
    let mut term = Term { label: LABELS[pick(LABELS.len())].into(), offset: 0, successors };
    term.offset = pick(term.spine_length(place.max(1) - 1) + 1);
    term
}

/// Well-typed forests with heads, of 2 to 4 dimensions and now and then 5. Half are single trees.
pub fn terms() -> impl Strategy<Value = Term> {
    let dimension = prop_oneof![9 => 2..=4_usize, 1 => Just(5)];
    (dimension, 1..60_usize, any::<u64>()).prop_map(|(top, size, mut seed)| {
        let mut pick = |choices: usize| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (seed >> 33) as usize % choices
        };
        let place = if pick(2) == 0 { 0 } else { top + 1 };
        Term { offset: 0, ..grow(top, place, size, &mut pick) }
    })
}
