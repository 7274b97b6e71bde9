//! Heads that are given as words, which is ambiguous where a word stands twice.

use super::{Doubt, Head, Link, Part, Reading, Rows, cuts, is_tree};
use crate::MAX_WORDS;
use crate::read::formats::fields::values::{ends_sentence, is_root};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// Of a word that stands many times, this many on each side are weighed.
const NEAREST: usize = 4;

/// Ends of a sentence that are tried for one that leaves no cycle: this many, or among fewer rows
/// as many as it takes to go through `CUT_ROWS`.
const MOST_CUTS: usize = 8;
const CUT_ROWS: usize = 4000;

pub(super) fn read(all: &Rows, rows: Range<usize>, reading: &mut Reading) {
    let has_labels = all.links[rows.clone()].iter().any(|link| link.has_root_label);
    let links = &all.links[rows.clone()];
    let is_headless = |link: &Link| {
        link.head_word == link.form || is_root(link.head_word) || link.head == Head::Empty
    };
    // Some treebanks label the head of each main clause as a root, though it has a head.
    let has_both = links.iter().any(|link| link.has_root_label && is_headless(link));
    let is_top = |link: &Link| match has_labels {
        true => link.has_root_label && (!has_both || is_headless(link)),
        false => is_headless(link),
    };
    let tops: Vec<usize> =
        (0..links.len()).filter(|&row| !all.is_keyed && is_top(&links[row])).collect();
    let nearest = if tops.len() > 1 { nearest_heads(links) } else { Vec::new() };
    let mut start = 0;
    for (index, &top) in tops.iter().enumerate().skip(1).chain([(0, &links.len())]) {
        let end = if index == 0 {
            links.len()
        } else {
            let [limit, beyond] =
                [1, 2].map(|more| tops.get(index + more).copied().unwrap_or(links.len()));
            let stretch = Stretch { links, nearest: &nearest, start, limit, beyond };
            let Some((end, is_sure)) = stretch.cut(tops[index - 1], top, &is_top) else { continue };
            if !is_sure {
                reading.unsure.extend([end - 1, end].map(|row| (rows.start + row, Doubt::End)));
            }
            end
        };
        let heads = resolve(&links[start..end], &is_top, &mut |place| {
            reading.unsure.push((rows.start + start + place, Doubt::Head))
        });
        reading.parts.push(Part { rows: rows.start + start..rows.start + end, heads });
        start = end;
    }
}

/// By row: the nearest rows before and after it that have its head's word.
fn nearest_heads(links: &[Link]) -> Vec<[Option<usize>; 2]> {
    let sweep = |rows: &mut dyn Iterator<Item = usize>| -> Vec<Option<usize>> {
        let mut seen = FxHashMap::default();
        let last_seen = |row: usize| {
            let head = seen.get(links[row].head_word).copied();
            seen.insert(links[row].form, row);
            head
        };
        rows.map(last_seen).collect()
    };
    let before = sweep(&mut (0..links.len()));
    let after = sweep(&mut (0..links.len()).rev());
    before.into_iter().zip(after.into_iter().rev()).map(Into::into).collect()
}

/// Two sentences, of which the first begins at `start`, and the second ends before `limit`.
struct Stretch<'r> {
    links: &'r [Link<'r>],
    nearest: &'r [[Option<usize>; 2]],
    start: usize,
    limit: usize,
    /// Where the third sentence has ended.
    beyond: usize,
}

impl Stretch<'_> {
    /// The second sentence's first row, and whether it is the only one that leaves each word a head
    /// on its own side. Of several, that is taken which has the nearest heads and follows a full stop.
    fn cut(
        &self,
        first_top: usize,
        top: usize,
        is_top: &dyn Fn(&Link) -> bool,
    ) -> Option<(usize, bool)> {
        const HEADLESS: i64 = 1 << 32;
        if self.beyond - self.start > 2 * MAX_WORDS {
            return Some((top, false));
        }
        // The change in cost from a cut before one row to a cut before the next.
        let mut steps = vec![0; top + 2 - self.start];
        let mut add = |cuts: Range<usize>, cost: i64| {
            steps[cuts.start.min(top + 1) - self.start] += cost;
            steps[cuts.end.min(top + 1) - self.start] -= cost;
        };
        for row in (self.start..top).filter(|&row| !is_top(&self.links[row])) {
            let before = self.nearest[row][0].filter(|&head| head >= self.start);
            let after = self.nearest[row][1].filter(|&head| head < self.limit);
            let cost =
                |head: Option<usize>| head.map_or(HEADLESS, |head| row.abs_diff(head) as i64);
            let least = cost(before).min(cost(after));
            before.inspect(|&head| add(head + 1..row + 1, cost(after) - least));
            after.inspect(|&head| add(row + 1..head + 1, cost(before) - least));
        }
        let costs = steps.iter().scan(0, |sum, step| {
            *sum += step;
            Some(*sum)
        });
        let possible = (self.start..=top)
            .zip(costs)
            .filter(|&(cut, cost)| cut > first_top && cost < HEADLESS / 2);
        let weighed = possible.map(|(cut, cost)| {
            let oddity = 2 * usize::from(!ends_sentence(self.links[cut - 1].form))
                + cuts::start_cost(self.links[cut].form);
            (cost + 4 * oddity as i64, cut)
        });
        let mut weighed: Vec<(i64, usize)> = weighed.collect();
        weighed.sort_unstable();
        if let [(_, only)] = weighed[..] {
            return Some((only, true));
        }
        // Whether the first `count` of the rows reach a root.
        let is_rooted = |rows: Range<usize>, count: usize| {
            let heads = resolve(&self.links[rows], is_top, &mut |_| {});
            let above = |&id: &usize| *heads.get(id.checked_sub(1)?)?;
            (1..=count).all(|id| {
                std::iter::successors(Some(id), above).take(heads.len() + 1).any(|id| id == 0)
            })
        };
        let makes_trees = |&&(_, cut): &&(i64, usize)| {
            is_rooted(self.start..cut, cut - self.start)
                && is_rooted(cut..self.beyond, self.limit - cut)
        };
        let tries = MOST_CUTS.max(CUT_ROWS / (self.beyond - self.start));
        let trees = || weighed.iter().take(tries).filter(makes_trees);
        // Best is a second sentence that borrows no head from the third.
        let is_whole = |&&(_, cut): &&(i64, usize)| is_rooted(cut..self.limit, top + 1 - cut);
        let best = trees().find(is_whole).or_else(|| trees().next()).or(weighed.first())?;
        Some((best.1, false))
    }
}

