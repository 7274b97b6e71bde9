//! Sets of positions, from 0, as rows of bits.

/// Sets over one sentence, side by side in one array.
pub(super) struct Sets {
    /// The `u64`s in a set.
    pub width: usize,
    bits: Vec<u64>,
}

impl Sets {
    pub fn new(positions: usize) -> Self {
        Self { width: positions.div_ceil(64), bits: Vec::new() }
    }

    pub fn push_empty(&mut self) {
        self.bits.resize(self.bits.len() + self.width, 0);
    }

    #[inline]
    pub fn get(&self, set: usize) -> &[u64] {
        &self.bits[set * self.width..][..self.width]
    }

    #[inline]
    pub fn get_mut(&mut self, set: usize) -> &mut [u64] {
        &mut self.bits[set * self.width..][..self.width]
    }

    /// Adds to `set` those members of `other` that lie in `from..to`.
    pub fn add_within(&mut self, set: usize, other: usize, from: usize, to: usize) {
        let below = |limit: usize, word: usize| match limit.saturating_sub(word * 64) {
            64.. => u64::MAX,
            count => (1 << count) - 1,
        };
        for word in 0..self.width {
            let added = self.get(other)[word] & below(to, word) & !below(from, word);
            self.get_mut(set)[word] |= added;
        }
    }
}

pub(super) fn insert(set: &mut [u64], position: usize) {
    set[position / 64] |= 1 << (position % 64);
}

fn ones(words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    words.enumerate().flat_map(|(word, mut bits)| {
        std::iter::from_fn(move || {
            let lowest = (bits != 0).then(|| word * 64 + bits.trailing_zeros() as usize)?;
            bits &= bits - 1;
            Some(lowest)
        })
    })
}

/// Ascending.
pub(super) fn members(set: &[u64]) -> impl Iterator<Item = usize> {
    ones(set.iter().copied())
}

/// In turn, the first position of a block and the first position after it.
pub(super) fn borders(set: &[u64]) -> impl Iterator<Item = usize> {
    let mut carry = 0;
    let changes = move |&bits: &u64| bits ^ (bits << 1 | std::mem::replace(&mut carry, bits >> 63));
    ones(set.iter().chain(&[0]).map(changes))
}

/// The number of gaps in the union of two sets that are not empty, unless they overlap.
#[inline]
pub(super) fn gaps_of_union(a: &[u64], b: &[u64]) -> Option<usize> {
    let (mut blocks, mut carry) = (0, 0);
    for (a, b) in a.iter().zip(b) {
        if a & b != 0 {
            return None;
        }
        let union = a | b;
        blocks += (union & !(union << 1 | carry)).count_ones() as usize;
        carry = union >> 63;
    }
    Some(blocks - 1)
}
