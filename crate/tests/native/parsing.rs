//! Transitions and lifting against naive readings of their definitions, and what their figures say.

use crate::common::{head_vector, seeded, small_trees, trees};
use arcscope::draw::{Estimate, Lens, Theme, View, scene};
use arcscope::parsing::{
    Encoding, Move, Outcome, ParsingError, System, attempt, lift, lift_text, summarize_lifting,
    transitions, unlift, unlift_text,
};
use arcscope::{Facts, Tree, havelka, read};
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

/// A parser, straight from the definitions.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Machine {
    active: Vec<usize>,
    inactive: Vec<usize>,
    buffer: Vec<usize>,
    heads: BTreeMap<usize, usize>,
}

impl Machine {
    fn new(len: usize) -> Self {
        Self {
            active: vec![0],
            inactive: vec![0],
            buffer: (1..=len).collect(),
            heads: BTreeMap::new(),
        }
    }

    fn attach(&mut self, head: usize, dependent: usize) -> Option<()> {
        let mut ancestors = std::iter::successors(Some(head), |word| self.heads.get(word).copied());
        let is_free = dependent != 0 && ancestors.all(|word| word != dependent);
        (is_free && self.heads.insert(dependent, head).is_none()).then_some(())
    }

    fn shift(&mut self) -> Option<usize> {
        self.active.push(*self.buffer.first()?);
        Some(self.buffer.remove(0))
    }

    /// `None` if the move is illegal.
    fn after(&self, system: System, next: Move) -> Option<Self> {
        let mut to = self.clone();
        let (s0, b0) = (*self.active.last()?, self.buffer.first().copied());
        let s1 = self.active.iter().rev().nth(1).copied();
        let mut removed = None;
        match (system, next) {
            _ if !system.moves().contains(&next) => return None,
            (System::TwoPlanar, Move::Shift) => {
                let word = to.shift()?;
                to.inactive.push(word);
            }
            (System::TwoPlanar, Move::LeftArc) => to.attach(b0?, s0)?,
            (System::TwoPlanar, Move::RightArc) => to.attach(s0, b0?)?,
            (System::TwoPlanar, Move::Reduce) => removed = Some(s1.and(Some(s0))?),
            (System::TwoPlanar, _) => std::mem::swap(&mut to.active, &mut to.inactive),
            (_, Move::Shift) => _ = to.shift()?,
            (System::ArcEager, Move::LeftArc) => removed = Some(to.attach(b0?, s0).and(Some(s0))?),
            (System::ArcEager, Move::RightArc) => _ = to.attach(s0, b0?).and(to.shift())?,
            (System::ArcEager, _) => removed = Some(self.heads.get(&s0).and(Some(s0))?),
            (_, Move::LeftArc) => removed = Some(to.attach(s0, s1?).and(s1)?),
            (_, Move::RightArc) => removed = Some(to.attach(s1?, s0).and(Some(s0))?),
            _ => {
                removed = s1.filter(|&s1| 0 < s1 && s1 < s0);
                to.buffer.insert(0, removed?);
            }
        }
        to.active.retain(|&word| Some(word) != removed);
        Some(to)
    }

    fn has_built(&self, tree: &Tree) -> bool {
        self.heads.values().eq(tree.heads())
    }

    /// Every configuration that follows with no wrong arc, and some moves that lead there.
    fn futures(&self, system: System, tree: &Tree) -> BTreeMap<Self, Vec<Move>> {
        let (mut found, mut open) = (BTreeMap::new(), vec![(self.clone(), Vec::new())]);
        while let Some((machine, moves)) = open.pop() {
            let is_sound = machine.heads.iter().all(|(&word, &head)| tree.head(word) == head);
            if is_sound && !found.contains_key(&machine) {
                for &next in Move::ALL {
                    open.extend(
                        machine.after(system, next).map(|to| (to, [&moves[..], &[next]].concat())),
                    );
                }
                found.insert(machine, moves);
            }
        }
        found
    }
}

fn check_oracles(tree: &Tree) {
    let measures = Facts::new(tree, true).measures();
    for &system in System::ALL {
        let run = transitions(tree, system).unwrap();
        let expected = match system {
            System::ArcStandard | System::ArcEager => measures.projective,
            System::TwoPlanar => measures.pages <= 2,
            _ => true,
        };
        let end = run
            .moves
            .iter()
            .try_fold(Machine::new(tree.len()), |machine, &next| machine.after(system, next));
        let built = end.expect("every move is legal").has_built(tree);
        assert_eq!(
            (run.complete, built),
            (expected, expected),
            "{system:?} on {}",
            head_vector(tree)
        );
    }
}

fn is_projective(heads: &[usize], word: usize) -> bool {
    let (tree, head) = (Tree::new(heads).unwrap(), heads[word - 1]);
    (head.min(word) + 1..head.max(word)).all(|between| tree.dominates(head, between))
}

