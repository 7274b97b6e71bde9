//! The sort for code that is in the widget, to which each copy of the standard sort adds kilobytes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The items by ascending key, ties by ascending item.
pub(crate) fn sorted_by(items: &[usize], key: &dyn Fn(usize) -> usize) -> Vec<usize> {
    let mut heap: BinaryHeap<_> = items.iter().map(|&item| Reverse((key(item), item))).collect();
    std::iter::from_fn(|| heap.pop()).map(|Reverse((_, item))| item).collect()
}

/// By word: its place in an order of all the words, from 1.
pub(crate) fn places(order: &[usize]) -> Vec<usize> {
    let mut places = vec![0; order.len() + 1];
    (1..).zip(order).for_each(|(place, &word)| places[word] = place);
    places
}
