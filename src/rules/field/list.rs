//! Rules for lists.

use std::collections::HashSet;
use std::hash::Hash;

use super::Field;
use crate::raw::{FieldPath, RawError};
use crate::rules::checks::Size;
use crate::rules::describe::{Kind, Outline};
use crate::rules::kind::Count;
use crate::rules::limit::{Limit, Source};
use crate::rules::run::Part;
use crate::rules::types::{FieldValue, List};

type Item<V> = <<V as FieldValue>::Content as List>::Item;

/// Lists.
impl<T: 'static, V: FieldValue<Content: List> + ?Sized + 'static> Field<T, V> {
    /// `min_items`: has at least `min` items. A list with none fails too, and only `None` passes.
    pub fn min_items(self, min: impl Limit<T, Count>) -> Self {
        self.counted(Size::MinItems, min.source())
    }

    /// `max_items`: has at most `max` items.
    pub fn max_items(self, max: impl Limit<T, Count>) -> Self {
        self.counted(Size::MaxItems, max.source())
    }

    /// `min_choices`: as [`min_items`](Self::min_items), for checkboxes or a multiple select.
    pub fn min_choices(self, min: impl Limit<T, Count>) -> Self {
        self.counted(Size::MinChoices, min.source())
    }

    /// `max_choices`: as [`max_items`](Self::max_items), for checkboxes or a multiple select.
    pub fn max_choices(self, max: impl Limit<T, Count>) -> Self {
        self.counted(Size::MaxChoices, max.source())
    }

    /// `unique_items`: no two items are equal.
    pub fn unique_items(self) -> Self
    where
        Item<V>: Eq + Hash,
    {
        self.rule("unique_items", [], |key, list, _, _, _| repeated(key, list.items()))
    }

    /// `unique_items`: no two items have the same `identity`.
    pub fn unique_by<K: Eq + Hash>(
        self,
        identity: impl Fn(&Item<V>) -> K + Send + Sync + 'static,
    ) -> Self {
        self.rule("unique_items", [], move |key, list, _, _, _| {
            repeated(key, list.items().map(&identity))
        })
    }

    /// Adds rules for each item. Their errors have its index, as in `cards[2].number`.
    pub fn each(self, rules: impl FnOnce(Field<T, Item<V>>) -> Field<T, Item<V>>) -> Self {
        let rules = rules(Field::new());
        let item = rules.outline().under(&FieldPath::root(), Kind::of::<Item<V>>()).fields;
        self.step(
            Outline { item, ..Self::outline_of(None) },
            rules.is_async(),
            move |value, model, run| {
                for (index, item) in value.content().into_iter().flat_map(List::items).enumerate() {
                    run.inside(Part::Index(index), |run| rules.run(item, model, run));
                }
            },
        )
    }

    fn counted(self, size: Size, limit: Source<T>) -> Self {
        self.rule(size.key(), [limit], move |_, list, limits, _, _| {
            size.test(list.items().count(), limits)
        })
    }
}

fn repeated(key: &str, mut items: impl Iterator<Item: Eq + Hash>) -> Option<RawError> {
    let mut seen = HashSet::new();
    items.any(|item| !seen.insert(item)).then(|| RawError::new(key))
}
