//! The gap of an arc, and the type and degree that follow from it.

use super::crossings::Crossings;
use crate::Tree;

/// Where a non-projective arc's dependent lies, against the highest word in its gap
/// (Havelka, Definition 1.4.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub enum ArcType {
    /// Every word of the gap is deeper than the dependent.
    Lower,
    /// The highest word of the gap is on the dependent's level.
    Level,
    /// Some word of the gap is nearer to the root than the dependent.
    Upper,
}

impl ArcType {
    pub(crate) const ALL: [Self; 3] = [Self::Lower, Self::Level, Self::Upper];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Lower => "lower",
            Self::Level => "level",
            Self::Upper => "upper",
        }
    }
}

/// The words strictly between an arc's ends that do not descend from its head.
pub(super) fn gap(tree: &Tree, arc: usize) -> impl Iterator<Item = usize> {
    let (left, right) = tree.span(arc);
    (left + 1..right).filter(move |&word| !tree.dominates(tree.head(arc), word))
}

/// The type and the degree of an arc, if it has a gap. The degree is the number of words in the gap
/// whose head is not in the gap (Nivre 2006); such a head can only be outside the arc.
fn classify(tree: &Tree, arc: usize) -> Option<(ArcType, usize)> {
    let (left, right) = tree.span(arc);
    let (mut highest, mut degree) = (usize::MAX, 0);
    for word in gap(tree, arc).filter(|&word| !(left..=right).contains(&tree.head(word))) {
        highest = highest.min(tree.level(word));
        degree += 1;
    }
    let kind = match tree.level(arc).cmp(&highest) {
        std::cmp::Ordering::Less => ArcType::Lower,
        std::cmp::Ordering::Equal => ArcType::Level,
        std::cmp::Ordering::Greater => ArcType::Upper,
    };
    (degree > 0).then_some((kind, degree))
}

/// The type and degree of every arc, given the arcs that Algorithm 2 marked. The lower-type arcs
/// that it misses are each crossed by an upper-type arc (Theorem 1.4.2), so only those are tried.
pub(super) fn classify_all(
    tree: &Tree,
    marked: &[usize],
    crossings: &Crossings,
) -> Vec<Option<(ArcType, usize)>> {
    let mut classes = vec![None; tree.len() + 1];
    for &arc in marked {
        classes[arc] = classify(tree, arc);
    }
    for arc in tree.words() {
        let is_upper = |&other: &usize| matches!(classes[other], Some((ArcType::Upper, _)));
        if classes[arc].is_none() && crossings.of(arc).iter().any(is_upper) {
            classes[arc] = classify(tree, arc);
        }
    }
    classes
}
