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
    if is_lattice || is_drawn {
        Some(Foreign::Bunsetsu)
    } else if text.starts_with("-> ") && text.ends_with(" (root)") {
        Some(Foreign::Outline)
    } else {
        (text.starts_with('(') && is_phrase(text.trim_start_matches(['(', ' '])))
            .then_some(Foreign::Brackets)
    }
}
