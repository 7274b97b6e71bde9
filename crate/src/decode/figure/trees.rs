//! Whole trees.

use super::{bare_sentence, name};
use crate::draw::layout::lay_out;
use crate::draw::marking::{Marking, Rival};
use crate::draw::{Figure, Row, Ruler, View};
use crate::figure::{Dash, Stroke, Swatch, Tone};
use crate::prose::count;
use crate::{Facts, Sentence, Tree};

const GIVEN_UP: Stroke = Stroke::bold(Tone::Red, Dash::Dashed);
/// More moves than this are not told one by one.
const MOST_TOLD: usize = 4;

/// Another tree over the sentence's words, with the arcs that it gives up under them.
///
/// # Panics
/// If the tree has fewer words than the sentence.
pub fn changes(sentence: &Sentence, tree: &Tree, view: &View, ruler: &dyn Ruler) -> Figure {
    let old = |word: usize| sentence.word(word).head.unwrap_or(0);
    let moved: Vec<usize> =
        (1..=sentence.words.len()).filter(|&word| old(word) != tree.head(word)).collect();

    let mut changed = Sentence {
        tree: Some(tree.clone()).filter(|tree| tree.len() == sentence.words.len()),
        ..sentence.clone()
    };
    for (id, word) in (1..).zip(&mut changed.words) {
        word.head = Some(tree.head(id));
        if moved.contains(&id) && word.deprel == "root" {
            word.deprel = "dep".into();
        }
    }
    let rows = view.rows.iter().copied().filter(|&row| row != Row::Enhanced).collect();
    let View { direction, width, height, fold, opened, .. } = view.clone();
    let view = View { rows, direction, width, height, fold, opened, ..View::default() };

    let mut marking = Marking::new(sentence.words.len(), Stroke::thin(Tone::Soft));
    marking.key(Swatch::Line(Stroke::thin(Tone::Soft)), "kept");
    marking.stroke(&moved, Stroke::bold(Tone::Blue, Dash::Solid).with_halo(), "replacement");
    let given_up = |&dependent: &usize| {
        let label = sentence.word(dependent).deprel.to_string();
        Rival { head: old(dependent), dependent, label, stroke: GIVEN_UP }
    };
    marking.rivals(moved.iter().map(given_up), "given up");
    marking.dot_crossings();
    marking.caption = tell_moves(sentence, tree, &moved);
    lay_out(&changed, marking, &view, ruler).figure()
}

fn tell_moves(sentence: &Sentence, tree: &Tree, moved: &[usize]) -> String {
    if moved.is_empty() {
        return "The tree is in this class already, so it keeps every arc.".into();
    }
    let forms: Vec<&str> = sentence.words.iter().map(|word| &*word.form).collect();
    let mut text = format!("Keeps {} of {}.", forms.len() - moved.len(), count(forms.len(), "arc"));
    for &word in moved.iter().take(MOST_TOLD) {
        let positions = [word, sentence.word(word).head.unwrap_or(0), tree.head(word)];
        let [word, from, to] = positions.map(|position| name(&forms, position));
        text += &format!(" {word} moves from {from} to {to}.");
    }
    if moved.len() > MOST_TOLD {
        text += &format!(" The drawing shows {} more.", moved.len() - MOST_TOLD);
    }
    text
}

/// A tree over bare forms, with its non-projective arcs and its crossings marked.
///
/// # Panics
/// If there are fewer forms than words.
pub fn crossings(forms: &[&str], tree: &Tree, ruler: &dyn Ruler) -> Figure {
    let facts = Facts::new(tree, true);
    let unruly: Vec<usize> = tree.words().filter(|&arc| facts.lacks_pencil_point(arc)).collect();
    let mut gapped = facts.non_projective_arcs();
    gapped.retain(|arc| !unruly.contains(arc));
    let mut marking = Marking::new(tree.len(), Stroke::thin(Tone::Ink));
    marking.stroke(&gapped, Stroke::bold(Tone::Blue, Dash::Solid), "non-projective");
    marking.stroke(&unruly, Stroke::bold(Tone::Red, Dash::Dashed), "no pencil point");
    marking.dot_crossings();
    marking.caption = match facts.measures().crossings {
        0 => "No arcs cross.".into(),
        many if unruly.is_empty() => {
            format!("{}. The arcs that cross any one arc share an end.", count(many, "crossing"))
        }
        many => format!(
            "{}. The arcs that cross the one into {} share no end.",
            count(many, "crossing"),
            name(forms, unruly[0])
        ),
    };
    let words = tree.words().map(|word| (forms[word - 1], Some(tree.head(word))));
    lay_out(&bare_sentence(words), marking, &View::default(), ruler).figure()
}
