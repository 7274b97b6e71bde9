//! From a forest to a figure. Each 2-dimensional tree in it is drawn from the top down, and each
//! higher link leads sideways to another such tree.

mod layout;
mod paint;
pub(crate) mod rules;
mod steps;

pub(crate) use steps::Projection;

use super::{Automaton, Embedding, Error, Forest, MAX_DRAWN_NODES, Rejection};
use crate::draw::{Ruler, Theme};
use crate::figure::text::runs_right_to_left;
use crate::figure::{Figure, Tone};
use crate::prose::quote;
use layout::Layout;

/// Why a node stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Head,
    Arrived,
    Added,
    Failed,
}

/// A forest, and what is to be said about it.
#[derive(Clone)]
pub(crate) struct Marking {
    pub forest: Forest,
    /// By node: which node of the first step it is, and whose place it has. They are the keys by
    /// which nodes and lines move from one step to the next.
    pub origins: Vec<usize>,
    places: Vec<usize>,
    /// By node: whether it is in the string yield.
    is_word: Vec<bool>,
    marks: Vec<Option<Mark>>,
    /// By node, or empty.
    pub states: Vec<Option<String>>,
    right_to_left: bool,
    pub caption: String,
}

impl Marking {
    fn new(forest: Forest) -> Self {
        let (words, mut is_word) = (forest.words(), vec![false; forest.len()]);
        words.iter().for_each(|&node| is_word[node] = true);
        Self {
            origins: forest.ids().collect(),
            places: forest.ids().collect(),
            is_word,
            marks: vec![None; forest.len()],
            states: Vec::new(),
            right_to_left: runs_right_to_left(words.iter().map(|&node| forest.label(node))),
            caption: String::new(),
            forest,
        }
    }

    /// Rings the heads that are not the roots of their yields. In one dimension, the spine that
    /// comes down to a head shows it.
    fn mark_heads(&mut self) {
        let forest = &self.forest;
        for root in forest.ids().filter(|&root| forest.place(root) > 2 && forest.offset(root) > 0) {
            self.marks[forest.head(root)] = Some(Mark::Head);
        }
    }

    /// One of an embedding's rules.
    fn rule(rule: Forest, embedding: &Embedding) -> Self {
        let mut marking = Self { right_to_left: false, ..Self::new(rule) };
        marking.mark_heads();
        for node in marking.forest.ids() {
            let label = marking.forest.label(node);
            if embedding.added.contains(label) {
                marking.marks[node] = Some(Mark::Added);
            }
            marking.is_word[node] = label != embedding.filler;
        }
        marking
    }

    /// The forest with the states that an automaton gives it, or without if that cannot be run.
    pub fn recognized(forest: Forest, automaton: Result<Automaton, Error>) -> Self {
        automaton.and_then(|automaton| Self::run(forest.clone(), &automaton)).unwrap_or_else(
            |why| Self {
                caption: format!("The automaton cannot run: {why}."),
                ..Projection::new(forest).step(0)
            },
        )
    }

    fn run(forest: Forest, automaton: &Automaton) -> Result<Self, Error> {
        let run = automaton.run(&forest)?;
        let mut marking = Self::new(forest);
        marking.states = run.states.iter().map(|state| state.map(String::from)).collect();
        marking.caption = match &run.rejection {
            None => format!(
                "Accepted. Each node’s state follows from its label and the states of its local \
                 yield, and the root ends in the accepting state {}.",
                quote(run.states[0].unwrap_or_default())
            ),
            Some(why @ Rejection::NoRule { node, .. }) => {
                marking.marks[*node] = Some(Mark::Failed);
                format!("Rejected at {}: {why}.", quote(marking.forest.label(*node)))
            }
            Some(why) => {
                marking.marks.iter_mut().take(1).for_each(|root| *root = Some(Mark::Failed));
                format!("Rejected: {why}.")
            }
        };
        Ok(marking)
    }

    pub fn figure(&self, ruler: &dyn Ruler) -> Result<Figure, Error> {
        if self.forest.len() > MAX_DRAWN_NODES {
            return Err(Error::DrawingLimit(self.forest.len()));
        }
        let layout = Layout::new(self, ruler);
        let marked = |marks: &[Mark]| {
            self.marks.iter().position(|mark| mark.is_some_and(|mark| marks.contains(&mark)))
        };
        let subject = marked(&[Mark::Failed]).or_else(|| marked(&[Mark::Arrived, Mark::Added]));
        Ok(Figure {
            legend: paint::legend(std::slice::from_ref(self)),
            subject: subject.map(|node| layout.boxes[node]),
            caption: self.caption.clone(),
            ..Figure::of(layout.frame, paint::forest(self, &layout))
        })
    }

    /// The figure, or an empty one that says why the forest is not drawn.
    pub fn figure_or_reason(&self, ruler: &dyn Ruler) -> Figure {
        let excuse = |why| Figure {
            caption: format!("Not drawn: {why}. {}", self.caption),
            steps: 1,
            ..Figure::default()
        };
        self.figure(ruler).unwrap_or_else(excuse)
    }

    fn tone(&self, node: usize) -> Tone {
        if self.is_word[node] { Tone::Ink } else { Tone::Soft }
    }
}

impl Forest {
    /// A standalone SVG document of a step of the projection. Step 0 is the forest itself, and a
    /// step past the end is the string.
    ///
    /// ```
    /// use arcscope::draw::{Estimate, Theme};
    /// let svg = arcscope::multidim::Forest::full(3, 2)?.to_svg(0, Theme::Light, &Estimate)?;
    /// assert!(svg.contains("<title>A 3-dimensional tree of 4 nodes."));
    /// # Ok::<(), arcscope::multidim::Error>(())
    /// ```
    pub fn to_svg(&self, step: usize, theme: Theme, ruler: &dyn Ruler) -> Result<String, Error> {
        Ok(Projection::new(self.clone()).step(step).figure(ruler)?.to_svg(theme, false, ruler))
    }
}
