//! The dot plot that compares treebanks.

use super::canvas::Canvas;
use super::options::{Fields, array, wrong};
use super::to_js;
use crate::dot_plot::{self, Dot};
use crate::draw::Theme;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const DOT: &str = r#"
/** A row of a dot plot. Shares are from 0 to 1. */
export interface Dot { name: string; label: string; share: number | null; low: number | null; high: number | null }"#;

fn dot_of(value: &JsValue) -> Option<Dot> {
    let fields = Fields(value);
    let share = |name| Some(fields.get(name)?.as_f64()?.clamp(0.0, 1.0));
    Some(Dot {
        name: fields.text("name")?,
        label: fields.text("label")?,
        share: share("share"),
        interval: share("low").zip(share("high")),
    })
}

#[wasm_bindgen(js_name = plotTicks, unchecked_return_type = "[share: number, label: string][]")]
pub fn plot_ticks(highest: f64) -> Result<JsValue, JsError> {
    to_js(&dot_plot::ticks(highest))
}

/// A standalone SVG.
#[wasm_bindgen(js_name = dotPlot)]
pub fn draw_dots(
    #[wasm_bindgen(unchecked_param_type = "Dot[]")] dots: &JsValue,
    caption: String,
) -> Result<String, JsError> {
    let dots = array(dots, dot_of).ok_or_else(|| wrong("dots", "a list of dots"))?;
    let ruler = Canvas::paper();
    Ok(dot_plot::figure(&dots, caption, &ruler).to_svg(Theme::Light, true, &ruler))
}
