//! All that is kept of a sentence's analysis.

use crate::{Class, Facts, Measure, Measures};

/// The widths suffice for the 2,000 words that a sentence can have. A broken sentence has no words.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Record {
    /// By measure.
    values: [u32; Measure::ALL.len()],
    /// Non-projective arcs, by type.
    pub arcs: [u16; 3],
    pub pages_exact: bool,
    /// Whether a mark breaks one of the validator's rules on punctuation.
    pub misattached: bool,
    /// Whether it has such a mark, and is projective without its marks.
    pub is_only_misattached: bool,
    pub crossings_without_root: u32,
    /// A bit for each class.
    classes: u8,
}

impl Record {
    pub fn projective(words: usize) -> Self {
        Self::of(&Measures::PROJECTIVE, words, [0; 3])
    }

    pub fn new(facts: &Facts) -> Self {
        let mut arcs = [0; 3];
        facts
            .tree()
            .words()
            .filter_map(|arc| facts.arc_type(arc))
            .for_each(|kind| arcs[kind as usize] += 1);
        let crossings_without_root = facts.crossings_without_root() as u32;
        Self { crossings_without_root, ..Self::of(&facts.measures(), facts.tree().len(), arcs) }
    }

    fn of(measures: &Measures, words: usize, arcs: [u16; 3]) -> Self {
        Self {
            values: std::array::from_fn(|place| Measure::ALL[place].value(measures, words) as u32),
            arcs,
            pages_exact: measures.pages_exact,
            classes: Class::ALL
                .iter()
                .map(|&class| u8::from(class.holds(measures)) << class as u8)
                .sum(),
            ..Self::default()
        }
    }

    pub fn value(&self, measure: Measure) -> usize {
        self.values[measure as usize] as usize
    }

    pub fn is_sound(&self) -> bool {
        self.value(Measure::Words) > 0
    }

    pub fn is(&self, class: Class) -> bool {
        self.classes & 1 << class as u8 != 0
    }

    pub fn omega(&self) -> f64 {
        omega(self.value(Measure::OmegaViolations) as u64, self.value(Measure::Words))
    }
}

/// Violations per arc, and 0 where there is no arc.
pub(super) fn omega(violations: u64, arcs: usize) -> f64 {
    violations as f64 / arcs.max(1) as f64
}
