//! The fast algorithms against the naive ones.

use crate::common::naive::Naive;
use crate::common::{seeded, small_trees, trees};
use arcscope::havelka::{self, FamilyError, Sweep};
use arcscope::{ArcType, Facts, Tree, TreeError};
use proptest::prelude::*;

fn check_facts(tree: &Tree, root_arc: bool) {
    let (facts, naive) = (Facts::new(tree, root_arc), Naive { heads: tree.heads(), root_arc });
    let heads = tree.heads();
    for word in tree.words() {
        assert_eq!(tree.level(word), naive.level(word), "{heads:?}");
        assert_eq!(facts.gap(word), naive.gap(word), "{heads:?}");
        assert_eq!(facts.arc_type(word), naive.arc_type(word), "{heads:?}");
        assert_eq!(facts.degree(word), naive.degree(word), "{heads:?}");
        assert_eq!(facts.blocks(word), naive.blocks(word), "{heads:?}");
        assert_eq!(facts.heirs(word), naive.heirs(word), "{heads:?}");
        assert_eq!(facts.crossed_by(word), naive.crossed_by(word), "{heads:?}");
        assert_eq!(facts.pencil_points(word), naive.pencil_points(word), "{heads:?}");
    }
    let most = |value: &dyn Fn(usize) -> usize| tree.words().map(value).max().unwrap();
    let measures = facts.measures();
    assert_eq!(measures.projective, most(&|arc| naive.gap(arc).len()) == 0);
    assert_eq!(measures.gap_degree, most(&|word| naive.blocks(word).len()) - 1);
    assert_eq!(measures.edge_degree, most(&|arc| naive.degree(arc)));
    assert_eq!(measures.well_nested, naive.well_nested(), "{heads:?}");
    assert_eq!(measures.gap_inheritance_degree, most(&|word| naive.heirs(word).len()));
    assert_eq!(
        measures.gap_minding,
        naive.well_nested() && measures.gap_degree <= 1 && measures.gap_inheritance_degree == 0
    );
    assert_eq!(measures.crossings * 2, tree.words().map(|arc| naive.crossed_by(arc).len()).sum());
    assert_eq!(
        measures.one_endpoint_crossing,
        tree.words()
            .all(|arc| naive.crossed_by(arc).is_empty() || !naive.pencil_points(arc).is_empty())
    );
    assert_eq!(measures.omega_violations, naive.omega_violations(), "{heads:?}");
    if tree.len() <= 12 {
        assert_eq!((measures.pages, measures.pages_exact), (naive.pages(), true), "{heads:?}");
    }
    check_pages(&facts);
    check_witnesses(&facts, &naive);
}

/// No crossing within a page, and in each component of the crossings graph page 1 is the largest.
fn check_pages(facts: &Facts) {
    let tree = facts.tree();
    assert_eq!(tree.words().map(|arc| facts.page(arc)).max(), Some(facts.measures().pages));
    for arc in tree.words() {
        assert!(facts.crossed_by(arc).iter().all(|&other| facts.page(other) != facts.page(arc)));
    }
    let mut seen = vec![false; tree.len() + 1];
    for start in tree.words() {
        let (mut sizes, mut stack) = (vec![0; tree.len() + 2], vec![start]);
        while let Some(arc) = stack.pop() {
            if !std::mem::replace(&mut seen[arc], true) {
                sizes[facts.page(arc)] += 1;
                stack.extend(facts.crossed_by(arc));
            }
        }
        assert!(sizes[1..].is_sorted_by(|a, b| a >= b), "{:?}", tree.heads());
    }
}

fn check_witnesses(facts: &Facts, naive: &Naive) {
    let (measures, witnesses) = (facts.measures(), facts.witnesses());
    assert_eq!(
        witnesses.non_projective_arc.map_or(0, |arc| naive.degree(arc)),
        measures.edge_degree
    );
    assert_eq!(
        witnesses.most_gapped_word.map_or(0, |word| naive.blocks(word).len() - 1),
        measures.gap_degree
    );
    assert_eq!(
        witnesses
            .interleaving_subtrees
            .is_some_and(|[a, b]| naive.interleave(a, b) || naive.interleave(b, a)),
        !measures.well_nested
    );
    let heirs = witnesses
        .inherited_gap
        .map(|family| (family[1..] == naive.heirs(family[0])).then_some(family.len() - 1));
    assert_eq!(heirs.unwrap_or(Some(0)), Some(measures.gap_inheritance_degree));
    assert_eq!(
        witnesses.crossing_pair.is_some_and(|[a, b]| naive.cross(a, b)),
        measures.crossings > 0
    );
    let breaks = |[arc, a, b]: [usize; 3]| {
        naive.cross(arc, a) && naive.cross(arc, b) && !naive.share_an_end(a, b)
    };
    assert_eq!(witnesses.broken_pencil.is_some_and(breaks), !measures.one_endpoint_crossing);
    let is_odd_cycle = |cycle: Vec<usize>| {
        cycle.len() % 2 == 1
            && (0..cycle.len()).all(|at| naive.cross(cycle[at], cycle[(at + 1) % cycle.len()]))
    };
    assert_eq!(witnesses.odd_cycle.is_some_and(is_odd_cycle), measures.pages > 2);
}

