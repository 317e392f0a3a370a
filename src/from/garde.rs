//! The `garde` crate's report, which holds only English text.

use std::collections::HashSet;

use ::garde::error::Kind;
use ::garde::{Path, Report};

use super::unraw;
use crate::raw::{FieldPath, RawError, Segment, Value};

/// Converts a `garde` report by recognising the texts of its rules, so do not translate them with
/// `garde::with_i18n`. Any other text is the own message of an `invalid` error.
///
/// `garde` words the length of a string and of a list alike. Such an error is `minlength` or
/// `maxlength`, unless the report also has an error in one of the field's items.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
/// use garde::Validate;
///
/// #[derive(Validate)]
/// struct Signup {
///     #[garde(range(min = 18))]
///     age: u8,
/// }
///
/// let report = Signup { age: 17 }.validate().unwrap_err();
/// let messages = Mapper::new().map(&from::garde(&report), &Context::new());
/// assert_eq!(messages.to_string(), "Age must be at least 18.");
/// ```
#[must_use]
pub fn garde(report: &Report) -> Vec<RawError> {
    let paths: Vec<FieldPath> = report.iter().map(|(path, _)| our_path(path)).collect();
    let outer = |path: &FieldPath| (!path.is_root()).then(|| path.parent());
    let collections: HashSet<FieldPath> =
        paths.iter().flat_map(|path| std::iter::successors(outer(path), outer)).collect();
    let errors = report.iter().zip(paths).map(|((_, error), path)| {
        let text = error.message();
        let known = length(text, collections.contains(&path))
            .or_else(|| range(text))
            .or_else(|| with_text(text))
            .or_else(|| plain(text));
        known.unwrap_or_else(|| RawError::new("invalid").with_message(text)).at(path)
    });
    errors.collect()
}

/// A printed path cannot be read back once a map's key holds a dot, so this uses the iterator that
/// `garde::select!` expands to.
fn our_path(path: &Path) -> FieldPath {
    let segments = path.__iter().rev().filter_map(|(kind, text)| match (kind, text.parse()) {
        (Kind::None, _) => None,
        (Kind::Index, Ok(index)) => Some(Segment::Index(index)),
        _ => Some(Segment::Name(unraw(text).into())),
    });
    segments.collect()
}

fn length(text: &str, of_items: bool) -> Option<RawError> {
    let (side, bound) = text.strip_prefix("length is ")?.split_once(" than ")?;
    let (key, name) = match (side, of_items) {
        ("lower", false) => ("minlength", "required_length"),
        ("greater", false) => ("maxlength", "required_length"),
        ("lower", true) => ("min_items", "min"),
        ("greater", true) => ("max_items", "max"),
        _ => return None,
    };
    Some(RawError::new(key).param(name, bound.parse::<usize>().ok()?))
}

fn range(text: &str) -> Option<RawError> {
    let (name, date_key, bound) = match text.split_once(" than ")? {
        ("lower", bound) => ("min", "min_date", bound),
        ("greater", bound) => ("max", "max_date", bound),
        _ => return None,
    };
    if let Some(number) = Value::parse_number(bound) {
        return Some(RawError::new(name).param(name, number));
    }
    let date = Value::from(bound).or_date();
    date.as_date().map(|_| RawError::new(date_key).param(name, date))
}

fn with_text(text: &str) -> Option<RawError> {
    let between = |start: &str, end: &str| text.strip_prefix(start)?.strip_suffix(end);
    let quoting = [
        ("does not match pattern /", "/", "pattern", "required_pattern"),
        ("does not contain \"", "\"", "contains", "text"),
        ("value does not begin with \"", "\"", "starts_with", "text"),
        ("does not end with \"", "\"", "ends_with", "text"),
    ];
    let quoted = quoting.into_iter().find_map(|(start, end, key, name)| {
        Some(RawError::new(key).param(name, between(start, end)?))
    });
    quoted.or_else(|| {
        let other = between("does not match ", " field").filter(|other| !other.contains(' '))?;
        Some(RawError::new("same_as").param("other", unraw(other)))
    })
}

fn plain(text: &str) -> Option<RawError> {
    Some(RawError::new(match text.split_once(": ") {
        Some(("not a valid email", _)) => "email",
        Some(("not a valid url", _)) => "url",
        Some(("not a valid credit card number", _)) => "credit_card",
        Some(("not a valid phone number", _)) => "phone",
        _ => match text {
            "not a valid phone number" => "phone",
            "not a valid IP address" | "not a valid IPv4 address" | "not a valid IPv6 address" => {
                "ip"
            }
            "not ascii" => "ascii",
            "not alphanumeric" => "alphanumeric",
            "not set" => "required",
            _ => return None,
        },
    }))
}
