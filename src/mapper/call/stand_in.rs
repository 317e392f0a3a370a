//! Where a built-in message would be true but clumsy, another built-in one is said in its place.

use super::language::Language;
use crate::mapper::stack::{ClosestFirst, Entry, Reach};
use crate::raw::{RawError, Value};

/// More options than this are not recited.
const MAX_OPTIONS: usize = 10;

/// The mapping to render for `error`: `entry`, unless that is built in and another says it better.
#[inline]
pub(super) fn for_entry<'c>(
    entry: &'c Entry,
    language: &Language<'c>,
    error: &RawError,
) -> &'c Entry {
    let count = |name| error.exactly(name).map(count);
    let unlistable = || count("options").is_some_and(|count| !(1..=MAX_OPTIONS).contains(&count));
    let key = match entry.signature.map_or("", |signature| signature.key()) {
        "minlength" if error.exactly("requiredlength").and_then(Value::as_i64) == Some(1) => {
            "required"
        }
        "one_of" if unlistable() => "choice",
        "not_one_of" if unlistable() => "invalid",
        "required_any" | "only_one" if count("fields") == Some(0) => "invalid",
        "file_type" if count("types") == Some(0) => "invalid",
        _ => return entry,
    };
    let mut found = ClosestFirst::default();
    language
        .stack
        .mappings(Reach::Own)
        .inspect(|index| index.find(("", None), key, key, &mut found));
    found.map(|(_, entry)| entry).find(|entry| entry.is_built_in()).unwrap_or(entry)
}

/// How many things a parameter names.
fn count(value: &Value) -> usize {
    value.as_list().map_or_else(|| usize::from(value.as_str() != Some("")), <[Value]>::len)
}
