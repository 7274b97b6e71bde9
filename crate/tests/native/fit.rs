//! Fitting to a width. The geometry is judged in a browser.

use crate::common::{head_vector, seeded, small_trees, trees};
use arcscope::draw::{Estimate, Figure, Lens, Selection, Shape, Theme, View, scene};
use arcscope::{Facts, Tree};
use proptest::prelude::*;

fn drawn(tree: &Tree, width: u32, change: impl FnOnce(&mut View)) -> Figure {
    let (text, mut view) = (head_vector(tree), View::default());
    (view.width, view.height) = (Some(width), Some(200));
    change(&mut view);
    scene(&arcscope::read(&text, None).next().unwrap(), &view, &Estimate).unwrap()
}

/// A tangle, each of whose words has a projective chain of dependents beside it.
fn padded_trees() -> impl Strategy<Value = Tree> {
    (trees(7), prop::collection::vec((0..5_usize, 0..5_usize), 7)).prop_map(|(core, chains)| {
        let mut places = vec![0];
        let mut end = 0;
        for &(before, after) in &chains[..core.len()] {
            places.push(end + before + 1);
            end += before + 1 + after;
        }
        let mut heads = Vec::new();
        for (word, &(before, after)) in core.words().zip(&chains) {
            heads.extend((0..before).map(|link| places[word] - before + link + 1));
            heads.push(places[core.head(word)]);
            heads.extend((0..after).map(|link| places[word] + link));
        }
        Tree::new(&heads).unwrap()
    })
}

/// What is left must be a tree by itself, with the verdicts of the whole.
fn check_verdicts(tree: &Tree, folded: &[usize]) {
    let kept: Vec<usize> = (0..=tree.len()).filter(|word| !folded.contains(word)).collect();
    let head = |&word: &usize| kept.binary_search(&tree.head(word)).expect("its head is in view");
    let rest = Tree::new(&kept[1..].iter().map(head).collect::<Vec<_>>()).unwrap();
    for root_arc in [true, false] {
        let [whole, left] = [tree, &rest].map(|tree| Facts::new(tree, root_arc).verdicts());
        for (whole, left) in whole.iter().zip(&left).filter(|(whole, _)| whole.title != "ω") {
            assert_eq!(whole, left, "{:?} without {folded:?}", tree.heads());
        }
    }
}

#[test]
fn folding_all_that_can_be_keeps_the_verdicts_of_every_small_tree() {
    let mut folded_words = 0;
    for tree in small_trees(6) {
        let folded = drawn(&tree, 1, |view| view.height = Some(1)).folded();
        check_verdicts(&tree, &folded);
        folded_words += folded.len();
    }
    assert!(folded_words > 10_000);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn folding_keeps_the_verdicts_and_the_chosen_word(
        tree in padded_trees(), width in 100..900_u32, lens in 0..7_usize, pick: usize
    ) {
        let chosen = 1 + pick % tree.len();
        let figure = drawn(&tree, width, |view| {
            (view.lens, view.fold) = (Lens::ALL[lens], Some(true));
            (view.selection, view.opened) = (Some(Selection::Word(chosen)), vec![1 + pick / 7 % tree.len()]);
        });
        check_verdicts(&tree, &figure.folded());
        prop_assert!(!figure.folded().contains(&chosen));
        prop_assert_eq!(figure.order().len(), tree.len());
    }

    #[test]
    fn every_step_of_an_animation_folds_the_same_words(tree in padded_trees(), width in 100..900_u32) {
        let at = |step: usize| drawn(&tree, width, |view| (view.lens, view.step) = (Lens::Projectivize, step));
        let sorted = |step: usize| {
            let mut folded = at(step).folded();
            folded.sort_unstable();
            folded
        };
        prop_assert_eq!(sorted(0), sorted(at(0).steps / 2));
        prop_assert_eq!(sorted(0), sorted(usize::MAX));
    }

    #[test]
    #[cfg(feature = "parsing")]
    fn lifting_folds_the_same_words_at_its_start_top_and_end(tree in padded_trees(), width in 100..900_u32) {
        let at = |step: usize| drawn(&tree, width, |view| (view.lens, view.step) = (Lens::Lifting, step));
        let start = at(0);
        let top = (0..start.steps).map(at).find(|figure| figure.caption.contains("Nothing crosses now"));
        for figure in top.into_iter().chain([at(usize::MAX)]) {
            prop_assert_eq!(start.folded(), figure.folded());
        }
        check_verdicts(&tree, &start.folded());
    }

    #[test]
    fn a_file_is_no_wider_than_asked(tree in padded_trees(), width in 1..900_u32, shape in 0..3_usize) {
        let svg = drawn(&tree, width, |view| view.shape = Shape::ALL[shape]).to_svg(Theme::Light, true, &Estimate);
        let shown: u32 = svg.split('"').nth(3).unwrap().parse().unwrap();
        prop_assert!(shown <= width);
    }

    #[test]
    fn nothing_is_folded_in_the_plain_lens_or_with_room_to_spare(tree in padded_trees()) {
        prop_assert!(drawn(&tree, 200, |view| view.lens = Lens::Plain).folded().is_empty());
        prop_assert!(drawn(&tree, 5000, |view| view.height = Some(5000)).folded().is_empty());
    }
}
