//! Which sentence of a text is drawn.

use super::View;
use crate::Sentence;
use crate::prose::count;

/// Why a text gives no drawing in some view.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ChoiceError(String);

impl ChoiceError {
    pub(crate) fn among(index: usize, len: usize) -> Self {
        Self(match len {
            0 => "the input holds no sentence".into(),
            _ => format!(
                "there is no sentence {index}: the input has {}, counted from 0",
                count(len, "sentence")
            ),
        })
    }
}

/// The sentence with this index, and its place among all of them, broken ones included. Sound
/// sentences are counted. So are partial trees, in a quiet view and where no sentence is sound.
/// The sentence must have the words that the view emphasizes, and the first of its span.
///
/// ```
/// let text = "Birds sing loudly\nnsubj(sing, Birds)\n\n2 0";
/// let mut view = arcscope::draw::View::default();
/// assert_eq!(arcscope::draw::choose(arcscope::read(text, None), 0, &view)?.0, 1);
/// view.quiet = true;
/// assert_eq!(arcscope::draw::choose(arcscope::read(text, None), 0, &view)?.0, 0);
/// # Ok::<(), arcscope::draw::ChoiceError>(())
/// ```
pub fn choose<'a>(
    sentences: impl Iterator<Item = Sentence<'a>>,
    index: usize,
    view: &View,
) -> Result<(usize, Sentence<'a>), ChoiceError> {
    let (place, sentence) = nth(sentences, index, view.quiet)?;
    let len = sentence.words.len();
    let first = view.span.map(|(first, _)| first);
    let mut named = view.emphasize_words.iter().chain(&view.emphasize_arcs).chain(&first);
    match named.find(|id| !(1..=len).contains(id)) {
        None => Ok((place, sentence)),
        Some(id) => Err(ChoiceError(format!(
            "there is no word {id}: the sentence has {}, counted from 1",
            count(len, "word")
        ))),
    }
}

fn nth<'a>(
    sentences: impl Iterator<Item = Sentence<'a>>,
    index: usize,
    is_quiet: bool,
) -> Result<(usize, Sentence<'a>), ChoiceError> {
    let mut counted = 0;
    let mut partial = 0;
    let mut fallback = None;
    let mut first_error = None;
    for (place, sentence) in sentences.enumerate() {
        let is_partial = sentence.tree.is_none()
            && sentence.is_unfinished()
            && sentence.words.iter().any(|word| word.head.is_some());
        if sentence.tree.is_some() || (is_partial && is_quiet) {
            if counted == index {
                return Ok((place, sentence));
            }
            counted += 1;
            continue;
        }
        first_error = first_error.or_else(|| sentence.error().cloned());
        if is_partial && partial == index {
            fallback = Some((place, sentence));
        }
        partial += usize::from(is_partial);
    }
    match first_error {
        _ if counted == 0 && partial > 0 => fallback.ok_or(ChoiceError::among(index, partial)),
        Some(error) if counted == 0 => Err(ChoiceError(error.to_string())),
        Some(error) => Err(ChoiceError(format!(
            "there is no sentence {index}: {counted} could be read, counted from 0; {error}"
        ))),
        None => Err(ChoiceError::among(index, counted)),
    }
}
