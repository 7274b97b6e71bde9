//! What the reader asked to see.

use crate::named::named;
use crate::{Property, Tree};
use std::ops::RangeInclusive;

named! {
    /// The question that a drawing answers.
    Lens {
        /// Just the tree.
        Plain = "plain",
        /// Non-projective arcs by Havelka's types.
        Types = "types",
        /// A word's blocks and the gaps between them.
        Gaps = "gaps",
        /// The arcs that cross an arc, and the end that they share.
        Pencils = "pencils",
        /// Page 1 above the sentence and page 2 below.
        Pages = "pages",
        /// The steps of Havelka's Algorithm 3.
        Projectivize = "projectivize",
        /// The steps of Havelka's Algorithm 2.
        Detect = "detect",
        /// A parser's moves. Without the `parsing` feature the figure is plain, and says why.
        Transitions = "transitions",
        /// Arcs lifted until none crosses, and put back. It takes the `parsing` feature too.
        Lifting = "lifting",
    }
}

named! {
    /// An optional row under the words.
    Row {
        Lemma = "lemma",
        Upos = "upos",
        Xpos = "xpos",
        Feats = "feats",
        Gloss = "gloss",
        /// The enhanced dependencies that the tree lacks, as arcs. Not drawn where pages need the room.
        Enhanced = "enhanced",
        /// The sentence's translation, under the whole figure.
        Translation = "translation",
    }
}

named! {
    Shape {
        /// Arcs over the sentence; or upright, if they fit the width in no other way.
        Arcs = "arcs",
        /// Levels from the top down, as Havelka draws trees.
        Levels = "levels",
        /// Words down the page, with the arcs beside them.
        Upright = "upright",
    }
}

named! {
    Direction {
        /// That of the script in which most of the words are written.
        Auto = "auto",
        Ltr = "ltr",
        Rtl = "rtl",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    /// A word, or the arc that it names: the lens decides.
    Word(usize),
    Witness(Property),
}

/// What is said under a figure.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Caption {
    /// The lens's caption and legend, unless the view is quiet.
    #[default]
    Auto,
    /// Neither a caption nor a legend.
    None,
    /// The author's words, in place of the lens's.
    Text(String),
}

/// Start from `View::default()` and set what differs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct View {
    pub lens: Lens,
    /// From 0. A step past the end is the last.
    pub step: usize,
    pub selection: Option<Selection>,
    pub shape: Shape,
    pub rows: Vec<Row>,
    pub direction: Direction,
    /// Whether arcs from the root count in crossings, pencils and pages.
    pub root_arc: bool,
    /// Orders within families, as [`crate::havelka::projectivize_with`] takes them.
    pub families: Vec<(usize, Vec<usize>)>,
    /// For [`Lens::Transitions`].
    #[cfg(feature = "parsing")]
    pub system: crate::parsing::System,
    /// For [`Lens::Lifting`].
    #[cfg(feature = "parsing")]
    pub encoding: crate::parsing::Encoding,
    /// The pixels that the figure is fitted to. Without them it takes all the room that it likes.
    pub width: Option<u32>,
    /// The pixels past which a fitted figure would scroll. Without them it is on paper.
    pub height: Option<u32>,
    /// Whether words may be folded to fit. By default they may, under every lens but the plain one,
    /// unless the view is quiet or has a span.
    pub fold: Option<bool>,
    /// Words that the reader has unfolded.
    pub opened: Vec<usize>,
    /// The words that a figure on a screen has folded, for its copy. These alone are folded, and the
    /// shape is kept, whether or not that fits the width.
    pub(crate) folded: Option<Vec<usize>>,
    /// Whether every non-projective arc stays marked while a word is chosen.
    pub editing: bool,
    /// Whether a headline above the figure counts the constructions, so that the caption need not.
    pub(crate) has_headline: bool,
    /// Only the words, arcs, labels, glosses and translation, with non-projective arcs marked.
    pub quiet: bool,
    /// Words to emphasize, besides those that the sentence's `# visual-style` comments name.
    pub emphasize_words: Vec<usize>,
    /// Arcs to emphasize, each by its dependent.
    pub emphasize_arcs: Vec<usize>,
    pub caption: Caption,
    /// The first and the last word to draw. An arc that leaves them ends at an ellipsis.
    /// [`Lens::Projectivize`] and [`Lens::Transitions`] need the whole sentence, and draw it.
    pub span: Option<(usize, usize)>,
    /// Whether the words' numbers are shown. By default they are, unless the view is quiet.
    pub numbers: Option<bool>,
    /// Whether a lens may show the words' levels. By default it may, unless the view is quiet.
    pub levels: Option<bool>,
}

impl View {
    /// The chosen word, if the tree has it.
    pub(crate) fn chosen(&self, tree: &Tree) -> Option<usize> {
        let Some(Selection::Word(word)) = self.selection else { return None };
        tree.words().contains(&word).then_some(word)
    }

    /// The ids of the words that are drawn, of so many. A span that holds none of them is no span.
    pub(crate) fn drawn(&self, len: usize) -> RangeInclusive<usize> {
        match self.span.filter(|_| !crate::IS_LEAN) {
            _ if matches!(self.lens, Lens::Projectivize | Lens::Transitions) => 1..=len,
            Some((first, last)) if first.max(1) <= last.min(len) => first.max(1)..=last.min(len),
            _ => 1..=len,
        }
    }

    /// Whether the row is asked for, or comes with a quiet view.
    pub(crate) fn shows(&self, row: Row) -> bool {
        self.rows.contains(&row) || (self.quiet && matches!(row, Row::Gloss | Row::Translation))
    }
}

impl Default for View {
    fn default() -> Self {
        Self {
            lens: Lens::Types,
            step: 0,
            selection: None,
            shape: Shape::Arcs,
            rows: Vec::new(),
            direction: Direction::Auto,
            root_arc: true,
            families: Vec::new(),
            #[cfg(feature = "parsing")]
            system: crate::parsing::System::ArcStandard,
            #[cfg(feature = "parsing")]
            encoding: crate::parsing::Encoding::HeadPath,
            width: None,
            height: None,
            fold: None,
            opened: Vec::new(),
            folded: None,
            editing: false,
            has_headline: false,
            quiet: false,
            emphasize_words: Vec::new(),
            emphasize_arcs: Vec::new(),
            caption: Caption::Auto,
            span: None,
            numbers: None,
            levels: None,
        }
    }
}
