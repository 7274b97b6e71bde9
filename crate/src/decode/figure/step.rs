//! One step of a derivation: the tree with the step's arcs in colour, and under it a bar for the
//! sub-problem and for each of its parts, as in the paper's Figures 4 and 5.

use super::bare_sentence;
use super::explain::explain;
use crate::decode::{Case, Step, SubProblem};
use crate::draw::layout::{Layout, lay_out};
use crate::draw::marking::Marking;
use crate::draw::{Direction, Figure, Ruler, View};
use crate::figure::text::runs_right_to_left;
use crate::figure::{Dash, Rect, Stroke, Swatch, Text, Tone};

const ADDED: Stroke = Stroke::bold(Tone::Red, Dash::Solid).with_halo();
const PARTS: [Stroke; 3] = [
    Stroke::bold(Tone::Blue, Dash::Solid),
    Stroke::bold(Tone::Green, Dash::Dashed),
    Stroke::bold(Tone::Purple, Dash::Dotted),
];
const BAR_HEIGHT: i32 = 20;
const ROW_HEIGHT: i32 = 25;
const LABEL_SIZE: i32 = 12;

/// A step, and all the steps within it.
fn within(steps: &[Step], index: usize) -> &[Step] {
    let inner = steps[index + 1..].iter().take_while(|step| step.depth > steps[index].depth);
    &steps[index..=index + inner.count()]
}

/// Step `index` of a [`derivation`](crate::decode::derivation) over these words.
///
/// # Panics
/// If there is no such step, or the derivation is of another number of words.
pub fn step(forms: &[&str], steps: &[Step], index: usize, ruler: &dyn Ruler) -> Figure {
    let own = within(steps, index);
    let step = &own[0];
    let is_part = |&index: &usize| own[index].depth == step.depth + 1;
    let parts: Vec<&[Step]> = (0..own.len()).filter(is_part).map(|at| within(own, at)).collect();

    // The root is an end like any other here, so it is drawn as a word, and every id is one up.
    let mut heads = vec![None; forms.len() + 1];
    for (head, dependent) in steps.iter().filter_map(|step| step.arc) {
        heads[dependent] = Some(head + 1);
    }
    let sentence = bare_sentence(["root"].iter().chain(forms).copied().zip(heads));
    let ids = |steps: &[Step]| -> Vec<usize> {
        steps.iter().filter_map(|step| Some(step.arc?.1 + 1)).collect()
    };

    let SubProblem { left, right, exterior, .. } = step.problem;
    let mut marking = Marking::new(forms.len() + 1, Stroke::thin(Tone::Faint));
    marking.words.iter_mut().for_each(|mark| mark.tone = Tone::Muted);
    marking.words[left + 1..=right + 1].iter_mut().for_each(|mark| mark.tone = Tone::Ink);
    marking.key(Swatch::Block(Tone::Ink), "interval (↓ gets its head here)");
    if let Some(exterior) = exterior {
        marking.rings(&[exterior + 1], Tone::Ink, "exterior point");
    }
    marking.stroke(&ids(&own[..1]), ADDED, "added by this step");
    for (part, stroke) in parts.iter().zip(PARTS) {
        marking.stroke(&ids(part), stroke, &format!("arcs of {}", part[0].problem));
    }
    marking.caption = explain(forms, step, &parts);
    (marking.step, marking.steps) = (index, steps.len());

    let is_mirrored = runs_right_to_left(forms.iter().copied());
    let direction = if is_mirrored { Direction::Rtl } else { Direction::Ltr };
    let mut layout = lay_out(&sentence, marking, &View { direction, ..View::default() }, ruler);
    for (position, column) in layout.columns.iter_mut().enumerate() {
        column.texts[1].text = position.to_string();
    }

    // Every step has the same frame, so that the words stay still.
    let top = layout.frame.bottom - 6;
    let row = |row: i32| top + row * ROW_HEIGHT + row.min(1) * 8;
    let subject = Some(bar(&mut layout, &step.problem, Tone::Ink, row(0)));
    for ((number, part), stroke) in (1..).zip(&parts).zip(PARTS) {
        let tone = if part[0].case == Case::Empty { Tone::Soft } else { stroke.tone };
        bar(&mut layout, &part[0].problem, tone, row(number));
    }

    layout.frame.bottom = row(1 + PARTS.len() as i32);
    layout.frame = layout.frame.grown(16, 0);
    Figure { subject, ..layout.figure() }
}

/// A named bar under the interval, with a line to a ring under the exterior point.
fn bar(layout: &mut Layout, problem: &SubProblem, tone: Tone, top: i32) -> Rect {
    let x = |position: usize| layout.columns[position].x;
    let (bottom, middle, half) = (top + BAR_HEIGHT, top + BAR_HEIGHT / 2, BAR_HEIGHT / 2);
    let (a, b) = (x(problem.left), x(problem.right));
    let rect = Rect { left: a.min(b) - half, top, right: a.max(b) + half, bottom };
    if let Some(at) = problem.exterior.map(x) {
        let ring = Rect::around((at, middle), 6, 6);
        let ends = if at < a { [ring.right, rect.left] } else { [rect.right, ring.left] };
        layout.rules.push(ends.map(|end| (end, middle)));
        layout.bands.push((ring, Swatch::Ring(tone)));
    }
    layout.bands.push((rect, Swatch::Block(tone)));
    let (at, text) = (((a + b) / 2, middle + 4), problem.to_string());
    layout.texts.push(Text::new(at, text, LABEL_SIZE, tone).bold(true));
    rect
}
