//! Totally ordered rooted trees.

use std::ops::Range;

/// Why a head vector is not a tree.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TreeError {
    #[error("word {word} has head {head}, but the sentence ends at word {len}")]
    HeadOutOfRange { word: usize, head: usize, len: usize },
    /// The words of the cycle, each followed by its head, from the leftmost.
    #[error("{}", describe_cycle(.0))]
    Cycle(Vec<usize>),
}

fn describe_cycle(words: &[usize]) -> String {
    match words {
        [word] => format!("word {word} is its own head"),
        [a, b] => format!("words {a} and {b} head each other, which makes a cycle"),
        _ => format!(
            "the heads of words {} form a cycle",
            crate::prose::list(words, &usize::to_string)
        ),
    }
}

/// A dependency tree over the words 1…n, under an artificial root at position 0.
/// An arc is named by its dependent.
///
/// ```
/// let tree = arcscope::Tree::new(&[2, 0, 1])?;
/// assert_eq!(tree.dependents(2), [1]);
/// assert!(tree.dominates(2, 3));
/// # Ok::<(), arcscope::TreeError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    heads: Vec<usize>,
    nodes: Vec<Node>,
    /// The nodes level by level, siblings in written order. A node's place here is its rank.
    queue: Vec<usize>,
    /// By rank: the rank of the node's first dependent. One more entry closes the last family.
    first_dependent: Vec<usize>,
    /// By level: the rank of its first node.
    level_starts: Vec<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Node {
    rank: usize,
    level: usize,
    /// The subtree is the `size` nodes that follow `preorder` in a depth-first walk.
    preorder: usize,
    size: usize,
}

impl Tree {
    /// The tree in which word `i + 1` depends on `heads[i]`.
    pub fn new(heads: &[usize]) -> Result<Self, TreeError> {
        let len = heads.len();
        if let Some(index) = heads.iter().position(|&head| head > len) {
            return Err(TreeError::HeadOutOfRange { word: index + 1, head: heads[index], len });
        }
        let heads = [&[0], heads].concat();

        // (first dependent, next sibling); 0 ends a list.
        let mut links = vec![(0, 0); len + 1];
        for word in (1..=len).rev() {
            links[word].1 = std::mem::replace(&mut links[heads[word]].0, word);
        }

        let mut nodes = vec![Node { size: 1, ..Node::default() }; len + 1];
        let mut queue = Vec::with_capacity(len + 1);
        let mut first_dependent = Vec::with_capacity(len + 2);
        queue.push(0);
        while let Some(&head) = queue.get(first_dependent.len()) {
            first_dependent.push(queue.len());
            let mut word = links[head].0;
            while word != 0 {
                nodes[word].rank = queue.len();
                nodes[word].level = nodes[head].level + 1;
                queue.push(word);
                word = links[word].1;
            }
        }
        first_dependent.push(queue.len());
        if let Some(unreached) = (1..=len).find(|&word| nodes[word].level == 0) {
            return Err(TreeError::Cycle(cycle_above(unreached, &heads)));
        }

        // A word first learns its offset within its head's subtree, then its place in the whole.
        for &word in queue[1..].iter().rev() {
            nodes[word].preorder = nodes[heads[word]].size;
            nodes[heads[word]].size += nodes[word].size;
        }
        for &word in &queue[1..] {
            nodes[word].preorder += nodes[heads[word]].preorder;
        }
        let next_level = |&start: &usize| Some(first_dependent[start]).filter(|&next| next <= len);
        let level_starts = std::iter::successors(Some(0), next_level).collect();
        Ok(Self { heads, nodes, queue, first_dependent, level_starts })
    }

