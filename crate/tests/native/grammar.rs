//! The parser against the paper, and against naive readings of its definitions.

use crate::common;
use crate::common::reduction;
use crate::common::reduction::{DrTree, cases};
use arcscope::Facts;
use arcscope::draw::{Estimate, Theme};
use arcscope::grammar::{DEFAULT_BUDGET, Derivation, Grammar, Outcome, Parser, TooLong};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::rc::Rc;

const G1: &str = "start: S\nS ->L a T | S S\nS ->R T a\nT ->L b c\nT ->R c b";
const G2: &str = "S ->L S1 a\nS -> d\nS1 ->L S2 b\nS2 ->L S c";

fn parser_with(grammar: &str, letters: &str, budget: u64) -> Parser {
    let words: Vec<String> = letters.chars().map(String::from).collect();
    Parser::new(&grammar.parse().unwrap(), &words, budget).unwrap()
}

fn parser(grammar: &str, letters: &str) -> Parser {
    parser_with(grammar, letters, DEFAULT_BUDGET)
}

fn least_ng(grammar: &str, letters: &str) -> Option<usize> {
    parser(grammar, letters).least_ng(None).unwrap()
}

fn all(parser: &mut Parser, max_gaps: Option<usize>) -> Vec<Derivation> {
    parser.derivations(max_gaps).collect::<Result<_, _>>().unwrap()
}

fn plain(derivation: &Derivation) -> DrTree {
    let nodes = derivation.nodes().iter().map(|node| {
        let coverage = node.coverage.iter().flat_map(|&(first, last)| first..=last).collect();
        (node.symbol.parse().unwrap(), node.horizontal, node.vertical, node.domination, coverage)
    });
    nodes.collect()
}

#[test]
fn the_papers_grammars_accept_equally_many_of_each_letter() {
    for length in 1..=6 {
        for code in 0..3_usize.pow(length) {
            let word: String =
                (0..length).map(|at| ['a', 'b', 'c'][code / 3_usize.pow(at) % 3]).collect();
            let is_even =
                "abc".chars().all(|letter| word.matches(letter).count() * 3 == word.len());
            assert_eq!(least_ng(G1, &word).is_some(), is_even, "{word}");
            assert_eq!(least_ng(G2, &format!("d{word}")).is_some(), is_even, "d{word}");
            assert_eq!(least_ng(G2, &format!("{word}d")), None, "{word}d");
        }
    }
}

#[test]
fn the_least_ng_under_g1() {
    assert_eq!(
        ["abc", "aabbcc", "aaabbbccc"].map(|word| least_ng(G1, word)),
        [Some(0), Some(1), Some(2)]
    );
}

#[test]
fn figure_1_contracts_to_figure_2() {
    let figure = DrTree::from([
        ('a', 1, 1, Some((1, 2)), vec![1]),
        ('a', 2, 1, Some((2, 2)), vec![2]),
        ('b', 3, 1, Some((3, 2)), vec![3]),
        ('b', 4, 1, Some((4, 2)), vec![4]),
        ('c', 5, 1, Some((3, 2)), vec![5]),
        ('c', 6, 1, Some((4, 2)), vec![6]),
        ('T', 4, 2, Some((1, 2)), vec![4, 6]),
        ('T', 3, 2, Some((2, 2)), vec![3, 5]),
        ('S', 2, 2, Some((1, 3)), vec![2, 3, 5]),
        ('S', 1, 2, Some((1, 3)), vec![1, 4, 6]),
        ('S', 1, 3, None, vec![1, 2, 3, 4, 5, 6]),
    ]);
    let derivations = all(&mut parser(G1, "aabbcc"), None);
    let found = derivations.iter().find(|derivation| plain(derivation) == figure).unwrap();
    assert_eq!((found.ng(), found.dng()), (2, 1));
    assert_eq!(found.tree().heads(), [0, 1, 2, 1, 3, 4]);
    assert_eq!(
        &arcscope::read(&found.to_conllu(), None).next().unwrap().tree.unwrap(),
        found.tree()
    );
}

#[test]
fn the_papers_second_czech_sentence_needs_five_gaps() {
    // Model-labelled, after the paper's description of its Figure 5.
    let grammar: Grammar = "
        S    ->R by S | se S | Why S | Who S
        S    ->L S snažit | S Inf | nemohl
        Inf  ->R Arg Inf | pronajímat
        Why  ->L kvůli NP
        Who  ->R žádný N
        N    ->L^0 majitel domu
        Arg  ->L 'Za' NP | za NP | na NP | lidem Like
        Arg  ->R takový byt
        Like ->L jako 'Petr'
        NP   ->R^0 dnešní krize | jejich příjmům | tu cenu | Long dobu
        Long ->R tak dlouhou"
        .parse()
        .unwrap();
    let words = grammar.words(
        "Za dnešní krize by se lidem jako Petr kvůli jejich příjmům takový byt žádný majitel domu \
         za tu cenu nemohl na tak dlouhou dobu snažit pronajímat",
    );
    let mut parser = Parser::new(&grammar, &words, DEFAULT_BUDGET).unwrap();
    let least = parser.derivation(None, 0).unwrap().unwrap();
    assert_eq!(
        (least.ng(), least.dng(), least.tree().dependents(26)),
        (5, 5, &[1, 6, 13, 17, 21][..])
    );
}

