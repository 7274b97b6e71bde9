//! Reading grammars.

use crate::common;
use arcscope::Severity;
use arcscope::grammar::{DEFAULT_BUDGET, Grammar, MAX_GRAMMAR_BYTES, Parser};
use proptest::prelude::*;

fn count(grammar: &str, words: &[&str]) -> f64 {
    Parser::new(&grammar.parse().unwrap(), words, DEFAULT_BUDGET)
        .unwrap()
        .count(None)
        .unwrap()
        .total
}

#[test]
fn spellings() {
    let cases: [(&str, &[&str]); 11] = [
        ("\u{FEFF}# comment\r\n\r\nS ->L a T # comment\rT -> b\n", &["a", "b"]),
        ("S→R a b|c", &["a", "b"]),
        ("S' ->L^0 C# 'b'", &["C#", "b"]),
        (r##"S ->L "#" "|""##, &["#", "|"]),
        (r#"S ->L "\"" '->'"#, &["\"", "->"]),
        ("جملة ->R “New York” \"猫\"", &["New York", "猫"]),
        ("S -> \"S\"", &["S"]),
        ("start: A, B\nA -> a\nB -> b", &["b"]),
        ("A -> a\nB -> b\nstart: A\nstart : B", &["b"]),
        ("start: a", &["a"]),
        ("start ->^0 a", &["a"]),
    ];
    for (grammar, words) in cases {
        assert_eq!(count(grammar, words), 1.0, "{grammar}");
    }
    assert_eq!(count("A -> a\nB -> b", &["b"]), 0.0);
}

#[test]
fn errors_name_the_line_and_the_cause() {
    let cases = [
        ("S a b", "has no arrow"),
        ("S -> a b", "which of its two symbols dominates"),
        ("S ->L a b c", "3 symbols"),
        ("S ->L a b |", "is empty"),
        ("S ->X a b", "“->X” is not an arrow"),
        ("S ->L^-1 a b", "“^-1” is not a number"),
        ("S ->L^ a b", "not a number"),
        ("S T -> a", "exactly one symbol"),
        ("-> a", "exactly one symbol"),
        ("S -> T -> a", "more than one arrow"),
        ("'S' -> a", "on the left side"),
        ("S -> \"a", "not closed"),
        ("S -> ''", "is empty"),
        ("start:", "names no symbol"),
        ("start: S -> a", "has an arrow"),
    ];
    let text: String = cases.iter().map(|(line, _)| format!("S -> a\n{line}\n")).collect();
    let (grammar, errors) = Grammar::read(&text);
    assert!(grammar.is_none() && errors.len() == cases.len());
    for (index, (error, (_, cause))) in errors.iter().zip(cases).enumerate() {
        assert!(error.line == 2 * index + 2 && error.message.contains(cause), "{error}");
    }
    assert!("# nothing".parse::<Grammar>().unwrap_err().message.contains("no rules"));
    assert!(
        " ".repeat(MAX_GRAMMAR_BYTES + 1).parse::<Grammar>().unwrap_err().message.contains("1 MiB")
    );
}

#[test]
fn slips_are_warned_of() {
    let text = "S ->L X b | NP b\nY -> a\nX ->L^0 a c\nX ->L a c";
    let (_, warnings) = Grammar::read(text);
    assert!(warnings.iter().all(|found| found.severity == Severity::Warning));
    assert_eq!(
        warnings.iter().map(|found| (found.line, &*found.message)).collect::<Vec<_>>(),
        [
            (1, "“NP” has no rule, so it is read as a word"),
            (2, "“Y” is never used"),
            (4, "this repeats a rule of line 3")
        ]
    );
    assert_eq!([count(text, &["a", "b", "c"]), count(text, &["a", "c", "b"])], [1.0, 1.0]);
}

#[test]
fn a_typed_sentence_is_cut_into_words() {
    let grammar: Grammar = r#"S -> a | b | ab | "a b" | "'s""#.parse().unwrap();
    assert_eq!(grammar.words(" aab "), ["a", "a", "b"]);
    assert_eq!(grammar.words("ab"), ["ab"]);
    assert_eq!(grammar.words("abx"), ["abx"]);
    assert_eq!(grammar.words("'s \"a b\"\t'x y'"), ["'s", "a b", "'x", "y'"]);
    assert!(grammar.words(" ").is_empty());
}

proptest! {
    #![proptest_config(common::seeded(3000))]

    #[test]
    fn any_text_gives_a_grammar_or_an_error(text in r#"(S|a|ž|->|→|L|R|\^|0|\||"|'|\\|#|start:|,| | |\n|\r){0,24}"#) {
        let (grammar, found) = Grammar::read(&text);
        prop_assert_eq!(grammar.is_none(), found.iter().any(|found| found.severity == Severity::Error));
        prop_assert!(found.iter().all(|found| (1..=text.split(['\n', '\r']).count()).contains(&found.line)));
    }
}

#[test]
fn a_long_sentence_is_cut_one_word_past_the_limit() {
    let grammar: arcscope::grammar::Grammar = "S ->L a b".parse().unwrap();
    for word in ["a", "a "] {
        assert_eq!(grammar.words(&word.repeat(50_000)).len(), arcscope::MAX_WORDS + 1);
    }
}
