//! Serde's errors, which are text with the submitted value in the middle.
//!
//! That value can imitate the words around it. So a text is known by its start, what was expected is
//! read from its end, and nothing else of it is kept.

use super::formats;
use crate::input::Json;
use crate::raw::{FieldPath, RawError, Segment};

/// `serde_json` ends a text with ` at line 1 column 9`.
pub(super) fn split_position(text: &str) -> (&str, Option<(usize, usize)>) {
    let split = text.rsplit_once(" at line ").and_then(|(text, position)| {
        let (line, column) = position.split_once(" column ")?;
        Some((text, Some((line.parse().ok()?, column.parse().ok()?))))
    });
    split.unwrap_or((text, None))
}

/// Whether `serde_json` says that the body is not JSON, which is no fault of the field that it broke in.
pub(super) fn is_broken_json(text: &str, path: &FieldPath) -> bool {
    match text {
        // Of a field these also mean an enum that got a number, and an array that is too long.
        "expected value" | "trailing characters" => path.is_root(),
        "expected `:`"
        | "expected `,` or `]`"
        | "expected `,` or `}`"
        | "expected ident"
        | "invalid escape"
        | "invalid unicode code point"
        | "key must be a string"
        | "trailing comma"
        | "unexpected end of hex escape"
        | "recursion limit exceeded" => true,
        _ => ["EOF while parsing", "control character (", "lone leading surrogate"]
            .iter()
            .any(|start| text.starts_with(start)),
    }
}

/// Whether serde worded it, and not a type that parses a string.
pub(super) fn is_serdes_own(text: &str) -> bool {
    expected(text).is_some() || text.starts_with("unknown variant `")
}

/// What a visitor says that it expects.
pub(super) fn expected(text: &str) -> Option<&str> {
    Some(text.strip_prefix("invalid ")?.rsplit_once(", expected ")?.1)
}

/// The value that a text quotes.
pub(super) enum Found<'t> {
    /// A string as `Debug` prints it.
    Quoted(&'t str),
    Variant(&'t str),
    /// A number, a bool or null.
    Word(&'t str),
    /// A list, or else an object.
    Group(bool),
}

pub(super) fn found(text: &str) -> Option<Found<'_>> {
    if let Some(rest) = text.strip_prefix("unknown variant `") {
        return Some(Found::Variant(name_and_options(rest)?.0));
    }
    let Some(rest) =
        text.strip_prefix("invalid type: ").or_else(|| text.strip_prefix("invalid value: "))
    else {
        // `Url` quotes what it could not parse.
        return text
            .split_once(": ")
            .map(|(_, rest)| rest)
            .filter(|rest| rest.starts_with('"'))
            .map(Found::Quoted);
    };
    Some(match rest.rsplit_once(", expected ")?.0 {
        "sequence" => Found::Group(true),
        "map" => Found::Group(false),
        "null" | "unit value" => Found::Word("null"),
        found => match found.strip_prefix("string ") {
            Some(quoted) => Found::Quoted(quoted),
            None => Found::Word(found.split('`').nth(1)?),
        },
    })
}

impl Found<'_> {
    /// About how many bytes of a body it takes.
    pub(super) fn length(&self) -> usize {
        match self {
            Self::Quoted(text) | Self::Word(text) | Self::Variant(text) => text.len(),
            Self::Group(_) => 0,
        }
    }

    pub(super) fn is(&self, json: &Json) -> bool {
        match (self, json) {
            (Self::Quoted(quoted), Json::Text(text)) => format!("{text:?}") == *quoted,
            (Self::Variant(name), Json::Text(text)) => text == name,
            (Self::Word(word), Json::Number(number)) => {
                word.parse::<f64>().ok() == number.parse().ok()
            }
            (Self::Word(word), Json::Null | Json::Bool(_)) => json.to_string() == *word,
            (Self::Group(is_list), Json::List(_) | Json::Object(_)) => {
                *is_list == matches!(json, Json::List(_))
            }
            _ => false,
        }
    }
}

pub(super) fn about_a_name(text: &str, path: &FieldPath) -> Option<RawError> {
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
        // The variant was a map's key, so the path repeats it.
        "unknown variant" if ends_in(name_and_options(rest)?.0) => {
            RawError::new("invalid").at(path.parent())
        }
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

pub(super) fn about_a_value(text: &str, path: &FieldPath) -> Option<RawError> {
    let error = in_serdes_words(text).or_else(|| formats::key(text, path).map(RawError::new));
    Some(error?.at(path))
}

fn in_serdes_words(text: &str) -> Option<RawError> {
    if let Some(rest) = text.strip_prefix("unknown variant `") {
        let (_, options) = name_and_options(rest).filter(|(_, options)| !options.is_empty())?;
        return Some(RawError::new("one_of").param("options", options));
    }
    let of_type = |expected| RawError::new("type").param("expected", expected);
    let parts = |start| text.strip_prefix(start)?.rsplit_once(", expected ");
    if let Some((found, expected)) = parts("invalid type: ") {
        return out_of_range(found, expected).or_else(|| Some(of_type(json_type(expected))));
    }
    if let Some((found, expected)) = parts("invalid value: ") {
        return match expected {
            "a character" => Some(RawError::new("length").param("required_length", 1)),
            _ => out_of_range(found, expected)
                .or_else(|| formats::expected_key(expected).map(RawError::new)),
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
        _ => match formats::expected_key(expected) {
            Some("number") => "number",
            Some(_) => "string",
            None => "other",
        },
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
