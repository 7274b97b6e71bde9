//! What the Types lens says of a non-projective arc.

use arcscope::draw::{Estimate, Selection, View, scene};

/// Each word is `form/head/label`, with `/TAG` if it has one.
fn conllu(words: &str) -> String {
    let row = |(id, word): (usize, &str)| {
        let cells: Vec<&str> = word.split('/').collect();
        let tag = cells.get(3).unwrap_or(&"_");
        format!("{id}\t{}\t_\t{tag}\t_\t_\t{}\t{}\t_\t_\n", cells[0], cells[1], cells[2])
    };
    (1..).zip(words.split_whitespace()).map(row).collect()
}

fn caption(words: &str, chosen: Option<usize>) -> String {
    let text = conllu(words);
    let sentence = arcscope::read(&text, None).next().unwrap();
    let mut view = View::default();
    view.selection = chosen.map(Selection::Word);
    scene(&sentence, &view, &Estimate).unwrap().caption
}

const TERRIER: &str = "I/2/nsubj saw/0/root a/4/det dog/2/obj yesterday/2/obl which/9/nsubj was/9/cop a/9/det terrier/4/acl:relcl";

#[test]
fn the_phrase_comes_first_and_the_type_second() {
    let account = "The relative clause “which was a terrier” belongs to “dog” but comes later, after “yesterday”. \
        The labels suggest extraposition. Its arc is of the upper type";
    assert_eq!(caption(TERRIER, None), format!("{account}."));
    assert!(caption(TERRIER, Some(9)).starts_with(&format!("{account}: the gap’s highest word")));
}

#[test]
fn a_run_is_quoted_as_a_run_with_its_brackets() {
    let words =
        "Geld/7/obj (/5/punct/PUNCT je/5/advmod nach/5/case Kurs/6/obl will/0/root haben/6/xcomp";
    assert!(caption(words, Some(1)).contains("before “je nach Kurs will”"));
    let words = "Geld/8/obj will/0/root (/6/punct/PUNCT je/6/advmod nach/6/case Kurs/2/obl )/6/punct/PUNCT haben/2/xcomp";
    assert!(
        caption(words, None).starts_with(
            "“Geld” belongs to “haben” but comes earlier, before “will (je nach Kurs)”."
        )
    );
}

#[test]
fn a_long_phrase_is_shortened() {
    let words = "dog/2/nsubj came/0/root that/5/nsubj we/5/nsubj saw/1/acl in/9/case the/9/det old/9/amod park/5/obl";
    assert!(caption(words, None).starts_with("“that we saw … park” belongs to “dog”"));
}

#[test]
fn several_arcs_are_counted_by_construction() {
    let words = "In/8/case nova/8/amod fert/0/root animus/3/nsubj mutatas/7/acl dicere/3/xcomp formas/6/obj corpora/5/obl";
    let census = "In all: 2 split noun phrases (hyperbaton), 1 delayed complement and 1 split adposition phrase.";
    assert!(caption(words, None).starts_with("“nova” belongs to “corpora”"));
    assert!(caption(words, None).ends_with(census));
}

#[test]
fn without_labels_nothing_is_named() {
    let expected = "“c” belongs to “a” but is parted from it by “b”. Its arc is of the upper type.";
    assert_eq!(caption("a/2/_ b/0/_ c/1/_", None), expected);
}
