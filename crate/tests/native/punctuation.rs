//! Misattached punctuation and crossings by chance, against their definitions.

use crate::common;
use crate::common::{small_trees, trees};
use arcscope::draw::{Estimate, View, scene};
use arcscope::treebank::{Settings, summarize};
use arcscope::{Facts, Tree};
use proptest::prelude::*;

fn conllu(heads: &[usize], is_mark: impl Fn(usize) -> bool) -> String {
    let row = |(id, head): (usize, &usize)| {
        let relation = if is_mark(id) { "punct" } else { "dep" };
        format!("{id}\tw{id}\t_\t_\t_\t_\t{head}\t{relation}\t_\t_\n")
    };
    (1..).zip(heads).map(row).collect()
}

fn faults(text: &str) -> (Vec<usize>, Vec<usize>) {
    let faults = arcscope::read(text, None).next().unwrap().punctuation_faults();
    (faults.non_projective, faults.causes)
}

fn check_faults(tree: &Tree) {
    let is_in_gap = |word: usize, arc: usize| {
        let (left, right) = tree.span(arc);
        left < word && word < right && !tree.dominates(tree.head(arc), word)
    };
    let causes = |mark: usize, arc: usize| {
        let side = |end: usize| end.cmp(&tree.head(mark));
        is_in_gap(mark, arc) && side(arc) == side(mark) && side(tree.head(arc)) == side(mark)
    };
    let those = |test: &dyn Fn(usize, usize) -> bool| -> Vec<usize> {
        tree.words().filter(|&mark| tree.words().any(|other| test(mark, other))).collect()
    };
    let expected = (those(&|mark, word| is_in_gap(word, mark)), those(&causes));
    assert_eq!(faults(&conllu(tree.heads(), |_| true)), expected, "{:?}", tree.heads());
}

#[test]
fn the_faults_of_every_small_tree() {
    small_trees(6).for_each(|tree| check_faults(&tree));
}

#[test]
fn crossings_by_chance_are_the_mean_over_all_orders() {
    for tree in small_trees(5) {
        let len = tree.len();
        let orders = (0..len.pow(len as u32))
            .map(|code| {
                (0..len).map(|place| 1 + code / len.pow(place as u32) % len).collect::<Vec<_>>()
            })
            .filter(|places| tree.words().all(|place| places.contains(&place)));
        let (mut crossings, mut count) = (0, 0);
        for places in orders {
            let arcs: Vec<(usize, usize)> = tree
                .words()
                .filter(|&word| tree.head(word) != 0)
                .map(|word| (places[word - 1], places[tree.head(word) - 1]))
                .map(|(a, b)| (a.min(b), a.max(b)))
                .collect();
            for a in &arcs {
                crossings += arcs.iter().filter(|b| a.0 < b.0 && b.0 < a.1 && a.1 < b.1).count();
            }
            count += 1;
        }
        let chance = Facts::new(&tree, true).measures().crossings_by_chance;
        assert!((chance - crossings as f64 / f64::from(count)).abs() < 1e-9, "{:?}", tree.heads());
    }
}

#[test]
fn a_treebank_counts_its_misattached_marks_and_its_chances() {
    let only_a_mark = conllu(&[3, 4, 0, 3], |id| id == 2);
    let a_mark_and_more = conllu(&[3, 4, 0, 3, 1], |id| id == 2);
    let text = [
        only_a_mark,
        a_mark_and_more,
        conllu(&[2, 0, 1], |_| false),
        conllu(&[0, 1, 2, 3], |_| true),
    ];
    let summary = summarize(&text.join("\n"), Settings::default());
    assert_eq!((summary.punctuation_faults.faulty, summary.punctuation_faults.only_cause), (2, 1));
    assert_eq!((summary.crossings_without_root, summary.crossings_by_chance), (2, 5.0 / 3.0));
}

proptest! {
    #![proptest_config(common::seeded(300))]

    #[test]
    fn the_faults_of_larger_trees(tree in trees(30)) {
        check_faults(&tree);
    }

    #[test]
    fn the_head_that_a_caption_offers_mends_the_mark(tree in trees(12), pick: usize) {
        let mark = 1 + pick % tree.len();
        let text = conllu(tree.heads(), |id| id == mark);
        let caption = scene(&arcscope::read(&text, None).next().unwrap(), &View::default(), &Estimate).unwrap().caption;
        prop_assert_eq!(caption.contains("punct-"), faults(&text) != (vec![], vec![]));
        if let Some((_, offer)) = caption.split_once("): from “w") {
            let mut heads = tree.heads().to_vec();
            heads[mark - 1] = offer.split('”').next().unwrap().parse().unwrap();
            let is_clear = Facts::new(&Tree::new(&heads).unwrap(), true).crossed_by(mark).is_empty();
            prop_assert_eq!(caption.ends_with("cross nothing."), is_clear);
            let offered = conllu(&heads, |id| id == mark);
            prop_assert_eq!(faults(&offered), (vec![], vec![]));
            prop_assert_eq!(arcscope::edit::mend_punctuation(&text, None).text, offered);
        }
    }
}
