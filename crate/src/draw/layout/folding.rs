//! Which words may be folded away, and the text that stands for them.
//!
//! The ends of the crossed arcs and all their ancestors make a tree with the same crossings, gaps
//! and classes as the whole. Any other word's head is one of those, or stands in its own run.

use crate::draw::marking::Marking;
use crate::draw::{Selection, View};
use crate::figure::text::isolated;
use crate::{Sentence, Tree};

/// The most words that a fold shows, and the most letters for each.
pub(super) const PREVIEW: usize = 3;
const LETTERS: usize = 7;

/// By word id, the root included: whether it stays in view. Those are the ends of the crossed arcs,
/// what the markings are about or name, and the ancestors of all these.
pub(super) fn kept(sentence: &Sentence, markings: &[Marking], view: &View) -> Vec<bool> {
    let mut kept = vec![sentence.tree.is_none(); sentence.words.len() + 1];
    kept[0] = true;
    let Some(tree) = &sentence.tree else { return kept };
    let mut keep = |word: usize| keep_with_ancestors(tree, word, &mut kept);
    let crossed = tree.crossed();
    for word in tree.words() {
        // Where nothing crosses, the top of the tree is what there is to see.
        if crossed[word] || (tree.level(word) <= 2 && !crossed.contains(&true)) {
            keep(word);
        }
    }
    for marking in markings {
        tree.words().filter(|&word| marking.is_about(word)).for_each(&mut keep);
        marking.kept.iter().chain(&marking.named).for_each(|&word| keep(word));
        for rival in &marking.rivals {
            keep(rival.head);
            keep(rival.dependent);
        }
    }
    view.families.iter().flat_map(|(_, family)| family).for_each(|&word| keep(word));
    if let Some(Selection::Word(word)) = view.selection {
        keep(word);
    }
    kept
}

fn keep_with_ancestors(tree: &Tree, mut word: usize, kept: &mut [bool]) {
    while kept.get(word) == Some(&false) {
        kept[word] = true;
        word = tree.head(word);
    }
}

/// Unfolds a word, and the heads that it hangs from.
pub(super) fn open(sentence: &Sentence, mut word: usize, folded: &mut [bool]) {
    while folded.get(word) == Some(&true) {
        folded[word] = false;
        word = sentence.word(word).head.unwrap_or(0);
    }
}

/// The first few of the words, and an ellipsis for the rest.
pub(super) fn preview(sentence: &Sentence, words: &[usize], most: usize) -> String {
    let mut text = String::new();
    let mut letters = most * LETTERS;
    for (place, &word) in words.iter().enumerate() {
        let form = &*sentence.word(word).form;
        let length = form.chars().count() + usize::from(place > 0);
        if place == most || (place > 0 && length > letters) {
            return isolated(&(text + if place > 0 { " …" } else { "…" }));
        }
        if form.chars().count() > letters + 2 {
            return isolated(&(text + &crate::prose::shortened(form, letters + 2)));
        }
        text += if place > 0 { " " } else { "" };
        text += form;
        letters = letters.saturating_sub(length);
    }
    isolated(&text)
}
