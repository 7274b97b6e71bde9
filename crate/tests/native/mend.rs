//! Mending and checking, against the definitions. The trees are model-labelled.

use crate::common;
use crate::common::samples;
use crate::common::{small_trees, trees};
use arcscope::edit::{check, mend_punctuation};
use arcscope::{Class, Format, Tree};
use proptest::prelude::*;

/// A sentence from `form/head form/head`. A form that has no letter or digit is a mark.
fn conllu(outline: &str) -> String {
    let row = |(id, word): (usize, &str)| {
        let (form, head) = word.rsplit_once('/').unwrap();
        let relation = match form {
            "with" => "goeswith",
            _ if form.contains(char::is_alphanumeric) => "dep",
            _ => "punct",
        };
        format!("{id}\t{form}\t_\t_\t_\t_\t{head}\t{relation}\t{head}:{relation}\t_\n")
    };
    (1..).zip(outline.split(' ')).map(row).collect::<String>() + "\n"
}

fn moves(outline: &str) -> Vec<(usize, usize)> {
    let mended = mend_punctuation(&conllu(outline), None);
    assert_eq!(mended.diagnostics, []);
    mended.changes.iter().map(|change| (change.word, change.to)).collect()
}

/// The marks that break a rule, by the words of the definitions.
fn faulty(tree: &Tree, marks: &[usize]) -> Vec<usize> {
    let is_in_gap = |word: usize, arc: usize| {
        let (left, right) = tree.span(arc);
        left < word && word < right && !tree.dominates(tree.head(arc), word)
    };
    let breaks = |mark: usize, other: usize| {
        let is_beside = |end: usize| end.cmp(&tree.head(mark)) == mark.cmp(&tree.head(mark));
        is_in_gap(other, mark)
            || (is_in_gap(mark, other) && is_beside(other) && is_beside(tree.head(other)))
    };
    marks.iter().copied().filter(|&mark| tree.words().any(|other| breaks(mark, other))).collect()
}

fn outline(tree: &Tree, forms: &[&str]) -> String {
    let words = forms.iter().zip(tree.heads()).map(|(form, head)| format!("{form}/{head}"));
    words.collect::<Vec<_>>().join(" ")
}

fn check_mending(tree: &Tree, forms: &[&str]) {
    let case = outline(tree, forms);
    let is_mark = |word: usize| word > 0 && forms[word - 1] != "w";
    let marks: Vec<usize> = tree.words().filter(|&word| is_mark(word)).collect();
    let mended = mend_punctuation(&conllu(&case), None);
    let mut heads = tree.heads().to_vec();
    for change in &mended.changes {
        assert!(is_mark(change.word) && change.to != 0 && !is_mark(change.to), "{case}");
        assert_eq!((change.line, change.from), (change.word, tree.head(change.word)), "{case}");
        heads[change.word - 1] = change.to;
    }
    let after = Tree::new(&heads).unwrap();
    assert_eq!(mended.text, conllu(&outline(&after, forms)), "{case}");
    assert_eq!(mend_punctuation(&mended.text, None).changes, [], "{case}");

    let before = faulty(tree, &marks);
    let left = faulty(&after, &marks);
    let named = mended.diagnostics.iter().filter(|found| found.message.contains("not mended"));
    assert_eq!(named.map(|found| found.line).collect::<Vec<_>>(), left, "{case}");
    assert!(left.iter().all(|mark| before.contains(mark)), "{case}");
    if marks.len() < tree.len()
        && tree.words().all(|word| is_mark(word) || !is_mark(tree.head(word)))
    {
        assert!(left.is_empty(), "{case}");
    }

    // The tree with one mark on another head, if that mark is then sound and no other is spoilt.
    let is_open = |mark: usize, head: usize| {
        let mut heads = heads.clone();
        heads[mark - 1] = head;
        Tree::new(&heads).is_ok_and(|other| {
            faulty(&other, &marks).iter().all(|&found| found != mark && left.contains(&found))
        })
    };
    let words = || tree.words().filter(|&word| !is_mark(word));
    for &mark in left.iter().filter(|&&mark| tree.head(mark) != 0) {
        assert!(!words().any(|head| is_open(mark, head)), "{case}");
    }
    for change in &mended.changes {
        assert!(before.contains(&change.word) || !is_open(change.word, change.from), "{case}");
        let is_higher = |head: usize| after.level(head) < after.level(change.to);
        let could_rise = words().any(|head| is_higher(head) && is_open(change.word, head));
        assert!(forms[change.word - 1] != "," || !could_rise, "{case}");
    }
}

