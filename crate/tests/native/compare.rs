//! A parser's output beside gold, against counts made straight from the definitions.

use crate::common::{seeded, trees};
use arcscope::parsing::{Recovery, compare};
use arcscope::{Facts, Tree};
use proptest::prelude::*;

/// Rows of `id form head relation`, between commas, as CoNLL-U. A semicolon ends a sentence.
fn conllu(rows: &str) -> String {
    let row = |row: &str| match row.split(' ').collect::<Vec<_>>()[..] {
        [id, form, head, relation] => {
            format!("{id}\t{form}\t_\t_\t_\t_\t{head}\t{relation}\t_\t_\n")
        }
        _ => format!("{}{}\n", row.replace(' ', "\t"), "\t_".repeat(8)),
    };
    rows.split("; ")
        .map(|sentence| sentence.split(", ").map(row).collect::<String>() + "\n")
        .collect()
}

fn counts(gold: &str, system: &str) -> [usize; 3] {
    let scores = compare(&conllu(gold), &conllu(system)).unwrap();
    [scores.words.aligned, scores.uas.correct, scores.las.correct]
}

#[test]
fn words_align_across_other_cuts() {
    assert_eq!(counts("1 a 0 root, 2 b 1 obl:tmod", "1 a 0 root, 2 b 1 obl"), [2, 2, 2]);
    assert_eq!(counts("1 a 0 root, 2 b 1 obj", "1 a 0 root; 1 b 0 root"), [2, 1, 1]);
    assert_eq!(counts("1 a\u{A0}b 0 root, 2 c 1 obj", "1 ab 0 root, 2 c 1 nmod"), [2, 2, 1]);
    // A head that is aligned with nothing is not the root.
    assert_eq!(counts("1 ab 2 obj, 2 c 0 root", "1 a 0 root, 2 b 1 obj, 3 c 1 root"), [1, 0, 0]);
    let du = "1-2 du, 1 De 3 case, 2 le 3 det, 3 pain 0 root";
    assert_eq!(counts(du, "1-2 du, 1 de 3 case, 2 un 3 det, 3 pain 0 root"), [2, 2, 2]);
    assert_eq!(counts(du, "1 du 2 det, 2 pain 0 root"), [1, 1, 1]);
    assert_eq!(counts("1 a 0 root, 2 b 1 obj", "1 a 0 root, 2-2 b, 2 x 1 obj"), [1, 1, 1]);
}

/// Only a file's first sentence is read in full, if the others are regular.
#[test]
fn a_later_sentence_counts_as_a_first_one_does() {
    let gold = "1-2 d\u{A0}u, 1 De 3 case, 2 le 3 det, 2.1 est, 3 pain 0 root, 4 sec 1 amod";
    let system = "1-2 du, 1 de 3 case, 2 un 3 det, 3 pain 0 root, 4 sec 1 obj";
    assert_eq!(counts(gold, system), [3, 3, 2]);
    assert_eq!(counts(&[gold; 3].join("; "), &[system; 3].join("; ")), [9, 9, 6]);
}

#[test]
fn errors_show_where() {
    let error =
        |gold: &str, system: &str| compare(&conllu(gold), &conllu(system)).unwrap_err().to_string();
    let message = error("1 a 0 root; 1 café 0 root", "1 a 0 root, 2 cafè 1 obj");
    assert!(
        message.contains("gold has “café” on line 3")
            && message.contains("system has “cafè” on line 2"),
        "{message}"
    );
    assert!(error("1 a 0 root, 2 b 1 obj", "1 a 0 root").contains("the system ends on line 1"));
    assert!(
        error("1 a 0 root", "1 a 1 root")
            .starts_with("the system file, line 1: word 1 is its own head")
    );
}

/// Each word as the span of its letters, the span of its head's, and whether its arc has a gap.
type Spanned = ((usize, usize), Option<(usize, usize)>, bool);

/// The trees as sentences over a run of one letter, with a last word that fills it to 200.
fn spelled(trees: &[Tree], wide: u64) -> (String, Vec<Spanned>) {
    let (mut sentences, mut words, mut end) = (Vec::new(), Vec::new(), 0);
    for tree in trees {
        let spans: Vec<_> = (words.len()..words.len() + tree.len())
            .map(|index| {
                (end, {
                    end += 1 + (wide >> index & 1) as usize;
                    end
                })
            })
            .collect();
        let facts = Facts::new(tree, true);
        let row = |word: usize| {
            format!(
                "{word} {} {} dep",
                "a".repeat(spans[word - 1].1 - spans[word - 1].0),
                tree.head(word)
            )
        };
        sentences.push(tree.words().map(row).collect::<Vec<_>>().join(", "));
        let head = |word: usize| tree.head(word).checked_sub(1).map(|index| spans[index]);
        words.extend(
            tree.words().map(|word| (spans[word - 1], head(word), !facts.gap(word).is_empty())),
        );
    }
    sentences.push(format!("1 {} 0 dep", "a".repeat(200 - end)));
    words.push(((end, 200), None, false));
    (conllu(&sentences.join("; ")), words)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn counts_are_those_of_equal_spans(sides in any::<[u64; 2]>().prop_flat_map(|[a, b]| {
        let side = |wide: u64| (prop::collection::vec(trees(7), 1..6), Just(wide));
        (side(a & b), side(a & b & (a >> 7 | b >> 3)))
    })) {
        let [(gold_text, gold), (system_text, system)] = [sides.0, sides.1].map(|(trees, wide)| spelled(&trees, wide));
        let is_right = |word: &Spanned, others: &[Spanned]| others.iter().any(|other| (other.0, other.1) == (word.0, word.1));
        let count = |words: &[Spanned], test: &dyn Fn(&Spanned) -> bool| words.iter().filter(|word| test(word)).count();
        let scores = compare(&gold_text, &system_text).unwrap();
        assert_eq!(scores.words.aligned, count(&gold, &|word| system.iter().any(|other| other.0 == word.0)));
        assert_eq!(scores.uas.correct, count(&gold, &|word| is_right(word, &system)));
        let expected = Recovery {
            gold: count(&gold, &|word| word.2),
            system: count(&system, &|word| word.2),
            gold_right: count(&gold, &|word| word.2 && is_right(word, &system)),
            system_right: count(&system, &|word| word.2 && is_right(word, &gold)),
        };
        assert_eq!(scores.non_projective, expected);
        for groups in [scores.by_type, scores.by_degree, scores.by_relation] {
            assert_eq!(groups.iter().map(|group| group.arcs.gold_right).sum::<usize>(), expected.gold_right);
            assert_eq!(groups.iter().map(|group| group.arcs.system).sum::<usize>(), expected.system);
        }
    }
}
