//! What may stand before each line of a parse, and how it is taken off. This module looks at lines
//! only: `wrapping` decides whether what is left holds a tree.

use super::notation::stanford;
use super::table::has_relation;
use super::table::sheet::is_rule;
use crate::read::formats::fields::values::{integer, is_missing};
use crate::read::lines::{Line, Lines, is_padding};
use crate::read::{first_cell, is_blank, number};

const ESCAPE: char = '\x1B';

/// Lines that are searched for the change in a diff that begins with its context.
const MOST_CONTEXT: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Margin {
    /// `##` or `#>`.
    Knitr,
    /// A terminal's colour codes.
    Colour,
    /// The `[1]` with which R begins each line of a vector.
    Vector,
    /// `>`, once or more.
    Mail,
    Diff,
    /// An editor's or `cat -n`'s. It holds how far they are ahead of the lines' own.
    LineNumbers(isize),
    /// The bullets or numbers of a list, and Markdown's emphasis.
    List,
    /// The bars of a table in Markdown, and the emphasis in its cells.
    Markdown,
}

/// What is left of a line.
pub(super) enum Inside {
    Text(String),
    /// Nothing, not even a blank line.
    Dropped,
}

/// Whether the line is R's or Python's prompt, with a command that is not itself a parse.
pub(crate) fn is_prompt(text: &str) -> bool {
    if let Some(code) = text.strip_prefix(">>>") {
        return code.is_empty()
            || code.starts_with(' ') && !code[1..].starts_with(['[', '{']) && !code.contains('\t');
    }
    let Some(code) = text.strip_prefix("> ") else { return text == ">" };
    let after =
        code.trim_start_matches(|it: char| it.is_ascii_alphanumeric() || "._:".contains(it));
    code.starts_with(|first: char| first.is_ascii_alphabetic())
        && (after.is_empty() || after.starts_with(['(', '[', '$']) || after.starts_with(" <- "))
        && !stanford::is_placed_relation(code)
}

impl Margin {
    /// The margin that the line may have. `rest` follows it.
    pub fn of(line: Line, rest: &Lines) -> Option<Self> {
        let text = line.text;
        if unknitted(text).is_some() {
            Some(Self::Knitr)
        } else if is_coloured(text) {
            Some(Self::Colour)
        } else if text.starts_with("[1] ") && vector_items(text).is_some() {
            Some(Self::Vector)
        } else if text.starts_with('>') {
            Some(Self::Mail)
        } else if text.starts_with('|') {
            Some(Self::Markdown)
        } else if begins_diff(line, rest) {
            Some(Self::Diff)
        } else if let Some(first) = first_line_number(line, rest) {
            Some(Self::LineNumbers(first as isize - line.number as isize))
        } else {
            list_item(text).map(|_| Self::List)
        }
    }

    /// What is inside the line, or `None` if it lacks this margin.
    pub fn inside(self, line: Line) -> Option<Inside> {
        let text = match self {
            Self::Knitr => unknitted(line.text).map(|_| bare(line.text))?,
            Self::Colour => (!is_blank(line.text)).then(|| bare(line.whole))?,
            Self::Vector => vector_items(line.text)?,
            Self::Mail => unquoted(line.whole)?.into(),
            Self::Diff => return changed(line),
            Self::LineNumbers(ahead) => {
                let (own, rest) = line_number(line.whole)?;
                (own as isize == line.number as isize + ahead).then(|| rest.into())?
            }
            Self::List => list_item(line.text)?,
            Self::Markdown if !line.text.starts_with('|') => return None,
            Self::Markdown if is_rule(line.text) => return Some(Inside::Dropped),
            Self::Markdown => {
                let cells = markdown_cells(line.text);
                cells.iter().map(|cell| unemphasized(cell)).collect::<Vec<_>>().join("\t")
            }
        };
        Some(Inside::Text(text))
    }

