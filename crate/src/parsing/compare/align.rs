//! Which gold word is which system word. Ties fall as they do in the CoNLL 2018 scorer.

use super::corpus::{Corpus, Word};
use super::{GOLD, SIDES, SYSTEM};
use crate::parsing::ParsingError;
use crate::{Diagnostic, MAX_WORDS};
use std::ops::Range;

type Partners = [Vec<Option<usize>>; 2];

/// Tokens on each side of a difference that its message shows, and characters of each.
const CONTEXT: usize = 4;
const MOST_LETTERS: usize = 30;

pub(super) fn align(gold: &Corpus, system: &Corpus) -> Result<Partners, ParsingError> {
    if gold.characters != system.characters {
        let pairs = gold.characters.bytes().zip(system.characters.bytes());
        let offset = pairs.take_while(|(a, b)| a == b).count();
        return Err(ParsingError::TextsDiffer {
            gold: around(gold, offset),
            system: around(system, offset),
        });
    }
    let mut partners = [vec![None; gold.words.len()], vec![None; system.words.len()]];
    let (mut g, mut s) = (0, 0);
    while let (Some(ours), Some(theirs)) = (gold.words.get(g), system.words.get(s)) {
        if ours.is_multiword() || theirs.is_multiword() {
            let [in_gold, in_system] = multiword_stretch(&gold.words, &system.words, g, s);
            if in_gold.len().max(in_system.len()) > MAX_WORDS {
                let message = "multiword tokens overlap for more than the limit of 2,000 words";
                let fault =
                    Diagnostic::error(ours.line, message, "Check the ranges of both files.");
                return Err(ParsingError::Side { side: SIDES[GOLD], fault });
            }
            let lowered = |corpus: &Corpus, words: Range<usize>| -> Vec<String> {
                words.map(|word| corpus.form(word).to_lowercase()).collect()
            };
            for (a, b) in common_subsequence(
                &lowered(gold, in_gold.clone()),
                &lowered(system, in_system.clone()),
            ) {
                join(&mut partners, in_gold.start + a, in_system.start + b);
            }
            (g, s) = (in_gold.end, in_system.end);
        } else if ours.span == theirs.span {
            join(&mut partners, g, s);
            (g, s) = (g + 1, s + 1);
        } else if ours.span.start <= theirs.span.start {
            g += 1;
        } else {
            s += 1;
        }
    }
    Ok(partners)
}

fn join(partners: &mut Partners, gold: usize, system: usize) {
    (partners[GOLD][gold], partners[SYSTEM][system]) = (Some(system), Some(gold));
}

/// The words of each side in the stretch of multiword tokens that one of these two begins.
fn multiword_stretch(
    gold: &[Word],
    system: &[Word],
    mut g: usize,
    mut s: usize,
) -> [Range<usize>; 2] {
    let mut end = if gold[g].is_multiword() { gold[g].span.end } else { system[s].span.end };
    let lags =
        |word: &Word, token: &Word| !word.is_multiword() && word.span.start < token.span.start;
    if lags(&system[s], &gold[g]) && gold[g].is_multiword() {
        s += 1;
    } else if lags(&gold[g], &system[s]) {
        g += 1;
    }
    let starts = (g, s);
    let is_within = |word: Option<&Word>, end: usize| {
        word.is_some_and(|word| {
            if word.is_multiword() { word.span.start < end } else { word.span.end <= end }
        })
    };
    while is_within(gold.get(g), end) || is_within(system.get(s), end) {
        let start = |word: Option<&Word>| word.map_or(usize::MAX, |word| word.span.start);
        let (words, next) = if start(gold.get(g)) <= start(system.get(s)) {
            (gold, &mut g)
        } else {
            (system, &mut s)
        };
        if words[*next].is_multiword() {
            end = end.max(words[*next].span.end);
        }
        *next += 1;
    }
    [starts.0..g, starts.1..s]
}

/// The places in each list of a longest common subsequence.
fn common_subsequence(a: &[String], b: &[String]) -> Vec<(usize, usize)> {
    let at = |i: usize, j: usize| i * (b.len() + 1) + j;
    let mut longest = vec![0_u16; at(a.len() + 1, 0)];
    for i in (0..a.len()).rev() {
        for j in (0..b.len()).rev() {
            longest[at(i, j)] = match a[i] == b[j] {
                true => 1 + longest[at(i + 1, j + 1)],
                false => longest[at(i + 1, j)].max(longest[at(i, j + 1)]),
            };
        }
    }
    let (mut pairs, mut i, mut j) = (Vec::new(), 0, 0);
    while i < a.len() && j < b.len() {
        if a[i] == b[j] {
            pairs.push((i, j));
            (i, j) = (i + 1, j + 1);
        } else if longest[at(i, j)] == longest[at(i + 1, j)] {
            i += 1;
        } else {
            j += 1;
        }
    }
    pairs
}

/// The token at an offset, between its neighbours, with its line.
fn around(corpus: &Corpus, offset: usize) -> String {
    let tokens = |words: Range<usize>| {
        let mut spans: Vec<_> = corpus.words[words].iter().map(|word| word.span.clone()).collect();
        spans.dedup();
        let letters =
            |span: Range<usize>| corpus.characters[span].chars().take(MOST_LETTERS).collect();
        spans.into_iter().map(letters).collect::<Vec<String>>().join(" ")
    };
    let (place, len) = (corpus.word_at(offset), corpus.words.len());
    let near = tokens(place.saturating_sub(CONTEXT)..len.min(place + CONTEXT + 1));
    let near = crate::figure::text::isolated(&near);
    match corpus.words.get(place) {
        Some(word) => {
            let token = crate::figure::text::name(&corpus.characters[word.span.clone()]);
            format!("has {token} on line {} (“{near}”)", word.line)
        }
        None => format!("ends on line {} (“{near}”)", corpus.words[len - 1].line),
    }
}
