//! One change that mending would make: the mark's old arc in its tree, and the new one under the words.

use super::layout::lay_out;
use super::lens::Subject;
use super::marking::{Marking, Rival};
use super::{Figure, Ruler, View};
use crate::figure::{Dash, Stroke, Tone};

const OLD: Stroke = Stroke::bold(Tone::Red, Dash::Dashed);
const NEW: Stroke = Stroke::bold(Tone::Green, Dash::Solid).with_halo();
const CROSSED: Stroke = Stroke::thin(Tone::Ink);

pub(crate) fn figure(
    subject: &Subject,
    mark: usize,
    head: usize,
    view: &View,
    ruler: &dyn Ruler,
) -> Figure {
    let mut marking = Marking::new(subject.tree.len(), Stroke::MUTED);
    marking.stroke(&[mark], OLD, "old arc");
    let label = subject.sentence.word(mark).deprel.to_string();
    marking.rivals([Rival { head, dependent: mark, label, stroke: NEW }].into_iter(), "new arc");
    marking.stroke(subject.facts.crossed_by(mark), CROSSED, "crossed by the old arc");

    let reason = match subject.sentence.punctuation_faults().rules(mark) {
        [] => "is in the way of a misattached one".into(),
        rules => format!("is misattached ({})", rules.join(" and ")),
    };
    let from = match subject.tree.head(mark) {
        0 => "the root".into(),
        old => subject.word(old),
    };
    let own = subject.word(mark);
    marking.caption =
        format!("The mark {own} {reason}. It moves from {from} to {}.", subject.word(head));
    subject.note_names(&mut marking);
    lay_out(subject.sentence, marking, view, ruler).figure()
}
