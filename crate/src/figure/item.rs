//! What a figure is made of.

use super::text::is_right_to_left;
use super::{Outline, Point, Rect, Tone};
use std::fmt::Display;

#[derive(Clone, Debug)]
pub(crate) struct Item {
    pub kind: Kind,
    /// `None` takes the tone of the group around it.
    pub tone: Option<Tone>,
    /// What it stands for, such as `("word", "3")`. Whatever can move between two figures has a `key`.
    pub data: Vec<(&'static str, String)>,
    /// A name for style sheets, in an item with no tone of its own.
    pub class: &'static str,
    /// Whether it is only there to be pointed at, and so is left out of a file.
    pub is_target: bool,
    pub is_hidden: bool,
    pub children: Vec<Item>,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    /// `shift` moves its children, and `is_seen` gives it an opacity of 1 or 0.
    Group {
        shift: Option<Point>,
        is_seen: Option<bool>,
    },
    Path(Outline, Paint),
    /// With the radius of its corners.
    Rect(Rect, i32, Paint),
    /// With its radius in tenths.
    Disc(Point, i32),
    Text(Text),
    /// It animates the item that holds it.
    #[cfg(feature = "export")]
    Motion(Motion),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Paint {
    /// The fill's opacity in hundredths.
    pub fill: Option<i32>,
    pub pen: Option<Pen>,
}

impl Paint {
    pub const NONE: Self = Self { fill: None, pen: None };
    pub const SOLID: Self = Self::tint(100);

    pub const fn tint(opacity: i32) -> Self {
        Self { fill: Some(opacity), pen: None }
    }

    pub const fn edged(self, pen: Pen) -> Self {
        Self { pen: Some(pen), ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    /// In tenths.
    pub width: i32,
    /// The lengths of dashes and spaces by turns. Empty for a solid line.
    pub dashes: &'static str,
    pub is_round: bool,
    /// In hundredths.
    pub opacity: i32,
    /// A lifted pen draws nothing, but keeps a line's place for a morph.
    pub is_lifted: bool,
}

impl Pen {
    pub const HAIR: Self = Self::new(10);

    pub const fn new(width: i32) -> Self {
        Self { width, dashes: "", is_round: false, opacity: 100, is_lifted: false }
    }

    pub const fn dashed(self, dashes: &'static str) -> Self {
        Self { dashes, ..self }
    }

    pub const fn dotted(self, dashes: &'static str) -> Self {
        Self { dashes, is_round: true, ..self }
    }
}

/// Text on its baseline, centred on `at` unless it is flush.
#[derive(Clone, Debug, Default)]
pub(crate) struct Text {
    pub at: Point,
    pub text: String,
    pub size: i32,
    pub tone: Tone,
    pub bold: bool,
    pub italic: bool,
    pub is_flush: bool,
    /// Whether flush text has `at` on its right.
    pub is_mirrored: bool,
    pub is_right_to_left: bool,
}

impl Text {
    pub fn new(at: Point, text: String, size: i32, tone: Tone) -> Self {
        Self { at, text, size, tone, ..Self::default() }
    }

    pub fn bold(self, bold: bool) -> Self {
        Self { bold, ..self }
    }

    pub fn flush(self) -> Self {
        Self { is_flush: true, ..self }
    }

    /// Puts its x at `sum - x`.
    pub fn mirror(&mut self, sum: i32) {
        (self.at.0, self.is_mirrored) = (sum - self.at.0, !self.is_mirrored);
    }

    /// Running in the direction of its own script.
    pub fn directed(self) -> Self {
        Self { is_right_to_left: self.text.chars().any(is_right_to_left), ..self }
    }
}

/// A change over time in a figure that plays by itself, in SMIL's terms.
#[derive(Clone, Debug)]
pub(crate) struct Motion {
    pub attribute: &'static str,
    pub values: String,
    /// The curves between the values. Without them it jumps from one to the next.
    pub splines: Option<&'static str>,
    pub times: String,
    pub milliseconds: usize,
}

impl Item {
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            tone: None,
            data: Vec::new(),
            class: "",
            is_target: false,
            is_hidden: false,
            children: Vec::new(),
        }
    }

    pub fn group(children: Vec<Self>) -> Self {
        Self { children, ..Self::new(Kind::Group { shift: None, is_seen: None }) }
    }

    pub fn shifted(shift: Point, children: Vec<Self>) -> Self {
        Self { children, ..Self::new(Kind::Group { shift: Some(shift), is_seen: None }) }
    }

    pub fn line(outline: Outline, pen: Pen) -> Self {
        Self::new(Kind::Path(outline, Paint::NONE.edged(pen)))
    }

    pub fn arrowhead(corners: &[Point; 3]) -> Self {
        Self::new(Kind::Path(Outline::through("M# #L# #L# #", corners), Paint::SOLID))
    }

    pub fn text(text: Text) -> Self {
        let tone = text.tone;
        Self::new(Kind::Text(text)).toned(tone)
    }

    /// The mark on a crossing.
    pub fn dot(at: Point) -> Self {
        Self::new(Kind::Disc(at, 32)).toned(Tone::Ink)
    }

    /// An unseen box that makes something small easy to point at.
    pub fn target(rect: Rect) -> Self {
        Self { class: "target", is_target: true, ..Self::new(Kind::Rect(rect, 7, Paint::NONE)) }
    }

    /// The highlighter's band behind a line. Unlit, it is still what the pointer hits.
    pub fn halo(outline: Outline, is_lit: bool) -> Self {
        let pen = Pen { opacity: if is_lit { 17 } else { 0 }, ..Pen::new(90) };
        Self { class: "halo", is_target: !is_lit, ..Self::line(outline, pen) }
    }

    /// It keeps its place for a morph, and is left out of a file.
    pub fn hidden(self) -> Self {
        Self { is_hidden: true, is_target: true, ..self }
    }

    pub fn toned(mut self, tone: Tone) -> Self {
        self.tone = Some(tone);
        self
    }

    pub fn tagged(mut self, name: &'static str, value: &dyn Display) -> Self {
        self.data.push((name, value.to_string()));
        self
    }

    pub fn emphasized(self, is_emphasized: bool) -> Self {
        if is_emphasized { self.tagged("emphasis", &"") } else { self }
    }

    /// Gives it a key such as `w3`, by which it is followed from one figure to the next.
    pub fn keyed(self, kind: char, id: usize) -> Self {
        self.tagged("key", &format_args!("{kind}{id}"))
    }
}
