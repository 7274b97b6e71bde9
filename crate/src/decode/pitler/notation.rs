//! The notation of Appendix A, as data.
//!
//! An interval here has a direction: `i` may lie to the right of `j`. Whatever the paper calls
//! "symmetric" is the same sub-problem read from its other end, so `R[i, j, x]` is `L[j, i, x]`, and
//! `Int[i, j, T, F]` is `Int[j, i, F, T]`. The functions below turn each term into the one reading
//! that has rules.

/// A rule's variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Point {
    /// The ends of the interval.
    I,
    J,
    /// The exterior point.
    X,
    /// The split points, strictly between the ends.
    K,
    L,
    /// The neighbour of `I` on the side of `J`.
    AfterI,
}

/// The position of each [`Point`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Places([usize; 6]);

impl Places {
    pub fn new(i: usize, j: usize) -> Self {
        Self([i, j, 0, 0, 0, if i < j { i + 1 } else { i - 1 }])
    }

    pub fn with(mut self, point: Point, position: usize) -> Self {
        self[point] = position;
        self
    }
}

impl std::ops::Index<Point> for Places {
    type Output = usize;

    fn index(&self, point: Point) -> &usize {
        &self.0[point as usize]
    }
}

impl std::ops::IndexMut<Point> for Places {
    fn index_mut(&mut self, point: Point) -> &mut usize {
        &mut self.0[point as usize]
    }
}

/// The positions strictly between two others, ascending.
pub(super) fn between(a: usize, b: usize) -> std::ops::Range<usize> {
    a.min(b) + 1..a.max(b)
}

/// Which ends of the interval may have arcs that cross those of the exterior point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Region {
    /// There is no exterior point.
    Int,
    N,
    /// `i` may.
    L,
    LR,
}

/// A type of sub-problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Table {
    pub region: Region,
    /// Whether `i`, `j` and `x` get their parents here: the paper's bᵢ, bⱼ and bₓ.
    pub parents: [bool; 3],
    /// For the suffix AFromB: B, from which the one point that gets its parent must descend.
    pub from: Option<Point>,
}

impl Table {
    pub const CODES: usize = 128;

    pub fn code(self) -> usize {
        let bits = self.parents.iter().fold(self.region as usize, |code, &b| 2 * code + b as usize);
        4 * bits + self.from.map_or(3, |point| point as usize)
    }

