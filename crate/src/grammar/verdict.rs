//! Whether a sentence is accepted, and if not, why.

use super::budget::OutOfBudget;
use super::derivation::Derivation;
use super::parser::{Count, Parser, State};
use super::rules::UNBOUNDED;
use super::wording::{gaps, name};
use crate::prose::{agree, list};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub enum Outcome {
    Accepted,
    /// Rejected: a word is not a terminal.
    UnknownWord,
    /// Rejected: no DR-tree is within the bound on Ng.
    Bound,
    /// Rejected under every bound on Ng, but not if the rules had no bounds of their own.
    RuleBound,
    /// Rejected under every bound.
    NoDerivation,
    /// Neither accepted nor rejected.
    OutOfBudget,
}

#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Verdict {
    pub outcome: Outcome,
    /// The least bound that accepts the sentence, if one was found.
    pub least_ng: Option<usize>,
    /// The reason, in words.
    pub message: String,
    /// The first DR-tree, which in a rejection breaks a bound.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub witness: Option<Derivation>,
}

impl Verdict {
    fn new(outcome: Outcome, message: String) -> Self {
        Self { outcome, least_ng: None, message, witness: None }
    }
}

/// All that a page shows of a parse.
#[cfg_attr(feature = "serde", apply(js_result))]
pub struct Answer {
    verdict: Verdict,
    count: Count,
    /// Why the count stopped short, if it did.
    shortfall: Option<String>,
    /// The number of the derivation that is shown, and the rule, head and dependent of each of its steps.
    index: u32,
    reductions: Option<Vec<usize>>,
}

impl Parser {
    /// With `counts`, every bound up to `max_gaps` is searched; without, only what the verdict and
    /// the derivation need. An index past the end is the last.
    pub(crate) fn answer(&mut self, max_gaps: Option<usize>, index: u32, counts: bool) -> Answer {
        let mut verdict = self.verdict(max_gaps);
        let (mut shown, mut shortfall) = (verdict.witness.take().map(|first| (0, first)), None);
        if verdict.outcome == Outcome::Accepted {
            if counts {
                shortfall = self.count(max_gaps).err().map(|error| error.to_string());
            }
            let mut numbered = |index| Some((index, self.derivation(max_gaps, index).ok()??));
            shown = numbered(index).or_else(|| {
                let last = self.count_so_far(max_gaps).total as u32 - 1;
                Some((last, self.derivation(max_gaps, last).ok()??))
            });
        }
        let (index, shown) = shown.unzip();
        let steps = |shown: Derivation| {
            shown
                .reductions
                .iter()
                .flat_map(|step| [step.rule, step.head, step.dependent])
                .collect()
        };
        Answer {
            verdict,
            count: self.count_so_far(max_gaps),
            shortfall,
            index: index.unwrap_or(0),
            reductions: shown.map(steps),
        }
    }

    /// To explain a rejection, this searches past the bound, as far as the budget goes.
    pub fn verdict(&mut self, max_gaps: Option<usize>) -> Verdict {
        let bound = max_gaps.unwrap_or(UNBOUNDED);
        match self.derivation(None, 0) {
            Ok(Some(witness)) => found(witness, bound),
            Ok(None) => self.unknown_words().unwrap_or_else(|| self.no_derivation()),
            Err(error) => stopped(error, bound),
        }
    }

    fn unknown_words(&self) -> Option<Verdict> {
        let is_first_unknown = |&at: &usize| {
            !self.grammar.knows(&self.words[at]) && !self.words[..at].contains(&self.words[at])
        };
        let unknown: Vec<usize> = (0..self.words.len()).filter(is_first_unknown).collect();
        let names = list(&unknown, &|&at| name(&self.words[at]));
        let message =
            format!("The grammar lacks the word{} {names}.", agree(unknown.len(), "", "s"));
        (!unknown.is_empty()).then(|| Verdict::new(Outcome::UnknownWord, message))
    }

    fn no_derivation(&self) -> Verdict {
        let message = match self.state {
            _ if self.words.is_empty() => "The sentence has no words.",
            State::Unorderable => "No bound would help: the rules accept these words in no order.",
            _ => "No bound would help: the rules cannot reduce the words in this order.",
        };
        self.broken_rule().unwrap_or_else(|| Verdict::new(Outcome::NoDerivation, message.into()))
    }

    /// Parses again without the rules' own bounds, on what is left of the budget.
    fn broken_rule(&self) -> Option<Verdict> {
        let loose = self.grammar.without_bounds()?;
        let mut parser = Self::with_budget(loose, self.words.clone(), self.budget.clone());
        let reductions = parser.derivation(None, 0).ok()??.reductions;
        let witness = Derivation::new(&self.grammar, &self.words, reductions)?;
        let node = witness.nodes().iter().find(|node| node.gaps() > node.bound)?;
        let message = format!(
            "Every derivation breaks a rule’s own bound. Here, line {} allows {} {}, and it has {}.",
            node.line?,
            name(&node.symbol),
            gaps(node.bound),
            node.gaps()
        );
        Some(Verdict { witness: Some(witness), ..Verdict::new(Outcome::RuleBound, message) })
    }
}

fn found(witness: Derivation, bound: usize) -> Verdict {
    let ng = witness.ng();
    let (outcome, message) = match ng {
        0 => (Outcome::Accepted, "It needs no gap.".into()),
        _ if ng <= bound => (Outcome::Accepted, format!("It needs {}.", gaps(ng))),
        _ => (Outcome::Bound, format!("It needs {}, and the bound is {bound}.", gaps(ng))),
    };
    Verdict { outcome, least_ng: Some(ng), message, witness: Some(witness) }
}

fn stopped(error: OutOfBudget, bound: usize) -> Verdict {
    let message = match error.bound.checked_sub(1) {
        None => format!("Nothing is known: {error}."),
        Some(searched) => format!("No bound up to {searched} accepts it, and {error}."),
    };
    Verdict::new(if error.bound > bound { Outcome::Bound } else { Outcome::OutOfBudget }, message)
}
