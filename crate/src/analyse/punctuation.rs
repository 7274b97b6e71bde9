//! Misattached punctuation, by the two rules of the Universal Dependencies validator.

mod mender;
mod pairs;

use crate::{Sentence, Tree};
use mender::Mender;

/// The marks that break a rule: word ids, ascending.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PunctuationFaults {
    /// Its own arc has a gap: `punct-is-nonproj`.
    pub non_projective: Vec<usize>,
    /// It is in the gap of an arc that its own arc crosses: `punct-causes-nonproj`.
    pub causes: Vec<usize>,
}

/// Whether a relation is `punct`, with or without a subtype.
pub(crate) fn is_punct(relation: &str) -> bool {
    relation.strip_prefix("punct").is_some_and(|rest| rest.is_empty() || rest.starts_with(':'))
}

/// `punct-is-nonproj`.
fn has_gap(tree: &Tree, mark: usize) -> bool {
    let (left, right) = tree.span(mark);
    (left + 1..right).any(|word| !tree.dominates(tree.head(mark), word))
}

/// `punct-causes-nonproj`.
fn causes_gap(tree: &Tree, mark: usize) -> bool {
    let head = tree.head(mark);
    let is_spoilt = |arc: usize| {
        let (first, last) = tree.span(arc);
        (first < mark && mark < last && (head < first || head > last))
            && !tree.dominates(tree.head(arc), mark)
    };
    // Such an arc has one end between the mark and its head.
    let (left, right) = tree.span(mark);
    (left + 1..right)
        .any(|word| is_spoilt(word) || tree.dependents(word).iter().any(|&arc| is_spoilt(arc)))
}

impl PunctuationFaults {
    pub(crate) fn new(tree: &Tree, is_mark: &dyn Fn(usize) -> bool) -> Self {
        let mut faults = Self::default();
        for mark in tree.words().filter(|&word| is_mark(word)) {
            if has_gap(tree, mark) {
                faults.non_projective.push(mark);
            }
            if causes_gap(tree, mark) {
                faults.causes.push(mark);
            }
        }
        faults
    }

    /// The validator's names of the rules that a word breaks.
    pub(crate) fn rules(&self, word: usize) -> &'static [&'static str] {
        const RULES: &[&str] = &["punct-is-nonproj", "punct-causes-nonproj"];
        let first = usize::from(!self.non_projective.contains(&word));
        &RULES[first..1 + usize::from(self.causes.contains(&word))]
    }

    pub fn is_empty(&self) -> bool {
        self.non_projective.is_empty() && self.causes.is_empty()
    }
}

impl Sentence<'_> {
    /// None, if it is not a tree.
    ///
    /// ```
    /// let text = "1 Yes 3 discourse\n2 , 4 punct\n3 go 0 root\n4 now 3 advmod";
    /// let sentence = arcscope::read(text, None).next().unwrap();
    /// assert_eq!(sentence.punctuation_faults().non_projective, [2]);
    /// ```
    pub fn punctuation_faults(&self) -> PunctuationFaults {
        let faults = |tree| PunctuationFaults::new(tree, &|id| is_punct(&self.word(id).deprel));
        self.tree.as_ref().map(faults).unwrap_or_default()
    }

    /// The marks that mending moves, in order, each with its new head. Only marks move, and a sound
    /// one only if it is in the way of a faulty one. The root stays the root.
    ///
    /// ```
    /// let text = "1 Yes 3 discourse\n2 , 4 punct\n3 go 0 root\n4 now 3 advmod";
    /// let sentence = arcscope::read(text, None).next().unwrap();
    /// assert_eq!(sentence.punctuation_mends(), [(2, 3)]);
    /// ```
    pub fn punctuation_mends(&self) -> Vec<(usize, usize)> {
        let Some(tree) = &self.tree else { return Vec::new() };
        let mended = Mender::new(self, tree).mend_all();
        let moved = tree.words().filter(|&word| mended.head(word) != tree.head(word));
        moved.map(|word| (word, mended.head(word))).collect()
    }

    /// The head that mends one mark while all the others stay, if there is one.
    #[cfg(feature = "draw")]
    pub(crate) fn mending_head(&self, mark: usize) -> Option<usize> {
        Mender::new(self, self.tree.as_ref()?).mend_one(mark)
    }
}
