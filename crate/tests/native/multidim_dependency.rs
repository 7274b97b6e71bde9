//! Dependency trees as 3-dimensional trees, against the definitions of well-nestedness and gaps.

use crate::common;
use arcscope::Tree;
use arcscope::multidim::{Error, Forest};
use proptest::prelude::*;

fn blocks(tree: &Tree, word: usize) -> usize {
    tree.words().filter(|&at| tree.dominates(word, at) && !tree.dominates(word, at - 1)).count()
}

fn interleave(tree: &Tree, a: usize, b: usize) -> bool {
    let mut words = tree.words();
    let are_disjoint = !tree.dominates(a, b) && !tree.dominates(b, a);
    are_disjoint && [a, b, a, b].iter().all(|&top| words.any(|word| tree.dominates(top, word)))
}

/// Checks the tree or the witness, and tells whether there was a tree.
fn check(tree: &Tree) -> bool {
    let forms: Vec<_> = tree.words().map(|word| word.to_string()).collect();
    let is_derivable =
        tree.words().all(|a| blocks(tree, a) <= 2 && tree.words().all(|b| !interleave(tree, a, b)));
    let result = Forest::from_heads(tree, &forms);
    assert_eq!(result.is_ok(), is_derivable, "{}", common::head_vector(tree));
    match result {
        Ok(derivation) => check_derivation(tree, &forms, &derivation),
        Err(Error::TooManyGaps { word, blocks: found }) => {
            assert!(found.len() > 2 && found.len() == blocks(tree, word));
        }
        Err(Error::IllNested { subtrees: [a, b], words }) => {
            assert!(!tree.dominates(a, b) && !tree.dominates(b, a) && words.is_sorted());
            let owners = words.map(|word| [a, b].iter().position(|&top| tree.dominates(top, word)));
            assert!(owners == [0, 1, 0, 1].map(Some) || owners == [1, 0, 1, 0].map(Some));
        }
        Err(other) => panic!("{other}"),
    }
    is_derivable
}

fn check_derivation(tree: &Tree, forms: &[String], derivation: &Forest) {
    assert_eq!(&derivation.to_string().parse::<Forest>().unwrap(), derivation);
    assert!(derivation.dimension() == 3 && derivation.is_tree());
    assert_eq!(derivation.string_yield(), forms);
    assert_eq!(&derivation.to_heads().unwrap(), tree);
    // Each word is alone in one structure, which is adjoined exactly if the word has a gap.
    let mut anchored = Vec::new();
    for site in 0..derivation.len() {
        let structure = derivation.children(site, 3);
        let words: Vec<usize> =
            structure.iter().filter_map(|&node| derivation.label(node).parse().ok()).collect();
        assert!(words.len() <= 1);
        for word in words {
            assert_eq!(derivation.successor(site, 2).is_some(), blocks(tree, word) == 2);
            anchored.push(word);
        }
    }
    anchored.sort_unstable();
    assert!(anchored.into_iter().eq(tree.words()));
}

#[test]
fn exactly_the_right_trees_of_up_to_6_words_are_derived() {
    let derived = common::small_trees(6).filter(check).count();
    assert!(0 < derived && derived < common::small_trees(6).count());
}

#[test]
fn a_refusal_states_its_witness() {
    let refusal = |heads: &[usize]| {
        Forest::from_heads(&Tree::new(heads).unwrap(), &vec![""; heads.len()])
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        refusal(&[0, 1, 1, 2, 3]),
        "the tree is not well-nested: the subtrees of word 2 and word 3 are disjoint, \
         yet 2, 3, 4 and 5 belong to them by turns"
    );
    assert_eq!(
        refusal(&[2, 0, 1, 2, 1]),
        "the tree has gap degree 2, and adjunction allows 1: word 1 covers the blocks 1, 3 and 5"
    );
}

#[test]
fn reading_back_needs_no_labels() {
    let tree = Tree::new(&[4, 5, 6, 0, 4, 5]).unwrap();
    let derivation = Forest::from_heads(&tree, &["X4", "X5*", "S", "~", "", "X4"]).unwrap();
    assert_eq!(derivation.to_string().parse::<Forest>().unwrap().to_heads().unwrap(), tree);
    let heads = |flat: &str| flat.parse::<Forest>().unwrap().to_heads();
    assert_eq!(heads("S(~,a(~,~))"), Err(Error::NotThreeDimensional(2)));
    let shared = Error::SharedStructure("a".into(), "b".into());
    assert_eq!(heads("S(~,~,X(~,a(b(~,~,~),~,~),~))"), Err(shared));
}

#[test]
fn a_long_chain_needs_no_stack() {
    let tree = Tree::new(&Vec::from_iter(0..30_000)).unwrap();
    let derivation = Forest::from_heads(&tree, &vec!["w"; tree.len()]).unwrap();
    assert!(derivation.to_heads().unwrap() == tree);
}

proptest! {
    #![proptest_config(common::seeded(2000))]

    #[test]
    fn longer_trees_are_derived_or_refused(tree in common::trees(12)) {
        check(&tree);
    }
}
