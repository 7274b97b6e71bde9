//! Free-order dependency grammars straight from the definitions: rewriting a string, rule by rule.

use proptest::prelude::*;
use std::collections::{BTreeSet, HashSet};
use std::ops::RangeInclusive;

/// `parent -> left right`. A unary rule has no `right`.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub parent: char,
    pub left: char,
    pub right: Option<char>,
    pub left_dominates: bool,
    pub bound: Option<usize>,
}

/// Capital letters are nonterminals, and small ones terminals.
#[derive(Clone, Debug)]
pub struct Rules {
    pub starts: Vec<char>,
    pub rules: Vec<Rule>,
}

/// The symbol, the horizontal, vertical and domination index, and the coverage.
pub type Node = (char, usize, usize, Option<(usize, usize)>, Vec<usize>);
pub type DrTree = BTreeSet<Node>;

pub fn gaps(coverage: &[usize]) -> usize {
    coverage.windows(2).filter(|pair| pair[1] - pair[0] > 1).count()
}

pub fn ng(tree: &DrTree) -> usize {
    tree.iter().map(|node| gaps(&node.4)).max().unwrap()
}

impl Rules {
    pub fn text(&self) -> String {
        let line = |rule: &Rule| {
            let arrow = if rule.left_dominates { "->L" } else { "->R" };
            let bound = rule.bound.map_or(String::new(), |bound| format!("^{bound}"));
            format!("{} {arrow}{bound} {} {}\n", rule.parent, rule.left, rule.right.unwrap_or(' '))
        };
        let starts: String = self.starts.iter().map(|start| format!(" {start}")).collect();
        format!("start:{starts}\n{}", self.rules.iter().map(line).collect::<String>())
    }

    /// Every DR-tree in which no run of unary rules comes back to a symbol. `None` if the reductions
    /// pass through more than `most` states.
    pub fn reduce(&self, word: &str, most: usize) -> Option<BTreeSet<DrTree>> {
        let leaves = word.chars().zip(1..).map(|(letter, at)| (letter, at, 1, None, vec![at]));
        let mut open: Vec<DrTree> = vec![leaves.collect()];
        let (mut seen, mut trees) = (HashSet::new(), BTreeSet::new());
        while let Some(nodes) = open.pop() {
            let string: Vec<&Node> = nodes.iter().filter(|node| node.3.is_none()).collect();
            if string.len() == 1 && self.starts.contains(&string[0].0) {
                trees.insert(nodes.clone());
            }
            for rule in &self.rules {
                for &left in string.iter().filter(|node| node.0 == rule.left) {
                    let rights =
                        string.iter().filter(|node| Some(node.0) == rule.right && left.1 < node.1);
                    let pairs = rights.map(|&right| {
                        if rule.left_dominates { vec![left, right] } else { vec![right, left] }
                    });
                    for children in pairs.chain(rule.right.is_none().then(|| vec![left])) {
                        open.extend(
                            apply(rule, &children, &nodes).filter(|next| seen.insert(next.clone())),
                        );
                    }
                }
            }
            if seen.len() > most {
                return None;
            }
        }
        Some(trees)
    }

    /// Whether the rules, read as an ordinary context-free grammar, generate the word.
    pub fn generates(&self, word: &str) -> bool {
        let mut spans: HashSet<(char, usize, usize)> =
            word.chars().zip(0..).map(|(letter, at)| (letter, at, at + 1)).collect();
        for length in 1..=word.len() {
            for (from, to) in (0..=word.len() - length).map(|from| (from, from + length)) {
                let applies = |rule: &&Rule, spans: &HashSet<_>| match rule.right {
                    _ if spans.contains(&(rule.parent, from, to)) => false,
                    None => spans.contains(&(rule.left, from, to)),
                    Some(right) => (from + 1..to).any(|middle| {
                        spans.contains(&(rule.left, from, middle))
                            && spans.contains(&(right, middle, to))
                    }),
                };
                while let Some(rule) = self.rules.iter().find(|rule| applies(rule, &spans)) {
                    spans.insert((rule.parent, from, to));
                }
            }
        }
        self.starts.iter().any(|&start| spans.contains(&(start, 0, word.len())))
    }
}

/// The dominant child comes first.
fn apply(rule: &Rule, children: &[&Node], nodes: &DrTree) -> Option<DrTree> {
    let mut coverage: Vec<usize> = children.iter().flat_map(|child| child.4.clone()).collect();
    coverage.sort_unstable();
    let is_cycle = nodes.iter().any(|node| node.0 == rule.parent && node.4 == coverage);
    if is_cycle || rule.bound.is_some_and(|bound| gaps(&coverage) > bound) {
        return None;
    }
    let (horizontal, vertical) = (children[0].1, children[0].2 + 1);
    let mut next = nodes.clone();
    for &child in children {
        next.remove(child);
        next.insert((child.0, child.1, child.2, Some((horizontal, vertical)), child.4.clone()));
    }
    next.insert((rule.parent, horizontal, vertical, None, coverage));
    Some(next)
}

/// A random grammar, and a shuffled word that it generates, so that many are accepted with gaps.
pub fn cases(lengths: RangeInclusive<usize>) -> impl Strategy<Value = (Rules, String)> {
    let pick = |letters: &str| prop::sample::select(letters.chars().collect::<Vec<_>>());
    let right = prop::option::weighted(0.75, pick("SABabc"));
    let bound = prop::option::weighted(0.2, 0..2_usize);
    let rule = (pick("SSAB"), pick("SABabc"), right, any::<bool>(), bound).prop_map(
        |(parent, left, right, left_dominates, bound)| Rule {
            parent,
            left,
            right,
            left_dominates,
            bound,
        },
    );
    let starts = prop::sample::select(vec![vec!['S'], vec!['S', 'A'], vec!['B', 'S', 'a']]);
    let choices = prop::collection::vec(any::<usize>(), 60);
    (starts, prop::collection::vec(rule, 3..9), choices).prop_filter_map(
        "no word",
        move |(starts, rules, choices)| {
            let mut word = vec!['S'];
            for choice in &choices[..40] {
                let Some(at) = word.iter().position(char::is_ascii_uppercase) else { break };
                let own: Vec<&Rule> = rules.iter().filter(|rule| rule.parent == word[at]).collect();
                let rule = own.get(choice % own.len().max(1))?;
                word.splice(at..=at, [rule.left].into_iter().chain(rule.right));
            }
            if !lengths.contains(&word.len()) || word.iter().any(char::is_ascii_uppercase) {
                return None;
            }
            for pair in choices[40..].chunks(2).take(choices[0] % 8) {
                let (a, b) = (pair[0] % word.len(), pair[1] % word.len());
                word.swap(a, b);
            }
            Some((Rules { starts, rules }, word.into_iter().collect()))
        },
    )
}
