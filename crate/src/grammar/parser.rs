//! Parsing one sentence under the bounds 0, 1, 2… in turn, as far as it is asked to.

use super::budget::{Budget, NODE, OutOfBudget, Progress};
use super::chart::Chart;
use super::derivation::Derivation;
use super::forest::{Forest, MOST};
use super::rules::{Grammar, Symbol, UNBOUNDED};
use crate::MAX_WORDS;
use std::rc::Rc;

/// Up to here, an `f64` holds every whole number.
const EXACT: f64 = (1_u64 << 53) as f64;
/// The test that ignores word order is given up after this many steps.
const MULTISET_BUDGET: u64 = 5_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the sentence is longer than the limit of 2,000 words")]
pub struct TooLong;

/// How many DR-trees a sentence has.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Count {
    pub total: f64,
    /// How many have Ng 0, 1, 2…, up to the highest Ng that occurs.
    pub by_ng: Vec<f64>,
    /// False if the total is rounded, being 2⁵³ or more, or if it is only a lower bound.
    pub exact: bool,
    /// True if the total is only a lower bound.
    pub at_least: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    /// A higher bound may find more.
    Open,
    Finished,
    /// No order of the words would be accepted.
    Unorderable,
    Stopped(OutOfBudget),
}

/// The parser of one sentence. It keeps what it has found, and all its searches share one budget.
/// Where a method takes `max_gaps`, that is the bound on Ng, and `None` is no bound.
pub struct Parser {
    pub(super) grammar: Grammar,
    pub(super) words: Vec<String>,
    /// Empty if a word is unknown.
    symbols: Vec<Symbol>,
    /// By Ng, for each bound that has been searched: its DR-trees, if there are any.
    forests: Vec<Option<Forest>>,
    pub(super) state: State,
    pub(super) budget: Budget,
}

impl Parser {
    /// Nothing is parsed until it is asked for. The budget is in steps.
    pub fn new(grammar: &Grammar, words: &[impl AsRef<str>], budget: u64) -> Result<Self, TooLong> {
        if words.len() > MAX_WORDS {
            return Err(TooLong);
        }
        let words = words.iter().map(|word| word.as_ref().into()).collect();
        Ok(Self::with_budget(grammar.clone(), words, Budget::new(budget)))
    }

    pub(super) fn with_budget(grammar: Grammar, words: Vec<String>, budget: Budget) -> Self {
        let symbols: Option<Vec<Symbol>> =
            words.iter().map(|word| grammar.terminal(word)).collect();
        let symbols = symbols.unwrap_or_default();
        let state = if symbols.is_empty() { State::Finished } else { State::Open };
        Self { grammar, words, symbols, forests: Vec::new(), state, budget }
    }

    /// `watcher` is called every few million steps.
    pub fn on_progress(&mut self, watcher: impl Fn(Progress) + 'static) {
        self.budget.watcher = Some(Rc::new(watcher));
    }

    /// The steps taken so far.
    pub fn spent(&self) -> u64 {
        self.budget.progress.spent
    }

    /// Searches every bound up to `ng`. False if there is no need, as no DR-tree has so many gaps.
    fn reach(&mut self, ng: usize) -> Result<bool, OutOfBudget> {
        while self.forests.len() <= ng {
            match self.state {
                State::Open => self.state = self.deepen().unwrap_or_else(State::Stopped),
                State::Stopped(error) => return Err(error),
                State::Finished | State::Unorderable => return Ok(false),
            }
        }
        Ok(true)
    }

    /// Searches the next bound.
    fn deepen(&mut self) -> Result<State, OutOfBudget> {
        let ng = self.forests.len();
        self.budget.progress.bound = ng;
        let chart = Chart::new(&self.grammar, &self.symbols, ng, &mut self.budget)?;
        let state = if chart.is_cut { State::Open } else { State::Finished };
        let forest = Forest::new(&self.grammar, chart, ng, &mut self.budget)?;
        self.forests.push(Some(forest).filter(|forest| forest.count() > 0.0));
        let is_hopeless = ng == 0 && self.forests[0].is_none() && self.is_unorderable();
        Ok(if is_hopeless { State::Unorderable } else { state })
    }

