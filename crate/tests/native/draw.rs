//! Every view of every kind of sentence can be drawn. The geometry is judged in a browser.

use crate::common::{head_vector, seeded, small_trees, trees};
use arcscope::draw::{
    Direction, Estimate, Lens, Property, Row, Selection, Shape, Theme, View, scene,
};
use arcscope::{Sentence, export, havelka};
use proptest::prelude::*;

fn view(lens: Lens, step: usize, selection: Option<Selection>) -> View {
    let mut view = View::default();
    (view.lens, view.step, view.selection) = (lens, step, selection);
    view
}

fn svg(sentence: &Sentence, view: &View) -> String {
    scene(sentence, view, &Estimate).unwrap().to_svg(Theme::Light, true, &Estimate)
}

#[test]
fn every_lens_and_witness_has_something_to_say_of_every_small_tree() {
    for tree in small_trees(5) {
        let text = head_vector(&tree);
        let sentence = arcscope::read(&text, None).next().unwrap();
        let words = (0..=tree.len() + 1).map(|word| Some(Selection::Word(word)));
        let lenses = words
            .enumerate()
            .flat_map(|(step, word)| Lens::ALL.iter().map(move |&lens| view(lens, step, word)));
        for view in lenses.chain(
            Property::ALL
                .iter()
                .map(|&property| view(Lens::Plain, 0, Some(Selection::Witness(property)))),
        ) {
            let caption = scene(&sentence, &view, &Estimate).unwrap().caption;
            // A list of words that turned out empty would leave its spaces or its comma behind.
            assert!(
                caption.ends_with('.')
                    && !["  ", " ,", " ."].iter().any(|hole| caption.contains(hole)),
                "{text}: {caption}"
            );
        }
    }
}

#[test]
fn the_direction_is_that_of_most_words() {
    let first_is_left = |forms: [&str; 3], direction: Direction| {
        let text = format!("1\t{}\t0\tx\n2\t{}\t1\tx\n3\t{}\t1\tx", forms[0], forms[1], forms[2]);
        let mut view = View::default();
        view.direction = direction;
        let svg = svg(&arcscope::read(&text, None).next().unwrap(), &view);
        let xs: Vec<i32> = svg
            .split("transform=\"translate(")
            .skip(1)
            .map(|rest| rest.split(' ').next().unwrap().parse().unwrap())
            .collect();
        xs[0] < xs[1]
    };
    assert!(!first_is_left(["שלום", "Wolfeschlegelstein", "عالم"], Direction::Auto));
    assert!(!first_is_left(["2024", "«", "عالم"], Direction::Auto));
    assert!(first_is_left(["عالم", "中文", "λόγος"], Direction::Auto));
    assert!(first_is_left(["عالم", "عالم", "عالم"], Direction::Ltr));
}

#[test]
fn tokens_empty_nodes_and_enhanced_arcs_are_shown_apart_from_the_tree() {
    let text = "1-2 du _ _ _ _ _ _ _ _\n1 de _ _ _ _ 0 root 0:root _\n2 le _ _ _ _ 1 det 1:det|2.1:obj _\n2.1 gone _ _ _ _ _ _ 1:conj _";
    let mut view = View::default();
    view.rows = vec![Row::Enhanced];
    let svg = svg(&arcscope::read(text, None).next().unwrap(), &view);
    assert!(svg.contains(">du<") && svg.contains(">[gone]<"));
    assert_eq!(
        ["data-word=", "data-arc=", "data-enhanced="].map(|mark| svg.matches(mark).count()),
        [2, 2, 2]
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_steps_are_the_states_of_the_sweep(tree in trees(20)) {
        let text = head_vector(&tree);
        let sentence = arcscope::read(&text, None).next().unwrap();
        let at = |step| scene(&sentence, &view(Lens::Projectivize, step, None), &Estimate).unwrap();
        let mut sweep = havelka::Sweep::new(&tree);
        for step in 0..at(0).steps {
            sweep.step();
            prop_assert_eq!(at(step).order(), sweep.order());
            let is_still = step > 0 && at(step - 1).order() == at(step).order();
            prop_assert_eq!(at(step).caption.contains("nothing moves"), is_still);
        }
        prop_assert_eq!(at(usize::MAX).order(), havelka::projectivize(&tree));
    }

    #[test]
    fn a_broken_sentence_is_drawn_as_far_as_it_goes(heads in prop::collection::vec(prop::option::of(0..12_usize), 1..10), levels: bool) {
        let row = |(index, head): (usize, &Option<usize>)| format!("{}\tw\t{}\tdep\n", index + 1, head.map_or("_".into(), |head| head.to_string()));
        let text: String = heads.iter().enumerate().map(row).collect();
        let sentence = arcscope::read(&text, None).next().unwrap();
        let mut view = View::default();
        view.shape = if levels { Shape::Levels } else { Shape::Arcs };
        let drawable = (1..).zip(&heads).filter(|&(id, head)| head.is_some_and(|head| head != id && head <= heads.len())).count();
        let svg = svg(&sentence, &view);
        prop_assert_eq!([svg.matches("data-word=").count(), svg.matches("data-arc=").count()], [heads.len(), drawable]);
        let latex = export::tikz(&sentence, &view).unwrap();
        prop_assert_eq!(latex.matches("\\depedge").count() + latex.matches("\\deproot").count(), drawable);
    }
}
