//! A dependency tree with everything in its place. y grows downwards from the words' baseline.

use crate::figure::{Fitting, Point, Rect, Stroke, Swatch, Text};
use crate::sentence::Node;

/// A word, an empty node, a fold, or an ellipsis for what is outside the span. What it holds is placed relative to `x` and `y`, so that it moves as one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Column {
    pub word: Option<usize>,
    /// In a fold: the words' ids and forms.
    pub folded: Vec<(usize, String)>,
    pub x: i32,
    pub y: i32,
    pub bounds: Rect,
    /// The form, then the rows under it.
    pub texts: Vec<Text>,
    pub ring: Option<Rect>,
    /// The tint behind an emphasized word.
    pub plate: Option<Rect>,
    pub bar: Option<Rect>,
    /// The y of the word's node, where levels are drawn.
    pub node: Option<i32>,
}

#[derive(Clone, Debug)]
pub(crate) struct Arc {
    /// `None` for an arc that is not the tree's.
    pub dependent: Option<usize>,
    /// What such an arc is: "enhanced" or "rival".
    pub kind: &'static str,
    /// Its head and its dependent.
    pub ends: [Node; 2],
    pub is_emphasized: bool,
    pub is_from_root: bool,
    /// From the head: a start, a line, a cubic curve, a line, a cubic curve and a line. Every shape
    /// has this form, so that any one can be morphed into any other.
    pub path: [Point; 10],
    pub arrow: [Point; 3],
    pub stroke: Stroke,
    pub label: Option<Text>,
}

impl Column {
    pub fn place(&self) -> Rect {
        self.bounds.moved((self.x, self.y))
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Layout {
    pub frame: Rect,
    pub right_to_left: bool,
    pub is_upright: bool,
    /// How far bands and targets reach past their columns.
    pub margin: i32,
    pub fitting: Fitting,
    pub mend: Option<(usize, usize)>,
    pub bands: Vec<(Rect, Swatch)>,
    /// Hairlines: the guides of levels and the braces of multiword tokens.
    pub rules: Vec<[Point; 2]>,
    pub arcs: Vec<Arc>,
    pub columns: Vec<Column>,
    pub dots: Vec<Point>,
    /// Titles of rows, and multiword tokens.
    pub texts: Vec<Text>,
    /// A parser's stack and buffer.
    #[cfg(feature = "parsing")]
    pub trays: Vec<crate::figure::Item>,
    pub legend: Vec<(Swatch, String)>,
    /// The word that the reader chose.
    pub chosen: Option<usize>,
    pub caption: String,
    /// The start of the caption, where that must be said even without one.
    pub caveat: Option<String>,
    /// See [`crate::figure::Figure`] for these three.
    pub translation: Option<String>,
    pub title: String,
    pub is_bare: bool,
    /// By word, from 1: its head, for the arcs that wait in folds.
    pub heads: Vec<usize>,
    pub step: usize,
    pub steps: usize,
}

impl Layout {
    /// The word ids as drawn, from first to last.
    pub fn order(&self) -> Vec<usize> {
        let mut order = Vec::new();
        for column in &self.columns {
            order.extend(column.word);
            column.folded.iter().for_each(|&(word, _)| order.push(word));
        }
        order
    }

    #[cfg(feature = "export")]
    pub fn is_folded(&self) -> bool {
        self.columns.iter().any(|column| !column.folded.is_empty())
    }

    /// Flips the drawing for a script that runs from right to left.
    pub fn mirror(&mut self) {
        let sum = self.frame.left + self.frame.right;
        let flip = |point: &mut Point| point.0 = sum - point.0;
        self.bands.iter_mut().for_each(|(rect, _)| rect.mirror(sum));
        for arc in &mut self.arcs {
            arc.path.iter_mut().chain(&mut arc.arrow).for_each(flip);
            arc.label.iter_mut().for_each(|label| label.mirror(sum));
        }
        for column in &mut self.columns {
            column.x = sum - column.x;
            for rect in [&mut column.ring, &mut column.plate, &mut column.bar] {
                rect.iter_mut().for_each(|rect| rect.mirror(0));
            }
            column.bounds.mirror(0);
            column.texts.iter_mut().for_each(|text| text.mirror(0));
        }
        self.rules.iter_mut().flatten().chain(&mut self.dots).for_each(flip);
        self.texts.iter_mut().for_each(|text| text.mirror(sum));
        self.right_to_left = true;
    }
}
