//! A layout for the tikz-dependency package. Left to itself, the package lets arcs of one length
//! share a height and a port, so every position is given, as it was laid out here.

use super::{colour, escape, line_style, patch_style, points};
use crate::draw::layout::{Arc, Column, Layout};
use crate::figure::{Swatch, Tone};
use crate::prose::put;

/// The scale of the package's labels.
const LABEL_SCALE: f64 = 0.7;

pub(super) fn environment(mut layout: Layout) -> String {
    layout.columns.sort_by_key(|column| column.x);
    let matrix = Matrix::new(&layout);
    let mut out = String::from(
        "\\begin{dependency}[edge slant=0pt, edge horizontal padding=0pt, label style={draw=none, fill=none}]\n",
    );
    matrix.words(&mut out);
    matrix.groups(&mut out);
    layout.arcs.iter().for_each(|arc| matrix.arc(arc, &mut out));
    out + "\\end{dependency}"
}

/// The package's table of words.
struct Matrix<'a> {
    layout: &'a Layout,
    /// By column: the x of its cell. `\deproot` can only point at a cell's middle, so where an arc
    /// from the root comes down the cell is put there, and its text is padded back into place.
    cells: Vec<i32>,
    /// The baselines of the rows.
    rows: Vec<i32>,
}

impl<'a> Matrix<'a> {
    fn new(layout: &'a Layout) -> Self {
        let mut rows: Vec<i32> =
            layout.columns.iter().flat_map(|column| &column.texts).map(|text| text.at.1).collect();
        rows.sort_unstable();
        rows.dedup();
        let mut matrix =
            Self { layout, cells: layout.columns.iter().map(|column| column.x).collect(), rows };
        for arc in layout.arcs.iter().filter(|arc| arc.is_from_root && arc.dependent.is_some()) {
            let column = matrix.column_at(arc.path[0].0);
            matrix.cells[column] = arc.path[0].0;
        }
        matrix
    }

    fn column_at(&self, x: i32) -> usize {
        self.layout
            .columns
            .partition_point(|column| column.x + column.bounds.right < x)
            .min(self.cells.len() - 1)
    }

    fn cell(&self, index: usize, column: &Column, y: i32) -> String {
        let Some(text) = column.texts.iter().find(|text| text.at.1 == y) else {
            return String::new();
        };
        let mut cell = escape(&text.text);
        if y == 0 && !column.folded.is_empty() {
            cell = format!("\\footnotesize {cell}");
        } else if y != 0 {
            cell = format!("\\scriptsize{} {cell}", if text.bold { "\\bfseries" } else { "" });
        } else if text.bold {
            cell = format!("\\bfseries {cell}");
        }
        if text.tone != Tone::Ink {
            cell = format!("\\textcolor{{{}}}{{{cell}}}", colour(text.tone));
        }
        // The braces keep a leading [ or | from being read as an option.
        match 2.0 * points(column.x - self.cells[index]) {
            0.0 => format!("{{{cell}}}"),
            shift => format!("{{\\kern{shift:.1}pt{{{cell}}}}}"),
        }
    }

    fn words(&self, mut out: &mut String) {
        *out += "  \\begin{deptext}[column sep={0pt,between origins}]\n";
        for &y in &self.rows {
            *out += "   ";
            for (index, column) in self.layout.columns.iter().enumerate() {
                match index.checked_sub(1) {
                    Some(before) if y == 0 => {
                        put!(out, " \\&[{:.1}pt]", points(self.cells[index] - self.cells[before]))
                    }
                    Some(_) => *out += " \\&",
                    None => {}
                }
                put!(out, " {}", self.cell(index, column, y));
            }
            *out += " \\\\\n";
        }
        *out += "  \\end{deptext}\n";
        for title in &self.layout.texts {
            if let Ok(row) = self.rows.binary_search(&title.at.1) {
                let (row, title) = (row + 1, escape(&title.text));
                put!(
                    out,
                    "  \\node[anchor=base east, arcscopesoft] at (\\matrixref.west |- \\wordref{{{row}}}{{1}}.base) {{\\scriptsize {title}}};\n"
                );
            }
        }
    }

    /// The bands, plates and rings that are around words.
    fn groups(&self, mut out: &mut String) {
        let margin = self.layout.margin;
        let bands =
            self.layout.bands.iter().filter(|(rect, _)| rect.bottom > 0).map(|&(rect, swatch)| {
                (self.column_at(rect.left + margin), self.column_at(rect.right - margin), swatch)
            });
        let ring = |(index, column): (usize, &Column)| {
            column.ring.map(|_| (index, index, Swatch::Ring(column.texts[0].tone)))
        };
        let plate = |(index, column): (usize, &Column)| {
            column.plate.map(|_| (index, index, Swatch::Block(column.texts[0].tone)))
        };
        let columns = || self.layout.columns.iter().enumerate();
        let groups = bands.chain(columns().filter_map(plate)).chain(columns().filter_map(ring));
        for (number, (first, last, swatch)) in groups.enumerate() {
            let style = patch_style(swatch);
            put!(
                out,
                "  \\wordgroup[group style={{{style}}}]{{1}}{{{}}}{{{}}}{{group{number}}}\n",
                first + 1,
                last + 1
            );
        }
    }

    fn arc(&self, arc: &Arc, mut out: &mut String) {
        let ((from, _), (to, foot), top) = (arc.path[0], arc.arrow[1], arc.path[4].1);
        let (head, dependent, below) = (self.column_at(from), self.column_at(to), top > foot);
        let (side, height) = (if below { "edge below, " } else { "" }, points((top - foot).abs()));
        let label = arc.label.as_ref().map_or(String::new(), |label| escape(&label.text));
        let label = if arc.is_emphasized { format!("\\textbf{{{label}}}") } else { label };
        let style = format!(
            "{side}edge style={{{}}}, label style={{text={}",
            line_style(arc),
            colour(arc.stroke.label_tone())
        );
        if arc.is_from_root {
            // The package puts this label four units from the middle of the word.
            let unit = (height + 13.0) / 4.0;
            return put!(
                out,
                "  \\deproot[{style}}}, edge unit distance={unit:.1}pt]{{{}}}{{{label}}}\n",
                dependent + 1
            );
        }
        // The package applies a label's style three times over, so padding moves it, and not a shift.
        let label = match arc.label.as_ref().map_or(0, |label| label.at.0 - (from + to) / 2) {
            0 => label,
            shift => format!("\\kern{:.1}pt{{{label}}}", 2.0 * points(shift) / LABEL_SCALE),
        };
        let (start, end) = (points(from - self.cells[head]), points(to - self.cells[dependent]));
        let radius = points(self.layout.margin + 2);
        let anchor = if below { "north" } else { "south" };
        put!(
            out,
            "  \\depedge[{style}, anchor={anchor}}}, rounded corners={radius:.0}pt, edge height={height:.1}pt,"
        );
        put!(
            out,
            " edge start x offset={start:.1}pt, edge end x offset={end:.1}pt]{{{}}}{{{}}}{{{label}}}\n",
            head + 1,
            dependent + 1
        );
    }
}
