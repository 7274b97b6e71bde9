//! The arcs of a treebank, counted by their relation.

use super::RelationCount;
use super::rate::Sums;
use rustc_hash::FxHashMap;

/// Past this many different labels, the column holds something else, and new ones are not counted.
const MOST_RELATIONS: usize = 10_000;

#[derive(Default)]
struct Tallied {
    arcs: usize,
    non_projective: usize,
    /// The last sentence that had it, and its arcs there.
    sentence: usize,
    here: usize,
    /// The sum over the sentences of the square of its arcs.
    squares: u64,
}

#[derive(Default)]
pub(super) struct Relations(FxHashMap<Box<[u8]>, Tallied>);

impl Relations {
    /// Counts an arc. Those of one sentence come together.
    #[inline]
    pub fn count(&mut self, relation: &str, sentence: usize) {
        let Some(tallied) = self.0.get_mut(relation.as_bytes()) else {
            return self.add(relation, sentence);
        };
        let before = if tallied.sentence == sentence { tallied.here } else { 0 };
        tallied.arcs += 1;
        tallied.sentence = sentence;
        tallied.here = before + 1;
        tallied.squares += 2 * before as u64 + 1;
    }

    #[cold]
    fn add(&mut self, relation: &str, sentence: usize) {
        if self.0.len() < MOST_RELATIONS {
            let first = Tallied { arcs: 1, non_projective: 0, sentence, here: 1, squares: 1 };
            self.0.insert(relation.as_bytes().into(), first);
        }
    }

    /// Notes that an arc of the last sentence is non-projective. Gives that sentence's arcs with its relation.
    pub fn count_non_projective(&mut self, relation: &str) -> usize {
        let Some(tallied) = self.0.get_mut(relation.as_bytes()) else { return 0 };
        tallied.non_projective += 1;
        tallied.here
    }

    /// The sums of all its arcs, of which a rate is yet to count a part.
    pub fn sums(&self, relation: &str) -> Sums {
        let sums = |tallied: &Tallied| Sums {
            x: tallied.arcs as u64,
            xx: tallied.squares,
            ..Sums::default()
        };
        self.0.get(relation.as_bytes()).map(sums).unwrap_or_default()
    }

    /// Those with the most non-projective arcs first.
    pub fn counts(&self) -> Vec<RelationCount> {
        let mut counts = Vec::from_iter(self.0.iter().map(|(relation, tallied)| RelationCount {
            relation: String::from_utf8_lossy(relation).into(),
            arcs: tallied.arcs,
            non_projective: tallied.non_projective,
        }));
        counts.sort_unstable_by(|a, b| {
            (b.non_projective, b.arcs, &a.relation).cmp(&(a.non_projective, a.arcs, &b.relation))
        });
        counts
    }
}