fn check_havelka(tree: &Tree) {
    let naive = Naive { heads: tree.heads(), root_arc: true };
    let order = naive.projective_order(0, &|head| naive.written_family(head));
    let marked: Vec<usize> = tree
        .words()
        .filter(|&arc| matches!(naive.arc_type(arc), Some(ArcType::Level | ArcType::Upper)))
        .collect();
    assert_eq!(havelka::projectivize(tree), order);
    assert_eq!(havelka::detect(tree), marked);
    assert_eq!(havelka::detect_and_projectivize(tree), (marked.clone(), order.clone()));
    check_trace(tree, &naive, &order, &marked);
}

/// Each state of the sweep orders the whole sentence: finished subtrees as in the end, and the
/// words that they hang from as they were written.
fn check_trace(tree: &Tree, naive: &Naive, last: &[usize], marked: &[usize]) {
    let mut sweep = Sweep::new(tree);
    assert!(sweep.order().into_iter().eq(tree.words()));
    for level in (0..=tree.height()).rev() {
        assert!(sweep.step());
        let order = sweep.order();
        let mut sorted = order.clone();
        sorted.sort_unstable();
        assert!(sorted.into_iter().eq(tree.words()));
        for word in tree.words().filter(|&word| naive.level(word) >= level) {
            let subtree: Vec<usize> =
                last.iter().copied().filter(|&other| naive.descends(other, word)).collect();
            assert!(
                order.windows(subtree.len()).any(|run| run == subtree),
                "{:?} at level {level}",
                tree.heads()
            );
        }
        assert!(order.iter().filter(|&&word| naive.level(word) <= level).is_sorted());
        assert!(sweep.marked().iter().eq(marked.iter().filter(|&&arc| naive.level(arc) > level)));
    }
    assert!(!sweep.step());
    assert_eq!(sweep.order(), last);
}

#[test]
fn all_small_trees_agree_with_the_definitions() {
    for tree in small_trees(6) {
        check_facts(&tree, true);
        check_facts(&tree, false);
        check_havelka(&tree);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn random_trees_agree_with_the_definitions(tree in prop_oneof![trees(12), trees(30)], root_arc: bool) {
        check_facts(&tree, root_arc);
        check_havelka(&tree);
    }

    #[test]
    fn any_order_within_families_gives_one_projective_order(tree in trees(20), keys: [u8; 21]) {
        let naive = Naive { heads: tree.heads(), root_arc: true };
        let family = |head: usize| {
            let mut members = naive.written_family(head);
            members.sort_by_key(|&word| keys[(word + head) % keys.len()]);
            members
        };
        let families: Vec<_> = (0..=tree.len()).map(|head| (head, family(head))).collect();
        prop_assert_eq!(havelka::projectivize_with(&tree, &families), Ok(naive.projective_order(0, &family)));
    }
}

#[test]
fn a_family_order_must_list_the_family() {
    let tree = Tree::new(&[2, 0, 1]).unwrap();
    for (head, order) in
        [(2, vec![2]), (2, vec![1, 2, 2]), (2, vec![2, 9]), (9, vec![9]), (0, vec![0, 2])]
    {
        assert_eq!(havelka::projectivize_with(&tree, &[(head, order)]), Err(FamilyError { head }));
    }
}

#[test]
fn sterlings_figures() {
    let violations =
        |heads: &[usize]| Facts::new(&Tree::new(heads).unwrap(), true).measures().omega_violations;
    assert_eq!(
        [
            violations(&[0, 3, 1]),
            violations(&[3, 0, 2]),
            violations(&[11, 11, 1, 3, 8, 11, 6, 6, 10, 6, 0])
        ],
        [0, 1, 5]
    );
}

#[test]
fn a_tangle_past_the_budget_still_gets_valid_pages() {
    // Cubing modulo 401 shuffles 1…400, so these arcs are far-flung.
    let place = |index: usize| index * index * index % 401;
    let mut heads = vec![0; 400];
    (2..=400).for_each(|index| {
        heads[place(index) - 1] = place(1 + (index * 7919 + 13) % 1009 % (index - 1))
    });
    let tree = Tree::new(&heads).unwrap();
    let facts = Facts::new(&tree, true);
    assert!(!facts.measures().pages_exact);
    check_pages(&facts);
}

#[test]
fn depth_does_not_touch_the_stack() {
    let chain = Tree::new(&(0..300_000).collect::<Vec<_>>()).unwrap();
    assert_eq!(chain.height(), 300_000);
    assert!(Facts::new(&chain, true).measures().projective);
}

#[test]
fn what_is_not_a_tree_is_named() {
    assert_eq!(Tree::new(&[0, 4, 1]), Err(TreeError::HeadOutOfRange { word: 2, head: 4, len: 3 }));
    assert_eq!(Tree::new(&[0, 2]), Err(TreeError::Cycle(vec![2])));
    assert_eq!(Tree::new(&[4, 0, 5, 3, 4]), Err(TreeError::Cycle(vec![3, 5, 4])));
}
