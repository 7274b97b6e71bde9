//! The decoders against exhaustive search.

use crate::common;
use crate::common::{all_trees, seeded, small_trees, trees};
use arcscope::Tree;
use arcscope::decode::{
    Class, DecodeError, Kind, Recoverable, Scores, decode, derivation, figure, nearest,
    nearest_with_same_root, read_matrix,
};
use arcscope::draw::{Estimate, Theme, View};
use proptest::prelude::*;
use std::sync::LazyLock;

const NO: f64 = f64::NEG_INFINITY;
type Span = (usize, usize);

fn cross((a, b): Span, (c, d): Span) -> bool {
    (a < c && c < b && b < d) || (c < a && a < d && d < b)
}

/// From the definitions.
fn is_in(class: Class, tree: &Tree) -> bool {
    tree.words().all(|arc| {
        let spans = tree.words().map(|other| tree.span(other));
        let pencil: Vec<Span> = spans.filter(|&other| cross(tree.span(arc), other)).collect();
        let is_shared = |end: usize| pencil.iter().all(|&(a, b)| a == end || b == end);
        match class {
            Class::Projective => pencil.is_empty(),
            Class::OneEndpointCrossing => (0..=tree.len()).any(is_shared),
            _ => true,
        }
    })
}

/// By number of words, then by class.
static TREES: LazyLock<Vec<Vec<Vec<Tree>>>> = LazyLock::new(|| {
    let of = |len, class| all_trees(len).filter(|tree| is_in(class, tree)).collect();
    (0..=6).map(|len| Class::ALL.iter().map(|&class| of(len, class)).collect()).collect()
});

fn candidates(len: usize, class: Class, single_root: bool) -> impl Iterator<Item = &'static Tree> {
    TREES[len][class as usize]
        .iter()
        .filter(move |tree| !single_root || tree.dependents(0).len() == 1)
}

fn indicator(tree: &Tree) -> Scores {
    let mut rows = vec![vec![0.0; tree.len() + 1]; tree.len() + 1];
    tree.words().for_each(|word| rows[tree.head(word)][word] = 1.0);
    Scores::new(&rows).unwrap()
}

fn check_indicator(tree: &Tree, class: Class) {
    let best = decode(&indicator(tree), class, false).unwrap();
    assert!(is_in(class, &best.tree), "{:?}", tree.heads());
    assert_eq!(best.score == tree.len() as f64, is_in(class, tree), "{:?}", tree.heads());
    assert_eq!(class.holds(tree), is_in(class, tree));
}

#[test]
fn indicator_scores_give_n_exactly_for_the_trees_of_the_class() {
    for tree in small_trees(6) {
        Class::ALL.iter().for_each(|&class| check_indicator(&tree, class));
    }
}

/// Compares totals as integers, in units of `unit`, so that the judge itself rounds nothing.
fn check_optimum(rows: &[Vec<f64>], unit: f64) {
    let total = |tree: &Tree| -> Option<i128> {
        let arcs = tree.words().map(|word| rows[tree.head(word)][word]);
        arcs.map(|score| (score != NO).then(|| (score / unit) as i128)).sum()
    };
    for (&class, single_root) in Class::ALL.iter().flat_map(|class| [(class, false), (class, true)])
    {
        let expected = candidates(rows.len() - 1, class, single_root).filter_map(total).max();
        let best = decode(&Scores::new(rows).unwrap(), class, single_root).ok();
        assert_eq!(best.as_ref().map(|best| total(&best.tree).unwrap()), expected, "{class:?}");
        let Some(best) = best else { continue };
        assert!(is_in(class, &best.tree));
        assert!(!single_root || best.tree.dependents(0).len() == 1);
        let arcs = best.tree.words().map(|word| rows[best.tree.head(word)][word]);
        assert_eq!(best.score, arcs.sum::<f64>());
    }
}

fn matrices(
    words: std::ops::RangeInclusive<usize>,
    score: impl Strategy<Value = f64> + Clone,
) -> impl Strategy<Value = Vec<Vec<f64>>> {
    use prop::collection::vec;
    words.prop_flat_map(move |len| vec(vec(score.clone(), len + 1), len + 1))
}

