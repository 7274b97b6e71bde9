//! Where a reader stood before each sentence, so that any one can be read again.

use super::lines::{Lines, cut};
use super::{Context, Reader};
use crate::Format;

#[derive(Clone, Copy, Default)]
struct Place {
    offset: u32,
    lines: u32,
}

pub(crate) struct Bookmarks {
    /// One for each sentence, and one after the last.
    places: Vec<Place>,
    /// Each change of the reader's context, and the first sentence that it holds for.
    contexts: Vec<(usize, Context)>,
}

impl Bookmarks {
    pub fn new(format: Option<Format>) -> Self {
        Self { places: vec![Place::default()], contexts: vec![(0, Context::new(format))] }
    }

    /// Notes that the reader has passed one more sentence of the text.
    pub fn push(&mut self, text: &str, reader: &Reader) {
        if self.contexts.last().is_some_and(|(_, last)| *last != reader.context) {
            self.contexts.push((self.places.len(), reader.context.clone()));
        }
        let offset = (text.len() - reader.lines.rest().len()) as u32;
        self.places.push(Place { offset, lines: reader.lines.number() as u32 - 1 });
    }

    pub fn sentences(&self) -> usize {
        self.places.len() - 1
    }

    /// Where in the text the sentence before this one ends.
    pub fn offset(&self, index: usize) -> usize {
        self.places[index].offset as usize
    }

    /// A reader whose next sentence is this one.
    pub fn reader<'a>(&self, text: &'a str, index: usize) -> Reader<'a> {
        let changes = self.contexts.partition_point(|&(first, _)| first <= index);
        let lines =
            Lines::after(self.places[index].lines as usize, cut(text, self.offset(index)).1);
        Reader::resume(lines, self.contexts[changes - 1].1.clone())
    }
}
