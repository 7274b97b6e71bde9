//! An edit made in the text itself. The text is all that is kept, so an edit stands only if it reads back.

use super::write::converted;
use super::{Edit, Refusal, rewrite};
use crate::{Format, Sentence, Word, read};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edited {
    /// The whole text.
    pub text: String,
    /// The format to read it with: the one that was given, or `None` if the sentence had to become
    /// a table of another kind.
    pub format: Option<Format>,
    /// The format that the sentence was in, if the edit turned it into CoNLL-U.
    pub converted_from: Option<Format>,
}

/// Edits a sentence of a text. Sentences count from 0, broken ones included.
///
/// ```
/// use arcscope::edit::{Edit, commit};
/// let edited = commit("1\tBirds\t0\troot\n2\tsing\t1\tacl\n", None, 0, &Edit::Root { word: 2 })?;
/// assert_eq!(edited.text, "1\tBirds\t2\tdep\n2\tsing\t0\troot\n");
/// # Ok::<(), arcscope::edit::Refusal>(())
/// ```
pub fn commit(
    text: &str,
    format: Option<Format>,
    index: usize,
    edit: &Edit,
) -> Result<Edited, Refusal> {
    let sentence = read(text, format).nth(index).ok_or(Refusal::NoSuchSentence(index))?;
    let changed = edit.apply(&sentence)?;
    let converted_from = sentence.format.filter(|_| sentence.is_converted);
    let written = if sentence.is_converted {
        let others = read(text, format).filter(|other| other.is_converted);
        if let Some(line) = others.filter_map(|other| other.unread_line).min() {
            return Err(Refusal::Unread(line));
        }
        converted(text, format, &changed)
    } else {
        rewrite(text, &changed)
    };

    let is_label = matches!(edit, Edit::Label { .. });
    // A mended sentence in XML reads back without the words that are no part of its tree.
    let may_shrink = sentence.tree.is_none() && sentence.format.is_some_and(Format::is_xml);
    let reads_back = |&chosen: &Option<Format>| {
        let (mut old, mut new) = (read(text, format), read(&written, chosen));
        (0..)
            .map_while(|place| match (old.next(), new.next()) {
                (None, None) => None,
                (Some(_), Some(new)) if place == index => {
                    Some(may_shrink || agree(&changed, &new, is_label))
                }
                (Some(old), Some(new)) => Some(agree(&old, &new, true)),
                _ => Some(false),
            })
            .all(|is_kept| is_kept)
    };
    match [format.filter(|_| !sentence.is_converted), None].into_iter().find(reads_back) {
        Some(format) => Ok(Edited { text: written, format, converted_from }),
        None if is_label && changed.columns.is_some_and(|columns| columns.is_declared) => {
            Err(Refusal::NoLabelColumn)
        }
        None => Err(Refusal::Unwritable),
    }
}

/// Whether the two have the same words and heads, and if asked the same labels.
pub(crate) fn agree(a: &Sentence, b: &Sentence, in_labels: bool) -> bool {
    let is_same = |(a, b): (&Word, &Word)| {
        a.form == b.form && a.head == b.head && (!in_labels || a.deprel == b.deprel)
    };
    a.words.len() == b.words.len() && a.words.iter().zip(&b.words).all(is_same)
}
