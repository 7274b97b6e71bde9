//! Every guess that was made in reading a frame, in plain words.

use super::{Frame, Numbered};
use crate::Diagnostic;
use crate::prose::{count, quote};
use crate::read::formats::fields::content;
use crate::read::formats::numbering::{First, Numbering};
use crate::read::formats::overrule::{FIELDS, Overruling};
use crate::sentence::columns::Field;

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

/// The other readings that fit as well.
pub(super) fn doubts(
    frame: &Frame,
    Numbered { words, rows, reading, .. }: &Numbered,
) -> Vec<Diagnostic> {
    let mut doubts = Vec::new();
    let mut say = |link: usize, message: String, hint: &str| {
        doubts.push(Diagnostic::warning(frame.rows[words[link]].line, message, hint));
    };
    if let Some(rival) = reading.rival {
        let (taken, other) = (reading.numbering.description(), rival.description());
        say(
            0,
            format!("two readings fit: the heads are read as {taken}, but may be {other}"),
            OVERRULE,
        );
    }
    if let Some(link) = reading.possible_cut {
        say(
            link,
            "these rows have no ids and several roots, and may be two sentences or more".into(),
            &format!("They are read as one. {SEPARATE}"),
        );
    }
    if let Some(&link) = reading.unsure.first() {
        let message = format!(
            "the head {} stands more than once, so several readings fit",
            quote(rows.links[link].head_word)
        );
        say(
            link,
            message,
            "Each such head is taken to be the nearest that crosses least. Print token.i and token.head.i to be sure.",
        );
    }
    doubts
}
