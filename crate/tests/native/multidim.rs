//! Forests against the paper's examples and a naive reading of its definitions.

use crate::common;
use crate::common::terms::{Term, terms};
use arcscope::multidim::{Automaton, Embedding, Error, Forest, MAX_NODES, Offsets, Rejection};
use proptest::prelude::*;

const FIGURE_7: &str = "A(~,B(C(D(~,~),E(F(~,~),~)),~))";
const FIGURE_9: &str = "A(~,~,B(~,C(D(E(~,~,~),F(G(~,~,~),~,~),H(~,I(J(~,~,~),~,~),~)),~,~),~))";
const FIGURE_14: &str = "A(~,~,B[2](~,C[1](D[0](~,E[0](F[0](~,~,~),~,~),~),~,~),~))";

fn read(flat: &str) -> Forest {
    flat.parse().unwrap()
}

fn find(forest: &Forest, label: &str) -> usize {
    (0..forest.len()).find(|&node| forest.label(node) == label).unwrap()
}

#[test]
fn figure_7_is_built_with_ex_left_and_ex_up() -> Result<(), Error> {
    let none = Forest::default();
    let before = |label, children, rest| Forest::ex_left(&Forest::ex_up(label, children)?, rest);
    let (f, d) = (before("F", &none, &none)?, before("D", &none, &none)?);
    let e = before("E", &none, &f)?;
    let c = before("C", &e, &d)?;
    let b = before("B", &none, &c)?;
    let a = before("A", &b, &none)?;
    assert_eq!(a, read(FIGURE_7));
    assert_eq!(a.string_yield(), ["B", "E", "F", "D"]);
    assert_eq!(Forest::ex_left(&b, &none), Err(Error::NotATree));
    let headed = Forest::ex_left(&read("A(~,B[1](C(~,~),~))"), &d)?;
    assert_eq!(headed.to_string(), "A(D(~,~),B[1](C(~,~),~))");
    Ok(())
}

#[test]
fn figure_9_has_the_heights_of_figures_11_to_13() {
    let tree = read(FIGURE_9);
    let (b, c) = (find(&tree, "B"), find(&tree, "C"));
    assert_eq!((tree.heights(2)[b].local_yield, tree.heights(2)[c].forest), (2, 1));
    assert_eq!([1, 2, 3].map(|k| tree.heights(k)[b].child_structure), [2, 2, 1]);
    assert_eq!(tree.string_yield(), ["C", "F", "G", "J", "E"]);
}

#[test]
fn figure_14_has_the_head_e() {
    let tree = read(FIGURE_14);
    let b = find(&tree, "B");
    assert_eq!(tree.label(tree.head(b)), "E");
    assert!(tree.spine(b, 2).map(|node| tree.label(node)).eq(["B", "D", "E"]));
    assert_eq!(tree.to_flat(Offsets::All, false), FIGURE_14);
    assert_eq!(tree, read("A(~,~,B(~,C(D(~,E(F(~,~,~)[0],~,~)[0],~)[0],~,~)[1],~)[2])"));
}

#[test]
fn figure_15_grows_as_the_paper_says() {
    assert_eq!([2, 3, 4, 5].map(|d| Forest::full(d, 3).unwrap().len()), [4, 14, 184, 33_674]);
    assert!((1..=8).all(|d| Forest::full(d, 1).unwrap().len() == 2));
    let embedding = Forest::full(3, 3).unwrap().embed().unwrap();
    assert_eq!((embedding.added.len(), embedding.forest.rules().len()), (7, 8));
    assert!(embedding.forest.rules().iter().all(|rule| rule.len() == 4));
}

#[test]
fn equal_rules_are_factored_once() {
    let rule = |middle: &str| format!("S(~,a(S(b(~,~),{middle}),~))");
    let inner = "a(S(b(~,~),~),~)";
    let embedding = read(&rule(inner)).embed().unwrap();
    let rules: Vec<_> = embedding.forest.rules().iter().map(Forest::to_string).collect();
    assert_eq!(rules, ["S(~,a(S'(~,~),~))", "S'(~,S(b(~,~),~))"]);
    // A derivation that was never embedded, but uses the same rules.
    let other = read("S(~,a(S'(~,S(b(~,~),~)),~))");
    let excavated = Embedding::new(other, embedding.added, embedding.filler).excavate();
    assert_eq!(excavated, Ok(read(&rule("~"))));
}

