//! New heads for misattached marks. It knows a tree and its words, and nothing of texts or drawings.
//!
//! Every step that is kept leaves fewer faults, and no new one. Mending ends where there is no such
//! step, which is why mending twice changes nothing.

use super::{causes_gap, has_gap, is_punct, pairs};
use crate::sort::sorted_by;
use crate::{Sentence, Tree};

/// The words that may be looked at in the search for one sentence. Past that, only what needs no
/// search is tried. It takes hundreds of marks with dependents to get there.
const PATIENCE: usize = 1_000_000_000;

/// A mark, and its new head.
type Move = (usize, usize);

#[derive(Clone)]
struct State {
    tree: Tree,
    /// By word.
    is_faulty: Vec<bool>,
}

pub(super) struct Mender {
    now: State,
    marks: Vec<usize>,
    /// By word: it is no mark, and no `goeswith`, on which the validator allows nothing.
    may_head: Vec<bool>,
    /// By word: it is a mark, and not the root. It may leave 0 where a word stays on 0.
    may_move: Vec<bool>,
    partners: Vec<Option<usize>>,
    effort: usize,
}

impl Mender {
    pub fn new(sentence: &Sentence, tree: &Tree) -> Self {
        let is_mark = |word: usize| is_punct(&sentence.word(word).deprel);
        let has_word_as_root = tree.dependents(0).iter().any(|&root| !is_mark(root));
        let mut marks = Vec::new();
        let mut is_faulty = vec![false; tree.len() + 1];
        let mut may_head = is_faulty.clone();
        let mut may_move = is_faulty.clone();
        for word in tree.words() {
            if is_mark(word) {
                marks.push(word);
                is_faulty[word] = has_gap(tree, word) || causes_gap(tree, word);
                may_move[word] = tree.head(word) != 0 || has_word_as_root;
            } else {
                may_head[word] = !sentence.word(word).deprel.starts_with("goeswith");
            }
        }
        let mut forms = marks.iter().map(|&mark| (mark, &*sentence.word(mark).form));
        let partners = pairs::partners(tree.len(), &mut forms);
        let now = State { tree: tree.clone(), is_faulty };
        Self { now, marks, may_head, may_move, partners, effort: 0 }
    }

    /// Moves the mark alone, to the best head that mends it and spoils no other.
    pub fn mend_one(&mut self, mark: usize) -> Option<usize> {
        let shared = match self.partners[mark] {
            Some(partner) if self.is_due(partner) => self.heads(partner),
            Some(partner) => vec![self.now.tree.head(partner)],
            None => Vec::new(),
        };
        let heads = self.ranked(mark, &self.heads(mark), &shared);
        heads.into_iter().find(|&head| self.attempt(&[(mark, head)]))
    }

    pub fn mend_all(mut self) -> Tree {
        let given = self.now.clone();
        let marks = self.marks.clone();
        loop {
            let mut has_gained = false;
            for &mark in &marks {
                has_gained |= self.is_due(mark) && self.mend_one(mark).is_some();
            }
            if !has_gained {
                for &mark in &marks {
                    has_gained |= self.is_due(mark) && self.make_way(mark);
                }
            }
            if !has_gained {
                // A search that was cut short would go on at the next mending, so it is not kept.
                let is_cut_short = self.effort > PATIENCE && self.now.is_faulty.contains(&true);
                return if is_cut_short { given.tree } else { self.now.tree };
            }
            // A mark may have gone round one that has since moved.
            let mut is_settled = false;
            while !is_settled && self.effort < PATIENCE {
                is_settled = true;
                for &mark in &marks {
                    is_settled &= !self.settle(mark, &given);
                }
            }
        }
    }

    fn is_due(&self, mark: usize) -> bool {
        self.now.is_faulty[mark] && self.may_move[mark]
    }

