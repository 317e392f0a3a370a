//! Groups errors by field. Fields keep the order of their first errors.

use std::hash::{BuildHasher, RandomState};

use smallvec::SmallVec;

use crate::raw::RawError;

#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub(super) error: &'a RawError,
    /// Its place among the call's errors.
    pub(super) index: usize,
    /// That of its field's first error.
    field: usize,
}

/// Up to this many errors, comparing is quicker than hashing.
pub(super) const FEW: usize = 12;

#[inline]
pub(super) fn same_field(one: &Item<'_>, other: &Item<'_>) -> bool {
    one.field == other.field
}

/// The errors with each field's together, and otherwise as given.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(super) fn by_field(errors: &[RawError]) -> SmallVec<[Item<'_>; FEW]> {
    let mut items = SmallVec::with_capacity(errors.len());
    if errors.len() <= FEW {
        let mut identities = [""; FEW];
        for (index, error) in errors.iter().enumerate() {
            let identity = error.path().identity();
            let first = identities[..index].iter().position(|earlier| *earlier == identity);
            identities[index] = identity;
            items.push(Item { error, index, field: first.unwrap_or(index) });
        }
    } else {
        items.extend(errors.iter().enumerate().map(|(index, error)| Item {
            error,
            index,
            field: index,
        }));
        number_fields(&mut items);
    }
    if !items.is_sorted_by_key(|item| item.field) {
        sort_by_number(&mut items, |item| item.field as u64);
    }
    items
}

/// Items with one number stay in their order.
pub(super) fn sort_by_number<'a>(items: &mut [Item<'a>], number: impl Fn(&Item<'a>) -> u64) {
    let mut order: SmallVec<[(u64, usize); FEW]> = items.iter().map(number).zip(0..).collect();
    if !order.is_sorted() {
        order.sort_unstable();
        let given = SmallVec::<[Item<'_>; FEW]>::from_slice(items);
        items.iter_mut().zip(&order).for_each(|(slot, &(_, at))| *slot = given[at]);
    }
}

/// Sorting the paths' hashes stays in the processor's cache, where a hash table of very many paths does not.
fn number_fields(items: &mut [Item<'_>]) {
    let hasher = RandomState::new();
    let mut hashes: Vec<_> =
        items.iter().map(|item| (hasher.hash_one(item.error.path()), item.index)).collect();
    hashes.sort_unstable();
    for alike in hashes.chunk_by(|a, b| a.0 == b.0) {
        for &(_, at) in &alike[1..] {
            let same =
                |&&(_, other): &&(u64, usize)| items[other].error.path() == items[at].error.path();
            items[at].field = alike.iter().find(same).map_or(at, |&(_, first)| first);
        }
    }
}
