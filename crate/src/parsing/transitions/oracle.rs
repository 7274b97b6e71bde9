//! Static oracles: the next move, for a parser that knows the tree.

use super::{Configuration, Move, Run, System};
use crate::{Facts, Tree, havelka};

pub(crate) struct Oracle<'a> {
    /// With SWAP, by word: its place in the projective order.
    pub places: Vec<usize>,
    /// With lazy SWAP, by word: the top of its piece among those that arc-standard builds.
    pieces: Vec<usize>,
    /// For the 2-planar system.
    pub facts: Option<Facts<'a>>,
}

impl<'a> Oracle<'a> {
    pub fn new(tree: &'a Tree, system: System) -> Self {
        let mut oracle = Self { places: Vec::new(), pieces: Vec::new(), facts: None };
        if system.swaps() {
            oracle.places = crate::sort::places(&havelka::projectivize(tree));
        }
        if system == System::SwapLazy {
            let mut stuck = Configuration::new(tree, System::ArcStandard);
            oracle.run(&mut stuck);
            oracle.pieces = (0..=tree.len()).collect();
            for &word in tree.queue()[1..].iter().filter(|&&word| stuck.has(word)) {
                oracle.pieces[word] = oracle.pieces[tree.head(word)];
            }
        }
        oracle.facts = (system == System::TwoPlanar).then(|| Facts::new(tree, true));
        oracle
    }

    /// Makes moves until there is none to make.
    pub fn run(&self, now: &mut Configuration) -> Run {
        let mut moves = Vec::new();
        while let Some(next) = self.next(now) {
            now.apply(next);
            moves.push(next);
        }
        Run { moves, complete: now.is_built() }
    }

    pub fn next(&self, now: &Configuration) -> Option<Move> {
        match now.system {
            System::ArcEager => arc_eager(now).filter(|&next| now.forfeit(next).is_none()),
            System::TwoPlanar => self.two_planar(now),
            _ => gold_arc(now)
                .or_else(|| self.swaps(now).then_some(Move::Swap))
                .or(now.front().map(|_| Move::Shift)),
        }
    }

    /// Whether the stack's top two are in written order, and against the projective one.
    pub fn is_inverted(&self, now: &Configuration) -> bool {
        let is_inverted = |(below, top)| below < top && self.places[top] < self.places[below];
        now.system.swaps() && now.pair().is_some_and(is_inverted)
    }

    fn swaps(&self, now: &Configuration) -> bool {
        let is_one_piece = |front: usize| self.pieces[front] == self.pieces[now.top()];
        self.is_inverted(now)
            && !(now.system == System::SwapLazy && now.front().is_some_and(is_one_piece))
    }

    /// The stack on which to build an arc: that of its page, or else any that holds its left end.
    pub fn stack_for(&self, now: &Configuration, arc: usize) -> Option<usize> {
        let own = (self.facts.as_ref()?.page(arc) - 1) % 2;
        [own, 1 - own].into_iter().find(|&stack| now.holds(stack, now.tree.span(arc).0))
    }

    /// The front's arcs on the active stack, then those on the other, then a shift.
    fn two_planar(&self, now: &Configuration) -> Option<Move> {
        now.front()?;
        if now.pending_behind().next().is_none() {
            return Some(Move::Shift);
        }
        let on = |stack: usize| {
            now.pending_behind().filter(move |&arc| self.stack_for(now, arc) == Some(stack))
        };
        match on(now.active).map(|arc| now.tree.span(arc).0).max() {
            Some(nearest) if nearest == now.top() => gold_arc(now),
            Some(_) => Some(Move::Reduce),
            None => on(1 - now.active).next().map(|_| Move::Swap),
        }
    }
}

/// The move that builds an arc of the tree now. Where it removes the dependent, that must be done.
pub(super) fn gold_arc(now: &Configuration) -> Option<Move> {
    [Move::LeftArc, Move::RightArc].into_iter().find(|&next| {
        now.arc(next).is_some_and(|(head, dependent)| {
            dependent != 0
                && now.tree.head(dependent) == head
                && (now.system.joins_buffer() || now.is_done(dependent))
        })
    })
}

fn arc_eager(now: &Configuration) -> Option<Move> {
    now.front()?;
    let reduces = || now.head(now.top()).is_some() && now.pending_behind().next().is_some();
    gold_arc(now).or_else(|| Some(if reduces() { Move::Reduce } else { Move::Shift }))
}
