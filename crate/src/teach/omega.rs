//! A tree as Sterling pictures it: each arc at the height of its level, so that a violation is a
//! place where two lines meet.

use crate::Tree;
use crate::draw::lens::Subject;
use crate::figure::{
    Dash, Figure, Item, Key, Kind, Outline, Paint, Pen, Point, Rect, Ruler, Stroke, Swatch, Text,
    Tone,
};
use crate::prose::count;

const FOOT: i32 = -24;
const LEVEL: i32 = 46;
/// Between two legs on a word, and between two tops on a level.
const APART: i32 = 9;
const TITLES: i32 = 56;
const CHARGED: Stroke = Stroke::bold(Tone::Red, Dash::Solid);

struct Staple {
    /// The x of its left and right leg. An arc from the root has just one.
    legs: [i32; 2],
    top: i32,
}

/// By arc. On a word the higher arcs stand further in, so that legs meet no top that they need not.
fn staples(tree: &Tree, pitch: i32) -> Vec<Staple> {
    let length = |arc: usize| tree.span(arc).1 - tree.span(arc).0;
    let overlaps =
        |a: usize, b: usize| tree.span(a).0 < tree.span(b).1 && tree.span(b).0 < tree.span(a).1;
    let top = |arc: usize| {
        let is_under = |&other: &usize| {
            tree.level(other) == tree.level(arc)
                && overlaps(arc, other)
                && (length(other), other) < (length(arc), arc)
        };
        let raised = tree.words().filter(is_under).count() as i32;
        FOOT - (tree.height() + 1 - tree.level(arc)) as i32 * LEVEL - raised * APART
    };
    let leg = |arc: usize, word: usize| {
        let way = |arc: usize| if tree.head(arc) + arc > 2 * word { 1 } else { -1 };
        let beside = tree.dependents(word).iter().copied().chain([word]);
        let higher = beside.filter(|&other| {
            tree.head(other) != 0 && way(other) == way(arc) && top(other) <= top(arc)
        });
        word as i32 * pitch
            + if tree.head(arc) == 0 { 0 } else { way(arc) * APART * higher.count() as i32 }
    };
    let staple = |arc: usize| {
        let (left, right) = tree.span(arc);
        Staple {
            legs: [leg(arc, if left == 0 { right } else { left }), leg(arc, right)],
            top: top(arc),
        }
    };
    tree.words().map(staple).collect()
}

/// Where a leg of one arc passes through the top of another, and whether the two share a word.
fn meetings(tree: &Tree, staples: &[Staple]) -> Vec<(Point, [usize; 2], bool)> {
    let mut found = Vec::new();
    for (low, Staple { legs: [left, right], top }) in (1..).zip(staples) {
        for (high, other) in (1..).zip(staples).filter(|(_, other)| other.top < *top) {
            let ends = [high, tree.head(high)];
            let is_shared = ends.contains(&low) || ends.contains(&tree.head(low));
            let legs = &other.legs[..if tree.head(high) == 0 { 1 } else { 2 }];
            let through = legs.iter().filter(|&x| left < x && x < right);
            found.extend(through.map(|&x| ((x, *top), [low, high], is_shared)));
        }
    }
    found
}

fn hollow(at: Point) -> Item {
    let ring = Kind::Rect(Rect::around(at, 3, 3), 3, Paint::NONE.edged(Pen::HAIR));
    Item::new(ring).toned(Tone::Soft)
}

pub(crate) fn figure(subject: &Subject, ruler: &dyn Ruler) -> Figure {
    let tree = subject.tree;
    let form = |word: usize| subject.sentence.word(word).form.to_string();
    let pitch = tree.words().map(|word| ruler.width(&form(word), 18) + 14).fold(56, i32::max);
    let (staples, right) = (staples(tree, pitch), tree.len() as i32 * pitch + pitch / 2);
    let meetings = meetings(tree, &staples);
    let counted: Vec<_> = meetings.iter().filter(|(.., is_shared)| !is_shared).collect();

    let mut items = Vec::new();
    for level in 1..=tree.height() {
        let y = FOOT - (tree.height() + 1 - level) as i32 * LEVEL;
        items.push(Item::text(Text::new(
            (pitch / 2 - TITLES / 2, y),
            format!("level {level}"),
            12,
            Tone::Soft,
        )));
    }
    for (arc, &Staple { legs: [left, right], top }) in (1..).zip(&staples) {
        let is_charged = counted.iter().any(|(_, arcs, _)| arcs.contains(&arc));
        let stroke = if is_charged { CHARGED } else { Stroke::MUTED };
        let (from, to) = if tree.head(arc) < arc { (left, right) } else { (right, left) };
        let line = Item::line(
            Outline::new(
                "M# #V#H#V#",
                &[from, FOOT - 4 * i32::from(from == to), top, to, FOOT - 6],
            ),
            stroke.pen(),
        );
        let tip = Item::arrowhead(&[(to - 4, FOOT - 8), (to, FOOT), (to + 4, FOOT - 8)]);
        items.push(Item::group(vec![line.tagged("arc", &arc), tip]).toned(stroke.tone));
        items.push(
            Item::text(Text::new((arc as i32 * pitch, 0), form(arc), 18, Tone::Ink))
                .tagged("word", &arc),
        );
    }
    for &(at, _, is_shared) in &meetings {
        items.push(if is_shared { hollow(at) } else { Item::dot(at).tagged("violation", &"") });
    }

    let mut legend = Vec::new();
    if !counted.is_empty() {
        legend.push(Swatch::Dot.key("violation"));
    }
    if counted.len() < meetings.len() {
        legend.push(Key::new(vec![hollow((22, 8))], "not counted: the two arcs share a word"));
    }
    let violations = subject.facts.measures().omega_violations;
    let mut caption =
        format!("ω is {} over {}.", count(violations, "violation"), count(tree.len(), "arc"));
    if violations != counted.len() {
        caption += " Those between arcs of one level count from both sides.";
    }
    let top = staples.iter().map(|staple| staple.top).min().unwrap_or(FOOT) - 16;
    let frame = Rect { left: pitch / 2 - TITLES, top, right, bottom: 14 };
    Figure { legend, caption, order: tree.words().collect(), ..Figure::of(frame, items) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Facts;

    #[test]
    fn the_lines_meet_once_for_each_violation_between_two_levels() {
        let mut violations = 0;
        for tree in crate::teach::all_trees(6) {
            let is_simple = |a: usize, b: usize| {
                let ((left, right), (first, last)) = (tree.span(a), tree.span(b));
                tree.level(a) != tree.level(b)
                    || tree.head(a) == tree.head(b)
                    || right <= first
                    || last <= left
            };
            if tree.words().all(|a| tree.words().all(|b| is_simple(a, b))) {
                let dots = meetings(&tree, &staples(&tree, 100))
                    .iter()
                    .filter(|(.., is_shared)| !is_shared)
                    .count();
                assert_eq!(dots, Facts::new(&tree, true).measures().omega_violations, "{tree:?}");
                violations += dots;
            }
        }
        assert!(violations > 10_000);
    }
}
