//! The bottom-up parser of Holan et al. (section 4, f), under one bound on gaps.
//!
//! The paper's items are pairs of a node and its coverage. Those with the same symbol and coverage
//! share a cell here, which holds their horizontal indices as a set. With at most k gaps there are
//! O(n^(2k+2)) coverages, so the work is polynomial for a fixed k.

use super::budget::{Budget, CELL, EDGE, OutOfBudget};
use super::chains::Chains;
use super::coverage::{Sets, borders, gaps_of_union, insert, members};
use super::rules::{Grammar, Partner, Side, Symbol};
use rustc_hash::FxHashMap as Map;

const NONE: usize = usize::MAX;

#[derive(Clone, Copy)]
pub(super) struct Cell {
    symbol: Symbol,
    /// Whether it holds only what binary rules make of a symbol that unary rules make too. Keeping
    /// that apart, as the foot of the chains, keeps cycles out of the forest.
    is_foot: bool,
    pub gaps: usize,
    size: usize,
    /// The least and the greatest horizontal index, once the cell is complete.
    reach: (usize, usize),
    last_edge: usize,
}

/// One way to make a cell.
#[derive(Clone, Copy)]
pub(super) enum Edge {
    Word,
    /// By any of the chains `chart.chains[chains].ends[end]`.
    Unary {
        foot: usize,
        chains: usize,
        end: usize,
    },
    Binary {
        rule: usize,
        dominant: usize,
        dependent: usize,
    },
}

/// Every cell within the bound and every way to make it: the packed forest.
pub(super) struct Chart {
    pub cells: Vec<Cell>,
    /// By cell: its horizontal indices, from 0.
    pub heads: Sets,
    /// Each with the edge before it of the same cell.
    edges: Vec<(Edge, usize)>,
    pub chains: Vec<Chains>,
    /// The cells, each after all that it is made of.
    pub order: Vec<usize>,
    /// The cells of start symbols that cover the sentence.
    pub roots: Vec<usize>,
    /// Whether the bound may have kept a cell out. If not, no higher bound finds more.
    pub is_cut: bool,
}

impl Chart {
    pub fn new(
        grammar: &Grammar,
        words: &[Symbol],
        bound: usize,
        budget: &mut Budget,
    ) -> Result<Self, OutOfBudget> {
        let chart = Self {
            cells: Vec::new(),
            heads: Sets::new(words.len()),
            edges: Vec::new(),
            chains: Vec::new(),
            order: Vec::new(),
            roots: Vec::new(),
            is_cut: false,
        };
        budget.spend(grammar.names.len())?;
        let builder = Builder {
            grammar,
            bound,
            budget,
            key: vec![0; chart.heads.width + 1],
            chart,
            coverages: Sets::new(words.len()),
            known: Map::default(),
            known_chains: Map::default(),
            by_size: vec![Vec::new(); words.len() + 1],
            shelves: Map::default(),
            most_blocks: vec![0; grammar.names.len()],
            last_met: Vec::new(),
        };
        builder.run(words)
    }

    pub fn edges(&self, cell: usize) -> impl Iterator<Item = Edge> {
        let last = self.edges.get(self.cells[cell].last_edge);
        std::iter::successors(last, |(_, before)| self.edges.get(*before)).map(|(edge, _)| *edge)
    }
}

/// What the complete cells on a shelf have in common, besides a symbol and a number of gaps.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Shelf {
    Any,
    BlockStarts(usize),
    BlockEndsBefore(usize),
}

struct Builder<'a> {
    grammar: &'a Grammar,
    bound: usize,
    budget: &'a mut Budget,
    chart: Chart,
    /// By cell.
    coverages: Sets,
    /// The cell that is being looked up: its coverage, and then its symbol.
    key: Vec<u64>,
    known: Map<Box<[u64]>, usize>,
    known_chains: Map<(Symbol, usize), usize>,
    by_size: Vec<Vec<usize>>,
    /// Each cell comes with the start of its coverage, which shows most overlaps at once.
    shelves: Map<(Symbol, usize, Shelf), Vec<(u64, usize)>>,
    /// By symbol, among the shelved cells.
    most_blocks: Vec<usize>,
    /// By cell: the last one that it was compared with.
    last_met: Vec<usize>,
}

