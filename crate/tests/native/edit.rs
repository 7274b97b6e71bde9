//! Edits, and what must follow them in the text.

use crate::common::{head_vector, seeded, trees};
use arcscope::edit::{Edit, Refusal, reordered, rewrite, to_conllu, with_metadata};
use arcscope::{Facts, Sentence, havelka};
use proptest::prelude::*;

fn first(text: &str) -> Sentence<'_> {
    arcscope::read(text, None).next().unwrap()
}

/// Rows written with spaces, as CoNLL-U.
fn conllu(lines: &[&str]) -> String {
    lines
        .iter()
        .map(|line| {
            if line.starts_with('#') {
                format!("{line}\n")
            } else {
                format!("{}\n", line.replace(' ', "\t"))
            }
        })
        .collect::<String>()
        + "\n"
}

fn sample() -> String {
    conllu(&[
        "# sent_id = s1",
        "# text = Don't go, Sam",
        "1-2 Don't _ _ _ _ _ _ _ _",
        "1 Do do AUX _ _ 3 aux 3:aux _",
        "2 n't not PART _ _ 3 advmod 3:advmod _",
        "3 go go VERB _ _ 0 root 0:root SpaceAfter=No",
        "3.1 go go VERB _ _ _ _ 3:conj CopyOf=3",
        "4 , , PUNCT _ _ 5 punct 5:punct _",
        "5 Sam Sam PROPN _ _ 3 vocative 1:dep|3:vocative|3.1:nsubj Gloss=Sam",
    ])
}

#[test]
fn reordering_renumbers_everything_that_names_a_word() {
    let expected = conllu(&[
        "# sent_id = s1",
        "# text = Sam go, Don't",
        "1 Sam Sam PROPN _ _ 2 vocative 2:vocative|2.1:nsubj|4:dep Gloss=Sam",
        "2 go go VERB _ _ 0 root 0:root SpaceAfter=No",
        "2.1 go go VERB _ _ _ _ 2:conj CopyOf=2",
        "3 , , PUNCT _ _ 1 punct 1:punct _",
        "4-5 Don't _ _ _ _ _ _ _ _",
        "4 Do do AUX _ _ 2 aux 2:aux _",
        "5 n't not PART _ _ 2 advmod 2:advmod _",
    ]);
    assert_eq!(to_conllu(&reordered(&first(&sample()), &[5, 3, 4, 1, 2]).unwrap()), expected);
}

#[test]
fn parted_words_lose_their_token_and_their_glue() {
    let text = to_conllu(&Edit::Move { word: 2, to: 3 }.apply(&first(&sample())).unwrap());
    assert!(text.contains("# text = Do go n't , Sam\n1\tDo"), "{text}");
    assert!(!text.contains("SpaceAfter"));
}

#[test]
fn the_enhanced_copy_of_an_arc_follows_it() {
    let text = sample();
    let moved = Edit::Head { word: 5, head: 2 }.apply(&first(&text)).unwrap();
    let renamed = Edit::Label { word: 5, text: "obj".into() }.apply(&moved).unwrap();
    assert_eq!(renamed.word(5).deps, "1:dep|2:obj|3.1:nsubj");
}

#[test]
fn removing_punctuation_renumbers_everything_too() {
    let text = conllu(&[
        "# text = “Go,” Sam, please.",
        "1 “ “ PUNCT _ _ 2 punct 2:punct SpaceAfter=No",
        "2 Go go VERB _ _ 0 root 0:root SpaceAfter=No",
        "2.1 go go VERB _ _ _ _ 2:conj CopyOf=2",
        "3-4 ,” _ _ _ _ _ _ _ _",
        "3 , , PUNCT _ _ 2 punct 2:punct _",
        "4 ” ” PUNCT _ _ 3 punct 3:punct _",
        "4.1 go go VERB _ _ _ _ 2.1:conj CopyOf=2",
        "5 Sam Sam PROPN _ _ 4 dep 2:dep|4:dep|4.1:nsubj|7:dep SpaceAfter=No",
        "6 , , PUNCT _ _ 7 punct 7:punct _",
        "7 please please INTJ _ _ 2 discourse 6:dep SpaceAfter=No",
        "8 . . PUNCT _ _ 2 punct 2:punct _",
    ]);
    let expected = conllu(&[
        "# text = Go Sam please",
        "1 Go go VERB _ _ 0 root 0:root _",
        "1.1 go go VERB _ _ _ _ 1:conj CopyOf=1",
        "1.2 go go VERB _ _ _ _ 1.1:conj CopyOf=1",
        "2 Sam Sam PROPN _ _ 1 dep 1:dep|1.2:nsubj|3:dep _",
        "3 please please INTJ _ _ 1 discourse 1:discourse _",
    ]);
    assert_eq!(to_conllu(&first(&text).without_punctuation()), expected);
}

/// Each word as `head:label/deps`.
fn arcs(sentence: &Sentence) -> Vec<String> {
    let arc =
        |word: &arcscope::Word| format!("{}:{}/{}", word.head.unwrap(), word.deprel, word.deps);
    sentence.words.iter().map(arc).collect()
}

