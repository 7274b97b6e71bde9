//! The line of words: each a column of text, with rows under it.

use super::{Column, FORM_SIZE, Fit, SMALL_SIZE, Spacing, folding};
use crate::draw::emphasis::Emphasis;
use crate::draw::marking::Marking;
use crate::draw::{Row, View};
use crate::figure::text::{clipped, in_bold};
use crate::figure::{Rect, Ruler, Text, Tone};
use crate::sentence::Node;
use crate::{ExtraId, IS_LEAN, Sentence, Word};
use std::ops::RangeInclusive;

pub(super) const ROW_HEIGHT: i32 = 19;
/// The top and the bottom of a form's box.
pub(super) const TOP: i32 = -21;
const BOTTOM: i32 = 7;
const MOST_FEATURES: usize = 12;
const FOLD_SIZE: i32 = 15;

pub(super) struct Words<'r> {
    pub ruler: &'r dyn Ruler,
    pub spacing: Spacing,
    pub columns: Vec<Column>,
    /// The ids of the words that are drawn. An ellipsis stands for those on either side.
    pub span: RangeInclusive<usize>,
    pub emphasis: Emphasis,
    /// By word id: its column, or that of its fold or ellipsis.
    pub column_of: Vec<usize>,
    /// By column. A fold has none.
    pub ids: Vec<Option<Node>>,
    /// Each row's title and baseline.
    pub titles: Vec<(&'static str, i32)>,
    has_titles: bool,
    /// The baselines of the words' numbers, which is 0 without them, and of the last row.
    pub numbers: i32,
    pub bottom: i32,
}

impl<'r> Words<'r> {
    /// Also returns what each column but a fold was made from.
    pub fn new<'s, 'a>(
        sentence: &'s Sentence<'a>,
        marking: &Marking,
        view: &View,
        fit: &Fit,
        ruler: &'r dyn Ruler,
    ) -> (Self, Vec<Option<&'s Word<'a>>>) {
        let mut words = Self {
            ruler,
            spacing: fit.spacing,
            columns: Vec::new(),
            span: view.drawn(marking.order.len()),
            emphasis: Emphasis::new(sentence, view),
            has_titles: !view.quiet,
            column_of: vec![0; marking.order.len() + 1],
            ids: Vec::new(),
            titles: Vec::new(),
            numbers: 0,
            bottom: BOTTOM,
        };
        let mut sources = Vec::new();
        let span = words.span.clone();
        for run in [&[0][..]].into_iter().chain(runs(marking, &span, fit)) {
            let id = run[0];
            run.iter().for_each(|&id| words.column_of[id] = words.columns.len());
            if id == 0 && *span.start() > 1 {
                continue;
            }
            if words.is_cut() && id > 0 && !span.contains(&id) {
                words.push(None, Text::new((0, 0), "…".into(), FORM_SIZE, Tone::Soft));
                sources.push(None);
                continue;
            }
            if fit.hides(id) {
                let text = folding::preview(sentence, run, fit.preview);
                let column = words.push(None, Text::new((0, 0), text, FOLD_SIZE, Tone::Soft));
                column.bounds = column.bounds.grown(5, 0);
                column.folded =
                    run.iter().map(|&id| (id, clipped(&sentence.word(id).form))).collect();
                sources.push(None);
                continue;
            }
            if id > 0 {
                let (mark, form) = (&marking.words[id], clipped(&sentence.word(id).form));
                let form = Text::new((0, 0), form, FORM_SIZE, mark.tone);
                let column = words.push(Some(Node::word(id)), form);
                column.word = Some(id);
                column.ring = mark.ring.then_some(around_form(column, fit.spacing));
                sources.push(Some(sentence.word(id)));
            }
            for (extra, node) in &sentence.extras {
                if let ExtraId::Empty { after, index } = *extra
                    && after == id
                {
                    let form = Text::new(
                        (0, 0),
                        format!("[{}]", clipped(&node.form)),
                        FORM_SIZE,
                        Tone::Soft,
                    );
                    words.push(Some(Node { word: after, empty: index }), form);
                    sources.push(Some(node));
                }
            }
        }
        for &row in &view.rows {
            words.add_row(row, &sources);
        }
        if view.quiet && !view.rows.contains(&Row::Gloss) {
            words.add_row(Row::Gloss, &sources);
        }
        if view.numbers.unwrap_or(!view.quiet) {
            words.add_numbers(marking, fit);
        }
        if !marking.note_title.is_empty() {
            let y = words.open_row(marking.note_title);
            for id in span.filter(|&id| !fit.hides(id)) {
                let mark = &marking.words[id];
                let bold = !matches!(mark.note_tone, Tone::Soft | Tone::Faint);
                let note = Text::new((0, y), mark.note.clone(), SMALL_SIZE, mark.note_tone);
                words.add(words.column_of[id], note.bold(bold));
            }
        }
        (words, sources)
    }

    /// Whether some words are outside the span.
    pub fn is_cut(&self) -> bool {
        !IS_LEAN && self.span != (1..=self.column_of.len() - 1)
    }

    /// The column of a word, or of an empty node that is drawn.
    pub fn column(&self, node: Node) -> Option<usize> {
        match node.empty {
            0 => self.column_of.get(node.word).copied(),
            _ => self.ids.iter().position(|&id| id == Some(node)),
        }
    }

