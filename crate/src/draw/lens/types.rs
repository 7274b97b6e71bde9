//! Which arcs are non-projective, why, and of which type?

pub(crate) mod naming;
mod quoting;

use super::Subject;
use crate::ArcType;
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::prose::{self, agree};

pub(super) fn stroke(kind: ArcType) -> Stroke {
    match kind {
        ArcType::Upper => Stroke::bold(Tone::Red, Dash::Solid),
        ArcType::Level => Stroke::bold(Tone::Blue, Dash::Dashed),
        ArcType::Lower => Stroke::bold(Tone::Purple, Dash::Dotted),
    }
}

pub(crate) fn mark(subject: &Subject, chosen: Option<usize>) -> Marking {
    mark_and_count(subject, chosen, false)
}

/// With `counts`, the caption also says how many arcs there are of each construction.
pub(super) fn mark_and_count(subject: &Subject, chosen: Option<usize>, counts: bool) -> Marking {
    // Levels decide the type, and are shown where that is told or is not the usual one.
    let is_levelled = |arc: usize| match subject.facts.arc_type(arc) {
        Some(kind) => chosen.map_or(kind != ArcType::Upper, |word| word == arc),
        None => false,
    };
    let has_levels = subject.tree.words().any(is_levelled);
    let mut marking = if has_levels { subject.levels() } else { subject.muted() };
    match chosen.map(|arc| (arc, subject.facts.arc_type(arc))) {
        None => overview(subject, &mut marking),
        Some((arc, Some(kind))) => explain(subject, arc, kind, &mut marking),
        Some((arc, None)) => acquit(subject, arc, &mut marking),
    }
    if counts {
        marking.caption += &census(subject);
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
    let Some(first) = naming::groups(subject).first().map(|group| group.arcs[0]) else {
        marking.caption = format!(
            "The tree under {} is projective: every word between the ends of an arc descends from that arc’s head.",
            subject.top()
        );
        return;
    };
    marking.dot_crossings();
    let kind = facts.arc_type(first).unwrap_or(ArcType::Upper);
    show_phrase(subject, first, kind, marking);
    let account = naming::account(subject, first, &mut marking.kept);
    marking.caption = format!("{account} Its arc is of the {} type.", kind.name());
}

/// How many arcs there are of each construction. Empty unless several are non-projective.
fn census(subject: &Subject) -> String {
    let groups = naming::groups(subject);
    if subject.facts.non_projective_arcs().len() < 2 {
        return String::new();
    }
    let places: Vec<usize> = (0..groups.len()).collect();
    format!(" In all: {}.", prose::list(&places, &|&place| groups[place].label.clone()))
}

fn show_phrase(subject: &Subject, arc: usize, kind: ArcType, marking: &mut Marking) {
    let tone = stroke(kind).tone;
    marking.shade(&|word| subject.tree.dominates(arc, word), tone, false);
    marking.key(Swatch::Block(tone), "the phrase");
}

pub(crate) fn spans_its_gap(subject: &Subject, arc: usize) -> String {
    let gap = subject.facts.gap(arc);
    let verb = agree(gap.len(), "does", "do");
    let head = subject.word(subject.tree.head(arc));
    let between = subject.quote_runs(&gap, &mut Vec::new());
    format!("{} spans {between}, which {verb} not descend from {head}", subject.arc(arc))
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
    show_phrase(subject, arc, kind, marking);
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
    let account = naming::account(subject, arc, &mut marking.kept);
    let kind = kind.name();
    let [highest, own] = [highest, arc].map(levelled);
    marking.caption = format!(
        "{account} Its arc is of the {kind} type: the gap’s highest word, {highest}, is {relation} {own}."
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
