//! Giving words new heads, with the labels and the enhanced dependencies that must follow.

use super::Refusal;
use crate::prose::quote;
use crate::sentence::{Enhanced, Node};
use crate::{ExtraId, Sentence, Word};
use rustc_hash::{FxHashMap, FxHashSet};

/// Each pair is a word and its new head.
pub(super) fn set_heads(sentence: &mut Sentence, arcs: &[(usize, usize)]) -> Result<(), Refusal> {
    let is_root_label = |label: &str| label.eq_ignore_ascii_case("root");
    let roots = sentence.words.iter().filter(|word| word.head == Some(0));
    let root_label = roots.map(|word| word.deprel.to_string()).find(|label| is_root_label(label));
    for &(id, head) in arcs {
        let ids = 1..=sentence.words.len();
        if let Some(missing) = [id, head.max(1)].into_iter().find(|id| !ids.contains(id)) {
            return Err(Refusal::NoSuchWord(missing));
        }
        let word = &mut sentence.words[id - 1];
        // Where a label marks the root, it stays with the root.
        let label = match (&*word.deprel, root_label.as_deref()) {
            (_, Some(root)) if head == 0 => root,
            ("_", _) if head == 0 => "root",
            (label, _) if head != 0 && is_root_label(label) => "dep",
            (label, _) => label,
        }
        .to_owned();
        set_arc(word, Some(head), &label);
    }
    arcs.iter().try_for_each(|&(word, _)| check_cycle(sentence, word))?;
    reconnect(sentence, arcs);
    Ok(())
}

fn check_cycle(sentence: &Sentence, word: usize) -> Result<(), Refusal> {
    let head = sentence.word(word).head.unwrap_or(0);
    let name = |id: usize| quote(&sentence.word(id).form);
    match sentence.ancestors(word).position(|id| id == word) {
        None => Ok(()),
        Some(0) => Err(Refusal::OwnHead(name(word))),
        Some(_) => Err(Refusal::Cycle { word: name(word), head: name(head) }),
    }
}

/// Sets a word's arc, and the enhanced dependency that only repeated it.
pub(super) fn set_arc(word: &mut Word, head: Option<usize>, label: &str) {
    if let (Some(old), Some(new)) = (word.head, head) {
        let mut entries = word.enhanced();
        for entry in entries.iter_mut().filter(|entry| entry.head == Some(Node::word(old))) {
            let subtype = entry.relation.strip_prefix(&*word.deprel);
            if subtype.is_some_and(|subtype| subtype.is_empty() || subtype.starts_with(':')) {
                entry.head = Some(Node::word(new));
                if label != word.deprel {
                    entry.relation = label.into();
                }
            }
        }
        word.set_enhanced(entries);
    }
    (word.head, word.deprel) = (head, label.to_owned().into());
}

/// Every word of an enhanced graph must be reachable from the root. A word that the new arcs have
/// cut off gets its arc of the tree as an enhanced dependency too, from the top down.
fn reconnect(sentence: &mut Sentence, arcs: &[(usize, usize)]) {
    let is_linked = |word: &Word| {
        word.enhanced().iter().any(|entry| entry.head.is_some() && !entry.relation.is_empty())
    };
    if !sentence.words.iter().all(is_linked) {
        return;
    }
    let empty = sentence.extras.iter().filter_map(|(id, row)| match *id {
        ExtraId::Empty { after, index } => Some((Node { word: after, empty: index }, row)),
        ExtraId::Multiword { .. } => None,
    });
    let mut below: FxHashMap<Node, Vec<Node>> = FxHashMap::default();
    for (node, row) in (1..).map(Node::word).zip(&sentence.words).chain(empty) {
        for head in row.enhanced().iter().filter_map(|entry| entry.head) {
            below.entry(head).or_default().push(node);
        }
    }
    let (mut reached, mut open) = (FxHashSet::default(), vec![Node::ROOT]);
    loop {
        while let Some(node) = open.pop() {
            reached.insert(node);
            open.extend(below.remove(&node).unwrap_or_default());
        }
        let is_cut_off = |&id: &usize| {
            let is_reached = |id: usize| reached.contains(&Node::word(id));
            !is_reached(id) && sentence.word(id).head.is_some_and(is_reached)
        };
        let edited = arcs.iter().map(|&(word, _)| word);
        let Some(id) = edited.chain(1..=sentence.words.len()).find(is_cut_off) else { return };
        let word = &mut sentence.words[id - 1];
        let basic = Enhanced { head: word.head.map(Node::word), relation: word.deprel.to_string() };
        word.set_enhanced([word.enhanced(), vec![basic]].concat());
        open.push(Node::word(id));
    }
}
