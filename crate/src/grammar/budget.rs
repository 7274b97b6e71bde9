//! The limit on a parser's work. A step is about one comparison of two coverages. What is stored
//! costs more, so the budget bounds memory as well as time.

use crate::prose::grouped;
use std::rc::Rc;

/// In steps.
pub const DEFAULT_BUDGET: u64 = 1_000_000_000;

/// What it costs to store a cell of the chart, an edge of the forest, and a node of a DR-tree.
pub(super) const CELL: usize = 800;
pub(super) const EDGE: usize = 120;
pub(super) const NODE: usize = 200;

const REPORT_EVERY: u64 = 1 << 23;

/// The search was given up, which says nothing about what it had not reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the budget of {} steps ran out at bound {bound}", grouped(*.steps))]
#[non_exhaustive]
pub struct OutOfBudget {
    pub steps: u64,
    /// Every lower bound was searched in full.
    pub bound: usize,
}

/// How far a search has come.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Progress {
    /// The bound on gaps that is being searched.
    pub bound: usize,
    /// The steps taken so far, of `budget`.
    pub spent: u64,
    pub budget: u64,
}

#[derive(Clone)]
pub(super) struct Budget {
    pub progress: Progress,
    pub watcher: Option<Rc<dyn Fn(Progress)>>,
    next_check: u64,
}

impl Budget {
    pub fn new(steps: u64) -> Self {
        let progress = Progress { bound: 0, spent: 0, budget: steps };
        Self { progress, watcher: None, next_check: steps.min(REPORT_EVERY) }
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), OutOfBudget> {
        self.progress.spent += steps as u64;
        if self.progress.spent > self.next_check { self.check() } else { Ok(()) }
    }

    fn check(&mut self) -> Result<(), OutOfBudget> {
        let Progress { bound, spent, budget } = self.progress;
        if spent > budget {
            return Err(OutOfBudget { steps: budget, bound });
        }
        self.next_check = budget.min(spent + REPORT_EVERY);
        self.watcher.iter().for_each(|watcher| watcher(self.progress));
        Ok(())
    }
}
