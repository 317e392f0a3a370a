//! Keys that are mapped twice, look mistyped, or are not mapped at all.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::language::{Identity, Language};
use crate::fluent::Catalog;
use crate::layer::Action;
use crate::mapper::stack::{BuiltLayer, Kind, Purpose};
use crate::name::{Name, closest};
use crate::problem::{Problem, ProblemKind, Problems, Severity};
use crate::raw::keys::{KEYS, Signature};

type Declared<'a> = &'a [(Name, Vec<Name>)];

pub(super) fn check_catalog(catalog: &Catalog, declared: Declared<'_>, found: &mut Problems) {
    let mut seen = FxHashMap::default();
    for definition in catalog.definitions() {
        let identity = Identity::of(definition);
        let severity = match identity {
            Identity::Id(_) => continue,
            Identity::Purpose(_) => Severity::Error,
            // An app may have ids of this shape that it asks for itself.
            Identity::Option(_) => Severity::Warning,
        };
        if let Identity::Purpose(Purpose::Mapping { key, .. }) = &identity
            && let Some(meant) = mistyped(key, declared)
        {
            let cause = || {
                format!(
                    "`{}` maps no built-in key; did you mean `error-{}`?",
                    definition.name(),
                    meant.replace('_', "-")
                )
            };
            found.add(Severity::Warning, || definition.problem(ProblemKind::MistypedKey, cause()));
        }
        match seen.entry(identity) {
            Entry::Occupied(earlier) => {
                found.add(severity, || definition.duplicates(*earlier.get()))
            }
            Entry::Vacant(free) => _ = free.insert(definition),
        }
    }
}

pub(super) fn check_rules(
    layer: &BuiltLayer,
    declared: Declared<'_>,
    default: &Language<'_>,
    found: &mut Problems,
) {
    let mut seen = FxHashSet::default();
    for rule in &layer.content.rules {
        let key = &rule.key.text;
        let problem = |kind, cause| Problem::new(kind, cause).at(rule.spot.as_ref());
        if !seen.insert((&rule.field, if rule.regex.is_some() { key } else { &rule.key.folded })) {
            found.error(|| {
                problem(
                    ProblemKind::Duplicate,
                    format!("duplicate key: `{key}` is already mapped in this layer"),
                )
            });
        }
        if let Some(meant) = mistyped(&rule.key.folded, declared).filter(|_| rule.regex.is_none()) {
            let cause = || format!("`{key}` is not a built-in key; did you mean `{meant}`?");
            found.add(Severity::Warning, || problem(ProblemKind::MistypedKey, cause()));
        }
        if let Action::Id { id, .. } = &rule.action
            && default.namespace.get(crate::fluent::Reference::to_message(id)).is_none()
            && !default.stack.defines(id)
        {
            found.error(|| rule.undefined(id));
        }
    }
}

/// The built-in key that a folded key looks like a typo of. Short words are all near each other, and an
/// app's own `expires` is no typo of an open key.
fn mistyped(key: &str, declared: Declared<'_>) -> Option<&'static str> {
    let known = Signature::find(key).is_some()
        || declared.iter().any(|(declared, _)| declared.folded == key);
    let closed = KEYS.iter().filter(|signature| !signature.is_open()).map(Signature::key);
    if known || key.len() < 4 { None } else { closest(key, closed) }
}

/// The app's keys that nothing maps in the default locale, for any field.
pub(super) fn unmapped(declared: Declared<'_>, default: &Language<'_>) -> Vec<Problem> {
    let stack = default.stack;
    let built_in = stack.layers.iter().any(|layer| layer.kind == Kind::BuiltIn);
    let of_catalogs = default.definitions.keys().filter_map(|identity| match identity {
        Identity::Purpose(Purpose::Mapping { key, .. }) => Some(key),
        _ => None,
    });
    let rules = || stack.app_layers().flat_map(|layer| &layer.content.rules);
    let exact: FxHashSet<_> = rules()
        .filter(|rule| rule.regex.is_none())
        .map(|rule| &rule.key.folded)
        .chain(of_catalogs)
        .collect();
    let mapped = |key: &Name| {
        exact.contains(&key.folded)
            || built_in && Signature::find(&key.text).is_some()
            || rules().filter_map(|rule| rule.regex.as_ref()).any(|regex| regex(&key.text))
    };
    let problem = |key: &Name| {
        Problem::new(
            ProblemKind::Unmapped,
            format!("the key `{}` has no mapping in `{}`", key.text, stack.default_locale),
        )
    };
    declared.iter().map(|(key, _)| key).filter(|key| !mapped(key)).map(problem).collect()
}