    /// Whether the line can be read only once the margin is off. A plain Markdown table needs no help.
    pub fn hides(self, line: Line) -> bool {
        self != Self::Markdown
            || line.text.contains("\\|")
            || markdown_cells(line.text).iter().any(|cell| unemphasized(cell) != cell)
    }

    /// The warning and the hint, where taking it off is a guess.
    pub fn guess(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Knitr => Some((
                "lines that begin with ## or #> are taken for output, as knitr marks it",
                "Begin them with one # to make them comments.",
            )),
            Self::Diff => Some((
                "these lines are taken for a diff, and its new version is read",
                "Lines that begin with - are left out. Paste the file itself to be sure.",
            )),
            Self::LineNumbers(_) => Some((
                "the number that begins each line is taken for the line's own",
                "Copy the rows without their line numbers if that is wrong.",
            )),
            _ => None,
        }
    }
}

/// A row or a comment of CoNLL-U is never reinterpreted.
fn is_coloured(text: &str) -> bool {
    text.contains(ESCAPE) && !text.starts_with('#') && text.matches('\t').count() != 9
}

fn unknitted(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("##").or_else(|| text.strip_prefix("#>"))?;
    rest.strip_prefix(' ').or(rest.is_empty().then_some(rest))
}

/// The line without its colour codes and all of knitr's marks.
fn bare(text: &str) -> String {
    let mut pieces = text.split(ESCAPE);
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let code = piece.strip_prefix('[');
        let end =
            code.map(|code| code.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';'));
        plain += end.and_then(|end| end.strip_prefix(['m', 'K'])).unwrap_or(piece);
    }
    let mut rest = plain.as_str();
    while let Some(inner) = unknitted(rest.trim_matches(is_padding)) {
        rest = inner;
    }
    rest.to_owned()
}

/// The heads on a line such as `[1] 2 0 2`. udpipe's are strings.
fn vector_items(text: &str) -> Option<String> {
    let (place, items) = text.strip_prefix('[')?.split_once("] ")?;
    let items = items.replace('"', "");
    let is_head = |item: &str| integer(item).is_some() || is_missing(item);
    (number(place).is_some() && items.split_whitespace().all(is_head))
        .then(|| items.replace("NA", "-1"))
}

/// One level of quoting is taken off, since the next `>` may be a word.
fn unquoted(whole: &str) -> Option<&str> {
    let rest = whole.trim_start_matches(is_padding).strip_prefix('>')?.trim_start_matches('>');
    Some(rest.strip_prefix([' ', '\u{A0}']).unwrap_or(rest))
}

fn is_diff_header(text: &str) -> bool {
    ["diff -", "index ", "--- ", "+++ ", "@@ ", "new file mode", "\\ No newline"]
        .iter()
        .any(|start| text.starts_with(start))
}

fn begins_diff(line: Line, rest: &Lines) -> bool {
    let is_change = |line: Line| {
        let row = line.whole.strip_prefix(['+', '-']).unwrap_or("");
        row.starts_with("# ") || (number(first_cell(row)).is_some() && has_relation(row))
    };
    let is_context = |line: &Line| line.whole.starts_with(' ') && !line.whole.starts_with("  ");
    let is_header = ["diff --git ", "@@ -"].iter().any(|start| line.text.starts_with(start))
        || (line.text.starts_with("--- ")
            && rest.peek().is_some_and(|next| next.text.starts_with("+++ ")));
    let is_added = |line: Line| line.whole.starts_with('+') && !is_rule(line.text);
    let first_change = || rest.clone().take(MOST_CONTEXT).find(|line| !is_context(line));
    is_header
        || is_change(line)
        || (is_added(line) && rest.peek().is_some_and(is_added))
        || (is_context(&line) && first_change().is_some_and(is_change))
}

/// The line in a diff's new version. A header parts two sentences.
fn changed(line: Line) -> Option<Inside> {
    if is_diff_header(line.whole) {
        Some(Inside::Text(String::new()))
    } else if line.whole.starts_with('-') {
        Some(Inside::Dropped)
    } else {
        line.whole.strip_prefix(['+', ' ']).map(|text| Inside::Text(text.into()))
    }
}

