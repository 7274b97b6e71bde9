//! Stanford notation and SDParse: relations, under the sentence's words if they are given. The words
//! may have tags, and a translation after `\n`. The relations need not be all of the tree's.

use super::relation::{Mention, Relation, loose_relation, mention, relation};
use crate::prose::{ids_with, quote};
use crate::read::formats::arcs::{self, Arc, SecondHeads};
use crate::read::formats::container::table::sheet::comment;
use crate::read::formats::fields::values::is_root;
use crate::read::formats::frame::Frame;
use crate::read::formats::{Found, Memory};
use crate::read::lines::{Line, Lines};
use crate::read::{Reader, is_break, too_long};
use crate::sentence::punctuation::{is_mark, is_upos};
use crate::{Diagnostic, Format, MAX_WORDS, Sentence, Word};

/// Relations of one sentence, and versions of its text.
const MOST_RELATIONS: usize = 2 * MAX_WORDS;
const MOST_VERSIONS: usize = 8;
/// Between the words and their relations.
const MOST_BLANK_LINES: usize = 3;

pub(crate) fn is_relation(text: &str) -> bool {
    !text.contains('\t') && relation(text.trim_start_matches('['), 0).is_some()
}

/// Whether the text is a relation with both its positions, which no command or prose is.
pub(crate) fn is_placed_relation(text: &str) -> bool {
    relation(text, 0).is_some_and(|(found, _)| found.head.1.and(found.dependent.1).is_some())
}

fn is_from_root(relation: &Relation) -> bool {
    relation.head == ("ROOT", Some(0))
}

/// A loop over spaCy's tokens prints the root as its own head.
fn is_own_root(relation: &Relation) -> bool {
    is_root(relation.label) && relation.head == relation.dependent
}

/// Whether the lines begin another sentence, although no blank one stands before them: their
/// positions start again, and they have a root of their own.
fn starts_again(relations: &[Relation], lines: &Lines) -> bool {
    let ahead = || lines.clone().take(MAX_WORDS).map_while(|line| Some(relation(line.text, 0)?.0));
    let is_taken = |new: &Relation| relations.iter().any(|old| old.dependent.1 == new.dependent.1);
    let Some(first) =
        ahead().next().filter(|first| is_from_root(first) || first.dependent.1 == Some(1))
    else {
        return false;
    };
    // CoreNLP prints the root first.
    let is_root_first = matches!(relations, [root, next, ..] if is_from_root(root) && next.dependent.1 < root.dependent.1);
    let is_again =
        is_taken(&first) || (is_root_first && ahead().nth(1).is_some_and(|next| is_taken(&next)));
    is_again && relations.iter().any(is_from_root) && ahead().any(|new| is_from_root(&new))
}

/// Whether the line is a sentence's words, and the next that is not blank a relation between two of them.
fn is_example(first: Line, lines: &Lines) -> bool {
    let is_announcement = first.text.ends_with(':') && !first.text.ends_with(" :");
    if first.text.starts_with('#') || first.text.contains('\t') || is_announcement {
        return false;
    }
    let next = lines.clone().take(MOST_BLANK_LINES + 1).find(|line| !line.text.is_empty());
    let Some((found, _)) = next.and_then(|line| loose_relation(line.text, 0)) else { return false };
    if is_relation(first.text) {
        return false;
    }
    let words = tokens(first.text, 0);
    let is_word = |named: Mention| {
        let is_named = |word: &Word| is_spelled(word, named.0);
        match named.1 {
            Some(0) => true,
            _ if words.iter().any(|word| mention(&word.form) == named) => true,
            // Positions after a break are counted in several ways.
            Some(at) if !first.text.contains("\\n") => words.get(at - 1).is_some_and(is_named),
            _ => words.iter().any(is_named),
        }
    };
    is_word(found.head) && is_word(found.dependent)
}

