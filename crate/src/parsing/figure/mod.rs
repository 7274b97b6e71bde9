//! Drawings: the two lenses, a student's own moves, and a parser's arcs under gold.

pub(crate) mod comparison;
mod lifting;
mod narration;
pub(crate) mod transitions;
pub(crate) mod trays;

use crate::Sentence;
use crate::draw::layout::Layout;
use crate::draw::lens::{Subject, about};
use crate::draw::marking::Marking;
use crate::draw::{Lens, Row, Ruler, Selection, View};
use crate::figure::{Dash, Stroke, Tone};

/// The arc that a step is about.
const NEW: Stroke = Stroke::bold(Tone::Blue, Dash::Solid).with_halo();
const WRONG: Stroke = Stroke::bold(Tone::Red, Dash::Dashed);

/// `None` under another lens, for a witness, and for a broken sentence.
pub(crate) fn layout(sentence: &Sentence, view: &View, ruler: &dyn Ruler) -> Option<Layout> {
    let lay_out = match (view.lens, view.selection) {
        (_, Some(Selection::Witness(_))) => return None,
        (Lens::Transitions, _) => transitions::oracle_step,
        (Lens::Lifting, _) => lifting::step,
        _ => return None,
    };
    let rows = view.rows.iter().copied().filter(|&row| row != Row::Enhanced).collect();
    // A parser must build the root's arc too, so it always counts here.
    let view = View { rows, root_arc: true, ..view.clone() };
    about(sentence, |subject| lay_out(subject, &view, ruler))
}

/// Gives the marking its caption, whose words are then the last to be folded.
fn tell(subject: &Subject, caption: String, marking: &mut Marking) {
    marking.caption = caption;
    subject.note_names(marking);
}
