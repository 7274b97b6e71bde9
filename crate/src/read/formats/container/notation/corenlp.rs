//! CoreNLP's text output. Its tokens and its relations are read, and its other lines passed over.

use super::stanford;
use crate::read::formats::Found;
use crate::read::formats::arcs;
use crate::read::formats::frame::{keep_unread, text};
use crate::read::lines::{Line, Lines};
use crate::{Diagnostic, Format, MAX_WORDS, Word};

fn begins_sentence(text: &str) -> bool {
    text.starts_with("Sentence #") && text.contains(" token") && text.ends_with("):")
}

pub(crate) fn is_next(text: &str) -> bool {
    begins_sentence(text) || text.starts_with("Document: ID=")
}

/// Whether the line heads one of the parts that follow a sentence's relations.
fn is_heading(text: &str) -> bool {
    [
        "Extracted ",
        "Coreference ",
        "Dependency Parse",
        "Sentiment",
        "Constituency",
        "Binary ",
        "Tokens:",
    ]
    .iter()
    .any(|start| text.starts_with(start))
}

pub(crate) fn read(lines: &mut Lines) -> Found {
    let line = lines.number();
    if lines.next().is_some_and(|first| !begins_sentence(first.text)) {
        return Vec::new().into();
    }
    let mut sentence = arcs::sentence(Format::Stanford, Vec::new(), line, line);
    sentence.comments.extend(
        lines
            .next_if(|text| !text.starts_with("[Text="))
            .map(|line| format!("# text = {}", line.text).into()),
    );
    let (mut tokens, mut relations, mut problem) = (Vec::new(), Vec::new(), None);
    let (mut is_blank, mut is_listed) = (false, false);
    // After the relations, a blank line ends the output unless a known part follows.
    let belongs = |text: &str, may_end: bool| {
        !is_next(text) && (!may_end || text.is_empty() || is_heading(text))
    };
    while let Some(line) = lines.next_if(|text| belongs(text, is_blank && is_listed)) {
        is_blank = crate::read::is_blank(line.text);
        if line.text.starts_with("[Text=") {
            tokens.extend(
                line.text
                    .split("[Text=")
                    .skip(1)
                    .take((MAX_WORDS + 1).saturating_sub(tokens.len()))
                    .map(|fields| token(fields, line)),
            );
        } else if !is_listed && stanford::is_relation(line.text) {
            problem = problem.or_else(|| stanford::add_line(line, &mut relations).err());
        } else {
            is_listed = !relations.is_empty();
        }
        if !is_blank {
            sentence.last_line = line.number;
        }
    }
    if relations.is_empty() {
        let hint =
            "Add depparse to its annotators, and choose -outputFormat conllu to get CoNLL-U.";
        return Found::Refusal(Diagnostic::error(
            line,
            "this CoreNLP output has no dependencies",
            hint,
        ));
    }
    // A copy of a word, such as went-2', belongs to the enhanced graph alone.
    if let Some(copy) =
        relations.iter().find(|relation| relation.head.1.and(relation.dependent.1).is_none())
    {
        let hint = "Use the basic dependencies, or -outputFormat conllu.";
        sentence.warn(copy.line, "copies of words are taken for the words themselves", hint);
        for relation in &mut relations {
            for end in [&mut relation.head, &mut relation.dependent]
                .into_iter()
                .filter(|end| end.1.is_none())
            {
                *end = super::relation::mention(end.0.trim_end_matches('\''));
            }
        }
        relations.retain(|relation| relation.head != relation.dependent);
    }
    match problem {
        Some(problem) => sentence.fail(problem),
        None => {
            stanford::build(stanford::Source::CoreNlp, &tokens, &relations, line, &mut sentence)
        }
    }
    vec![sentence].into()
}

/// `fields` is what follows `[Text=`.
fn token(fields: &str, line: Line) -> Word<'static> {
    let fields = fields.trim_end();
    let mut fields = fields.strip_suffix(']').unwrap_or(fields).split(' ');
    let mut word = Word::new(line.number, text(fields.next().unwrap_or("")), None);
    for (name, value) in fields.filter_map(|field| field.split_once('=')).take(32) {
        match name {
            "PartOfSpeech" => word.xpos = text(value),
            "Lemma" => word.lemma = text(value),
            _ => keep_unread(&mut word, [(name.into(), value)].into_iter()),
        }
    }
    word
}
