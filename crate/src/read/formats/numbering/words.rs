//! Heads that are given as words, which is ambiguous where a word stands twice.

use super::{Head, Link, Part, Reading, Rows, cuts};
use crate::MAX_WORDS;
use crate::read::formats::fields::values::{ends_sentence, is_root};
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

/// Of a word that stands many times, this many on each side are weighed.
const NEAREST: usize = 4;

pub(super) fn read(all: &Rows, rows: Range<usize>, reading: &mut Reading) {
    let has_labels = all.links[rows.clone()].iter().any(|link| link.has_root_label);
    let is_top = |link: &Link| match has_labels {
        true => link.has_root_label,
        false => link.head_word == link.form || is_root(link.head_word) || link.head == Head::Empty,
    };
    let mut roots_left = all.links[rows.clone()].iter().filter(|link| is_top(link)).count();
    // A full stop ends a sentence that has its root and all its heads, if another root is to come.
    let (mut start, mut has_root) = (rows.start, false);
    let (mut forms, mut awaited) = (FxHashSet::default(), FxHashSet::default());
    for row in rows.clone() {
        let link = &all.links[row];
        forms.insert(link.form);
        awaited.remove(link.form);
        if is_top(link) {
            (has_root, roots_left) = (true, roots_left - 1);
        } else if !forms.contains(link.head_word) {
            awaited.insert(link.head_word);
        }
        let next = all.links[..rows.end].get(row + 1);
        let is_closer = |next: &Link| {
            !next.form.contains(char::is_alphanumeric) && forms.contains(next.head_word)
        };
        let is_closed = !all.is_keyed
            && has_root
            && roots_left > 0
            && awaited.is_empty()
            && (ends_sentence(link.form)
                || (row > start && is_closer(link) && ends_sentence(all.links[row - 1].form)));
        if next.is_none_or(|next| is_closed && !is_closer(next)) {
            let heads = resolve(&all.links[start..=row], &is_top, &mut |place| {
                reading.unsure.push(start + place)
            });
            let parts = cuts::running(&heads).filter(|_| !all.is_keyed);
            for part in parts.unwrap_or_else(|| vec![Part { rows: 0..heads.len(), heads }]) {
                reading
                    .parts
                    .push(Part { rows: start + part.rows.start..start + part.rows.end, ..part });
            }
            // A new set, because clearing one takes as long as its longest sentence was.
            (start, has_root, forms) = (row + 1, false, FxHashSet::default());
        }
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
    heads
}
