//! The fields of the columns that no name accounts for, by what they hold.

use super::names;
use super::values::{integer, is_absent, is_relation, is_root};
use crate::read::extras::extra_id;
use crate::read::formats::frame::{Frame, Row};
use crate::sentence::columns::{Columns, Field};
use crate::sentence::punctuation::is_upos;
use rustc_hash::FxHashSet;

/// Columns that are tried as the heads.
const MOST_HEADS: usize = 4;

/// The ways to read the frame, the likeliest first. They differ in their heads and ids, and the
/// numbering decides between them. If no column can hold heads, there is one way, without them.
pub(crate) fn readings(frame: &Frame) -> Vec<Columns> {
    let mut table = Content { frame, columns: named(frame) };
    table.find_words();
    table.find_tags();
    let heads = table.head_columns();
    if heads.is_empty() {
        return vec![table.columns];
    }
    heads.into_iter().take(MOST_HEADS).map(|head| table.with_head(head)).collect()
}

/// The columns of the table above, if this frame can have them too.
pub(crate) fn as_above(frame: &Frame, above: Columns) -> Option<Columns> {
    let table = Content { frame, columns: above };
    let is_label = |cell: &str| is_relation(cell) || is_upos(cell);
    let has_words = above
        .place(Field::Form)
        .is_some_and(|form| frame.rows.len() < 3 || table.share(form, &is_label) < 100);
    let has_labels = above.place(Field::Deprel).is_none_or(|label| !table.is_numeric(label));
    (frame.is_unnamed() && above.width == frame.width() && has_words && has_labels).then_some(above)
}

/// The fields that the names give, where the cells bear them out.
pub(crate) fn named(frame: &Frame) -> Columns {
    let columns = Columns { width: frame.width(), ..names::columns(frame.format, &frame.names) };
    let mut table = Content { frame, columns };
    // spaCy's training data has its relations under "deps".
    if let (None, Some(deps)) = (columns.place(Field::Deprel), columns.place(Field::Deps))
        && table.share(deps, &|cell| cell.starts_with(char::is_alphabetic)) > 50
    {
        table.columns.set(Field::Deps, None);
        table.columns.set(Field::Deprel, Some(deps));
    }
    // spaCy's `idx` counts characters, and "pos" may be a position.
    if columns
        .place(Field::Id)
        .is_some_and(|id| frame.names[id] == "idx" && table.steps(id, &|a, b| b == a + 1) < 50)
    {
        table.columns.set(Field::Id, None);
    }
    if columns.place(Field::Upos).is_some_and(|tag| table.is_numeric(tag)) {
        table.columns.set(Field::Upos, None);
    }
    table.columns
}

#[derive(Clone, Copy)]
struct Content<'f> {
    frame: &'f Frame<'f>,
    columns: Columns,
}

