//! The sort for code that is in the widget, to which each copy of the standard sort adds kilobytes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The items by ascending key, ties by ascending item.
pub(crate) fn sorted_by(items: &[usize], key: &dyn Fn(usize) -> usize) -> Vec<usize> {
    let mut heap: BinaryHeap<_> = items.iter().map(|&item| Reverse((key(item), item))).collect();
    std::iter::from_fn(|| heap.pop()).map(|Reverse((_, item))| item).collect()
}
