//! The kind, limits, options and words that a schema gives one value.

use std::collections::HashSet;

use super::merged::{Merged, Refusal, items};
use crate::input::Json;
use crate::raw::{RawError, Value};
use crate::rules::describe::{FieldInfo, Kind, Words};
use crate::rules::javascript;

/// Each keyword with a number, and the key and parameter of the rule that says the same.
const LIMITS: [(&str, &str, &str); 8] = [
    ("minLength", "minlength", "required_length"),
    ("maxLength", "maxlength", "required_length"),
    ("minimum", "min", "min"),
    ("maximum", "max", "max"),
    ("exclusiveMinimum", "greater_than", "min"),
    ("exclusiveMaximum", "less_than", "max"),
    ("multipleOf", "multiple_of", "step"),
    ("minItems", "min_items", "min"),
];

pub(super) fn words(schema: &Merged<'_>) -> Words {
    let text = |keyword| schema.text(keyword).map(str::trim).filter(|text| !text.is_empty());
    Words { title: text("title").map(Into::into), hint: text("description").map(Into::into) }
}

/// The texts that the inputs of a blank form hold.
pub(super) fn default(schema: &Merged<'_>) -> Vec<String> {
    let values = match schema.get("default") {
        Some(Json::List(items)) => items.iter().collect(),
        other => Vec::from_iter(other),
    };
    let values = values.into_iter().filter_map(scalar);
    values.map(|value| value.to_string()).collect()
}

pub(super) fn limits(schema: &Merged<'_>) -> Vec<RawError> {
    let mut checks = Vec::new();
    for (keyword, key, param) in LIMITS {
        // Draft 4 has a flag where later ones have a number.
        let key = match key {
            "min" if schema.is("exclusiveMinimum") => "greater_than",
            "max" if schema.is("exclusiveMaximum") => "less_than",
            key => key,
        };
        let numbers = schema.all(keyword).filter(|json| matches!(json, Json::Number(_)));
        checks.extend(numbers.map(|json| RawError::new(key).param(param, Value::from_json(json))));
    }
    checks
}

/// Fills in a field that is no object and no list.
pub(super) fn describe_scalar(schema: &Merged<'_>, field: &mut FieldInfo) -> Result<(), Refusal> {
    let format = schema.text("format").unwrap_or_default();
    field.kind = match (&schema.types()[..], format) {
        (["boolean"], _) => Kind::Bool,
        (["integer"], _) => Kind::Integer,
        (["number"] | ["integer", "number"], _) => Kind::Number,
        (_, "date") => Kind::Date,
        // `time` and `date-time` need an offset, which a browser's inputs do not send.
        (_, "partial-time" | "time-local") => Kind::Time,
        (_, "partial-date-time" | "date-time-local") => Kind::DateTime,
        _ => Kind::Text,
    };
    field.notes.is_secret |= format == "password";
    let key = match format {
        // A browser's `email` refuses what is not ASCII before the `@`, so `idn-email` is text.
        "email" => Some("email"),
        "uri" | "iri" | "url" => Some("url"),
        "phone" | "tel" => Some("phone"),
        _ => None,
    };
    field.checks.extend(key.map(RawError::new));
    // One that a browser would read otherwise, or not at all, is left to the server.
    let pattern =
        schema.text("pattern").and_then(|text| javascript::translate(text, false).ok()?.html);
    let pattern = pattern.map(javascript::anywhere);
    field
        .checks
        .extend(pattern.map(|html| RawError::new("pattern").param("required_pattern", html)));

    let Some(options) = options(schema)? else { return Ok(()) };
    if options.iter().all(|(value, _)| value.as_bool().is_some()) {
        field.kind = Kind::Bool;
        let is_agreement = options.iter().all(|(value, _)| value.as_bool() == Some(true));
        field.checks.extend(is_agreement.then(|| RawError::new("required_true")));
    }
    let values = Value::from_iter(options.iter().map(|(value, _)| value));
    field.checks.push(RawError::new("one_of").param("options", values));
    let worded = options.into_iter().filter(|(_, words)| *words != Words::default());
    field.notes.options = worded.map(|(value, words)| (value.to_string(), words)).collect();
    Ok(())
}

/// Its values other than null, if it lists them all.
fn options(schema: &Merged<'_>) -> Result<Option<Vec<(Value, Words)>>, Refusal> {
    let constants = schema.all("const").map(std::slice::from_ref);
    let mut lists = Vec::new();
    for list in constants.chain(schema.all("enum").map(|values| items(Some(values)))) {
        let values = list.iter().filter(|json| !matches!(json, Json::Null));
        let values = values.map(|json| Some((scalar(json)?, Words::default())));
        lists.push(values.collect::<Option<Vec<_>>>().ok_or("its options are objects or lists")?);
    }
    for union in &schema.unions {
        let branches = union.iter().map(|branch| {
            let mut options = options(branch)?;
            if let Some([(_, only)]) = options.as_deref_mut() {
                *only = words(branch);
            }
            Ok(options)
        });
        let branches = branches.collect::<Result<Option<Vec<_>>, Refusal>>()?;
        // First, since these have words.
        lists.splice(0..0, branches.map(|branches| branches.concat()));
    }
    let common = lists.into_iter().reduce(|mut options, others| {
        let others: HashSet<_> = others.iter().map(|(value, _)| value.to_string()).collect();
        options.retain(|(value, _)| others.contains(&value.to_string()));
        options
    });
    let mut seen = HashSet::new();
    let is_new = move |(value, _): &(Value, Words)| seen.insert(value.to_string());
    Ok(common.map(|options| options.into_iter().filter(is_new).collect()))
}

fn scalar(json: &Json) -> Option<Value> {
    match json {
        Json::Text(text) => Some(text.as_str().into()),
        Json::Number(_) | Json::Bool(_) => Some(Value::from_json(json)),
        _ => None,
    }
}