fn small() -> impl Strategy<Value = f64> + Clone {
    (-50..50).prop_map(f64::from)
}

/// Each step's arcs must be what its sub-problem promises (Definition 9, and section 4).
fn check_derivation(tree: &Tree) {
    let steps = derivation(tree).unwrap();
    assert!(steps.iter().filter_map(|step| step.arc).all(|(head, word)| tree.head(word) == head));
    for (index, step) in steps.iter().enumerate() {
        let inner = steps[index + 1..].iter().take_while(|inner| inner.depth > step.depth);
        let arcs: Vec<Span> = [step].into_iter().chain(inner).filter_map(|step| step.arc).collect();
        let problem = &step.problem;
        let (left, right, exterior) = (problem.left, problem.right, problem.exterior);

        let mut dependents: Vec<usize> = arcs.iter().map(|arc| arc.1).collect();
        let mut promised: Vec<usize> = (left + 1..right).chain(problem.attached.clone()).collect();
        dependents.sort();
        promised.sort();
        assert_eq!(dependents, promised, "{problem}");
        assert!(arcs.iter().all(|arc| (left..=right).contains(&arc.0) || Some(arc.0) == exterior));

        let spans = || arcs.iter().map(|&(a, b)| (a.min(b), a.max(b)));
        let touches = |(a, b): Span, point: usize| a == point || b == point;
        for outer in spans().filter(|&span| exterior.is_some_and(|x| touches(span, x))) {
            assert!(spans().filter(|&span| cross(outer, span)).all(|span| match problem.kind {
                Kind::L => touches(span, left),
                Kind::R => touches(span, right),
                Kind::LR => touches(span, left) || touches(span, right),
                Kind::N | Kind::Int => false,
            }));
        }
        if let (Some(point), Some((a, b))) = (step.pencil_point, step.arc) {
            let mut pencil = spans().filter(|&span| cross((a.min(b), a.max(b)), span)).peekable();
            assert!(pencil.peek().is_some() && pencil.all(|span| touches(span, point)));
        }
        if let (Kind::Int, Some((head, dependent))) = (problem.kind, step.arc) {
            let lengths = spans().filter(|&span| touches(span, step.start)).map(|(a, b)| b - a);
            assert_eq!((head, Some(head.abs_diff(dependent))), (step.start, lengths.max()));
        }
        if let Some(ancestor) = problem.ancestor {
            let head = |&word: &usize| arcs.iter().find(|arc| arc.1 == word).map(|arc| arc.0);
            assert_eq!(
                std::iter::successors(Some(problem.attached[0]), head).last(),
                Some(ancestor)
            );
        }
    }
}

