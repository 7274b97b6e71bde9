//! The one conversion of a figure for JavaScript.

use crate::figure::{Figure, Key, Rect, RunningWord, SAMPLE, svg};

/// A figure in parts, for a page to arrange.
#[apply(js_result)]
#[tsify(rename = "Figure")]
struct Parts<'a> {
    /// Empty if there is nothing to draw.
    svg: String,
    width: i32,
    height: i32,
    /// What the caption speaks of, measured from the top left corner.
    subject: Option<Rect>,
    right_to_left: bool,
    upright: bool,
    /// The whole sentence, where the drawing does not show it along one line. Otherwise empty.
    running: &'a [RunningWord],
    can_fold: bool,
    /// Whether it would be drawn otherwise with more room.
    squeezed: bool,
    /// Empty if none is shown.
    translation: &'a str,
    caption: &'a str,
    legend: Vec<LegendKey>,
    step: usize,
    steps: usize,
}

#[apply(js_result)]
struct LegendKey {
    svg: String,
    label: String,
}

impl serde::Serialize for Figure {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { frame, right_to_left, step, steps, .. } = *self;
        let key = |key: &Key| LegendKey {
            svg: svg::fragment(SAMPLE, &key.sample, false),
            label: key.label.clone(),
        };
        let svg = (frame != Rect::default()).then(|| svg::fragment(frame, &self.items, true));
        let parts = Parts {
            svg: svg.unwrap_or_default(),
            width: frame.width(),
            height: frame.height(),
            subject: self.subject.map(|rect| rect.moved((-frame.left, -frame.top))),
            right_to_left,
            upright: self.is_upright,
            running: &self.fitting.running,
            can_fold: self.fitting.can_fold,
            squeezed: self.fitting.is_squeezed,
            translation: self.translation.as_deref().unwrap_or_default(),
            caption: &self.caption,
            legend: self.legend.iter().map(key).collect(),
            step,
            steps,
        };
        parts.serialize(serializer)
    }
}