    /// The number of words.
    pub fn len(&self) -> usize {
        self.heads.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The word ids, which also name the arcs.
    pub fn words(&self) -> Range<usize> {
        1..self.heads.len()
    }

    /// The head vector.
    pub fn heads(&self) -> &[usize] {
        &self.heads[1..]
    }

    pub fn head(&self, word: usize) -> usize {
        self.heads[word]
    }

    /// The distance from the root.
    pub fn level(&self, word: usize) -> usize {
        self.nodes[word].level
    }

    /// The deepest level.
    pub fn height(&self) -> usize {
        self.level_starts.len() - 1
    }

    /// In written order.
    pub fn dependents(&self, head: usize) -> &[usize] {
        &self.queue[self.dependent_ranks(self.rank(head))]
    }

    /// Whether `word` is `ancestor` or descends from it.
    pub fn dominates(&self, ancestor: usize, word: usize) -> bool {
        let Node { preorder, size, .. } = self.nodes[ancestor];
        self.nodes[word].preorder.wrapping_sub(preorder) < size
    }

    /// The first word of each stretch that one of two disjoint subtrees has before the other goes on.
    pub(crate) fn turns(&self, [a, b]: [usize; 2]) -> Vec<usize> {
        let is_in_either = |&word: &usize| self.dominates(a, word) || self.dominates(b, word);
        let mut turns: Vec<usize> = self.words().filter(is_in_either).collect();
        turns.dedup_by_key(|word| self.dominates(a, *word));
        turns
    }

    /// The left and right end of an arc.
    pub fn span(&self, arc: usize) -> (usize, usize) {
        let head = self.head(arc);
        (head.min(arc), head.max(arc))
    }

    /// By arc: whether another crosses it, those from the root included.
    #[cfg(feature = "draw")]
    pub(crate) fn crossed(&self) -> Vec<bool> {
        // By position: the leftmost and the rightmost end of its arcs.
        let mut reach: Vec<(usize, usize)> = (0..=self.len()).map(|word| (word, word)).collect();
        for (left, right) in self.words().map(|arc| self.span(arc)) {
            reach[left].1 = reach[left].1.max(right);
            reach[right].0 = reach[right].0.min(left);
        }
        let is_crossed = |arc: usize| {
            let (left, right) = self.span(arc);
            (left + 1..right).any(|word| reach[word].0 < left || reach[word].1 > right)
        };
        (0..=self.len()).map(is_crossed).collect()
    }

    /// What removing some words does to the ids. By position: how many words stay up to it, which
    /// is the new id of one that stays; and the new id of its nearest ancestor, or self, that stays.
    pub(crate) fn contraction(
        &self,
        is_removed: &dyn Fn(usize) -> bool,
    ) -> (Vec<usize>, Vec<usize>) {
        let mut kept = vec![0; self.len() + 1];
        for id in self.words() {
            kept[id] = kept[id - 1] + usize::from(!is_removed(id));
        }
        let mut stand_in = kept.clone();
        for &id in self.queue[1..].iter().filter(|&&id| kept[id] == kept[id - 1]) {
            stand_in[id] = stand_in[self.head(id)];
        }
        (kept, stand_in)
    }

    pub(crate) fn queue(&self) -> &[usize] {
        &self.queue
    }

    pub(crate) fn level_ranks(&self, level: usize) -> Range<usize> {
        self.level_starts[level]
            ..self.level_starts.get(level + 1).copied().unwrap_or(self.queue.len())
    }

    pub(crate) fn rank(&self, word: usize) -> usize {
        self.nodes[word].rank
    }

    pub(crate) fn dependent_ranks(&self, rank: usize) -> Range<usize> {
        self.first_dependent[rank]..self.first_dependent[rank + 1]
    }
}

/// The cycle that following heads from `start` runs into.
fn cycle_above(start: usize, heads: &[usize]) -> Vec<usize> {
    let on_cycle = (0..heads.len()).fold(start, |word, _| heads[word]);
    let around = |first: usize| {
        std::iter::successors(Some(first), move |&word| {
            Some(heads[word]).filter(|&head| head != first)
        })
    };
    around(around(on_cycle).min().unwrap_or(on_cycle)).collect()
}
