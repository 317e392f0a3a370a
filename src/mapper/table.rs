//! What the layers of a stack hold for a field and a key, found in a time that does not depend on
//! how many layers or messages there are.

use std::sync::Arc;

use regex::Regex;
use rustc_hash::FxHashMap;
use smol_str::SmolStr;

/// An item with the depth of its layer. The deeper layer is closer to the call.
pub(super) type AtDepth<T> = (usize, T);

pub(super) struct Table<T> {
    general: Keys<T>,
    fields: FxHashMap<Box<str>, Keys<T>>,
}

struct Keys<T> {
    /// The items of the empty key, which a field's label has. They are found without hashing.
    unnamed: Vec<AtDepth<T>>,
    exact: FxHashMap<Box<str>, Vec<AtDepth<T>>>,
    regexes: Vec<(Arc<Regex>, AtDepth<T>)>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self { general: Keys::default(), fields: FxHashMap::default() }
    }
}

impl<T> Default for Keys<T> {
    fn default() -> Self {
        Self { unnamed: Vec::new(), exact: FxHashMap::default(), regexes: Vec::new() }
    }
}

/// The folded names of a field: its whole path, and its last name if that differs.
pub(super) type FieldNames<'a> = (&'a str, Option<&'a str>);

impl<T> Table<T> {
    /// Adds an item behind those already there, so the closest layer's must be added first.
    pub(super) fn add(
        &mut self,
        field: Option<SmolStr>,
        key: SmolStr,
        regex: Option<&Arc<Regex>>,
        item: AtDepth<T>,
    ) {
        let keys = match field {
            Some(field) => self.fields.entry(field.as_str().into()).or_default(),
            None => &mut self.general,
        };
        match regex {
            Some(regex) => keys.regexes.push((Arc::clone(regex), item)),
            None if key.is_empty() => keys.unnamed.push(item),
            None => keys
                .exact
                .entry(key.as_str().into())
                .or_insert_with(|| Vec::with_capacity(1))
                .push(item),
        }
    }

    /// Adds what holds for a field and key to `found`. Within a layer the order is: the whole path, the
    /// last name, all fields; and for each of those the exact key and then the regexes.
    #[inline]
    pub(super) fn find<'a>(
        &'a self,
        (whole, last): FieldNames<'_>,
        folded_key: &str,
        key: &str,
        found: &mut Found<'a, T>,
    ) {
        if !self.fields.is_empty() {
            if let Some(keys) = self.fields.get(whole) {
                keys.find(folded_key, key, found);
            }
            if let Some(keys) = last.and_then(|last| self.fields.get(last)) {
                keys.find(folded_key, key, found);
            }
        }
        self.general.find(folded_key, key, found);
    }
}

impl<T> Keys<T> {
    #[inline(always)]
    fn find<'a>(&'a self, folded_key: &str, key: &str, found: &mut Found<'a, T>) {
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
    fn find_by_regex<'a>(&'a self, key: &str, found: &mut Found<'a, T>) {
        for (regex, item) in &self.regexes {
            if regex.is_match(key) {
                found.add(std::slice::from_ref(item));
            }
        }
    }
}

/// Merges lists that are each sorted by depth: the closest layer first, and the earlier list on a tie.
pub(super) struct Found<'a, T> {
    /// Usually there is only this one, and then nothing is allocated.
    first: &'a [AtDepth<T>],
    more: Vec<&'a [AtDepth<T>]>,
}

impl<'a, T> Found<'a, T> {
    #[inline]
    fn add(&mut self, items: &'a [AtDepth<T>]) {
        if self.first.is_empty() {
            self.first = items;
        } else if !items.is_empty() {
            self.more.push(items);
        }
    }

    /// The depth of the item that comes next.
    pub(super) fn next_depth(&self) -> Option<usize> {
        self.more.iter().chain([&self.first]).filter_map(|list| Some(list.first()?.0)).max()
    }
}

impl<T> Default for Found<'_, T> {
    fn default() -> Self {
        Self { first: &[], more: Vec::new() }
    }
}

impl<'a, T> Iterator for Found<'a, T> {
    type Item = &'a AtDepth<T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let depth = |list: &[AtDepth<T>]| list.first().map(|item| item.0);
        let best = self.more.iter_mut().fold(&mut self.first, |best, list| {
            if depth(list) > depth(best) { list } else { best }
        });
        best.split_off_first()
    }
}
