//! The best tree for a matrix of arc scores: among projective trees (Eisner), 1-Endpoint-Crossing
//! trees (Pitler, Kannan and Marcus) or all trees (Chu-Liu-Edmonds). Arcs from the root count in
//! crossings.
//!
//! ```
//! use arcscope::decode::{Class, Scores, decode};
//! // Rows are heads, and columns are dependents.
//! let scores = Scores::new(&[[0., 0., 9., 0.], [0., 0., 0., 5.], [0., 4., 0., 3.], [0.; 4]])?;
//! let best = decode(&scores, Class::OneEndpointCrossing, true)?;
//! assert_eq!((best.tree.heads(), best.score), (&[2, 0, 1][..], 18.0));
//! assert_eq!(decode(&scores, Class::Projective, true)?.tree.heads(), [2, 0, 2]);
//! # Ok::<(), arcscope::decode::DecodeError>(())
//! ```

mod edmonds;
mod eisner;
mod error;
pub mod figure;
pub(crate) mod kernels;
pub(crate) mod matrix_text;
mod nearest;
mod pitler;
mod scores;
mod sum;

pub use error::DecodeError;
pub use matrix_text::{Matrix, MatrixError, read_matrix};
pub use nearest::{Coverage, Recoverable, nearest, nearest_with_same_root};
pub use pitler::{Case, Kind, Step, SubProblem, derivation};
pub use scores::Scores;

use crate::Tree;
use kernels::Kernels;
use sum::{Sum, Wide};

/// The trees to choose among. Each class holds those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[cfg_attr(feature = "wasm", tsify(rename = "TreeClass"))]
#[non_exhaustive]
pub enum Class {
    Projective,
    OneEndpointCrossing,
    Any,
}

impl Class {
    pub const ALL: &[Self] = &[Self::Projective, Self::OneEndpointCrossing, Self::Any];

    /// The most words that are decoded.
    pub const fn max_words(self) -> usize {
        match self {
            Self::OneEndpointCrossing => 120,
            Self::Projective | Self::Any => crate::MAX_WORDS,
        }
    }

    pub fn holds(self, tree: &Tree) -> bool {
        let class = match self {
            Self::Projective => crate::Class::Projective,
            Self::OneEndpointCrossing => crate::Class::OneEndpointCrossing,
            Self::Any => return true,
        };
        class.holds(&crate::Facts::new(tree, true).measures())
    }

    pub(crate) fn admit(self, words: usize) -> Result<(), DecodeError> {
        if words > self.max_words() {
            return Err(DecodeError::TooLong { words, class: self });
        }
        Ok(())
    }

    /// The word that goes before "tree".
    fn adjective(self) -> &'static str {
        match self {
            Self::Projective => "projective",
            Self::OneEndpointCrossing => "1-Endpoint-Crossing",
            Self::Any => "dependency",
        }
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Best {
    pub tree: Tree,
    /// The scores of its arcs, added in the order of the words.
    pub score: f64,
}

/// The tree of the class with the highest score. `single_root` allows just one arc from 0.
///
/// The search adds doubles. If their rounding could hide the difference between two scores, and the
/// tree does not win by more than that, it is run again with about 32 significant digits.
pub fn decode(scores: &Scores, class: Class, single_root: bool) -> Result<Best, DecodeError> {
    decode_with(scores, class, single_root, Kernels::FASTEST)
}

pub(crate) fn decode_with(
    scores: &Scores,
    class: Class,
    single_root: bool,
    kernels: Kernels<f64>,
) -> Result<Best, DecodeError> {
    class.admit(scores.words())?;
    if let Some(word) = scores.headless_word() {
        return Err(DecodeError::NoHead { word });
    }
    let no_tree = || DecodeError::NoTree { class, single_root };
    let in_doubles = |scores: &Scores| search(scores, class, single_root, kernels);
    // Chu-Liu-Edmonds is quick enough to run in wide numbers from the start.
    let first =
        (class != Class::Any).then(|| in_doubles(scores).ok_or_else(no_tree)).transpose()?;
    // Where rounding is in doubt, the tree must win again with a handicap that outweighs it.
    let is_sure = |tree: &Tree| {
        let wins_with = |handicap| in_doubles(&scores.handicapped(tree, handicap));
        scores.doubt(tree).is_none_or(|handicap| wins_with(handicap).as_ref() == Some(tree))
    };
    let in_wide = || search::<Wide>(scores, class, single_root, Kernels::SCALAR);
    let tree = first.filter(is_sure).or_else(in_wide).ok_or_else(no_tree)?;
    let score = scores.of(&tree);
    if score.is_finite() { Ok(Best { tree, score }) } else { Err(DecodeError::Overflow) }
}

fn search<T: Sum>(
    scores: &Scores,
    class: Class,
    single_root: bool,
    kernels: Kernels<T>,
) -> Option<Tree> {
    let heads = match class {
        _ if scores.words() == 0 => Vec::new(),
        Class::Projective => eisner::best(scores, single_root, kernels)?,
        Class::OneEndpointCrossing => pitler::best(scores, single_root, kernels)?,
        Class::Any => edmonds::best::<T>(scores, single_root)?,
    };
    Some(Tree::new(&heads).expect("a decoder builds only trees"))
}
