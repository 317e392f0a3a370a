//! The `validator` crate's tree of errors.

mod bounds;
mod fallback;

use serde::Serialize;
use serde_json::{Map, Value as Json};

use super::params;
use super::paths::unraw;
use crate::name::fold;
use crate::raw::keys::Signature;
use crate::raw::{FieldPath, RawError};

/// Converts the errors of `validator`, nested structs and lists included.
///
/// `length` and `range` become the bound that failed, such as `minlength`, `max_items` or
/// `greater_than`. A custom code is the key, with its rule as the
/// [fallback](RawError::with_fallback) where the parameters tell it. A `message` is the error's own.
/// `validator` keeps fields in no order, so a struct's own errors come first and then its fields by name.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
/// use validator::Validate;
///
/// #[derive(Validate)]
/// struct Signup {
///     #[validate(length(min = 8, max = 64))]
///     password: String,
/// }
///
/// let errors = Signup { password: "short".into() }.validate().unwrap_err();
/// let messages = Mapper::new().map(&from::validator(&errors), &Context::new());
/// assert_eq!(messages.to_string(), "Password must be at least 8 characters.");
/// ```
#[cfg(feature = "validator")]
#[must_use]
pub fn validator(errors: &::validator::ValidationErrors) -> Vec<RawError> {
    validator_serde(errors)
}

/// Converts the `ValidationErrors` of any version of `validator`, through `Serialize`. It needs no
/// feature, and gives what `from::validator` gives. A value of another shape is one `invalid` error.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
/// use validator::Validate;
///
/// #[derive(Validate)]
/// struct Post {
///     #[validate(length(min = 10, code = "body_short"))]
///     body: String,
/// }
///
/// let errors = Post { body: "Hi".into() }.validate().unwrap_err();
/// let message = &Mapper::new().map(&from::validator_serde(&errors), &Context::new())[0];
/// assert_eq!((message.key(), message.text()), ("body_short", "Body must be at least 10 characters."));
/// ```
#[must_use]
pub fn validator_serde<T: Serialize + ?Sized>(errors: &T) -> Vec<RawError> {
    let json = serde_json::to_value(errors).ok();
    json.as_ref().and_then(read).unwrap_or_else(|| vec![RawError::new("invalid")])
}

/// `None` if `errors` has not the shape that `validator` gives them.
pub(super) fn read(errors: &Json) -> Option<Vec<RawError>> {
    let mut found = Vec::new();
    collect(errors.as_object()?, &FieldPath::root(), &mut found).map(|()| found)
}

fn collect(
    errors: &Map<String, Json>,
    parent: &FieldPath,
    found: &mut Vec<RawError>,
) -> Option<()> {
    // A list is a map from indices, and only a field has errors of its own.
    let index = |name: &str, inner: &Json| name.parse::<usize>().ok().filter(|_| inner.is_object());
    let mut fields: Vec<_> = errors.iter().collect();
    fields.sort_by_key(|&(name, inner)| (index(name, inner), field_name(name), name));
    for (name, inner) in fields {
        let path = match (index(name, inner), field_name(name)) {
            (Some(index), _) => parent.index(index),
            (None, Some(name)) => parent.name(name),
            (None, None) => parent.clone(),
        };
        match inner {
            Json::Array(errors) => {
                for error in errors {
                    found.push(convert(error)?.at(&path));
                }
            }
            _ => collect(inner.as_object()?, &path, found)?,
        }
    }
    Some(())
}

/// `None` for the names that stand for the struct or the list itself.
fn field_name(name: &str) -> Option<&str> {
    (!matches!(name, "__all__" | "_tmp_validator")).then(|| unraw(name))
}

fn convert(theirs: &Json) -> Option<RawError> {
    let (code, their_params) = (theirs["code"].as_str()?, theirs["params"].as_object()?);
    let key = match code {
        "must_match" => "same_as",
        "does_not_contain" => "not_contains",
        "non_control_character" => "control_characters",
        "regex" => "pattern",
        "" => "invalid",
        code => code,
    };
    // `must_match` puts the other field's value in `other`, under whatever code it is given.
    let names_a_field = matches!(fold(code).as_str(), "afterfield" | "beforefield");
    let all = their_params.iter().map(|(name, param)| (name.as_str(), param));
    let mut params = params::safe(all.filter(|(name, _)| names_a_field || fold(name) != "other"));
    // `validator` keeps them in no order.
    params.sort_by(|a, b| a.0.cmp(&b.0));
    let error = RawError::new(key).with_params(params);
    let error = match key {
        "length" => bounds::length(error, their_params.get("value")),
        "range" => bounds::range(error),
        _ if Signature::find(key).is_none_or(Signature::is_open) => {
            fallback::add(error, their_params)
        }
        _ => error,
    };
    Some(theirs["message"].as_str().into_iter().fold(with_our_names(error), RawError::with_message))
}

/// Gives a built-in key its parameter from the one that `validator` has for it. That also serves a
/// rule such as `length(min = 8, code = "minlength")`.
fn with_our_names(error: RawError) -> RawError {
    let Some(signature) = Signature::find(error.key()) else { return error };
    let theirs = match signature.key() {
        "minlength" => "min",
        "maxlength" => "max",
        "length" => "equal",
        "greater_than" | "after" => "exclusive_min",
        "less_than" | "before" => "exclusive_max",
        "contains" | "not_contains" => "needle",
        _ => return error,
    };
    match (signature.params(), error.get(theirs).cloned()) {
        ([ours], Some(value)) if error.get(ours).is_none() => error.param(ours, value),
        _ => error,
    }
}