#[test]
fn under_g2_dng_stays_0_while_ng_grows() {
    let derivations = all(&mut parser(G2, "dcbacbacba"), None);
    assert_eq!(derivations.len(), 6 * 6 * 6);
    assert!(derivations.iter().all(|derivation| derivation.dng() == 0));
    assert_eq!(derivations.iter().map(Derivation::ng).collect::<BTreeSet<_>>(), (0..=4).collect());
}

#[test]
fn agrees_with_reduction_under_every_bound() {
    let least_found = RefCell::new(Vec::new());
    let check = |(rules, word): (reduction::Rules, String)| {
        let expected = rules.reduce(&word, 4000);
        prop_assume!(expected.is_some());
        let expected = expected.unwrap();
        let least = expected.iter().map(reduction::ng).min();
        least_found.borrow_mut().push(least);
        for bound in [Some(0), Some(1), Some(2), Some(3), None] {
            let is_within = |tree: &&DrTree| bound.is_none_or(|bound| reduction::ng(tree) <= bound);
            let within: Vec<DrTree> = expected.iter().filter(is_within).cloned().collect();
            let mut parser = parser(&rules.text(), &word);
            let derivations = all(&mut parser, bound);
            let mut found: Vec<DrTree> = derivations.iter().map(plain).collect();
            prop_assert!(found.is_sorted_by_key(reduction::ng));
            for (derivation, tree) in derivations.iter().zip(&found) {
                prop_assert_eq!(derivation.ng(), reduction::ng(tree));
                prop_assert_eq!(
                    derivation.dng(),
                    Facts::new(derivation.tree(), true).measures().gap_degree
                );
                prop_assert!(derivation.ng() >= derivation.dng());
                for (_, word, _, edge, _) in tree {
                    let head = edge.map_or(0, |(horizontal, _)| horizontal);
                    prop_assert!(head == *word || head == derivation.tree().head(*word));
                }
            }
            found.sort();
            prop_assert_eq!(&found, &within);

            let count = parser.count(bound).unwrap();
            prop_assert_eq!((count.total, count.exact), (within.len() as f64, true));
            for (ng, &count) in count.by_ng.iter().enumerate() {
                prop_assert_eq!(
                    count,
                    within.iter().filter(|tree| reduction::ng(tree) == ng).count() as f64
                );
            }
            let verdict = parser.verdict(bound);
            prop_assert_eq!(
                (verdict.outcome == Outcome::Accepted, verdict.least_ng),
                (!within.is_empty(), least)
            );
        }
        Ok(())
    };
    let config = ProptestConfig { max_local_rejects: u32::MAX, ..common::seeded(1500) };
    TestRunner::new(config)
        .run(&prop_oneof![cases(1..=4), cases(5..=6), cases(7..=8)], check)
        .unwrap();
    for least in [None, Some(0), Some(1), Some(2)] {
        assert!(least_found.borrow().contains(&least), "no case had {least:?}");
    }
}

#[test]
fn bound_0_is_context_free() {
    let accepted = Cell::new(0);
    let check = |(rules, word): (reduction::Rules, String)| {
        let is_accepted = parser(&rules.text(), &word).least_ng(Some(0)).unwrap().is_some();
        accepted.set(accepted.get() + usize::from(is_accepted));
        prop_assert_eq!(is_accepted, rules.generates(&word));
        Ok(())
    };
    let config = ProptestConfig { max_local_rejects: u32::MAX, ..common::seeded(1500) };
    TestRunner::new(config).run(&cases(3..=16), check).unwrap();
    assert!((300..1200).contains(&accepted.get()), "{} accepted", accepted.get());
}

#[test]
fn counts_without_listing() {
    const PAIRS: &str = "S ->L S S | a";
    let catalan = |n: u128| (0..n).fold(1, |last, k| last * 2 * (2 * k + 1) / (k + 2)) as f64;
    let count = parser(PAIRS, &"a".repeat(30)).count(Some(0)).unwrap();
    assert_eq!((count.total, count.exact), (catalan(29), true));

    let mut large = parser(PAIRS, &"a".repeat(60));
    let count = large.count(Some(0)).unwrap();
    assert!((count.total / catalan(59) - 1.0).abs() < 1e-12 && !count.exact && !count.at_least);
    assert_ne!(large.derivation(Some(0), u32::MAX), large.derivation(Some(0), u32::MAX - 1));

    // With no bound, every binary tree over labelled leaves: (2n − 3)!!.
    assert_eq!(parser(PAIRS, &"a".repeat(10)).count(None).unwrap().total, 34_459_425.0);
}

#[test]
fn a_coverage_is_the_same_wherever_it_stands() {
    let grammar = G1.replace("start: S", "Z ->L^0 X S\nX ->L^0 y X | x");
    let expected = parser(G1, "aaabbbccc").count(None).unwrap();
    for padding in (53..66).chain(118..129) {
        let word = format!("{}xaaabbbccc", "y".repeat(padding));
        assert_eq!(parser(&grammar, &word).count(None).unwrap(), expected, "after {padding}");
    }
}