/// A 1-Endpoint-Crossing tree with many crossings: each wish for a head is granted if it can be.
fn tangled(most: usize) -> impl Strategy<Value = Tree> {
    (7..=most, prop::collection::vec(any::<(usize, usize)>(), 300)).prop_map(|(len, wishes)| {
        let start = Tree::new(&(0..len).collect::<Vec<_>>()).unwrap();
        wishes.into_iter().fold(start, |tree, (word, head)| {
            let mut heads = tree.heads().to_vec();
            heads[word % len] = head % (len + 1);
            let changed = Tree::new(&heads).ok();
            changed.filter(|tree| is_in(Class::OneEndpointCrossing, tree)).unwrap_or(tree)
        })
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn finds_the_optimum_with_forbidden_arcs(rows in matrices(1..=6, prop_oneof![2 => small(), 1 => Just(NO)])) {
        check_optimum(&rows, 1.0);
    }

    #[test]
    fn finds_the_optimum_of_fractions(rows in matrices(1..=6, (-1_i64 << 52..1 << 52).prop_map(|bits| bits as f64 / 2_f64.powi(52)))) {
        check_optimum(&rows, 2_f64.powi(-52));
    }

    #[test]
    fn large_scores_do_not_drown_small_ones(rows in matrices(2..=6, prop_oneof![4 => small(), 1 => Just(1e25), 4 => Just(-1e25), 1 => small().prop_map(|score| 9e15 + score)])) {
        check_optimum(&rows, 1.0);
    }

    #[test]
    fn sums_do_not_overflow_on_the_way(rows in matrices(1..=5, small())) {
        let unit = 2_f64.powi(1015);
        let rows: Vec<Vec<f64>> = rows.iter().map(|row| row.iter().map(|score| score * unit).collect()).collect();
        check_optimum(&rows, unit);
    }

    #[test]
    fn longer_results_are_in_their_class(rows in matrices(7..=16, small()), single_root: bool) {
        let scores = Scores::new(&rows).unwrap();
        let mut previous = NO;
        for &class in Class::ALL {
            let best = decode(&scores, class, single_root).unwrap();
            assert!(is_in(class, &best.tree) && best.score >= previous);
            if class != Class::Any {
                check_derivation(&best.tree);
            }
            previous = best.score;
        }
    }

    #[test]
    fn longer_trees_are_found_exactly_if_in_the_class(inside in tangled(16), any in trees(12)) {
        for tree in [&inside, &any] {
            Class::ALL.iter().for_each(|&class| check_indicator(tree, class));
        }
        check_derivation(&inside);
        assert_eq!(derivation(&any).is_ok(), is_in(Class::OneEndpointCrossing, &any));
    }

    #[test]
    fn the_nearest_tree_keeps_most_and_then_prefers_near_ancestors(tree in trees(6)) {
        let cost = |other: &Tree| {
            let moved = || tree.words().filter(|&word| other.head(word) != tree.head(word));
            let strays = moved().filter(|&word| !tree.dominates(other.head(word), tree.head(word)));
            let distance = |word: usize| {
                let (old, new) = (tree.head(word), other.head(word));
                tree.words().filter(|&arc| tree.dominates(arc, old) != tree.dominates(arc, new)).count()
            };
            let uprooted = moved().filter(|&word| tree.head(word) == 0).count();
            (moved().count(), uprooted, strays.count(), moved().map(distance).sum::<usize>())
        };
        for &class in Class::ALL {
            let best = nearest(&tree, class).unwrap();
            let rivals = || candidates(tree.len(), class, tree.dependents(0).len() == 1);
            assert!(rivals().any(|rival| *rival == best.tree));
            assert_eq!(Some(cost(&best.tree)), rivals().map(cost).min());
            assert_eq!(best.score as usize, tree.len() - cost(&best.tree).0);
            let rooted = nearest_with_same_root(&tree, class).unwrap().tree;
            assert_eq!(Some(cost(&rooted)), rivals().map(cost).filter(|cost| cost.1 == 0).min());
        }
    }
}

#[test]
fn the_halves_of_an_lr_cannot_close_a_cycle() {
    // In LR[0, 4, 5], the appendix would take 5 → 2 from one half and 2 → 5 from the other.
    let mut rows = vec![vec![0.0; 6]; 6];
    for (head, dependent) in [(0, 4), (0, 1), (4, 3), (5, 2), (2, 5)] {
        rows[head][dependent] = 1.0;
    }
    check_optimum(&rows, 1.0);
}

#[test]
fn a_penalty_that_every_tree_pays_hides_nothing() {
    check_optimum(&[vec![0., 0., 1.], vec![0., 0., -1e25], vec![0., -1e25, 0.]], 1.0);
}

#[test]
fn bad_matrices_are_refused() {
    let error = |rows: &[&[f64]], class, single_root| {
        Scores::new(rows).and_then(|scores| decode(&scores, class, single_root)).unwrap_err()
    };
    let any = |rows: &[&[f64]]| error(rows, Class::Any, false);
    assert_eq!(any(&[]), DecodeError::Empty);
    assert_eq!(any(&[&[0., 1.], &[0.]]), DecodeError::Ragged { row: 1, len: 1, rows: 2 });
    assert_eq!(any(&[&[0., f64::NAN], &[0., 0.]]), DecodeError::NaN { head: 0, dependent: 1 });
    assert_eq!(any(&[&[0., -NO], &[0., 0.]]), DecodeError::Infinite { head: 0, dependent: 1 });
    assert_eq!(any(&[&[0., NO], &[0., 0.]]), DecodeError::NoHead { word: 1 });
    assert_eq!(any(&[&[f64::MAX; 3][..]; 3]), DecodeError::Overflow);
    for &class in Class::ALL {
        let two_roots: &[&[f64]] = &[&[0., 1., 1.], &[NO; 3], &[NO; 3]];
        assert_eq!(error(two_roots, class, true), DecodeError::NoTree { class, single_root: true });
    }
    let class = Class::OneEndpointCrossing;
    assert_eq!(
        error(&[&[0.; 122][..]; 122], class, false),
        DecodeError::TooLong { words: 121, class }
    );
}

#[test]
fn counts_what_a_class_recovers() {
    let chain = |start: &[usize]| [start, &(start.len()..130).collect::<Vec<_>>()].concat();
    let mut tally = Recoverable::default();
    for heads in [vec![2, 0, 1], vec![2, 0, 1, 1, 3], chain(&[0]), chain(&[2, 0, 1, 1, 3])] {
        tally.add(&Tree::new(&heads).unwrap(), Class::OneEndpointCrossing);
    }
    let Recoverable { sentences, whole_sentences, arcs, kept_arcs, too_long, .. } = tally;
    assert_eq!([sentences, whole_sentences, arcs, kept_arcs, too_long], [3, 2, 138, 137, 1]);
}

#[test]
fn reads_a_matrix_however_it_is_pasted() {
    let numbered = [
        "0 1.5 -inf\n0 0 -2\n0 3 0",
        "\u{FEFF}0,1.5,-Infinity\r\n0,0,-2\r\n\r\n0,3,0\r\n",
        "0\t1.5\t\n0\t0\t-2\n0\t3\t0\n",
        ",0,1,2\n0,0,1.5,\n1,0,0,-2\n2,0,3,0",
        "[[0,1.5,null],[0,0,-2],[0,3,0]]",
        "[\n  [0, 15e-1, -Infinity],\n  [0, 0, -2],\n  [0, 3, 0]\n]",
        "array([[ 0. ,  1.5,\n  -inf],\n [ 0. ,  0. , -2. ],\n [ 0. ,  3. ,  0. ]], dtype=float32)",
        "0 , 1.5 , -inf\n0 , 0 , -2\n0 , 3 , 0",
        "0, 1.5, -inf\n0, 0, -2\n0, 3, 0",
        // With decimal commas.
        "0\t1,5\t\n0\t0\t-2\n0\t3\t0\n",
        "0;1,5;-inf\n0;0;-2,0\n0;3;0",
        "0 1,5 -inf\n0 0 -2\n0 3 0",
        "0,0 1,5 -inf\n0,0 0,0 -2,0\n0,0 3,0 0,0",
        ",0,1,2\n0,\"0,0\",\"1,5\",-inf\n1,0,0,\"-2,0\"\n2,0,3,0",
        // From pandas: printed, with its size, in blocks, copied from a notebook, and without the index.
        "     0    1    2\n0  0.0  1.5 -inf\n1  0.0  0.0 -2.0\n2  0.0  3.0  0.0",
        "     0    1    2\n0  0.0  1.5 -inf\n1  0.0  0.0 -2.0\n2  0.0  3.0  0.0\n\n[3 rows x 3 columns]",
        "     0    1  \\\n0  0.0  1.5   \n1  0.0  0.0   \n2  0.0  3.0   \n\n     2  \n0 -inf  \n1 -2.0  \n2  0.0  ",
        "0\t1\t2\n0\t0.0\t1.5\t-inf\n1\t0.0\t0.0\t-2.0\n2\t0.0\t3.0\t0.0",
        "0,1,2\n0.0,1.5,-inf\n0.0,0.0,-2.0\n0.0,3.0,0.0\n",
    ];
    let labelled = [
        "root 0 1.5 _\na 0 0 −2\n7 0 3 0",
        "\troot\ta\t7\nroot\t0\t1.5\t-∞\na\t0\t0\t-2\n7\t0\t3\t0",
        "\"root\",\"a\",\"7\"\n0,1.5,_\n0,0,-2\n0,3,0",
        "      root    a    7\nroot   0.0  1.5 -inf\na      0.0  0.0 -2.0\n7      0.0  3.0  0.0",
        "dep   root    a    7\nhead       \nroot   0.0  1.5 -inf\na      0.0  0.0 -2.0\n7      0.0  3.0  0.0",
        "head;root;a;7\nroot;0,0;1,5;-inf\na;0,0;0,0;-2,0\n7;0,0;3,0;0,0\n",
    ];
    let punctuated =
        ["      root    ,    ;\nroot   0.0  1.5 -inf\n,      0.0  0.0 -2.0\n;      0.0  3.0  0.0"];
    for (texts, forms) in
        [(&numbered[..], ["1", "2"]), (&labelled[..], ["a", "7"]), (&punctuated[..], [",", ";"])]
    {
        for text in texts {
            let matrix = read_matrix(text).unwrap();
            assert_eq!(matrix.rows, [[0., 1.5, NO], [0., 0., -2.], [0., 3., 0.]], "{text}");
            assert_eq!(matrix.forms, forms, "{text}");
            assert_eq!(matrix.has_decimal_commas, text.contains("1,5"), "{text}");
        }
    }
}

#[test]
fn scores_that_count_up_are_no_header() {
    for text in ["0 1 2\n0 0 0\n0 0 0", "root 0 1 2\na 0 0 0\nb 0 0 0", "0,1,2\n0,0,0\n0,0,0"] {
        assert_eq!(read_matrix(text).unwrap().rows[0], [0., 1., 2.], "{text}");
    }
    assert_eq!(read_matrix("0,1\n0,0").unwrap().rows, [[0., 1.], [0., 0.]]);
}

proptest! {
    #[test]
    fn no_text_makes_the_matrix_reader_panic(text in r#"( |  \\|\n|\n\n|\t|,|;|"|\[|\]|0|1|2|a|\.){0,30}"#) {
        if let Ok(matrix) = read_matrix(&text) {
            prop_assert!(matrix.rows.iter().all(|row| row.len() == matrix.forms.len() + 1));
        }
    }
}

#[test]
fn a_bad_matrix_text_names_the_line_and_the_cause() {
    let long = format!("{}\n", "0 ".repeat(122)).repeat(122);
    for (text, line, cause) in [
        ("", 1, "needs a row"),
        ("0 1\n\n0", 3, "ragged"),
        ("[[0, 1],\n [0]]", 2, "ragged"),
        ("0 1\n0 NaN", 2, "“NaN” in column 1"),
        ("0 1 inf\n0 0 0\n0 0 0", 1, "“inf” in column 2"),
        ("root 0 1 2\na 0 0 x\nb 0 0 0", 2, "“x” in column 2"),
        ("root 0 x 2\na 0 0 1\nb 0 0 0", 1, "“x” in column 1"),
        ("0\t1,000\n0\t2.5", 1, "“1,000” has a comma and “2.5” a point"),
        ("0;2\n0;1.000,5", 2, "“1.000,5” in column 1"),
        (
            "    0  ...   29\n0  0.5  ...  0.1\n1  0.3  ...  0.7\n\n[2 rows x 30 columns]",
            3,
            "print it whole",
        ),
        (&long, 122, "limit of 120 words"),
    ] {
        let error = read_matrix(text).unwrap_err();
        assert!(error.line == line && error.message.contains(cause), "{error}");
    }
}

#[test]
fn draws_given_up_arcs_and_every_step() {
    for tree in small_trees(4) {
        let text = common::head_vector(&tree);
        let sentence = arcscope::read(&text, None).next().unwrap();
        let best = nearest(&tree, Class::Projective).unwrap();
        let scene = figure::changes(&sentence, &best.tree, &View::default(), &Estimate);
        let svg = scene.to_svg(Theme::Light, false, &Estimate);
        assert_eq!(svg.matches("data-rival").count(), tree.len() - best.score as usize);

        let steps = derivation(&tree).unwrap();
        for (index, step) in steps.iter().enumerate() {
            let scene =
                figure::step(&["<a>", "b", "b", "د"][..tree.len()], &steps, index, &Estimate);
            assert!(scene.caption.starts_with(&step.problem.to_string()));
            let svg = scene.to_svg(Theme::Light, false, &Estimate);
            assert!(svg.matches("data-arc").count() == tree.len() && !svg.contains("<a>"));
        }
    }
}
