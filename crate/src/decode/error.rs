//! Why there is no best tree.

use super::Class;
use crate::prose::{count, grouped};

/// Rows and columns count from 0, which is the root.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DecodeError {
    #[error("the matrix is empty: it needs a row and a column for the root, and for each word")]
    Empty,
    #[error(
        "the matrix is ragged or not square: it has {}, but row {row} has {}",
        count(*.rows, "row"),
        count(*.len, "score")
    )]
    Ragged { row: usize, len: usize, rows: usize },
    #[error("scores[{head}][{dependent}] is NaN: give a number, or -Infinity to forbid the arc")]
    NaN { head: usize, dependent: usize },
    #[error("scores[{head}][{dependent}] is Infinity: only -Infinity is allowed, to forbid an arc")]
    Infinite { head: usize, dependent: usize },
    #[error(
        "{words} words exceed the limit of {} words for the best {} tree",
        grouped(.class.max_words() as u64),
        .class.adjective()
    )]
    TooLong { words: usize, class: Class },
    #[error("the scores admit no tree: every arc into word {word} is forbidden")]
    NoHead { word: usize },
    #[error(
        "the scores admit no tree: every {} tree{} needs a forbidden arc",
        .class.adjective(),
        if *.single_root { " with a single root" } else { "" }
    )]
    NoTree { class: Class, single_root: bool },
    #[error("the best tree's score is too large for a double: scale the scores down")]
    Overflow,
}
