//! How does Algorithm 2 find non-projective arcs without ever asking what descends from what?

use super::{Subject, types};
use crate::ArcType;
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Tone};
use crate::havelka::Sweep;
use crate::prose::{agree, count_with};

const MARKED: Stroke = Stroke::bold(Tone::Red, Dash::Solid);

pub(super) fn mark(subject: &Subject, step: usize) -> Marking {
    let (mut marking, tree) = (subject.levels(), subject.tree);
    marking.is_broad = true;
    // An opening, the levels from the deepest with a family up to 1, and a conclusion.
    marking.steps = tree.height() + 1;
    marking.step = step.min(tree.height());
    let mut sweep = Sweep::new(tree);
    for _ in 0..=marking.step {
        sweep.step();
    }
    marking.caption = match tree.height() - marking.step {
        0 => conclude(subject, &sweep.marked(), &mut marking),
        level if level == tree.height() => format!(
            "The search starts from the deepest level, {level}, at {}. In each family it asks only whether head and dependents are neighbours.",
            subject.words(&subject.those(&|word| tree.level(word) == level))
        ),
        level => check_level(subject, level, &sweep.marked(), &mut marking),
    };
    marking
}

fn check_level(subject: &Subject, level: usize, marked: &[usize], marking: &mut Marking) -> String {
    let tree = subject.tree;
    let dropped = subject.those(&|word| tree.level(word) > level + 1);
    let checked = subject.those(&|word| tree.level(word) == level + 1);
    let is_marked = |arc: usize| marked.binary_search(&arc).is_ok();
    let found = subject.those(&|arc| is_marked(arc) && tree.level(arc) == level + 1);

    marking.stroke(
        &subject.those(&|arc| checked.contains(&arc) && !is_marked(arc)),
        Stroke::bold(Tone::Blue, Dash::Dashed),
        "neighbours",
    );
    marking.stroke(&found, MARKED.with_halo(), "marked now");
    marking.stroke(&dropped, Stroke::thin(Tone::Faint), "dropped from the order");
    marking.stroke(
        &subject.those(&|arc| is_marked(arc) && !found.contains(&arc)),
        Stroke::thin(Tone::Red),
        "marked before",
    );
    for &word in &dropped {
        (marking.words[word].tone, marking.words[word].note_tone) = (Tone::Faint, Tone::Faint);
    }
    let heads = subject.heads_on(level);
    for &head in &heads {
        marking.ring(head, Tone::Blue);
        marking.words[head].note_tone = Tone::Blue;
    }

    let drop = format!("Then level {} is dropped from the order.", level + 1);
    let Some(&first) = found.first() else {
        let families = agree(heads.len(), "family", "families");
        return format!(
            "Level {level}: in the {families} of {}, head and dependents stand side by side. {drop}",
            subject.words(&heads)
        );
    };
    let is_stranger = |arc: usize, word: usize| {
        let (left, right) = tree.span(arc);
        left < word
            && word < right
            && tree.level(word) <= level + 1
            && tree.head(word) != tree.head(arc)
    };
    marking.gap(&|word| found.iter().any(|&arc| is_stranger(arc, word)), "stands in the way");
    let strangers = subject.those(&|word| is_stranger(first, word));
    let likewise = if found.len() > 1 {
        format!(", and likewise {}", subject.arcs(&found[1..]))
    } else {
        String::new()
    };
    format!(
        "Level {level}: {} {} between {} and its head, so {} is marked{likewise}. {drop}",
        subject.words(&strangers),
        agree(strangers.len(), "stands", "stand"),
        subject.word(first),
        subject.arc(first),
    )
}

fn conclude(subject: &Subject, marked: &[usize], marking: &mut Marking) -> String {
    let (tree, facts) = (subject.tree, subject.facts);
    if marked.is_empty() {
        let top = subject.top();
        return format!(
            "No arc was marked, so the tree under {top} is projective (Theorem 1.4.3)."
        );
    }
    marking.stroke(marked, MARKED, "marked: level or upper type");
    let missed = subject.those(&|arc| facts.arc_type(arc) == Some(ArcType::Lower));
    let total = count_with(marked.len(), "arc", "was marked", "were marked");
    // Theorem 1.4.2: the arc into the highest word of a lower-type arc's gap is of the upper type.
    let giveaway = |&arc: &usize| facts.gap(arc).into_iter().min_by_key(|&word| tree.level(word));
    let giveaways: Vec<usize> = missed.iter().filter_map(giveaway).collect();
    let (Some(&arc), Some(&upper)) = (missed.first(), giveaways.first()) else {
        return format!(
            "{total}: {}. The search cannot find arcs of the lower type, and this tree has none.",
            subject.arcs(marked)
        );
    };
    marking.stroke(&missed, types::stroke(ArcType::Lower).with_halo(), "missed: lower type");
    marking.stroke(&giveaways, MARKED.with_halo(), "gives it away");
    marking.dots = Dots::Haloed;
    let others = if missed.len() > 1 {
        format!(" The same goes for {}.", subject.arcs(&missed[1..]))
    } else {
        String::new()
    };
    format!(
        "{total}, but not the lower-type {}, whose gap was dropped before its turn. The upper-type {} reaches into that gap and gives it away (Theorem 1.4.2).{others}",
        subject.arc(arc),
        subject.arc(upper),
    )
}