impl Reader<'_> {
    /// Such a line may look like a title, a row of CSV or prose, and is none of them.
    pub(crate) fn is_at_example(&self, line: Line) -> bool {
        self.context.only.is_none_or(|only| only == Format::Stanford)
            && is_example(line, &self.lines)
    }
}

/// Whether a sentence in this notation begins with the line.
pub(crate) fn is_next(first: Line, lines: &Lines, only: Option<Format>) -> bool {
    only.map_or_else(
        || {
            is_relation(first.text)
                || is_example(first, lines)
                || (!first.text.contains('\t')
                    && lines.peek().is_some_and(|next| is_relation(next.text)))
        },
        |only| only == Format::Stanford,
    )
}

pub(crate) fn read<'a>(
    first: Line<'a>,
    lines: &mut Lines<'a>,
    memory: &mut Memory,
    sentence: &mut Sentence<'a>,
) -> Found {
    sentence.format = Some(Format::Stanford);
    let text = Some(first.text).filter(|text| !is_relation(text));
    let mut relations = Vec::new();
    let mut problem = if text.is_some() { None } else { add_line(first, &mut relations).err() };
    let mut is_spaced = false;
    if text.is_some() && is_example(first, lines) {
        while lines.next_if(str::is_empty).is_some() {
            is_spaced = true;
        }
    }
    // A line without brackets is the words of the next sentence, and any other a slip.
    let belongs =
        |text: &str| !is_break(text) && comment(text).is_none() && text.contains(['(', ')']);
    let mut is_loop = false;
    while !(problem.is_none() && !is_loop && starts_again(&relations, lines))
        && (relations.is_empty() || !begins_example(lines.clone()))
        && let Some(line) = lines.next_if(belongs)
    {
        // A loop's rows may be those of a whole document.
        is_loop = is_loop || relations.last().is_some_and(is_own_root);
        let most = if is_loop { usize::MAX } else { MOST_RELATIONS };
        problem = problem.or_else(|| add_up_to(most, line, &mut relations).err());
        sentence.last_line = line.number;
    }
    if relations.is_empty() {
        problem.get_or_insert(Diagnostic::error(
            first.number,
            "no relation follows this line",
            EXAMPLE,
        ));
    }
    text.inspect(|text| keep_hyphens(text, &mut relations));
    let versions: Vec<&str> =
        text.unwrap_or("").splitn(MOST_VERSIONS, "\\n").map(str::trim).collect();
    let text_comment = text.map(|text| format!("# text = {text}").into());
    if let Some(problem) = problem {
        sentence.comments.extend(text_comment);
        sentence.fail(problem);
    } else if let Some(frame) = token_loop(&relations) {
        let forms: String = relations.iter().map(|relation| relation.dependent.0).collect();
        match text {
            Some(text) if text.replace(' ', "") == forms.replace(' ', "") => {
                sentence.comments.extend(text_comment);
            }
            Some(_) => sentence.warn(
                first.number,
                "this line is taken for a title, since the relations have other words",
                "Give each word its relation, or begin the line with # to make it a comment.",
            ),
            None => {}
        }
        return frame.read(memory);
    } else if versions.len() > 1 {
        return translated(&versions, relations, first.number, sentence.last_line).into();
    } else {
        sentence.comments.extend(text_comment);
        // A tool that leaves a blank line also prints the root's relation.
        let source = match text {
            None => Source::Bare,
            Some(_) if is_spaced && !relations.iter().any(is_from_root) => Source::Author,
            Some(_) => Source::Either,
        };
        build(source, &tokens(versions[0], first.number), &relations, first.number, sentence);
    }
    Found::Sentence
}

/// Whether the next line is the words of another sentence, which may have brackets among them.
fn begins_example(mut lines: Lines) -> bool {
    lines
        .next()
        .is_some_and(|line| loose_relation(line.text, 0).is_none() && is_example(line, &lines))
}

