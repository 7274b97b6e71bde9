//! Arcs on one side of the words.
//!
//! An arc is two upright legs and a level top, with round corners. Each leg has its own port on
//! its word, in nesting order, and an arc's top is on a higher tier than every arc inside it and
//! on another tier than every arc that it crosses. So two arcs meet only where a leg of one passes
//! through the top of the other, which happens once if they cross and never otherwise.

use super::words::Words;
use super::{Arc, Link, Spacing};
use crate::figure::Point;
use crate::sort::sorted_by;

#[derive(Clone, Copy)]
struct Port {
    link: usize,
    column: usize,
    offset: i32,
}

pub(super) struct Side<'a> {
    links: Vec<&'a Link>,
    /// From first to last along the sentence.
    ports: Vec<Port>,
    /// By link: its first and last port. An arc from the root has just one.
    ends: Vec<(usize, usize)>,
    /// By link, from 1.
    tiers: Vec<i32>,
    /// The links from the shortest to the longest.
    by_length: Vec<usize>,
    spacing: Spacing,
    tier_height: i32,
}

impl<'a> Side<'a> {
    /// Assigns ports and tiers, and widens the columns to hold their ports. An arc from the root
    /// rises through the arcs over its word, which are those that it crosses; if it does not count,
    /// it stops under them.
    pub fn new(links: Vec<&'a Link>, root_arc: bool, words: &mut Words) -> Self {
        let (count, spacing) = (links.len(), words.spacing);
        let tier_height =
            spacing.tiers[usize::from(links.iter().all(|link| link.label_width == 0))];

        let mut side = Self {
            links,
            ports: Vec::new(),
            ends: vec![(usize::MAX, 0); count],
            tiers: vec![0; count],
            by_length: Vec::new(),
            spacing,
            tier_height,
        };
        side.assign_ports(root_arc, words);
        side.assign_tiers(root_arc);
        side
    }

    fn assign_ports(&mut self, root_arc: bool, words: &mut Words) {
        let indices: Vec<usize> = (0..self.links.len()).collect();
        // The words outside the span share a column on each side, where their ids decide instead.
        let is_cut = words.is_cut();
        self.by_length = sorted_by(&indices, &|index| {
            let (first, last) = if is_cut { self.links[index].reach() } else { (0, 0) };
            (self.links[index].span().1 - self.links[index].span().0) * words.column_of.len() + last
                - first
        });
        // On a word, the arcs that end there come first, shortest outermost, then those that start.
        let mut at_column = vec![Vec::new(); words.columns.len()];
        for &link in self.by_length.iter().filter(|&&link| self.links[link].head.is_some()) {
            at_column[self.links[link].span().1].push(link);
        }
        for link in indices.iter().copied().filter(|&link| self.links[link].head.is_none()) {
            at_column[self.links[link].dependent].push(link);
        }
        for &link in self.by_length.iter().rev().filter(|&&link| self.links[link].head.is_some()) {
            at_column[self.links[link].span().0].push(link);
        }

        let edges = [*words.span.start() - 1, *words.span.end() + 1];
        for (column, links) in at_column.iter_mut().enumerate() {
            let is_edge = |id: usize| is_cut && id > 0 && words.column_of.get(id) == Some(&column);
            let mut port = self.spacing.port;
            if let Some(side) = edges.into_iter().position(is_edge) {
                let far = |at: usize| <[usize; 2]>::from(self.links[links[at]].reach())[side];
                *links =
                    sorted_by(&indices[..links.len()], &far).iter().map(|&at| links[at]).collect();
                // Legs cross here, and must do so clear of the corners.
                port = self.spacing.space + 2;
            }
            let is_stub = |link: usize| !root_arc && self.links[link].head.is_none();
            let width =
                |link: usize| port + if is_stub(link) { self.links[link].label_width } else { 0 };
            let total: i32 = links.iter().map(|&link| width(link)).sum();
            let mut edge = -total / 2;
            for &link in links.iter() {
                let (offset, port) = (edge + width(link) / 2, self.ports.len());
                let label = if self.links[link].head.is_none() {
                    self.links[link].label_width / 2
                } else {
                    0
                };
                words.widen(column, offset.abs() + label);
                self.ends[link] = (self.ends[link].0.min(port), port);
                self.ports.push(Port { link, column, offset });
                edge += width(link);
            }
        }
    }

    /// Each arc takes the lowest tier that it can, the short ones first.
    fn assign_tiers(&mut self, root_arc: bool) {
        let mut taken = Vec::new();
        for &link in &self.by_length {
            let (first, last) = self.ends[link];
            let mut floor = 0;
            taken.clear();
            taken.resize(self.links.len() + 2, false);
            for port in self.ports[first..last].iter().skip(1) {
                let ((start, end), tier) = (self.ends[port.link], self.tiers[port.link]);
                if first < start && end < last {
                    floor = floor.max(tier);
                }
                taken[tier as usize] = true;
            }
            if self.links[link].head.is_some() || !root_arc {
                self.tiers[link] =
                    (floor + 1..).find(|&tier| !taken[tier as usize]).unwrap_or(floor);
            }
        }
        for (root, link) in
            self.links.iter().enumerate().filter(|(_, link)| root_arc && link.head.is_none())
        {
            let is_over = |&other: &usize| {
                (self.links[other].span().0..=self.links[other].span().1).contains(&link.dependent)
            };
            self.tiers[root] = 1
                + (0..self.links.len())
                    .filter(is_over)
                    .map(|other| self.tiers[other])
                    .max()
                    .unwrap_or(0);
        }
    }

