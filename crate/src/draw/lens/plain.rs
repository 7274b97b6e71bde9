//! Just the tree, or as much of it as there is.

use super::{Subject, types};
use crate::draw::View;
use crate::draw::marking::Marking;
use crate::figure::text::word_name;
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::prose::{agree, count, list};
use crate::{IS_LEAN, Sentence, Severity};

const LINE: Stroke = Stroke::thin(Tone::Ink);
/// Lighter than the words, and than what is marked or emphasized.
const QUIET_LINE: Stroke = Stroke::thin(Tone::Soft);

/// The tree with nothing to say, and its non-projective arcs marked.
pub(super) fn quiet(subject: &Subject) -> Marking {
    let mut marking = subject.levels();
    for arc in subject.tree.words() {
        marking.words[arc].stroke = subject.facts.arc_type(arc).map_or(QUIET_LINE, types::stroke);
    }
    marking.dot_crossings();
    marking
}

pub(super) fn mark(subject: &Subject, chosen: Option<usize>) -> Marking {
    let tree = subject.tree;
    let mut marking = Marking::new(tree.len(), LINE);
    let Some(word) = chosen else {
        marking.caption = format!("{}, headed by {}.", count(tree.len(), "word"), subject.top());
        return marking;
    };
    let dependents = tree.dependents(word);
    marking.stroke(&[word], Stroke::bold(Tone::Blue, Dash::Solid).with_halo(), "from its head");
    marking.stroke(dependents, Stroke::bold(Tone::Green, Dash::Dashed), "to its dependents");
    marking.ring(word, Tone::Blue);
    let below = match dependents.len() {
        0 => "it has no dependents".into(),
        1 => format!("its dependent is {}", subject.words(dependents)),
        _ => format!("its dependents are {}", subject.words(dependents)),
    };
    let (own, head) = (subject.word(word), subject.word(tree.head(word)));
    marking.caption = format!("{own} depends on {head}, and {below}.");
    marking
}

/// A partial tree, or words with no arcs yet. Nothing is wrong with either.
fn unfinished(sentence: &Sentence, view: &View) -> Marking {
    let line = if view.quiet { QUIET_LINE } else { LINE };
    let mut marking = Marking::new(sentence.words.len(), line);
    marking.dot_crossings();
    let has_arcs = sentence.words.iter().any(|word| word.head.is_some());
    if !IS_LEAN && has_arcs && view.editing {
        ask_for_heads(sentence, &mut marking);
        return marking;
    }
    marking.caption = match has_arcs {
        true => "A partial tree. Verdicts need the whole tree.",
        false if view.editing => {
            "No arcs yet. Draw them from each head to its dependents, or paste a parsed sentence."
        }
        false => "No arcs: this sentence is not parsed.",
    }
    .into();
    marking
}

/// Names and rings the words that still lack a head. The last of them is likely the root.
fn ask_for_heads(sentence: &Sentence, marking: &mut Marking) {
    let loose: Vec<usize> =
        (1..=sentence.words.len()).filter(|&id| sentence.word(id).head.is_none()).collect();
    loose.iter().for_each(|&id| marking.ring(id, Tone::Amber));
    marking.key(Swatch::Ring(Tone::Amber), "no head yet");
    let names = list(&loose, &|&id| word_name(sentence.words.iter().map(|word| &*word.form), id));
    let has_root = sentence.words.iter().any(|word| word.head == Some(0));
    let advice = match (loose.len(), has_root) {
        (1, false) => "Drag it upwards to make it the root.",
        (_, false) => "Drag the main word upwards to make it the root.",
        (_, true) => "Verdicts need the whole tree.",
    };
    marking.caption =
        format!("{names} {} no head yet. {advice}", agree(loose.len(), "has", "have"));
}

/// A sentence that is no tree: the arcs that it has, with the trouble marked.
pub(super) fn broken(sentence: &Sentence, view: &View) -> Marking {
    if IS_LEAN || sentence.is_unfinished() {
        return unfinished(sentence, view);
    }
    let len = sentence.words.len();
    let mut marking = Marking::new(len, LINE);
    let is_on_cycle = |&word: &usize| sentence.ancestors(word).any(|above| above == word);
    let cycle: Vec<usize> = (1..=len).filter(is_on_cycle).collect();
    marking.stroke(&cycle, Stroke::bold(Tone::Red, Dash::Dashed), "cycle");

    let errors =
        || sentence.diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error);
    let is_loose = |id: usize| sentence.word(id).head.is_none_or(|head| head > len);
    // Where all the words share a line, an error on it singles none of them out.
    let has_own_row = len == 1
        || sentence.words.first().map(|word| word.line)
            != sentence.words.last().map(|word| word.line);
    let is_faulty = |id: usize| {
        cycle.contains(&id)
            || (has_own_row && errors().any(|error| error.line == sentence.word(id).line))
    };
    let mut explained = [false; 2];
    for id in (1..=len).filter(|&id| is_loose(id) || is_faulty(id)) {
        let (kind, tone, label) = if sentence.word(id).head.is_none() {
            (0, Tone::Amber, "no head yet")
        } else {
            (1, Tone::Red, "at fault")
        };
        marking.ring(id, tone);
        if !std::mem::replace(&mut explained[kind], true) {
            marking.key(Swatch::Ring(tone), label);
        }
    }
    if let Some(problem) = errors().next().or(sentence.diagnostics.last()) {
        marking.caption = format!("Line {}: {}. {}", problem.line, problem.message, problem.hint);
    }
    marking
}
