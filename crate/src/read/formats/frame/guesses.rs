//! Every guess that was made in reading a frame, in plain words.

use super::{Frame, Numbered};
use crate::prose::{count, quote};
use crate::read::formats::fields::content;
use crate::read::formats::numbering::{Doubt, First, Numbering, Reading};
use crate::read::formats::overrule::{FIELDS, Overruling};
use crate::sentence::columns::Field;
use crate::{Diagnostic, Sentence};

const OVERRULE: &str = "If that is wrong, choose otherwise under Columns in the page.";
const SEPARATE: &str = "Put a blank line between sentences, or add a column of sentence ids.";

pub(super) fn list(frame: &Frame, numbered: &Numbered, overruling: &Overruling) -> Vec<Diagnostic> {
    let Numbered { columns, words, rows, reading } = numbered;
    let (mut guesses, line) = (Vec::new(), frame.rows[words[0]].line);
    let mut say =
        |message: String, hint: &str| guesses.push(Diagnostic::warning(line, message, hint));
    if overruling.columns.as_ref() != Some(columns) {
        if let Some(chosen) = overruling.columns {
            let message = format!(
                "arcscope.columns names {}, but this table has {}",
                count(chosen.width, "column"),
                frame.width()
            );
            say(
                message,
                "It is passed over here. Give one name for each column, and _ for one that is not read.",
            );
        }
        if frame.has_row_names {
            say(
                "the first column is taken for row names, as R and pandas print them".into(),
                OVERRULE,
            );
        }
        let named = content::named(frame);
        let taken = |&(field, _, title): &(Field, &str, &str)| {
            let column =
                columns.place(field).filter(|&column| named.place(field) != Some(column))?;
            let name = frame.names.get(column).filter(|name| !name.is_empty());
            let is_told = matches!(
                field,
                Field::Id
                    | Field::Form
                    | Field::Head
                    | Field::Deprel
                    | Field::SentenceId
                    | Field::DocumentId
            );
            (is_told && (column > 0 || !frame.has_row_names)).then(|| {
                format!(
                    "{} for the {title}",
                    name.map_or(format!("column {}", column + 1), |name| quote(name))
                )
            })
        };
        let taken: Vec<String> = FIELDS[1..].iter().filter_map(taken).collect();
        if !taken.is_empty() {
            say(format!("the columns are taken by what they hold: {}", taken.join(", ")), OVERRULE);
        }
    }
    if overruling.numbering.is_none() {
        let description = match reading.numbering {
            Numbering { first: First::Id, root } if rows.links[0].id == Some(0) => {
                format!("{}, through the document", Numbering::new(First::Zero, root).description())
            }
            numbering => numbering.description(),
        };
        match reading.rival {
            Some(_) => {}
            None if reading.numbering != Numbering::STANDARD => {
                say(format!("the heads are {description}"), OVERRULE)
            }
            None if rows.has_ids && rows.links[0].id == Some(0) => {
                say("the ids count from 0, but the heads from 1".into(), OVERRULE)
            }
            None => {}
        }
    }
    if reading.is_cut {
        say("nothing marks where a sentence ends, so the rows are cut into sentences by their heads".into(), SEPARATE);
    }
    guesses
}

const SEVERAL_ROOTS: &str =
    "these rows have no ids and several roots, and may be two sentences or more";

fn rivalry(reading: &Reading) -> Option<String> {
    let other = reading.rival?.description();
    let taken = reading.numbering.description();
    Some(format!("two readings fit: the heads are read as {taken}, but may be {other}"))
}

/// The other readings of the whole frame that fit as well.
pub(super) fn doubts(frame: &Frame, Numbered { words, reading, .. }: &Numbered) -> Vec<Diagnostic> {
    let line = |link: usize| frame.rows[words[link]].line;
    let rival = rivalry(reading).map(|message| Diagnostic::warning(line(0), message, OVERRULE));
    let hint = format!("They are read as one. {SEPARATE}");
    let cut =
        reading.possible_cut.map(|link| Diagnostic::warning(line(link), SEVERAL_ROOTS, &hint));
    rival.into_iter().chain(cut).collect()
}

/// Marks each sentence whose tree is one of several that fit, so that whatever shows it can say so.
pub(super) fn mark(frame: &Frame, numbered: &Numbered, sentences: &mut [Sentence]) {
    let Numbered { words, rows, reading, .. } = numbered;
    let mut unsure = reading.unsure.clone();
    unsure.sort_unstable();
    for (part, sentence) in reading.parts.iter().zip(sentences) {
        let first = unsure.partition_point(|&(link, _)| link < part.rows.start);
        let Some(&(link, doubt)) = unsure.get(first).filter(|(link, _)| part.rows.contains(link))
        else {
            let is_cut = reading.possible_cut.is_some_and(|link| part.rows.contains(&link));
            sentence.guess = rivalry(reading).or(is_cut.then(|| SEVERAL_ROOTS.into()));
            continue;
        };
        let (cause, hint) = match doubt {
            Doubt::Head => (
                format!("the head {} stands more than once", quote(rows.links[link].head_word)),
                "Each such head is taken to be the nearest that crosses least. Print token.i and token.head.i to be sure.",
            ),
            Doubt::End => ("the sentence may begin or end at another word".into(), SEPARATE),
        };
        let message = format!("{cause}, so several readings fit");
        sentence.warn(frame.rows[words[link]].line, message.clone(), hint);
        sentence.guess = Some(message);
    }
}
