//! Measuring text in the browser. A canvas needs no layout, so this works in a hidden tab too.

use crate::draw::{Estimate, Ruler};
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{OffscreenCanvas, OffscreenCanvasRenderingContext2d as Context};

/// Text is measured at one large size and scaled, as a drawing is.
const SIZE: i32 = 100;

thread_local! {
    static CONTEXT: Cell<Option<Context>> = const { Cell::new(None) };
}

/// A ruler for a CSS font family. Without a family, or a canvas as in Node, it estimates.
pub(super) struct Canvas(Option<Context>);

impl Canvas {
    pub fn new(family: &str) -> Self {
        if family.is_empty() {
            return Self(None);
        }
        let create =
            || Some(OffscreenCanvas::new(1, 1).ok()?.get_context("2d").ok()??.unchecked_into());
        let context: Option<Context> = CONTEXT.take().or_else(create);
        CONTEXT.set(context.clone());
        context.iter().for_each(|context| context.set_font(&format!("{SIZE}px {family}")));
        Self(context)
    }

    /// For the font that the page sets its figures in.
    pub fn page() -> Self {
        Self::new("system-ui, sans-serif")
    }

    /// For the fonts of a standalone drawing.
    pub fn paper() -> Self {
        Self::new(crate::figure::text::FONT_FAMILY)
    }
}

impl Ruler for Canvas {
    fn width(&self, text: &str, size: i32) -> i32 {
        match self.0.as_ref().and_then(|context| context.measure_text(text).ok()) {
            // Fonts with optical sizes run a little wider when small.
            Some(metrics) => {
                (metrics.width() * 1.04 * f64::from(size) / f64::from(SIZE)) as i32 + 1
            }
            None => Estimate.width(text, size),
        }
    }
}