#[test]
fn every_small_tree_with_any_marks() {
    for tree in small_trees(5).filter(|tree| tree.dependents(0).len() == 1) {
        for code in 1..1 << tree.len() {
            let form = |word: usize| if code >> (word - 1) & 1 == 1 { "," } else { "w" };
            check_mending(&tree, &tree.words().map(form).collect::<Vec<_>>());
        }
    }
}

const FORMS: [&str; 9] = ["w", "w", "w", "w", ",", ",", "(", ")", "\""];

fn forms() -> impl Strategy<Value = Vec<&'static str>> {
    prop::collection::vec(prop::sample::select(&FORMS[..]), 24)
}

proptest! {
    #![proptest_config(common::seeded(1000))]

    #[test]
    fn any_word_may_be_a_mark(tree in trees(24), forms in forms()) {
        check_mending(&tree, &forms[..tree.len()]);
    }

    #[test]
    fn marks_with_only_marks_below_them_are_all_mended(tree in trees(24), mut forms in forms()) {
        let words: Vec<usize> = tree.words().filter(|&word| forms[word - 1] == "w").collect();
        for above in tree.words() {
            if tree.head(above) == 0 || words.iter().any(|&word| tree.dominates(above, word)) {
                forms[above - 1] = "w";
            }
        }
        check_mending(&tree, &forms[..tree.len()]);
    }
}

#[test]
fn a_mark_takes_its_partners_head_or_else_the_highest() {
    assert_eq!(moves("a/0 b/1 ,/4 c/2 ,/7 d/1 e/1"), [(5, 1)]);
    for pair in [["(", ")"], ["“", "”"], ["„", "“"], ["\"", "\""], ["``", "''"], ["「", "」"]]
    {
        let [open, close] = pair;
        assert_eq!(moves(&format!("a/0 b/1 {open}/4 c/2 {close}/7 d/1 e/1")), [(5, 4)]);
        assert_eq!(moves(&format!("a/0 b/1 {open}/7 c/2 {close}/7 d/1 e/1")), [(3, 4), (5, 4)]);
    }
}

#[test]
fn nothing_is_put_on_the_rest_of_a_split_word() {
    assert_eq!(moves("a/0 b/1 rest/1 ,/6 c/2 d/1"), [(4, 3)]);
    assert_eq!(moves("a/0 b/1 with/1 ,/6 c/2 d/1"), [(4, 5)]);
}

#[test]
fn what_is_broken_or_the_root_is_named_and_stays() {
    let text = [conllu("a/2 b/1"), conllu("a/2 ,/0 b/1"), conllu("a/3 ,/4 b/0 c/3")].concat();
    let mended = mend_punctuation(&text, None);
    assert_eq!(mended.text, text.replace("4\tpunct\t4", "3\tpunct\t3"));
    assert_eq!(mended.diagnostics.iter().map(|found| found.line).collect::<Vec<_>>(), [1, 5]);
    assert!(mended.diagnostics[1].message.ends_with("it is the root"));
    let unlabelled = mend_punctuation("2 0 1", None).diagnostics;
    assert!(unlabelled[0].message.starts_with("no word is labelled punct"));
}

#[test]
fn a_tree_beside_a_malformed_token_is_not_broken() {
    let text = format!("1-1\ta\t_\t_\t_\t_\t_\t_\t_\t_\n{}", conllu("a/3 ,/4 b/0 c/3"));
    let checked = check(&text, None, &[], true);
    assert_eq!((checked.broken_sentences, checked.misattached_marks), (0, 1));
    assert_eq!(checked.warnings[0].line, 1);
    assert_eq!(mend_punctuation(&text, None).text, text.replace("4\tpunct\t4", "3\tpunct\t3"));
}

