//! Why does a verdict stand?

use super::{Subject, gaps, pages, pencils, types};
use crate::Property;
use crate::draw::Lens;
use crate::draw::marking::{Dots, Marking};
use crate::figure::{Dash, Stroke, Tone};
use crate::prose::{agree, count};

const RIVAL: Stroke = Stroke::bold(Tone::Red, Dash::Dashed);

impl Lens {
    /// The lens that a property's witness belongs to.
    pub fn of(property: Property) -> Self {
        use Property::*;
        match property {
            Projective | EdgeDegree | Omega => Self::Types,
            GapMinding | WellNestedBlockDegree2 | WellNested | GapDegree | GapInheritanceDegree => {
                Self::Gaps
            }
            OneEndpointCrossing | Crossings => Self::Pencils,
            TwoPlanar | Pages => Self::Pages,
        }
    }
}

pub(super) fn mark(subject: &Subject, property: Property) -> Marking {
    let (measures, witnesses) = (subject.facts.measures(), subject.facts.witnesses());
    let gap_degree = || gaps::mark(subject, witnesses.most_gapped_word);
    let nesting = || interleaving(subject, witnesses.interleaving_subtrees);
    let inherited = || inheritance(subject, witnesses.inherited_gap.as_deref());
    match property {
        Property::Projective => types::mark(subject, witnesses.non_projective_arc),
        Property::EdgeDegree => edge_degree(subject, witnesses.non_projective_arc),
        Property::GapDegree => gap_degree(),
        Property::WellNested => nesting(),
        Property::GapInheritanceDegree => inherited(),
        Property::GapMinding | Property::WellNestedBlockDegree2 => {
            let (verdict, mut marking) = match property {
                _ if !measures.well_nested => ("The tree is not well-nested. ", nesting()),
                _ if measures.gap_degree > 1 => ("At most one gap is allowed. ", gap_degree()),
                Property::GapMinding if !measures.gap_minding => {
                    ("No gap may be inherited. ", inherited())
                }
                Property::GapMinding => {
                    ("Well-nested, with no second gap and none inherited. ", gap_degree())
                }
                _ => ("Well-nested, and no word has more than two blocks. ", gap_degree()),
            };
            marking.caption.insert_str(0, verdict);
            marking
        }
        Property::Crossings => crossings(subject, measures.crossings, witnesses.crossing_pair),
        Property::OneEndpointCrossing => {
            pencils::mark(subject, witnesses.broken_pencil.map(|[arc, ..]| arc))
        }
        Property::TwoPlanar | Property::Pages => pages::mark(subject, None),
        Property::Omega => omega(subject, measures.omega_violations),
    }
}

fn edge_degree(subject: &Subject, arc: Option<usize>) -> Marking {
    let Some((arc, kind)) = arc.and_then(|arc| Some((arc, subject.facts.arc_type(arc)?))) else {
        return types::mark(subject, None);
    };
    let mut marking = subject.muted();
    let gap = types::show_gap(subject, arc, kind, &mut marking);
    let tops =
        subject.those(&|word| gap.contains(&word) && !gap.contains(&subject.tree.head(word)));
    marking.rings(&tops, Tone::Amber, "headed from outside the gap");
    let (name, verb) = (subject.arc(arc), agree(tops.len(), "has its head", "have their heads"));
    marking.caption = format!(
        "{name} has degree {}: in its gap, {} {verb} outside the gap.",
        tops.len(),
        subject.words(&tops)
    );
    marking
}

fn no_witness(subject: &Subject, verdict: &str) -> Marking {
    let overview = gaps::mark(subject, None);
    Marking { caption: format!("{verdict} {}", overview.caption), ..overview }
}

fn interleaving(subject: &Subject, pair: Option<[usize; 2]>) -> Marking {
    let Some([a, b]) = pair else {
        return no_witness(subject, "No two disjoint subtrees interleave.");
    };
    let mut marking = gaps::degrees(subject);
    gaps::show_subtree(subject, a, gaps::SUBTREE, &mut marking);
    gaps::show_subtree(subject, b, RIVAL, &mut marking);
    let (tops, turns) = (subject.words(&[a, b]), subject.words(&subject.tree.turns([a, b])[..4]));
    marking.caption = format!(
        "The subtrees of {tops} are disjoint, yet they interleave: {turns} belong to them by turns."
    );
    marking
}

fn inheritance(subject: &Subject, family: Option<&[usize]>) -> Marking {
    let Some(&[word, ref heirs @ ..]) = family else {
        return no_witness(subject, "No dependent reaches into two blocks of its head.");
    };
    let mut marking = gaps::degrees(subject);
    gaps::show_blocks(subject, word, &mut marking);
    let inherited = subject.those(&|arc| {
        heirs.iter().any(|&heir| subject.tree.dominates(heir, subject.tree.head(arc)))
    });
    marking.stroke(&inherited, RIVAL, "subtree that inherits the gap");
    heirs.iter().for_each(|&heir| marking.ring(heir, Tone::Red));
    marking.caption = format!(
        "{} {} a gap from {}: {} subtree reaches into more than one of that word’s blocks.",
        subject.words(heirs),
        agree(heirs.len(), "inherits", "inherit"),
        subject.word(word),
        agree(heirs.len(), "its", "each one’s"),
    );
    marking
}

fn crossings(subject: &Subject, total: usize, pair: Option<[usize; 2]>) -> Marking {
    let Some([arc, _]) = pair else { return pencils::mark(subject, None) };
    let mut marking = subject.muted();
    let crossed = subject.those(&|arc| !subject.facts.crossed_by(arc).is_empty());
    marking.stroke(&crossed, Stroke::bold(Tone::Red, Dash::Solid), "crossed arc");
    marking.dot_crossings();
    let (verb, others) =
        (agree(total, "crosses", "cross"), subject.arcs(subject.facts.crossed_by(arc)));
    marking.caption =
        format!("{} of arcs {verb}. {} crosses {others}.", count(total, "pair"), subject.arc(arc));
    marking
}

fn omega(subject: &Subject, total: usize) -> Marking {
    let facts = subject.facts;
    let mut marking =
        subject.tally(subject.muted(), "violations", Tone::Red, &|arc| facts.violations(arc));
    marking.stroke(
        &subject.those(&|arc| facts.violations(arc) > 0),
        Stroke::bold(Tone::Red, Dash::Solid),
        "charged with a violation",
    );
    marking.dots = Dots::All;
    marking.caption =
        format!("ω is {} over {}.", count(total, "violation"), count(subject.tree.len(), "arc"));
    if let Some(arc) = facts.first_with_most(&|arc| facts.violations(arc)) {
        marking.caption += &format!(
            " A crossing is charged to the higher arc and a nesting to the outer one; {} has the most, {}.",
            subject.arc(arc),
            facts.violations(arc)
        );
    }
    marking
}
