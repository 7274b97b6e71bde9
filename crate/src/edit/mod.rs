//! Changing a sentence, and writing it back.
//!
//! ```
//! use arcscope::edit::{Edit, rewrite};
//! let text = "1\tBirds\t_\tnsubj\n2\tsing\t0\troot\n";
//! let sentence = arcscope::read(text, None).next().unwrap();
//! let changed = Edit::Head { word: 1, head: 2 }.apply(&sentence)?;
//! assert_eq!(rewrite(text, &changed), "1\tBirds\t2\tnsubj\n2\tsing\t0\troot\n");
//! # Ok::<(), arcscope::edit::Refusal>(())
//! ```

mod attach;
#[cfg(full_reader)]
mod cells;
#[cfg(full_reader)]
mod check;
mod commit;
#[cfg(full_reader)]
pub(crate) mod mend;
mod pass;
#[cfg(all(feature = "wasm", feature = "treebank"))]
mod splice;
mod write;

#[cfg(full_reader)]
pub(crate) use cells::{Splice, spliced};
pub use commit::{Edited, commit};
pub(crate) use pass::{Fate, convert_after, pass};
pub use pass::{Rewritten, convert};
pub(crate) use write::{made_id, write_all};
pub use write::{rewrite, to_conllu, with_metadata};
#[cfg(full_reader)]
pub use {
    check::{Checked, Problem, check},
    mend::{Mended, PunctuationChange, mend_punctuation},
};
#[cfg(all(feature = "wasm", feature = "treebank"))]
pub(crate) use {commit::agree, splice::splice};

use crate::Sentence;

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
#[non_exhaustive]
pub enum Edit {
    Head {
        word: usize,
        head: usize,
    },
    /// The word takes the place, and the id, `to`.
    Move {
        word: usize,
        to: usize,
    },
    Form {
        word: usize,
        text: String,
    },
    Label {
        word: usize,
        text: String,
    },
    /// The word becomes the only root, and the roots that there were depend on it.
    Root {
        word: usize,
    },
    /// Several words get new heads at once. Each pair is a word and its head.
    Heads(Vec<(usize, usize)>),
}

/// Why an edit was not made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    #[error("There is no word {0}.")]
    NoSuchWord(usize),
    #[error("{0} cannot be its own head.")]
    OwnHead(String),
    #[error(
        "{word} cannot depend on {head}: that would make a cycle, because {head} descends from {word}. Give {head} another head first."
    )]
    Cycle { word: String, head: String },
    #[error("A word cannot be empty.")]
    EmptyForm,
    #[error("A word or a label cannot hold a tab or a line break.")]
    Separator,
    #[error("A label cannot hold a space. Join its parts with a colon, as in acl:relcl.")]
    SpaceInLabel,
    #[error("Mend line {0} in the text first: an edit here would lose part of it.")]
    Unread(usize),
    #[error("The order must list each word once.")]
    NotAnOrder,
    #[error("There is no sentence {0}.")]
    NoSuchSentence(usize),
    #[error(
        "These columns have no place for a label. Add one named DEPREL in the text, or export the sentence as CoNLL-U and edit that."
    )]
    NoLabelColumn,
    #[error(
        "This format cannot hold that change. Make it in the text, or export the sentence as CoNLL-U and edit that."
    )]
    Unwritable,
}

impl Edit {
    /// The sentence after the edit. It need not be a tree, before or after.
    pub fn apply<'a>(&self, sentence: &Sentence<'a>) -> Result<Sentence<'a>, Refusal> {
        if let Some(line) = sentence.unread_line {
            return Err(Refusal::Unread(line));
        }
        let ids = 1..=sentence.words.len();
        let exists = |id: usize| ids.contains(&id).then_some(id).ok_or(Refusal::NoSuchWord(id));
        let mut changed = sentence.clone();
        match *self {
            Self::Move { word, to } => {
                let (word, to) = (exists(word)?, exists(to)?);
                let mut order: Vec<usize> = ids.filter(|&id| id != word).collect();
                order.insert(to - 1, word);
                return reordered(sentence, &order);
            }
            Self::Head { word, head } => attach::set_heads(&mut changed, &[(word, head)])?,
            Self::Heads(ref arcs) => attach::set_heads(&mut changed, arcs)?,
            Self::Root { word } => {
                let roots = ids.filter(|&id| id != word && sentence.word(id).head == Some(0));
                let arcs: Vec<_> =
                    [(word, 0)].into_iter().chain(roots.map(|id| (id, word))).collect();
                attach::set_heads(&mut changed, &arcs)?;
            }
            Self::Label { word, ref text } => {
                let word = &mut changed.words[exists(word)? - 1];
                let label = Some(cell(text)?).filter(|label| !label.is_empty()).unwrap_or("_");
                if label.contains(char::is_whitespace) {
                    return Err(Refusal::SpaceInLabel);
                }
                attach::set_arc(word, word.head, label);
            }
            Self::Form { word, ref text } => {
                let word = &mut changed.words[exists(word)? - 1];
                let form = Some(cell(text)?).filter(|form| !form.is_empty());
                word.form = form.ok_or(Refusal::EmptyForm)?.to_owned().into();
                changed.respell();
            }
        }
        Ok(reattached(changed))
    }
}

/// The sentence with its words in `order`, renumbered. Heads, enhanced dependencies and the `text`
/// comment follow; an empty node stays after its word; a multiword token whose words part is
/// dropped; and `SpaceAfter=No` holds only between words that are still neighbours.
pub fn reordered<'a>(sentence: &Sentence<'a>, order: &[usize]) -> Result<Sentence<'a>, Refusal> {
    if !crate::sort::sorted_by(order, &|id| id).into_iter().eq(1..=sentence.words.len()) {
        return Err(Refusal::NotAnOrder);
    }
    Ok(if order.is_sorted() { sentence.clone() } else { reattached(sentence.renumbered(order)) })
}

fn reattached(mut sentence: Sentence) -> Sentence {
    sentence.tree = None;
    sentence.diagnostics.clear();
    sentence.attach();
    sentence
}

fn cell(text: &str) -> Result<&str, Refusal> {
    Some(text.trim()).filter(|text| !text.contains(['\t', '\n', '\r'])).ok_or(Refusal::Separator)
}
