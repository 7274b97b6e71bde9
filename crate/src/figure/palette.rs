//! Colours and line styles. The hues follow Okabe and Ito's colour-blind-safe set, made dark or
//! light enough to be read as text. No meaning rests on a hue alone.

use super::Pen;
use crate::named::named;

named! {
    Theme {
        Light = "light",
        Dark = "dark",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Ink,
    /// Secondary text.
    Soft,
    /// Lines that are not the subject.
    Muted,
    /// What has been set aside.
    Faint,
    Red,
    Blue,
    Purple,
    Green,
    Amber,
    Paper,
}

/// By tone: its name in CSS, and its colour on light and on dark paper.
pub(crate) const TONES: [[&str; 3]; 10] = [
    ["ink", "#1c2330", "#e9edf3"],
    ["soft", "#5d6675", "#a3adbd"],
    ["muted", "#8f98a6", "#717c8e"],
    ["faint", "#d3d7de", "#39414f"],
    ["red", "#c8400a", "#ff8f5e"],
    ["blue", "#0668b3", "#62b8f5"],
    ["purple", "#a23f92", "#e79bd8"],
    ["green", "#007a5c", "#45d1a4"],
    ["amber", "#9a6700", "#f0c04a"],
    ["paper", "#ffffff", "#151a22"],
];

impl Tone {
    pub fn name(self) -> &'static str {
        TONES[self as usize][0]
    }

    pub fn colour(self, theme: Theme) -> &'static str {
        TONES[self as usize][1 + theme as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dash {
    Solid,
    Dashed,
    Dotted,
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stroke {
    pub tone: Tone,
    pub dash: Dash,
    pub bold: bool,
    /// A highlighter's band behind the line.
    pub halo: bool,
}

impl Stroke {
    pub const MUTED: Self = Self::thin(Tone::Muted);

    pub const fn thin(tone: Tone) -> Self {
        Self { tone, dash: Dash::Solid, bold: false, halo: false }
    }

    pub const fn bold(tone: Tone, dash: Dash) -> Self {
        Self { tone, dash, bold: true, halo: false }
    }

    pub const fn with_halo(self) -> Self {
        Self { halo: true, ..self }
    }

    pub fn pen(self) -> Pen {
        let pen = Pen::new(if self.bold { 26 } else { 13 });
        match self.dash {
            Dash::Solid => pen,
            Dash::Dashed => pen.dashed("8 4"),
            Dash::Dotted => pen.dotted("0 5"),
            Dash::Mixed => pen.dashed("10 3 2 3"),
        }
    }

    /// A muted line's label must still be readable.
    pub fn label_tone(self) -> Tone {
        if self.tone == Tone::Muted { Tone::Soft } else { self.tone }
    }
}