#[test]
fn a_new_root_takes_the_place_and_the_label_of_the_old() {
    let text = sample();
    let expected = ["5:dep/5:dep", "5:punct/5:punct", "0:root/0:root|1:dep|3.1:nsubj"];
    for edit in [Edit::Root { word: 5 }, Edit::Heads(vec![(3, 5), (5, 0)])] {
        assert_eq!(arcs(&edit.apply(&first(&text)).unwrap())[2..], expected);
    }
}

#[test]
fn a_word_that_is_given_two_heads_is_judged_by_the_last() {
    let heads = |arcs| Edit::Heads(arcs).apply(&first("0 1")).map(|changed| changed.tree.unwrap());
    assert_eq!(heads(vec![(1, 2), (1, 0)]).unwrap().heads(), [0, 1]);
    let cycle = Refusal::Cycle { word: "“1”".into(), head: "“2”".into() };
    assert_eq!(heads(vec![(1, 0), (1, 2)]).unwrap_err(), cycle);
}

#[test]
fn an_edit_leaves_the_enhanced_graph_connected() {
    let text = conllu(&["1 a _ _ _ _ 0 root 0:root _", "2 b _ _ _ _ 1 obj 1:ref _"]);
    let changed = Edit::Root { word: 2 }.apply(&first(&text)).unwrap();
    assert_eq!(arcs(&changed), ["2:dep/2:dep", "0:root/0:root|1:ref"]);
}

#[test]
fn missing_metadata_is_supplied_and_the_rest_kept() {
    let bare = with_metadata(&first("# text =\n1 Birds 2 nsubj\n2 sing 0 root"), "7");
    assert_eq!(bare.comments, ["# sent_id = 7", "# text = Birds sing"]);
    assert_eq!(to_conllu(&with_metadata(&first(&sample()), "7")), sample());
}

#[test]
fn a_typed_sentence_keeps_its_spacing() {
    let typed = "She came (late), today.";
    let sentence = with_metadata(&first(typed), "1");
    assert_eq!(sentence.words.len(), 8);
    assert_eq!(sentence.comment("text"), Some(typed));
    let forms =
        |text| first(text).words.iter().map(|word| word.form.to_string()).collect::<Vec<_>>();
    assert_eq!(forms("(“Who?!”) I... :-)"), ["(", "“", "Who", "?!", "”", ")", "I", "...", ":-)"]);
}

#[test]
fn bad_edits_are_refused() {
    let text = sample();
    let refusal = |edit: Edit| edit.apply(&first(&text)).unwrap_err();
    assert_eq!(
        refusal(Edit::Head { word: 3, head: 4 }),
        Refusal::Cycle { word: "“go”".into(), head: "“,”".into() }
    );
    assert_eq!(refusal(Edit::Head { word: 3, head: 3 }), Refusal::OwnHead("“go”".into()));
    assert_eq!(refusal(Edit::Head { word: 3, head: 6 }), Refusal::NoSuchWord(6));
    assert!(matches!(refusal(Edit::Heads(vec![(1, 2), (2, 1)])), Refusal::Cycle { .. }));
    assert_eq!(refusal(Edit::Root { word: 6 }), Refusal::NoSuchWord(6));
    assert_eq!(refusal(Edit::Move { word: 0, to: 1 }), Refusal::NoSuchWord(0));
    assert_eq!(refusal(Edit::Form { word: 1, text: " ".into() }), Refusal::EmptyForm);
    assert_eq!(refusal(Edit::Label { word: 1, text: "a\tb".into() }), Refusal::Separator);
    assert_eq!(refusal(Edit::Label { word: 1, text: "obl on".into() }), Refusal::SpaceInLabel);
    assert_eq!(reordered(&first(&text), &[1, 1, 2, 3, 4]).unwrap_err(), Refusal::NotAnOrder);
    assert_eq!(
        Edit::Head { word: 1, head: 0 }.apply(&first("1\ta\t2\tx\n2\tb\toops\tx")).unwrap_err(),
        Refusal::Unread(2)
    );
}

#[test]
fn a_cycle_can_be_mended_and_its_neighbours_stay_as_they_were() {
    let text = "0  1\n\n1\ta\t2\tx\n2\tb\t1\tx\n\n1 untouched   0";
    let broken = arcscope::read(text, None).nth(1).unwrap();
    let mended = Edit::Head { word: 2, head: 0 }.apply(&broken).unwrap();
    assert_eq!(mended.tree.as_ref().unwrap().heads(), [2, 0]);
    assert_eq!(rewrite(text, &mended), "0  1\n\n1\ta\t2\tx\n2\tb\t0\tx\n\n1 untouched   0");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_projectivized_sentence_reads_back_projective_with_the_same_arcs(tree in trees(25)) {
        let text = head_vector(&tree);
        let written = to_conllu(&reordered(&first(&text), &havelka::projectivize(&tree)).unwrap());
        let sentence = first(&written);
        prop_assert!(Facts::new(sentence.tree.as_ref().unwrap(), true).measures().projective);
        // Each form is the word's old id.
        let old = |id: usize| if id == 0 { 0 } else { sentence.word(id).form.parse().unwrap() };
        for id in tree.words() {
            prop_assert_eq!(old(sentence.word(id).head.unwrap()), tree.head(old(id)));
        }
    }
}
