//! The comments by which a user says how the tables below are read. They stand in the text, so that
//! they hold wherever it goes: `# arcscope.columns = FORM _ HEAD`, `# arcscope.numbering = 0-self`.

use super::frame::Frame;
use super::numbering::{First, Numbering, Root};
use crate::prose::quote;
use crate::read::lines::Line;
use crate::sentence::columns::{Columns, Field};
use crate::sentence::comment_value;
use crate::{Format, Sentence};
use std::sync::Arc;

/// Each field that can be chosen, its name and its title.
pub(crate) const FIELDS: &[(Field, &str, &str)] = &[
    (Field::Other, "_", "not read"),
    (Field::Id, "ID", "id"),
    (Field::Form, "FORM", "word"),
    (Field::Head, "HEAD", "head"),
    (Field::Deprel, "DEPREL", "relation"),
    (Field::Lemma, "LEMMA", "lemma"),
    (Field::Upos, "UPOS", "universal tag"),
    (Field::Xpos, "XPOS", "other tag"),
    (Field::Feats, "FEATS", "features"),
    (Field::Deps, "DEPS", "enhanced heads"),
    (Field::Misc, "MISC", "miscellany"),
    (Field::SentenceId, "SENT_ID", "sentence id"),
    (Field::DocumentId, "DOC_ID", "document id"),
];

/// Each numbering that can be chosen, its name and its title.
pub(crate) const NUMBERINGS: &[(Numbering, &str, &str)] = &[
    (Numbering::STANDARD, "1", "From 1, root 0"),
    (Numbering::new(First::One, Root::Itself), "1-self", "From 1, root its own head"),
    (Numbering::new(First::One, Root::MinusOne), "1-minus", "From 1, root −1"),
    (Numbering::new(First::One, Root::Empty), "1-empty", "From 1, root empty or NA"),
    (Numbering::new(First::Zero, Root::Itself), "0-self", "From 0, root its own head"),
    (Numbering::new(First::Zero, Root::MinusOne), "0-minus", "From 0, root −1"),
    (Numbering::new(First::Zero, Root::Empty), "0-empty", "From 0, root empty or NA"),
    (Numbering::new(First::Distance, Root::Itself), "distance", "Distances to the head"),
    (Numbering::WORDS, "words", "Heads are words"),
];

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Overruling {
    pub columns: Option<Columns>,
    pub numbering: Option<Numbering>,
    /// Set while [`first_columns`] looks for a table, and filled in by the first.
    shown: Option<Arc<[(&'static str, String)]>>,
}

impl Overruling {
    pub fn is_active(&self) -> bool {
        self.columns.is_some() || self.numbering.is_some() || self.shown.is_some()
    }

    /// Whether the line is one of these comments.
    pub fn take_line(&mut self, line: Line, sentence: &mut Sentence) -> bool {
        if !line.text.starts_with('#') {
            return false;
        }
        let mut refuse = |name: &str, known: Vec<&str>| {
            let hint = format!("It is passed over. Choose from {}.", known.join(", "));
            sentence.warn(line.number, format!("{} is not known", quote(name)), &hint);
        };
        if let Some(name) = comment_value(line.text, "arcscope.numbering") {
            self.numbering = NUMBERINGS.iter().find(|known| known.1 == name).map(|known| known.0);
            if self.numbering.is_none() && name != "auto" {
                refuse(name, NUMBERINGS.iter().map(|known| known.1).collect());
            }
        } else if let Some(names) = comment_value(line.text, "arcscope.columns") {
            let field = |name| {
                FIELDS
                    .iter()
                    .find(|known| known.1.eq_ignore_ascii_case(name))
                    .map(|known| known.0)
                    .ok_or(name)
            };
            self.columns = match names.split_whitespace().map(field).collect::<Result<Vec<_>, _>>()
            {
                Ok(fields) => Some(Columns::new(Format::Table, &fields, fields.len())),
                Err("auto") => None,
                Err(name) => {
                    refuse(name, FIELDS.iter().map(|known| known.1).collect());
                    None
                }
            };
        } else {
            return false;
        }
        true
    }

    /// Notes how a frame was read, if it is the first.
    pub(super) fn show(&mut self, frame: &Frame, columns: &Columns) {
        if frame.rows.len() > 1 && self.shown.as_ref().is_some_and(|shown| shown.is_empty()) {
            let describe = |column| {
                let cells: Vec<&str> = frame.column(column).take(3).collect();
                let name = frame.names.get(column).filter(|name| !name.is_empty());
                (name_of(columns, column), name.cloned().unwrap_or_else(|| cells.join(" ")))
            };
            self.shown = Some((0..frame.width()).map(describe).collect());
        }
    }
}

fn name_of(columns: &Columns, column: usize) -> &'static str {
    FIELDS[1..].iter().find(|known| columns.place(known.0) == Some(column)).unwrap_or(&FIELDS[0]).1
}

/// For each column of the table that the text begins with: the name of the field that it is read
/// as, and its header or else its first cells.
pub(crate) fn first_columns(text: &str, format: Option<Format>) -> Vec<(&'static str, String)> {
    let mut reader = crate::read(text, format);
    let standard = reader.clone().next().and_then(|sentence| sentence.columns);
    reader.context.memory.overruling.shown = Some(Arc::new([]));
    reader.next();
    let mut shown = reader.context.memory.overruling.shown.as_deref().unwrap_or_default().to_vec();
    if let Some(columns) = standard.filter(|columns| columns.width == shown.len()) {
        shown
            .iter_mut()
            .enumerate()
            .for_each(|(column, (name, _))| *name = name_of(&columns, column));
    }
    shown
}
