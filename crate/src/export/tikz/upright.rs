//! An upright layout in plain TikZ, since tikz-dependency only draws over a line of words.

use super::{colour, escape, line_style, patch_style, points};
use crate::draw::layout::Layout;
use crate::figure::{Point, Rect, Swatch, Text};
use crate::prose::put;

pub(super) fn picture(layout: &Layout) -> String {
    let unit = points(1);
    let mut out = format!("\\begin{{tikzpicture}}[x={unit:.3}pt, y=-{unit:.3}pt, inner sep=0pt]\n");
    layout.bands.iter().for_each(|&(rect, swatch)| patch(rect, swatch, &mut out));
    for [from, to] in &layout.rules {
        put!(out, "  \\draw[gray] {from:?} -- {to:?};\n");
    }
    for arc in &layout.arcs {
        let ([a, b, c, d, e, f, g, h, i, j], [left, tip, right]) = (arc.path, arc.arrow);
        put!(
            out,
            "  \\draw[{}] {a:?} -- {b:?} .. controls {c:?} and {d:?} .. {e:?}",
            line_style(arc)
        );
        put!(out, " -- {f:?} .. controls {g:?} and {h:?} .. {i:?} -- {j:?};\n");
        put!(out, "  \\fill[{}] {left:?} -- {tip:?} -- {right:?};\n", colour(arc.stroke.tone));
        arc.label.iter().for_each(|label| node(label, (0, 0), &mut out));
    }
    for column in &layout.columns {
        let at = (column.x, column.y);
        if let Some(plate) = column.plate {
            patch(plate.moved(at), Swatch::Block(column.texts[0].tone), &mut out);
        }
        column.texts.iter().for_each(|text| node(text, at, &mut out));
        if let Some(Rect { left, top, right, bottom }) = column.bar.map(|bar| bar.moved(at)) {
            put!(out, "  \\fill[gray] ({left}, {top}) rectangle ({right}, {bottom});\n");
        }
        if let Some(ring) = column.ring {
            patch(ring.moved(at), Swatch::Ring(column.texts[0].tone), &mut out);
        }
    }
    layout.texts.iter().for_each(|text| node(text, (0, 0), &mut out));
    layout.dots.iter().for_each(|dot| put!(out, "  \\fill {dot:?} circle[radius=1.6pt];\n"));
    out + "\\end{tikzpicture}"
}

fn patch(Rect { left, top, right, bottom }: Rect, swatch: Swatch, mut out: &mut String) {
    let style = patch_style(swatch);
    put!(
        out,
        "  \\path[{style}, rounded corners=3pt] ({left}, {top}) rectangle ({right}, {bottom});\n"
    );
}

fn node(text: &Text, (x, y): Point, mut out: &mut String) {
    let (at, side) =
        ((text.at.0 + x, text.at.1 + y), if text.is_mirrored { "east" } else { "west" });
    let size = match text.size {
        ..=13 => "\\scriptsize ",
        14..=17 => "\\footnotesize ",
        _ => "",
    };
    let weight = if text.bold { "\\bfseries " } else { "" };
    let (tone, text) = (colour(text.tone), escape(&text.text));
    put!(out, "  \\node[anchor=base {side}, text={tone}] at {at:?} {{{size}{weight}{text}}};\n");
}
