//! The conditions of projectivity in Havelka's section 1.2, each tested as it is written there.
//! They are cubic, and meant for a lesson's short sentences.

use crate::Tree;
use crate::draw::lens::Subject;

#[derive(Debug)]
#[apply(js_result)]
pub struct Condition {
    name: &'static str,
    statement: &'static str,
    /// Where it fails, if it does.
    failure: Option<String>,
}

fn is_between(word: usize, a: usize, b: usize) -> bool {
    a.min(b) < word && word < a.max(b)
}

fn descendants(tree: &Tree, head: usize) -> impl Iterator<Item = usize> {
    tree.words().filter(move |&word| tree.dominates(head, word))
}

/// The first of some `(head, a, b)` with a stranger to the head between `a` and `b`.
fn intrusion(
    subject: &Subject,
    mut triples: impl Iterator<Item = (usize, usize, usize)>,
) -> Option<String> {
    let tree = subject.tree;
    triples.find_map(|(head, a, b)| {
        let stranger =
            tree.words().find(|&word| is_between(word, a, b) && !tree.dominates(head, word))?;
        let ends = subject.words(&[a.min(b), a.max(b)]);
        Some(format!(
            "{} lies between {ends}, and does not descend from {}.",
            subject.word(stranger),
            subject.word(head)
        ))
    })
}

/// The first dependent whose subtree is not on its own side of a rival: the head, or, if
/// `siblings` count, any word under a sibling.
fn straying(subject: &Subject, siblings: bool) -> Option<String> {
    let tree = subject.tree;
    tree.words().find_map(|dependent| {
        let head = tree.head(dependent);
        let others =
            tree.dependents(head).iter().filter(|&&sibling| siblings && sibling != dependent);
        let mut rivals = [(head, head)].into_iter().chain(
            others.flat_map(|&sibling| descendants(tree, sibling).map(move |word| (sibling, word))),
        );
        rivals.find_map(|(rival, under_rival)| {
            let stray = descendants(tree, dependent)
                .find(|&word| (word < under_rival) != (dependent < rival))?;
            let [this, that] =
                if dependent < rival { ["before", "after"] } else { ["after", "before"] };
            let [dependent, rival, stray, under_rival] =
                [dependent, rival, stray, under_rival].map(|word| subject.word(word));
            Some(format!("{dependent} is {this} {rival}, but {stray} is {that} {under_rival}."))
        })
    })
}

pub(crate) fn conditions(subject: &Subject) -> [Condition; 5] {
    let tree = subject.tree;
    let lineages =
        || tree.words().flat_map(|head| descendants(tree, head).map(move |word| (head, word)));
    let arcs = tree.words().map(|word| (tree.head(word), tree.head(word), word));
    let pairs = lineages().flat_map(|(head, a)| descendants(tree, head).map(move |b| (head, a, b)));
    [
        ("H-H", "Every word under an arc descends from its head.", intrusion(subject, arcs)),
        (
            "L-I",
            "Every word between a word and one of its descendants descends from it.",
            intrusion(subject, lineages().map(|(head, word)| (head, head, word))),
        ),
        ("F", "Every subtree is one unbroken run of words.", intrusion(subject, pairs)),
        (
            "*",
            "Whole subtrees stand in the same order as the members of their family.",
            straying(subject, true),
        ),
        (
            "P",
            "A dependent’s subtree stays on that dependent’s side of the head.",
            straying(subject, false),
        ),
    ]
    .map(|(name, statement, failure)| Condition { name, statement, failure })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teach::{about, all_trees};

    fn holds(heads: &str) -> Option<(bool, [bool; 5])> {
        about(&crate::read(heads, None).next()?, |subject| {
            (
                subject.facts.measures().projective,
                conditions(subject).map(|condition| condition.failure.is_none()),
            )
        })
    }

    #[test]
    fn four_are_projectivity_and_p_is_weaker() {
        let vectors = all_trees(5)
            .map(|tree| Vec::from_iter(tree.heads().iter().map(usize::to_string)).join(" "));
        let results: Vec<_> = vectors.filter_map(|heads| holds(&heads)).collect();
        assert_eq!(results.len(), 1296);
        assert!(
            results
                .iter()
                .all(|&(projective, holds)| holds[..4] == [projective; 4]
                    && (holds[4] || !projective))
        );
        assert_eq!(holds("0 1 1 2 3"), Some((false, [false, false, false, false, true])));
        assert_eq!(holds("2 0 1"), Some((false, [false; 5])));
    }
}
