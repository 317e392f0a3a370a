//! The rule behind a custom `code`. `validator` keeps only its parameters, which often tell it.

use serde_json::{Map, Value as Json};

use super::bounds;
use crate::raw::RawError;

/// Gives `error` its rule as the fallback, and that rule's parameters beside its own. A custom
/// function can use the same names, so a rule counts only if the value breaks it.
pub(super) fn add(error: RawError, theirs: &Map<String, Json>) -> RawError {
    let Some(rule) = rule(&error, theirs) else { return error };
    let missing = rule.params().filter(|(name, _)| error.get(name).is_none());
    let missing: Vec<_> = missing.map(|(name, value)| (name, value.clone())).collect();
    error.with_fallback(rule.key()).with_params(missing)
}

fn rule(error: &RawError, theirs: &Map<String, Json>) -> Option<RawError> {
    let value = theirs.get("value")?;
    let only = |name: &str| theirs.get(name).filter(|_| theirs.len() == 2);
    if let Some(needle) = only("needle").and_then(Json::as_str) {
        let is_there = match value {
            Json::String(text) => text.contains(needle),
            Json::Object(entries) => entries.contains_key(needle),
            _ => return None,
        };
        let key = if is_there { "not_contains" } else { "contains" };
        return Some(RawError::new(key).param("text", needle));
    }
    if let Some(other) = only("other") {
        return (other != value).then(|| RawError::new("same_as"));
    }
    if value.is_null() {
        return (theirs.len() == 1).then(|| RawError::new("required"));
    }
    // The bounds of a range have the value's own type, and those of a length are counts.
    let mut counts = ["min", "max", "equal"].into_iter().filter_map(|name| theirs.get(name));
    if !value.is_number() && counts.any(Json::is_u64) {
        let rule = bounds::length(error.clone(), Some(value));
        return rule.get("actual_length").is_some().then_some(rule);
    }
    bounds::is_out_of_range(error).then(|| bounds::range(error.clone()))
}
