//! The steps of a lens as one SVG that plays in a loop. It uses SMIL, which needs no script and so
//! also runs in an `<img>`. Each step is a whole figure that is visible in its turn, and whose parts
//! glide in from where they stood in the step before.

use crate::Sentence;
use crate::draw::layout::{Column, Layout};
use crate::draw::{Lens, Ruler, Stage, Theme, View, layout};
use crate::figure::{Item, Kind, Motion, Point, svg};
use crate::havelka::FamilyError;
use std::fmt::Display;

/// Milliseconds for one step, and for the motion at its start.
const STEP: usize = 3200;
const MOTION: usize = 1300;
/// The file grows with words times steps.
const MOST_WORD_STEPS: usize = 10_000;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AnimationError {
    #[error(transparent)]
    Family(#[from] FamilyError),
    #[error("{words} words in {steps} steps are past an animation's limit of 10,000 words × steps")]
    TooLong { words: usize, steps: usize },
}

/// A standalone SVG of all the steps. A lens that has none gives way to `Lens::Projectivize`.
///
/// ```
/// use arcscope::draw::{Estimate, Theme, View};
/// let sentence = arcscope::read("2 0 1", None).next().unwrap();
/// let svg = arcscope::export::animation(&sentence, &View::default(), Theme::Light, true, &Estimate)?;
/// assert!(svg.contains("<animate"));
/// # Ok::<(), arcscope::export::AnimationError>(())
/// ```
pub fn animation(
    sentence: &Sentence,
    view: &View,
    theme: Theme,
    explained: bool,
    ruler: &dyn Ruler,
) -> Result<String, AnimationError> {
    let has_steps = matches!(view.lens, Lens::Detect | Lens::Transitions | Lens::Lifting);
    let lens = if has_steps { view.lens } else { Lens::Projectivize };
    let view = View { lens, selection: None, ..view.clone() };
    let fit = match lens {
        Lens::Projectivize => Some(Stage::new(sentence, &view, ruler)?.fit),
        _ => None,
    };
    let at = |step: usize| layout(sentence, &View { step, ..view.clone() }, fit.as_ref(), ruler);
    let (words, steps) = (sentence.words.len(), at(0)?.steps);
    if words * steps > MOST_WORD_STEPS {
        return Err(AnimationError::TooLong { words, steps });
    }
    let layouts = (0..steps).map(at).collect::<Result<Vec<_>, _>>()?;
    let stage = layouts.iter().fold(layouts[0].frame, |frame, layout| frame.union(layout.frame));

    let (mut frame, mut items) = (stage, Vec::new());
    for (step, layout) in layouts.iter().enumerate() {
        let clock = Clock { start: step * STEP, total: steps * STEP };
        let mut children = vec![clock.show(0)];
        glide(&layouts[step.saturating_sub(1)], layout, clock, &mut children);
        frame =
            frame.union(layout.clone().figure().annotate(explained, stage, ruler, &mut children));
        let group = Item::new(Kind::Group { shift: None, is_seen: Some(step == 0) });
        items.push(Item { children, ..group }.tagged("step", &step));
    }
    Ok(svg::document(frame, view.width, layouts[0].clone().figure().title(), &items, theme))
}

#[derive(Clone, Copy)]
struct Clock {
    start: usize,
    total: usize,
}

impl Clock {
    /// The first and the last value hold outside the span, which is counted from this step's start.
    fn motion(
        self,
        attribute: &'static str,
        values: String,
        splines: Option<&'static str>,
        span: [usize; 2],
    ) -> Item {
        let [from, to] = span.map(|offset| (self.start + offset) as f64 / self.total as f64);
        let times = format!("0;{from:.5};{to:.5};1");
        Item::new(Kind::Motion(Motion {
            attribute,
            values,
            splines,
            times,
            milliseconds: self.total,
        }))
    }

    /// Shows an item from `delay` into this step until its end.
    fn show(self, delay: usize) -> Item {
        self.motion("opacity", "0;1;0;0".into(), None, [delay, STEP])
    }

    fn ease(self, attribute: &'static str, from: &dyn Display, to: &dyn Display) -> Item {
        self.motion(
            attribute,
            format!("{from};{from};{to};{to}"),
            Some("0 0 1 1;.6 0 .4 1;0 0 1 1"),
            [0, MOTION],
        )
    }

    /// An item that arrives at `to` from `from`.
    fn shift(self, from: Point, to: Point, item: Item) -> Item {
        let offset = format!("{} {}", from.0 - to.0, from.1 - to.1);
        Item::group(vec![self.ease("transform", &offset, &"0 0"), item])
    }
}

fn glide(before: &Layout, layout: &Layout, clock: Clock, items: &mut Vec<Item>) {
    // Bands and dots belong to where the words come to rest.
    let delay = if before.order() == layout.order() { 0 } else { MOTION };
    let settled = |still: Vec<Item>| Item::group([vec![clock.show(delay)], still].concat());
    items.push(settled(layout.background()));
    for arc in &layout.arcs {
        let old = before
            .arcs
            .iter()
            .find(|old| old.dependent.is_some() && old.dependent == arc.dependent)
            .unwrap_or(arc);
        let mut line = Item::line(arc.outline(), arc.stroke.pen()).emphasized(arc.is_emphasized);
        line.children.push(clock.ease("d", &old.outline(), &arc.outline()));
        let mut parts =
            vec![line, clock.shift(old.arrow[1], arc.arrow[1], Item::arrowhead(&arc.arrow))];
        if arc.is_emphasized {
            let mut halo = Item::halo(arc.outline(), true);
            halo.children.push(clock.ease("d", &old.outline(), &arc.outline()));
            parts.insert(0, halo);
        }
        if let (Some(old), Some(label)) = (&old.label, &arc.label) {
            parts.push(clock.shift(old.at, label.at, Item::text(label.clone())));
        }
        items.push(Item::group(parts).toned(arc.stroke.tone));
    }
    for column in &layout.columns {
        let is_same_fold =
            |old: &Column| column.folded.first().is_some_and(|word| old.folded.contains(word));
        let old = before
            .columns
            .iter()
            .find(|old| old.word == column.word && (old.word.is_some() || is_same_fold(old)))
            .unwrap_or(column);
        items.push(clock.shift((old.x, old.y), (column.x, column.y), column.item(layout)));
    }
    items.push(settled(layout.foreground()));
    #[cfg(feature = "parsing")]
    for item in &layout.trays {
        let from = crate::parsing::figure::trays::displacement(&before.trays, item);
        items.push(clock.shift(from, (0, 0), item.clone()));
    }
}
