//! Serde's errors, which are text with the submitted value in the middle.
//!
//! That value can imitate the words around it. So a text is known by its start, what was expected is
//! read from its end, and nothing else of it is kept.

use std::fmt::Display;

use serde_path_to_error::{Error, Segment as Step};

use crate::raw::{FieldPath, RawError, Segment};

/// Converts the error of a body that fails to deserialize. Serde stops at the first, so there is one.
///
/// A missing field is `required`, an unknown one `unknown_field`, a wrong type `type`, an unknown
/// variant `one_of`, and an integer that does not fit `min` or `max`. The rest is `invalid`, without
/// its text, which can quote what was submitted.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
///
/// #[derive(Debug, serde::Deserialize)]
/// struct Signup {
///     age: u8,
/// }
///
/// let mut json = serde_json::Deserializer::from_str(r#"{"age": "ten"}"#);
/// let error = serde_path_to_error::deserialize::<_, Signup>(&mut json).unwrap_err();
/// let messages = Mapper::new().map(&from::serde_error(&error), &Context::new());
/// assert_eq!(messages.to_string(), "Age must be a whole number.");
/// ```
#[must_use]
pub fn serde_error<E: Display>(error: &Error<E>) -> Vec<RawError> {
    let segments = error.path().iter().map_while(|step| match step {
        Step::Seq { index } => Some(Segment::Index(*index)),
        Step::Map { key: name } | Step::Enum { variant: name } => Some(Segment::Name(name.into())),
        Step::Unknown => None,
    });
    let path: FieldPath = segments.collect();
    // Behind a key that has no name, all that is known is that something in the map is wrong.
    let is_whole = !error.path().iter().any(|step| matches!(step, Step::Unknown));
    let text = error.inner().to_string();
    let text = without_position(&text);
    // A body that is cut short is not the fault of the field that it ends in.
    if text.starts_with("EOF while parsing") {
        return vec![RawError::new("invalid")];
    }
    let known = || about_a_name(text, &path).or_else(|| Some(about_a_value(text)?.at(&path)));
    vec![is_whole.then(known).flatten().unwrap_or_else(|| RawError::new("invalid").at(&path))]
}

/// `serde_json` ends a text with ` at line 1 column 9`.
fn without_position(text: &str) -> &str {
    fn before<'t>(text: &'t str, word: &str) -> Option<&'t str> {
        text.trim_end_matches(|c: char| c.is_ascii_digit()).strip_suffix(word)
    }
    before(text, " column ").and_then(|text| before(text, " at line ")).unwrap_or(text)
}

fn about_a_name(text: &str, path: &FieldPath) -> Option<RawError> {
    let (kind, rest) = text.split_once(" `")?;
    let ends_in = |name: &str| path.segments().last() == Some(Segment::Name(name.into()));
    Some(match kind {
        "missing field" => RawError::new("required").at(path.name(rest.strip_suffix('`')?)),
        "duplicate field" => RawError::new("invalid").at(path.name(rest.strip_suffix('`')?)),
        "unknown field" => {
            let (name, _) = name_and_options(rest)?;
            // Where serde buffers the input, as for `flatten`, the path stops short of the field.
            RawError::new("unknown_field").at(if ends_in(name) {
                path.clone()
            } else {
                path.name(name)
            })
        }
        "unknown variant" => match name_and_options(rest)? {
            // The variant was a map's key, so the path repeats it.
            (variant, _) if ends_in(variant) => RawError::new("invalid").at(path.parent()),
            (_, options) if options.is_empty() => return None,
            (_, options) => RawError::new("one_of").param("options", options).at(path),
        },
        _ => return None,
    })
}

/// Reads ``x`, expected one of `a`, `b`, `c` ``.
fn name_and_options(text: &str) -> Option<(&str, Vec<&str>)> {
    let mut alone = ["`, there are no fields", "`, there are no variants"].into_iter();
    if let Some(name) = alone.find_map(|end| text.strip_suffix(end)) {
        return Some((name, Vec::new()));
    }
    let (name, options) = text.rsplit_once("`, expected ")?;
    Some((name, options.split('`').skip(1).step_by(2).collect()))
}

