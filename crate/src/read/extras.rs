//! Multiword tokens and empty nodes: their ids, and where their rows may stand.

use super::number;
use crate::{Diagnostic, ExtraId, IS_LEAN, Sentence, Word};

pub(super) fn extra_id(id: &str) -> Option<ExtraId> {
    let at = id.bytes().position(|byte| byte == b'-' || byte == b'.')?;
    let (a, b) = (number(id.get(..at)?)?, number(id.get(at + 1..)?)?);
    if id.as_bytes()[at] == b'-' {
        Some(ExtraId::Multiword { first: a, last: b })
    } else {
        (b > 0).then_some(ExtraId::Empty { after: a, index: b })
    }
}

/// A misplaced extra row is an error, but the tree does not depend on it and still stands.
pub(super) fn add<'a>(sentence: &mut Sentence<'a>, text: &str, id: ExtraId, word: Word<'a>) {
    let words = sentence.words.len();
    let previous = sentence.extras.iter().rev().map(|(id, _)| *id);
    let problem = match id {
        ExtraId::Multiword { first, last } if first >= last => {
            "does not run from a word to a later one"
        }
        ExtraId::Multiword { first, .. } if first != words + 1 => {
            "does not stand just before its first word"
        }
        ExtraId::Multiword { first, .. }
            if previous
                .clone()
                .any(|id| matches!(id, ExtraId::Multiword { last, .. } if last >= first)) =>
        {
            "overlaps the one before it"
        }
        ExtraId::Empty { after, index } => {
            let expected = match previous.clone().next() {
                Some(ExtraId::Empty { after, index }) if after == words => Some(index + 1),
                Some(ExtraId::Multiword { first, .. }) if first > words => None,
                _ => Some(1),
            };
            if after == words && expected == Some(index) { "" } else { "is out of order" }
        }
        ExtraId::Multiword { .. } => "",
    };
    if problem.is_empty() {
        sentence.extras.push((id, word));
    } else {
        sentence.diagnostics.push(misplaced(word.line, text, id, problem));
    }
}

/// Leaves out the multiword tokens that run past the last word.
pub(super) fn trim(sentence: &mut Sentence) {
    let Sentence { words, extras, diagnostics, .. } = sentence;
    extras.retain(|&(id, ref word)| match id {
        ExtraId::Multiword { first, last } if last > words.len() => {
            diagnostics.push(misplaced(
                word.line,
                &format!("{first}-{last}"),
                id,
                "runs past the last word",
            ));
            false
        }
        _ => true,
    });
}

fn misplaced(line: usize, text: &str, id: ExtraId, problem: &str) -> Diagnostic {
    if IS_LEAN {
        return Diagnostic::unexplained(line);
    }
    let (kind, hint) = match id {
        ExtraId::Multiword { .. } => (
            "multiword token",
            "The token 2-3 stands on the row before word 2. This row is left out.",
        ),
        ExtraId::Empty { .. } => (
            "empty node",
            "The nodes 2.1, 2.2… stand on the rows after word 2. This row is left out.",
        ),
    };
    Diagnostic::error(line, format!("the {kind} {text} {problem}"), hint)
}
