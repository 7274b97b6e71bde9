//! Which subtrees are in pieces?

use super::Subject;
use crate::draw::marking::Marking;
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::prose::{agree, count};

pub(super) const SUBTREE: Stroke = Stroke::bold(Tone::Blue, Dash::Solid);

/// The row of gap degrees, and nothing else.
pub(super) fn degrees(subject: &Subject) -> Marking {
    subject.tally(subject.muted(), "gaps", Tone::Blue, &|word| subject.facts.gap_degree(word))
}

pub(super) fn mark(subject: &Subject, chosen: Option<usize>) -> Marking {
    let (mut marking, facts) = (degrees(subject), subject.facts);
    if let Some(word) = chosen {
        show_blocks(subject, word, &mut marking);
        return marking;
    }
    let Some(most) = facts.first_with_most(&|word| facts.gap_degree(word)) else {
        let top = subject.top();
        marking.caption = format!(
            "No word has a gap: from {top} down, each word and its descendants form one block."
        );
        return marking;
    };
    let gapped = subject.those(&|word| facts.gap_degree(word) > 0);
    marking.rings(&gapped, Tone::Blue, "word with a gap");
    marking.stroke(&facts.non_projective_arcs(), SUBTREE, "non-projective arc");
    marking.caption = format!(
        "The {} of {} {} in pieces. The gap degree is {}: {} and its descendants form {}.",
        agree(gapped.len(), "subtree", "subtrees"),
        subject.words(&gapped),
        agree(gapped.len(), "is", "are"),
        facts.gap_degree(most),
        subject.word(most),
        count(facts.blocks(most).len(), "block"),
    );
    marking
}

/// Colours a word's subtree, and shades its blocks.
pub(super) fn show_subtree(subject: &Subject, word: usize, stroke: Stroke, marking: &mut Marking) {
    let covers = |other: usize| subject.tree.dominates(word, other);
    let label = format!("subtree of {}", subject.word(word));
    marking.stroke(&subject.those(&|arc| arc != word && covers(arc)), stroke, &label);
    marking.shade(&covers, stroke.tone, false);
    marking.is_broad = true;
    marking.kept.push(word);
    marking.ring(word, stroke.tone);
}

pub(super) fn show_blocks(subject: &Subject, word: usize, marking: &mut Marking) {
    let blocks = subject.facts.blocks(word);
    let extent = blocks[0].0..=blocks[blocks.len() - 1].1;
    let is_in_gap = |other: usize| extent.contains(&other) && !subject.tree.dominates(word, other);
    show_subtree(subject, word, SUBTREE, marking);
    marking.key(Swatch::Block(Tone::Blue), "block");
    let (name, parts) = (subject.word(word), blocks.len());
    marking.caption = match extent.clone().count() {
        1 => format!("{name} has no dependents, so it is one block with no gap."),
        size if parts == 1 => {
            format!("{name} and its descendants form one block of {size} words, with no gap.")
        }
        _ => {
            marking.gap(&is_in_gap, "the word’s gap");
            let between = subject.quote_runs(&subject.those(&is_in_gap), &mut marking.kept);
            let gaps = count(parts - 1, "gap");
            format!(
                "{name} and its descendants form {parts} blocks, kept apart by {between}, so it has {gaps}."
            )
        }
    };
}
