//! Lifting and unlifting a whole text, in the format that it has.

use super::{Encoding, Labelled, labels_of, lift, unlift};
use crate::edit::rewrite;
use crate::parsing::ParsingError;
use crate::sentence::columns::Field;
use crate::{Diagnostic, Format, Sentence, Tree, read};

/// The text with every sentence lifted. Only heads and labels change. A broken sentence is an error.
pub fn lift_text(
    text: &str,
    format: Option<Format>,
    encoding: Encoding,
) -> Result<String, ParsingError> {
    convert(text, format, &|tree, labels| lift(tree, labels, encoding))
}

/// The text with every sentence unlifted.
pub fn unlift_text(
    text: &str,
    format: Option<Format>,
    encoding: Encoding,
) -> Result<String, ParsingError> {
    convert(text, format, &|tree, labels| unlift(tree, labels, encoding))
}

type Conversion<'a> = &'a dyn Fn(&Tree, &[&str]) -> Result<Labelled, ParsingError>;

/// The error, with the line that it is about.
pub(super) fn located(error: ParsingError, sentence: &Sentence) -> ParsingError {
    let ParsingError::Reserved { word, .. } = error else { return error };
    let hint = "Rename the label; or unlift the file, if it is lifted already.";
    Diagnostic::error(sentence.word(word).line, error.to_string(), hint).into()
}

/// Each sentence is rewritten within its own stretch of the text, which keeps the time linear.
fn convert(
    text: &str,
    format: Option<Format>,
    conversion: Conversion,
) -> Result<String, ParsingError> {
    let (mut out, mut reader) = (String::with_capacity(text.len()), read(text, format));
    let mut copied = 0;
    loop {
        let (start, passed) = (text.len() - reader.lines.rest().len(), reader.lines.number() - 1);
        let Some(sentence) = reader.next() else { break };
        let soundness = sentence.error().cloned().map_or(Ok(()), Err);
        let Some(tree) = &sentence.tree else {
            soundness?;
            continue;
        };
        let labels = labels_of(&sentence);
        let converted = conversion(tree, &labels).map_err(|error| located(error, &sentence))?;
        if converted.heads == tree.heads() && converted.labels == labels {
            continue;
        }
        // Writing it anew would lose the row that could not be read.
        soundness?;
        admit_format(&sentence)?;
        let following = reader.lines.rest().len();
        let end = text.len() - following;
        out += &text[copied..start];
        out += &rewrite(
            &text[start..end],
            &within_stretch(converted.over(sentence), passed, following),
        );
        copied = end;
    }
    Ok(out + &text[copied..])
}

/// Marks need a column or an attribute for labels.
fn admit_format(sentence: &Sentence) -> Result<(), Diagnostic> {
    let has_labels = sentence.columns.is_some_and(|columns| columns.place(Field::Deprel).is_some());
    let message = if sentence.is_converted {
        "the sentence is in a printout that cannot be written back"
    } else if has_labels || sentence.format.is_some_and(Format::is_xml) {
        return Ok(());
    } else {
        "the sentence has no column of labels to write the marks in"
    };
    Err(Diagnostic::error(sentence.line, message, "Convert the file to CoNLL-U first."))
}

/// The sentence as if the `passed` lines before its stretch, and the `following` bytes, were not there.
fn within_stretch(mut sentence: Sentence, passed: usize, following: usize) -> Sentence {
    if sentence.format.is_some_and(Format::is_xml) {
        sentence.distance_from_end -= following;
        return sentence;
    }
    sentence.line -= passed;
    sentence.last_line -= passed;
    let extras = sentence.extras.iter_mut().map(|(_, row)| row);
    sentence.words.iter_mut().chain(extras).for_each(|row| row.origin -= passed);
    sentence
}