    /// The words on which the mark would break neither rule. Such a word dominates all between the
    /// two; and then any arc over the mark from a word between them would have the mark in its gap.
    fn heads(&self, mark: usize) -> Vec<usize> {
        let tree = &self.now.tree;
        let mut heads = Vec::new();
        for step in [-1, 1] {
            let mut common_ancestor = None;
            let mut word = mark.wrapping_add_signed(step);
            while self.may_move[mark] && tree.words().contains(&word) {
                if !tree.dominates(mark, word) {
                    let mut above = common_ancestor.unwrap_or(word);
                    if self.may_head[word] && tree.dominates(word, above) {
                        heads.push(word);
                    }
                    while !tree.dominates(above, word) {
                        above = tree.head(above);
                    }
                    common_ancestor = Some(above);
                }
                let is_beyond = |&end: &usize| end != mark && (end < mark) != (word < mark);
                if is_beyond(&tree.head(word)) || tree.dependents(word).iter().any(is_beyond) {
                    break;
                }
                word = word.wrapping_add_signed(step);
            }
        }
        heads
    }

    /// Lower is better: a head that is shared with the partner, and best from between the two, where
    /// Universal Dependencies wants it; and then the highest.
    fn rank(&self, mark: usize, head: usize, shared: &[usize]) -> usize {
        let tree = &self.now.tree;
        let sharing = match self.partners[mark].filter(|_| shared.contains(&head)) {
            Some(partner) if (mark < head) == (head < partner) => 0,
            Some(_) => 1,
            None => 2,
        };
        sharing * (tree.len() + 1) + tree.level(head)
    }

    /// The best first, and of equals the nearest.
    fn ranked(&self, mark: usize, heads: &[usize], shared: &[usize]) -> Vec<usize> {
        let len = self.now.tree.len();
        sorted_by(heads, &|head| self.rank(mark, head, shared) * len + mark.abs_diff(head))
    }

    /// What the moves would lead to, unless that is no tree or the search has gone on too long.
    fn after(&mut self, moves: &[Move]) -> Option<State> {
        let State { tree: old, is_faulty } = &self.now;
        // A leaf that lands where it breaks no rule cannot make a sound mark break one.
        let is_harmless = matches!(moves, &[(mark, _)] if old.dependents(mark).is_empty());
        if self.effort > PATIENCE && !is_harmless {
            return None;
        }
        let mut heads = old.heads().to_vec();
        let mut is_faulty = is_faulty.clone();
        for &(mark, head) in moves {
            heads[mark - 1] = head;
            is_faulty[mark] = true;
        }
        let tree = Tree::new(&heads).ok()?;
        let mut effort = 16 * tree.len();
        for &mark in &self.marks {
            if is_faulty[mark] || !is_harmless {
                is_faulty[mark] = has_gap(&tree, mark) || causes_gap(&tree, mark);
                effort += if is_faulty[mark] { 1 } else { mark.abs_diff(tree.head(mark)) };
            }
        }
        self.effort = self.effort.saturating_add(effort);
        moves.iter().all(|&(mark, _)| !is_faulty[mark]).then_some(State { tree, is_faulty })
    }

    /// A mark that is faulty in `new`, and was not in `old`.
    fn spoilt(&self, old: &State, new: &State) -> Option<usize> {
        self.marks.iter().copied().find(|&mark| new.is_faulty[mark] && !old.is_faulty[mark])
    }

    /// Makes the moves, if they leave their own marks sound and spoil no other.
    fn attempt(&mut self, moves: &[Move]) -> bool {
        let next = self.after(moves).filter(|next| self.spoilt(&self.now, next).is_none());
        next.map(|next| self.now = next).is_some()
    }

    /// The moves that mend a mark at others' cost: to a head of its own, or to the nearest word on
    /// either side together with the marks between.
    fn detours(&self, mark: usize) -> Vec<Vec<Move>> {
        let tree = &self.now.tree;
        let is_free = |&word: &usize| self.may_head[word] && !tree.dominates(mark, word);
        let nearest = [(1..mark).rfind(is_free), (mark + 1..=tree.len()).find(is_free)];
        let together = |head: usize| {
            let run = (head.min(mark)..=head.max(mark)).filter(|&word| self.may_move[word]);
            run.map(|word| (word, head)).collect()
        };
        let alone = self.ranked(mark, &self.heads(mark), &[]).into_iter();
        let alone = alone.map(|head| vec![(mark, head)]);
        alone.chain(nearest.into_iter().flatten().map(together)).collect()
    }

