//! Rows of cells from any container, taken through fields and numbering to sentences.

mod build;
mod guesses;

pub(crate) use build::{blank_null_forms, keep_unread, text};

use super::container::foreign::Foreign;
use super::fields::content;
use super::fields::values::{integer, is_absent, is_missing, is_root};
use super::numbering::{First, Group, Head, Link, Numbering, Reading, Root, Rows};
use super::{Batch, Found, Memory};
use crate::read::extras::extra_id;
use crate::sentence::columns::{Columns, Field};
use crate::{Diagnostic, Format, Sentence};
use rustc_hash::FxHashSet;
use std::borrow::Cow;

/// Columns of a frame that are read.
pub(crate) const MOST_COLUMNS: usize = 100;

pub(crate) struct Frame<'a> {
    pub format: Format,
    /// By column. Empty if the columns have no names.
    pub names: Vec<String>,
    /// Whether the first column names the rows, as R and pandas do.
    pub has_row_names: bool,
    pub rows: Vec<Row<'a>>,
    /// Whether the table goes on below these rows, perhaps in the middle of a sentence.
    pub is_cut_short: bool,
}

#[derive(Default)]
pub(crate) struct Row<'a> {
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
    /// Whether the container begins a sentence here.
    pub begins: bool,
    /// The comments above it.
    pub comments: Vec<String>,
}

impl Row<'_> {
    fn cell(&self, column: Option<usize>) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", |cell| cell)
    }
}

/// The best reading of a frame.
pub(crate) struct Interpreted {
    pub batch: Batch,
    /// The other readings that remain. The batch has the guesses that led to this one.
    pub doubts: Vec<Diagnostic>,
    pub columns: Columns,
    pub numbering: Numbering,
    is_unnamed: bool,
}

impl<'a> Frame<'a> {
    pub fn new(format: Format) -> Self {
        Self {
            format,
            names: Vec::new(),
            has_row_names: false,
            rows: Vec::new(),
            is_cut_short: false,
        }
    }

    pub fn width(&self) -> usize {
        self.names.len().max(self.rows.first().map_or(0, |row| row.cells.len())).min(MOST_COLUMNS)
    }

