//! A figure for LaTeX's tikz-dependency package: the words of `deptext`, `\depedge` and `\deproot`.

use super::tex::{group, printed, uncommented};
use crate::read::extras::extra_id;
use crate::read::formats::Found;
use crate::read::formats::arcs::{self, Arc, SecondHeads};
use crate::read::formats::frame::{keep_unread, text};
use crate::read::lines::Lines;
use crate::read::number;
use crate::sentence::punctuation::is_upos;
use crate::{Diagnostic, Format, Word};

/// Lines of LaTeX above a figure that are passed over.
const PREAMBLE: usize = 60;
/// Rows of a figure's text that are read.
const MOST_ROWS: usize = 16;

fn is_latex(text: &str) -> bool {
    text.starts_with('%')
        || text.strip_prefix('\\').is_some_and(|name| name.starts_with(char::is_alphabetic))
}

fn opens(text: &str) -> bool {
    !text.starts_with('%')
        && (text.contains("\\begin{dependency}") || text.contains("\\begin{deptext}"))
}

pub(crate) fn is_next(lines: &Lines) -> bool {
    lines.peek().is_some_and(|line| is_latex(line.text))
        && lines
            .clone()
            .take(PREAMBLE)
            .take_while(|line| is_latex(line.text) || line.text.is_empty())
            .any(|line| opens(line.text))
}

/// Whether the line is LaTeX that may follow a figure, and opens no other.
pub(crate) fn is_closing(text: &str) -> bool {
    (is_latex(text) || text == "}") && !opens(text)
}

pub(crate) fn read(lines: &mut Lines) -> Found {
    let start = lines.number();
    while lines.next_if(|text| !opens(text)).is_some() {}
    let (line, mut source) = (lines.number(), String::new());
    while let Some(next) =
        lines.next_if(|text| source.is_empty() || !text.contains("\\begin{dependency}"))
    {
        source += uncommented(next.text);
        source.push('\n');
        if next.text.contains("\\end{dependency}") {
            break;
        }
    }
    let mut sentence = arcs::sentence(Format::Tikz, Vec::new(), start, lines.number() - 1);
    let table = source
        .split_once("\\begin{deptext}")
        .and_then(|(_, rest)| rest.split_once("\\end{deptext}"));
    let mut rows = table.map_or(Vec::new(), |(table, _)| rows(table));
    let Some((_, edges)) = table.filter(|_| !rows.is_empty()) else {
        let hint = "Paste it from \\begin{dependency} to \\end{dependency}.";
        return Found::Refusal(Diagnostic::error(
            line,
            "this tikz-dependency figure has no deptext with words",
            hint,
        ));
    };
    let line_of = |at: usize| line + source[..at].matches('\n').count();
    let mut all = match read_edges(edges, line_of(source.len() - edges.len())) {
        Ok(all) => all,
        Err(error) => return Found::Refusal(error),
    };
    // If the last word is in no arc, a head of 0 is the first word and not the root.
    let last = rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_shifted = all.len() + 1 == last
        && !edges.contains("\\deproot")
        && all.iter().all(|arc| arc.head.max(arc.dependent) < last);
    if let Some(arc) = all.iter().find(|arc| arc.dependent == 0 || (arc.head == 0 && is_shifted)) {
        return Found::Refusal(counted_from_zero(arc.line));
    }
    sentence.diagnostics.extend(without_empty_nodes(&mut rows, &mut all, line));
    // A right-to-left figure has its last word first, as its row of ids shows.
    let len = rows.iter().map(Vec::len).max().unwrap_or(0);
    let counts = |row: &[String], down: bool| {
        row.len() == len
            && (1..=len)
                .zip(row)
                .all(|(id, cell)| number(cell) == Some(if down { len + 1 - id } else { id }))
    };
    if len > 1
        && rows[1..]
            .iter()
            .find(|row| counts(row, true) || counts(row, false))
            .is_some_and(|row| counts(row, true))
    {
        rows.iter_mut().for_each(|row| row.reverse());
        arcs::renumber(&mut all, |id| if (1..=len).contains(&id) { len + 1 - id } else { id });
    }
    // A row of ids may stand on top, unless the words are their own numbers and the ids follow.
    let is_ids = |at: usize| {
        counts(&rows[at], false) && !rows[at + 1..].iter().any(|row| counts(row, false))
    };
    let first =
        rows.remove((0..rows.len()).find(|&at| !is_tags(&rows[at]) && !is_ids(at)).unwrap_or(0));
    rows.retain(|row| !counts(row, false));
    let word_line = line_of(source.find("\\begin{deptext}").unwrap_or(0));
    sentence.words = words(&first, &rows, word_line);
    // The root may be drawn as a word before the others.
    if first.len() > 1
        && (first[0].is_empty()
            || first[0].trim_matches(['<', '>', '[', ']', '*']).eq_ignore_ascii_case("root"))
        && all.iter().all(|arc| arc.head > 0 && arc.dependent > 1)
    {
        sentence.words.remove(0);
        arcs::renumber(&mut all, |id| id - 1);
    }
    arcs::attach(&mut sentence, all, SecondHeads::SetAside);
    vec![sentence].into()
}

