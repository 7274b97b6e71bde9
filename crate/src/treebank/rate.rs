//! The share of arcs that are non-projective, and how far it can be trusted.

/// A share from 0 to 1, with its 95% interval. One sentence has no interval.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Rate {
    pub share: f64,
    pub low: Option<f64>,
    pub high: Option<f64>,
}

/// Sums over the sentences, of which each has y arcs that count among x.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sums {
    pub x: u64,
    pub y: u64,
    pub xx: u64,
    pub xy: u64,
    pub yy: u64,
}

impl Sums {
    pub fn add_whole(&mut self, x: usize) {
        self.x += x as u64;
        self.xx += (x * x) as u64;
    }

    pub fn add_part(&mut self, x: usize, y: usize) {
        self.y += y as u64;
        self.xy += (x * y) as u64;
        self.yy += (y * y) as u64;
    }

    /// The arcs of one sentence are not independent, so the interval is taken over the sentences:
    /// r ± 1.96 √(n / (n − 1) Σ(y − rx)²) / Σx.
    pub fn rate(self, sentences: usize) -> Rate {
        if self.x == 0 {
            return Rate::default();
        }
        let [x, y, xx, xy, yy] = [self.x, self.y, self.xx, self.xy, self.yy].map(u128::from);
        // In whole numbers, because the terms nearly cancel.
        let scaled = x * x * yy + y * y * xx - 2 * x * y * xy;
        let whole = self.x as f64;
        let squares = scaled as f64 / (whole * whole);
        let share = self.y as f64 / whole;
        let n = sentences as f64;
        let margin = (sentences > 1).then(|| 1.96 * (n / (n - 1.0) * squares).sqrt() / whole);
        Rate {
            share,
            low: margin.map(|margin| (share - margin).max(0.0)),
            high: margin.map(|margin| (share + margin).min(1.0)),
        }
    }
}