#[test]
fn the_longest_sentence_is_parsed_and_drawn() {
    let grammar = "S ->L a S | b";
    let derivation =
        parser(grammar, &("a".repeat(1999) + "b")).derivation(None, 0).unwrap().unwrap();
    assert_eq!(derivation.tree().height(), 2000);
    assert_eq!(derivation.to_svg(Theme::Light, &Estimate).matches("\"oblique\"").count(), 1999);
    assert_eq!(Parser::new(&grammar.parse().unwrap(), &["a"; 2001], 1).err(), Some(TooLong));
}

#[test]
fn cycles_of_unary_rules_end() {
    assert_eq!(all(&mut parser("S -> S | A | a\nA -> S | a", "a"), None).len(), 2);

    let ring: String = (0..3000).map(|at| format!("A{at} -> A{}\n", (at + 1) % 3000)).collect();
    let derivations = all(&mut parser(&format!("{ring}A2999 -> a"), "a"), None);
    assert_eq!(
        derivations.iter().map(|derivation| derivation.nodes().len()).collect::<Vec<_>>(),
        [3001]
    );

    let dense = |size: usize| {
        (0..size * size).map(|at| format!("A{} -> A{}\n", at / size, at % size)).collect::<String>()
    };
    let count = |size| parser(&(dense(size) + "A1 -> a"), "a").count(None).unwrap();
    assert_eq!((count(5).total, count(5).exact), (1.0 + 3.0 + 6.0 + 6.0, true));
    assert!(count(40).total >= 1.0 && count(40).at_least && !count(40).exact);
}

#[test]
fn a_rejection_says_why() {
    let bounded = "S ->L X b\nX ->L^0 a c";
    let cases = [
        (G1, "axyx", None, Outcome::UnknownWord, "The grammar lacks the words “x” and “y”."),
        (G1, "S", None, Outcome::UnknownWord, "The grammar lacks the word “S”."),
        (G1, "", None, Outcome::NoDerivation, "no words"),
        (G1, "aaabbbccc", Some(1), Outcome::Bound, "It needs 2 gaps, and the bound is 1."),
        (G1, "bac", None, Outcome::Accepted, "It needs 1 gap."),
        (G2, "cbad", None, Outcome::NoDerivation, "in this order"),
        (G1, &("abc".repeat(20) + "a"), None, Outcome::NoDerivation, "in no order"),
        (bounded, "abc", None, Outcome::RuleBound, "line 2 allows “X” no gap, and it has 1."),
    ];
    for (grammar, word, bound, outcome, message) in cases {
        let verdict = parser(grammar, word).verdict(bound);
        assert!(
            verdict.outcome == outcome && verdict.message.contains(message),
            "{word}: {verdict:?}"
        );
    }
}

#[test]
fn running_out_of_budget_is_never_a_rejection() {
    let mut whole = parser(G1, "aaabbbccc");
    whole.least_ng(None).unwrap();
    let mut outcomes = Vec::new();
    for budget in (0..whole.spent()).step_by(4999) {
        let mut parser = parser_with(G1, "aaabbbccc", budget);
        let error = parser.least_ng(None).unwrap_err();
        assert_eq!((error.steps, parser.verdict(Some(2)).outcome), (budget, Outcome::OutOfBudget));
        assert_eq!(parser.derivations(None).collect::<Vec<_>>(), [Err(error)]);
        outcomes.push(parser.verdict(Some(1)).outcome);
    }
    // Once bound 1 is searched in full, the rejection under it stands.
    outcomes.dedup();
    assert_eq!(outcomes, [Outcome::OutOfBudget, Outcome::Bound]);
    assert_eq!(parser_with(G1, "aaabbbccc", whole.spent()).least_ng(None), Ok(Some(2)));
}

#[test]
fn listing_is_lazy_and_a_long_search_reports_progress() {
    let mut parser = parser_with(G1, &"abc".repeat(12), 50_000_000);
    let reports = Rc::new(RefCell::new(Vec::new()));
    let log = Rc::clone(&reports);
    parser.on_progress(move |progress| log.borrow_mut().push(progress.spent));
    assert!(parser.derivations(None).take(100).all(|found| found.unwrap().ng() == 0));
    assert!(
        parser
            .count(None)
            .unwrap_err()
            .to_string()
            .starts_with("the budget of 50,000,000 steps ran out")
    );
    assert!(reports.borrow().len() >= 3 && reports.borrow().is_sorted());
    assert_eq!(parser.verdict(None).outcome, Outcome::Accepted);
}

#[test]
fn words_stay_text_in_a_drawing() {
    let svg = parser("<S> ->L < &", "<&")
        .derivation(None, 0)
        .unwrap()
        .unwrap()
        .to_svg(Theme::Dark, &Estimate);
    assert!(
        svg.contains(">&lt;S&gt;</text>") && svg.contains(">&amp;</text>") && !svg.contains("<S>")
    );
}