fn about_a_value(text: &str) -> Option<RawError> {
    let of_type = |expected| RawError::new("type").param("expected", expected);
    let parts = |start| text.strip_prefix(start)?.rsplit_once(", expected ");
    if let Some((found, expected)) = parts("invalid type: ") {
        return out_of_range(found, expected).or_else(|| Some(of_type(json_type(expected))));
    }
    if let Some((found, expected)) = parts("invalid value: ") {
        return match expected {
            "a character" => Some(RawError::new("length").param("required_length", 1)),
            _ => out_of_range(found, expected),
        };
    }
    if let Some((found, expected)) = parts("invalid length ") {
        return match json_type(expected) {
            "object" => Some(of_type("object")),
            "array" => item_count(found.parse().ok()?, expected),
            _ => None,
        };
    }
    // Forms and query strings hold only text, and pass on the errors of `str::parse`.
    Some(match text.split_once(": ").map_or(text, |(start, _)| start) {
        "invalid digit found in string" | "cannot parse integer from empty string" => {
            of_type("integer")
        }
        "invalid float literal" | "cannot parse float from empty string" => of_type("number"),
        "provided string was not `true` or `false`" => of_type("boolean"),
        "invalid IP address syntax"
        | "invalid IPv4 address syntax"
        | "invalid IPv6 address syntax" => RawError::new("ip"),
        "UUID parsing failed" => RawError::new("uuid"),
        "relative URL without a base" => RawError::new("url"),
        _ => return None,
    })
}

/// The JSON type for the words of a visitor's `expecting`.
fn json_type(expected: &str) -> &'static str {
    let starts = |starts: &[&str]| starts.iter().any(|start| expected.starts_with(start));
    match expected {
        "a boolean" => "boolean",
        "f32" | "f64" => "number",
        "a character" => "string",
        "a sequence" | "an empty array" | "byte array" => "array",
        "a map" => "object",
        "unit" => "null",
        _ if integer_bounds(expected).is_some() => "integer",
        _ if starts(&["an array of length ", "a tuple of size ", "tuple "]) => "array",
        _ if starts(&["struct ", "internally tagged enum ", "adjacently tagged enum "]) => "object",
        _ if starts(&["unit struct "]) => "null",
        _ if starts(&["a string"]) || expected.ends_with(" string") => "string",
        _ => "other",
    }
}

/// The least and greatest value of a type such as `u8` or `a nonzero i64`.
fn integer_bounds(expected: &str) -> Option<(i128, u128)> {
    let nonzero = expected.strip_prefix("a nonzero ");
    let (sign, bits) = nonzero.unwrap_or(expected).split_at_checked(1)?;
    let spare = match bits {
        "size" => 128 - usize::BITS,
        "8" | "16" | "32" | "64" | "128" => 128 - bits.parse::<u32>().ok()?,
        _ => return None,
    };
    match sign {
        "u" => Some((i128::from(nonzero.is_some()), u128::MAX >> spare)),
        "i" => Some((i128::MIN >> spare, (i128::MAX >> spare).unsigned_abs())),
        _ => None,
    }
}

/// `serde_json` reads an integer past 64 bits as a float.
fn out_of_range(found: &str, expected: &str) -> Option<RawError> {
    let (min, max) = integer_bounds(expected)?;
    let (kind, rest) = found.split_once(" `")?;
    let number: f64 = rest.split_once('`')?.0.parse().ok()?;
    if !matches!(kind, "integer" | "floating point") || number.fract() != 0.0 {
        return None;
    }
    // Next to a 64-bit bound, a float rounds to the bound itself.
    let rounds = number.abs() >= i64::MAX as f64;
    if number < min as f64 || (rounds && number == min as f64) {
        Some(RawError::new("min").param("min", min))
    } else if number > max as f64 || (rounds && number == max as f64) {
        Some(RawError::new("max").param("max", max))
    } else {
        (kind == "integer" && number == 0.0)
            .then(|| RawError::new("not_equal").param("forbidden", 0))
    }
}

fn item_count(actual: usize, expected: &str) -> Option<RawError> {
    let wanted: usize = expected.rsplit(' ').find_map(|word| word.parse().ok())?;
    let (key, name) = if actual < wanted { ("min_items", "min") } else { ("max_items", "max") };
    Some(RawError::new(key).param(name, wanted).param("actual_length", actual))
}