#[test]
fn excavation_refuses_what_embedding_cannot_make() {
    for flat in ["X'(~,~)", "X'(a(~,~),X(b(~,~),~))", "X'(~,τ(~,a(~,~)))", "S(~,τ(~,~))"] {
        let embedding = Embedding::new(read(flat), ["X'".into()].into(), "τ".into());
        assert!(matches!(embedding.excavate(), Err(Error::NotEmbedded(_))), "{flat}");
    }
}

#[test]
fn the_constructor_enforces_the_typing() {
    let (none, row, leaf) = (Forest::default(), read("a(b(~,~,~),~,~)"), read("a(~,~,~)"));
    let ill_typed = Error::IllTyped { label: "a".into(), dimension: 3, lower: 1, of: 3 };
    assert_eq!(Forest::new("X", &[&none, &none, &row]), Err(ill_typed));
    assert!(matches!(Forest::new("X", &[&none, &leaf]), Err(Error::Arity { .. })));
    let headed = |offset| Forest::headed("X", &[(&none, 0), (&row, offset), (&none, 0)]);
    assert!(headed(1).is_ok());
    assert!(matches!(headed(usize::MAX), Err(Error::OffsetPastSpine { spine: 1, .. })));
    assert!(matches!(Forest::headed("X", &[(&none, 1)]), Err(Error::StrayOffset(_))));
    assert_eq!(Forest::new("X", &[]), Err(Error::DimensionLimit));
    assert_eq!(Forest::new("X", &[&none; 9]), Err(Error::DimensionLimit));
}

fn assert_errors<T: std::str::FromStr<Err = Error> + std::fmt::Debug>(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let message = text.parse::<T>().unwrap_err().to_string();
        assert!(message.starts_with(expected), "{text}: {message}");
    }
}

#[test]
fn an_error_names_the_place_and_the_rule() {
    assert_errors::<Forest>(&[
        ("", "line 1, column 1: expected a label or “~”, but the text ends"),
        ("A", "line 1, column 2: expected “(” and the successors of “A”"),
        ("A()", "line 1, column 3: expected a label or “~”, but found “)”"),
        ("A(~,\n B(~,~)\n", "line 2, column 8: expected “,” or the bracket “)” that closes “A”"),
        ("A(~,~))", "line 1, column 7: expected nothing more"),
        ("Ἀ(β(~,~),γ(~,~,~))", "line 1, column 10: “γ” has 3 successors, but “β” has 2"),
        (
            "A(~,~,\nB(C(~,~,~),~,~))",
            "line 2, column 1: “B” is a successor in dimension 3, so it must root a (2, 3)-forest",
        ),
        ("A(~,B[2](C(~,~),~))", "line 1, column 5: “B” has head offset 2, but the spine"),
        (
            "A(B[1](C(~,~),~),~)",
            "line 1, column 3: “B” has head offset 1, but the spine of its 0-dim",
        ),
        ("A[1](~,B(~,~))", "line 1, column 1: only the root of a local yield has a head offset"),
        ("A(~[0],~)", "line 1, column 4: only the root of a local yield"),
        ("A(~,B[0](~,~)[0])", "line 1, column 5: “B” is given a head offset twice"),
        ("A(~,B[-1](~,~))", "line 1, column 7: expected a head offset"),
        ("A(~,B[99999999999](~,~))", "line 1, column 7: this head offset is longer"),
        ("A(~,\"B(~,~))", "line 1, column 5: this quotation mark is never closed"),
        ("\"\\é\"(~)", "line 1, column 2: in quotation marks a backslash"),
        ("\"\\u00é\"(~)", "line 1, column 2: in quotation marks a backslash"),
        ("A(~,~,~,~,~,~,~,~,~)", "line 1, column 1: a tree has from 1 to 8 dimensions"),
    ]);
}

