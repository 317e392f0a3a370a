//! One copy of the sorting code for all that is sorted seldom. Each further type would add 5 KB to a program.

use std::cmp::Ordering;

/// The items in order, and those that compare equal as given.
pub(crate) fn sorted<T>(
    items: &[T],
    compare: impl Fn(&T, &T) -> Ordering,
) -> impl Iterator<Item = &T> {
    order(items.len(), &|a, b| compare(&items[a], &items[b])).into_iter().map(|at| &items[at])
}

fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<_> = (0..count).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    order
}
