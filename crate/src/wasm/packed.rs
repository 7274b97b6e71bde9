//! Many small results at once. Making an object from wasm costs a call for each field, so they cross
//! as one array of numbers and one text, which `api/packed.ts` reads.

use super::js;
use super::options::{Settings, text_of};
use crate::Diagnostic;
use crate::read::lines::Lines;
use crate::read::{Context, Reader};
use rustc_hash::FxHashMap;

/// A batch ends once it has this many numbers, which stay in the processor's cache.
pub(super) const BATCH: usize = 1 << 15;

/// A text that is read a batch at a time.
pub(super) struct Batches {
    text: String,
    /// The bytes and the lines before the reader, and what it carries on.
    offset: usize,
    lines: usize,
    context: Context,
    /// What is yet to be said of the whole input.
    pub remark: Option<Diagnostic>,
}

impl Batches {
    pub fn new(input: &js::Input, settings: Settings) -> Self {
        let (text, remark) =
            text_of(input).unwrap_or_else(|refusal| (String::new(), Some(refusal)));
        Self { text, offset: 0, lines: 0, context: Context::new(settings.format), remark }
    }

    /// The next batch begins where `read` leaves the reader.
    pub fn read<T>(&mut self, read: impl FnOnce(&mut Reader) -> T) -> T {
        let lines = Lines::after(self.lines, &self.text[self.offset..]);
        let mut reader = Reader::resume(lines, self.context.clone());
        let result = read(&mut reader);
        self.offset = self.text.len() - reader.lines.rest().len();
        self.lines = reader.lines.number() - 1;
        self.context = reader.context;
        result
    }
}

/// One unit for each byte that begins a letter, and two where that letter has four bytes.
fn utf16_length(text: &str) -> usize {
    text.bytes().map(|byte| usize::from(byte & 0xC0 != 0x80) + usize::from(byte >= 0xF0)).sum()
}

#[derive(Default)]
pub(super) struct Packed {
    pub numbers: Vec<i32>,
    pub strings: String,
    /// The texts that recur, each with its place among them, from 1.
    tags: FxHashMap<String, usize>,
}

impl Packed {
    pub fn clear(&mut self) {
        self.numbers.clear();
        self.strings.clear();
        self.tags.clear();
    }

    pub fn number(&mut self, number: usize) {
        self.numbers.push(number as i32);
    }

    pub fn text(&mut self, text: &str) {
        self.strings += text;
        self.number(utf16_length(text));
    }

    /// Its place, and the first time its text too.
    pub fn tag(&mut self, tag: &str) {
        if let Some(&place) = self.tags.get(tag) {
            return self.number(place);
        }
        self.tags.insert(tag.into(), self.tags.len() + 1);
        self.number(self.tags.len());
        self.text(tag);
    }

    pub fn optional_tag(&mut self, tag: Option<&str>) {
        match tag {
            Some(tag) => self.tag(tag),
            None => self.number(0),
        }
    }

    pub fn list(&mut self, numbers: &[usize]) {
        self.number(numbers.len());
        self.numbers.extend(numbers.iter().map(|&number| number as i32));
    }
}
