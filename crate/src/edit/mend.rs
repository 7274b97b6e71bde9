//! Mending the punctuation of a whole text.

use super::attach::{set_arc, set_heads};
use super::cells::{self, Splice};
use super::pass::Pass;
use super::reattached;
use crate::analyse::is_punct;
use crate::prose::quote;
use crate::sentence::Node;
use crate::{Diagnostic, Format, PunctuationFaults, Sentence, Word};

/// A mark that has got a new head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct PunctuationChange {
    /// The mark's line, from 1.
    pub line: usize,
    /// The ids of the mark, its old head and its new one.
    pub word: usize,
    pub from: usize,
    pub to: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Mended {
    pub text: String,
    /// In the order of the text.
    pub changes: Vec<PunctuationChange>,
    /// An error for each broken sentence and each mark that is still faulty; and a warning if no
    /// word is labelled `punct`.
    pub diagnostics: Vec<Diagnostic>,
}

/// The text with new heads for its misattached marks, and their enhanced heads with them. Every
/// other byte stays.
///
/// ```
/// let text = "1 Yes 3 discourse\r\n2 ,   4 punct\r\n3 go  0 root\r\n4 now 3 advmod";
/// let mended = arcscope::edit::mend_punctuation(text, None);
/// assert_eq!(mended.text, text.replace("4 punct", "3 punct"));
/// assert_eq!((mended.changes[0].line, mended.changes[0].to), (2, 3));
/// ```
pub fn mend_punctuation(text: &str, format: Option<Format>) -> Mended {
    let Plan { splices, changes, diagnostics } = plan(text, format, &mut |_, _| {});
    let text = cells::spliced(text, &splices).expect("splices in the order of their own text");
    Mended { text, changes, diagnostics }
}

/// What mending would do to a text.
#[derive(Default)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[cfg_attr(feature = "wasm", tsify(rename = "MendingPlan"))]
pub(crate) struct Plan {
    pub splices: Vec<Splice>,
    pub changes: Vec<PunctuationChange>,
    pub diagnostics: Vec<Diagnostic>,
}

/// `review` sees each sentence that can be mended, and may take some of its changes away.
pub(crate) fn plan(
    text: &str,
    format: Option<Format>,
    review: &mut dyn FnMut(&Sentence, &mut Vec<PunctuationChange>),
) -> Plan {
    let mut plan = Plan::default();
    let mut has_marks = false;
    let mut has_trees = false;
    let mut pass = Pass::new(text, format);
    loop {
        pass.skim_while(|tree, is_mark| {
            has_trees = true;
            has_marks = has_marks || tree.words().any(is_mark);
            PunctuationFaults::new(tree, is_mark).is_empty()
        });
        let Some((sentence, stretch)) = pass.next() else { break };
        // A tree beside a row that cannot be read is mended too, since that row is not written.
        if sentence.tree.is_none() {
            plan.diagnostics.extend(sentence.error().cloned());
            continue;
        }
        has_trees = true;
        has_marks = has_marks || sentence.words.iter().any(|word| is_punct(&word.deprel));
        if sentence.punctuation_faults().is_empty() {
            continue;
        }
        let written = |changes: &[PunctuationChange]| {
            let mended = changed(&sentence, changes)?;
            Some((cells::splices(&stretch, &sentence, &mended)?, mended))
        };
        let mut changes = changes_of(&sentence);
        let count = changes.len();
        let Some((splices, mended)) = written(&changes).filter(|_| count > 0) else {
            plan.diagnostics.extend(left(&sentence, count > 0));
            continue;
        };
        plan.diagnostics.extend(left(&mended, false));
        review(&sentence, &mut changes);
        // Some of the changes without the rest can make a cycle. None is made then.
        let splices = if changes.len() == count {
            Some(splices)
        } else {
            written(&changes).map(|(splices, _)| splices)
        };
        if let Some(splices) = splices {
            plan.splices.extend(splices);
            plan.changes.extend(changes);
        }
    }
    if has_trees && !has_marks {
        plan.diagnostics.push(unchecked());
    }
    plan
}

/// A text without marks is not known to be clean.
pub(super) fn unchecked() -> Diagnostic {
    let message = "no word is labelled punct, so there is no punctuation to check";
    Diagnostic::warning(
        1,
        message,
        "The rules are those of Universal Dependencies, for that label.",
    )
}

fn changes_of(sentence: &Sentence) -> Vec<PunctuationChange> {
    let change = |(word, to): (usize, usize)| {
        let Word { line, head, .. } = *sentence.word(word);
        PunctuationChange { line, word, from: head.unwrap_or(0), to }
    };
    sentence.punctuation_mends().into_iter().map(change).collect()
}

/// `None` if that is no tree.
fn changed<'a>(sentence: &Sentence<'a>, changes: &[PunctuationChange]) -> Option<Sentence<'a>> {
    let arcs: Vec<(usize, usize)> = changes.iter().map(|change| (change.word, change.to)).collect();
    let is_moved = |head: Node| arcs.iter().any(|&(mark, _)| head == Node::word(mark));
    let hangs_on_mark =
        |row: &Word| row.enhanced().iter().any(|entry| entry.head.is_some_and(is_moved));
    let extras = sentence.extras.iter().map(|(_, row)| row);
    let mut mended = sentence.clone();
    // Only then can the enhanced graph come apart, and need another word's row to hold it together.
    if sentence.words.iter().chain(extras).any(hangs_on_mark) {
        set_heads(&mut mended, &arcs).ok()?;
    } else {
        for &(mark, head) in &arcs {
            set_arc(&mut mended.words[mark - 1], Some(head), &sentence.word(mark).deprel);
        }
    }
    Some(reattached(mended)).filter(|mended| mended.tree.is_some())
}

/// An error for each faulty mark.
fn left(sentence: &Sentence, is_unwritable: bool) -> Vec<Diagnostic> {
    let faults = sentence.punctuation_faults();
    let error = |(id, word): (usize, &Word)| {
        let rules = Some(faults.rules(id)).filter(|rules| !rules.is_empty())?.join(", ");
        let (cause, hint) = match word.head {
            _ if is_unwritable => {
                ("this format cannot be written back", "Convert the text to CoNLL-U first.")
            }
            Some(0) => ("it is the root", "Make a word the root, and mend again."),
            _ => (
                "no head was found that breaks neither rule",
                "Give the words that depend on marks other heads, and mend again.",
            ),
        };
        let mark = quote(&word.form);
        let message = format!("the mark {mark} (word {id}; {rules}) is not mended: {cause}");
        Some(Diagnostic::error(word.line, message, hint))
    };
    (1..).zip(&sentence.words).filter_map(error).collect()
}
