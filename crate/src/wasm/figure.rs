//! The one conversion of a figure for JavaScript.

use crate::figure::{Figure, Key, Rect, RunningWord, SAMPLE, svg};
use serde::Serialize;
use tsify::Tsify;

/// A figure in parts, for a page to arrange.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(rename = "Figure", missing_as_null)]
pub(super) struct Parts {
    /// Empty if there is nothing to draw.
    svg: String,
    width: i32,
    height: i32,
    /// What the caption speaks of, measured from the top left corner.
    subject: Option<Rect>,
    right_to_left: bool,
    upright: bool,
    /// The whole sentence, where the drawing does not show it along one line. Otherwise empty.
    running: Vec<RunningWord>,
    can_fold: bool,
    caption: String,
    legend: Vec<LegendKey>,
    step: usize,
    steps: usize,
}

#[derive(Serialize, Tsify)]
pub(super) struct LegendKey {
    svg: String,
    label: String,
}

impl From<Figure> for Parts {
    fn from(figure: Figure) -> Self {
        let Figure { frame, subject, fitting, right_to_left, caption, step, steps, .. } = figure;
        let key = |key: &Key| LegendKey {
            svg: svg::fragment(SAMPLE, &key.sample, false),
            label: key.label.clone(),
        };
        let svg = (frame != Rect::default()).then(|| svg::fragment(frame, &figure.items, true));
        Self {
            svg: svg.unwrap_or_default(),
            width: frame.width(),
            height: frame.height(),
            subject: subject.map(|rect| rect.moved((-frame.left, -frame.top))),
            right_to_left,
            upright: figure.is_upright,
            running: fitting.running,
            can_fold: fitting.can_fold,
            caption,
            legend: figure.legend.iter().map(key).collect(),
            step,
            steps,
        }
    }
}
