//! The `jsonschema` crate's errors. Their texts quote the instance, so only their kinds are read.

mod branches;

use std::borrow::Borrow;
use std::collections::HashSet;

use ::jsonschema::error::ValidationErrorKind as Kind;
use ::jsonschema::{JsonType, ValidationError};
use serde::Deserialize;
use serde_json::Value as Json;

use crate::raw::{FieldPath, RawError, Value};

/// Converts the errors of `jsonschema`, owned or borrowed.
///
/// `required` and `additionalProperties` land on the field that they are about. Of `anyOf` and
/// `oneOf` come the errors of the one branch that fits the value, if there is one. A keyword that no
/// built-in key describes is `invalid`, with the parameter `keyword`.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
/// use serde_json::json;
///
/// let schema = jsonschema::validator_for(&json!({"required": ["email"]}))?;
/// let errors = from::jsonschema(schema.iter_errors(&json!({})));
/// assert_eq!(Mapper::new().map(&errors, &Context::new()).to_string(), "Fill in “Email”.");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub fn jsonschema<'a>(
    errors: impl IntoIterator<Item = impl Borrow<ValidationError<'a>>>,
) -> Vec<RawError> {
    let errors: Vec<_> = errors.into_iter().collect();
    let mut declared = HashSet::new();
    errors.iter().for_each(|error| add_declared(error.borrow(), &mut declared));
    errors.iter().flat_map(|error| convert(error.borrow(), &declared)).collect()
}

/// Gathers the pointers of the values that some rule refused, and of all around them. A subschema that
/// fails evaluates nothing, so `unevaluatedProperties` calls even these unknown.
fn add_declared(error: &ValidationError<'_>, declared: &mut HashSet<String>) {
    let mut pointer = error.instance_path().as_str();
    while !declared.contains(pointer)
        && let Some((parent, _)) = pointer.rsplit_once('/')
    {
        declared.insert(pointer.into());
        pointer = parent;
    }
    if let Kind::AnyOf { context } | Kind::OneOfNotValid { context } = error.kind() {
        context.iter().flatten().for_each(|error| add_declared(error, declared));
    }
}

fn convert(theirs: &ValidationError<'_>, declared: &HashSet<String>) -> Vec<RawError> {
    // Their `segments()` would read the key "007" as an index.
    let path = FieldPath::from(theirs.instance_path().as_str());
    let unknown = |name: &String| RawError::new("unknown_field").at(path.name(name));
    let error = match theirs.kind() {
        Kind::Required { property: Json::String(name) } => {
            return vec![RawError::new("required").at(path.name(name))];
        }
        Kind::AdditionalProperties { unexpected } => {
            return unexpected.iter().map(unknown).collect();
        }
        Kind::UnevaluatedProperties { unexpected } => {
            let pointer = |name: &str| {
                format!(
                    "{}{}",
                    theirs.instance_path().as_str(),
                    FieldPath::root().name(name).to_pointer()
                )
            };
            return unexpected
                .iter()
                .filter(|name| !declared.contains(&pointer(name)))
                .map(unknown)
                .collect();
        }
        Kind::Not { schema } => match refused(schema, theirs.instance(), &path) {
            Some(of_a_member) if !of_a_member.path().is_root() => return vec![of_a_member],
            error => error.unwrap_or_else(|| invalid(theirs.kind())),
        },
        Kind::AnyOf { context } | Kind::OneOfNotValid { context } => {
            match branches::read(theirs, context) {
                branches::Verdict::Meant(errors) => {
                    return errors.iter().flat_map(|error| convert(error, declared)).collect();
                }
                branches::Verdict::Types(types) => of_type(types),
                branches::Verdict::Options(options) => one_of(options),
                branches::Verdict::AnyField(names) => of_fields("required_any", names, &path),
                branches::Verdict::Unclear => invalid(theirs.kind()),
            }
        }
        _ => in_place(theirs),
    };
    // A list or an object would be copied once for each of its errors.
    let submitted: &Json = theirs.instance();
    let is_scalar = submitted.is_string() || submitted.is_number() || submitted.is_boolean();
    vec![if is_scalar { error.with_value(value(submitted)) } else { error }.at(path)]
}

