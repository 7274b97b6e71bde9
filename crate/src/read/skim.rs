//! The fast way through a treebank: the heads of a regular ten-column sentence, and where its rows are.
//! Anything irregular is left to the reader, which gives the same result and can say what is wrong.

use super::formats::container::table::cells::trimmed;
use super::lines::{Lines, is_padding};
use super::{Format, Reader};
use crate::sentence::{Tagged, Tags};
use crate::{MAX_WORDS, Sentence, Tree, Word};

/// What is kept of a skimmed sentence. The buffers serve one sentence after another.
#[derive(Default)]
pub(crate) struct Skim {
    /// Where the sentence begins.
    pub line: usize,
    pub heads: Vec<usize>,
    /// By word: where its row begins, and where its relation does.
    rows: Vec<(usize, usize)>,
    /// The bytes and the lines up to its end.
    pub bytes: usize,
    pub lines: usize,
}

impl Skim {
    /// A word's relation. `text` is what the reader had left before the sentence.
    pub fn deprel<'a>(&self, text: &'a str, id: usize) -> &'a str {
        cell(&text[self.rows[id - 1].1..]).0
    }

    /// A word's form and universal tag.
    pub fn form_and_tag<'a>(&self, text: &'a str, id: usize) -> (&'a str, &'a str) {
        let (form, rest) = cell(cell(&text[self.rows[id - 1].0..]).1);
        (form, cell(cell(rest).1).0)
    }

    /// The sentence with its comments and its words, if it is a tree. Multiword tokens, empty nodes
    /// and enhanced dependencies are left out.
    fn outline<'a>(&self, text: &'a str) -> Option<Sentence<'a>> {
        let tree = Tree::new(&self.heads).ok()?;
        let word = |(&(row, relation), &head): (&(usize, usize), &usize)| {
            let (form, rest) = cell(cell(&text[row..]).1);
            let (lemma, rest) = cell(rest);
            let (upos, rest) = cell(rest);
            let (xpos, rest) = cell(rest);
            let feats = cell(rest).0;
            let (deprel, rest) = cell(&text[relation..]);
            let rest = cell(rest).1;
            let end = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
            Word {
                lemma: lemma.into(),
                upos: upos.into(),
                xpos: xpos.into(),
                feats: feats.into(),
                deprel: deprel.into(),
                misc: trimmed(&rest[..end.unwrap_or(rest.len())]).into(),
                ..Word::new(self.line, form.into(), Some(head))
            }
        };
        let above = Lines::new(&text[..self.rows.first()?.0]).map(|line| line.text);
        Some(Sentence {
            line: self.line,
            comments: above.filter(|text| text.starts_with('#')).map(Into::into).collect(),
            words: self.rows.iter().zip(&self.heads).map(word).collect(),
            tree: Some(tree),
            ..Sentence::default()
        })
    }
}

/// A skimmed sentence, whose cells are found only when they are asked for.
pub(crate) struct Skimmed<'a> {
    pub skim: &'a Skim,
    /// What the reader had left before the sentence.
    pub text: &'a str,
}

impl Tagged for Skimmed<'_> {
    fn relation(&self, id: usize) -> &str {
        self.skim.deprel(self.text, id)
    }

    fn tags(&self, id: usize) -> Tags<'_> {
        let (form, rest) = cell(cell(&self.text[self.skim.rows[id - 1].0..]).1);
        let (lemma, rest) = cell(rest);
        Tags { form, lemma, upos: cell(rest).0 }
    }
}

/// The cell that the text begins with, which is not the last of its row, and the text after it.
#[inline]
fn cell(text: &str) -> (&str, &str) {
    let end = text.bytes().position(|byte| byte == b'\t').unwrap_or(0);
    let cell = Some(trimmed(&text[..end])).filter(|cell| !cell.is_empty()).unwrap_or("_");
    (cell, &text[end + 1..])
}

impl<'a> Reader<'a> {
    /// The next sentence, of which only the outline is read if it is regular.
    pub(crate) fn next_outline(&mut self, skim: &mut Skim) -> Option<Sentence<'a>> {
        let outline = self.skim(skim).then(|| skim.outline(self.lines.rest())).flatten();
        outline.inspect(|_| self.pass(skim)).or_else(|| self.next())
    }

    /// Skims the next sentence if it is regular. Its heads are not yet known to make a tree.
    pub(crate) fn skim(&self, skim: &mut Skim) -> bool {
        let is_conll = |format: Format| matches!(format, Format::Conllu | Format::ConllX);
        let context = &self.context;
        context.previous.is_some_and(is_conll)
            && context.only.is_none_or(is_conll)
            && context.memory.is_idle()
            && sentence(self.lines.rest(), self.lines.number(), skim).is_some()
    }

    /// Moves past the sentence that it has just skimmed.
    pub(crate) fn pass(&mut self, skim: &Skim) {
        let rest = &self.lines.rest()[skim.bytes..];
        self.lines = Lines::after(self.lines.number() - 1 + skim.lines, rest);
    }
}

