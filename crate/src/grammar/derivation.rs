//! DR-trees (delete-rewrite trees), and their contraction to dependency trees.

use super::rules::{Grammar, UNBOUNDED};
use crate::Tree;
use crate::prose::put;

/// A rule applied to the symbols that stand at two positions, from 0. For a unary rule they are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reduction {
    pub rule: usize,
    pub head: usize,
    pub dependent: usize,
}

/// A node of a DR-tree: the paper's `[A, i, j, e]`, with its coverage.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Node {
    pub symbol: String,
    /// The word that it stands over, from 1.
    pub horizontal: usize,
    /// 1 for the word itself, and one more for each rewriting.
    pub vertical: usize,
    /// The horizontal and vertical index of the node that its edge leads to. The root has none.
    pub domination: Option<(usize, usize)>,
    /// The words under it, as maximal runs from a first word to a last.
    pub coverage: Vec<(usize, usize)>,
    /// The line of the rule that made it. A leaf has none.
    pub line: Option<usize>,
    /// That rule's own bound.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) bound: usize,
    /// The place of the node that its edge leads to.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) parent: Option<usize>,
}

impl Node {
    pub fn gaps(&self) -> usize {
        self.coverage.len() - 1
    }

    fn leaf(word: &str, position: usize) -> Self {
        Self {
            symbol: word.into(),
            horizontal: position,
            vertical: 1,
            domination: None,
            coverage: vec![(position, position)],
            line: None,
            bound: UNBOUNDED,
            parent: None,
        }
    }
}

/// A complete DR-tree.
///
/// ```
/// use arcscope::grammar::{DEFAULT_BUDGET, Parser};
/// let grammar = "S ->L X b \n X ->L a c".parse()?;
/// let derivation = Parser::new(&grammar, &["a", "b", "c"], DEFAULT_BUDGET)?.derivation(None, 0)?.unwrap();
/// assert_eq!(derivation.nodes()[3].coverage, [(1, 1), (3, 3)]);
/// assert_eq!(derivation.tree().heads(), [0, 1, 1]);
/// assert_eq!((derivation.ng(), derivation.dng()), (1, 0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    nodes: Vec<Node>,
    /// By word, from 0: the top of its vertical path.
    pub(crate) tops: Vec<usize>,
    tree: Tree,
    pub(crate) reductions: Vec<Reduction>,
}

impl Derivation {
    /// `None` unless the reductions leave exactly one symbol.
    pub(crate) fn new(
        grammar: &Grammar,
        words: &[String],
        reductions: Vec<Reduction>,
    ) -> Option<Self> {
        let mut nodes: Vec<Node> =
            (1..).zip(words).map(|(at, word)| Node::leaf(word, at)).collect();
        let (mut tops, mut heads): (Vec<usize>, _) =
            ((0..words.len()).collect(), vec![0; words.len()]);
        for &Reduction { rule, head, dependent } in &reductions {
            let (rule, kept, deleted) =
                (grammar.rules.get(rule)?, *tops.get(head)?, *tops.get(dependent)?);
            let (horizontal, vertical) = (head + 1, nodes[kept].vertical + 1);
            let mut coverage = nodes[kept].coverage.clone();
            if dependent != head {
                coverage = union(&coverage, &nodes[deleted].coverage);
                heads[dependent] = horizontal;
            }
            tops[head] = nodes.len();
            for child in [kept, deleted] {
                nodes[child].domination = Some((horizontal, vertical));
                nodes[child].parent = Some(tops[head]);
            }
            let (symbol, line) = (grammar.names[rule.parent].clone(), Some(rule.line));
            let (domination, parent, bound) = (None, None, rule.bound);
            nodes.push(Node {
                symbol,
                horizontal,
                vertical,
                domination,
                coverage,
                line,
                bound,
                parent,
            });
        }
        let tree = Tree::new(&heads).ok().filter(|tree| tree.dependents(0).len() == 1)?;
        Some(Self { nodes, tops, tree, reductions })
    }

    /// The leaves in written order, and then each node after those below it. The root is last.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The dependency tree, in which each vertical path is contracted into its leaf.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The most gaps in the coverage of any node.
    pub fn ng(&self) -> usize {
        self.nodes.iter().map(Node::gaps).max().unwrap_or(0)
    }

    /// The same in the dependency tree, where a word covers what the top of its vertical path does.
    pub fn dng(&self) -> usize {
        self.tops.iter().map(|&top| self.nodes[top].gaps()).max().unwrap_or(0)
    }

    /// The dependency tree as CoNLL-U. An arc's label is the symbol that was deleted.
    pub fn to_conllu(&self) -> String {
        let mut text = String::new();
        for (id, &top) in (1..).zip(&self.tops) {
            let form = self.nodes[id - 1].symbol.replace(char::is_control, " ");
            let label = if top < self.tops.len() { "_" } else { &self.nodes[top].symbol };
            put!(text, "{id}\t{form}\t_\t_\t_\t_\t{}\t{label}\t_\t_\n", self.tree.head(id));
        }
        text + "\n"
    }
}

/// Of two disjoint coverages.
fn union(a: &[(usize, usize)], b: &[(usize, usize)]) -> Vec<(usize, usize)> {
    let (mut a, mut b) = (a.iter().peekable(), b.iter().peekable());
    let mut blocks: Vec<(usize, usize)> = Vec::new();
    while let Some(&(first, last)) =
        a.next_if(|block| b.peek().is_none_or(|other| block < other)).or_else(|| b.next())
    {
        match blocks.last_mut() {
            Some(before) if before.1 + 1 == first => before.1 = last,
            _ => blocks.push((first, last)),
        }
    }
    blocks
}
