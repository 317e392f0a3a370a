//! The texts of `garde`'s rules.

use crate::from::paths::unraw;
use crate::raw::{RawError, Time, Value};

/// Any other text is a custom rule's own message.
pub(super) fn read(text: &str, of_items: bool) -> RawError {
    let known = length(text, of_items)
        .or_else(|| range(text))
        .or_else(|| with_text(text))
        .or_else(|| plain(text));
    known.unwrap_or_else(|| RawError::new("invalid").with_message(text))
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
    let (name, bound) = match text.split_once(" than ")? {
        ("lower", bound) => ("min", bound),
        ("greater", bound) => ("max", bound),
        _ => return None,
    };
    let (kind, bound) = (Value::parse_number(bound).map(|number| ("", number)))
        .or_else(|| Some(("_date", Value::parse_date(bound)?)))
        .or_else(|| Some(("_time", Time::parse(bound)?.to_string().into())))?;
    Some(RawError::new(format!("{name}{kind}")).param(name, bound))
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
