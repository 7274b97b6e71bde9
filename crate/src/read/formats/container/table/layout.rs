//! How the rows of a table are cut. A line that fits the table above it is one of its rows, whatever
//! else it looks like: a word may be `(`, `#`, `>` or "head".

use super::block::{SEPARATORS, Separator, split};
use super::{may_be_hash_word, pairs};
use crate::Format;
use crate::read::formats::fields::names;
use crate::read::formats::fields::values::{integer, is_relation, is_root};
use crate::read::lines::{Line, Lines};
use crate::sentence::columns::{Columns, Field};

/// Rows that are searched for a root, where neither numbers nor known labels show a table.
const MOST_SEARCHED: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Layout {
    pub(super) separator: Separator,
    width: usize,
    relation: Option<usize>,
    /// The head's column, if the heads are numbers.
    number: Option<usize>,
}

impl Layout {
    /// That of a row which has been read in these columns.
    pub(super) fn of(row: Line, columns: &Columns, is_worded: bool) -> Option<Self> {
        let is_csv = |it: Separator| matches!(it, Separator::Mark(mark) if mark != b'\t');
        let mut separators =
            SEPARATORS.into_iter().filter(|&it| is_csv(it) == (columns.format == Format::Csv));
        let separator = separators.find(|&it| split(row, it).len() == columns.width)?;
        let relation = columns.place(Field::Deprel);
        let number = columns.place(Field::Head).filter(|_| !is_worded);
        Some(Self { separator, width: columns.width, relation, number })
            .filter(|it| it.relation(row).is_some() && pairs::frame(&[row]).is_none())
    }

    /// That of a row which has a well-known relation.
    pub(super) fn guess(row: Line) -> Option<Self> {
        SEPARATORS.into_iter().find_map(|separator| {
            let cells = split(row, separator);
            let relation = cells.iter().rposition(|cell| is_relation(cell));
            let number = cells.iter().rposition(|cell| integer(cell).is_some());
            let layout = Self { separator, width: cells.len(), relation, number };
            (relation.is_some() && cells.len() > 2).then_some(layout)
        })
    }

    /// The line's relation, if it has the table's cells.
    fn relation(&self, line: Line) -> Option<String> {
        if line.text.contains('\t') != (self.separator == Separator::Mark(b'\t')) {
            return None;
        }
        let cells = Some(split(line, self.separator)).filter(|cells| cells.len() == self.width)?;
        let label = &cells[self.relation?];
        let has_head = self.number.is_none_or(|head| integer(&cells[head]).is_some());
        // `# sentence 3` has the cells of `# nmod 3`.
        let is_comment = line.text.starts_with("# ")
            && !may_be_hash_word(line.text)
            && (self.number.is_none() || line.text.contains('=') || !is_label(label));
        (has_head && !is_comment && label.contains(char::is_alphabetic)).then(|| label.to_string())
    }

    /// Whether the line is a row of the table.
    pub(super) fn fits(&self, line: Line) -> bool {
        self.relation(line).is_some_and(|label| self.number.is_some() || is_relation(&label))
    }

    /// Whether the lines begin with a sentence of the table.
    pub(super) fn goes_on(&self, lines: &Lines) -> bool {
        let mut labels = lines.clone().take(MOST_SEARCHED).map_while(|line| self.relation(line));
        labels.any(|label| is_root(&label))
    }
}

fn is_label(cell: &str) -> bool {
    names::field(cell).is_none() && !cell.starts_with(char::is_uppercase)
}
