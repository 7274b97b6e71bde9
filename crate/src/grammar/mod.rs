//! Free-order dependency grammars (Holan, Kuboň, Oliva and Plátek 1998), parsed under a bound on gaps.
//!
//! ```
//! use arcscope::grammar::{DEFAULT_BUDGET, Grammar, Outcome, Parser};
//! let grammar: Grammar = "S ->L a T | S S \n S ->R T a \n T ->L b c \n T ->R c b".parse()?;
//! let mut parser = Parser::new(&grammar, &["a", "a", "b", "b", "c", "c"], DEFAULT_BUDGET)?;
//!
//! let verdict = parser.verdict(Some(0));
//! assert_eq!((verdict.outcome, verdict.least_ng), (Outcome::Bound, Some(1)));
//!
//! let least = parser.derivations(None).next().unwrap()?;
//! assert_eq!((least.ng(), least.dng()), (1, 1));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod chains;
mod chart;
mod coverage;
pub(crate) mod derivation;
pub(crate) mod figure;
mod forest;
mod lexer;
mod multiset;
mod notation;
mod parser;
mod rules;
pub(crate) mod verdict;
mod wording;

pub use budget::{DEFAULT_BUDGET, OutOfBudget, Progress};
pub use derivation::{Derivation, Node};
pub use notation::MAX_GRAMMAR_BYTES;
pub use parser::{Count, Parser, TooLong};
pub use rules::Grammar;
pub use verdict::{Outcome, Verdict};
