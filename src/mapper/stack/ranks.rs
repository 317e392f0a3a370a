//! Where each key stands in the order `mappings`. It is the same in every language.

use std::sync::Arc;

use super::built_layer::{BuiltLayer, Kind};
use super::index::ByFieldAndKey;
use super::purpose::Purpose;
use crate::locale::Locale;
use crate::name::fold;
use crate::raw::keys::KEYS;

/// Each key's place in its layer.
pub(crate) struct Ranks {
    pub(crate) ranked: ByFieldAndKey<usize>,
    /// Keys that only a translation has. They go last, so a translator cannot change which error shows.
    pub(crate) translated: ByFieldAndKey<usize>,
}

impl Ranks {
    /// `layers` are outermost first, and the first has the depth `first`.
    pub(crate) fn new(layers: &[Arc<BuiltLayer>], first: usize, default: &Locale) -> Self {
        let (mut ranked, mut translated) = (ByFieldAndKey::default(), ByFieldAndKey::default());
        for (depth, layer) in
            layers.iter().enumerate().rev().map(|(depth, layer)| (first + depth, layer))
        {
            if layer.kind == Kind::BuiltIn {
                KEYS.iter().enumerate().for_each(|(place, key)| {
                    ranked.add(None, &fold(key.key()), None, (depth, place))
                });
            }
            if layer.kind != Kind::App {
                continue;
            }
            for (place, rule) in layer.content.rules.iter().enumerate() {
                ranked.add(
                    rule.field.as_ref(),
                    &rule.key.folded,
                    rule.regex.as_ref(),
                    (depth, place),
                );
            }
            // A layer without the default locale has only its first locale to go by.
            let mut leading = layer.chain(default);
            leading.extend(layer.catalogs.first().filter(|_| leading.is_empty()));
            let others = layer
                .catalogs
                .iter()
                .filter(|catalog| !leading.iter().any(|lead| Arc::ptr_eq(lead, catalog)))
                .collect();
            for (index, catalogs) in [(&mut ranked, leading), (&mut translated, others)] {
                let purposes = catalogs
                    .into_iter()
                    .flat_map(|catalog| catalog.definitions())
                    .filter_map(Purpose::of);
                for (place, purpose) in (layer.content.rules.len()..).zip(purposes) {
                    if let Purpose::Mapping { field, key } = purpose {
                        index.add(field.as_ref(), &key, None, (depth, place));
                    }
                }
            }
        }
        Self { ranked, translated }
    }
}
