//! Dependency trees as tree-adjoining derivations. Those that are well-nested with gap degree at
//! most 1 are exactly the ones that such derivations give (Bodirsky, Kuhlmann and Möhl 2005).

use super::forest::{Node, check_size};
use super::{Error, Forest};
use crate::sort::sorted_by;
use crate::{Facts, Tree};

/// The children of a node of an elementary structure, while more may come.
struct Row {
    parent: usize,
    first: usize,
    last: usize,
    length: usize,
}

impl Row {
    fn under(parent: usize) -> Self {
        Self { parent, first: 0, last: 0, length: 0 }
    }
}

impl Forest {
    /// The 3-dimensional tree in which each word anchors one elementary structure, a local yield.
    ///
    /// Word n's structure has the root `Xn`. Under it are, in written order, the word, a node `Xm`
    /// for each dependent m, and the foot `Xn*` where the word has a gap. The structure of m is the
    /// local yield of that node. If m has a gap, the node dominates what stands in the gap, so that
    /// m is adjoined around it. Several roots share one more structure, which has no word.
    pub fn from_heads(tree: &Tree, forms: &[impl AsRef<str>]) -> Result<Self, Error> {
        if forms.len() != tree.len() {
            return Err(Error::FormCount { words: tree.len(), forms: forms.len() });
        }
        if tree.is_empty() {
            return Ok(Self::default());
        }
        check_size(3, 3 * tree.len())?;
        let facts = Facts::new(tree, true);
        if let Some(witness) = refusal(&facts) {
            return Err(witness);
        }
        // Node 1 + n is the root of word n's structure.
        let mut nodes = vec![Node::new("S"), Node::new("S")];
        nodes.extend(tree.words().map(|word| Node::new(format!("X{word}"))));
        nodes[0].links[3] = if let [root] = tree.dependents(0) { 1 + root } else { 1 };
        for word in 0..=tree.len() {
            let form = word.checked_sub(1).map(|index| forms[index].as_ref());
            add_structure(&facts, word, form, &mut nodes);
        }
        let derivation = Self::arrange(3, nodes, 0).0;
        check_size(3, derivation.len())?;
        Ok(derivation)
    }

    /// The dependency tree over the string yield of a 3-dimensional tree: a word depends on the
    /// word of the nearest structure above its own that has one. Labels play no part.
    pub fn to_heads(&self) -> Result<Tree, Error> {
        if self.dimension() != 3 && !self.is_empty() {
            return Err(Error::NotThreeDimensional(self.dimension()));
        }
        let (words, parents) = (self.words(), self.parents());
        // A structure is named by its parent. The nodes that have none make up one more.
        let structure = |node: usize| parents[node].unwrap_or(self.len());
        let mut anchors = vec![0; self.len() + 1];
        for (word, &node) in (1..).zip(&words) {
            let other = std::mem::replace(&mut anchors[structure(node)], word);
            if other != 0 {
                let labels = [words[other - 1], node].map(|node| self.label(node).to_string());
                return Err(Error::SharedStructure(labels[0].clone(), labels[1].clone()));
            }
        }
        let mut heads = vec![0; words.len()];
        for node in self.ids() {
            let above = anchors[structure(node)];
            match anchors[node] {
                0 => anchors[node] = above,
                word => heads[word - 1] = above,
            }
        }
        Ok(Tree::new(&heads).expect("each head is in a structure higher up"))
    }
}

fn refusal(facts: &Facts) -> Option<Error> {
    let (tree, witnesses) = (facts.tree(), facts.witnesses());
    if let Some(subtrees) = witnesses.interleaving_subtrees {
        let turns = tree.turns(subtrees);
        return Some(Error::IllNested { subtrees, words: std::array::from_fn(|turn| turns[turn]) });
    }
    let word = witnesses.most_gapped_word.filter(|&word| facts.gap_degree(word) > 1)?;
    Some(Error::TooManyGaps { word, blocks: facts.blocks(word).to_vec() })
}

/// Well-nested dependents with two blocks each pair up like brackets, so one pass from left to
/// right builds the structure. Its spine leads to the foot, or else to the word.
fn add_structure(facts: &Facts, word: usize, form: Option<&str>, nodes: &mut Vec<Node>) {
    enum Part<'a> {
        Anchor(&'a str),
        Foot,
        FirstBlock(usize),
        SecondBlock,
    }
    let mut parts = Vec::from_iter(form.map(|form| (word, Part::Anchor(form))));
    let gap = (facts.gap_degree(word) > 0).then(|| facts.blocks(word)[0].1 + 1);
    parts.extend(gap.map(|start| (start, Part::Foot)));
    for &dependent in facts.tree().dependents(word) {
        let blocks = facts.blocks(dependent);
        parts.push((blocks[0].0, Part::FirstBlock(dependent)));
        parts.extend(blocks.get(1).map(|&(start, _)| (start, Part::SecondBlock)));
    }

    let mut rows = vec![Row::under(1 + word)];
    for index in sorted_by(&Vec::from_iter(0..parts.len()), &|index| parts[index].0) {
        let (position, part) = &parts[index];
        let node = nodes.len();
        nodes.push(match *part {
            Part::Anchor(form) => Node::new(form),
            Part::Foot => Node::new(format!("X{word}*")),
            Part::FirstBlock(dependent) => Node::new(format!("X{dependent}")),
            Part::SecondBlock => {
                rows.pop();
                continue;
            }
        });
        let depth = rows.len();
        let row = &mut rows[depth - 1];
        if row.length == 0 {
            (nodes[row.parent].links[2], row.first) = (node, node);
        } else {
            nodes[row.last].links[1] = node;
        }
        (row.last, row.length) = (node, row.length + 1);
        if *position == gap.unwrap_or(word) {
            rows.iter().for_each(|row| nodes[row.first].offset = row.length - 1);
            nodes[1 + word].offset = depth;
        }
        if let Part::FirstBlock(dependent) = *part {
            nodes[node].links[3] = 1 + dependent;
            rows.extend((facts.gap_degree(dependent) > 0).then(|| Row::under(node)));
        }
    }
}
