//! Figures for a beginner, which say no word that the first lecture has not taught.

use crate::draw::lens::{Subject, projectivize, types};
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::{Construction, Facts};

const LINE: Stroke = Stroke::thin(Tone::Soft);
const PHRASE: Stroke = Stroke::bold(Tone::Blue, Dash::Solid);
const CROSSING: Stroke = Stroke::bold(Tone::Red, Dash::Solid);

fn shade_phrase(subject: &Subject, head: usize, marking: &mut Marking) {
    marking.shade(&|word| subject.tree.dominates(head, word), Tone::Blue, false);
    marking.is_broad = true;
}

/// The chosen word, and all that hangs from it.
pub(crate) fn phrase(subject: &Subject, chosen: Option<usize>) -> Marking {
    let mut marking = Marking::new(subject.tree.len(), LINE);
    let Some(head) = chosen else {
        marking.caption = "Choose a word.".into();
        return marking;
    };
    let below = subject.those(&|word| word != head && subject.tree.dominates(head, word));
    marking.stroke(&below, PHRASE, &format!("arcs that lead on from {}", subject.word(head)));
    marking.ring(head, Tone::Blue);
    shade_phrase(subject, head, &mut marking);
    marking.caption = match below.len() {
        0 => format!("No arc leads on from {}.", subject.word(head)),
        _ => format!("From {} the arcs lead on to {}.", subject.word(head), subject.words(&below)),
    };
    marking
}

/// The chosen word's phrase, moved one word further past its head's head at each step.
pub(crate) fn moving(subject: &Subject, chosen: usize, step: usize) -> Marking {
    let tree = subject.tree;
    let mut marking = Marking::new(tree.len(), LINE);
    let moved = subject.those(&|word| tree.dominates(chosen, word));
    let rest = subject.those(&|word| !tree.dominates(chosen, word));
    let barrier = tree.head(tree.head(chosen)).max(moved[0]);
    let stops = rest.partition_point(|&word| word <= barrier)..=rest.len();
    marking.steps = 1 + stops.clone().count();
    marking.step = step.min(marking.steps - 1);
    if let Some(stop) = marking.step.checked_sub(1).map(|step| stops.start() + step) {
        marking.order = [&rest[..stop], &moved, &rest[stop..]].concat();
    }
    shade_phrase(subject, chosen, &mut marking);
    marking.key(Swatch::Block(Tone::Blue), "the phrase that moves");
    marking.dots = Dots::All;

    let reordered = projectivize::reordered(tree, &marking.order);
    let place = marking.order.iter().position(|&word| word == chosen).unwrap_or(0) + 1;
    let crossers = reordered.as_ref().map_or(Vec::new(), |tree| {
        let facts = Facts::new(tree, true);
        facts.crossed_by(place).iter().map(|&place| marking.order[place - 1]).collect()
    });
    marking.caption = if crossers.is_empty() {
        format!(
            "The phrase stands by its head, {}. No arcs cross.",
            subject.word(tree.head(chosen))
        )
    } else {
        marking.words[chosen].stroke = CROSSING;
        marking.key(Swatch::Dot, "crossing");
        let (arc, others) = (subject.arc(chosen), subject.arcs(&crossers));
        format!("No head has changed, but {arc} now crosses {others}.")
    };
    marking
}

/// The non-projective arcs, and the words that the first of them, or the chosen one, passes over.
pub(crate) fn crossing(subject: &Subject, chosen: Option<usize>) -> Marking {
    let (facts, mut marking) = (subject.facts, Marking::new(subject.tree.len(), LINE));
    let arcs = facts.non_projective_arcs();
    marking.stroke(&arcs, CROSSING, "non-projective arc");
    marking.dot_crossings();
    marking.caption = match chosen.or(arcs.first().copied()) {
        None => "No arcs cross.".into(),
        Some(arc) if arcs.contains(&arc) => {
            let gap = facts.gap(arc);
            marking.words[arc].stroke.halo = true;
            marking.gap(&|word| gap.contains(&word), "words in its way");
            format!("{}.", types::spans_its_gap(subject, arc))
        }
        Some(arc) => {
            marking.words[arc].stroke = Stroke::bold(Tone::Ink, Dash::Solid).with_halo();
            types::acquittal(subject, arc)
        }
    };
    marking
}

/// As [`crossing`], and the caption names the arc's construction.
pub(crate) fn construction(subject: &Subject, chosen: Option<usize>) -> Marking {
    let mut marking = crossing(subject, chosen);
    let arc = chosen.or(subject.facts.non_projective_arcs().first().copied());
    if let Some(arc) = arc
        && let Some(construction) = subject.sentence.construction(subject.facts, arc)
    {
        marking.caption = reading(subject, arc, construction);
    }
    marking
}

/// What a non-projective arc passes over, and the name for that.
pub(crate) fn reading(subject: &Subject, arc: usize, construction: Construction) -> String {
    let gap = subject.words(&subject.facts.gap(arc));
    format!("{} spans {gap}. By its tags and labels: {}.", subject.arc(arc), construction.title())
}