fn check_lifting(tree: &Tree) {
    let (mut heads, mut path) = (tree.heads().to_vec(), BTreeSet::new());
    let length = |&word: &usize| word.abs_diff(tree.head(word));
    while let Some(word) =
        tree.words().filter(|&word| !is_projective(&heads, word)).min_by_key(length)
    {
        path.insert(heads[word - 1]);
        heads[word - 1] = heads[heads[word - 1] - 1];
    }
    let labels: Vec<String> = tree.words().map(|word| format!("l{word}")).collect();
    for &encoding in Encoding::ALL {
        let label = |word: usize| {
            let lifted = match encoding {
                _ if heads[word - 1] == tree.head(word) => String::new(),
                Encoding::Path => "|".into(),
                _ => format!("|l{}", tree.head(word)),
            };
            format!(
                "l{word}{lifted}{}",
                if encoding != Encoding::Head && path.contains(&word) { "%" } else { "" }
            )
        };
        let lifted = lift(tree, &labels, encoding).unwrap();
        assert_eq!((&lifted.heads, &lifted.labels), (&heads, &tree.words().map(label).collect()));

        let restored = unlift(&Tree::new(&heads).unwrap(), &lifted.labels, encoding).unwrap();
        assert!(Tree::new(&restored.heads).is_ok());
        assert_eq!(restored.labels, labels);
        // A lone lift leaves nothing to mistake; and a label that is unique names the head or no word.
        let moved = tree.words().filter(|&word| heads[word - 1] != tree.head(word)).count();
        for (word, &head) in tree.words().zip(&restored.heads) {
            let may_fail = moved > 1 && (head == heads[word - 1] || encoding == Encoding::Path);
            assert!(head == tree.head(word) || may_fail, "{encoding:?} on {}", head_vector(tree));
        }
    }
}

#[test]
fn each_oracle_builds_exactly_its_class_of_small_trees() {
    small_trees(6).for_each(|tree| check_oracles(&tree));
}

#[test]
fn small_trees_are_lifted_as_defined() {
    small_trees(6).for_each(|tree| check_lifting(&tree));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn oracles_and_lifting_hold_on_random_trees(tree in trees(80)) {
        check_oracles(&tree);
        check_lifting(&tree);
    }
}

#[test]
fn a_tree_is_lost_exactly_when_no_moves_build_it() {
    for &system in System::ALL {
        // Two stacks make many more configurations.
        for tree in small_trees(if system == System::TwoPlanar { 3 } else { 4 }) {
            for (machine, moves) in Machine::new(tree.len()).futures(system, &tree) {
                let expected =
                    match machine.futures(system, &tree).keys().any(|end| end.has_built(&tree)) {
                        _ if machine.has_built(&tree) => Outcome::Built,
                        true => Outcome::Open,
                        false => Outcome::Lost,
                    };
                assert_eq!(
                    attempt(&tree, system, &moves).unwrap().outcome,
                    expected,
                    "{system:?} {moves:?} {tree:?}"
                );
                for &next in Move::ALL {
                    let made =
                        attempt(&tree, system, &[&moves[..], &[next]].concat()).unwrap().made;
                    assert_eq!(made > moves.len(), machine.after(system, next).is_some());
                }
            }
        }
    }
}

#[test]
fn the_move_that_lost_the_tree_is_named() {
    let moves = [Move::Shift, Move::Shift, Move::RightArc, Move::Shift];
    let judged = attempt(&Tree::new(&[0, 1, 2]).unwrap(), System::ArcStandard, &moves).unwrap();
    assert_eq!((judged.outcome, judged.lost_after), (Outcome::Lost, Some(3)));
}

#[test]
fn every_step_of_every_small_tree_is_explained() {
    for tree in small_trees(5) {
        let text = head_vector(&tree);
        let sentence = read(&text, None).next().unwrap();
        let last = |mut view: View| {
            let mut figure = scene(&sentence, &view, &Estimate).unwrap();
            // Every step of every tree of five words would take long.
            for step in if tree.len() < 5 { 1 } else { figure.steps - 1 }..figure.steps {
                view.step = step;
                figure = scene(&sentence, &view, &Estimate).unwrap();
                let caption = &figure.caption;
                assert!(
                    caption.ends_with('.') && !caption.contains("  ") && !caption.contains(" ."),
                    "{text}: {caption}"
                );
            }
            figure
        };
        for &system in System::ALL {
            let mut view = View::default();
            (view.lens, view.system) = (Lens::Transitions, system);
            let figure = last(view);
            let complete = transitions(&tree, system).unwrap().complete;
            let told = if complete { "The tree is built" } else { "cannot be built" };
            assert!(figure.caption.contains(told), "{system:?} on {text}: {}", figure.caption);
            if matches!(system, System::SwapEager | System::SwapLazy) {
                assert_eq!(figure.order(), havelka::projectivize(&tree));
            }
        }
        for &encoding in Encoding::ALL {
            let mut view = View::default();
            (view.lens, view.encoding) = (Lens::Lifting, encoding);
            let lifted = lift(&tree, &vec!["_"; tree.len()], encoding).unwrap();
            let restored =
                unlift(&Tree::new(&lifted.heads).unwrap(), &lifted.labels, encoding).unwrap();
            let figure = last(view);
            assert_eq!(figure.caption.contains("is wrong"), restored.heads != tree.heads());
            assert_eq!(
                figure.to_svg(Theme::Light, false, &Estimate).contains("data-rival"),
                restored.heads != tree.heads()
            );
        }
    }
}