#[test]
fn only_the_heads_change_however_the_rows_are_laid_out() {
    let tabs = conllu("a/3 ,/4 b/0 c/3");
    let layouts = [
        format!("\u{FEFF}# é\r\n{}", tabs.replacen('\n', "\r\n", 2).trim_end()),
        tabs.replace('\t', "   ").replace('\n', "  \r"),
        format!("```\n{tabs}```\n{tabs}{tabs}"),
        "\"id\";\"form\";\"head\";\"deprel\"\n1;a;3;dep\n2;\",\";\"4\";punct\n3;b;0;root\n4;c;3;dep\n".into(),
    ];
    for text in layouts {
        let expected = ["4\tpunct", "4   punct", "4:punct", "4\";punct"]
            .iter()
            .fold(text.clone(), |text, old| text.replace(old, &old.replace('4', "3")));
        assert_ne!(expected, text);
        assert_eq!(mend_punctuation(&text, None).text, expected);
    }
}

#[test]
fn every_format_is_mended_where_it_stands_or_says_that_it_cannot_be() {
    use arcscope::edit::{Edit, commit};
    let mut written = Vec::new();
    for format in Format::all() {
        let spoil = |text: String, edit: &Edit| {
            commit(&text, None, 0, edit).ok().filter(|edited| edited.converted_from.is_none())
        };
        let label = Edit::Label { word: 6, text: "punct".into() };
        let Some(text) = spoil(samples::sample(format), &label)
            .and_then(|edited| spoil(edited.text, &Edit::Head { word: 6, head: 2 }))
            .map(|edited| edited.text)
        else {
            continue;
        };
        let mended = mend_punctuation(&text, None);
        assert_eq!(mended.diagnostics, [], "{format:?}");
        assert_eq!(mended.changes.len(), 1, "{format:?}");
        assert_eq!(text.bytes().zip(mended.text.bytes()).filter(|(a, b)| a != b).count(), 1);
        assert_eq!(check(&mended.text, None, &[], true).problems, [], "{format:?}");
        written.push(format);
    }
    assert!([Format::Conll2009, Format::Csv, Format::Xml].iter().all(|one| written.contains(one)));

    let printout = "dep(b-3, a-1)\npunct(c-4, ,-2)\nroot(ROOT-0, b-3)\ndep(b-3, c-4)\n";
    let mended = mend_punctuation(printout, None);
    assert_eq!(mended.text, printout);
    assert!(mended.diagnostics[0].message.ends_with("cannot be written back"));
}

#[test]
fn the_longest_sentence_is_mended() {
    let word = |id: usize| match id {
        1 => "a/0".into(),
        _ if id % 2 == 1 => format!("a/{}", id - 2),
        _ => format!(",/{}", (id * 7919 % 1000) * 2 + 1),
    };
    let text = conllu(&(1..=2000).map(word).collect::<Vec<_>>().join(" "));
    let mended = mend_punctuation(&text, None);
    assert!(mended.changes.len() > 100);
    assert_eq!(check(&mended.text, None, &[], true).problems, []);
}

#[test]
fn check_names_each_rule_on_its_line() {
    let cases = ["a/0 ./1", "a/2 b/1", "a/1", "a/9", "a/3 ,/4 b/0 c/3", "a/2 b/0 c/1", "a/0 ./1"];
    let text = cases.map(conllu).concat();
    let found = |required: &[Class]| -> Vec<(usize, String)> {
        let problems = check(&text, None, required, true).problems;
        problems.iter().map(|problem| (problem.line, problem.rules.join(" "))).collect()
    };
    let expected =
        [(4, "non-tree"), (7, "head-self-loop"), (9, "unknown-head"), (12, "punct-is-nonproj")];
    assert_eq!(found(&[Class::TwoPlanar]), expected.map(|(line, rule)| (line, rule.into())));
    let outside = found(&[Class::Projective]).into_iter().filter(|(_, rule)| rule == "projective");
    assert_eq!(outside.map(|(line, _)| line).collect::<Vec<_>>(), [11, 16]);
    let checked = check(&text, None, &[], true);
    assert_eq!((checked.sentences, checked.punctuation_marks), (7, 3));
}
