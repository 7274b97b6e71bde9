//! The tree as Havelka draws it: words in order, levels from the top down, and a dotted line from
//! each node to its word. An arc of the upper type cuts such a line.

use super::words::{TOP, Words};
use super::{Arc, Layout, Link, MARGIN, place_titles, straight};
use crate::Tree;

const LEVEL_HEIGHT: i32 = 40;

fn level_y(tree: &Tree, level: usize) -> i32 {
    TOP - 20 - (tree.height() - level) as i32 * LEVEL_HEIGHT
}

pub(super) fn draw(tree: &Tree, links: &[Link], words: &mut Words, layout: &mut Layout) {
    // Labels go in a row under the words, where they cannot hide a line.
    links.iter().for_each(|link| words.widen(link.dependent, link.label_width / 2 + 1));
    let has_labels = links.iter().any(|link| link.label_width > 0);
    let label_y = if has_labels { words.open_row("relation") } else { 0 };
    let title = |level: usize| (format!("level {level}"), level_y(tree, level) + 4);
    let start = place_titles((1..=tree.height()).map(title).collect(), words, layout);
    words.space_out(start);
    let end = words.columns.last().map_or(start, |last| last.place().right);
    for level in 1..=tree.height() {
        layout.rules.push([start - 6, end].map(|x| (x, level_y(tree, level))));
    }
    layout.frame.bottom = words.bottom + MARGIN;

    for column in &mut words.columns {
        column.node = column.word.map(|word| level_y(tree, tree.level(word)));
    }
    let node =
        |column: usize, word: usize| (words.columns[column].x, level_y(tree, tree.level(word)));
    for link in links {
        let [head, dependent] = link.ends.map(|end| end.word);
        let to = node(link.dependent, dependent);
        let from = link.head.map_or((to.0, to.1 - LEVEL_HEIGHT / 2), |column| node(column, head));
        // The words outside the span share a place for a label.
        let has_label = link.label_width > 0 && words.span.contains(&dependent);
        let label = has_label.then(|| link.label_at((to.0, label_y)));
        layout.arcs.push(Arc {
            dependent: link.word,
            kind: link.kind,
            ends: link.ends,
            is_emphasized: link.is_emphasized,
            is_from_root: link.head.is_none(),
            path: straight(from, to),
            arrow: [to; 3],
            stroke: link.stroke,
            label,
        });
    }
    layout.frame.top = level_y(tree, 1) - LEVEL_HEIGHT / 2 - 8;
}
