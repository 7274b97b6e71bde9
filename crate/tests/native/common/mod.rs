//! Trees to test on.
#![allow(dead_code)]

#[cfg(feature = "treebank")]
pub mod invariants;
pub mod naive;
pub mod reduction;
pub mod samples;
#[cfg(feature = "multidim")]
pub mod terms;

use arcscope::Tree;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Every tree of exactly `len` words, with any number of roots.
pub fn all_trees(len: usize) -> impl Iterator<Item = Tree> {
    (0..(len + 1).pow(len as u32)).filter_map(move |code| {
        let heads: Vec<usize> =
            (0..len).map(|place| code / (len + 1).pow(place as u32) % (len + 1)).collect();
        Tree::new(&heads).ok()
    })
}

/// Every tree of 1 to `most` words.
pub fn small_trees(most: usize) -> impl Iterator<Item = Tree> {
    (1..=most).flat_map(all_trees)
}

/// Random trees of 1 to `most` words: shuffled, and each attached to one of the `reach` words
/// before it, so that both deep and bushy ones come up.
pub fn trees(most: usize) -> impl Strategy<Value = Tree> {
    (1..=most).prop_flat_map(|len| {
        let order = Just((1..=len).collect::<Vec<_>>()).prop_shuffle();
        (order, prop::collection::vec(any::<usize>(), len), 1..=len).prop_map(
            |(order, picks, reach)| {
                let mut heads = vec![0; order.len()];
                for (place, &word) in order.iter().enumerate() {
                    let back = 1 + picks[place] % reach.min(place + 1);
                    heads[word - 1] = place.checked_sub(back).map_or(0, |earlier| order[earlier]);
                }
                Tree::new(&heads).unwrap()
            },
        )
    })
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2013),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn head_vector(tree: &Tree) -> String {
    tree.heads().iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
}
