//! XML with words inside `<sentence>`: Perseus and GLAUx, MaltXML, PROIEL and CoreNLP.
//! Entities that a document declares are never expanded, and nothing is fetched.

mod dialect;
mod element;
mod scan;
mod tagset;
mod text;

pub(crate) use dialect::Dialect;
pub(crate) use element::{Element, Tag};
pub(crate) use scan::is_next;

use super::foreign::Foreign;
use crate::prose::{count_with, quote};
use crate::read::formats::Found;
use crate::read::formats::arcs::{self, Arc, SecondHeads};
use crate::read::lines::{Lines, is_padding};
use crate::read::{Context, number, too_long};
use crate::sentence::BLANK;
use crate::{Diagnostic, Format, MAX_WORDS, Sentence, Word};
use scan::Next;

/// Reads the next sentence, unless the treebank ends first.
pub(crate) fn read<'a>(
    lines: &mut Lines<'a>,
    context: &mut Context,
    sentence: &mut Sentence<'a>,
) -> Option<Found> {
    let line = lines.number();
    match scan::seek(lines.rest()) {
        Next::Sentence(start) => lines.advance(start),
        Next::Foreign(kind) => {
            scan::skip(lines);
            return Some(Found::Refusal(kind.refusal(line)));
        }
        Next::Unclosed(start) => {
            lines.advance(start);
            let hint = "Nothing after it is read. Close <!-- with -->, and <? with ?>.";
            let error = Diagnostic::error(
                lines.number(),
                "a comment or an instruction is never closed",
                hint,
            );
            lines.advance(lines.rest().len());
            return Some(Found::Refusal(error));
        }
        Next::End(end) => {
            let is_blank = lines.rest().trim_start_matches(is_padding).is_empty();
            lines.advance(end);
            return (!context.previous.is_some_and(Format::is_xml) && !is_blank)
                .then(|| Found::Refusal(Foreign::Xml.refusal(line)));
        }
    }
    let text = lines.rest();
    let element = Element::parse(text);
    if let (Ok(end), true) = (element.end, element.words.is_empty())
        && text[..end]
            .strip_suffix("</sentence>")
            .is_some_and(|inside| !inside.trim_end().ends_with('>'))
    {
        // It holds text alone. CoreNLP's mentions name their sentences in this way.
        lines.advance(end);
        if context.previous.is_some_and(Format::is_xml) {
            return None;
        }
        scan::skip(lines);
        return Some(Found::Refusal(Foreign::Xml.refusal(line)));
    }
    read_element(&element, lines, sentence);
    if element.has_bare_quotes && element.end.is_ok() {
        let message =
            "a mark that XML must escape stands bare in a value, and is read as the value";
        let guess = Diagnostic::warning(
            sentence.line,
            message,
            "GLAUx writes a quotation mark in this way.",
        );
        sentence.diagnostics.extend(context.memory.unsaid(guess));
    }
    Some(Found::Sentence)
}

fn read_element<'a>(element: &Element<'a>, lines: &mut Lines<'a>, sentence: &mut Sentence<'a>) {
    let (text, dialect) = (lines.rest(), Dialect::of(element));
    (sentence.line, sentence.format, sentence.distance_from_end) =
        (lines.number(), Some(dialect.format), text.len());
    sentence.is_converted = element.is_nested;
    for (key, name) in [("sent_id", "id"), ("subdoc", "subdoc")] {
        if element.tag.text(name) != BLANK {
            sentence.comments.push(format!("# {key} = {}", element.tag.text(name)).into());
        }
    }
    let mut line_at = |offset: usize| {
        lines.advance(offset.saturating_sub(text.len() - lines.rest().len()));
        lines.number()
    };
    for (index, tag) in element.words.iter().enumerate() {
        sentence.words.push(dialect.word(tag, index, line_at(tag.range.start)));
    }
    let arc = |tag: &Tag| {
        let end = |name| tag.get(name).and_then(number).unwrap_or(usize::MAX);
        Arc {
            line: line_at(tag.range.start),
            head: end("governor"),
            dependent: end("dependent"),
            label: tag.text("type").into(),
        }
    };
    let arcs: Vec<Arc> = element.arcs.iter().map(arc).collect();
    sentence.last_line = line_at(element.end.unwrap_or_else(|end| end.max(1)));

    let artificial: Vec<bool> =
        element.words.iter().map(|tag| dialect.is_artificial(tag)).collect();
    let real = artificial.iter().filter(|&&is_artificial| !is_artificial).count();
    let problem = if element.end.is_err() {
        let hint = "Check the quotation marks and brackets here, and that </sentence> closes the sentence.";
        let error = Diagnostic::error(sentence.last_line, "the XML is not well-formed", hint);
        sentence.last_line = line_at(element.extent);
        Some(error)
    } else if real > MAX_WORDS || artificial.len() > 2 * MAX_WORDS {
        sentence.words.clear();
        Some(too_long(sentence.line))
    } else if real == 0 {
        let hint = "Each word is a <word> element with id, form and head.";
        Some(Diagnostic::error(sentence.line, "the sentence has no words", hint))
    } else if !arcs.is_empty() {
        return arcs::attach(sentence, arcs, SecondHeads::SetAside);
    } else {
        link(&element.words, &dialect, &mut sentence.words).err()
    };
    match problem {
        Some(problem) => sentence.fail(problem),
        None => attach(&artificial, sentence),
    }
}

