//! Where sentences end, in rows that have nothing but their heads to show it.

use super::{Link, OUTSIDE, Part, Root, is_tree};
use crate::MAX_WORDS;
use crate::read::formats::fields::values::ends_sentence;

/// Steps of search for each row, which keeps it linear.
const BUDGET: usize = 400;

/// The cost of a stretch that is no tree, and of each of its words.
const BROKEN: (usize, usize) = (1000, 10);

/// Rows that may hold several sentences.
pub(super) struct Uncut<'r> {
    pub links: &'r [Link<'r>],
    /// From 1, as if they were one sentence.
    pub heads: &'r [Option<usize>],
    /// Whether the last sentence may go on below.
    pub is_open: bool,
}

pub(super) struct Cut {
    pub parts: Vec<Part>,
    /// The first rows of the sentences that could begin elsewhere.
    pub unsure: Vec<usize>,
}

impl Uncut<'_> {
    /// The sentences. `restart` is the numbering of heads that may start again in each. One slip
    /// breaks only its own sentence, where most of the others show the numbering to be right.
    pub fn cut(&self, restart: Option<(i64, Root)>) -> Option<Cut> {
        let running = Cut { parts: running(self.heads), unsure: Vec::new() };
        let restarting = |may_break| self.restarting(restart?, may_break);
        if running.parts.len() > 1 && self.broken_rows(&running) == 0 {
            return Some(running);
        }
        let is_mostly_sound = |cut: &Cut| {
            let is_sentence = |part: &&Part| part.rows.len() > 1 && part.has_one_root();
            cut.parts.iter().filter(is_sentence).count() > 2
                && 3 * self.broken_rows(cut) < self.links.len()
        };
        restarting(false)
            .or_else(|| Some(running).filter(is_mostly_sound))
            .or_else(|| restarting(true).filter(is_mostly_sound))
    }

    fn broken_rows(&self, cut: &Cut) -> usize {
        let is_read =
            |part: &&Part| !self.is_open || part.rows.start + MAX_WORDS < self.links.len();
        let broken = cut.parts.iter().filter(is_read).filter(|part| !part.has_one_root());
        broken.map(|part| part.rows.len()).sum()
    }

    /// Heads that start again in each sentence are cut so that each part is a tree with one root. Of
    /// the ways to do that, the one is taken that best fits the root labels and the full stops, and
    /// leaves the fewest words alone.
    fn restarting(&self, (first, root): (i64, Root), may_break: bool) -> Option<Cut> {
        let links = self.links;
        // By row: the cost of the best way to end a sentence before it, and where that sentence begins.
        let mut best: Vec<Option<(usize, usize)>> = vec![None; links.len() + 1];
        best[0] = Some((0, 0));
        let mut sentences = Vec::new();
        let mut budget = BUDGET * links.len();
        for start in 0..links.len() {
            let Some((before, _)) = best[start] else { continue };
            let mut offer = |end: usize, cost: usize| {
                if best[end].is_none_or(|(known, _)| before + cost < known) {
                    best[end] = Some((before + cost, start));
                }
            };
            let mut cost = start_cost(links[start].form);
            let mut heads = Vec::new();
            let mut furthest = 0;
            let mut has_root = false;
            for (place, link) in links[start..].iter().enumerate().take(MAX_WORDS) {
                let Some(head) = link.head_at(place, first, root) else { break };
                if head == place + 1 || (head == 0 && std::mem::replace(&mut has_root, true)) {
                    break;
                }
                cost += 4 * usize::from(link.has_root_label != (head == 0));
                furthest = furthest.max(head);
                heads.push(Some(head));
                let is_candidate = has_root && furthest <= heads.len();
                budget = budget.checked_sub(if is_candidate { heads.len() / 4 + 1 } else { 1 })?;
                if is_candidate && is_tree(&heads) {
                    let end = start + place + 1;
                    offer(
                        end,
                        cost + 2 * usize::from(!ends_sentence(link.form)) + usize::from(place == 0),
                    );
                    sentences.push(start..end);
                }
            }
            if may_break {
                let mut ahead = links[start..].iter().take(BUDGET / 2);
                let stop = ahead.position(|link| ends_sentence(link.form));
                stop.inspect(|stop| offer(start + stop + 1, BROKEN.0 + BROKEN.1 * stop));
            }
        }
        let earliest =
            if self.is_open { links.len().saturating_sub(MAX_WORDS / 2) } else { links.len() };
        let (_, mut end) =
            (earliest..=links.len()).filter_map(|end| Some((best[end]?.0, end))).min()?;
        // By row: whether the rows can be cut into trees with a cut before it.
        let mut may_cut: Vec<bool> = (0..=links.len()).map(|row| row >= earliest).collect();
        sentences.iter().rev().for_each(|rows| may_cut[rows.start] |= may_cut[rows.end]);
        let mut parts = Vec::new();
        while end > 0 {
            let (_, start) = best[end]?;
            let heads =
                (0..).zip(&links[start..end]).map(|(place, link)| link.head_at(place, first, root));
            parts.push(Part { rows: start..end, heads: heads.collect() });
            end = start;
        }
        parts.reverse();
        let root_row = |part: &Part| {
            Some(part.rows.start + part.heads.iter().position(|&head| head == Some(0))?)
        };
        let unsure = parts.windows(2).filter_map(|pair| {
            let cut = pair[1].rows.start;
            let mut others = root_row(&pair[0])? + 1..=root_row(&pair[1])?;
            others.any(|row| row != cut && may_cut[row]).then_some(cut)
        });
        Some(Cut { unsure: unsure.collect(), parts })
    }
}

/// How unlikely it is that a sentence begins with this word.
pub(super) fn start_cost(form: &str) -> usize {
    let is_closing =
        form.starts_with([',', '.', ';', ':', '!', '?', ')', ']', '”', '»', '，', '。', '،']);
    if is_closing { 4 } else { usize::from(form.starts_with(char::is_lowercase)) }
}

/// Heads that count on through the sentences are cut wherever no arc passes.
pub(super) fn running(heads: &[Option<usize>]) -> Vec<Part> {
    // By word: the furthest word to its right that it shares an arc with.
    let mut reach: Vec<usize> = (0..=heads.len()).collect();
    for (id, &head) in (1usize..).zip(heads) {
        // A word whose head is nowhere near stays with the words on both sides.
        let near = head
            .filter(|&head| head <= heads.len() && (head == 0 || id.abs_diff(head) < MAX_WORDS));
        let (left, right) =
            near.map_or((id - 1, heads.len().min(id + 1)), |head| (id.min(head), id.max(head)));
        if left > 0 || near.is_none() {
            reach[left.max(1)] = reach[left.max(1)].max(right);
        }
    }
    let mut parts = Vec::new();
    let mut start = 0;
    let mut furthest = 0;
    for (end, &reached) in reach.iter().enumerate().skip(1) {
        furthest = furthest.max(reached);
        if furthest == end {
            let own = |head: usize| match head {
                0 => 0,
                _ if head <= start || head > end => OUTSIDE,
                _ => head - start,
            };
            let heads = heads[start..end].iter().map(|head| head.map(own)).collect();
            parts.push(Part { rows: start..end, heads });
            start = end;
        }
    }
    parts
}

/// Whether every cut comes after a full stop or the like, and leaves more than that on each side.
pub(super) fn is_punctuated(links: &[Link], parts: &[Part]) -> bool {
    parts.windows(2).all(|pair| {
        ends_sentence(links[pair[0].rows.end - 1].form)
            && pair.iter().all(|part| part.rows.len() > 1)
    })
}
