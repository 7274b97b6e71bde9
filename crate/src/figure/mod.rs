//! The one kind of drawing that every part makes, and the only code that writes SVG.
//! Units are pixels, and y grows downwards.

mod geometry;
mod item;
mod legend;
mod palette;
pub(crate) mod standalone;
pub(crate) mod svg;
pub(crate) mod text;
mod xml;

pub(crate) use geometry::{Outline, Point, Rect};
pub(crate) use item::{Item, Kind, Motion, Paint, Pen, Text};
pub(crate) use legend::{Key, SAMPLE, Swatch};
pub use palette::Theme;
pub(crate) use palette::{Dash, Stroke, TONES, Tone};
pub use text::{Estimate, Ruler};

/// One drawing, with what is to be said of it.
#[derive(Clone, Debug, Default)]
pub struct Figure {
    pub(crate) frame: Rect,
    /// From the back to the front.
    pub(crate) items: Vec<Item>,
    pub(crate) legend: Vec<Key>,
    /// What the caption speaks of, which a viewer keeps in sight.
    pub(crate) subject: Option<Rect>,
    pub(crate) right_to_left: bool,
    pub(crate) is_upright: bool,
    pub(crate) order: Vec<usize>,
    pub(crate) fitting: Fitting,
    /// A misattached mark, and the head that the caption offers it.
    pub(crate) mend: Option<(usize, usize)>,
    /// What the drawing shows, in this sentence's words.
    pub caption: String,
    /// The start of the caption, where that must be said even without one.
    pub(crate) caveat: Option<String>,
    /// It is shown in italics, between the drawing and the legend.
    pub(crate) translation: Option<String>,
    /// What a file calls itself, where that is not its caption.
    pub(crate) title: String,
    /// Whether its author wants it unexplained.
    pub(crate) is_bare: bool,
    /// The step that is shown, and how many there are.
    pub step: usize,
    pub steps: usize,
}

/// What came of fitting a sentence to a width.
#[derive(Clone, Debug, Default)]
pub(crate) struct Fitting {
    pub width: Option<u32>,
    /// The whole sentence, where the drawing does not show it along one line. Otherwise empty.
    pub running: Vec<RunningWord>,
    pub can_fold: bool,
    /// Whether it would be drawn otherwise with more room.
    pub is_squeezed: bool,
}

#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub(crate) struct RunningWord {
    pub id: usize,
    pub form: String,
    /// Whether it is an end of a crossed arc.
    pub crosses: bool,
    pub folded: bool,
}

impl Figure {
    /// The ids of the words that are folded away, as drawn.
    pub fn folded(&self) -> Vec<usize> {
        self.fitting.running.iter().filter(|word| word.folded).map(|word| word.id).collect()
    }

    /// The word ids as drawn, from first to last.
    pub fn order(&self) -> Vec<usize> {
        self.order.clone()
    }

    pub(crate) fn title(&self) -> &str {
        if self.title.is_empty() { &self.caption } else { &self.title }
    }

    /// A figure with one step, and nothing yet to say.
    pub(crate) fn of(frame: Rect, items: Vec<Item>) -> Self {
        Self { frame, items, steps: 1, ..Self::default() }
    }
}
