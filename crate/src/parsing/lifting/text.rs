//! Lifting and unlifting a whole text, in the format that it has.

use super::{Encoding, Labelled, labels_of, lift, unlift};
use crate::edit::{Fate, pass};
use crate::parsing::ParsingError;
use crate::sentence::columns::Field;
use crate::{Diagnostic, Format, Sentence, Tree};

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

/// The text lifted, with each broken sentence named and left as it is.
#[cfg(feature = "parsing-api")]
pub(crate) fn lift_sound(
    text: &str,
    format: Option<Format>,
    encoding: Encoding,
) -> Result<crate::edit::Rewritten, ParsingError> {
    let mut diagnostics = Vec::new();
    let text = pass(text, format, &mut |sentence| match sentence.error() {
        Some(error) => {
            diagnostics.push(error.clone());
            Ok(Fate::Kept)
        }
        None => fate(sentence, &|tree, labels| lift(tree, labels, encoding)),
    })?;
    Ok(crate::edit::Rewritten { text, diagnostics })
}

fn convert(
    text: &str,
    format: Option<Format>,
    conversion: Conversion,
) -> Result<String, ParsingError> {
    pass(text, format, &mut |sentence| fate(sentence, conversion))
}

fn fate<'a>(sentence: Sentence<'a>, conversion: Conversion) -> Result<Fate<'a>, ParsingError> {
    let soundness = sentence.error().cloned().map_or(Ok(()), Err);
    let Some(tree) = &sentence.tree else {
        soundness?;
        return Ok(Fate::Kept);
    };
    let labels = labels_of(&sentence);
    let converted = conversion(tree, &labels).map_err(|error| located(error, &sentence))?;
    if converted.heads == tree.heads() && converted.labels == labels {
        return Ok(Fate::Kept);
    }
    // Writing it anew would lose the row that could not be read.
    soundness?;
    admit_format(&sentence)?;
    Ok(Fate::Changed(converted.over(sentence)))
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