    fn push(&mut self, id: Option<Node>, mut text: Text) -> &mut Column {
        let column = self.columns.len();
        let emphasis = id.and_then(|id| self.emphasis.of_word(id));
        // A colour that the lens gave it still answers the lens's question.
        if let Some(tone) = emphasis.filter(|_| matches!(text.tone, Tone::Ink | Tone::Soft)) {
            text.tone = tone;
        }
        text.bold = emphasis.is_some();
        self.columns
            .push(Column { bounds: Rect { top: TOP, ..Rect::default() }, ..Column::default() });
        self.add(column, text);
        self.ids.push(id);
        if emphasis.is_some() {
            self.widen(column, in_bold(self.columns[column].bounds.right));
            self.columns[column].plate = Some(around_form(&self.columns[column], self.spacing));
        }
        &mut self.columns[column]
    }

    fn add_numbers(&mut self, marking: &Marking, fit: &Fit) {
        // The numbers need a title only to be told from another row of numbers.
        self.numbers = self.open_row(if marking.note_title.is_empty() { "" } else { "word" });
        for index in 0..self.columns.len() {
            let column = &self.columns[index];
            let tone = if column.texts[0].tone == Tone::Faint { Tone::Faint } else { Tone::Soft };
            let text = match (self.ids[index], &column.folded[..]) {
                (Some(id), _) => id.to_string(),
                (_, [(only, _)]) => only.to_string(),
                (_, [(first, _), .., (last, _)])
                    if fit.preview > 0 && first + column.folded.len() == last + 1 =>
                {
                    format!("{first}–{last}")
                }
                _ => String::new(),
            };
            self.add(index, Text::new((0, self.numbers), text, SMALL_SIZE - 2, tone));
        }
    }

    /// The baseline of a new row.
    pub fn open_row(&mut self, title: &'static str) -> i32 {
        self.bottom += ROW_HEIGHT;
        self.titles.extend((self.has_titles && !title.is_empty()).then_some((title, self.bottom)));
        self.bottom
    }

    pub fn widen(&mut self, column: usize, half: i32) {
        let bounds = &mut self.columns[column].bounds;
        bounds.right = bounds.right.max(half);
        bounds.left = -bounds.right;
    }

    fn add(&mut self, column: usize, text: Text) {
        self.widen(column, (self.ruler.width(&text.text, text.size) + 1) / 2);
        self.columns[column].texts.push(text);
    }

    /// Features are stacked, one to a line. A row that no word has a value for is left out.
    fn add_row(&mut self, row: Row, sources: &[Option<&Word>]) {
        let mut first = None;
        for (column, word) in sources.iter().enumerate() {
            let Some(word) = word else { continue };
            let (value, lines) = match row {
                Row::Lemma => (&*word.lemma, 1),
                Row::Upos => (&*word.upos, 1),
                Row::Xpos => (&*word.xpos, 1),
                Row::Feats => (&*word.feats, MOST_FEATURES),
                Row::Gloss => (word.gloss().unwrap_or("_"), 1),
                Row::Enhanced | Row::Translation => return,
            };
            if value == "_" {
                continue;
            }
            let top = *first.get_or_insert_with(|| self.open_row(row.name()));
            let tone = if matches!(row, Row::Gloss | Row::Lemma) { Tone::Ink } else { Tone::Soft };
            for (line, text) in (0..).zip(value.splitn(lines, '|')) {
                let y = top + line * ROW_HEIGHT;
                self.bottom = self.bottom.max(y);
                self.add(column, Text::new((0, y), clipped(text), SMALL_SIZE, tone));
            }
        }
    }

    /// Sets the columns side by side from `start`.
    pub fn space_out(&mut self, start: i32) {
        let mut edge = start;
        for column in &mut self.columns {
            column.x = edge + column.bounds.right;
            column.bounds.bottom = self.bottom + 6;
            edge = column.x + column.bounds.right + self.spacing.space;
        }
    }

    /// Moves the columns `left` and `right` further apart, evenly over the spaces between them.
    pub fn stretch(&mut self, left: usize, right: usize, by: i32) {
        let spaces = (right - left) as i32;
        for (passed, column) in (1..).zip(&mut self.columns[left + 1..]) {
            column.x += by * passed.min(spaces) / spaces;
        }
    }
}

/// For a column that holds only its form as yet.
fn around_form(column: &Column, spacing: Spacing) -> Rect {
    let half = column.bounds.right.max(7) + spacing.margin().min(4) + 1;
    Rect { left: -half, top: TOP + 2, right: half, bottom: 8 }
}

/// The words in order: each by itself, or with those that share its fold or ellipsis. A band's edge parts a fold.
fn runs<'m>(marking: &'m Marking, span: &RangeInclusive<usize>, fit: &Fit) -> Vec<&'m [usize]> {
    let mut opens_band = vec![false; marking.order.len() + 1];
    for band in &marking.bands {
        for place in [band.places.start() - 1, *band.places.end()] {
            marking.order.get(place).inspect(|&&word| opens_band[word] = true);
        }
    }
    let is_joined = |&a: &usize, &b: &usize| match (span.contains(&a), span.contains(&b)) {
        (true, true) => fit.hides(a) && fit.hides(b) && !opens_band[b],
        (first, second) => first == second,
    };
    marking.order.chunk_by(is_joined).collect()
}
