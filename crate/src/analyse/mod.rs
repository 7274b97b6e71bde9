//! From a tree to the facts about it.

mod allowance;
mod arc_gap;
mod blocks;
mod catalogue;
mod chance;
mod colouring;
mod construction;
mod crossings;
pub mod havelka;
mod lists;
mod omega;
mod pages;
mod projective;
mod punctuation;
mod witness;

pub(crate) use allowance::Allowance;
pub use arc_gap::ArcType;
pub use catalogue::{Class, Measure, Property, Verdict};
pub(crate) use chance::independent_pairs;
pub use construction::Construction;
pub(crate) use projective::Projectivity;
pub use punctuation::PunctuationFaults;
pub(crate) use punctuation::is_punct;
pub use witness::Witnesses;

use crate::Tree;
use crossings::Crossings;
use lists::Lists;
use pages::Pages;
use std::sync::OnceLock;

/// The classes and measures of one tree.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Measures {
    /// No arc has a gap.
    pub projective: bool,
    /// The largest number of blocks of a word, less one: Holan et al.'s dNg.
    pub gap_degree: usize,
    /// The largest degree of an arc.
    pub edge_degree: usize,
    /// No two disjoint subtrees interleave.
    pub well_nested: bool,
    /// The most dependents of one word that each reach into several of its blocks.
    pub gap_inheritance_degree: usize,
    /// Well-nested, with gap degree at most 1 and gap inheritance degree 0.
    pub gap_minding: bool,
    /// Unordered pairs of crossing arcs.
    pub crossings: usize,
    /// Their mean number over all orders of the words. Arcs from the root never count in it.
    pub crossings_by_chance: f64,
    /// Every crossed arc has a pencil point.
    pub one_endpoint_crossing: bool,
    /// The fewest classes of arcs with no crossing inside a class.
    pub pages: usize,
    /// False if the search ran out of budget, and `pages` is an upper bound.
    pub pages_exact: bool,
    /// Sterling's violations, with the arcs from the root always counted.
    pub omega_violations: usize,
    /// Violations per arc.
    pub omega: f64,
}

impl Measures {
    /// Those of every projective tree, but for its crossings by chance.
    pub(crate) const PROJECTIVE: Self = Self {
        projective: true,
        gap_degree: 0,
        edge_degree: 0,
        well_nested: true,
        gap_inheritance_degree: 0,
        gap_minding: true,
        crossings: 0,
        crossings_by_chance: 0.0,
        one_endpoint_crossing: true,
        pages: 1,
        pages_exact: true,
        omega_violations: 0,
        omega: 0.0,
    };
}

/// Everything that is known about a tree. Time and memory grow with the total length of the arcs.
///
/// ```
/// use arcscope::{ArcType, Facts, Tree};
/// let tree = Tree::new(&[2, 0, 1])?;
/// let facts = Facts::new(&tree, true);
/// assert_eq!(facts.arc_type(3), Some(ArcType::Upper));
/// assert_eq!(facts.gap(3), [2]);
/// assert_eq!(facts.measures().pages, 2);
/// # Ok::<(), arcscope::TreeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Facts<'a> {
    tree: &'a Tree,
    projective_order: Vec<usize>,
    /// By arc: its type and degree.
    classes: Vec<Option<(ArcType, usize)>>,
    blocks: Lists<(usize, usize)>,
    crossings: Crossings,
    ill_nested_pair: Option<(usize, usize)>,
    /// By arc.
    violations: Vec<usize>,
    /// Found when first asked for: in a large tangle the search costs more than all the rest.
    pages: OnceLock<Pages>,
}

impl<'a> Facts<'a> {
    /// `root_arc` says whether arcs from 0 count in crossings, pencils and pages.
    pub fn new(tree: &'a Tree, root_arc: bool) -> Self {
        let (marked, projective_order) = havelka::detect_and_projectivize(tree);
        let all = if marked.is_empty() { Crossings::default() } else { Crossings::new(tree) };
        let classes = arc_gap::classify_all(tree, &marked, &all);
        let ill_nested_pair = all.ill_nested_pair(tree);
        let violations = (0..=tree.len()).map(|arc| omega::violations(tree, &all, arc)).collect();
        let crossings = if root_arc { all } else { all.without_root_arcs(tree) };
        Self {
            tree,
            projective_order,
            classes,
            blocks: blocks::blocks(tree),
            crossings,
            ill_nested_pair,
            violations,
            pages: OnceLock::new(),
        }
    }