    /// Whether the columns have no names, or mere numbers for names.
    pub fn is_unnamed(&self) -> bool {
        self.names
            .iter()
            .all(|name| name.trim_start_matches('V').bytes().all(|byte| byte.is_ascii_digit()))
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(Some(column)))
    }

    /// Adds a row whose cells have names, and a column for each name that is new.
    pub fn push_named<'n>(
        &mut self,
        line: usize,
        begins: bool,
        named: impl IntoIterator<Item = (&'n str, Cow<'a, str>)>,
    ) {
        let mut cells = Vec::new();
        for (name, cell) in named {
            let column =
                self.names.iter().position(|known| known == name).unwrap_or(self.names.len());
            if column < MOST_COLUMNS {
                if column == self.names.len() {
                    self.names.push(name.into());
                }
                cells.resize(cells.len().max(column + 1), "".into());
                cells[column] = cell;
            }
        }
        self.rows.push(Row { line, cells, begins, comments: Vec::new() });
    }

    /// Adds the rows of one sentence, each with its line.
    pub fn push_sentence<'n, Named: IntoIterator<Item = (&'n str, Cow<'a, str>)>>(
        &mut self,
        rows: impl Iterator<Item = (usize, Named)>,
    ) {
        rows.enumerate()
            .for_each(|(index, (line, named))| self.push_named(line, index == 0, named));
    }

    /// The same, for rows whose cells have no names.
    pub fn push_unnamed(&mut self, rows: impl Iterator<Item = (usize, Vec<Cow<'a, str>>)>) {
        let row =
            |(index, (line, cells))| Row { line, cells, begins: index == 0, ..Row::default() };
        self.rows.extend(rows.enumerate().map(row));
    }

    /// The frame's sentences, sound or not, or else the error that it has no heads.
    pub fn read(&self, memory: &mut Memory) -> Found {
        match self.interpret(memory) {
            Ok(interpreted) => interpreted.accept(memory),
            Err(_) => Found::Refusal(
                Foreign::Headless.refusal(self.rows.first().map_or(1, |row| row.line)),
            ),
        }
    }

    /// Fails if no column can hold heads, with the fields that there are.
    pub fn interpret(&self, memory: &mut Memory) -> Result<Interpreted, Columns> {
        let chosen = memory.overruling.columns.filter(|columns| columns.width == self.width());
        let readings = match chosen {
            _ if self.rows.is_empty() => return Err(Columns::new(self.format, &[], 0)),
            Some(columns) => vec![columns],
            None => self.readings(memory.columns),
        };
        let numbered = readings.iter().filter_map(|columns| self.number(columns, memory));
        let best = numbered.min_by_key(|numbered| {
            (numbered.reading.faults.broken, numbered.reading.faults.at_odds)
        });
        memory.overruling.show(self, best.as_ref().map_or(&readings[0], |best| &best.columns));
        let best = best.ok_or(readings[0])?;
        let mut sentences = build::sentences(self, &best, memory);
        guesses::mark(self, &best, &mut sentences);
        let batch = Batch { sentences, guesses: guesses::list(self, &best, &memory.overruling) };
        Ok(Interpreted {
            batch,
            doubts: guesses::doubts(self, &best),
            columns: best.columns,
            numbering: best.reading.numbering,
            is_unnamed: self.is_unnamed(),
        })
    }

    /// The ways to read the columns. Those of the table `above` come first, if it has other words or heads.
    fn readings(&self, above: Option<Columns>) -> Vec<Columns> {
        let mut readings = content::readings(self);
        let is_other = |above: &Columns| {
            let fields = [Field::Id, Field::Form, Field::Head, Field::Deprel];
            fields.iter().any(|&field| above.place(field) != readings[0].place(field))
        };
        if let Some(above) = above.and_then(|above| content::as_above(self, above)).filter(is_other)
        {
            readings.insert(0, above);
        }
        readings
    }

    fn number(&self, columns: &Columns, memory: &Memory) -> Option<Numbered<'_>> {
        columns.place(Field::Head)?;
        let is_word =
            |&row: &usize| extra_id(self.rows[row].cell(columns.place(Field::Id))).is_none();
        let words: Vec<usize> = (0..self.rows.len()).filter(is_word).collect();
        words.first()?;
        let rows = self.links(columns, &words, memory);
        let is_allowed = |it: Numbering| match memory.overruling.numbering {
            // Whichever is chosen may still count through the document.
            Some(chosen) => {
                chosen.root == it.root
                    && match it.first {
                        First::Id => matches!(chosen.first, First::Zero | First::One),
                        First::Running(more) => {
                            chosen.first == [First::Zero, First::One][usize::from(more > 0)]
                        }
                        first => first == chosen.first,
                    }
            }
            None => {
                it.root != Root::Itself
                    || it == Numbering::WORDS
                    || !memory.is_settled(self.format)
                    || rows.links[0].id == Some(0)
            }
        };
        let reading = rows.choose(&is_allowed, memory.numbering);
        Some(Numbered { columns: *columns, words, rows, reading })
    }

    fn links(&self, columns: &Columns, words: &[usize], memory: &Memory) -> Rows<'_> {
        let cell = |row: usize, field| self.rows[row].cell(columns.place(field));
        let is_keyed =
            columns.place(Field::SentenceId).is_some() || self.format == Format::HeadVector;
        let has_labels = words.iter().any(|&row| is_root(cell(row, Field::Deprel)));
        let numbers =
            words.iter().filter(|&&row| integer(cell(row, Field::Head)).is_some()).count();
        // The words of a sentence such as a date may be numbers.
        let names_words = || {
            let forms: FxHashSet<&str> = words.iter().map(|&row| cell(row, Field::Form)).collect();
            words.iter().all(|&row| forms.contains(cell(row, Field::Head)))
        };
        let is_worded = memory.overruling.numbering == Some(Numbering::WORDS)
            || (memory.numbering == Some(Numbering::WORDS) && names_words())
            || numbers * 2
                < words
                    .iter()
                    .filter(|&&row| {
                        !is_absent(cell(row, Field::Head)) && !is_root(cell(row, Field::Head))
                    })
                    .count();
        let (mut links, mut groups) = (Vec::<Link>::new(), Vec::<Group>::new());
        let (mut keys, mut offset, mut unseen) = ([""; 3], memory.next_id.saturating_sub(1), 0);
        for (index, &row) in words.iter().enumerate() {
            let (id, head) = (integer(cell(row, Field::Id)), cell(row, Field::Head));
            let has_root_label = is_root(cell(row, Field::Deprel));
            let own = Field::KEYS.map(|key| cell(row, key));
            let is_new = |key: usize| !own[key].is_empty() && own[key] != keys[key];
            let restarts = matches!((links.last().and_then(|last| last.id), id), (Some(last), Some(id)) if id <= 1 && id <= last);
            offset = if is_new(0) { 0 } else { offset };
            match groups.last_mut() {
                Some(group)
                    if !restarts
                        && !(0..3).any(is_new)
                        && !self.rows[unseen..=row].iter().any(|row| row.begins) =>
                {
                    group.rows.end += 1
                }
                _ => groups.push(Group { rows: index..index + 1, offset }),
            }
            keys =
                std::array::from_fn(|key| if own[key].is_empty() { keys[key] } else { own[key] });
            (offset, unseen) = (offset + 1, row + 1);
            links.push(Link {
                id,
                head: match integer(head) {
                    Some(number) if !is_worded => Head::Number(number),
                    _ if !is_absent(head) && !is_root(head) => Head::Text,
                    _ if has_root_label
                        || is_root(head)
                        || (!has_labels && head != "_" && (numbers > 0 || is_missing(head))) =>
                    {
                        Head::Empty
                    }
                    _ => Head::Unattached,
                },
                has_root_label,
                form: cell(row, Field::Form),
                head_word: if is_worded { head } else { cell(row, Field::HeadWord) },
                children: cell(row, Field::Children),
            });
        }
        let has_ids = columns.place(Field::Id).is_some_and(|id| id > 0 || !self.has_row_names);
        Rows { links, groups, is_keyed, has_ids, is_cut_short: self.is_cut_short }
    }
}

