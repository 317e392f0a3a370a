//! Conditions on the model that disable a field or make it read-only.

use std::any::TypeId;
use std::collections::HashMap;
use std::sync::Arc;

use super::paths::{after_removal, item_of};
use crate::raw::FieldPath;

pub(super) struct Conditions<T>(HashMap<FieldPath, Condition<T>>);

struct Condition<T> {
    holds: Arc<dyn Fn(&T) -> bool + Send + Sync>,
    /// The same for the closures that one loop made.
    closure: TypeId,
}

impl<T> Conditions<T> {
    pub(super) fn set<C>(&mut self, field: FieldPath, condition: C)
    where
        C: Fn(&T) -> bool + Send + Sync + 'static,
    {
        self.0.insert(field, Condition { holds: Arc::new(condition), closure: TypeId::of::<C>() });
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = &FieldPath> {
        self.0.keys()
    }

    pub(super) fn of(&self, model: &T) -> impl Iterator<Item = (&FieldPath, bool)> {
        self.0.iter().map(move |(field, condition)| (field, (condition.holds)(model)))
    }

    /// A condition moves and goes with its item. But one closure on several items reads each by its
    /// index, where it finds the item that has moved up, so it stays.
    pub(super) fn remove_item(&mut self, list: &FieldPath, index: usize) {
        // For each closure on an item, whether it is on another too.
        let mut closures = HashMap::new();
        for (field, condition) in &self.0 {
            if let Some(item) = item_of(field, list) {
                let (first, several) = closures.entry(condition.closure).or_insert((item, false));
                *several |= *first != item;
            }
        }
        let (staying, moving): (HashMap<_, _>, _) = self.0.drain().partition(|(_, condition)| {
            closures.get(&condition.closure).is_some_and(|(_, several)| *several)
        });
        self.0 = staying;
        self.0.extend(moving.into_iter().filter_map(|(field, condition)| {
            Some((after_removal(&field, list, index)?, condition))
        }));
    }
}

impl<T> Default for Conditions<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T> Clone for Conditions<T> {
    fn clone(&self) -> Self {
        let conditions = self.0.iter().map(|(field, condition)| {
            (field.clone(), Condition { holds: Arc::clone(&condition.holds), ..*condition })
        });
        Self(conditions.collect())
    }
}
