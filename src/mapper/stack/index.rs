//! What the layers of a stack hold for a field and a key, found in a time that does not depend on
//! how many layers or messages there are.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use crate::layer::KeyRegex;

/// An item with the depth of its layer. The deeper layer is closer to the call.
type AtDepth<T> = (usize, T);

pub(crate) struct ByFieldAndKey<T> {
    all_fields: ByKey<T>,
    fields: ByName<ByKey<T>>,
}

struct ByKey<T> {
    /// The items of the empty key, which a field's label has. They are found without hashing.
    unnamed: Vec<AtDepth<T>>,
    exact: ByName<Vec<AtDepth<T>>>,
    regexes: Vec<(KeyRegex, AtDepth<T>)>,
}

type ByName<T> = FxHashMap<Box<str>, T>;

impl<T> Default for ByFieldAndKey<T> {
    fn default() -> Self {
        Self { all_fields: ByKey::default(), fields: ByName::default() }
    }
}

impl<T> Default for ByKey<T> {
    fn default() -> Self {
        Self { unnamed: Vec::new(), exact: ByName::default(), regexes: Vec::new() }
    }
}

/// The folded names of a field: its whole path, and its last name if that differs.
pub(crate) type FieldNames<'a> = (&'a str, Option<&'a str>);

impl<T> ByFieldAndKey<T> {
    /// Adds an item behind those of its own layer and of closer ones.
    pub(super) fn add(
        &mut self,
        field: Option<&SmolStr>,
        key: &str,
        regex: Option<&KeyRegex>,
        item: AtDepth<T>,
    ) {
        let keys = match field {
            Some(field) => self.fields.entry(field.as_str().into()).or_default(),
            None => &mut self.all_fields,
        };
        let items = match regex {
            Some(regex) => return keys.regexes.push((regex.clone(), item)),
            None if key.is_empty() => &mut keys.unnamed,
            None => keys.exact.entry(key.into()).or_default(),
        };
        items.reserve_exact(usize::from(items.is_empty()));
        items.insert(items.partition_point(|(depth, _)| *depth >= item.0), item);
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        let ByKey { unnamed, exact, regexes } = &self.all_fields;
        self.fields.is_empty() && exact.is_empty() && unnamed.is_empty() && regexes.is_empty()
    }

    /// Adds what holds for a field and key to `found`. Within a layer the order is: the whole path, the
    /// last name, all fields; and for each of those the exact key and then the regexes.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(crate) fn find<'a>(
        &'a self,
        (whole, last): FieldNames<'_>,
        folded_key: &str,
        key: &str,
        found: &mut ClosestFirst<'a, T>,
    ) {
        if !self.fields.is_empty() {
            if let Some(keys) = self.fields.get(whole) {
                keys.find(folded_key, key, found);
            }
            if let Some(keys) = last.and_then(|last| self.fields.get(last)) {
                keys.find(folded_key, key, found);
            }
        }
        self.all_fields.find(folded_key, key, found);
    }
}

impl<T> ByKey<T> {
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn find<'a>(&'a self, folded_key: &str, key: &str, found: &mut ClosestFirst<'a, T>) {
        found.add(if folded_key.is_empty() {
            &self.unnamed
        } else {
            self.exact.get(folded_key).map_or(&[], Vec::as_slice)
        });
        if !self.regexes.is_empty() {
            self.find_by_regex(key, found);
        }
    }

    #[inline(never)]
    fn find_by_regex<'a>(&'a self, key: &str, found: &mut ClosestFirst<'a, T>) {
        for (regex, item) in &self.regexes {
            if regex(key) {
                found.add(std::slice::from_ref(item));
            }
        }
    }
}

/// Merges lists that are each sorted by depth: the closest layer first, and the earlier list on a tie.
pub(crate) struct ClosestFirst<'a, T> {
    /// Usually there is only this one, and then nothing is allocated.
    first: &'a [AtDepth<T>],
    more: Vec<&'a [AtDepth<T>]>,
}

impl<'a, T> ClosestFirst<'a, T> {
    #[inline]
    fn add(&mut self, items: &'a [AtDepth<T>]) {
        if self.first.is_empty() {
            self.first = items;
        } else if !items.is_empty() {
            self.more.push(items);
        }
    }

    /// The depth of the item that comes next.
    pub(crate) fn next_depth(&self) -> Option<usize> {
        self.more.iter().chain([&self.first]).filter_map(|list| Some(list.first()?.0)).max()
    }
}

impl<T> Default for ClosestFirst<'_, T> {
    fn default() -> Self {
        Self { first: &[], more: Vec::new() }
    }
}

impl<'a, T> Iterator for ClosestFirst<'a, T> {
    type Item = &'a AtDepth<T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.more.is_empty() {
            return self.first.split_off_first();
        }
        let depth = |list: &[AtDepth<T>]| list.first().map(|item| item.0);
        let best = self.more.iter_mut().fold(&mut self.first, |best, list| {
            if depth(list) > depth(best) { list } else { best }
        });
        best.split_off_first()
    }
}
