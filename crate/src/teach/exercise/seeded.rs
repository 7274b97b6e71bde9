//! Small trees over letters, made from a seed.

use super::{Exercise, ExerciseKind};
use crate::{ArcType, Facts, Sentence, Tree, Word};

/// SplitMix64. A seed must give the same exercise in every release, because links hold seeds.
fn below(state: &mut u64, bound: usize) -> usize {
    *state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let mixed = (*state ^ (*state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    ((mixed ^ (mixed >> 31)) % bound as u64) as usize
}

impl Exercise {
    /// Draws small single-rooted trees until one makes a fair question.
    pub fn seeded(kind: ExerciseKind, seed: u32) -> Self {
        let mut state = u64::from(seed) << 2 | kind as u64;
        let wanted = ArcType::ALL[below(&mut state, ArcType::ALL.len())];
        let crossings = below(&mut state.rotate_left(32), 2);
        loop {
            let len = 6 + below(&mut state, 2);
            let heads: Vec<usize> = (0..len).map(|_| below(&mut state, len + 1)).collect();
            let Some(tree) = Tree::new(&heads).ok().filter(|tree| tree.dependents(0).len() == 1)
            else {
                continue;
            };
            let facts = Facts::new(&tree, true);
            let measures = facts.measures();
            let arc = tree.words().find(|&arc| facts.arc_type(arc) == Some(wanted));
            let is_fair = match kind {
                ExerciseKind::Find | ExerciseKind::Reorder => (2..=4).contains(&measures.crossings),
                ExerciseKind::Name => arc.is_some() && measures.crossings <= 5,
                ExerciseKind::Pages => measures.pages == 2 && (4..=6).contains(&measures.crossings),
                _ => measures.crossings == crossings,
            };
            if is_fair {
                let word = |(letter, head): (char, usize)| {
                    Word::new(1, letter.to_string().into(), Some(head))
                };
                let words = ('a'..).zip(heads).map(word).collect();
                let sentence = Sentence { words, tree: Some(tree), ..Sentence::default() };
                return Self { kind, sentence, arc: arc.unwrap_or(0), translation: None };
            }
        }
    }
}
