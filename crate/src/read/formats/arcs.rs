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
    /// As an author lists them under a line of words: the first is its arc, and the others are enhanced.
    Listed,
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

/// The `origin` of a word whose arc from the root is in no line.
const SUPPLIED: usize = usize::MAX;

pub(crate) fn note_supplied_root(sentence: &mut Sentence) {
    for top in sentence.words.iter_mut().filter(|word| word.head == Some(0)) {
        top.origin = SUPPLIED;
    }
}

impl Word<'_> {
    /// Whether it hangs from the root only because its author gave it no head.
    pub(crate) fn has_supplied_root(&self) -> bool {
        self.origin == SUPPLIED
    }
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
    let is_listed = second_heads == SecondHeads::Listed;
    let basic = if is_listed { first_arcs(&arcs, &incoming) } else { basic_arcs(&incoming) };
    let doubled: Vec<usize> =
        (1..=len).filter(|&id| incoming[id].len() > usize::from(basic[id].is_some())).collect();
    for (id, word) in (1..).zip(&mut sentence.words) {
        word.head = basic[id].map(|arc| arc.head).or(word.head);
        if let Some(arc) = basic[id].filter(|arc| !arc.label.is_empty()) {
            word.deprel = arc.label.clone().into();
        }
        if !doubled.is_empty() && !incoming[id].is_empty() {
            incoming[id].sort_by_key(|arc| arc.head);
            let all: Vec<String> =
                incoming[id].iter().map(|arc| format!("{}:{}", arc.head, arc.label)).collect();
            word.deps = all.join("|").into();
        }
    }
    if let Some(&first) = doubled.first().filter(|_| is_listed) {
        let words = ids_with(&doubled, "has", "have");
        let message = format!("{words} a further head, which is taken for an enhanced dependency");
        let hint = "A word's first head is its arc in the tree, unless that would close a cycle.";
        sentence.warn(
            incoming[first].iter().map(|arc| arc.line).fold(0, usize::max),
            message,
            hint,
        );
    } else if let Some(&first) = doubled.first() {
        let words = ids_with(&doubled, "has", "have");
        let message = format!("{words} several heads, of which one is taken for the tree");
        let hint = "The others are kept as enhanced dependencies. Use the basic dependencies to be sure of the tree.";
        sentence.warn(incoming[first][1].line, message.clone(), hint);
        sentence.guess = Some(message);
    }
    Ok(())
}

/// By word: its first arc. One that closes a cycle gives way to the word's next, and to a relative
/// clause, whose verb takes the noun as its enhanced dependent.
fn first_arcs<'r>(arcs: &'r [Arc], incoming: &[Vec<&'r Arc>]) -> Vec<Option<&'r Arc>> {
    let mut basic: Vec<Option<&Arc>> = vec![None; incoming.len()];
    let (clauses, others): (Vec<&Arc>, Vec<&Arc>) = arcs.iter().partition(|arc| {
        arc.label.ends_with("relcl") && std::ptr::eq(incoming[arc.dependent][0], *arc)
    });
    for &arc in clauses.iter().chain(&others) {
        let above = |&word: &usize| basic[word].map(|arc| arc.head);
        let mut heads = std::iter::successors(Some(arc.head), above).take(incoming.len());
        let may_give_way = !clauses.is_empty() || incoming[arc.dependent].len() > 1;
        if basic[arc.dependent].is_none() && !(may_give_way && heads.any(|it| it == arc.dependent))
        {
            basic[arc.dependent] = Some(arc);
        }
    }
    basic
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
