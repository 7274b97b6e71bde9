//! Shares side by side: a dot for each, on a line that shows its interval.

use crate::figure::text::isolated;
use crate::figure::{Figure, Item, Kind, Outline, Pen, Rect, Ruler, Text, Tone};

const AXIS: i32 = 400;
const ROW: i32 = 26;
const SIZE: i32 = 13;
const MARGIN: i32 = 12;

pub(crate) struct Dot {
    pub name: String,
    /// What is written beside it.
    pub label: String,
    /// From 0 to 1.
    pub share: Option<f64>,
    pub interval: Option<(f64, f64)>,
}

/// Round shares from 0 to at least `highest`, in at most five steps, each with its label.
pub(crate) fn ticks(highest: f64) -> Vec<(f64, String)> {
    // In hundredths of a percent.
    const STEPS: [u32; 11] = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000];
    let highest = if highest > 0.0 { (highest.min(1.0) * 1e4).ceil() as u32 } else { 100 };
    let step = STEPS.into_iter().find(|step| 5 * step >= highest).unwrap_or(2000);
    let tick = |index: u32| {
        let at = index * step;
        let digits = format!("{}.{:02}", at / 100, at % 100);
        (f64::from(at) / 1e4, format!("{}%", digits.trim_end_matches('0').trim_end_matches('.')))
    };
    (0..=highest.div_ceil(step)).map(tick).collect()
}

pub(crate) fn figure(dots: &[Dot], caption: String, ruler: &dyn Ruler) -> Figure {
    let reach = |dot: &Dot| dot.interval.map(|(_, high)| high).or(dot.share);
    let ticks = ticks(dots.iter().filter_map(reach).fold(0.0, f64::max));
    let top = ticks.last().map_or(1.0, |&(share, _)| share);
    let widest = |text: fn(&Dot) -> &str| {
        dots.iter().map(|dot| ruler.width(text(dot), SIZE)).max().unwrap_or(0)
    };
    let left = 2 * MARGIN + widest(|dot| &dot.name);
    let right = left + AXIS + 2 * MARGIN;
    let bottom = MARGIN + ROW * dots.len() as i32;
    let x = |share: f64| left + (share / top * f64::from(AXIS)).round() as i32;

    let mut items = Vec::new();
    for (share, label) in ticks {
        let rule = Outline::line((x(share), MARGIN), (x(share), bottom));
        items.push(Item::line(rule, Pen::HAIR).toned(Tone::Faint));
        items.push(Item::text(Text::new((x(share), bottom + 16), label, SIZE, Tone::Soft)));
    }
    for (row, dot) in (0..).zip(dots) {
        let y = MARGIN + ROW * row + ROW / 2;
        let text = |x, text, tone| Item::text(Text::new((x, y + 4), text, SIZE, tone).flush());
        items.push(text(MARGIN, isolated(&dot.name), Tone::Ink));
        items.push(text(right, dot.label.clone(), Tone::Soft));
        if let Some((low, high)) = dot.interval {
            let interval = Outline::line((x(low), y), (x(high), y));
            items.push(Item::line(interval, Pen::new(20)).toned(Tone::Red));
        }
        items.extend(
            dot.share.map(|share| Item::new(Kind::Disc((x(share), y), 40)).toned(Tone::Red)),
        );
    }
    let right = right + widest(|dot| &dot.label) + MARGIN;
    Figure { caption, ..Figure::of(Rect { left: 0, top: 0, right, bottom: bottom + 22 }, items) }
}