/// `COVID-19` is no position where the text has that word, and has no `COVID` in 19th place.
fn keep_hyphens<'a>(text: &'a str, relations: &mut [Relation<'a>]) {
    let words: Vec<&str> = text.split_whitespace().take(MAX_WORDS).collect();
    let numbered: Vec<(Mention, &str)> = words
        .iter()
        .map(|&word| (mention(word), word))
        .filter(|((_, at), _)| *at > Some(0))
        .collect();
    for named in relations.iter_mut().flat_map(|it| [&mut it.head, &mut it.dependent]) {
        let is_placed = named.1.and_then(|at| words.get(at.checked_sub(1)?)) == Some(&named.0);
        if let Some(&(_, word)) = numbered.iter().find(|(whole, _)| whole == named && !is_placed) {
            *named = (word, None);
        }
    }
}

/// A loop over spaCy's tokens prints a relation for each in turn, and the root as its own head.
/// These are the rows of a table, whose numbering is yet to be found.
fn token_loop<'a>(relations: &[Relation<'a>]) -> Option<Frame<'a>> {
    let root = relations.iter().find(|it| is_own_root(it))?;
    let mut frame = Frame::new(Format::Stanford);
    for Relation { line, label, head, dependent } in relations {
        let mut cells = vec![("form", dependent.0.into()), ("deprel", (*label).into())];
        match (root.head.1, head.1, dependent.1) {
            (None, None, None) => cells.push(("head", head.0.into())),
            (Some(_), Some(position), Some(id)) => cells.extend([
                ("id", id.to_string().into()),
                ("head", position.to_string().into()),
                ("head_text", head.0.into()),
            ]),
            _ => return None,
        }
        frame.push_named(*line, false, cells);
    }
    Some(frame)
}

const EXAMPLE: &str = "Write it as nsubj(sing-2, Birds-1).";

pub(super) fn add_line<'a>(
    line: Line<'a>,
    relations: &mut Vec<Relation<'a>>,
) -> Result<(), Diagnostic> {
    add_up_to(MOST_RELATIONS, line, relations)
}

fn add_up_to<'a>(
    most: usize,
    line: Line<'a>,
    relations: &mut Vec<Relation<'a>>,
) -> Result<(), Diagnostic> {
    let mut rest = line.text.trim_start_matches('[');
    while !rest.is_empty() {
        let Some((found, after)) = loose_relation(rest, line.number) else {
            return Err(Diagnostic::error(
                line.number,
                format!("{} is not a relation", quote(rest)),
                EXAMPLE,
            ));
        };
        if relations.len() == most {
            return Err(too_long(line.number));
        }
        relations.push(found);
        rest = after;
    }
    Ok(())
}

/// The words of a line, each alone or as `word/TAG[features]`.
fn tokens(text: &str, line: usize) -> Vec<Word<'static>> {
    let word = |token: &str| {
        let (tagged, feats) =
            token.strip_suffix(']').and_then(|rest| rest.rsplit_once('[')).unwrap_or((token, "_"));
        let is_tag = |tag: &str| {
            !tag.is_empty()
                && !tag.contains(|letter: char| letter.is_lowercase() || letter.is_numeric())
        };
        let is_form = |form: &str| !form.is_empty() && !form.ends_with('\\');
        let Some((form, tag)) =
            tagged.rsplit_once('/').filter(|(form, tag)| is_form(form) && is_tag(tag))
        else {
            return Word::new(line, unescaped(token).into(), None);
        };
        let mut word = Word {
            feats: feats.to_owned().into(),
            ..Word::new(line, unescaped(form).into(), None)
        };
        *(if is_upos(tag) { &mut word.upos } else { &mut word.xpos }) = tag.to_owned().into();
        word
    };
    text.split_whitespace().take(MAX_WORDS + 1).map(word).collect()
}

/// `\/` is a slash that begins no tag.
fn unescaped(form: &str) -> String {
    form.replace("\\/", "/")
}