    pub fn tree(&self) -> &'a Tree {
        self.tree
    }

    /// The word ids in canonical projective order.
    pub fn projective_order(&self) -> &[usize] {
        &self.projective_order
    }

    /// `None` for a projective arc.
    pub fn arc_type(&self, arc: usize) -> Option<ArcType> {
        self.classes[arc].map(|(kind, _)| kind)
    }

    pub(crate) fn non_projective_arcs(&self) -> Vec<usize> {
        self.tree.words().filter(|&arc| self.classes[arc].is_some()).collect()
    }

    /// The words strictly between the arc's ends that do not descend from its head.
    pub fn gap(&self, arc: usize) -> Vec<usize> {
        self.classes[arc].map_or_else(Vec::new, |_| arc_gap::gap(self.tree, arc).collect())
    }

    /// The word of the arc's gap that is nearest the root, and the first of those on a tie.
    pub fn gap_top(&self, arc: usize) -> Option<usize> {
        self.classes[arc]?;
        arc_gap::gap(self.tree, arc).min_by_key(|&word| self.tree.level(word))
    }

    /// The number of words in the arc's gap whose head is not in the gap.
    pub fn degree(&self, arc: usize) -> usize {
        self.classes[arc].map_or(0, |(_, degree)| degree)
    }

    /// The maximal runs `(first, last)` of the word and its descendants.
    pub fn blocks(&self, word: usize) -> &[(usize, usize)] {
        self.blocks.of(word)
    }

    /// The number of gaps between the word's blocks.
    pub fn gap_degree(&self, word: usize) -> usize {
        self.blocks(word).len().saturating_sub(1)
    }

    /// The word's dependents that inherit a gap: each reaches into more than one of its blocks.
    pub fn heirs(&self, word: usize) -> Vec<usize> {
        blocks::heirs(self.tree, &self.blocks, word).collect()
    }

    /// The arcs that cross this one, ascending.
    pub fn crossed_by(&self, arc: usize) -> &[usize] {
        self.crossings.of(arc)
    }

    /// The crossings in which no arc is from the root: those to set beside the crossings by chance.
    pub fn crossings_without_root(&self) -> usize {
        let counts = |&arc: &usize| self.tree.head(arc) != 0;
        let crossing = |arc: usize| self.crossed_by(arc).iter().copied().filter(counts).count();
        self.tree.words().filter(counts).map(crossing).sum::<usize>() / 2
    }

    /// The ends that all the arcs crossing this one share, ascending. 0 can be one.
    pub fn pencil_points(&self, arc: usize) -> Vec<usize> {
        self.crossings.pencil_points(self.tree, arc).collect()
    }

    /// Whether the arc is crossed by arcs that share no end, against 1-Endpoint-Crossing.
    pub fn lacks_pencil_point(&self, arc: usize) -> bool {
        !self.crossed_by(arc).is_empty()
            && self.crossings.pencil_points(self.tree, arc).next().is_none()
    }

    fn pages(&self) -> &Pages {
        self.pages.get_or_init(|| Pages::new(self.tree, &self.crossings))
    }

    /// The arc's page, from 1.
    pub fn page(&self, arc: usize) -> usize {
        self.pages().of[arc]
    }

    /// The pages that the tree takes, and whether no fewer will do.
    pub(crate) fn page_count(&self) -> (usize, bool) {
        (self.pages().count, self.pages().exact)
    }

    pub fn measures(&self) -> Measures {
        let (mut gap_degree, mut edge_degree, mut gap_inheritance_degree, mut crossed) =
            (0, 0, 0, 0);
        for word in self.tree.words() {
            gap_degree = gap_degree.max(self.gap_degree(word));
            edge_degree = edge_degree.max(self.degree(word));
            crossed += self.crossed_by(word).len();
            if self.gap_degree(word) > 0 {
                gap_inheritance_degree = gap_inheritance_degree.max(self.heirs(word).len());
            }
        }
        let well_nested = self.ill_nested_pair.is_none();
        let omega_violations: usize = self.violations.iter().sum();
        Measures {
            projective: edge_degree == 0,
            gap_degree,
            edge_degree,
            well_nested,
            gap_inheritance_degree,
            gap_minding: well_nested && gap_degree <= 1 && gap_inheritance_degree == 0,
            crossings: crossed / 2,
            crossings_by_chance: independent_pairs(self.tree.heads(), &mut Vec::new()) as f64 / 3.0,
            one_endpoint_crossing: !self.tree.words().any(|arc| self.lacks_pencil_point(arc)),
            pages: self.pages().count,
            pages_exact: self.pages().exact,
            omega_violations,
            omega: omega_violations as f64 / self.tree.len().max(1) as f64,
        }
    }

    /// The arc's share of the violations behind ω. A crossing is charged to the higher arc, and a
    /// nesting to the outer one.
    pub fn violations(&self, arc: usize) -> usize {
        self.violations[arc]
    }
}