/// The heads from 1. Among equal words, the head is the one that lists the dependent among its
/// children, makes no cycle, crosses the fewest arcs, and is nearest.
fn resolve(
    links: &[Link],
    is_top: &dyn Fn(&Link) -> bool,
    doubt: &mut dyn FnMut(usize),
) -> Vec<Option<usize>> {
    let mut ids: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    (1..).zip(links).for_each(|(id, link)| ids.entry(link.form).or_default().push(id));
    let candidates = |id: usize| {
        let link = &links[id - 1];
        let equal = ids.get(link.head_word).map_or(&[][..], Vec::as_slice);
        let at = equal.partition_point(|&other| other < id);
        let near = &equal[at.saturating_sub(NEAREST)..equal.len().min(at + NEAREST)];
        let mut near: Vec<usize> = near.iter().copied().filter(|&other| other != id).collect();
        let lists = |head: &usize| {
            let children =
                links[head - 1].children.strip_prefix('[').and_then(|list| list.strip_suffix(']'));
            children.is_some_and(|list| {
                list.split(", ")
                    .any(|child| child == link.form || child.trim_matches('\'') == link.form)
            })
        };
        if near.len() > 1 && near.iter().any(lists) {
            near.retain(lists);
        }
        if is_top(link) { vec![0] } else { near }
    };
    let candidates: Vec<Vec<usize>> = (1..=links.len()).map(candidates).collect();
    let mut heads: Vec<Option<usize>> =
        candidates.iter().map(|all| all.first().copied().filter(|_| all.len() == 1)).collect();
    for (id, all) in
        (1..).zip(&candidates).filter(|(_, all)| all.len() > 1 && links.len() <= MAX_WORDS)
    {
        let above = |word: usize| heads.get(word.checked_sub(1)?).copied()?;
        let is_below = |head: usize| {
            std::iter::successors(Some(head), |&word| above(word))
                .take(links.len())
                .any(|word| word == id)
        };
        let cost = |&head: &usize| {
            let span = id.min(head)..=id.max(head);
            let leaves = |word: &usize| above(*word).is_some_and(|other| !span.contains(&other));
            ((span.start() + 1..*span.end()).filter(leaves).count(), id.abs_diff(head))
        };
        let open: Vec<usize> = all.iter().copied().filter(|&head| !is_below(head)).collect();
        if open.len() > 1 {
            doubt(id - 1);
        }
        heads[id - 1] = open.into_iter().min_by_key(cost).or(all.first().copied());
    }
    if links.len() <= MAX_WORDS && !is_tree(&heads) {
        break_cycles(&mut heads, &candidates, doubt);
    }
    heads
}

/// Choosing one head at a time can leave a word none but its own descendants. The words that reach
/// the root are then grown by the nearest other choice, for as long as there is one.
fn break_cycles(
    heads: &mut [Option<usize>],
    candidates: &[Vec<usize>],
    doubt: &mut dyn FnMut(usize),
) {
    let mut below = vec![Vec::new(); heads.len() + 1];
    for (id, head) in (1..).zip(heads.iter()) {
        head.inspect(|&head| below[head].push(id));
    }
    let mut is_rooted = vec![false; heads.len() + 1];
    let mut open = vec![0];
    loop {
        while let Some(word) = open.pop() {
            is_rooted[word] = true;
            open.append(&mut below[word]);
        }
        let loose = (1..=heads.len()).filter(|&id| !is_rooted[id]);
        let arcs = loose.flat_map(|id| candidates[id - 1].iter().map(move |&head| (id, head)));
        let nearest =
            arcs.filter(|&(_, head)| is_rooted[head]).min_by_key(|&(id, head)| id.abs_diff(head));
        let Some((id, head)) = nearest else { return };
        heads[id - 1] = Some(head);
        doubt(id - 1);
        open.push(id);
    }
}
