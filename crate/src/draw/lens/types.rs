//! Which arcs are non-projective, and of which type?

use super::Subject;
use crate::ArcType;
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::prose::agree;

pub(super) fn stroke(kind: ArcType) -> Stroke {
    match kind {
        ArcType::Upper => Stroke::bold(Tone::Red, Dash::Solid),
        ArcType::Level => Stroke::bold(Tone::Blue, Dash::Dashed),
        ArcType::Lower => Stroke::bold(Tone::Purple, Dash::Dotted),
    }
}

pub(crate) fn mark(subject: &Subject, chosen: Option<usize>) -> Marking {
    let mut marking = subject.levels();
    match chosen.map(|arc| (arc, subject.facts.arc_type(arc))) {
        None => overview(subject, &mut marking),
        Some((arc, Some(kind))) => explain(subject, arc, kind, &mut marking),
        Some((arc, None)) => acquit(subject, arc, &mut marking),
    }
    super::blame::punctuation(subject, chosen, &mut marking);
    marking
}

/// Marks the non-projective arcs that a choice has left grey or plain.
pub(super) fn mark_the_rest(subject: &Subject, marking: &mut Marking) {
    for kind in ArcType::ALL.into_iter().rev() {
        let is_plain = |arc: usize| {
            [Tone::Muted, Tone::Ink].map(Stroke::thin).contains(&marking.words[arc].stroke)
        };
        let arcs = subject.those(&|arc| subject.facts.arc_type(arc) == Some(kind) && is_plain(arc));
        marking.stroke(&arcs, stroke(kind), &format!("non-projective, {} type", kind.name()));
    }
}

fn overview(subject: &Subject, marking: &mut Marking) {
    let facts = subject.facts;
    for kind in ArcType::ALL.into_iter().rev() {
        let arcs = subject.those(&|arc| facts.arc_type(arc) == Some(kind));
        marking.stroke(&arcs, stroke(kind), &format!("{} type ({})", kind.name(), arcs.len()));
    }
    marking.key(Swatch::Line(Stroke::MUTED), "projective");
    let arcs = facts.non_projective_arcs();
    let Some(&first) = arcs.first() else {
        marking.caption = format!(
            "The tree under {} is projective: every word between the ends of an arc descends from that arc’s head.",
            subject.top()
        );
        return;
    };
    marking.dot_crossings();
    let reason = spans_its_gap(subject, first);
    marking.caption = match arcs.len() {
        1 => format!("One arc is non-projective: {reason}."),
        many => format!("{many} arcs are non-projective. The first: {reason}."),
    };
}

pub(crate) fn spans_its_gap(subject: &Subject, arc: usize) -> String {
    let gap = subject.facts.gap(arc);
    let (verb, head) = (agree(gap.len(), "does", "do"), subject.word(subject.tree.head(arc)));
    let (arc, gap) = (subject.arc(arc), subject.words(&gap));
    format!("{arc} spans {gap}, which {verb} not descend from {head}")
}

pub(super) fn show_gap(
    subject: &Subject,
    arc: usize,
    kind: ArcType,
    marking: &mut Marking,
) -> Vec<usize> {
    let gap = subject.facts.gap(arc);
    marking.stroke(&[arc], stroke(kind).with_halo(), &format!("{} type", kind.name()));
    marking.stroke(subject.facts.crossed_by(arc), Stroke::thin(Tone::Ink), "crosses it");
    marking.gap(&|word| gap.binary_search(&word).is_ok(), "the arc’s gap");
    marking.dots = Dots::On(arc);
    gap
}

fn explain(subject: &Subject, arc: usize, kind: ArcType, marking: &mut Marking) {
    let tree = subject.tree;
    let gap = show_gap(subject, arc, kind, marking);
    let highest = gap.iter().copied().min_by_key(|&word| tree.level(word)).unwrap_or(arc);
    for (word, tone) in [(arc, stroke(kind).tone), (highest, Tone::Amber)] {
        (marking.words[word].tone, marking.words[word].note_tone) = (tone, tone);
    }
    let relation = match kind {
        ArcType::Upper => "nearer to the root than",
        ArcType::Level => "on the same level as",
        ArcType::Lower => "deeper than",
    };
    let levelled = |word| format!("{} (level\u{A0}{})", subject.word(word), tree.level(word));
    let (reason, kind) = (spans_its_gap(subject, arc), kind.name());
    let [highest, own] = [highest, arc].map(levelled);
    marking.caption = format!(
        "{reason}. It is of the {kind} type: the gap’s highest word, {highest}, is {relation} {own}."
    );
}

fn acquit(subject: &Subject, arc: usize, marking: &mut Marking) {
    let crossed_by = subject.facts.crossed_by(arc);
    marking.stroke(&[arc], Stroke::bold(Tone::Ink, Dash::Solid).with_halo(), "projective");
    marking.stroke(crossed_by, Stroke::thin(Tone::Red), "crosses it");
    marking.dots = Dots::On(arc);
    marking.caption = acquittal(subject, arc);
    if !crossed_by.is_empty() {
        let verb = agree(crossed_by.len(), "is", "are");
        marking.caption +=
            &format!(" It is crossed, but {} {verb} the cause.", subject.arcs(crossed_by));
    }
}

/// Why a projective arc is so.
pub(crate) fn acquittal(subject: &Subject, arc: usize) -> String {
    let (left, right) = subject.tree.span(arc);
    let reason = match subject.tree.head(arc) {
        0 => "every word descends from the root".into(),
        _ if left + 1 == right => "no word lies between its ends".into(),
        head => format!("every word between its ends descends from {}", subject.word(head)),
    };
    format!("{} is projective: {reason}.", subject.arc(arc))
}
