//! The one list of classes and measures: each with its name, title, definition and test.

use super::Measures;
use crate::named::named;

/// A `named!` enum with a title, a definition and a value for each variant.
macro_rules! catalogue {
    ($(#[$doc:meta])* $name:ident, $(#[$about:meta])* fn $method:ident($($argument:ident: $kind:ty),*) -> $value:ty {
        $($variant:ident = $text:literal, $title:literal, $definition:literal, $test:expr;)*
    }) => {
        named! { $(#[$doc])* $name { $(#[doc = $definition] $variant = $text,)* } }

        impl $name {
            pub fn title(self) -> &'static str {
                [$($title),*][self as usize]
            }

            pub fn definition(self) -> &'static str {
                [$($definition),*][self as usize]
            }

            $(#[$about])*
            pub fn $method(self, $($argument: $kind),*) -> $value {
                match self { $(Self::$variant => $test,)* }
            }
        }
    };
}

catalogue! {
    /// A class of trees.
    Class,
    /// Whether a tree with these measures is in the class.
    fn holds(tree: &Measures) -> bool {
        Projective = "projective", "Projective",
            "Every word under an arc descends from its head.", tree.projective;
        GapMinding = "gapMinding", "Gap-minding",
            "Well-nested, one gap at most, not inherited.", tree.gap_minding;
        WellNestedBlockDegree2 = "wellNestedBlockDegree2", "Well-nested, block degree 2",
            "Well-nested, and no subtree in over two pieces.", tree.well_nested && tree.gap_degree <= 1;
        WellNested = "wellNested", "Well-nested",
            "No two disjoint subtrees interleave.", tree.well_nested;
        Planar = "planar", "Planar",
            "No two arcs cross.", tree.crossings == 0;
        OneEndpointCrossing = "oneEndpointCrossing", "1-Endpoint-Crossing",
            "The arcs that cross an arc all share an end.", tree.one_endpoint_crossing;
        TwoPlanar = "twoPlanar", "2-planar",
            "Above and below, the arcs need not cross.", tree.pages <= 2;
    }
}

catalogue! {
    /// A whole number that a tree has.
    Measure,
    /// Its value for a tree with these measures and so many words.
    fn value(tree: &Measures, words: usize) -> usize {
        Words = "words", "Words",
            "The length of the sentence.", words;
        GapDegree = "gapDegree", "Gap degree",
            "The most gaps in one word’s subtree.", tree.gap_degree;
        EdgeDegree = "edgeDegree", "Edge degree",
            "The most foreign subtrees under one arc.", tree.edge_degree;
        GapInheritanceDegree = "gapInheritanceDegree", "Gap inheritance",
            "The most dependents that straddle a word’s gap.", tree.gap_inheritance_degree;
        Crossings = "crossings", "Crossings",
            "Pairs of arcs whose ends interleave.", tree.crossings;
        Pages = "pages", "Pages",
            "The fewest crossing-free sets of arcs.", tree.pages;
        OmegaViolations = "omegaViolations", "ω violations",
            "Sterling’s violations.", tree.omega_violations;
    }
}

named! {
    /// A class or a measure that has a verdict and a witness, in the order of the verdicts. Each
    /// but ω is the [`Class`] or the [`Measure`] of the same name.
    Property {
        Projective = "projective",
        GapMinding = "gapMinding",
        WellNestedBlockDegree2 = "wellNestedBlockDegree2",
        WellNested = "wellNested",
        OneEndpointCrossing = "oneEndpointCrossing",
        TwoPlanar = "twoPlanar",
        Crossings = "crossings",
        GapDegree = "gapDegree",
        EdgeDegree = "edgeDegree",
        GapInheritanceDegree = "gapInheritanceDegree",
        Pages = "pages",
        Omega = "omega",
    }
}

/// What a tree has to say of one property, in words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[cfg_attr(feature = "wasm", tsify(rename = "TreeVerdict"))]
#[non_exhaustive]
pub struct Verdict {
    pub property: Property,
    pub title: &'static str,
    pub definition: &'static str,
    pub value: String,
    /// For a class, whether the tree is in it. A measure has none.
    pub holds: Option<bool>,
}

impl super::Facts<'_> {
    /// One for each [`Property`].
    ///
    /// ```
    /// let tree = arcscope::Tree::new(&[2, 0, 1])?;
    /// let first = &arcscope::Facts::new(&tree, true).verdicts()[0];
    /// assert_eq!((first.title, &*first.value), ("Projective", "no"));
    /// # Ok::<(), arcscope::TreeError>(())
    /// ```
    pub fn verdicts(&self) -> Vec<Verdict> {
        let measures = self.measures();
        let verdict = |&property: &Property| {
            let class = Class::named(property.name());
            let holds = class.map(|class| class.holds(&measures));
            let (title, definition, value) = match (class, Measure::named(property.name())) {
                (Some(class), _) => (
                    class.title(),
                    class.definition(),
                    if holds == Some(true) { "yes" } else { "no" }.into(),
                ),
                (_, Some(measure)) => {
                    let bound = if measure == Measure::Pages && !measures.pages_exact {
                        "at most "
                    } else {
                        ""
                    };
                    let value = measure.value(&measures, self.tree().len());
                    (measure.title(), measure.definition(), format!("{bound}{value}"))
                }
                _ => {
                    let hundredths = (measures.omega * 100.0).round() as usize;
                    (
                        "ω",
                        "Sterling’s violations per arc.",
                        format!("{}.{:02}", hundredths / 100, hundredths % 100),
                    )
                }
            };
            Verdict { property, title, definition, value, holds }
        };
        Property::ALL.iter().map(verdict).collect()
    }
}
