//! The `validator` crate's tree of errors.

mod bounds;
mod params;

use ::validator::{ValidationError, ValidationErrors, ValidationErrorsKind};

use super::unraw;
use crate::raw::keys::Signature;
use crate::raw::{FieldPath, RawError};

/// Converts the errors of `validator`, nested structs and lists included.
///
/// `length` and `range` become the bound that failed, such as `minlength`, `max_items` or
/// `greater_than`. A custom code is the key, and a `message` is the error's own. `validator` keeps
/// fields in no order, so a struct's own errors come first and then its fields by name.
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
#[must_use]
pub fn validator(errors: &ValidationErrors) -> Vec<RawError> {
    let mut found = Vec::new();
    collect(errors, &FieldPath::root(), &mut found);
    found
}

fn collect(errors: &ValidationErrors, parent: &FieldPath, found: &mut Vec<RawError>) {
    let mut fields: Vec<_> = errors.errors().iter().collect();
    fields.sort_by_key(|&(name, _)| (field_name(name), name));
    for (name, kind) in fields {
        let path = field_name(name).map_or_else(|| parent.clone(), |name| parent.name(name));
        match kind {
            ValidationErrorsKind::Field(errors) => {
                found.extend(errors.iter().map(|error| convert(error).at(&path)));
            }
            ValidationErrorsKind::Struct(inner) => collect(inner, &path, found),
            ValidationErrorsKind::List(items) => {
                items.iter().for_each(|(&index, item)| collect(item, &path.index(index), found));
            }
        }
    }
}

/// `None` for the names that stand for the struct or the list itself.
fn field_name(name: &str) -> Option<&str> {
    (!matches!(name, "__all__" | "_tmp_validator")).then(|| unraw(name))
}

fn convert(theirs: &ValidationError) -> RawError {
    let key = match theirs.code.as_ref() {
        "must_match" => "same_as",
        "does_not_contain" => "not_contains",
        "non_control_character" => "control_characters",
        "regex" => "pattern",
        "" => "invalid",
        code => code,
    };
    let error = RawError::new(key).with_params(params::of(theirs));
    let error = match key {
        "length" => bounds::length(error, theirs.params.get("value")),
        "range" => bounds::range(error),
        _ => error,
    };
    theirs.message.as_deref().into_iter().fold(with_our_names(error), RawError::with_message)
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
