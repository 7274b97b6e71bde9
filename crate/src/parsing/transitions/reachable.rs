//! Whether the tree can still be built from a configuration.

use super::oracle::gold_arc;
use super::{Configuration, Move, Oracle};
use crate::Facts;
use rustc_hash::FxHashSet;

/// For the search with SWAP: configurations × words.
const BUDGET: usize = 400_000;

pub(super) fn is_lost(now: &Configuration, oracle: &Oracle) -> bool {
    let tree = now.tree;
    if tree.words().any(|word| now.head(word).is_some() && !now.has(word)) {
        return true;
    }
    if let Some(facts) = &oracle.facts {
        return !fits_two_stacks(now, facts);
    }
    // Without swaps, the oracle's move never does harm, wherever it starts.
    if oracle.run(&mut now.clone()).complete {
        return false;
    }
    !now.system.swaps()
        || tree.words().any(|word| now.has(word) && !now.is_done(word))
        || no_swaps_help(now)
}

/// Each arc that is left needs a stack that holds its left end, and arcs that cross need different ones.
fn fits_two_stacks(now: &Configuration, facts: &Facts) -> bool {
    let (tree, front) = (now.tree, now.front().unwrap_or(usize::MAX));
    let is_allowed = |arc: usize, stack: usize| {
        let (left, right) = tree.span(arc);
        right >= front && (left >= front || now.holds(stack, left))
    };
    let mut sides: Vec<Option<usize>> = vec![None; tree.len() + 1];
    for start in tree.words().filter(|&arc| !now.has(arc)) {
        if sides[start].is_some() {
            continue;
        }
        sides[start] = Some(0);
        // A component of the crossings graph has two colourings at most, one the other reversed.
        let (mut open, mut works) = (vec![(start, 0)], [true; 2]);
        while let Some((arc, side)) = open.pop() {
            works = [works[0] && is_allowed(arc, side), works[1] && is_allowed(arc, 1 - side)];
            for &other in facts.crossed_by(arc).iter().filter(|&&other| !now.has(other)) {
                match sides[other].replace(1 - side) {
                    None => open.push((other, 1 - side)),
                    Some(taken) if taken == side => return false,
                    Some(_) => {}
                }
            }
        }
        if works == [false; 2] {
            return false;
        }
    }
    true
}

/// Other orders than the oracle's may do, so all are tried. False if the budget runs out.
fn no_swaps_help(start: &Configuration) -> bool {
    let (mut open, mut seen) = (vec![start.clone()], FxHashSet::default());
    while let Some(now) = open.pop() {
        if now.is_built() || seen.len() * now.tree.len() > BUDGET {
            return false;
        }
        for next in [Move::Swap, Move::Shift].into_iter().chain(gold_arc(&now)) {
            let mut after = now.clone();
            if after.try_apply(next).is_ok()
                && seen.insert((after.stack().to_vec(), after.buffer.clone()))
            {
                open.push(after);
            }
        }
    }
    true
}
