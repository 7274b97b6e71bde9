//! The sentence down the page: a table with a line for each word, and the arcs beside it. They are
//! laid out as if over a line of words, and then turned.

use super::words::Words;
use super::{Column, Layout, Link, MARGIN, SMALL_SIZE, Token, draw_arcs};
use crate::draw::marking::Dots;
use crate::figure::text::in_bold;
use crate::figure::{Point, Rect, Ruler, Text, Tone};

/// From the middle of a line: to the baseline, and to the edge of its least height.
const BASELINE: i32 = 6;
const HALF_LINE: i32 = 8;
const GUTTER: i32 = 11;

pub(super) fn draw(
    links: &[Link],
    tokens: Vec<Token>,
    dots: Dots,
    root_arc: bool,
    words: &mut Words,
    layout: &mut Layout,
) {
    let ruler = words.ruler;
    let mut table = Table { right: 0, ruler };
    if words.numbers > 0 {
        table.add_row(words.numbers, words, layout);
    }
    table.add_row(0, words, layout);
    let mut labels = table.add_labels(links, true, words);
    for baseline in
        (1..=words.bottom).filter(|&baseline| baseline != words.numbers).collect::<Vec<_>>()
    {
        table.add_row(baseline, words, layout);
    }
    let token_left = table.right;
    let widest = tokens.iter().map(|(.., form)| ruler.width(form, SMALL_SIZE) + 2 * GUTTER).max();
    table.right += widest.unwrap_or(0);
    labels.append(&mut table.add_labels(links, false, words));
    let right = table.right - GUTTER;

    for column in &mut words.columns {
        column.bounds = Rect::around((0, 0), half_line(column), 0);
        column.texts.iter_mut().for_each(|text| text.at.1 = BASELINE - (18 - text.size) / 4);
    }
    let unlabelled: Vec<Link> =
        links.iter().map(|link| Link { label_width: 0, ..link.clone() }).collect();
    draw_arcs(&unlabelled, [0, -6, right + 6], dots, root_arc, words, layout);
    turn(right, words, layout);

    // The arcs come side by side, each side in the order of the links.
    let sides = [false, true].into_iter();
    let order =
        sides.flat_map(|below| (0..links.len()).filter(move |&link| links[link].below == below));
    for (arc, link) in layout.arcs.iter_mut().zip(order) {
        arc.label = labels.iter().find(|(labelled, _)| *labelled == link).map(|(_, label)| {
            let y = words.columns[links[link].dependent].y + BASELINE - 1;
            Text { at: (label.at.0, y), ..label.clone() }
        });
    }
    for (first, last, form) in tokens {
        let (top, bottom) = (words.columns[first].y, words.columns[last].y);
        layout.rules.push([(token_left, top - HALF_LINE), (token_left, bottom + HALF_LINE)]);
        let at = (token_left + GUTTER / 2, (top + bottom) / 2 + BASELINE - 1);
        layout.texts.push(Text::new(at, form, SMALL_SIZE, Tone::Soft).flush().directed());
    }
}

/// A combining accent may be stacked on another, and rise above the line.
fn half_line(column: &Column) -> i32 {
    let is_accent = |letter: char| matches!(letter, '\u{300}'..='\u{36F}');
    let has_accent = column.texts.iter().any(|text| text.text.chars().any(is_accent));
    HALF_LINE + if has_accent { 2 } else { 0 }
}

/// Fills the table's columns from left to right.
struct Table<'a> {
    right: i32,
    ruler: &'a dyn Ruler,
}

impl Table<'_> {
    /// What stood on one baseline under the words becomes a column, with its title above it.
    fn add_row(&mut self, baseline: i32, words: &mut Words, layout: &mut Layout) {
        let (left, mut widest) = (self.right, None);
        let mut place = |text: &mut Text| {
            let width = self.ruler.width(&text.text, text.size);
            let width = if text.bold && baseline == 0 { in_bold(width) } else { width };
            (text.at.0, text.is_flush, widest) = (left, true, widest.max(Some(width)));
            width
        };
        for column in &mut words.columns {
            for text in column.texts.iter_mut().filter(|text| text.at.1 == baseline) {
                let width = place(text);
                if baseline == 0 {
                    let around =
                        Rect { left: left - 4, top: -12, right: left + width + 4, bottom: 12 };
                    column.ring = column.ring.and(Some(around));
                    column.plate = column.plate.and(Some(around));
                }
            }
        }
        if let Some((title, _)) = words.titles.iter().find(|(_, y)| *y == baseline) {
            let mut title = Text::new((0, -12), (*title).into(), SMALL_SIZE - 2, Tone::Soft);
            place(&mut title);
            layout.texts.push(title);
        }
        self.right += widest.map_or(0, |width| width + GUTTER);
    }

    /// A column for the labels of the tree's arcs, or of the others. Returns each with its link.
    fn add_labels(&mut self, links: &[Link], of_tree: bool, words: &Words) -> Vec<(usize, Text)> {
        let (mut edges, mut labels) = (vec![self.right; words.columns.len()], Vec::new());
        for (index, link) in links.iter().enumerate() {
            if link.label_width > 0 && link.word.is_some() == of_tree {
                let edge = &mut edges[link.dependent];
                labels.push((index, link.label_at((*edge, 0)).flush().directed()));
                *edge += link.label_width + GUTTER;
                self.right = self.right.max(*edge);
            }
        }
        labels
    }
}

/// Exchanges across and down. `right` is where the table ends.
fn turn(right: i32, words: &mut Words, layout: &mut Layout) {
    let swap = |point: &mut Point| *point = (point.1, point.0);
    for arc in &mut layout.arcs {
        arc.path.iter_mut().chain(&mut arc.arrow).for_each(swap);
    }
    layout.dots.iter_mut().for_each(swap);
    let mut bottom = 0;
    for column in &mut words.columns {
        let ports = column.bounds.right;
        // Where a word has many legs, a bar shows which are its own.
        if ports > half_line(column) {
            column.bar = Some(Rect { left: -6, top: -ports - 1, right: -4, bottom: ports + 1 });
        }
        let half = ports + words.spacing.space / 2 - 1;
        (column.x, column.y, bottom) = (0, column.x, column.x + half);
        column.bounds = Rect { left: 0, top: -half, right, bottom: half };
    }
    let top = if words.titles.is_empty() { -MARGIN } else { -2 * MARGIN - 4 };
    let Rect { top: left, bottom: right, .. } = layout.frame;
    layout.frame = Rect { left: left - 4, top, right, bottom: bottom + MARGIN / 2 };
}