#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn sentence(text: &str, first_line: usize, skim: &mut Skim) -> Option<()> {
    let bytes = text.as_bytes();
    let (mut at, mut lines) = (0, 0);
    skim.heads.clear();
    skim.rows.clear();
    while let Some(length) = ending(&bytes[at..]) {
        at += length;
        lines += 1;
    }
    skim.line = first_line + lines;
    while bytes.get(at) == Some(&b'#') {
        let row = scan(bytes, at);
        // A comment with tabs can be a header, or a row with no id, and others can be R's output.
        let name = text[at..row.end].trim_start_matches('#').trim_start();
        let may_be_knitted = matches!(bytes[at..], [b'#', b'#' | b'>', ..]);
        if row.tabs > 0
            || may_be_knitted
            || name.starts_with("global.c")
            || name.starts_with("arcscope.")
        {
            return None;
        }
        at = row.end + ending(&bytes[row.end..])?;
        lines += 1;
    }
    // The last word of the last multiword token, and the number of the last empty node.
    let (mut covered, mut empty) = (0, 0);
    loop {
        let (row, words) = (scan(bytes, at), skim.heads.len());
        let last = *bytes.get(row.end.checked_sub(1)?)?;
        if row.tabs != 9 || last <= b' ' || (last >= 0x80 && text[..row.end].ends_with(is_padding))
        {
            return None;
        }
        let (id, after) = digits(bytes, at)?;
        match bytes[after] {
            b'\t' if id == words + 1 && words < MAX_WORDS => {
                let (head, end) = digits(bytes, row.sixth_tab + 1)?;
                if bytes[end] != b'\t' || bytes[end + 1] == b'"' {
                    return None;
                }
                skim.heads.push(head);
                skim.rows.push((at, end + 1));
                empty = 0;
            }
            mark => {
                let (second, end) = digits(bytes, after + 1)?;
                match (mark, bytes[end]) {
                    (b'-', b'\t') if id == words + 1 && id > covered && second > id => {
                        (covered, empty) = (second, MAX_WORDS)
                    }
                    (b'.', b'\t')
                        if id == words && id > 0 && second == empty + 1 && second < 10 =>
                    {
                        empty = second
                    }
                    _ => return None,
                }
            }
        }
        at = row.end + ending(&bytes[row.end..])?;
        lines += 1;
        if ending(&bytes[at..]).is_some() || at == bytes.len() {
            let mut next = at;
            while let Some(length) = ending(&bytes[next..]) {
                next += length;
            }
            let is_over = matches!(bytes[next..], [] | [b'#', ..] | [b'1', b'\t' | b'-', ..]);
            let fits = covered <= skim.heads.len() && lines <= MAX_WORDS;
            (skim.bytes, skim.lines) = (at, lines);
            return (is_over && fits).then_some(());
        }
    }
}

#[inline(always)]
fn ending(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [b'\n', ..] => Some(1),
        [b'\r', b'\n', ..] => Some(2),
        _ => None,
    }
}

/// A number of up to four digits with no leading zero, and where it ends, which is within the bytes.
#[inline(always)]
fn digits(bytes: &[u8], start: usize) -> Option<(usize, usize)> {
    let (mut value, mut at) = (0, start);
    while let digit @ 0..=9 = bytes.get(at)?.wrapping_sub(b'0') {
        if at > start && (value == 0 || value > 999) {
            return None;
        }
        value = value * 10 + usize::from(digit);
        at += 1;
    }
    (at > start).then_some((value, at))
}

struct Row {
    end: usize,
    tabs: u32,
    sixth_tab: usize,
}

const BLOCK: usize = 64;

/// Finds the end of the line that begins at `at`, counting its tabs a block at a time.
#[inline]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn scan(bytes: &[u8], mut at: usize) -> Row {
    let (mut count, mut sixth_tab) = (0, 0);
    loop {
        let (tabs, ends) = match bytes[at..].first_chunk() {
            Some(block) => marks(block),
            None => {
                let mut block = [b'\n'; BLOCK];
                block[..bytes.len() - at].copy_from_slice(&bytes[at..]);
                marks(&block)
            }
        };
        let tabs = tabs & ends.wrapping_sub(1) & !ends;
        let before = count;
        count += tabs.count_ones();
        if before < 6 && count >= 6 {
            let rest = (before..5).fold(tabs, |rest, _| rest & (rest - 1));
            sixth_tab = at + rest.trailing_zeros() as usize;
        }
        if ends != 0 {
            return Row { end: at + ends.trailing_zeros() as usize, tabs: count, sixth_tab };
        }
        at += BLOCK;
    }
}

/// A bit for each tab in the block, and one for each line feed or carriage return.
#[cfg(target_arch = "wasm32")]
#[inline]
#[target_feature(enable = "simd128")]
fn marks(block: &[u8; BLOCK]) -> (u64, u64) {
    use std::arch::wasm32::{u8x16_bitmask, u8x16_eq, u8x16_splat, v128_load, v128_or};
    let (mut tabs, mut ends) = (0, 0);
    for (index, lanes) in block.as_chunks::<16>().0.iter().enumerate() {
        // SAFETY: `lanes` is 16 bytes long, and the load need not be aligned.
        let lanes = unsafe { v128_load(lanes.as_ptr().cast()) };
        let line_ends =
            v128_or(u8x16_eq(lanes, u8x16_splat(b'\n')), u8x16_eq(lanes, u8x16_splat(b'\r')));
        tabs |= u64::from(u8x16_bitmask(u8x16_eq(lanes, u8x16_splat(b'\t')))) << (16 * index);
        ends |= u64::from(u8x16_bitmask(line_ends)) << (16 * index);
    }
    (tabs, ends)
}

#[cfg(not(target_arch = "wasm32"))]
fn marks(block: &[u8; BLOCK]) -> (u64, u64) {
    block.iter().rfold((0, 0), |(tabs, ends), &byte| {
        (tabs << 1 | u64::from(byte == b'\t'), ends << 1 | u64::from(matches!(byte, b'\n' | b'\r')))
    })
}