    fn x(&self, port: usize, words: &Words) -> i32 {
        words.columns[self.ports[port].column].x + self.ports[port].offset
    }

    /// The ports whose legs pass through the top of this arc.
    fn piercing(&self, link: usize) -> impl Iterator<Item = usize> {
        let (first, last) = self.ends[link];
        (first + 1..last).filter(move |&port| self.tiers[self.ports[port].link] > self.tiers[link])
    }

    /// The best stretch of an arc's top for its label, between two ports: the most central one
    /// that is wide enough, or else the widest. Returns it with the width that it lacks.
    fn label_slot(&self, link: usize, words: &Words) -> (usize, usize, i32) {
        let (first, last) = self.ends[link];
        let middle = (self.x(first, words) + self.x(last, words)) / 2;
        let mut best = (first, last, (i32::MAX, 0));
        let mut left = first;
        for right in self.piercing(link).chain([last]) {
            let (from, to) = self.label_range(link, left, right, words);
            let cost = ((from - to).max(0), (from - middle).max(middle - to));
            if self.ports[left].column != self.ports[right].column && cost < best.2 {
                best = (left, right, cost);
            }
            left = right;
        }
        (best.0, best.1, best.2.0)
    }

    /// Where the middle of a label can be, between two ports.
    fn label_range(&self, link: usize, left: usize, right: usize, words: &Words) -> (i32, i32) {
        let margin = |port: usize| {
            (self.links[link].label_width + 1) / 2
                + if self.ports[port].link == link { 2 } else { self.spacing.clearance }
        };
        (self.x(left, words) + margin(left), self.x(right, words) - margin(right))
    }

    /// Moves words apart until every label has room.
    pub fn make_room(&self, words: &mut Words) {
        for &link in self
            .by_length
            .iter()
            .filter(|&&link| self.links[link].head.is_some() && self.links[link].label_width > 0)
        {
            let (left, right, lacking) = self.label_slot(link, words);
            if lacking > 0 {
                words.stretch(self.ports[left].column, self.ports[right].column, lacking);
            }
        }
    }

    /// How far the arcs and their labels reach from their feet.
    pub fn height(&self) -> i32 {
        let reach =
            |link: usize| self.rise(link) + if self.links[link].label_width > 0 { 20 } else { 6 };
        (0..self.links.len()).map(reach).max().unwrap_or(0)
    }

    fn rise(&self, link: usize) -> i32 {
        self.spacing.plinth + self.tiers[link] * self.tier_height
            - if self.links[link].head.is_none() { 4 } else { 0 }
    }

    /// The arcs, standing on `foot` and rising in the direction `up`, which is -1 above the words.
    pub fn arcs(&self, foot: i32, up: i32, words: &Words) -> impl Iterator<Item = Arc> {
        self.links.iter().enumerate().map(move |(index, link)| {
            let (first, last) = self.ends[index];
            let (left, right) = (self.x(first, words), self.x(last, words));
            let (from, to) =
                if link.head < Some(link.dependent) { (left, right) } else { (right, left) };
            let (top, tip) = (foot + up * self.rise(index), foot + up * 6);
            let path = match link.head {
                Some(_) => staple((from, foot), (to, tip), top, self.spacing.radius()),
                None => super::straight((to, top), (to, tip)),
            };
            let label = (link.label_width > 0).then(|| {
                let mut x = (left + right) / 2;
                if link.head.is_some() {
                    let (left, right, _) = self.label_slot(index, words);
                    let (least, most) = self.label_range(index, left, right, words);
                    x = x.max(least).min(most);
                }
                let y = if up < 0 { top - 6 } else { top + 16 };
                link.label_at((x, y))
            });
            let (half, base) =
                if link.stroke.bold { (5, foot + up * 10) } else { (4, foot + up * 8) };
            Arc {
                dependent: link.word,
                kind: link.kind,
                ends: link.ends,
                is_emphasized: link.is_emphasized,
                is_from_root: link.head.is_none(),
                path,
                arrow: [(to - half, base), (to, foot), (to + half, base)],
                stroke: link.stroke,
                label,
            }
        })
    }

    /// Every crossing: the two links, and where they meet.
    pub fn crossings(
        &self,
        foot: i32,
        up: i32,
        words: &Words,
    ) -> impl Iterator<Item = (&Link, &Link, Point)> {
        (0..self.links.len()).flat_map(move |link| {
            let y = foot + up * self.rise(link);
            self.piercing(link).map(move |port| {
                (self.links[link], self.links[self.ports[port].link], (self.x(port, words), y))
            })
        })
    }
}

fn staple((from, start): Point, (to, end): Point, top: i32, radius: i32) -> [Point; 10] {
    let across = (to - from).signum() * radius.min((to - from).abs() / 2);
    let down = (start - top).signum() * radius.min((end - top).abs());
    // A cubic is closest to a quarter circle with its handles 4/9 of the way from the corner.
    let (handle_x, handle_y) = (across * 4 / 9, top + down * 4 / 9);
    [
        (from, start),
        (from, top + down),
        (from, handle_y),
        (from + handle_x, top),
        (from + across, top),
        (to - across, top),
        (to - handle_x, top),
        (to, handle_y),
        (to, top + down),
        (to, end),
    ]
}