#[test]
fn an_automaton_s_error_names_the_place_and_the_rule() {
    assert_errors::<Automaton>(&[
        ("a -> q", "line 1, column 1: no state is accepting"),
        ("accept: q\na q", "line 2, column 3: expected “->”"),
        ("accept: q\na ->\nb -> q", "line 2, column 5: expected a state, but the line ends"),
        (
            "accept: q\na -> q\na(~,~) -> p",
            "line 3, column 1: an earlier rule with this left side gives “q”",
        ),
        ("accept: q\nS(q,q) -> q", "line 2, column 1: a rule’s left side must be a local tree"),
        (
            "accept: q\nS(~,q(~,q)) -> q",
            "line 2, column 1: a rule’s left side must be a local tree",
        ),
        ("accept: q\n~ -> q", "line 2, column 1: a rule’s left side must be a local tree"),
        ("accept: q\nS(~,q) -> q\nT(~,~,q) -> q", "line 3, column 1: this rule has dimension 3"),
    ]);
}

#[test]
fn the_recognizer_gives_states_or_the_node_where_it_fails() {
    let parity = "accept: even, none # an even number of a
        a->odd  b->even
        S(~,odd(odd,~)) -> even
        S(~,odd(even,~)) -> odd";
    let automaton: Automaton = parity.parse().unwrap();
    let run = |flat: &str| automaton.run(&read(flat)).unwrap();
    let accepted = run("S(~,a(S(~,a(b(~,~),~)),~))");
    assert_eq!(accepted.states, ["even", "odd", "odd", "odd", "even"].map(Some));
    assert_eq!(accepted.rejection, None);
    assert_eq!(run("S(~,a(b(~,~),~))").rejection, Some(Rejection::NotAccepting("odd".into())));
    let stuck = run("S(~,a(S(~,b(a(~,~),~)),~))");
    assert_eq!(stuck.states, [None, Some("odd"), None, Some("even"), Some("odd")]);
    let no_rule = |node, pattern: &str| Some(Rejection::NoRule { node, pattern: pattern.into() });
    assert_eq!(stuck.rejection, no_rule(2, "S(~,even(odd,~))"));
    assert_eq!(run("S(~,a[1](a(~,~),~))").rejection, no_rule(0, "S(~,odd[1](odd,~))"));
    assert_eq!(run("b(b(~,~),~)").rejection, Some(Rejection::NotATree));
    assert_eq!(run("~").rejection, Some(Rejection::NotATree));
    assert_eq!(automaton.run(&read("b(~)")), Err(Error::OtherDimension { automaton: 2, tree: 1 }));
}

#[test]
fn projection_ends_at_the_string() {
    let string = read(FIGURE_7).project().unwrap();
    assert_eq!(string.to_string(), "B(E(F(D(~))))");
    assert_eq!(string.project(), Err(Error::AlreadyAString));
    assert_eq!(read("~").project(), Ok(Forest::default()));
}

/// A chain of links in one of three dimensions.
fn chain(dimension: usize, nodes: usize) -> String {
    let open = format!("x({}", "~,".repeat(dimension - 1));
    format!("{}~{}", open.repeat(nodes), format!("{})", ",~".repeat(3 - dimension)).repeat(nodes))
}