/// The number that the line begins with, and what follows it and its colon or bar.
fn line_number(whole: &str) -> Option<(usize, &str)> {
    let text = whole.trim_start_matches(is_padding);
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let own = number(&text[..text.len() - rest.len()])?;
    let marked = rest.trim_start_matches(' ').strip_prefix([':', '|', '│']);
    let spaced = rest.strip_prefix(['\t', ' ']).or(rest.is_empty().then_some(rest));
    Some((own, marked.or(spaced)?))
}

/// The first of two numbers in a row that stand before a comment, a relation or a sentence's first ids.
fn first_line_number(line: Line, rest: &Lines) -> Option<usize> {
    let (first, inside) = line_number(line.whole)?;
    let inside = inside.trim_start();
    let id = first_cell(inside);
    let key = inside.strip_prefix("# ").and_then(|comment| comment.split_once('='));
    let is_comment = key.is_some_and(|(key, _)| key.split_whitespace().count() <= 2);
    let is_row = id == "1" || id == "1-2";
    if !(is_comment || is_row || stanford::is_placed_relation(inside)) {
        return None;
    }
    let (_, below) = line_number(rest.peek()?.whole).filter(|&(own, _)| own == first + 1)?;
    let cells = |text: &str| text.split_whitespace().count();
    // From 1 or 0, the numbers before other rows are as likely to be ids or row names.
    let is_sure = cells(inside) == 10 || (first > 1 && cells(line.text) != 10);
    let goes_on = first_cell(below.trim_start()) == if id == "1" { "2" } else { "1" };
    let is_conllu = line.text.matches('\t').count() == 9
        && line.text.split('\t').next().and_then(number).is_some();
    (!is_conllu && (!is_row || (is_sure && goes_on))).then_some(first)
}

/// The relation or the row in an item of a list, which may be emphasized, and explained after a dash.
fn list_item(text: &str) -> Option<String> {
    let (marker, after) = text.split_once(' ').unwrap_or(("", text));
    let ordinal = marker.strip_suffix(['.', ')']).filter(|digits| number(digits).is_some());
    let is_listed = ordinal.is_some() || matches!(marker, "-" | "*" | "+" | "•" | "–");
    let item = if is_listed { after.trim_start() } else { text };
    if !is_listed && !item.starts_with(['*', '`']) {
        return None;
    }
    let plain = match item.starts_with(['*', '`']) || item.contains("**") {
        true => item.replace("**", "").replace('`', ""),
        false => item.into(),
    };
    let remark = [") – ", ") — ", ") - ", "): ", ") → "].iter().find_map(|dash| plain.find(dash));
    let relation = remark.map_or(&*plain, |end| &plain[..=end]);
    if stanford::is_relation(relation) {
        return Some(relation.into());
    }
    let has_head = plain.split_whitespace().any(|cell| number(cell).is_some());
    let is_row = has_head && has_relation(&plain) && !plain.contains('\t');
    match ordinal {
        Some(id) if is_row => Some(format!("{id} {plain}")),
        _ => (is_listed
            && is_row
            && number(first_cell(&plain)).is_some()
            && plain.split_whitespace().count() > 3)
            .then_some(plain),
    }
}

fn markdown_cells(text: &str) -> Vec<String> {
    let inside = text.strip_prefix('|').unwrap_or(text).replace('\t', " ").replace("\\|", "\t");
    let cells = inside.strip_suffix('|').unwrap_or(&inside).split('|');
    cells.map(|cell| cell.trim_matches(' ').replace('\t', "|")).collect()
}

/// The cell without the marks around it. A word such as `***` has nothing inside them.
fn unemphasized(cell: &str) -> &str {
    ["**", "__", "*", "`"].iter().fold(cell, |cell, mark| {
        let inside = cell.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark));
        inside.filter(|inside| inside.contains(|letter| !mark.contains(letter))).unwrap_or(cell)
    })
}
