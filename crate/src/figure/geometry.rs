//! Points, rectangles and the outlines of paths.

use std::fmt;

pub(crate) type Point = (i32, i32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
pub(crate) struct Rect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Rect {
    pub fn around((x, y): Point, across: i32, down: i32) -> Self {
        Self { left: x - across, top: y - down, right: x + across, bottom: y + down }
    }

    pub fn width(self) -> i32 {
        self.right - self.left
    }

    pub fn height(self) -> i32 {
        self.bottom - self.top
    }

    pub fn moved(self, (x, y): Point) -> Self {
        Self {
            left: self.left + x,
            top: self.top + y,
            right: self.right + x,
            bottom: self.bottom + y,
        }
    }

    pub fn grown(self, across: i32, down: i32) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left - across, top: top - down, right: right + across, bottom: bottom + down }
    }

    /// Puts each x at `sum - x`.
    pub fn mirror(&mut self, sum: i32) {
        (self.left, self.right) = (sum - self.right, sum - self.left);
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }
}

/// A path's commands, with `#` for each of its numbers. Two outlines of one form can be morphed
/// into each other by their numbers alone.
#[derive(Clone, Debug)]
pub(crate) struct Outline {
    form: &'static str,
    numbers: Vec<i32>,
}

impl Outline {
    pub fn new(form: &'static str, numbers: &[i32]) -> Self {
        Self { form, numbers: numbers.to_vec() }
    }

    pub fn through(form: &'static str, points: &[Point]) -> Self {
        let mut numbers = Vec::with_capacity(2 * points.len());
        points.iter().for_each(|&(x, y)| numbers.extend_from_slice(&[x, y]));
        Self { form, numbers }
    }

    pub fn line(from: Point, to: Point) -> Self {
        Self::through("M# #L# #", &[from, to])
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (place, commands) in self.form.split('#').enumerate() {
            out.write_str(commands)?;
            self.numbers.get(place).map_or(Ok(()), |number| number.fmt(out))?;
        }
        Ok(())
    }
}
