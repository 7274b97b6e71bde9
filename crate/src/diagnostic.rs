//! What went wrong in the input, where, and what to do about it.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub enum Severity {
    Error,
    Warning,
}

#[cfg_attr(feature = "serde", apply(js_result))]
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}. {hint}")]
#[non_exhaustive]
pub struct Diagnostic {
    pub severity: Severity,
    /// Counted from 1.
    pub line: usize,
    /// The cause.
    pub message: String,
    /// What would mend it.
    pub hint: String,
}

impl Diagnostic {
    /// An error whose cause is left to the core module.
    pub(crate) fn unexplained(line: usize) -> Self {
        Self::error(line, "this is no regular tree", "The core module names the cause.")
    }

    pub(crate) fn error(line: usize, message: impl Into<String>, hint: &str) -> Self {
        Self { severity: Severity::Error, line, message: message.into(), hint: hint.into() }
    }

    pub(crate) fn warning(line: usize, message: impl Into<String>, hint: &str) -> Self {
        Self { severity: Severity::Warning, ..Self::error(line, message, hint) }
    }
}