#[test]
fn deep_nesting_needs_no_stack() {
    let work = || {
        for dimension in 1..=3 {
            let flat = format!("S(~,~,R(~,{},~))", chain(dimension, 30_000));
            let tree = read(&flat);
            assert_eq!(tree.to_string(), flat);
            assert_eq!(tree.string_yield().len(), if dimension == 1 { 30_000 } else { 1 });
            assert!(tree.heights(dimension)[0].child_structure >= 29_999);
            assert!(tree.embed().unwrap().excavate().unwrap() == tree);
            let automaton: Automaton = tree.to_automaton().parse().unwrap();
            assert_eq!(automaton.run(&tree).unwrap().rejection, None);
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn limits_are_exact() {
    assert_eq!(read(&chain(3, MAX_NODES)).len(), MAX_NODES);
    let error = chain(3, MAX_NODES + 1).parse::<Forest>().unwrap_err();
    assert!(error.to_string().ends_with("the limit of 200000 nodes"));
    assert_eq!(Forest::full(8, usize::MAX), Err(Error::NodeLimit));
    assert_eq!(Forest::full(2, MAX_NODES - 1).unwrap().embed(), Err(Error::NodeLimit));
    assert_eq!(" ".repeat(17 << 20).parse::<Forest>(), Err(Error::TextLimit));
}

proptest! {
    #![proptest_config(common::seeded(1000))]

    #[test]
    fn writing_then_reading_changes_nothing(term in terms()) {
        let forest = term.build();
        prop_assert_eq!(&Term::of(&forest, 0), &term);
        prop_assert_eq!(&read(&forest.to_string()), &forest);
        prop_assert_eq!(&read(&forest.to_flat(Offsets::All, true)), &forest);
        let headless = read(&forest.to_flat(Offsets::None, false));
        for node in 0..forest.len() {
            prop_assert_eq!((headless.label(node), headless.offset(node)), (forest.label(node), 0));
        }
    }

    #[test]
    fn heights_and_heads_follow_the_definitions(term in terms()) {
        let (forest, nodes) = (term.build(), term.nodes());
        for k in 1..=forest.dimension() {
            for (id, (node, heights)) in nodes.iter().zip(forest.heights(k)).enumerate() {
                prop_assert_eq!(heights.local_yield, node.yield_height(k));
                prop_assert_eq!(heights.forest, node.forest_height(k));
                prop_assert_eq!(heights.child_structure, node.child_height(k));
                prop_assert_eq!(forest.spine(id, k).count(), node.spine_length(k) + 1);
                if let Some(root) = forest.successor(id, k) {
                    let head = nodes[root].head(nodes[root].offset, k - 1);
                    prop_assert!(std::ptr::eq(nodes[forest.head(root)], head));
                }
            }
        }
    }

    #[test]
    fn embedded_rules_are_two_branching_and_excavate_to_the_original(term in terms()) {
        let forest = term.build();
        prop_assert_eq!(forest.is_two_branching(), term.is_two_branching());
        let embedding = forest.embed().unwrap();
        prop_assert_eq!(&read(&embedding.forest.to_string()), &embedding.forest);
        prop_assert!(Term::of(&embedding.forest, 0).is_two_branching());
        let rules = embedding.forest.rules();
        prop_assert!(rules.iter().all(|rule| rule.len() <= forest.dimension() + 1));
        for label in &embedding.added {
            prop_assert_eq!(rules.iter().filter(|rule| rule.label(0) == label).count(), 1);
        }
        prop_assert_eq!(embedding.excavate().unwrap(), forest);
    }

    #[test]
    fn projection_is_the_paper_s_and_keeps_the_typing_and_the_yield(mut term in terms()) {
        let original = term.build();
        let mut forest = original.clone();
        while forest.dimension() > 1 {
            (forest, term) = (forest.project().unwrap(), term.project());
            prop_assert_eq!(&forest, &term.build());
            prop_assert_eq!(forest.string_yield(), original.string_yield());
        }
        prop_assert!(term.nodes().iter().map(|node| &node.label).eq(original.string_yield()));
    }

    #[test]
    fn a_tree_s_own_automaton_needs_each_of_its_rules(term in terms(), pick in any::<usize>()) {
        let forest = term.build();
        let text = forest.to_automaton();
        let rejection = |text: &str| text.parse::<Automaton>().unwrap().run(&forest).unwrap().rejection;
        prop_assert_eq!(rejection(&text), (!forest.is_tree()).then_some(Rejection::NotATree));
        let mut lines: Vec<_> = text.lines().collect();
        let removed = lines.remove(1 + pick % (lines.len() - 1));
        let Some(Rejection::NoRule { pattern, .. }) = rejection(&lines.join("\n")) else { panic!("accepted") };
        prop_assert_eq!(&*pattern, removed.rsplit_once(" -> ").unwrap().0);
    }

    #[test]
    fn damaged_text_is_read_or_refused_with_a_place(term in terms(), at in any::<usize>(), patch in "[(),~\\[\\]\"\\\\1é ]{0,2}") {
        let mut letters: Vec<_> = term.build().to_string().chars().collect();
        let at = at % letters.len();
        letters.splice(at..=at, patch.chars());
        match String::from_iter(letters).parse::<Forest>() {
            Ok(forest) => prop_assert_eq!(read(&forest.to_string()), forest),
            Err(error) => prop_assert!(matches!(error, Error::At { .. }), "{error}"),
        }
    }
}