    /// Whether it is the same sub-problem from either end, and so is solved from the left alone.
    pub fn is_symmetric(self) -> bool {
        self.region != Region::L && self.parents[0] == self.parents[1] && self.from.is_none()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Term {
    /// The score of the arc from the first point to the second.
    Arc(Point, Point),
    /// The best score of a sub-problem, with the points that are its `i`, `j` and `x`.
    Sub(Table, Point, Point, Option<Point>),
}

impl Term {
    pub fn mentions(self, point: Point) -> bool {
        match self {
            Self::Arc(head, dependent) => head == point || dependent == point,
            Self::Sub(_, i, j, x) => i == point || j == point || x == Some(point),
        }
    }
}

pub(super) fn s(head: Point, dependent: Point) -> Term {
    Term::Arc(head, dependent)
}

fn sub(region: Region, i: Point, j: Point, x: Option<Point>, parents: [bool; 3]) -> Term {
    match parents {
        [true, false, bx] if region != Region::L => {
            Term::Sub(Table { region, parents: [false, true, bx], from: None }, j, i, x)
        }
        _ => Term::Sub(Table { region, parents, from: None }, i, j, x),
    }
}

pub(super) fn int(i: Point, j: Point, bi: bool, bj: bool) -> Term {
    sub(Region::Int, i, j, None, [bi, bj, false])
}

pub(super) fn n(i: Point, j: Point, x: Point, bi: bool, bj: bool, bx: bool) -> Term {
    sub(Region::N, i, j, Some(x), [bi, bj, bx])
}

pub(super) fn l(i: Point, j: Point, x: Point, bi: bool, bj: bool, bx: bool) -> Term {
    sub(Region::L, i, j, Some(x), [bi, bj, bx])
}

pub(super) fn r(i: Point, j: Point, x: Point, bi: bool, bj: bool, bx: bool) -> Term {
    l(j, i, x, bj, bi, bx)
}

pub(super) fn lr(i: Point, j: Point, x: Point, bx: bool) -> Term {
    sub(Region::LR, i, j, Some(x), [false, false, bx])
}

/// The sub-problems with the suffix AFromB, in which A alone gets its parent, and descends from B.
macro_rules! descents {
    ($($name:ident = $region:ident: $a:ident from $b:ident;)*) => {$(
        pub(super) fn $name(i: Point, j: Point, x: Point) -> Term {
            let parents = [Point::I, Point::J, Point::X].map(|point| point == Point::$a);
            let table = Table { region: Region::$region, parents, from: Some(Point::$b) };
            Term::Sub(table, i, j, Some(x))
        }
    )*};
}

descents! {
    n_x_from_i = N: X from I;
    n_i_from_x = N: I from X;
    l_x_from_i = L: X from I;
    l_i_from_x = L: I from X;
    l_j_from_x = L: J from X;
    l_j_from_i = L: J from I;
}

pub(super) fn n_j_from_x(i: Point, j: Point, x: Point) -> Term {
    n_i_from_x(j, i, x)
}

/// The cases of section 4. In each, `i` is the end that the sub-problem is read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result), derive(serde::Deserialize))]
#[non_exhaustive]
pub enum Case {
    /// Two neighbours, and no arc.
    Empty,
    /// `Int`: `i` has no arc.
    Bare,
    /// `Int`: the furthest arc from `i` goes to `j`.
    EndToEnd,
    /// `Int`: the furthest arc from `i` is not crossed.
    Uncrossed,
    /// `Int`: it is crossed, and its pencil point lies beyond it (Figure 4a).
    PointBeyond,
    /// `Int`: it is crossed, and its pencil point lies under it (Figure 4b).
    PointUnder,
    /// `LR`: the arcs of just one end cross those of `x`.
    OneSided,
    /// `LR`: the arcs of both ends do.
    TwoSided,
    /// `N`, `L`, `R`: `x` has no arc.
    Detached,
    /// `N`, `L`, `R`: `x` has an arc to an end.
    ToEnd,
    /// `N`, `L`, `R`: `x` has arcs into the interval, which splits at the furthest from `i` (Figure 5).
    ToInterior,
}

/// One way to solve a sub-problem over `I`, `J` and `X`: its score is the sum of the terms.
#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub table: Table,
    pub case: Case,
    pub terms: Vec<Term>,
    /// The split points, in order from `I` to `J`. With two, only the last term mentions `J`.
    pub splits: &'static [Point],
}

impl Rule {
    pub fn new(whole: Term, case: Case, terms: &[Term]) -> Self {
        let Term::Sub(table, Point::I, Point::J, _) = whole else {
            unreachable!("a rule solves a sub-problem from I to J")
        };
        let has = |point: Point| terms.iter().any(|term| term.mentions(point));
        let splits: &[Point] = match case {
            _ if !has(Point::K) => &[],
            _ if !has(Point::L) => &[Point::K],
            Case::PointUnder => &[Point::L, Point::K],
            _ => &[Point::K, Point::L],
        };
        Self { table, case, terms: terms.to_vec(), splits }
    }

    /// Whether it is used on the interval from `i` to `j`.
    pub fn applies(&self, i: usize, j: usize) -> bool {
        let fits = match self.case {
            Case::Empty => i.abs_diff(j) == 1,
            Case::Bare => i.abs_diff(j) > 1,
            _ => true,
        };
        fits && (i < j || !self.table.is_symmetric())
    }
}
