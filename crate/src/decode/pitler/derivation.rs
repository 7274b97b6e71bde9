//! Recovering the tree. The chart holds no back-pointers: each sub-problem on the way down is solved
//! once more, to see which rule and split points won.

use super::chart::Chart;
use super::notation::Point::{I, J, K, L, X};
use super::notation::{Case, Places, Region, Rule, Table, Term, between, int};
use crate::decode::Scores;
use crate::decode::sum::{Sum, first_highest};
use std::fmt;

/// Which arcs within the interval may cross those of the exterior point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Kind {
    /// There is no exterior point.
    Int,
    /// Those of the left end.
    L,
    /// Those of the right end.
    R,
    /// Those of either end.
    LR,
    /// None.
    N,
}

/// A forest that gives a head to each word strictly between `left` and `right`. It displays as in
/// the paper, with an arrow for each flag that is true: `L[2, 5↓, 7]`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result), derive(serde::Deserialize))]
#[non_exhaustive]
pub struct SubProblem {
    pub kind: Kind,
    pub left: usize,
    pub right: usize,
    pub exterior: Option<usize>,
    /// Those of the three points that get their heads here too.
    pub attached: Vec<usize>,
    /// The point that the one attached point must descend from, lest there be a cycle.
    pub ancestor: Option<usize>,
}

impl fmt::Display for SubProblem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let points = [self.left, self.right].into_iter().chain(self.exterior);
        let flag = |point: usize| if self.attached.contains(&point) { "↓" } else { "" };
        let points: Vec<String> = points.map(|point| format!("{point}{}", flag(point))).collect();
        write!(out, "{:?}[{}]", self.kind, points.join(", "))
    }
}

/// One sub-problem of a derivation, and how it is solved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result), derive(serde::Deserialize))]
#[non_exhaustive]
pub struct Step {
    pub problem: SubProblem,
    /// How many steps it is a part of.
    pub depth: usize,
    pub case: Case,
    /// The end of the interval that the case is read from.
    pub start: usize,
    /// The head and the dependent of the arc that this step adds.
    pub arc: Option<(usize, usize)>,
    /// That arc's pencil point, where the case names one.
    pub pencil_point: Option<usize>,
}

/// A sub-problem with its points placed.
#[derive(Clone, Copy)]
struct Item {
    table: Table,
    at: Places,
}

impl Item {
    fn of(term: Term, at: &Places) -> Option<Self> {
        let Term::Sub(table, i, j, x) = term else { return None };
        let (i, j) = if table.is_symmetric() && at[i] > at[j] { (j, i) } else { (i, j) };
        Some(Self { table, at: Places::new(at[i], at[j]).with(X, x.map_or(0, |x| at[x])) })
    }

    fn problem(self) -> SubProblem {
        let Self { table, at } = self;
        let flagged = [I, J, X].into_iter().zip(table.parents).filter(|&(_, flag)| flag);
        SubProblem {
            kind: match table.region {
                Region::Int => Kind::Int,
                Region::N => Kind::N,
                Region::L if at[I] < at[J] => Kind::L,
                Region::L => Kind::R,
                Region::LR => Kind::LR,
            },
            left: at[I].min(at[J]),
            right: at[I].max(at[J]),
            exterior: (table.region != Region::Int).then(|| at[X]),
            attached: flagged.map(|(point, _)| at[point]).collect(),
            ancestor: table.from.map(|point| at[point]),
        }
    }
}

/// Every way to place a rule's split points.
fn placings(rule: &Rule, at: Places) -> Vec<Places> {
    let (mut placings, mut previous) = (vec![at], I);
    for &point in rule.splits {
        let further = |at: Places| between(at[previous], at[J]).map(move |to| at.with(point, to));
        (placings, previous) = (placings.into_iter().flat_map(further).collect(), point);
    }
    placings
}

fn arc(rule: &Rule, at: &Places) -> Option<(usize, usize)> {
    let &Term::Arc(head, dependent) = rule.terms.first()? else { return None };
    Some((at[head], at[dependent]))
}

/// The steps from Int[0, n, F, T] down, each before its parts. `None` if there is no tree.
pub(super) fn recover<T: Sum>(
    chart: &Chart<T>,
    rules: &[Rule],
    scores: &Scores,
) -> Option<Vec<Step>> {
    let goal = Item::of(int(I, J, false, true), &Places::new(0, scores.words()))?;
    let (mut steps, mut pending) = (Vec::new(), vec![(goal, 0)]);
    while let Some((item, depth)) = pending.pop() {
        let problem = item.problem();
        let mut step = Step {
            problem,
            depth,
            case: Case::Empty,
            start: item.at[I],
            arc: None,
            pencil_point: None,
        };
        if step.problem.right - step.problem.left == 1 && step.problem.attached.is_empty() {
            steps.push(step);
            continue;
        }

        let score = |term: Term, at: &Places| match term {
            // The chart may forbid arcs from the root, but the first step is free to add one.
            Term::Arc(head, dependent) if depth == 0 => scores.arc(at[head], at[dependent]),
            _ => chart.score(term, at),
        };
        let candidates = rules
            .iter()
            .filter(|rule| rule.table == item.table && rule.applies(item.at[I], item.at[J]))
            .flat_map(|rule| placings(rule, item.at).into_iter().map(move |at| (rule, at)));
        let (_, (rule, at)) = first_highest(candidates.map(|(rule, at)| {
            let sum = rule.terms.iter().fold(T::ZERO, |sum, &term| sum + score(term, &at));
            // A tree has several derivations. The one in section 4.1 takes the furthest arc first.
            let furthest = arc(rule, &at).filter(|_| item.table.region == Region::Int);
            ((sum, furthest.map_or(0, |(head, dependent)| head.abs_diff(dependent))), (rule, at))
        }))
        .filter(|&((sum, _), _)| sum > T::NONE)?;

        (step.case, step.arc) = (rule.case, arc(rule, &at));
        step.pencil_point = match (rule.case, rule.splits) {
            (Case::PointBeyond, [K]) => Some(at[J]),
            (Case::PointBeyond | Case::PointUnder, _) => Some(at[L]),
            _ => None,
        };
        steps.push(step);

        let mut parts: Vec<Item> =
            rule.terms.iter().filter_map(|&term| Item::of(term, &at)).collect();
        // The leftmost part is taken first.
        if parts[0].problem().left < parts[parts.len() - 1].problem().left {
            parts.reverse();
        }
        pending.extend(parts.into_iter().map(|part| (part, depth + 1)));
    }
    Some(steps)
}
