//! Where each node and line goes.
//!
//! The nodes that links of dimensions 1 and 2 join make up a *card*. Within a card every subtree has
//! its own stretch of the width, so the leaves read in order. The cards make a tree that grows
//! sideways. A higher link leaves its card along a lane under its row, and crosses an empty gutter
//! to the next, so no line runs through a label.

use super::Marking;
use crate::draw::Ruler;
use crate::figure::text::clipped;
use crate::figure::{Point, Rect};
use std::cmp::Reverse;

pub(super) const LABEL_SIZE: i32 = 16;
pub(super) const STATE_SIZE: i32 = 13;
pub(super) const LABEL_HEIGHT: i32 = 24;
/// The length of an arrowhead, which follows the end of a route.
pub(super) const ARROW: i32 = 10;
const STATE_HEIGHT: i32 = 14;
const SIBLING_GAP: i32 = 20;
const ROW_GAP: i32 = 22;
const LANE: i32 = 8;
const PADDING: i32 = 7;
const GUTTER: i32 = 46;
const CARD_GAP: i32 = 12;
const MARGIN: i32 = 6;

/// A link of dimension 3 or more: a start, two lines, a cubic curve and a line.
pub(super) type Route = [Point; 7];

pub(super) struct Layout {
    pub frame: Rect,
    /// By node.
    pub boxes: Vec<Rect>,
    /// Each card's root, and its bounds.
    pub cards: Vec<(usize, Rect)>,
    /// Each higher link's two nodes, and its way.
    pub routes: Vec<(usize, usize, Route)>,
}

#[derive(Default)]
struct Card {
    root: usize,
    rows: Vec<Vec<usize>>,
    width: i32,
    height: i32,
    /// From the top down.
    exits: Vec<Exit>,
}

/// The way of a higher link to the edge of its card.
struct Exit {
    from: usize,
    to: usize,
    start: Point,
    lane: Point,
}

pub(super) fn middle(rect: Rect) -> i32 {
    (rect.left + rect.right) / 2
}

impl Layout {
    pub fn new(marking: &Marking, ruler: &dyn Ruler) -> Self {
        let (mut boxes, widths) = spread(marking, ruler);
        let (mut cards, card_of) = cards(marking);
        for card in &mut cards {
            card.width = widths[card.root] + 2 * PADDING;
            stack_rows(marking, card, &mut boxes);
        }

        let bounds = pack(&cards, &card_of);
        for (rect, &card) in boxes.iter_mut().zip(&card_of) {
            *rect = rect.moved((bounds[card].left, bounds[card].top));
        }

        let mut routes = Vec::new();
        for (card, own) in cards.iter().zip(&bounds) {
            for exit in &card.exits {
                let [start, lane] =
                    [exit.start, exit.lane].map(|(x, y)| (own.left + x, own.top + y));
                let target = boxes[exit.to];
                let (end, y) = (target.left - ARROW, target.top + LABEL_HEIGHT / 2);
                let edge = bounds[card_of[exit.to]].left.min(end);
                let (out, bend) = ((own.right, lane.1), (own.right + edge) / 2);
                let route = [start, lane, out, (bend, lane.1), (bend, y), (edge, y), (end, y)];
                routes.push((exit.from, exit.to, route));
            }
        }
        let mut frame = bounds.iter().fold(Rect::default(), |frame, &card| frame.union(card));
        (frame.right, frame.bottom) = (frame.right + MARGIN, frame.bottom + MARGIN);
        let cards = cards.iter().map(|card| card.root).zip(bounds).collect();
        let mut layout = Self { frame, boxes, cards, routes };
        if marking.right_to_left {
            layout.mirror();
        }
        layout
    }

    fn mirror(&mut self) {
        let sum = self.frame.right;
        for rect in self.boxes.iter_mut().chain(self.cards.iter_mut().map(|(_, rect)| rect)) {
            rect.mirror(sum);
        }
        for point in self.routes.iter_mut().flat_map(|(.., route)| route) {
            point.0 = sum - point.0;
        }
    }
}

/// By node: its box, placed across its card; and the width of its subtree and its later siblings'.
fn spread(marking: &Marking, ruler: &dyn Ruler) -> (Vec<Rect>, Vec<i32>) {
    let forest = &marking.forest;
    let measure = |node: usize| {
        let state = marking.states.get(node).and_then(Option::as_deref).unwrap_or_default();
        // A ruler knows no bold, which runs about a tenth wider.
        let label = ruler.width(&clipped(forest.label(node)), LABEL_SIZE) * 11 / 10;
        // Even, so that a line to an only child is upright.
        (label.max(ruler.width(state, STATE_SIZE)) / 2 * 2 + 10).max(LABEL_HEIGHT)
    };
    let own: Vec<i32> = forest.ids().map(measure).collect();
    let (mut subtrees, mut rows) = (own.clone(), own.clone());
    for node in forest.ids().rev() {
        subtrees[node] = own[node].max(forest.successor(node, 2).map_or(0, |child| rows[child]));
        let later = forest.successor(node, 1).map_or(0, |sibling| SIBLING_GAP + rows[sibling]);
        rows[node] = subtrees[node] + later;
    }
    let mut starts = vec![PADDING; forest.len()];
    for node in forest.ids() {
        if let Some(sibling) = forest.successor(node, 1) {
            starts[sibling] = starts[node] + subtrees[node] + SIBLING_GAP;
        }
        if let Some(child) = forest.successor(node, 2) {
            starts[child] = starts[node] + (subtrees[node] - rows[child]) / 2;
        }
    }
    let mut boxes = vec![Rect::default(); forest.len()];
    for node in forest.ids().rev() {
        let centred = forest.successor(node, 2).map_or(starts[node], |first| {
            let last = forest.spine(first, 1).last().unwrap_or(first);
            (middle(boxes[first]) + middle(boxes[last]) - own[node]) / 2
        });
        let left = centred.clamp(starts[node], starts[node] + subtrees[node] - own[node]);
        (boxes[node].left, boxes[node].right) = (left, left + own[node]);
    }
    (boxes, rows)
}

