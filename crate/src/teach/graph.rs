//! The crossings graph: a node for each crossed arc, and a line for each crossing. Pages are its colours.

use crate::draw::lens::{Subject, pages};
use crate::figure::{Dash, Figure, Item, Kind, Outline, Point, Rect, Ruler, Stroke, Text, Tone};
use std::f64::consts::TAU;

const SIZE: i32 = 13;
const NODE_RADIUS: i32 = 11;

/// The nodes stand on a circle, page by page, so that no line joins two of one colour's stretch.
pub(crate) fn crossings_graph(subject: &Subject, ruler: &dyn Ruler) -> Figure {
    let (facts, cycle) = (subject.facts, subject.facts.witnesses().odd_cycle.unwrap_or_default());
    let crossed = subject.those(&|arc| !facts.crossed_by(arc).is_empty());
    let arcs = crate::sort::sorted_by(&crossed, &|arc| facts.page(arc));
    let radius = (arcs.len() as f64 * 11.0).max(56.0);
    let place = |arc: usize| -> Point {
        let index = arcs.iter().position(|&other| other == arc).unwrap_or(0);
        let (sin, cos) = (TAU * (index as f64 + 0.5) / arcs.len() as f64).sin_cos();
        ((-radius * sin) as i32, (-radius * cos) as i32)
    };

    let mut items = Vec::new();
    for &arc in &arcs {
        for &other in facts.crossed_by(arc).iter().filter(|&&other| other > arc) {
            let stroke = if cycle.contains(&arc) && cycle.contains(&other) {
                Stroke::bold(Tone::Ink, Dash::Solid)
            } else {
                Stroke::MUTED
            };
            let line = Item::line(Outline::line(place(arc), place(other)), stroke.pen());
            items.push(Item::group(vec![line.tagged("crossing", &"")]).toned(stroke.tone));
        }
    }
    let edge = radius as i32 + NODE_RADIUS + 4;
    let mut frame = Rect::around((0, 0), edge, edge);
    for &arc in &arcs {
        let ((x, y), tone) = (place(arc), pages::stroke(facts.page(arc)).tone);
        items.push(Item::new(Kind::Disc((x, y), 10 * NODE_RADIUS)).toned(tone));
        let page = Text::new((x, y + 5), facts.page(arc).to_string(), SIZE, Tone::Paper);
        items.push(Item::text(page.bold(true)));
        let text = subject.arc(arc).replace(['“', '”'], "");
        let (half, outwards) = (ruler.width(&text, SIZE) / 2, if x < 0 { -1 } else { 1 });
        let at = (x + outwards * (NODE_RADIUS + 5 + half), y + 5);
        frame = frame.union(Rect { left: at.0 - half - 2, right: at.0 + half + 2, ..frame });
        items.push(Item::text(Text::new(at, text, SIZE, tone)));
    }
    Figure {
        caption: "The crossings graph, with each arc’s page".into(),
        ..Figure::of(frame, items)
    }
}
