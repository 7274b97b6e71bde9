//! Do the arcs that cross an arc share an end?

use super::Subject;
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Tone};
use crate::prose::count;

const PENCIL: Stroke = Stroke::bold(Tone::Green, Dash::Solid);
const BROKEN: Stroke = Stroke::bold(Tone::Red, Dash::Dashed);
const CHOSEN: Stroke = Stroke::bold(Tone::Ink, Dash::Solid).with_halo();

pub(crate) fn mark(subject: &Subject, chosen: Option<usize>) -> Marking {
    let mut marking = subject.muted();
    match chosen {
        Some(arc) => explain(subject, arc, &mut marking),
        None => overview(subject, &mut marking),
    }
    marking
}

fn overview(subject: &Subject, marking: &mut Marking) {
    let facts = subject.facts;
    let Some(most) = facts.first_with_most(&|arc| facts.crossed_by(arc).len()) else {
        let top = subject.top();
        marking.caption =
            format!("No two arcs cross in the tree under {top}, so there are no pencils.");
        return;
    };
    let broken = subject.those(&|arc| facts.lacks_pencil_point(arc));
    let sound = subject.those(&|arc| !facts.pencil_points(arc).is_empty());
    marking.stroke(&sound, PENCIL, "crossed by arcs that share an end");
    marking.stroke(&broken, BROKEN, "crossed by arcs that share none");
    marking.dot_crossings();
    marking.caption = match broken.first() {
        Some(&arc) => format!("The tree is not 1-Endpoint-Crossing: {}.", crossers(subject, arc)),
        None => format!(
            "The tree is 1-Endpoint-Crossing: each crossed arc has a pencil point. For one, {}.",
            crossers(subject, most)
        ),
    };
}

/// What crosses a crossed arc, and what they share.
fn crossers(subject: &Subject, arc: usize) -> String {
    let (facts, name) = (subject.facts, subject.arc(arc));
    match (facts.strangers(arc), facts.crossed_by(arc)) {
        (Some(pair), _) => {
            format!("{name} is crossed by {}, which share no end", subject.arcs(&pair))
        }
        (_, &[only]) => format!(
            "{name} is crossed by {} alone, so both ends of that arc are pencil points",
            subject.arc(only)
        ),
        (_, pencil) => {
            let point = subject.words(&facts.pencil_points(arc));
            format!("{name} is crossed by {} that all end at {point}", count(pencil.len(), "arc"))
        }
    }
}

fn explain(subject: &Subject, arc: usize, marking: &mut Marking) {
    let (facts, pencil) = (subject.facts, subject.facts.crossed_by(arc));
    marking.stroke(&[arc], CHOSEN, "chosen arc");
    if pencil.is_empty() {
        marking.caption = format!("Nothing crosses {}, so it has no pencil.", subject.arc(arc));
        return;
    }
    marking.dots = Dots::On(arc);
    marking.caption = format!("{}.", crossers(subject, arc));
    if let Some(pair) = facts.strangers(arc) {
        let others = subject.those(&|other| pencil.contains(&other) && !pair.contains(&other));
        marking.stroke(&pair, BROKEN, "cross it and share no end");
        marking.stroke(&others, Stroke::thin(Tone::Red), "also crosses it");
        marking.caption += " So the tree is not 1-Endpoint-Crossing.";
        return;
    }
    marking.stroke(pencil, PENCIL, "its pencil");
    marking.rings(&facts.pencil_points(arc), Tone::Green, "pencil point");
}
