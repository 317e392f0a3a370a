//! What the layers of a stack hold for a field and a key, found in a time that does not depend on
//! how many layers or messages there are.

use std::sync::Arc;

use regex::Regex;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use smol_str::SmolStr;

/// An item with the depth of its layer. The deeper layer is closer to the call.
pub(super) type AtDepth<T> = (usize, T);

pub(super) struct Table<T> {
    general: Keys<T>,
    fields: FxHashMap<SmolStr, Keys<T>>,
}

struct Keys<T> {
    exact: FxHashMap<SmolStr, Vec<AtDepth<T>>>,
    regexes: Vec<(Arc<Regex>, AtDepth<T>)>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self { general: Keys::default(), fields: FxHashMap::default() }
    }
}

impl<T> Default for Keys<T> {
    fn default() -> Self {
        Self { exact: FxHashMap::default(), regexes: Vec::new() }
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
            Some(field) => self.fields.entry(field).or_default(),
            None => &mut self.general,
        };
        match regex {
            Some(regex) => keys.regexes.push((Arc::clone(regex), item)),
            None => keys.exact.entry(key).or_insert_with(|| Vec::with_capacity(1)).push(item),
        }
    }

    /// Adds what holds for a field and key to `found`. Within a layer the order is: the whole path, the
    /// last name, all fields; and for each of those the exact key and then the regexes.
    pub(super) fn find<'a>(
        &'a self,
        (whole, last): FieldNames<'_>,
        folded_key: &str,
        key: &str,
        found: &mut Found<'a, T>,
    ) {
        let mut search = |keys: &'a Keys<T>| {
            if let Some(items) = keys.exact.get(folded_key) {
                found.0.push(items);
            }
            for (regex, item) in &keys.regexes {
                if regex.is_match(key) {
                    found.0.push(std::slice::from_ref(item));
                }
            }
        };
        if !self.fields.is_empty() {
            self.fields
                .get(whole)
                .into_iter()
                .chain(last.and_then(|last| self.fields.get(last)))
                .for_each(&mut search);
        }
        search(&self.general);
    }
}

/// Merges lists that are each sorted by depth: the closest layer first, and the earlier list on a tie.
pub(super) struct Found<'a, T>(SmallVec<[&'a [AtDepth<T>]; 4]>);

impl<T> Default for Found<'_, T> {
    fn default() -> Self {
        Self(SmallVec::new())
    }
}

impl<'a, T> Iterator for Found<'a, T> {
    type Item = &'a AtDepth<T>;

    fn next(&mut self) -> Option<Self::Item> {
        let depth = |list: &[AtDepth<T>]| list.first().map(|item| item.0);
        let best = self
            .0
            .iter_mut()
            .reduce(|best, list| if depth(list) > depth(best) { list } else { best })?;
        best.split_off_first()
    }
}