/// A frame under one choice of columns, with its best numbering.
struct Numbered<'f> {
    columns: Columns,
    /// By link: its row. The other rows are multiword tokens and empty nodes.
    words: Vec<usize>,
    rows: Rows<'f>,
    reading: Reading,
}

impl Interpreted {
    /// Gives the doubts to the same sentence, as it was read in a standard layout.
    pub fn lend_doubts(mut self, sentence: &mut Sentence, memory: &mut Memory) {
        sentence.guess = self.batch.sentences[0].guess.take();
        sentence
            .diagnostics
            .extend(self.doubts.into_iter().filter_map(|doubt| memory.unsaid(doubt)));
    }

    pub fn accept(mut self, memory: &mut Memory) -> Found {
        memory.numbering =
            Some(self.numbering).filter(|&numbering| numbering != Numbering::STANDARD);
        let is_telling = |sentence: &Sentence| sentence.tree.is_some() && sentence.words.len() > 1;
        if self.batch.sentences.iter().any(is_telling) {
            memory.columns = Some(self.columns).filter(|_| self.is_unnamed);
        }
        let words: usize = self.batch.sentences.iter().map(|sentence| sentence.words.len()).sum();
        memory.next_id = words
            + if matches!(self.numbering.first, First::Id | First::Running(_)) {
                memory.next_id.max(1)
            } else {
                1
            };
        self.batch.guesses.append(&mut self.doubts);
        Found::Batch(self.batch)
    }
}
