//! Pseudo-projectivity (Nivre and Nilsson 2005): arcs are lifted until none crosses, and their
//! labels tell how to put them back.

mod labels;
mod lifts;
mod search;
mod summary;
mod text;

pub use labels::Encoding;
pub(crate) use labels::{Label, Lifted};
pub(crate) use lifts::lifts;
pub(crate) use search::{Return, returns};
pub use summary::{LiftingSummary, Restoration, summarize_lifting};
#[cfg(feature = "parsing-api")]
pub(crate) use text::lift_sound;
pub use text::{lift_text, unlift_text};

use super::{ParsingError, admit};
use crate::{Sentence, Tree};

/// By word, from word 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub struct Labelled {
    pub heads: Vec<usize>,
    pub labels: Vec<String>,
}

/// The projective tree that MaltParser makes. A label that holds one of the encoding's marks is refused.
///
/// ```
/// use arcscope::Tree;
/// use arcscope::parsing::{Encoding, lift, unlift};
/// let lifted = lift(&Tree::new(&[2, 0, 1])?, &["nsubj", "root", "acl"], Encoding::HeadPath)?;
/// assert_eq!(lifted.heads, [2, 0, 2]);
/// assert_eq!(lifted.labels, ["nsubj%", "root", "acl|nsubj"]);
/// let restored = unlift(&Tree::new(&lifted.heads)?, &lifted.labels, Encoding::HeadPath)?;
/// assert_eq!(restored.heads, [2, 0, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn lift(
    tree: &Tree,
    labels: &[impl AsRef<str>],
    encoding: Encoding,
) -> Result<Labelled, ParsingError> {
    let labels = one_each(tree, labels)?;
    encoding.admit(&labels)?;
    Ok(Lifted::after(tree, &lifts(tree)).encode(&labels, encoding))
}

/// Takes the marks out of the labels, and moves each lifted word to the head that they point to.
/// A word for which none is found stays where it is.
pub fn unlift(
    tree: &Tree,
    labels: &[impl AsRef<str>],
    encoding: Encoding,
) -> Result<Labelled, ParsingError> {
    let labels: Vec<Label> =
        one_each(tree, labels)?.iter().map(|label| encoding.decode(label)).collect();
    let mut heads = tree.heads().to_vec();
    for Return { word, head } in returns(tree, &labels, encoding) {
        heads[word - 1] = head;
    }
    Ok(Labelled { heads, labels: labels.iter().map(|label| label.own.into()).collect() })
}

fn one_each<'a>(tree: &Tree, labels: &'a [impl AsRef<str>]) -> Result<Vec<&'a str>, ParsingError> {
    admit(tree.len())?;
    if labels.len() != tree.len() {
        return Err(ParsingError::LabelCount { heads: tree.len(), labels: labels.len() });
    }
    Ok(labels.iter().map(AsRef::as_ref).collect())
}

pub(crate) fn labels_of<'a>(sentence: &'a Sentence) -> Vec<&'a str> {
    sentence.words.iter().map(|word| &*word.deprel).collect()
}

impl Labelled {
    /// The sentence with these heads and labels.
    pub(crate) fn over<'a>(self, mut sentence: Sentence<'a>) -> Sentence<'a> {
        sentence.tree = Tree::new(&self.heads).ok();
        for (word, (head, label)) in
            sentence.words.iter_mut().zip(self.heads.into_iter().zip(self.labels))
        {
            (word.head, word.deprel) = (Some(head), label.into());
        }
        sentence
    }
}
