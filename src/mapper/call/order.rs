//! Orders one field's errors by the setting `order`.

use std::cmp::Ordering;
use std::collections::HashMap;

use super::field::Field;
use super::group::{Item, sort_by_number};
use super::state::Call;
use crate::layer::{Comparator, Order, Sorting};
use crate::mapper::stack::ClosestFirst;
use crate::name::Name;
use crate::raw::RawError;

/// Errors with one key stay as given, and those with no rank go last.
#[inline]
pub(super) fn sort(items: &mut [Item<'_>], call: &Call<'_>, field: &Field<'_>) {
    if items.len() > 1 {
        sort_several(items, call, field);
    }
}

/// Whether only a translation has the key, the depth of its layer, and its place there.
type Rank = (bool, usize, usize);

fn rank(call: &Call<'_>, field: &Field<'_>, key: &Name) -> Option<Rank> {
    [false, true].into_iter().find_map(|late| {
        let mut found = ClosestFirst::default();
        for ranks in call.ranks().into_iter().flatten() {
            let index = if late { &ranks.translated } else { &ranks.ranked };
            index.find(field.names, &key.folded, &key.text, &mut found);
        }
        found.next().map(|&(depth, place)| (late, depth, place))
    })
}

fn sort_several(items: &mut [Item<'_>], call: &Call<'_>, field: &Field<'_>) {
    let (first_keys, reversed) = match call.setting(|settings| &settings.order) {
        Some(Sorting::Named(Order::Errors)) => return,
        Some(Sorting::Named(Order::ErrorsReversed)) => return reverse(items),
        Some(Sorting::By(compare)) => return merge_sort(items, compare.as_ref()),
        Some(Sorting::Named(Order::MappingsReversed)) => (None, true),
        Some(Sorting::Named(Order::Mappings)) | None => (None, false),
        Some(Sorting::Keys(places)) => (Some(places), false),
    };
    // The keys that are listed go first, then those with a rank, those that only a translation has, and the rest.
    let place = |error: &RawError| {
        let keys = || std::iter::once(&error.key).chain(error.fallback_key());
        if let Some(place) = keys().find_map(|key| first_keys?.get(&key.folded)) {
            return (0, 0, *place);
        }
        match keys().find_map(|key| rank(call, field, key)) {
            Some((late, depth, place)) if reversed => (1 + u8::from(late), depth, !place),
            Some((late, depth, place)) => (1 + u8::from(late), !depth, place),
            None => (3, 0, 0),
        }
    };
    sort_by_number(items, |item| {
        // No stack has 2^30 layers, and no layer 2^32 keys.
        let (tier, depth, place) = place(item.error);
        u64::from(tier) << 62 | (depth as u64 & ((1 << 30) - 1)) << 32 | u64::from(place as u32)
    });
}

/// Reverses the keys, and fills each key's places with its errors as they were given.
fn reverse(items: &mut [Item<'_>]) {
    items.reverse();
    let mut by_key = HashMap::<&str, Vec<Item<'_>>>::new();
    items.iter().for_each(|item| by_key.entry(&item.error.key.folded).or_default().push(*item));
    for item in items {
        *item = by_key.get_mut(item.error.key.folded.as_str()).and_then(Vec::pop).unwrap_or(*item);
    }
}

/// The standard sorts may panic if an app's comparator is not a total order, and mapping must not.
fn merge_sort(items: &mut [Item<'_>], compare: &Comparator) {
    if items.len() < 2 {
        return;
    }
    let middle = items.len() / 2;
    merge_sort(&mut items[..middle], compare);
    merge_sort(&mut items[middle..], compare);
    let (mut next, mut right) = (0, middle);
    let lefts = items[..middle].to_vec();
    for left in lefts {
        while right < items.len() && compare(left.error, items[right].error) == Ordering::Greater {
            items[next] = items[right];
            (next, right) = (next + 1, right + 1);
        }
        items[next] = left;
        next += 1;
    }
}
