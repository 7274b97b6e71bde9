//! What is recognised but not read. Each gets one error that names it, and a way to CoNLL-U.

use crate::Diagnostic;
use crate::read::lines::Lines;
use crate::read::{is_blank, number};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Foreign {
    Alpino,
    Csts,
    Tiger,
    Bunsetsu,
    Brackets,
    Outline,
    Brat,
    Grew,
    Pml,
    Ssf,
    TextTree,
    Headless,
    Json,
    Xml,
}

impl Foreign {
    pub fn refusal(self, line: usize) -> Diagnostic {
        let (message, hint) = match self {
            Self::Alpino => (
                "this is Alpino XML, which is not read",
                "Convert it to CoNLL-U with alud, or take the Dutch treebanks of Universal Dependencies.",
            ),
            Self::Csts => (
                "this is CSTS, the old format of the Prague treebanks, which is not read",
                "Convert it to CoNLL-U with Treex, or take the Czech treebanks of Universal Dependencies.",
            ),
            Self::Tiger => (
                "this is Tiger XML, which holds phrases and is not read",
                "Convert it to dependencies with Tiger2Dep, or parse its text with UDPipe to get CoNLL-U.",
            ),
            Self::Bunsetsu => (
                "this is CaboCha or KNP output, which links phrases and is not read",
                "Parse the text with GiNZA or UDPipe to get CoNLL-U.",
            ),
            Self::Brackets => (
                "this is a bracketed constituency tree, which is not read",
                "Convert it to CoNLL-U with CoreNLP's UniversalDependenciesConverter.",
            ),
            Self::Outline => (
                "this is CoreNLP's outline of a graph, which does not give the order of the words",
                "Print the graph's toList(), or choose -outputFormat conllu to get CoNLL-U.",
            ),
            Self::Brat => (
                "this is brat's standoff annotation, which is not read",
                "Open the project in INCEpTION, and export it as CoNLL-U.",
            ),
            Self::Grew => (
                "this is a graph in Grew's JSON, which is not read",
                "Export CoNLL-U from Grew-match, or call the graph's to_conll().",
            ),
            Self::Pml => (
                "this is PML, the XML of the Prague treebanks, which is not read",
                "Convert it to CoNLL-U with Treex, or take the Czech treebanks of Universal Dependencies.",
            ),
            Self::Ssf => (
                "this is SSF, the Shakti Standard Format, which links chunks and is not read",
                "Take the treebank's CoNLL release, or its CoNLL-U in Universal Dependencies.",
            ),
            Self::TextTree => (
                "this is udapi's drawing of a tree in text, which is not read",
                "Run udapy with -s in place of -T to get CoNLL-U.",
            ),
            Self::Headless => (
                "these rows have no HEAD column, so they hold no tree",
                "Print each word's head too, or parse the text with UDPipe or Stanza to get CoNLL-U.",
            ),
            Self::Json => (
                "this JSON or Python value holds no words with heads",
                "Give each word a head, as Stanza's to_dict() and spaCy's to_json() do, or export CoNLL-U.",
            ),
            Self::Xml => (
                "this XML has no <sentence> element with words and heads",
                "Perseus, PROIEL, MaltXML and CoreNLP's XML are read. Export others as CoNLL-U.",
            ),
        };
        Diagnostic::error(line, message, hint)
    }

    /// Passes one sentence.
    pub(super) fn skip(self, lines: &mut Lines) {
        lines.find(|line| is_blank(line.text) || (self == Self::Bunsetsu && line.text == "EOS"));
    }
}

/// Whether the line is a row of SSF such as `1 (( NP`. A word `((` in CoNLL has more columns.
pub(super) fn opens_chunk(text: &str) -> bool {
    let mut cells = text.split_whitespace();
    cells.nth(1) == Some("((") && cells.nth(1).is_none_or(|features| features.starts_with("<fs"))
}

/// The notation that the line begins, if it is one that is not read.
pub(super) fn recognize(text: &str, rest: &Lines) -> Option<Foreign> {
    // A phrase's head and the kind of link, as in `2D` or `-1D`.
    let is_link = |cell: &str| {
        cell.strip_suffix(['D', 'P', 'A', 'I'])
            .and_then(|head| number(head.trim_start_matches('-')))
            .is_some()
    };
    let is_lattice = (text.starts_with("* ") || text.starts_with("+ "))
        && text.split(' ').skip(1).take(2).any(is_link);
    let is_drawn = !text.is_ascii()
        && (text.ends_with("-D") || text.contains(['┐', '─']))
        && rest.clone().take(40).any(|line| line.text == "EOS");
    let is_phrase = |rest: &str| {
        let after =
            rest.trim_start_matches(|letter: char| letter.is_ascii_uppercase() || letter == '-');
        after.len() < rest.len() && (after.is_empty() || after.starts_with(" ("))
    };
    let cells: Vec<&str> = text.split_whitespace().take(4).collect();
    let is_standoff = match cells[..] {
        [id, _, start, end] if id.strip_prefix('T').and_then(number).is_some() => {
            number(start).and(number(end)).is_some()
        }
        [id, _, first, _] => id.starts_with('R') && first.starts_with("Arg1:"),
        _ => false,
    };
    if is_lattice || is_drawn {
        Some(Foreign::Bunsetsu)
    } else if is_standoff {
        Some(Foreign::Brat)
    } else if opens_chunk(text) {
        Some(Foreign::Ssf)
    } else if text.starts_with("─┮")
        || (text.starts_with(['│', '╭', '╰']) && text.contains(['╼', '┶', '┾']))
    {
        Some(Foreign::TextTree)
    } else if text.starts_with("-> ") && text.ends_with(" (root)") {
        Some(Foreign::Outline)
    } else {
        (text.starts_with('(') && is_phrase(text.trim_start_matches(['(', ' '])))
            .then_some(Foreign::Brackets)
    }
}
