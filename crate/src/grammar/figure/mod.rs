//! Drawing a DR-tree over its sentence, in the steps of its contraction.

mod caption;
mod layout;
mod paint;

use super::derivation::{Derivation, Node, Reduction};
use super::rules::{Grammar, UNBOUNDED};
use crate::figure::{Figure, Ruler, Theme};
use layout::Layout;

/// A larger DR-tree would stall a page.
const MOST_REDUCTIONS: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    DrTree,
    VerticalPaths,
    Contracted,
}

pub(crate) const STAGES: [Stage; 3] = [Stage::DrTree, Stage::VerticalPaths, Stage::Contracted];

#[derive(Clone, Copy)]
pub(crate) struct View {
    pub stage: Stage,
    /// The node whose coverage is shown. By default, one with the most gaps.
    pub node: Option<usize>,
    /// Whether nodes are written with their three indices.
    pub indices: bool,
    /// The bound on Ng. Nodes past it, or past their rule's, are marked.
    pub bound: usize,
}

/// The node whose coverage a figure shows.
#[derive(Default)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub(crate) struct Focus {
    node: Option<usize>,
    /// The line of its rule.
    line: Option<usize>,
    /// The nodes above, below, left and right of it.
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[]"))]
    neighbours: [Option<usize>; 4],
}

/// A derivation as one view sees it.
struct Subject<'a> {
    nodes: &'a [Node],
    derivation: &'a Derivation,
    view: View,
    chosen: Option<usize>,
}

impl<'a> Subject<'a> {
    fn new(derivation: &'a Derivation, view: View) -> Self {
        let mut subject = Self { nodes: derivation.nodes(), derivation, view, chosen: None };
        let asked = view.node.filter(|&node| node < subject.nodes.len());
        subject.chosen = asked.map(|node| subject.stand_in(node)).or_else(|| subject.witness());
        subject
    }

    fn is_contracted(&self) -> bool {
        self.view.stage == Stage::Contracted
    }

    /// The node whose coverage a node shows. Once contracted, a word has that of its whole path.
    fn stand_in(&self, node: usize) -> usize {
        if self.is_contracted() {
            self.derivation.tops[self.nodes[node].horizontal - 1]
        } else {
            node
        }
    }

    fn is_past_bound(&self, node: usize) -> bool {
        self.nodes[node].gaps() > self.view.bound.min(self.nodes[node].bound)
    }

    /// The lowest node with the most gaps, preferring one that breaks its rule's bound.
    fn witness(&self) -> Option<usize> {
        let candidates = (0..self.nodes.len()).rev().map(|node| self.stand_in(node));
        let weight = |&node: &usize| {
            let node = &self.nodes[node];
            (node.gaps() > node.bound, node.gaps())
        };
        let widest = candidates.max_by_key(weight);
        widest
            .filter(|&node| self.nodes[node].gaps() > 0 && self.view.stage != Stage::VerticalPaths)
    }

    fn neighbours(&self, layout: &Layout) -> [Option<usize>; 4] {
        let Some(chosen) = self.chosen else { return [Some(self.nodes.len() - 1); 4] };
        let in_column = |word: usize| {
            (0..self.nodes.len()).filter(move |&node| self.nodes[node].horizontal == word)
        };
        let beside =
            |word| in_column(word).min_by_key(|&node| layout.y[node].abs_diff(layout.y[chosen]));
        let Node { horizontal, parent, .. } = self.nodes[chosen];
        let below = if self.is_contracted() {
            self.derivation.tree().dependents(horizontal).first().map(|word| word - 1)
        } else {
            in_column(horizontal).rfind(|&node| node < chosen)
        };
        let (before, after) = (beside(horizontal - 1), beside(horizontal + 1));
        if layout.line.is_right_to_left {
            [parent, below, after, before]
        } else {
            [parent, below, before, after]
        }
    }
}

impl Derivation {
    fn figure(&self, view: View, ruler: &dyn Ruler) -> (Figure, Focus) {
        let subject = Subject::new(self, view);
        let layout = Layout::new(&subject, ruler);
        let figure = Figure {
            legend: paint::legend(&subject),
            subject: subject.chosen.map(|node| layout.around(&subject, node, 0)),
            caption: caption::caption(&subject),
            step: view.stage as usize,
            steps: STAGES.len(),
            ..Figure::of(layout.frame, paint::tree(&subject, &layout))
        };
        let line = subject.chosen.and_then(|node| subject.nodes[node].line);
        (figure, Focus { node: subject.chosen, line, neighbours: subject.neighbours(&layout) })
    }

    /// The DR-tree as a standalone SVG document, with the coverage of a node that has the most gaps.
    pub fn to_svg(&self, theme: Theme, ruler: &dyn Ruler) -> String {
        let view = View { stage: Stage::DrTree, node: None, indices: false, bound: UNBOUNDED };
        self.figure(view, ruler).0.to_svg(theme, false, ruler)
    }
}

/// A sentence, with a DR-tree over it if there is one.
pub(crate) struct Parsed {
    words: Vec<String>,
    /// By word: whether the grammar lacks it.
    unknown: Vec<bool>,
    pub derivation: Option<Derivation>,
    is_too_large: bool,
}

impl Parsed {
    pub fn new(
        grammar: Option<&Grammar>,
        words: Vec<String>,
        reductions: Option<Vec<Reduction>>,
    ) -> Self {
        let is_too_large = reductions.as_ref().is_some_and(|all| all.len() > MOST_REDUCTIONS);
        let drawn = grammar.zip(reductions).filter(|_| !is_too_large);
        let derivation =
            drawn.and_then(|(grammar, reductions)| Derivation::new(grammar, &words, reductions));
        let unknown =
            words.iter().map(|word| grammar.is_some_and(|grammar| !grammar.knows(word))).collect();
        Self { words, unknown, derivation, is_too_large }
    }

    /// Without a tree it is the words alone, with a ring around those that the grammar lacks.
    pub fn figure(&self, view: View, ruler: &dyn Ruler) -> (Figure, Focus) {
        if let Some(derivation) = &self.derivation {
            return derivation.figure(view, ruler);
        }
        let words: Vec<&str> = self.words.iter().map(String::as_str).collect();
        let line = layout::Line::new(&words, &vec![(0, 0); words.len()], ruler);
        let mut figure = Figure::of(line.frame, paint::bare_words(&line, &self.unknown));
        if self.is_too_large {
            figure.caption = "The DR-tree has more than 10,000 nodes, too many to draw.".into();
        }
        (figure, Focus::default())
    }
}
