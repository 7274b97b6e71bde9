//! The tree of a class that keeps the most arcs of a given tree.

use super::{Best, Class, DecodeError, Scores, decode};
use crate::{Sentence, Tree};

/// The tree of the class that keeps the most arcs of `tree`. A single root stays single. Ties go
/// first to keeping the root, then to new heads that are ancestors of the old ones, and then to new
/// heads near the old ones in the tree. The score is the number of arcs kept.
///
/// ```
/// use arcscope::decode::{Class, nearest};
/// let best = nearest(&arcscope::Tree::new(&[2, 0, 1]).unwrap(), Class::Projective)?;
/// assert_eq!((best.tree.heads(), best.score), (&[2, 0, 2][..], 2.0));
/// # Ok::<(), arcscope::decode::DecodeError>(())
/// ```
pub fn nearest(tree: &Tree, class: Class) -> Result<Best, DecodeError> {
    search(tree, class, false)
}

/// [`nearest`], among the trees that keep every arc from the root, whatever that costs.
pub fn nearest_with_same_root(tree: &Tree, class: Class) -> Result<Best, DecodeError> {
    search(tree, class, true)
}

fn search(tree: &Tree, class: Class, keep_root: bool) -> Result<Best, DecodeError> {
    if class.holds(tree) {
        return Ok(Best { tree: tree.clone(), score: tree.len() as f64 });
    }
    class.admit(tree.len())?;
    let best = decode(&closeness(tree, keep_root), class, tree.dependents(0).len() == 1)?;
    let kept = tree.words().filter(|&word| best.tree.head(word) == tree.head(word)).count();
    Ok(Best { score: kept as f64, ..best })
}

/// 0 for the tree's own arcs. Each penalty outweighs any sum of those before it.
fn closeness(tree: &Tree, keep_root: bool) -> Scores {
    let distances: Vec<Vec<u32>> = (0..=tree.len()).map(|from| distances(tree, from)).collect();
    let words = tree.len() as f64;
    let no_ancestor = words * words + 1.0;
    let uprooted = (words + 1.0) * no_ancestor;
    let given_up = (tree.dependents(0).len() + 1) as f64 * uprooted;
    Scores::from_fn(tree.len(), |head, word| match tree.head(word) {
        old if old == head => 0.0,
        0 if keep_root => f64::NEG_INFINITY,
        old => {
            let root = if old == 0 { uprooted } else { 0.0 };
            let detour = if tree.dominates(head, old) { 0.0 } else { no_ancestor };
            -(given_up + root + detour + f64::from(distances[old][head]))
        }
    })
}

/// By position: the number of arcs on the path to it.
fn distances(tree: &Tree, from: usize) -> Vec<u32> {
    let mut distances = vec![tree.level(from) as u32; tree.len() + 1];
    for &word in &tree.queue()[1..] {
        let above = distances[tree.head(word)];
        distances[word] = if tree.dominates(word, from) { above - 1 } else { above + 1 };
    }
    distances
}

/// How much of a treebank the [`nearest`] trees of one class keep: the most that a parser for the
/// class can get right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Recoverable {
    pub sentences: usize,
    /// The sentences that are in the class already.
    pub whole_sentences: usize,
    pub arcs: usize,
    pub kept_arcs: usize,
    /// The sentences outside the class that are too long to decode. No other field counts them.
    pub too_long: usize,
}

impl Recoverable {
    pub fn add(&mut self, tree: &Tree, class: Class) {
        let Ok(best) = nearest(tree, class) else { return self.too_long += 1 };
        let kept = best.score as usize;
        self.sentences += 1;
        self.whole_sentences += usize::from(kept == tree.len());
        self.arcs += tree.len();
        self.kept_arcs += kept;
    }
}

/// What each class can recover of a treebank.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Coverage {
    pub projective: Recoverable,
    pub one_endpoint_crossing: Recoverable,
    pub any: Recoverable,
    /// The sentences that are not trees, and what is wrong with the first.
    pub broken: usize,
    pub problem: Option<String>,
}

impl Coverage {
    pub fn add(&mut self, sentence: &Sentence) {
        if let Some(tree) = &sentence.tree {
            self.projective.add(tree, Class::Projective);
            self.one_endpoint_crossing.add(tree, Class::OneEndpointCrossing);
            self.any.add(tree, Class::Any);
        } else if let Some(error) = sentence.error() {
            self.problem.get_or_insert_with(|| error.to_string());
            self.broken += 1;
        }
    }
}