    /// The last resort: each mark with no word below it goes to the word before it, or to the first
    /// word, where none is in another's way. Settling then takes back those that need not have moved.
    fn clearance(&self) -> Vec<Move> {
        let tree = &self.now.tree;
        let mut is_loose = self.may_move.clone();
        for &word in tree.queue().iter().rev() {
            is_loose[tree.head(word)] &= is_loose[word];
        }
        let mut moves = Vec::new();
        let mut head = tree.words().find(|&word| self.may_head[word]);
        for word in tree.words() {
            if self.may_head[word] {
                head = Some(word);
            } else if is_loose[word] {
                moves.extend(head.map(|head| (word, head)));
            }
        }
        moves
    }

    /// Mends a mark that cannot move alone, if the marks that this spoils can be mended in turn.
    fn make_way(&mut self, mark: usize) -> bool {
        let before = self.now.clone();
        for moves in self.detours(mark).into_iter().chain([self.clearance()]) {
            let Some(next) = self.after(&moves) else { continue };
            self.now = next;
            for _ in 0..2 * self.marks.len() {
                let Some(other) = self.spoilt(&before, &self.now) else { break };
                if !self.may_move[other] || !(self.mend_one(other).is_some() || self.force(other)) {
                    break;
                }
            }
            if !self.now.is_faulty[mark] && self.spoilt(&before, &self.now).is_none() {
                return true;
            }
            self.now = before.clone();
        }
        false
    }

    /// Mends a mark, whatever that does to the others.
    fn force(&mut self, mark: usize) -> bool {
        let next = self.detours(mark).iter().rev().find_map(|moves| self.after(moves));
        next.map(|next| self.now = next).is_some()
    }

    /// Takes a mark that has moved back to its given head, or on to a better one. True if it does.
    fn settle(&mut self, mark: usize, given: &State) -> bool {
        let head = self.now.tree.head(mark);
        let home = (mark, given.tree.head(mark));
        if home == (mark, head) {
            return false;
        }
        let Some(partner) = self.partners[mark] else {
            return self.attempt(&[home]) || self.rise(&[mark], &[]);
        };
        let partners_head = self.now.tree.head(partner);
        let partners_home = (partner, given.tree.head(partner));
        let has_followed = partners_head == head && partners_home != (partner, head);
        let is_pair_due = |word: usize| given.is_faulty[word] && self.may_move[word];
        if !(is_pair_due(mark) && is_pair_due(partner)) {
            return self.attempt(&[home]) || self.rise(&[mark], &[partners_head]);
        }
        // Two faulty partners go back, and on, together where they can.
        self.attempt(&[home, partners_home])
            || self.rise(&[mark, partner], &[self.heads(mark), self.heads(partner)].concat())
            || (!has_followed && self.attempt(&[home]))
            || self.rise(&[mark], &[partners_head])
    }

    /// Moves a mark to a better head than it has, or a pair to a better one among `shared`.
    fn rise(&mut self, marks: &[usize], shared: &[usize]) -> bool {
        let mark = marks[0];
        let tree = &self.now.tree;
        let own = tree.head(mark);
        let is_together = marks.iter().all(|&other| tree.head(other) == own);
        let standing = if is_together { self.rank(mark, own, shared) } else { usize::MAX };
        let mut heads = if marks.len() == 1 { self.heads(mark) } else { shared.to_vec() };
        heads.retain(|&head| self.rank(mark, head, shared) < standing);
        self.ranked(mark, &heads, shared)
            .into_iter()
            .any(|head| self.attempt(&marks.iter().map(|&mark| (mark, head)).collect::<Vec<_>>()))
    }
}