/// Gives the words their heads. An id is a name, and need not be the word's position.
fn link(tags: &[Tag], dialect: &Dialect, words: &mut [Word]) -> Result<(), Diagnostic> {
    let ids: Vec<_> = tags.iter().map(|tag| tag.value(dialect.id).unwrap_or_default()).collect();
    let position = |id: &str| {
        let usual =
            number(id).filter(|&at| at == 0 || ids.get(at - 1).is_some_and(|own| own == id));
        usual.or_else(|| Some(ids.iter().position(|other| other == id)? + 1))
    };
    for (index, id) in ids.iter().enumerate() {
        let message = match &**id {
            "" => "this word has no id".into(),
            "0" => "the id 0 is the root's, and cannot be a word's".into(),
            _ if position(id) == Some(index + 1) => continue,
            _ => format!("the id {} is already taken", quote(id)),
        };
        return Err(Diagnostic::error(
            words[index].line,
            message,
            "Number the words of a sentence from 1.",
        ));
    }
    let mut problem = None;
    for (tag, word) in tags.iter().zip(words) {
        let Some(head) = tag.value(dialect.head) else {
            word.head = dialect.omits_root.then_some(0);
            continue;
        };
        word.head = position(&head);
        if word.head.is_none() && problem.is_none() {
            let message =
                format!("the head {} is not the id of a word in this sentence", quote(&head));
            problem = Some(Diagnostic::error(
                word.line,
                message,
                "A head is a word's id, or 0 for the root.",
            ));
        }
    }
    problem.map_or(Ok(()), Err)
}

/// Builds the tree, without the artificial words and the punctuation that is no part of it.
fn attach(artificial: &[bool], sentence: &mut Sentence) {
    let loose = loose_punctuation(&sentence.words);
    let is_hung = |word: &&Word| word.upos != "PUNCT" && word.head.is_some_and(|head| loose[head]);
    if let Some(word) = sentence.words.iter().find(is_hung) {
        let message = format!("{} hangs from punctuation that has no head", quote(&word.form));
        let hint = "Give the punctuation a head, or this word another.";
        return sentence.diagnostics.push(Diagnostic::error(word.line, message, hint));
    }
    let mut has_dependents = vec![false; artificial.len() + 1];
    sentence.words.iter().filter_map(|word| word.head).for_each(|head| has_dependents[head] = true);
    // While the tree is built, the words that need no head hang from the root.
    let needs_no_head = |at: usize| loose[at + 1] || (artificial[at] && !has_dependents[at + 1]);
    let headless: Vec<usize> = (0..artificial.len())
        .filter(|&at| needs_no_head(at) && sentence.words[at].head.is_none())
        .collect();
    let is_left_out = |id: usize| loose[id] || artificial[id - 1];
    if !(1..=artificial.len()).all(is_left_out) {
        headless.iter().for_each(|&at| sentence.words[at].head = Some(0));
    }
    sentence.attach();
    if sentence.tree.is_none() {
        return headless.iter().for_each(|&at| sentence.words[at].head = None);
    }

    let mut warn = |is_counted: &dyn Fn(usize) -> bool, noun: &str, hint: &str| {
        let ids: Vec<usize> = (1..=artificial.len()).filter(|&id| is_counted(id)).collect();
        if let Some(&first) = ids.first() {
            let message = count_with(ids.len(), noun, "is left out", "are left out");
            sentence.warn(sentence.words[first - 1].line, message, hint);
        }
    };
    let hint = "An artificial word has no place in the word order. Its dependents go to its nearest real ancestor.";
    warn(&|id| artificial[id - 1], "artificial word", hint);
    let hint = "Punctuation with an empty head is no part of the tree. Give it a head to keep it.";
    warn(&|id| loose[id] && !artificial[id - 1], "unattached punctuation mark", hint);
    if (1..=artificial.len()).any(is_left_out) {
        *sentence = sentence.without(&is_left_out);
    }
}

/// By id: whether it is punctuation with an empty head, or punctuation that hangs from such. A
/// sentence in which nothing has a head is not parsed, and has none.
fn loose_punctuation(words: &[Word]) -> Vec<bool> {
    let is_parsed = words.iter().any(|word| word.head.is_some());
    let mark = |id: usize| words.get(id.checked_sub(1)?).filter(|word| word.upos == "PUNCT");
    // Heads may form a cycle, so the climb is bounded.
    let is_loose = |id: usize| {
        std::iter::successors(mark(id), |word| mark(word.head?))
            .take(words.len())
            .any(|word| word.head.is_none())
    };
    (0..=words.len()).map(|id| is_parsed && is_loose(id)).collect()
}