/// Whether the token is this word, alone or with what may be a tag.
fn is_spelled(token: &Word, form: &str) -> bool {
    if form.contains('\\') && unescaped(form) == token.form {
        return true;
    }
    let is_tag = |rest: &str| rest.strip_prefix('/').is_some_and(|tag| !tag.contains('/'));
    let is_tagged = |rest: &str| {
        rest.strip_prefix('/').is_some_and(|tag| tag == token.xpos || tag == token.upos)
    };
    token.form.strip_prefix(form).is_some_and(|rest| rest.is_empty() || is_tag(rest))
        || form.strip_prefix(&*token.form).is_some_and(is_tagged)
}

/// A sentence and its translations. One that has relations of its own is a sentence too.
fn translated(
    versions: &[&str],
    relations: Vec<Relation>,
    line: usize,
    last_line: usize,
) -> Vec<Sentence<'static>> {
    let words: Vec<Vec<Word>> = versions.iter().map(|text| tokens(text, line)).collect();
    let mut own: Vec<Vec<Relation>> = versions.iter().map(|_| Vec::new()).collect();
    for mut relation in relations {
        let mut before = 0;
        let mut version = 0;
        for (index, tokens) in words.iter().enumerate() {
            // Positions count through the whole line, with or without its breaks.
            let local = |(form, written): Mention<'_>| match written {
                Some(0) => Some(Some(0)),
                None => tokens.iter().any(|token| is_spelled(token, form)).then_some(None),
                Some(at) => [before + index, before, 0]
                    .into_iter()
                    .filter_map(|passed| at.checked_sub(passed + 1))
                    .find(|&place| tokens.get(place).is_some_and(|token| is_spelled(token, form)))
                    .map(|place| Some(place + 1)),
            };
            if let Some((head, dependent)) = local(relation.head).zip(local(relation.dependent)) {
                (relation.head.1, relation.dependent.1, version) = (head, dependent, index);
                break;
            }
            before += tokens.len();
        }
        own[version].push(relation);
    }
    let glosses: Vec<&str> = (0..versions.len())
        .filter(|&index| own[index].is_empty())
        .map(|index| versions[index])
        .filter(|text| !text.is_empty())
        .collect();
    let mut sentences = Vec::new();
    for index in (0..versions.len()).filter(|&index| !own[index].is_empty()) {
        let mut sentence = arcs::sentence(Format::Stanford, Vec::new(), line, last_line);
        sentence.comments.push(format!("# text = {}", versions[index]).into());
        if sentences.is_empty() && !glosses.is_empty() {
            let translation = glosses.join(" / ").split_whitespace().collect::<Vec<_>>().join(" ");
            sentence.comments.push(format!("# text_en = {translation}").into());
        }
        build(Source::Author, &words[index], &own[index], line, &mut sentence);
        sentences.push(sentence);
    }
    sentences
}

/// Who wrote the relations.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    /// CoreNLP, which may give enhanced dependencies.
    CoreNlp,
    /// They have no line of words.
    Bare,
    /// They are under a line of words, and may be a tool's or an author's.
    Either,
    Author,
}

