//! Labels under an app's own ids: those that fit the setting `label_ids`, and those that a layer names.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::built_layer::BuiltLayer;
use super::purpose::Purpose;
use crate::fluent::{Definition, Reference};
use crate::layer::IdPattern;

/// A layer's word that a message is the label of a field.
struct Named {
    depth: usize,
    field: SmolStr,
    /// The attribute that holds the label, unless the message's value does.
    attribute: Option<SmolStr>,
}

#[derive(Default)]
pub(crate) struct LabelIds {
    /// The closest pattern, and the depth of the layer that set it.
    pattern: Option<(usize, IdPattern)>,
    by_id: FxHashMap<SmolStr, Vec<Named>>,
}

impl LabelIds {
    /// `layers` are a whole stack's, outermost first.
    pub(crate) fn new(layers: &[Arc<BuiltLayer>]) -> Self {
        let mut ids = Self::default();
        for (depth, layer) in layers.iter().enumerate().rev() {
            let pattern = || Some((depth, layer.content.settings.label_ids.clone()?));
            ids.pattern = ids.pattern.or_else(pattern);
            // Of two ids for one field in a layer, the later is used.
            let last: FxHashMap<_, _> =
                layer.content.label_ids.iter().map(|(field, id, _)| (field, id)).collect();
            for (field, id) in last {
                let name = Reference::to_message(id);
                let named = Named {
                    depth,
                    field: field.clone(),
                    attribute: name.attribute.map(SmolStr::new),
                };
                ids.by_id.entry(name.id.into()).or_default().push(named);
            }
        }
        ids
    }

    /// What a definition does as a label by name, each time with the depth of the layer that named it.
    pub(crate) fn named(
        &self,
        definition: Definition<'_>,
    ) -> impl Iterator<Item = (usize, Purpose)> {
        let name = definition.name();
        let all = self.by_id.get(name.id).filter(|_| !name.term).into_iter().flatten();
        all.filter_map(move |named| {
            let attribute =
                if name.attribute == named.attribute.as_deref() { "" } else { name.attribute? };
            Some((named.depth, Purpose::for_field(named.field.clone(), attribute)))
        })
    }

    /// What a definition in the layer at `depth` does by the pattern. A scope that sets a pattern brings
    /// the outer layers' labels in to its own depth.
    pub(crate) fn fitting(
        &self,
        depth: usize,
        definition: Definition<'_>,
    ) -> Option<(usize, Purpose)> {
        let (set_at, pattern) = self.pattern.as_ref()?;
        let (field, attribute) = pattern.field_of(definition.name())?;
        Some((depth.max(*set_at), Purpose::for_field(field, attribute)))
    }
}
