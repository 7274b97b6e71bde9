//! A text inside another: a string in a literal, or what a margin holds.

use crate::read::formats::{Memory, arcs};
use crate::read::lines::Lines;
use crate::read::{Context, Reader};
use crate::{Format, Sentence, Word};

/// Its sentences, which cannot be written back in place. Those that have a format get `format`.
pub(super) fn read(lines: Lines, memory: &mut Memory, format: Format) -> Vec<Sentence<'static>> {
    let mut context = Context::new(None);
    context.memory = memory.clone();
    let mut reader = Reader::resume(lines, context);
    let sentences = reader.by_ref().map(|sentence| owned(sentence, format)).collect();
    *memory = reader.context.memory;
    sentences
}

/// Moves the sentences to the lines of the outer text.
pub(super) fn relocate(sentences: &mut [Sentence], outer: impl Fn(usize) -> usize) {
    for sentence in sentences {
        sentence.line = outer(sentence.line);
        sentence.last_line = outer(sentence.last_line);
        sentence.unread_line = sentence.unread_line.map(&outer);
        let extras = sentence.extras.iter_mut().map(|(_, word)| word);
        sentence.words.iter_mut().chain(extras).for_each(|word| word.line = outer(word.line));
        sentence.diagnostics.iter_mut().for_each(|found| found.line = outer(found.line));
    }
}

fn owned(sentence: Sentence, format: Format) -> Sentence<'static> {
    let Sentence { line, last_line, comments, words, extras, tree, diagnostics, .. } = sentence;
    let words = words.into_iter().map(Word::into_owned).collect();
    Sentence {
        comments: comments.into_iter().map(|comment| comment.into_owned().into()).collect(),
        extras: extras.into_iter().map(|(id, word)| (id, word.into_owned())).collect(),
        tree,
        diagnostics,
        format: sentence.format.and(Some(format)),
        unread_line: sentence.unread_line,
        guess: sentence.guess,
        ..arcs::sentence(format, words, line, last_line)
    }
}