fn counted_from_zero(line: usize) -> Diagnostic {
    let message = "this edge names word 0, but tikz-dependency counts words from 1";
    Diagnostic::error(line, message, "Add 1 to every position, and mark the root with \\deproot.")
}

/// Takes out the columns that a row of ids marks as empty nodes, and their arcs.
fn without_empty_nodes(
    rows: &mut [Vec<String>],
    arcs: &mut Vec<Arc>,
    line: usize,
) -> Option<Diagnostic> {
    let is_ids = |row: &&Vec<String>| {
        row.iter().all(|cell| number(cell).is_some() || extra_id(cell).is_some())
    };
    let is_word: Vec<bool> =
        rows[1..].iter().find(is_ids)?.iter().map(|id| number(id).is_some()).collect();
    if !(is_word.contains(&false) && is_word.contains(&true)) {
        return None;
    }
    let stays =
        |column: usize| column.checked_sub(1).and_then(|index| is_word.get(index)) != Some(&false);
    let empty: Vec<usize> = (1..=is_word.len()).filter(|&column| !stays(column)).collect();
    arcs.retain(|arc| stays(arc.head) && stays(arc.dependent));
    arcs::renumber(arcs, |column| column - empty.partition_point(|&other| other < column));
    for row in rows {
        *row = (1..)
            .zip(row.drain(..))
            .filter(|&(column, _)| stays(column))
            .map(|(_, cell)| cell)
            .collect();
    }
    Some(Diagnostic::warning(
        line,
        "the figure's empty nodes are left out",
        "They are no part of the tree.",
    ))
}

fn is_tags(row: &[String]) -> bool {
    row.iter().all(|cell| is_upos(cell) || cell.is_empty())
}

fn rows(mut table: &str) -> Vec<Vec<String>> {
    // Options may follow the opening, a separator or the end of a row.
    let without_options = |mut text: &'_ str| {
        if text.starts_with('[') {
            group(&mut text, '[', ']');
        }
        printed(text)
    };
    if table.trim_start_matches(' ').starts_with('[') {
        group(&mut table, '[', ']');
    }
    let separator = if table.contains("\\&") { "\\&" } else { "&" };
    let rows = table
        .split("\\\\")
        .map(|row| row.split(separator).map(without_options).collect::<Vec<_>>());
    let trimmed = rows.map(|mut row| {
        while row.pop_if(|cell| cell.is_empty()).is_some() {}
        row
    });
    trimmed.filter(|row| !row.is_empty()).take(MOST_ROWS).collect()
}

fn words(forms: &[String], others: &[Vec<String>], line: usize) -> Vec<Word<'static>> {
    let tags = others.iter().position(|row| is_tags(row));
    let word = |(index, form): (usize, &String)| {
        let cell = |row: usize| others[row].get(index).map_or("", String::as_str);
        let mut word =
            Word { upos: text(tags.map_or("", cell)), ..Word::new(line, text(form), None) };
        keep_unread(
            &mut word,
            (0..others.len())
                .filter(|&row| Some(row) != tags)
                .map(|row| (format!("Row{}", row + 2), cell(row))),
        );
        word
    };
    forms.iter().enumerate().map(word).collect()
}

fn read_edges(mut rest: &str, mut line: usize) -> Result<Vec<Arc>, Diagnostic> {
    let mut all = Vec::new();
    while let Some((before, after)) = rest.split_once("\\dep") {
        line += before.matches('\n').count();
        rest = after;
        let Some(mut arguments) = after.strip_prefix("edge").or(after.strip_prefix("root")) else {
            continue;
        };
        group(&mut arguments, '[', ']');
        let mut position = || number(group(&mut arguments, '{', '}')?.trim());
        let ends = if after.starts_with("root") { Some(0) } else { position() }.zip(position());
        let Some(((head, dependent), label)) = ends.zip(group(&mut arguments, '{', '}')) else {
            let hint = "Write it as \\depedge{2}{1}{nsubj} or \\deproot{2}{root}.";
            return Err(Diagnostic::error(line, "this edge lacks a position or its label", hint));
        };
        all.push(Arc { line, head, dependent, label: printed(label) });
        line += after[..after.len() - arguments.len()].matches('\n').count();
        rest = arguments;
    }
    Ok(all)
}