/// Gives the sentence the words that the relations name, and the other tokens of its text.
pub(super) fn build(
    source: Source,
    tokens: &[Word<'static>],
    relations: &[Relation],
    line: usize,
    sentence: &mut Sentence,
) {
    let mut graph = Graph { tokens, words: Vec::new() };
    let arc = |relation: &Relation| {
        let (head, dependent) = (
            graph.position(relation.head, relation.line)?,
            graph.position(relation.dependent, relation.line)?,
        );
        if let Some(Some(word)) = graph.words.get_mut(dependent.wrapping_sub(1)) {
            word.line = relation.line;
        }
        Ok(Arc { line: relation.line, head, dependent, label: relation.label.into() })
    };
    let mut all = match relations.iter().map(arc).collect::<Result<Vec<Arc>, Diagnostic>>() {
        Ok(all) => all,
        Err(error) => return sentence.fail(error),
    };
    let is_printed = source != Source::Author
        && relations.iter().all(|relation| relation.head.1.and(relation.dependent.1).is_some());
    let words = graph.complete(is_printed);
    let mut ids = vec![0];
    for word in &words {
        ids.push(ids[ids.len() - 1] + usize::from(word.is_some()));
    }
    let missing: Vec<usize> = (1..ids.len()).filter(|&at| ids[at] == ids[at - 1]).collect();
    if !missing.is_empty() {
        let message = format!("{} in no relation, and left out", ids_with(&missing, "is", "are"));
        sentence.warn(
            line,
            message,
            "Stanford's tools leave out punctuation unless told to keep it.",
        );
        // An edit would respell the line that holds them.
        sentence.unread_line = Some(line).filter(|_| !tokens.is_empty());
    }
    arcs::renumber(&mut all, |position| ids[position]);
    sentence.words = words.into_iter().flatten().collect();
    let has_root = all.iter().any(|arc| arc.head == 0);
    let second_heads = match source {
        Source::CoreNlp => SecondHeads::SetAside,
        Source::Bare => SecondHeads::Refused,
        Source::Either | Source::Author => SecondHeads::Listed,
    };
    arcs::attach(sentence, all, second_heads);
    if !has_root {
        arcs::note_supplied_root(sentence);
    }
}

struct Graph<'t> {
    tokens: &'t [Word<'static>],
    /// By position, from 1: the words that a relation names.
    words: Vec<Option<Word<'static>>>,
}

impl Graph<'_> {
    /// The position of a word, which is noted if it is new.
    fn position(&mut self, (form, written): Mention, line: usize) -> Result<usize, Diagnostic> {
        let fail = |message: String, hint: &str| Err(Diagnostic::error(line, message, hint));
        let matching = |form| {
            (1..)
                .zip(self.tokens)
                .filter(move |(_, token)| is_spelled(token, form))
                .map(|(at, _)| at)
        };
        let position = match written {
            Some(0) => return Ok(0),
            Some(position) => position,
            None => match matching(form).take(2).collect::<Vec<usize>>()[..] {
                [position] => position,
                [] => {
                    return fail(
                        format!("{} has no position", quote(form)),
                        "Write a word as sing-2. A copy such as sing-2' is not part of a tree.",
                    );
                }
                _ => {
                    return fail(
                        format!("{} stands more than once in the sentence", quote(form)),
                        "Add its position, as in the-4.",
                    );
                }
            },
        };
        if position > MAX_WORDS {
            return Err(too_long(line));
        }
        self.words.resize(self.words.len().max(position), None);
        let is_escaped =
            self.tokens.get(position - 1).is_some_and(|token| token.form == unescaped(form));
        let form = &if is_escaped { unescaped(form) } else { form.into() }[..];
        let token = self.tokens.get(position - 1).filter(|token| token.form == form).cloned();
        let word = self.words[position - 1].get_or_insert_with(|| Word {
            line,
            ..token.unwrap_or_else(|| Word::new(line, form.to_owned().into(), None))
        });
        if word.form != form {
            let message =
                format!("word {position} is both {} and {}", quote(&word.form), quote(form));
            return fail(message, "Check the position, and put a blank line between sentences.");
        }
        Ok(position)
    }

    /// The words, with the tokens that are in no relation. Where a tool has `printed` every position
    /// and left out nothing but punctuation, that stays out.
    fn complete(mut self, is_printed: bool) -> Vec<Option<Word<'static>>> {
        let agrees = |(word, token): (&Option<Word>, &Word)| {
            word.as_ref().is_none_or(|word| is_spelled(token, &word.form))
        };
        if !self.words.iter().zip(self.tokens).all(agrees) {
            return self.words;
        }
        self.words.resize(self.words.len().max(self.tokens.len()), None);
        let is_word = |(word, token): (&Option<Word>, &Word)| {
            word.is_none() && !token.form.chars().all(|letter| is_mark(letter) || letter == '`')
        };
        if !is_printed || self.words.iter().zip(self.tokens).any(is_word) {
            for (word, token) in self.words.iter_mut().zip(self.tokens) {
                word.get_or_insert_with(|| token.clone());
            }
        }
        self.words
    }
}