const HEARING: &str = "# text = A hearing is held on it\n1\tA\ta\tDET\t_\t_\t2\tdet\t_\t_\n\
    2\thearing\t_\tNOUN\t_\tA=1|B=2\t4\tnsubj\t4:nsubj\t_\n3\tis\t_\t_\t_\t_\t4\taux\t_\t_\n\
    4\theld\t_\t_\t_\t_\t0\troot\t_\t_\n5-6\tonit\t_\t_\t_\t_\t_\t_\t_\t_\n\
    5\ton\t_\t_\t_\t_\t6\tcase\t_\t_\n6\tit\t_\t_\t_\t_\t2\tnmod\t2:nmod\tX=%\n\n";

#[test]
fn a_text_changes_only_in_heads_and_labels() {
    let xml = "<sentence id=\"1\">\n<word id=\"1\" form=\"a\" head=\"2\" relation=\"A\" cite=\"x\"/>\n\
        <word id=\"2\" form=\"b\" head=\"0\" relation=\"B\"/>\n<word id=\"3\" form=\"c\" head=\"1\" relation=\"C\"/>\n</sentence>\n";
    let table = [("\tnsubj\t", "\tnsubj%\t"), ("2\tnmod\t", "4\tnmod|nsubj\t")];
    let cases = [
        (HEARING.repeat(3), table),
        (HEARING.repeat(3).replace('\n', "\r\n"), table),
        (
            format!("<treebank>\n{}</treebank>\n", xml.repeat(3)),
            [("\"A\"", "\"A%\""), ("\"1\" relation=\"C", "\"2\" relation=\"C|A")],
        ),
    ];
    for (text, changes) in cases {
        let lifted = lift_text(&text, None, Encoding::HeadPath).unwrap();
        assert_eq!(
            lifted,
            changes.iter().fold(text.clone(), |text, (old, new)| text.replace(old, new))
        );
        assert_eq!(unlift_text(&lifted, None, Encoding::HeadPath).unwrap(), text);
    }
}

#[test]
fn a_printout_is_lifted_in_place_or_refused() {
    let word = |id, head| format!(r#"<word id="{id}" form="w" head="{head}" deprel="r{id}"/>"#);
    let sentence =
        format!("<sentence>\n{}\n{}\n{}\n</sentence>\n", word(1, 2), word(2, 0), word(3, 1));
    let malt = format!("<treebank>\n{sentence}{sentence}</treebank>\n");
    let lifted = lift_text(&malt, None, Encoding::Head).unwrap();
    let heads: Vec<_> =
        read(&lifted, None).map(|read| read.tree.unwrap().heads().to_vec()).collect();
    assert_eq!(heads, [[2, 0, 2], [2, 0, 2]]);
    assert_eq!(unlift_text(&lifted, None, Encoding::Head).unwrap(), malt);

    let json = r#"{"words": ["a", "b", "c"], "head": [2, 0, 1], "deprel": ["x", "root", "y"]}"#;
    let error = lift_text(json, None, Encoding::Head).unwrap_err().to_string();
    assert!(error.contains("cannot be written back"), "{error}");
}

#[test]
fn a_label_with_a_mark_survives_or_is_refused_with_its_line() {
    let text = HEARING.replace("\taux", "\taux%");
    let lifted = lift_text(&text, None, Encoding::Head).unwrap();
    assert_eq!(unlift_text(&lifted, None, Encoding::Head).unwrap(), text);
    let error = lift_text(&text, None, Encoding::Path).unwrap_err().to_string();
    assert!(error.starts_with("line 4: word 3 has the label “aux%”"), "{error}");
    let error = lift(&Tree::new(&[0]).unwrap(), &["a|b"], Encoding::Head);
    assert!(matches!(error, Err(ParsingError::Reserved { word: 1, mark: '|', .. })));
}

#[test]
fn a_summary_counts_restored_arcs_and_added_labels() {
    let summary = summarize_lifting(read(&(HEARING.repeat(2) + "1 loop 1 dep\n"), None));
    assert_eq!(
        (summary.sentences, summary.arcs, summary.lifted_arcs, summary.labels, summary.left_out),
        (2, 12, 2, 6, 1)
    );
    let counts: Vec<_> =
        summary.encodings.iter().map(|row| (row.restored_arcs, row.added_labels)).collect();
    assert_eq!(counts, [(2, 1), (2, 2), (2, 2)]);
}
