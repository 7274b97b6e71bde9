//! Values that list words and arcs apart: CoreNLP's sentences, and displaCy's figures.

use super::shapes::named_cells;
use super::value::Value;
use crate::read::formats::arcs::{self, Arc, SecondHeads};
use crate::read::formats::fields::names;
use crate::read::formats::fields::values::{ends_sentence, is_missing};
use crate::read::formats::frame::{blank_null_forms, keep_unread, text};
use crate::read::formats::numbering::sentences_in;
use crate::sentence::BLANK;
use crate::sentence::columns::Field;
use crate::sentence::punctuation::is_upos;
use crate::{Format, MAX_WORDS, Sentence, Word};

/// CoreNLP's names for its sets of arcs, the basic ones first.
const ARCS: [&str; 6] = [
    "basicDependencies",
    "basic-dependencies",
    "dependencies",
    "enhancedDependencies",
    "enhancedPlusPlusDependencies",
    "collapsed-dependencies",
];

pub(super) fn read(map: &Value) -> Option<Vec<Sentence<'static>>> {
    if let Some((words, arcs)) = map.get("words").zip(map.get("arcs")).filter(|(words, arcs)| {
        !words.items().is_empty() && arcs.items().iter().all(|arc| arc.text().is_none())
    }) {
        return Some(displacy(words.items().iter().map(word).collect(), arcs.items()));
    }
    let list = ARCS.iter().find_map(|name| map.get(name).filter(|list| is_arcs(list)))?;
    let words: Vec<Word> = map.get("tokens")?.items().iter().map(word).collect();
    (!words.is_empty()).then(|| vec![corenlp(words, list)])
}

/// CoreNLP's arcs alone, which spell their words.
pub(super) fn read_arcs(list: &Value) -> Option<Sentence<'static>> {
    if !is_arcs(list) {
        return None;
    }
    let mut words = Vec::new();
    for arc in list.items() {
        for (end, gloss) in [("governor", "governorGloss"), ("dependent", "dependentGloss")] {
            if let Some(id) = arc.number(end).filter(|id| (1..=list.items().len() + 1).contains(id))
            {
                words.resize(words.len().max(id), Word::new(arc.line, BLANK, None));
                words[id - 1] = Word::new(arc.line, text(arc.get(gloss)?.text()?), None);
            }
        }
    }
    (!words.is_empty()).then(|| corenlp(words, list))
}

fn is_arcs(list: &Value) -> bool {
    list.items()
        .first()
        .is_some_and(|arc| arc.number("governor").and(arc.number("dependent")).is_some())
}

fn word(token: &Value) -> Word<'static> {
    let cells = named_cells(token);
    let columns =
        names::columns(Format::Json, &cells.iter().map(|(name, _)| name).collect::<Vec<_>>());
    let cell = |field| {
        columns.place(field).map_or(BLANK, |column| {
            if is_missing(&cells[column].1) && field != Field::Form {
                BLANK
            } else {
                text(&cells[column].1)
            }
        })
    };
    let mut word = Word {
        lemma: cell(Field::Lemma),
        upos: cell(Field::Upos),
        xpos: cell(Field::Xpos),
        ..Word::new(token.line, token.text().map_or_else(|| cell(Field::Form), text), None)
    };
    if word.upos == BLANK && is_upos(&word.xpos) {
        std::mem::swap(&mut word.upos, &mut word.xpos);
    }
    let unread = cells.iter().enumerate().filter(|&(column, _)| !columns.reads(column));
    keep_unread(&mut word, unread.map(|(_, (name, cell))| (name.to_string(), &**cell)));
    word
}

fn sentence(words: Vec<Word<'static>>) -> Sentence<'static> {
    let (line, last_line) = (words[0].line, words[words.len() - 1].line);
    let mut sentence = arcs::sentence(Format::Json, words, line, last_line);
    blank_null_forms(&mut sentence);
    sentence
}

fn label(arc: &Value, key: &str) -> String {
    text(arc.get(key).and_then(Value::text).unwrap_or("")).into()
}

fn corenlp(words: Vec<Word<'static>>, list: &Value) -> Sentence<'static> {
    let arc = |arc: &Value| {
        let end = |key| arc.number(key).unwrap_or(usize::MAX);
        Arc {
            line: arc.line,
            head: end("governor"),
            dependent: end("dependent"),
            label: label(arc, "dep"),
        }
    };
    let mut sentence = sentence(words);
    arcs::attach(&mut sentence, list.items().iter().map(arc).collect(), SecondHeads::SetAside);
    sentence
}

/// An arc runs from its left end to its right, counted from 0, and points at its dependent. A whole
/// document is one figure.
fn displacy(words: Vec<Word<'static>>, list: &[Value]) -> Vec<Sentence<'static>> {
    let arc = |arc: &Value| {
        let [start, end] =
            ["start", "end"].map(|key| arc.number(key).map_or(usize::MAX, |place| place + 1));
        let (head, dependent) =
            if label(arc, "dir") == "left" { (end, start) } else { (start, end) };
        Arc { line: arc.line, head, dependent, label: label(arc, "label") }
    };
    let mut whole = sentence(words);
    if let Err(error) =
        arcs::link(&mut whole, list.iter().map(arc).collect(), SecondHeads::SetAside)
    {
        whole.fail(error);
        return vec![whole];
    }
    let heads: Vec<Option<usize>> = whole.words.iter().map(|word| word.head.or(Some(0))).collect();
    let is_ended = |end: usize| end == heads.len() || ends_sentence(&whole.word(end).form);
    let parts = sentences_in(&heads).filter(|parts| {
        (2..MAX_WORDS).contains(&parts.len())
            && whole.diagnostics.is_empty()
            && parts.iter().all(|part| {
                is_ended(part.rows.end)
                    && (part.rows.len() > 1 || whole.word(part.rows.end).form.chars().count() > 1)
            })
    });
    let Some(parts) = parts else {
        arcs::finish(&mut whole);
        return vec![whole];
    };
    let mut sentences = Vec::new();
    for part in parts {
        let words = whole.words[part.rows].iter().zip(part.heads);
        let mut own = sentence(
            words
                .map(|(word, head)| Word { head: head.filter(|&head| head > 0), ..word.clone() })
                .collect(),
        );
        arcs::finish(&mut own);
        sentences.push(own);
    }
    let message = "the figure is cut into sentences at the full stops that no arc passes";
    sentences[0].warn(whole.line, message, "Give displaCy one sentence at a time to be sure.");
    sentences
}