/// The cards, each before those that hang from it; and by node, its card.
fn cards(marking: &Marking) -> (Vec<Card>, Vec<usize>) {
    let (forest, mut cards) = (&marking.forest, Vec::<Card>::new());
    let (mut card_of, mut depths) = (vec![0; forest.len()], vec![0; forest.len()]);
    for node in forest.ids() {
        if !matches!(forest.place(node), 1 | 2) {
            card_of[node] = cards.len();
            cards.push(Card { root: node, ..Card::default() });
        }
        let rows = &mut cards[card_of[node]].rows;
        rows.resize(rows.len().max(depths[node] + 1), Vec::new());
        rows[depths[node]].push(node);
        for (k, next) in forest.links(node).filter(|&(k, _)| k <= 2) {
            (card_of[next], depths[next]) = (card_of[node], depths[node] + k - 1);
        }
    }
    (cards, card_of)
}

/// Gives a card's rows their heights and its higher links their lanes. The further right a node is,
/// the higher its lane, so lanes never cross.
fn stack_rows(marking: &Marking, card: &mut Card, boxes: &mut [Rect]) {
    let height = LABEL_HEIGHT + if marking.states.is_empty() { 0 } else { STATE_HEIGHT };
    let mut top = PADDING;
    for row in &mut card.rows {
        row.sort_unstable_by_key(|&node| Reverse(boxes[node].left));
        let (bottom, mut lanes) = (top + height, 0);
        for &from in row.iter() {
            (boxes[from].top, boxes[from].bottom) = (top, bottom);
            let right = boxes[from].right;
            let higher = marking.forest.links(from).filter(|&(k, _)| k > 2);
            for (nth, (_, to)) in (0..).zip(higher) {
                let (start, lane) = if from == row[0] && nth == 0 {
                    ((right, top + LABEL_HEIGHT / 2), (right, top + LABEL_HEIGHT / 2))
                } else {
                    lanes += 1;
                    let x = right - 3 - 4 * nth;
                    ((x, bottom - 3), (x + 3 + lanes * LANE, bottom + lanes * LANE))
                };
                card.width = card.width.max(lane.0);
                card.exits.push(Exit { from, to, start, lane });
            }
        }
        card.height = bottom + lanes * LANE + PADDING;
        // Lines to far children would run almost flat.
        let reach = |&node: &usize| {
            let first = marking.forest.successor(node, 2)?;
            Some(middle(boxes[node]) - middle(boxes[first]))
        };
        let slope = (row.iter().filter_map(reach).max().unwrap_or(0) / 8).min(4 * ROW_GAP);
        top = bottom + (ROW_GAP + lanes * LANE / 2).max(slope).max((lanes + 1) * LANE);
    }
}

/// By card: its bounds. The cards that hang from one are stacked beside it, each as high as it can
/// go without it or its descendants meeting those of an earlier one.
fn pack(cards: &[Card], card_of: &[usize]) -> Vec<Rect> {
    // By card: the room that it and its descendants take, first its own. Gutters belong to no card.
    let mut groups: Vec<Vec<(Option<usize>, Rect)>> = vec![Vec::new(); cards.len()];
    for (index, card) in cards.iter().enumerate().rev() {
        let (mut below, mut reach) = (Vec::<(_, Rect)>::new(), None::<Rect>);
        for exit in &card.exits {
            let group = std::mem::take(&mut groups[card_of[exit.to]]);
            let clearance = |&(_, new): &(_, Rect)| {
                let is_above =
                    |old: &Rect| old.left < new.right + CARD_GAP && new.left < old.right + CARD_GAP;
                let floor =
                    below.iter().map(|&(_, old)| old).filter(is_above).map(|old| old.bottom).max();
                floor.map(|floor| floor + CARD_GAP - new.top)
            };
            let shift = (0, group.iter().filter_map(clearance).max().unwrap_or(0));
            let child = group[0].1.moved(shift);
            reach = Some(reach.map_or(child, |reach| reach.union(child)));
            below.extend(group.into_iter().map(|(card, rect)| (card, rect.moved(shift))));
        }
        let own = Rect { left: 0, top: 0, right: card.width, bottom: card.height };
        groups[index].push((Some(index), own));
        let Some(reach) = reach else { continue };
        // A lone node stands level with the one root that it leads to.
        let is_lone = card.exits.len() == 1 && matches!(&card.rows[..], [row] if row.len() == 1);
        let rise = if is_lone { 0 } else { (card.height - reach.height()) / 2 };
        // Curves that climb far need room to stay apart.
        let shift = (card.width + GUTTER + (-rise).max(0) / 5, rise - reach.top);
        let gutter = Rect { left: own.right, right: shift.0, ..own.union(reach.moved(shift)) };
        groups[index].push((None, gutter));
        groups[index].extend(below.into_iter().map(|(card, rect)| (card, rect.moved(shift))));
    }
    let all = groups.into_iter().next().unwrap_or_default();
    let top = all.iter().map(|(_, rect)| rect.top).min().unwrap_or(0);
    let mut bounds = vec![Rect::default(); cards.len()];
    for (card, rect) in all.into_iter().filter_map(|(card, rect)| Some((card?, rect))) {
        bounds[card] = rect.moved((MARGIN, MARGIN - top));
    }
    bounds
}
