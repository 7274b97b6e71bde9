//! Words and a list of arcs between them, made into a sentence. The arcs need not be all of a tree's.

use crate::prose::{ids_with, quote};
use crate::read::too_long;
use crate::{Diagnostic, Format, MAX_WORDS, Sentence, Word};

/// Words count from 1, and 0 is the root.
pub(crate) struct Arc {
    pub line: usize,
    pub head: usize,
    pub dependent: usize,
    pub label: String,
}

/// Gives both ends of each arc their new ids.
pub(crate) fn renumber(arcs: &mut [Arc], id: impl Fn(usize) -> usize) {
    arcs.iter_mut().for_each(|arc| (arc.head, arc.dependent) = (id(arc.head), id(arc.dependent)));
}

/// What becomes of a word with more than one head.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SecondHeads {
    Refused,
    /// They are kept as enhanced dependencies, with a warning.
    SetAside,
}

/// A sentence of these words, with no arcs yet, that an edit turns into CoNLL-U.
pub(crate) fn sentence(
    format: Format,
    words: Vec<Word<'static>>,
    line: usize,
    last_line: usize,
) -> Sentence<'static> {
    Sentence {
        line,
        last_line,
        words,
        format: Some(format),
        is_converted: true,
        ..Sentence::default()
    }
}

pub(crate) fn attach(sentence: &mut Sentence, arcs: Vec<Arc>, second_heads: SecondHeads) {
    match link(sentence, arcs, second_heads) {
        Ok(()) => finish(sentence),
        Err(error) => sentence.fail(error),
    }
}

/// Builds the tree. The root's own arc is often left unwritten.
pub(crate) fn finish(sentence: &mut Sentence) {
    let mut tops = sentence.words.iter_mut().filter(|word| word.head.is_none_or(|head| head == 0));
    if let (Some(top @ Word { head: None, .. }), None) = (tops.next(), tops.next()) {
        (top.head, top.deprel) = (Some(0), "root".into());
    }
    sentence.attach();
}

/// Gives the words their heads.
pub(crate) fn link(
    sentence: &mut Sentence,
    arcs: Vec<Arc>,
    second_heads: SecondHeads,
) -> Result<(), Diagnostic> {
    let len = sentence.words.len();
    if len > MAX_WORDS {
        sentence.words.clear();
        return Err(too_long(sentence.line));
    }
    let mut incoming: Vec<Vec<&Arc>> = vec![Vec::new(); len + 1];
    for arc in &arcs {
        let fail = |message: String, hint: &str| Err(Diagnostic::error(arc.line, message, hint));
        if arc.dependent == 0 {
            return fail(
                "the root is given a head".into(),
                "The head comes first: root(ROOT-0, sing-2).",
            );
        } else if arc.head.max(arc.dependent) > len {
            let message =
                format!("the arc {} has an end that is none of the {len} words", quote(&arc.label));
            return fail(message, "Check the positions of its head and its dependent.");
        } else if second_heads == SecondHeads::Refused && !incoming[arc.dependent].is_empty() {
            let message = format!(
                "word {}, {}, has a second head",
                arc.dependent,
                quote(&sentence.word(arc.dependent).form)
            );
            return fail(
                message,
                "A tree gives each word one head: use the basic dependencies, and put a blank line between sentences.",
            );
        }
        incoming[arc.dependent].push(arc);
    }
    let basic = basic_arcs(&incoming);
    let doubled: Vec<usize> = (1..=len).filter(|&id| incoming[id].len() > 1).collect();
    for (id, word) in (1..).zip(&mut sentence.words) {
        let Some(arc) = basic[id] else { continue };
        word.head = Some(arc.head);
        if !arc.label.is_empty() {
            word.deprel = arc.label.clone().into();
        }
        if !doubled.is_empty() {
            incoming[id].sort_by_key(|arc| arc.head);
            let all: Vec<String> =
                incoming[id].iter().map(|arc| format!("{}:{}", arc.head, arc.label)).collect();
            word.deps = all.join("|").into();
        }
    }
    if let Some(&first) = doubled.first() {
        let words = ids_with(&doubled, "has", "have");
        let message = format!("{words} several heads, of which one is taken for the tree");
        let hint = "The others are kept as enhanced dependencies. Use the basic dependencies to be sure of the tree.";
        sentence.warn(incoming[first][1].line, message.clone(), hint);
        sentence.guess = Some(message);
    }
    Ok(())
}

/// By word: its arc in the basic tree. Enhancement copies arcs to conjuncts and down to embedded
/// verbs, so a word keeps its `conj`, or else the head that is nearest the root.
fn basic_arcs<'r>(incoming: &[Vec<&'r Arc>]) -> Vec<Option<&'r Arc>> {
    let mut outgoing: Vec<Vec<&Arc>> = vec![Vec::new(); incoming.len()];
    for arcs in incoming {
        let is_conjunct = |arc: &Arc| arc.label.starts_with("conj");
        let has_conjunct = arcs.iter().any(|arc| is_conjunct(arc));
        arcs.iter()
            .filter(|arc| !has_conjunct || is_conjunct(arc))
            .for_each(|arc| outgoing[arc.head].push(arc));
    }
    let mut basic = vec![None; incoming.len()];
    let mut queue: Vec<usize> = (0..incoming.len()).filter(|&id| incoming[id].is_empty()).collect();
    let mut next = 0;
    while let Some(&head) = queue.get(next) {
        for &arc in &outgoing[head] {
            if basic[arc.dependent].is_none() {
                basic[arc.dependent] = Some(arc);
                queue.push(arc.dependent);
            }
        }
        next += 1;
    }
    basic.into_iter().zip(incoming).map(|(arc, all)| arc.or(all.first().copied())).collect()
}
