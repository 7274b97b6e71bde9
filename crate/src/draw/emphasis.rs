//! What an author stresses: in the view, or in the `# visual-style` comments of the UD guidelines.

use super::View;
use crate::Sentence;
use crate::figure::{Stroke, Tone};
use crate::sentence::Node;

/// An author's colours, as the nearest of the palette's. Any other is blue.
const COLOURS: [(&str, Tone); 8] = [
    ("red", Tone::Red),
    ("green", Tone::Green),
    ("yellow", Tone::Amber),
    ("orange", Tone::Amber),
    ("brown", Tone::Amber),
    ("purple", Tone::Purple),
    ("magenta", Tone::Purple),
    ("pink", Tone::Purple),
];

#[derive(Clone, Copy, PartialEq)]
enum Target {
    Word(Node),
    /// From a head to a dependent.
    Arc(Node, Node),
    Words,
    Arcs,
}

pub(crate) struct Emphasis(Vec<(Target, Tone)>);

impl Emphasis {
    pub fn new(sentence: &Sentence, view: &View) -> Self {
        let mut all = Vec::new();
        for comment in &sentence.comments {
            all.extend(visual_style(comment));
        }
        for (id, word) in (1..).zip(&sentence.words) {
            if view.emphasize_words.contains(&id) {
                all.push((Target::Word(Node::word(id)), Tone::Blue));
            }
            if let Some(head) = word.head.filter(|_| view.emphasize_arcs.contains(&id)) {
                all.push((Target::Arc(Node::word(head), Node::word(id)), Tone::Blue));
            }
        }
        Self(all)
    }

    /// A word has a line for its background and one for its letters, so any colour but blue wins.
    fn tone(&self, own: Target, every: Target) -> Option<Tone> {
        let mut found = None;
        for &(target, tone) in &self.0 {
            if (target == own || target == every) && found.is_none_or(|old| old == Tone::Blue) {
                found = Some(tone);
            }
        }
        found
    }

    pub fn of_word(&self, word: Node) -> Option<Tone> {
        self.tone(Target::Word(word), Target::Words)
    }

    pub fn of_arc(&self, head: Node, dependent: Node) -> Option<Tone> {
        self.tone(Target::Arc(head, dependent), Target::Arcs)
    }

    /// Whether it names an arc that is not the tree's, and so asks for the enhanced dependencies.
    pub fn names_second_head(&self, sentence: &Sentence) -> bool {
        self.0.iter().any(|(target, _)| {
            let Target::Arc(head, dependent) = *target else { return false };
            let word = sentence.words.get(dependent.word.wrapping_sub(1));
            dependent.empty > 0 || word.is_some_and(|word| word.head.map(Node::word) != Some(head))
        })
    }

    /// Whether the word is emphasized, or is an end of an arc that is.
    pub fn touches(&self, id: usize) -> bool {
        self.0.iter().any(|(target, _)| match *target {
            Target::Word(word) => word.word == id,
            Target::Arc(head, dependent) => head.word == id || dependent.word == id,
            Target::Words | Target::Arcs => true,
        })
    }
}

/// Bold, on a highlighter's band. What a lens has made bold keeps its colour and its dashes.
pub(crate) fn emphasized(stroke: Stroke, tone: Tone) -> Stroke {
    let tone = if stroke.bold { stroke.tone } else { tone };
    Stroke::bold(tone, stroke.dash).with_halo()
}

/// `# visual-style 5 bgColor:blue`, `# visual-style 5 3 obj color:blue` or `# visual-style arcs blue`.
fn visual_style(comment: &str) -> Option<(Target, Tone)> {
    let style = comment.trim_start_matches('#').trim_start().strip_prefix("visual-style")?;
    let mut parts = style.split([' ', '\t', ':', '=']);
    let mut next = || parts.find(|part| !part.is_empty());
    let target = match (next()?, next()?) {
        ("nodes", _) => Target::Words,
        ("arcs", _) => Target::Arcs,
        (first, second) => match Node::parse(second) {
            Some(dependent) => Target::Arc(Node::parse(first)?, dependent),
            None => Target::Word(Node::parse(first)?),
        },
    };
    let colour = COLOURS.iter().find(|(name, _)| style.ends_with(name));
    Some((target, colour.map_or(Tone::Blue, |&(_, tone)| tone)))
}