impl Content<'_> {
    /// The percentage of the column's cells that pass.
    fn share(&self, column: usize, test: &dyn Fn(&str) -> bool) -> usize {
        100 * self.frame.column(column).filter(|cell| test(cell)).count() / self.frame.rows.len()
    }

    /// The percentage of the rows in which the two columns' cells pass.
    fn pairs(&self, a: usize, b: usize, test: &dyn Fn(&str, &str) -> bool) -> usize {
        let pairs = self.frame.column(a).zip(self.frame.column(b));
        100 * pairs.filter(|(a, b)| test(a, b)).count() / self.frame.rows.len()
    }

    /// The percentage of the steps from one number to the next that pass.
    fn steps(&self, column: usize, test: &dyn Fn(i64, i64) -> bool) -> usize {
        let numbers: Vec<i64> = self.frame.column(column).filter_map(integer).collect();
        let passing = numbers.windows(2).filter(|pair| test(pair[0], pair[1])).count();
        (100 * passing).checked_div(numbers.len().saturating_sub(1)).unwrap_or(100)
    }

    fn is_numeric(&self, column: usize) -> bool {
        let fits = |cell: &str| {
            integer(cell).is_some() || is_absent(cell) || is_root(cell) || extra_id(cell).is_some()
        };
        self.frame.column(column).all(fits)
            && self.frame.column(column).any(|cell| integer(cell).is_some())
    }

    /// Whether it counts up by ones, and starts again only from where it began.
    fn is_counter(&self, column: usize) -> bool {
        let first = self.frame.column(column).find_map(integer);
        self.steps(column, &|a, b| b == a + 1 || (Some(b) == first && b <= 1)) == 100
            && self.steps(column, &|a, b| b == a + 1) > 0
    }

    /// Whether it mostly repeats the cell above, as the name of a sentence does.
    fn is_key(&self, column: usize) -> bool {
        let cells = || self.frame.column(column);
        let repeats = cells().zip(cells().skip(1)).filter(|(a, b)| a == b).count();
        2 * repeats >= self.frame.rows.len()
    }

    fn free(&self, numeric: bool) -> Vec<usize> {
        let is_free =
            |&column: &usize| !self.columns.reads(column) && self.is_numeric(column) == numeric;
        let has_value = |&column: &usize| !self.frame.column(column).all(is_absent);
        (usize::from(self.frame.has_row_names)..self.frame.width())
            .filter(is_free)
            .filter(has_value)
            .collect()
    }

    fn fill(&mut self, field: Field, find: impl FnOnce(&Self, Vec<usize>) -> Option<usize>) {
        if self.columns.place(field).is_none() {
            self.columns.set(field, find(self, self.free(false)));
        }
    }

    fn fill_first(&mut self, field: Field, fits: impl Fn(&Self, usize) -> bool) {
        self.fill(field, |table, free| free.into_iter().find(|&column| fits(table, column)));
    }

    fn find_words(&mut self) {
        self.fill_first(Field::Children, |table, column| {
            table.share(column, &|cell| cell.starts_with('[') && cell.ends_with(']')) == 100
        });
        self.fill(Field::Deprel, |table, free| {
            let is_only = free.len() == 1 && table.columns.place(Field::Form).is_none();
            // LTP gives an id, a head and a label, and no word.
            let has_root = |row: &Row| {
                row.cells.iter().any(|cell| cell == "0")
                    && row.cells.get(free[0]).is_some_and(|cell| is_root(cell))
            };
            let is_triple =
                is_only && table.free(true).len() == 2 && table.frame.rows.iter().any(has_root);
            let least = if is_triple {
                0
            } else if is_only {
                75
            } else {
                25
            };
            let shares = free.into_iter().map(|column| (table.share(column, &is_relation), column));
            let is_likely = |&(share, column): &(usize, usize)| {
                share >= least || (!is_only && table.frame.column(column).any(is_root))
            };
            shares.filter(is_likely).max().map(|(_, column)| column)
        });
        self.fill(Field::Form, |table, free| {
            let is_word =
                |&column: &usize| !table.is_key(column) && table.share(column, &is_upos) < 100;
            free.iter()
                .copied()
                .find(is_word)
                .or(free.first().copied().filter(|_| table.frame.is_unnamed()))
        });
        let Some(form) = self.columns.place(Field::Form) else { return };
        if self.frame.is_unnamed() {
            self.fill_first(Field::DocumentId, |table, column| {
                column < form && table.is_key(column)
            });
        }
        self.fill_first(Field::HeadWord, |table, column| table.names_words(column, form));
        // The head may be printed first, and it then passes for the word.
        if self.frame.is_unnamed()
            && self.columns.place(Field::HeadWord).is_none()
            && self.columns.place(Field::Deprel).is_some()
            && let Some(word) =
                self.free(false).into_iter().find(|&column| self.names_words(form, column))
        {
            self.columns.set(Field::Form, Some(word));
            self.columns.set(Field::HeadWord, Some(form));
        }
    }

    /// Whether nearly every cell of the column is the word of another row.
    fn names_words(&self, column: usize, form: usize) -> bool {
        let forms: FxHashSet<&str> = self.frame.column(form).collect();
        let is_named = |cell: &str| forms.contains(cell) || is_root(cell) || is_absent(cell);
        self.share(column, &is_named) >= 80
            && (self.pairs(column, form, &|a, b| a == b) <= 50 || self.frame.rows.len() == 1)
            && self.frame.column(column).filter(|&cell| forms.contains(cell)).count() * 2
                >= self.frame.rows.len()
            && (self.frame.rows.len() < 3
                || self.pairs(column, form, &|a, b| a.to_lowercase() == b.to_lowercase()) < 50)
    }

    /// In a table with names, a column with another name is something else.
    fn find_tags(&mut self) {
        let Some(form) = self.columns.place(Field::Form).filter(|_| self.frame.is_unnamed()) else {
            return;
        };
        // After the head's word comes the head's tag.
        let end =
            self.columns.place(Field::HeadWord).filter(|&head| head > form).unwrap_or(usize::MAX);
        self.fill_first(Field::Upos, |table, column| {
            column < end && table.share(column, &is_upos) >= 70
        });
        let initial = |cell: &str| cell.chars().flat_map(char::to_lowercase).next();
        self.fill_first(Field::Lemma, |table, column| {
            table.pairs(column, form, &|a, b| initial(a) == initial(b)) > 60
        });
        self.fill_first(Field::Feats, |table, column| {
            table.share(column, &|cell| cell.contains('=') && cell.len() > 3) > 30
        });
        self.fill_first(Field::Xpos, |table, column| {
            let is_tag = |cell: &str| !cell.contains(char::is_lowercase);
            table.columns.place(Field::Deprel).is_some()
                && column < end
                && !table.is_key(column)
                && table.share(column, &is_tag) == 100
        });
    }

    fn head_columns(&self) -> Vec<usize> {
        if let Some(head) = self.columns.place(Field::Head) {
            return vec![head];
        }
        let (numeric, form) = (self.free(true), self.columns.place(Field::Form).unwrap_or(0));
        // A chain of words has heads that count up, but ids stand before the word or before the heads.
        let is_id = |column: usize| {
            (column < form
                || Some(&column) != numeric.last()
                || self.columns.place(Field::HeadWord).is_some())
                && self.is_counter(column)
        };
        let (before, after): (Vec<usize>, Vec<usize>) =
            numeric.iter().filter(|&&column| !is_id(column)).partition(|&&column| column < form);
        let before = before.into_iter().rev().filter(|&column| {
            self.steps(column, &|a, b| b == a + 1) < 60 && (column > 0 || numeric.len() == 1)
        });
        after.into_iter().chain(self.columns.place(Field::HeadWord)).chain(before).collect()
    }

    fn with_head(mut self, head: usize) -> Columns {
        self.columns.set(Field::Head, Some(head));
        let (numeric, form) = (self.free(true), self.columns.place(Field::Form).unwrap_or(head));
        let is_unnamed = self.frame.is_unnamed();
        let (keys, leading): (Vec<usize>, Vec<usize>) = numeric
            .iter()
            .filter(|&&column| column < form && is_unnamed)
            .partition(|&&column| self.is_key(column));
        if self.columns.place(Field::Id).is_none() {
            let counter = numeric.iter().copied().rfind(|&column| self.is_counter(column));
            self.columns.set(
                Field::Id,
                leading.last().copied().or(counter).or(self.frame.has_row_names.then_some(0)),
            );
        }
        for (field, &column) in
            [Field::SentenceId, Field::DocumentId].into_iter().zip(keys.iter().rev())
        {
            self.columns.set(field, Some(column));
        }
        if is_unnamed && self.is_numeric(head) {
            self.fill(Field::Deprel, |_, free| free.into_iter().find(|&column| column == head + 1));
        }
        self.columns
    }
}
