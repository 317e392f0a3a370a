//! The texts of types that parse a string: dates, URLs, UUIDs, addresses and decimals.

use crate::name::readable;
use crate::raw::FieldPath;

/// The key for a text that such a type gave. Only its start is read, since the value can follow.
pub(super) fn key(text: &str, path: &FieldPath) -> Option<&'static str> {
    let head = text.split_once(": ").map_or(text, |(head, _)| head);
    Some(match head {
        "invalid IP address syntax"
        | "invalid IPv4 address syntax"
        | "invalid IPv6 address syntax" => "ip",
        "UUID parsing failed" => "uuid",
        "Invalid decimal" => "number",
        _ if is_of_url(head) => "url",
        _ => of_calendar(calendar_part(head)?, path),
    })
}

/// The key for what a visitor expects, when a value of the right JSON type is wrong.
pub(super) fn expected_key(expected: &str) -> Option<&'static str> {
    Some(match expected {
        "a formatted date string" | "a date string" | "a `Date`" => "date",
        "a formatted time string" | "a time string" | "a `Time`" => "time",
        "a datetime string" | "a timestamp string" | "a zoned datetime string" => "datetime",
        "a non-nil UUID" => "uuid",
        _ if expected.ends_with(" date and time string") || expected.contains("DateTime`") => {
            "datetime"
        }
        _ if expected.starts_with("a Decimal type") => "number",
        _ if is_of_url(expected) => "url",
        _ => return None,
    })
}

fn is_of_url(text: &str) -> bool {
    matches!(
        text,
        "empty host"
            | "invalid international domain name"
            | "invalid port number"
            | "invalid IPv4 address"
            | "invalid IPv6 address"
            | "invalid domain character"
            | "relative URL without a base"
            | "relative URL with a cannot-be-a-base base"
    )
}

/// Which part of a date and time a text is about.
#[derive(Clone, Copy)]
enum Part {
    Day,
    Clock,
    /// What only a date with a time has or lacks.
    Both,
    Unknown,
}

/// chrono's texts, and those of time and jiff that name no part.
const OF_ANY_PART: [&str; 10] = [
    "input is out of range",
    "no possible date and time matching input",
    "input is not enough for unique date and time",
    "input contains invalid characters",
    "premature end of input",
    "trailing input",
    "a character literal was not valid",
    "unexpected trailing characters; the end of input was expected",
    "the `Parsed` struct did not include enough information",
    "parsed value '",
];

fn calendar_part(head: &str) -> Option<Part> {
    if OF_ANY_PART.iter().any(|start| head.starts_with(start)) {
        return Some(Part::Unknown);
    }
    let of_jiff = [
        "failed to ",
        "expected ",
        "parsed ",
        "successfully parsed ",
        "cannot parse ",
        "parameter '",
    ];
    let of_time = [" component could not be parsed", " was not in range", " an in-range value"];
    if !of_jiff.iter().any(|start| head.starts_with(start))
        && !of_time.iter().any(|end| head.ends_with(end))
    {
        return None;
    }
    let has =
        |words: &[&str]| head.split(|c: char| !c.is_alphabetic()).any(|word| words.contains(&word));
    if has(&["offset", "zone", "timestamp", "Zulu"]) || head.contains("time component") {
        Some(Part::Both)
    } else if has(&["hour", "minute", "second", "seconds", "subsecond", "time"]) {
        Some(Part::Clock)
    } else if has(&["year", "month", "day", "date"]) {
        Some(Part::Day)
    } else {
        has(&["separator"]).then_some(Part::Unknown)
    }
}

/// These crates word the failures of a date, a time and both alike. So where the text leaves it open,
/// the field's name decides.
fn of_calendar(part: Part, path: &FieldPath) -> &'static str {
    let name = readable(&path.last_name().unwrap_or_default()).to_lowercase();
    let is_moment =
        [" at", "timestamp", "datetime", "date time"].iter().any(|end| name.ends_with(end));
    match part {
        Part::Both => "datetime",
        _ if is_moment => "datetime",
        Part::Clock => "time",
        Part::Unknown if name.ends_with("time") => "time",
        Part::Day | Part::Unknown => "date",
    }
}
