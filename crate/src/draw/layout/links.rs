//! The arcs to be drawn, between columns rather than words.

use super::SMALL_SIZE;
use super::words::Words;
use crate::draw::emphasis::emphasized;
use crate::draw::marking::{Marking, Rival};
use crate::draw::{Lens, Row, View};
use crate::figure::text::{clipped, in_bold};
use crate::figure::{Dash, Point, Stroke, Text, Tone};
use crate::sentence::{Enhanced, Node};
use crate::{Format, Sentence, Word};

/// An arc between two columns.
#[derive(Clone)]
pub(super) struct Link {
    /// The dependent's id, for an arc of the tree.
    pub word: Option<usize>,
    pub kind: &'static str,
    /// Its head and its dependent.
    pub ends: [Node; 2],
    /// Their columns. `None` for the root.
    pub head: Option<usize>,
    pub dependent: usize,
    pub label: String,
    /// 0 if there is no label.
    pub label_width: i32,
    pub stroke: Stroke,
    pub is_emphasized: bool,
    pub below: bool,
}

impl Link {
    /// `None` for an arc from a node to itself or to none that is drawn, and for one with no end in the span.
    fn new(ends: [Node; 2], label: &str, stroke: Stroke, words: &Words) -> Option<Self> {
        let [head, dependent] = ends;
        let column = words.column(dependent)?;
        let head_column = if head == Node::ROOT { None } else { Some(words.column(head)?) };
        let is_drawn = |column: usize| words.ids[column].is_some();
        let leaves =
            |node: Node| words.is_cut() && node.word > 0 && !words.span.contains(&node.word);
        let has_foot = is_drawn(column) || (leaves(dependent) && head_column.is_some_and(is_drawn));
        if !has_foot || head_column == Some(column) {
            return None;
        }
        let emphasis = words.emphasis.of_arc(head, dependent);
        let label = clipped(label);
        let width = if label == "_" { 0 } else { words.ruler.width(&label, SMALL_SIZE).max(1) };
        Some(Self {
            word: None,
            kind: "enhanced",
            ends,
            head: head_column,
            dependent: column,
            label,
            label_width: if emphasis.is_some() { in_bold(width) } else { width },
            stroke: emphasis.map_or(stroke, |tone| emphasized(stroke, tone)),
            is_emphasized: emphasis.is_some(),
            below: true,
        })
    }

    pub fn label_at(&self, at: Point) -> Text {
        let tone = self.stroke.label_tone();
        Text::new(at, self.label.clone(), SMALL_SIZE, tone).bold(self.is_emphasized)
    }

    /// The ids of the words at its first and its last end.
    pub fn reach(&self) -> (usize, usize) {
        let [head, dependent] = self.ends.map(|node| node.word);
        (head.min(dependent), head.max(dependent))
    }

    pub fn span(&self) -> (usize, usize) {
        let head = self.head.unwrap_or(self.dependent);
        (head.min(self.dependent), head.max(self.dependent))
    }
}

/// The arcs that can be drawn: a folded word has none, and in a broken sentence, a head may be missing or the word itself.
pub(super) fn tree_links(
    sentence: &Sentence,
    marking: &Marking,
    view: &View,
    words: &Words,
) -> Vec<Link> {
    // Authors write a line of glosses as words that all hang from the root.
    let is_list = sentence.format != Some(Format::HeadVector)
        && sentence.words.len() > 1
        && sentence.words.iter().all(|word| word.head == Some(0) && word.deprel == "_");
    let link = |(id, word): (usize, &Word)| {
        let mark = &marking.words[id];
        let ends = [word.head?, id].map(Node::word);
        let link = Link::new(ends, &word.deprel, mark.stroke, words)?;
        let is_left_out = view.quiet && (is_list || word.has_supplied_root()) && !link.stroke.bold;
        (!is_left_out).then_some(Link { word: Some(id), below: mark.below, ..link })
    };
    (1..).zip(&sentence.words).filter_map(link).collect()
}

/// Whether enhanced dependencies are drawn: they are asked for, or an author wrote them as arcs.
pub(super) fn shows_enhanced(sentence: &Sentence, view: &View, words: &Words) -> bool {
    let lists_arcs = matches!(sentence.format, Some(Format::Stanford | Format::Tikz));
    let is_written = lists_arcs && (view.quiet || sentence.guess().is_none());
    let is_parsed = matches!(view.lens, Lens::Transitions | Lens::Lifting);
    view.shows(Row::Enhanced)
        || (!is_parsed && (is_written || words.emphasis.names_second_head(sentence)))
}

/// The entries of the DEPS column that are not simply the word's arc in the tree.
pub(super) fn enhanced_links(
    sentence: &Sentence,
    sources: &[Option<&Word>],
    words: &Words,
) -> Vec<Link> {
    let stroke = Stroke { dash: Dash::Dashed, ..Stroke::thin(Tone::Purple) };
    let mut links: Vec<Link> = Vec::new();
    let mut add = |node: Node, word: &Word| {
        for Enhanced { head, relation } in word.enhanced().iter().take(8) {
            let is_basic =
                *head == word.head.map(Node::word) && relation.starts_with(&*word.deprel);
            let is_folded =
                |head: Node| words.span.contains(&head.word) && !words.ids.contains(&Some(head));
            if let Some(head) =
                head.filter(|&head| !is_basic && !relation.is_empty() && !is_folded(head))
            {
                links.extend(Link::new([head, node], relation, stroke, words));
            }
        }
    };
    for (node, word) in words.ids.iter().zip(sources) {
        node.zip(*word).inspect(|&(node, word)| add(node, word));
    }
    for (id, word) in
        (1..).zip(&sentence.words).filter(|(id, _)| words.is_cut() && !words.span.contains(id))
    {
        add(Node::word(id), word);
    }
    links
}

pub(super) fn rival_links(marking: &Marking, words: &Words) -> Vec<Link> {
    let link = |rival: &Rival| {
        let ends = [rival.head, rival.dependent].map(Node::word);
        Some(Link { kind: "rival", ..Link::new(ends, &rival.label, rival.stroke, words)? })
    };
    marking.rivals.iter().filter_map(link).collect()
}