    fn is_unorderable(&self) -> bool {
        let mut budget = Budget::new(MULTISET_BUDGET);
        super::multiset::can_reduce(&self.grammar, &self.symbols, &mut budget) == Ok(false)
    }

    /// The least Ng of any DR-tree within the bound. `None` is a rejection.
    pub fn least_ng(&mut self, max_gaps: Option<usize>) -> Result<Option<usize>, OutOfBudget> {
        let mut ng = 0;
        while ng <= max_gaps.unwrap_or(UNBOUNDED) && self.reach(ng)? {
            if self.forests[ng].is_some() {
                return Ok(Some(ng));
            }
            ng += 1;
        }
        Ok(None)
    }

    /// Counts the DR-trees within the bound, without listing them.
    pub fn count(&mut self, max_gaps: Option<usize>) -> Result<Count, OutOfBudget> {
        self.reach(max_gaps.unwrap_or(UNBOUNDED))?;
        Ok(self.count_so_far(max_gaps))
    }

    /// The same among the bounds that have been searched.
    pub(crate) fn count_so_far(&self, max_gaps: Option<usize>) -> Count {
        let bounds = max_gaps.unwrap_or(UNBOUNDED).saturating_add(1);
        let forests = &self.forests[..bounds.min(self.forests.len())];
        let occurring = forests.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        let count = |forest: &Option<Forest>| forest.as_ref().map_or(0.0, Forest::count);
        let by_ng: Vec<f64> = forests[..occurring].iter().map(count).collect();
        let total = by_ng.iter().fold(0.0, |sum, count| sum + count);
        let is_searched =
            forests.len() == bounds || matches!(self.state, State::Finished | State::Unorderable);
        let at_least =
            !is_searched || total >= MOST || !forests.iter().flatten().all(Forest::is_complete);
        Count { total, by_ng, exact: !at_least && total < EXACT, at_least }
    }

    /// One DR-tree by its number, from 0, in the order of [`Self::derivations`].
    pub fn derivation(
        &mut self,
        max_gaps: Option<usize>,
        index: u32,
    ) -> Result<Option<Derivation>, OutOfBudget> {
        let (mut ng, mut index) = (0, u64::from(index));
        while ng <= max_gaps.unwrap_or(UNBOUNDED) && self.reach(ng)? {
            if let Some(forest) = &self.forests[ng] {
                if let Some(reductions) = forest.pick(&self.grammar, index) {
                    return Ok(Derivation::new(&self.grammar, &self.words, reductions));
                }
                index -= forest.count() as u64;
            }
            ng += 1;
        }
        Ok(None)
    }

    /// The next DR-tree of a listing. Listing counts against the budget, so it always ends, but the
    /// first tree is free.
    pub(crate) fn list(
        &mut self,
        max_gaps: Option<usize>,
        index: u32,
    ) -> Result<Option<Derivation>, OutOfBudget> {
        let derivation = self.derivation(max_gaps, index)?;
        if let Some(derivation) = derivation.as_ref().filter(|_| index > 0) {
            self.budget.spend(derivation.nodes().len() * NODE)?;
        }
        Ok(derivation)
    }

    /// The DR-trees within the bound, least Ng first. A bound is searched only when the listing
    /// comes to it. An error is the last item.
    pub fn derivations(
        &mut self,
        max_gaps: Option<usize>,
    ) -> impl Iterator<Item = Result<Derivation, OutOfBudget>> {
        let mut next = Some(0_u32);
        std::iter::from_fn(move || {
            let item = self.list(max_gaps, next?).transpose()?;
            next = next?.checked_add(1).filter(|_| item.is_ok());
            Some(item)
        })
    }
}
