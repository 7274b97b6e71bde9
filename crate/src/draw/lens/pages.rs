//! On how few pages can the arcs be drawn with no crossing?

use super::Subject;
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::prose::{agree, count};

/// Pages that the legend names one by one.
const NAMED_PAGES: usize = 6;

pub(crate) fn stroke(page: usize) -> Stroke {
    const TONES: [Tone; 5] = [Tone::Blue, Tone::Red, Tone::Green, Tone::Purple, Tone::Amber];
    const DASHES: [Dash; 3] = [Dash::Dashed, Dash::Dotted, Dash::Mixed];
    // The first two pages are told apart by their sides.
    let dash = page.checked_sub(3).map_or(Dash::Solid, |further| DASHES[further % DASHES.len()]);
    Stroke { bold: page > 1, dash, ..Stroke::thin(TONES[(page - 1) % TONES.len()]) }
}

pub(super) fn mark(subject: &Subject, chosen: Option<usize>) -> Marking {
    let (mut marking, facts) = (subject.muted(), subject.facts);
    let (pages, is_exact) = facts.page_count();
    for arc in subject.tree.words() {
        marking.words[arc].stroke = stroke(facts.page(arc));
        marking.words[arc].below = facts.page(arc) % 2 == 0;
    }
    for page in 1..=pages.min(NAMED_PAGES) {
        let side = if page % 2 == 0 { "below" } else { "above" };
        marking.key(Swatch::Line(stroke(page)), &format!("page {page}, {side}"));
    }

    marking.dots = Dots::Haloed;
    let second = subject.those(&|arc| facts.page(arc) == 2);
    marking.caption = match (chosen, facts.witnesses().odd_cycle) {
        (Some(arc), _) => explain(subject, arc, &mut marking),
        (_, Some(cycle)) => {
            let bound = if is_exact { "" } else { "at most " };
            let reason = odd_cycle(subject, &cycle, &mut marking);
            format!("The tree needs {bound}{pages} pages. {reason}")
        }
        _ if second.is_empty() => {
            format!("No two arcs cross in the tree under {}, so one page is enough.", subject.top())
        }
        _ => format!(
            "The tree is 2-planar: once {} {} below the sentence, no crossing is left.",
            subject.arcs(&second),
            agree(second.len(), "goes", "go")
        ),
    };
    marking
}

/// An upright figure has no above and below.
pub(crate) fn turn(marking: &mut Marking) {
    let reword = |text: &mut String, old: &str, new: &str| {
        if let Some(start) = text.strip_suffix(old) {
            *text = format!("{start}{new}");
        }
    };
    for (_, label) in &mut marking.legend {
        reword(label, ", above", "");
        reword(label, ", below", ", on the other side");
    }
    let ending = "below the sentence, no crossing is left.";
    reword(&mut marking.caption, ending, "to the other side, no crossing is left.");
}

fn odd_cycle(subject: &Subject, cycle: &[usize], marking: &mut Marking) -> String {
    marking.highlight(cycle, "odd cycle");
    match cycle.len() {
        3 => format!("Two cannot hold {}, which all cross each other.", subject.arcs(cycle)),
        len => format!(
            "Two cannot hold this cycle of {len} arcs, where each crosses the next and the last the first: {}.",
            subject.arcs(cycle)
        ),
    }
}

fn explain(subject: &Subject, arc: usize, marking: &mut Marking) -> String {
    let (crossed_by, name, page) =
        (subject.facts.crossed_by(arc), subject.arc(arc), subject.facts.page(arc));
    marking.highlight(&[&[arc], crossed_by].concat(), "must be kept apart");
    if crossed_by.is_empty() {
        return format!("Nothing crosses {name}, so it stays on page 1.");
    }
    let rivals = count(crossed_by.len(), "arc");
    format!(
        "{name} is on page {page}, apart from the {rivals} that it would cross: {}.",
        subject.arcs(crossed_by)
    )
}