impl Builder<'_> {
    /// Smaller coverages come first, so a cell is complete before anything is made of it.
    fn run(mut self, words: &[Symbol]) -> Result<Chart, OutOfBudget> {
        for (position, &symbol) in words.iter().enumerate() {
            self.key.fill(0);
            insert(&mut self.key, position);
            let cell = self.add(symbol, false, (0, 1), Edge::Word)?;
            insert(self.chart.heads.get_mut(cell), position);
        }
        for size in 1..=words.len() {
            for cell in self.by_size[size].clone() {
                self.rewrite(cell)?;
            }
            for cell in std::mem::take(&mut self.by_size[size]) {
                self.chart.order.push(cell);
                let Cell { symbol, is_foot, .. } = self.chart.cells[cell];
                if is_foot {
                    continue;
                }
                if size < words.len() {
                    self.combine(cell)?;
                } else if self.grammar.uses[symbol].is_start {
                    self.chart.roots.push(cell);
                }
            }
        }
        // Gaps and blocks alternate, which caps the gaps that a coverage can have.
        self.chart.is_cut &= self.bound < (words.len() - 1) / 2;
        Ok(self.chart)
    }

    /// Gives an edge to the cell of the coverage in `self.key`, which is made if it is new.
    fn add(
        &mut self,
        symbol: Symbol,
        is_foot: bool,
        (gaps, size): (usize, usize),
        edge: Edge,
    ) -> Result<usize, OutOfBudget> {
        let width = self.coverages.width;
        self.key[width] = symbol as u64 * 2 + u64::from(is_foot);
        self.budget.spend(EDGE + width)?;
        let cell = self.known.get(&self.key[..]).copied().unwrap_or(self.chart.cells.len());
        if cell == self.chart.cells.len() {
            self.budget.spend(CELL + 64 * width)?;
            self.known.insert(self.key[..].into(), cell);
            self.chart.cells.push(Cell {
                symbol,
                is_foot,
                gaps,
                size,
                reach: (0, 0),
                last_edge: NONE,
            });
            self.chart.heads.push_empty();
            self.coverages.push_empty();
            self.coverages.get_mut(cell).copy_from_slice(&self.key[..width]);
            self.by_size[size].push(cell);
            self.last_met.push(NONE);
        }
        let before =
            std::mem::replace(&mut self.chart.cells[cell].last_edge, self.chart.edges.len());
        self.chart.edges.push((edge, before));
        Ok(cell)
    }

    /// Applies the unary rules.
    fn rewrite(&mut self, foot: usize) -> Result<(), OutOfBudget> {
        let Cell { symbol, is_foot, gaps, size, .. } = self.chart.cells[foot];
        if !is_foot && self.grammar.uses[symbol].unary.is_empty() {
            return Ok(());
        }
        let chains = *self.known_chains.entry((symbol, gaps)).or_insert(self.chart.chains.len());
        if chains == self.chart.chains.len() {
            self.chart.chains.push(Chains::new(self.grammar, symbol, gaps, self.budget)?);
        }
        // Long chains make large DR-trees, which must fit in memory too.
        let ends = self.chart.chains[chains].ends.len();
        self.budget.spend(ends + self.chart.chains[chains].longest() * CELL / 2)?;
        self.key[..self.coverages.width].copy_from_slice(self.coverages.get(foot));
        for end in usize::from(!is_foot)..ends {
            let symbol = self.chart.chains[chains].ends[end].0;
            let uses = &self.grammar.uses[symbol];
            if uses.is_start || !uses.partners.is_empty() {
                let cell =
                    self.add(symbol, false, (gaps, size), Edge::Unary { foot, chains, end })?;
                self.chart.heads.add_within(cell, foot, 0, NONE);
            }
        }
        Ok(())
    }

    /// Applies the binary rules to a complete cell and each shelved one, and then shelves it.
    fn combine(&mut self, cell: usize) -> Result<(), OutOfBudget> {
        let Cell { symbol, gaps, .. } = self.chart.cells[cell];
        let partners = &self.grammar.uses[symbol].partners;
        if partners.is_empty() {
            return Ok(());
        }
        let widen = |(least, _): (usize, usize), head: usize| (least.min(head), head);
        self.chart.cells[cell].reach = members(self.chart.heads.get(cell)).fold((NONE, 0), widen);
        let borders: Vec<usize> = borders(self.coverages.get(cell)).collect();
        let shelves = |at_start: fn(usize) -> Shelf, at_end: fn(usize) -> Shelf| -> Vec<Shelf> {
            borders.chunks(2).flat_map(|block| [at_start(block[0]), at_end(block[1])]).collect()
        };

        let touching = shelves(Shelf::BlockEndsBefore, Shelf::BlockStarts);
        self.budget.spend(partners.len() + 32 * borders.len())?;
        for partner in partners {
            for (other, gaps) in self.matches(cell, partner, &touching)? {
                self.budget.spend(partner.rules.len())?;
                for &(rule, other_depends) in &partner.rules {
                    let (dominant, dependent) =
                        if other_depends { (cell, other) } else { (other, cell) };
                    self.reduce(rule, dominant, dependent, gaps)?;
                }
            }
        }

        let entry = (self.coverages.get(cell)[0], cell);
        for shelf in
            shelves(Shelf::BlockStarts, Shelf::BlockEndsBefore).into_iter().chain([Shelf::Any])
        {
            self.shelves.entry((symbol, gaps, shelf)).or_default().push(entry);
        }
        self.most_blocks[symbol] = self.most_blocks[symbol].max(gaps + 1);
        Ok(())
    }

    /// The partner's shelved cells that make a union with `cell` within the bound, and its gaps.
    fn matches(
        &mut self,
        cell: usize,
        partner: &Partner,
        touching: &[Shelf],
    ) -> Result<Vec<(usize, usize)>, OutOfBudget> {
        let (coverage, bound) = (self.coverages.get(cell), self.bound.min(partner.bound));
        let (start, mut found) = (coverage[0], Vec::new());
        for gaps in 0..self.most_blocks[partner.symbol] {
            // Each place where the two touch saves a gap. If t are needed, one of them is at a
            // border other than the last t − 1.
            let needed = (self.chart.cells[cell].gaps + gaps + 1).saturating_sub(bound);
            self.chart.is_cut |= needed > 0 && partner.bound > self.bound;
            let shelves = match needed {
                0 => &[Shelf::Any],
                _ => &touching[..(touching.len() + 1).saturating_sub(needed)],
            };
            for &shelf in shelves {
                let entries =
                    self.shelves.get(&(partner.symbol, gaps, shelf)).map_or(&[][..], |all| all);
                let mut steps = 16 + entries.len();
                for &(_, other) in entries.iter().filter(|(other, _)| other & start == 0) {
                    steps += 1 + coverage.len();
                    let gaps = gaps_of_union(coverage, self.coverages.get(other));
                    if let Some(gaps) = gaps.filter(|&gaps| gaps <= bound)
                        && std::mem::replace(&mut self.last_met[other], cell) != cell
                    {
                        found.push((other, gaps));
                    }
                }
                self.budget.spend(steps)?;
            }
        }
        Ok(found)
    }

    /// Applies a rule, for each horizontal index that has the dependent on the rule's side of it.
    fn reduce(
        &mut self,
        id: usize,
        dominant: usize,
        dependent: usize,
        gaps: usize,
    ) -> Result<(), OutOfBudget> {
        let rule = &self.grammar.rules[id];
        let (kept, deleted) = (self.chart.cells[dominant], self.chart.cells[dependent]);
        let (from, to) = match rule.dependent {
            Some((_, Side::Right)) => (0, deleted.reach.1),
            _ => (deleted.reach.0, NONE),
        };
        if gaps > rule.bound || kept.reach.0 >= to || kept.reach.1 < from {
            return Ok(());
        }
        let parts = self.coverages.get(dominant).iter().zip(self.coverages.get(dependent));
        self.key.iter_mut().zip(parts).for_each(|(union, (a, b))| *union = a | b);
        let is_foot = self.grammar.uses[rule.parent].is_rewriting;
        let edge = Edge::Binary { rule: id, dominant, dependent };
        let cell = self.add(rule.parent, is_foot, (gaps, kept.size + deleted.size), edge)?;
        self.chart.heads.add_within(cell, dominant, from, to);
        Ok(())
    }
}
