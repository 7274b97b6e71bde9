//! What an editor shows of a flat form or an automaton.

use super::{Automaton, Error, read};
use crate::Diagnostic;

#[cfg_attr(feature = "serde", apply(js_result))]
pub struct Check {
    diagnostics: Vec<Diagnostic>,
    /// By node: the line of its label.
    lines: Vec<usize>,
}

pub(crate) fn flat(text: Result<String, Error>) -> Check {
    let lines = text.and_then(|text| {
        let (mut line, mut counted) = (1, 0);
        let line_at = |start: usize| {
            line += text[std::mem::replace(&mut counted, start)..start].matches('\n').count();
            line
        };
        Ok(read::with_starts(&text)?.1.into_iter().map(line_at).collect())
    });
    let hint =
        "A node is written X(t1, …, td): its label, then its successor in each dimension, or ~.";
    Check { diagnostics: diagnose(lines.as_ref().err(), hint), lines: lines.unwrap_or_default() }
}

pub(crate) fn automaton(text: Result<String, Error>) -> Vec<Diagnostic> {
    let error = text.and_then(|text| text.parse::<Automaton>()).err();
    diagnose(
        error.as_ref(),
        "A rule is a local tree with states for children, then -> and the root’s state.",
    )
}

fn diagnose(error: Option<&Error>, notation: &str) -> Vec<Diagnostic> {
    let diagnostic = |error: &Error| {
        let (line, message, cause) = match error {
            Error::At { line, column, cause } => {
                (*line, format!("at column {column}, {cause}"), &**cause)
            }
            _ => (1, error.to_string(), error),
        };
        let hint = match cause {
            Error::IllTyped { .. } => {
                "A local yield is a single tree, so its root has no neighbour."
            }
            Error::OffsetPastSpine { .. } | Error::StrayOffset(_) => {
                "An offset counts the steps from a local yield’s root down its spine to its head."
            }
            Error::DimensionLimit | Error::NodeLimit | Error::TextLimit => "Try a smaller one.",
            _ => notation,
        };
        Diagnostic::error(line, message, hint)
    };
    error.map(diagnostic).into_iter().collect()
}
