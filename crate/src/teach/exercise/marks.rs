//! What is said of an answer: all that is wrong with it, and why.

use super::{Exercise, ExerciseKind};
use crate::Sentence;
use crate::draw::lens::{Subject, projectivize, types};
use crate::prose::{agree, count_with};
use crate::teach::{about, first_steps};

#[derive(Debug)]
#[apply(js_result)]
pub struct Mark {
    pub(super) correct: bool,
    pub(super) explanation: String,
}

impl Exercise {
    pub fn mark(&self, subject: &Subject, answer: &[usize]) -> Mark {
        let (answer, solution) = (self.tidy(subject, answer), self.solution(subject));
        let faults = match self.kind {
            ExerciseKind::Find => mispicked(subject, &answer, &solution),
            ExerciseKind::Pages => still_crossing(subject, &answer),
            ExerciseKind::Reorder => stranded(subject, &answer).into_iter().collect(),
            ExerciseKind::Build => misattached(subject, &answer),
            _ if answer == solution => Vec::new(),
            _ => vec![self.reason(subject, &solution)],
        };
        let explanation =
            if faults.is_empty() { self.reason(subject, &answer) } else { faults.join(" ") };
        Mark { correct: faults.is_empty(), explanation }
    }

    /// Why a right answer is right.
    pub fn reason(&self, subject: &Subject, answer: &[usize]) -> String {
        match self.kind {
            ExerciseKind::Find => format!(
                "{} {} a word that does not descend from the arc’s head, and no other arc does.",
                subject.arcs(answer),
                agree(answer.len(), "spans", "each span")
            ),
            ExerciseKind::Name => types::mark(subject, Some(self.arc)).caption,
            ExerciseKind::Construction => {
                let construction = self.construction(subject);
                format!(
                    "{} {}",
                    first_steps::reading(subject, self.arc, construction),
                    construction.rule()
                )
            }
            ExerciseKind::Pages => {
                format!(
                    "With {} on the second page, nothing crosses: the tree is 2-planar.",
                    subject.arcs(answer)
                )
            }
            ExerciseKind::Reorder => {
                "Every subtree is now in one piece, so the order is projective.".into()
            }
            ExerciseKind::Projective => match subject.facts.non_projective_arcs().first() {
                None => "It is projective. Every phrase is in one piece, so no arcs cross.".into(),
                Some(&arc) => {
                    format!("It is not projective. {}.", types::spans_its_gap(subject, arc))
                }
            },
            ExerciseKind::Build => "Every word has its head.".into(),
            ExerciseKind::Transitions => {
                let (moves, system) = (Self::moves(subject), Self::system(subject));
                let titles: Vec<&str> = moves.iter().map(|made| made.title(system)).collect();
                format!("One way: {}.", titles.join(", "))
            }
        }
    }
}

fn mispicked(subject: &Subject, answer: &[usize], solution: &[usize]) -> Vec<String> {
    let wrong = subject.those(&|arc| answer.contains(&arc) && !solution.contains(&arc));
    let missing = subject.those(&|arc| solution.contains(&arc) && !answer.contains(&arc));
    let mut faults: Vec<String> = wrong.iter().map(|&arc| types::acquittal(subject, arc)).collect();
    faults.extend(missing.first().map(|&arc| {
        match (missing.len(), types::spans_its_gap(subject, arc)) {
            (1, reason) => format!("One is missing: {reason}."),
            (many, reason) => format!("{many} are missing. For one, {reason}."),
        }
    }));
    faults
}

fn still_crossing(subject: &Subject, below: &[usize]) -> Vec<String> {
    let mut pairs = Vec::new();
    for arc in subject.tree.words() {
        let is_beside =
            |&&other: &&usize| other > arc && below.contains(&other) == below.contains(&arc);
        pairs.extend(
            subject.facts.crossed_by(arc).iter().filter(is_beside).map(|&other| [arc, other]),
        );
    }
    let fault = |pair: &[usize; 2]| {
        let left = count_with(pairs.len(), "crossing", "is", "are");
        let page = 1 + usize::from(below.contains(&pair[0]));
        format!("{left} left. {} cross, and both are on page {page}.", subject.arcs(pair))
    };
    pairs.first().map(fault).into_iter().collect()
}

fn misattached(subject: &Subject, heads: &[usize]) -> Vec<String> {
    let loose = subject.those(&|word| heads[word - 1] == word);
    let wrong = subject.those(&|word| ![word, subject.tree.head(word)].contains(&heads[word - 1]));
    let mut faults: Vec<String> =
        wrong.iter().map(|&word| hint(subject, word, heads[word - 1])).collect();
    if !loose.is_empty() {
        let verb = agree(loose.len(), "has", "have");
        faults.push(format!("{} {verb} no head yet.", subject.words(&loose)));
    }
    faults
}

/// By label: where a word with it is attached.
const ATTACHMENTS: [(&str, &str); 9] = [
    ("nsubj nsubjpass csubj sb sbj sub subj", "It is a subject: ask what is said of it."),
    ("obj iobj dobj", "It is an object: ask which verb takes it."),
    ("det amod nummod nmod poss compound atr", "Ask which noun it describes."),
    ("acl relcl", "It heads a clause that describes a noun."),
    ("advmod obl advcl adv", "Ask of which word it tells how, when, where or what about."),
    ("ccomp xcomp", "It heads a clause that completes another word."),
    ("case", "Here a preposition depends on the word that it goes with."),
    (
        "aux cop auxv",
        "Here a helping or linking verb depends on the word that carries the meaning.",
    ),
    ("mark", "Here a word that opens a clause depends on the main word of that clause."),
];

/// What tells a word's head from the one that was chosen, without naming it.
fn hint(subject: &Subject, word: usize, chosen: usize) -> String {
    let head = subject.tree.head(word);
    let name = subject.word(word);
    let side = |than: usize| if head < than { "before" } else { "after" };
    let entry =
        ATTACHMENTS.iter().find(|(labels, _)| subject.sentence.word(word).has_label(labels));
    let attachment = entry.map_or(String::new(), |(_, advice)| format!(" {advice}"));
    if chosen == 0 {
        return format!(
            "{name} is not the main word.{attachment} Its head comes {} it.",
            side(word)
        );
    }
    let other = subject.word(chosen);
    let fault = match subject.tree.head(chosen) == word {
        true => format!("{name} does not depend on {other}: it is the other way round."),
        false => format!("{name} does not depend on {other}."),
    };
    match head {
        0 => format!("{fault} {name} is the main word."),
        _ => format!("{fault}{attachment} Its head comes {} {other}.", side(chosen)),
    }
}

/// The arcs that are non-projective when the words stand in `order`.
fn stranded(subject: &Subject, order: &[usize]) -> Option<String> {
    let tree = projectivize::reordered(subject.tree, order)?;
    let words = order.iter().map(|&word| subject.sentence.word(word).clone()).collect();
    let moved = Sentence { words, tree: Some(tree), ..Sentence::default() };
    about(&moved, |moved| {
        let arcs = moved.facts.non_projective_arcs();
        let first = types::spans_its_gap(moved, *arcs.first()?);
        Some(format!(
            "{} still non-projective. {first}.",
            count_with(arcs.len(), "arc", "is", "are")
        ))
    })?
}
