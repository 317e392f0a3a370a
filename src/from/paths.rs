//! Rewrites paths to the names that a client knows.

use crate::raw::{FieldPath, RawError, Segment, Value};

/// Renames every field as `#[serde(rename_all = "camelCase")]` does, which `validator` and `garde`
/// ignore. A path does not tell a map's key from a field, so keys are renamed too.
///
/// ```
/// use fluent_error_msg::{RawError, from};
///
/// let errors = from::camel_case([RawError::new("required").at("credit_cards[2].holder_name")]);
/// assert_eq!(errors[0].path().as_str(), "creditCards[2].holderName");
/// ```
#[must_use]
pub fn camel_case(errors: impl IntoIterator<Item = RawError>) -> Vec<RawError> {
    rename_fields(errors, |name| {
        let mut camel = String::with_capacity(name.len());
        for word in name.split('_') {
            let mut letters = word.chars();
            let case =
                if camel.is_empty() { char::to_ascii_lowercase } else { char::to_ascii_uppercase };
            camel.extend(letters.next().as_ref().map(case));
            camel.extend(letters);
        }
        camel
    })
}

/// Passes each name of each path through `rename`, and keeps the indices.
///
/// ```
/// use fluent_error_msg::{RawError, from};
///
/// let errors = [RawError::new("required").at("credit_cards[2].holder_name")];
/// let errors = from::rename_fields(errors, |name| name.replace('_', "-"));
/// assert_eq!(errors[0].path().as_str(), "credit-cards[2].holder-name");
/// ```
#[must_use]
pub fn rename_fields(
    errors: impl IntoIterator<Item = RawError>,
    mut rename: impl FnMut(&str) -> String,
) -> Vec<RawError> {
    rewrite_paths(errors, |path| {
        let segments = path.segments().map(|segment| match segment {
            Segment::Name(name) => Segment::Name(rename(&name).into()),
            index => index,
        });
        segments.collect()
    })
}

/// Passes each whole path through `rewrite`. The fields that a parameter named `other` points at, and
/// the `fields` of `required_any` and `only_one`, are rewritten too, so that they keep their labels.
///
/// ```
/// use fluent_error_msg::{FieldPath, RawError, from};
///
/// let errors = [RawError::new("required").at("city")];
/// let errors = from::rewrite_paths(errors, |path| FieldPath::from("data.attributes").join(path));
/// assert_eq!(errors[0].path().as_str(), "data.attributes.city");
/// ```
#[must_use]
pub fn rewrite_paths(
    errors: impl IntoIterator<Item = RawError>,
    mut rewrite: impl FnMut(&FieldPath) -> FieldPath,
) -> Vec<RawError> {
    let rewritten = errors.into_iter().map(|mut error| {
        let path = rewrite(error.path());
        if let Some(other) = error.other_field() {
            error = error.param("other", seen_from(&path, rewrite(&other)).as_str());
        }
        if let Some(fields) = error.get("fields").and_then(Value::as_list)
            && (error.has_key("required_any") || error.has_key("only_one"))
        {
            let fields = fields.iter().map(|field| {
                seen_from(&path, rewrite(&error.sibling(&field.to_string()))).to_string()
            });
            let fields: Value = fields.collect();
            error = error.param("fields", fields);
        }
        error.at(path)
    });
    rewritten.collect()
}

fn seen_from(path: &FieldPath, other: FieldPath) -> FieldPath {
    if other.parent() == path.parent() {
        other.segments().last().into_iter().collect()
    } else {
        other
    }
}

/// The field `r#type` is `type` to everyone but the compiler.
pub(super) fn unraw(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}
