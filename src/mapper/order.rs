//! The order of messages: fields by their first error, and each field's errors by the `order` setting.

use std::cmp::{Ordering, Reverse};
use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use smallvec::SmallVec;

use super::level::{Kind, Level, Purpose};
use super::table::{FieldNames, Found, Table};
use crate::layer::{Comparator, Order, Sorting};
use crate::locale::Locale;
use crate::name::fold;
use crate::raw::RawError;
use crate::raw::keys::KEYS;

/// An error, with the number of its field.
pub(super) type Item<'a> = (usize, &'a RawError);

/// Up to this many errors, comparing paths is quicker than hashing them.
const FEW: usize = 8;

/// The errors with each field's together, and otherwise as given.
#[inline(always)]
pub(super) fn by_field(errors: &[RawError]) -> SmallVec<[Item<'_>; FEW]> {
    let mut items = SmallVec::<[Item<'_>; FEW]>::with_capacity(errors.len());
    if errors.len() <= FEW {
        for (at, error) in errors.iter().enumerate() {
            let first = errors[..at].iter().position(|earlier| earlier.path() == error.path());
            items.push((first.unwrap_or(at), error));
        }
    } else {
        items.extend(errors.iter().enumerate());
        number_fields(&mut items);
    }
    items.sort_by_key(|&(field, _)| field);
    items
}

/// Gives each item the number of the first with its path. Sorting the paths' hashes stays in the
/// processor's cache, where a hash table of very many paths does not.
fn number_fields(items: &mut [Item<'_>]) {
    let hasher = RandomState::new();
    let mut hashes: Vec<_> =
        items.iter().map(|&(at, error)| (hasher.hash_one(error.path()), at)).collect();
    hashes.sort_unstable();
    for alike in hashes.chunk_by(|a, b| a.0 == b.0) {
        for &(_, at) in &alike[1..] {
            let same = |&&(_, other): &&(u64, usize)| items[other].1.path() == items[at].1.path();
            items[at].0 = alike.iter().find(same).map_or(at, |&(_, first)| first);
        }
    }
}

/// Where each key stands in the order `mappings`. It is the same in every language.
pub(super) struct Ranks {
    ranked: Table<usize>,
    /// Keys that only a translation has. They go last, so a translator cannot change which error shows.
    translated: Table<usize>,
}

/// Less goes first.
type Rank = (bool, Reverse<usize>, usize);

impl Ranks {
    /// `levels` are outermost first, and the first has the depth `first`.
    pub(super) fn new(levels: &[Arc<Level>], first: usize, default: &Locale) -> Self {
        let (mut ranked, mut translated) = (Table::default(), Table::default());
        for (depth, level) in
            levels.iter().enumerate().rev().map(|(depth, level)| (first + depth, level))
        {
            if level.kind == Kind::BuiltIn {
                KEYS.iter().enumerate().for_each(|(place, key)| {
                    ranked.add(None, fold(key.key()), None, (depth, place))
                });
            }
            if level.kind != Kind::App {
                continue;
            }
            for (place, rule) in level.content.rules.iter().enumerate() {
                ranked.add(
                    rule.field.clone(),
                    rule.key.folded.clone(),
                    rule.regex.as_ref(),
                    (depth, place),
                );
            }
            // A layer without the default locale has only its first locale to go by.
            let mut leading = level.chain(default);
            leading.extend(level.catalogs.first().filter(|_| leading.is_empty()));
            let others = level
                .catalogs
                .iter()
                .filter(|catalog| !leading.iter().any(|lead| Arc::ptr_eq(lead, catalog)))
                .collect();
            for (table, catalogs) in [(&mut ranked, leading), (&mut translated, others)] {
                let purposes = catalogs
                    .into_iter()
                    .flat_map(|catalog| catalog.definitions())
                    .filter_map(Purpose::of);
                for (place, purpose) in (level.content.rules.len()..).zip(purposes) {
                    if let Purpose::Mapping { field, key } = purpose {
                        table.add(field, key, None, (depth, place));
                    }
                }
            }
        }
        Self { ranked, translated }
    }
}

fn rank(ranks: &[&Ranks], field: FieldNames<'_>, error: &RawError) -> Option<Rank> {
    [false, true].into_iter().find_map(|late| {
        let mut found = Found::default();
        for ranks in ranks {
            let table = if late { &ranks.translated } else { &ranks.ranked };
            table.find(field, &error.key.folded, error.key(), &mut found);
        }
        found.next().map(|&(depth, place)| (late, Reverse(depth), place))
    })
}

/// Sorts one field's errors. Those with one key stay as given, and those with no rank go last.
pub(super) fn sort(
    items: &mut [Item<'_>],
    sorting: &Sorting,
    ranks: &[&Ranks],
    field: FieldNames<'_>,
) {
    let rank = |error: &RawError| rank(ranks, field, error);
    let forward = |error: &RawError| rank(error).ok_or(());
    match sorting {
        Sorting::Named(Order::Errors) => {}
        Sorting::Named(Order::ErrorsReversed) => reverse(items),
        Sorting::Named(Order::Mappings) => items.sort_by_cached_key(|(_, error)| forward(error)),
        Sorting::Named(Order::MappingsReversed) => {
            items.sort_by_cached_key(|(_, error)| {
                forward(error).map(|rank| (rank.0, Reverse(rank)))
            });
        }
        Sorting::Keys(places) => items.sort_by_cached_key(|(_, error)| {
            places.get(&error.key.folded).ok_or_else(|| forward(error))
        }),
        Sorting::By(compare) => merge_sort(items, compare.as_ref()),
    }
}

/// Reverses the keys, and fills each key's places with its errors as they were given.
fn reverse(items: &mut [Item<'_>]) {
    items.reverse();
    let mut by_key = HashMap::<&str, Vec<&RawError>>::new();
    items.iter().for_each(|(_, error)| by_key.entry(&error.key.folded).or_default().push(error));
    for (_, error) in items {
        *error = by_key.get_mut(error.key.folded.as_str()).and_then(Vec::pop).unwrap_or(error);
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
        while right < items.len() && compare(left.1, items[right].1) == Ordering::Greater {
            items[next] = items[right];
            (next, right) = (next + 1, right + 1);
        }
        items[next] = left;
        next += 1;
    }
}
