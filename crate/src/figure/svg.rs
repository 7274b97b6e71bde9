//! Items as SVG.
//!
//! There are no ids and no styles, only presentation attributes, so that any number of drawings
//! can share a page under any content security policy. Whatever has a colour also has its tone as
//! a class, for a style sheet to override.

use super::text::FONT_FAMILY;
use super::xml::Escaped;
use super::{Item, Kind, Motion, Paint, Rect, Text, Theme, Tone};
use crate::prose::put;
use std::fmt::Display;

/// An `<svg>` for a page that describes it in words of its own. Without `targets`, it cannot be pointed at.
pub(crate) fn fragment(frame: Rect, items: &[Item], targets: bool) -> String {
    let mut svg = Svg::open(frame, None, Theme::Light, targets);
    svg.out += r#" aria-hidden="true">"#;
    items.iter().for_each(|item| svg.item(item));
    svg.out + "</svg>"
}

/// A file of its own, on paper. It is scaled down to `width` if it is wider.
pub(crate) fn document(
    frame: Rect,
    width: Option<u32>,
    title: &str,
    items: &[Item],
    theme: Theme,
) -> String {
    let mut svg = Svg::open(frame, width, theme, false);
    put!(svg.out, r#" font-family="{FONT_FAMILY}" role="img"><title>{}</title>"#, Escaped(title));
    svg.item(&Item::new(Kind::Rect(frame, 0, Paint::SOLID)).toned(Tone::Paper));
    items.iter().for_each(|item| svg.item(item));
    svg.out + "</svg>\n"
}

struct Svg {
    out: String,
    theme: Theme,
    targets: bool,
}

impl Svg {
    /// Begins the root element, and leaves its tag open for more attributes.
    fn open(frame: Rect, most: Option<u32>, theme: Theme, targets: bool) -> Self {
        let (Rect { left, top, .. }, width, height) = (frame, frame.width(), frame.height());
        let mut out = String::from(r#"<svg xmlns="http://www.w3.org/2000/svg""#);
        let across = most.map_or(width, |most| most.min(width as u32) as i32);
        let down = i64::from(height) * i64::from(across) / i64::from(width.max(1));
        put!(out, r#" width="{across}" height="{}""#, down as i32);
        put!(out, r#" viewBox="{left} {top} {width} {height}""#);
        Self { out: out + r#" text-anchor="middle" fill="none""#, theme, targets }
    }

    fn set(&mut self, name: &str, value: &dyn Display) {
        put!(self.out, r#" {name}="{value}""#);
    }

    fn set_if(&mut self, applies: bool, name: &str, value: &dyn Display) {
        if applies {
            self.set(name, value);
        }
    }

    /// Groups nest a few deep at most, whatever is drawn.
    fn item(&mut self, item: &Item) {
        if item.is_target && !self.targets {
            return;
        }
        let tag = match &item.kind {
            Kind::Group { .. } => "g",
            Kind::Path(..) => "path",
            Kind::Rect(..) => "rect",
            Kind::Disc(..) => "circle",
            Kind::Text(_) => "text",
            #[cfg(feature = "export")]
            Kind::Motion(motion) if motion.attribute == "transform" => "animateTransform",
            #[cfg(feature = "export")]
            Kind::Motion(_) => "animate",
        };
        put!(self.out, "<{tag}");
        if let Some(tone) = item.tone {
            self.set("class", &tone.name());
            self.set("color", &tone.colour(self.theme));
        }
        for (name, value) in &item.data {
            put!(self.out, r#" data-{name}="{}""#, Escaped(value));
        }
        self.set_if(!item.class.is_empty(), "class", &item.class);
        self.out += if item.is_hidden { r#" display="none" visibility="hidden""# } else { "" };
        self.shape(&item.kind);
        match &item.kind {
            Kind::Text(text) => put!(self.out, ">{}", Escaped(&text.text)),
            _ if tag == "g" || !item.children.is_empty() => self.out += ">",
            _ => return self.out += "/>",
        }
        item.children.iter().for_each(|child| self.item(child));
        put!(self.out, "</{tag}>");
    }

    fn shape(&mut self, kind: &Kind) {
        match kind {
            Kind::Group { shift, is_seen } => {
                shift.inspect(|(x, y)| self.set("transform", &format_args!("translate({x} {y})")));
                is_seen.inspect(|&is_seen| self.set("opacity", &i32::from(is_seen)));
            }
            Kind::Path(outline, paint) => {
                self.set("d", outline);
                self.paint(*paint);
            }
            Kind::Rect(rect, radius, paint) => {
                for (name, value) in [
                    ("x", rect.left),
                    ("y", rect.top),
                    ("width", rect.width()),
                    ("height", rect.height()),
                ] {
                    self.set(name, &value);
                }
                self.set_if(*radius > 0, "rx", radius);
                self.paint(*paint);
            }
            Kind::Disc((x, y), radius) => {
                self.set_if(*x != 0, "cx", x);
                self.set("cy", y);
                self.set("r", &Hundredths(10 * radius));
                self.paint(Paint::SOLID);
            }
            Kind::Text(text) => self.text(text),
            #[cfg(feature = "export")]
            Kind::Motion(motion) => self.motion(motion),
        }
    }

    fn paint(&mut self, Paint { fill, pen }: Paint) {
        if let Some(opacity) = fill {
            self.set("fill", &"currentColor");
            self.set_if(opacity < 100, "fill-opacity", &Hundredths(opacity));
        }
        if let Some(pen) = pen {
            self.set("stroke", &if pen.is_lifted { "none" } else { "currentColor" });
            self.set_if(pen.width != 10, "stroke-width", &Hundredths(10 * pen.width));
            self.set_if(!pen.dashes.is_empty(), "stroke-dasharray", &pen.dashes);
            self.set_if(pen.is_round, "stroke-linecap", &"round");
            self.set_if(pen.opacity < 100, "stroke-opacity", &Hundredths(pen.opacity));
        }
    }

    fn text(&mut self, text: &Text) {
        self.set_if(text.is_right_to_left, "direction", &"rtl");
        let anchor = if text.is_mirrored == text.is_right_to_left { "start" } else { "end" };
        self.set_if(text.is_flush, "text-anchor", &anchor);
        self.set_if(text.italic, "font-style", &"italic");
        for (name, value) in [("x", text.at.0), ("y", text.at.1), ("font-size", text.size)] {
            self.set(name, &value);
        }
        self.paint(Paint::SOLID);
        self.set_if(text.bold, "font-weight", &700);
    }

    fn motion(&mut self, Motion { attribute, values, splines, times, milliseconds }: &Motion) {
        self.set("attributeName", attribute);
        self.set_if(*attribute == "transform", "type", &"translate");
        self.set("values", values);
        self.set("calcMode", &splines.map_or("discrete", |_| "spline"));
        splines.inspect(|splines| self.set("keySplines", splines));
        put!(self.out, r#" keyTimes="{times}" dur="{milliseconds}ms" repeatCount="indefinite""#);
    }
}

/// Displays as briefly as it can: `2.6`, `.07`, `9`. Formatting floats would add a tenth to the widget.
struct Hundredths(i32);

impl Display for Hundredths {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (whole, tenths, rest) = (self.0 / 100, self.0 / 10 % 10, self.0 % 10);
        if whole > 0 || self.0 == 0 {
            whole.fmt(out)?;
        }
        match (tenths, rest) {
            (0, 0) => Ok(()),
            (_, 0) => write!(out, ".{tenths}"),
            _ => write!(out, ".{tenths}{rest}"),
        }
    }
}