/// An error that is about the very value that it points at.
fn in_place(theirs: &ValidationError<'_>) -> RawError {
    let bound = |key, name, limit: &Json| RawError::new(key).param(name, value(limit));
    let length = |key, name, limit: Value| {
        let error = RawError::new(key).param(name, limit);
        match theirs.instance().as_ref() {
            Json::String(text) => error.param("actual_length", text.chars().count()),
            Json::Array(items) => error.param("actual_length", items.len()),
            Json::Object(members) => error.param("actual_length", members.len()),
            _ => error,
        }
    };
    match theirs.kind() {
        Kind::Type { kind } => of_type(branches::types(kind)),
        Kind::MinLength { limit } => length("minlength", "required_length", (*limit).into()),
        Kind::MaxLength { limit } => length("maxlength", "required_length", (*limit).into()),
        Kind::MinItems { limit } | Kind::MinProperties { limit } => {
            length("min_items", "min", (*limit).into())
        }
        Kind::MaxItems { limit } | Kind::MaxProperties { limit } => {
            length("max_items", "max", (*limit).into())
        }
        Kind::AdditionalItems { limit } => length("max_items", "max", (*limit).into()),
        Kind::UniqueItems => RawError::new("unique_items"),
        Kind::Minimum { limit } => bound("min", "min", limit),
        Kind::Maximum { limit } => bound("max", "max", limit),
        Kind::ExclusiveMinimum { limit } => bound("greater_than", "min", limit),
        Kind::ExclusiveMaximum { limit } => bound("less_than", "max", limit),
        // An `f64`, or JSON once any crate enables `arbitrary-precision`.
        Kind::MultipleOf { multiple_of } => {
            bound("multiple_of", "step", &serde_json::json!(multiple_of))
        }
        Kind::Constant { expected_value } => bound("equal", "expected", expected_value),
        Kind::Enum { options } => match options.as_array() {
            Some(options) if !options.is_empty() => one_of(options),
            _ => invalid(theirs.kind()),
        },
        Kind::Pattern { pattern } => RawError::new("pattern").param("required_pattern", pattern),
        Kind::Format { format }
        | Kind::ContentEncoding { content_encoding: format }
        | Kind::ContentMediaType { content_media_type: format } => of_format(format),
        Kind::FalseSchema if forbids_a_member(theirs) => RawError::new("unknown_field"),
        Kind::MinContains { limit } => invalid(theirs.kind()).param("min", *limit),
        Kind::MaxContains { limit } => invalid(theirs.kind()).param("max", *limit),
        Kind::Custom { keyword, message } => RawError::new(keyword).with_message(message),
        // What `propertyNames` and `unevaluatedItems` could add is what was submitted.
        other => invalid(other),
    }
}

/// What `not` refuses, if a key says it. One forbidden value is what was submitted, so it is not named.
fn refused(schema: &Json, instance: &Json, path: &FieldPath) -> Option<RawError> {
    let (keyword, items) = schema.as_object().filter(|schema| schema.len() == 1)?.iter().next()?;
    match (keyword.as_str(), &items.as_array()?[..]) {
        ("enum", options @ [_, _, ..]) => Some(
            RawError::new("not_one_of")
                .param("options", options.iter().map(value).collect::<Value>()),
        ),
        ("required", [Json::String(name)]) if instance.is_object() => {
            Some(RawError::new("unknown_field").at(path.name(name)))
        }
        ("required", [Json::String(one), Json::String(other)]) if instance.is_object() => {
            Some(of_fields("only_one", vec![one, other], path))
        }
        _ => None,
    }
}

/// The error is the object's, so its members are named by their whole paths.
fn of_fields(key: &str, mut names: Vec<&str>, object: &FieldPath) -> RawError {
    let mut seen = HashSet::new();
    names.retain(|name| seen.insert(*name));
    let fields: Value = names.iter().map(|name| object.name(name).to_string()).collect();
    RawError::new(key).param("fields", fields)
}

fn invalid(kind: &Kind) -> RawError {
    RawError::new("invalid").param("keyword", kind.keyword())
}

/// Elsewhere, as under `then`, `false` refuses this value and another may be wanted.
fn forbids_a_member(error: &ValidationError<'_>) -> bool {
    let mut steps = error.schema_path().as_str().rsplit('/');
    matches!(
        (steps.next(), steps.next()),
        (_, Some("properties" | "patternProperties" | "prefixItems")) | (Some("items"), _)
    )
}

fn of_format(format: &str) -> RawError {
    RawError::new(match format {
        "email" | "idn-email" => "email",
        "uri" | "iri" => "url",
        "ipv4" | "ipv6" => "ip",
        "uuid" => "uuid",
        "date" => "date",
        "date-time" => "datetime",
        "base64" | "base64url" => "base64",
        "base16" => "hex",
        _ => return RawError::new("pattern").param("format", format),
    })
}

/// Someone who filled in a field that may be null needs to hear of its other type.
fn of_type(types: Vec<JsonType>) -> RawError {
    let mut names: Vec<&str> = types.into_iter().map(JsonType::as_str).collect();
    names.sort_unstable();
    names.dedup();
    for (narrow, is_needless) in [("integer", names.contains(&"number")), ("null", names.len() > 1)]
    {
        names.retain(|&name| !is_needless || name != narrow);
    }
    match names[..] {
        [only] => RawError::new("type").param("expected", only),
        _ => RawError::new("type").param("expected", names),
    }
}

fn one_of<'j>(options: impl IntoIterator<Item = &'j Json>) -> RawError {
    RawError::new("one_of").param("options", options.into_iter().map(value).collect::<Value>())
}

/// Only JSON past the limit on nesting does not convert.
fn value(json: &Json) -> Value {
    Value::deserialize(json).unwrap_or_else(|_| json.to_string().into())
}
