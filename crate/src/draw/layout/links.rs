//! The arcs to be drawn, between columns rather than words.

use super::SMALL_SIZE;
use super::words::Words;
use crate::draw::marking::{Marking, Rival};
use crate::figure::text::clipped;
use crate::figure::{Dash, Stroke, Tone};
use crate::sentence::{Enhanced, Node};
use crate::{Sentence, Word};

/// An arc between two columns.
#[derive(Clone)]
pub(super) struct Link {
    /// The dependent's id, for an arc of the tree.
    pub word: Option<usize>,
    pub kind: &'static str,
    /// `None` for the root.
    pub head: Option<usize>,
    pub dependent: usize,
    pub label: String,
    /// 0 if there is no label.
    pub label_width: i32,
    pub stroke: Stroke,
    pub below: bool,
}

impl Link {
    fn new(
        head: Option<usize>,
        dependent: usize,
        label: &str,
        stroke: Stroke,
        words: &Words,
    ) -> Self {
        let label = clipped(label);
        let label_width =
            if label == "_" { 0 } else { words.ruler.width(&label, SMALL_SIZE).max(1) };
        Self {
            word: None,
            kind: "enhanced",
            head,
            dependent,
            label,
            label_width,
            stroke,
            below: true,
        }
    }

    pub fn span(&self) -> (usize, usize) {
        let head = self.head.unwrap_or(self.dependent);
        (head.min(self.dependent), head.max(self.dependent))
    }
}

/// The arcs that can be drawn: a folded word has none, and in a broken sentence, a head may be missing or the word itself.
pub(super) fn tree_links(sentence: &Sentence, marking: &Marking, words: &Words) -> Vec<Link> {
    let link = |(id, word): (usize, &Word)| {
        let head = word.head.filter(|&head| head != id && head <= sentence.words.len())?;
        words.columns[words.column_of[id]].word?;
        let mark = &marking.words[id];
        let link = Link::new(
            (head > 0).then(|| words.column_of[head]),
            words.column_of[id],
            &word.deprel,
            mark.stroke,
            words,
        );
        Some(Link { word: Some(id), below: mark.below, ..link })
    };
    (1..).zip(&sentence.words).filter_map(link).collect()
}

/// The entries of the DEPS column that are not simply the word's arc in the tree.
pub(super) fn enhanced_links(sources: &[Option<&Word>], words: &Words) -> Vec<Link> {
    let stroke = Stroke { dash: Dash::Dashed, ..Stroke::thin(Tone::Purple) };
    let mut links: Vec<Link> = Vec::new();
    for (column, word) in sources.iter().enumerate() {
        let Some(word) = word else { continue };
        for Enhanced { head, relation } in word.enhanced().iter().take(8) {
            let is_basic =
                *head == word.head.map(Node::word) && relation.starts_with(&*word.deprel);
            let head_column = words
                .ids
                .iter()
                .position(|id| id.is_some() && id == head)
                .filter(|&other| other != column);
            if !is_basic
                && !relation.is_empty()
                && (*head == Some(Node::ROOT) || head_column.is_some())
            {
                links.push(Link::new(head_column, column, relation, stroke, words));
            }
        }
    }
    links
}

pub(super) fn rival_links(marking: &Marking, words: &Words) -> Vec<Link> {
    let link = |rival: &Rival| {
        let head = (rival.head > 0).then(|| words.column_of[rival.head]);
        Link {
            kind: "rival",
            ..Link::new(head, words.column_of[rival.dependent], &rival.label, rival.stroke, words)
        }
    };
    marking.rivals.iter().map(link).collect()
}
