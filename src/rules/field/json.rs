//! Rules for JSON, whose shape the compiler cannot check.

use std::collections::HashSet;

use serde_json::Value;

use super::Field;
use crate::raw::{FieldPath, RawError};
use crate::rules::checks;
use crate::rules::limit::Source;
use crate::rules::types::FieldValue;

/// What [`Field::json_type`] asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JsonType {
    /// Text.
    String,
    /// Any number.
    Number,
    /// A number with no fraction.
    Integer,
    /// `true` or `false`.
    Boolean,
    /// A list.
    Array,
    /// An object.
    Object,
    /// `null`.
    Null,
}

/// A `serde_json::Value`. Its `null`, `""` and `[]` are empty.
impl<T: 'static, V: FieldValue<Content = Value> + ?Sized + 'static> Field<T, V> {
    /// `type`: is of the type `expected`.
    pub fn json_type(self, expected: JsonType) -> Self {
        let (name, holds): (_, fn(&Value) -> bool) = match expected {
            JsonType::String => ("string", Value::is_string),
            JsonType::Number => ("number", Value::is_number),
            JsonType::Integer => {
                ("integer", |json| json.as_f64().is_some_and(|n| n.fract() == 0.0))
            }
            JsonType::Boolean => ("boolean", Value::is_boolean),
            JsonType::Array => ("array", Value::is_array),
            JsonType::Object => ("object", Value::is_object),
            JsonType::Null => ("null", Value::is_null),
        };
        self.rule("type", [Source::fixed(name)], move |key, json, name, _, _| {
            (!holds(json)).then(|| checks::error(key, name))
        })
    }

    /// `unknown_field`, at each member of an object that is not one of `names`.
    pub fn known_fields(self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        let known: HashSet<String> = names.into_iter().map(Into::into).collect();
        self.check(move |json, _| {
            let names = json.as_object().into_iter().flat_map(|members| members.keys());
            let unknown = names.filter(|name| !known.contains(*name));
            let error = |name| RawError::new("unknown_field").at(FieldPath::root().name(name));
            unknown.map(String::as_str).map(error).collect::<Vec<_>>()
        })
    }
}
