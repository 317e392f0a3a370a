//! `validator` lists every bound of a rule. This works out from the value which one failed.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use serde_json::Value as Json;

use crate::raw::{RawError, Value};

pub(super) fn length(error: RawError, submitted: Option<&Json>) -> RawError {
    let (actual, of_items) = match submitted {
        Some(Json::String(text)) => (Some(text.chars().count()), false),
        Some(Json::Array(items)) => (Some(items.len()), true),
        Some(Json::Object(entries)) => (Some(entries.len()), true),
        _ => (None, false),
    };
    let actual = actual.map(Value::from);
    let equal = error.get("equal").cloned();
    let bound = |name| equal.clone().or_else(|| error.get(name).cloned());
    let (min, max) = (bound("min"), bound("max"));
    let is = |side, bound: &Option<Value>| {
        actual.as_ref().zip(bound.as_ref()).and_then(|(a, b)| compare(a, b)) == Some(side)
    };
    // A type that hides its text serializes as something that breaks no bound.
    let (short, long) = (is(Less, &min), is(Greater, &max));
    let (key, name, bound) = match (min, max) {
        (Some(exact), _) if equal.is_some() && !of_items => ("length", "required_length", exact),
        (Some(min), max) if short || max.is_none() => {
            if of_items {
                ("min_items", "min", min)
            } else {
                ("minlength", "required_length", min)
            }
        }
        (min, Some(max)) if long || min.is_none() => {
            if of_items {
                ("max_items", "max", max)
            } else {
                ("maxlength", "required_length", max)
            }
        }
        (Some(min), Some(max)) => {
            return error.with_key("length_range").param("min", min).param("max", max);
        }
        _ => return error,
    };
    let error = error.with_key(key).param(name, bound);
    match actual {
        Some(actual) if short || long => error.param("actual_length", actual),
        _ => error,
    }
}

/// One of the bounds that `range` can have.
struct Side {
    theirs: &'static str,
    ours: &'static str,
    key: &'static str,
    date_key: &'static str,
    /// How a value that breaks it compares to it.
    broken: &'static [Ordering],
}

#[rustfmt::skip]
static SIDES: [Side; 4] = [
    Side { theirs: "min", ours: "min", key: "min", date_key: "min_date", broken: &[Less] },
    Side { theirs: "max", ours: "max", key: "max", date_key: "max_date", broken: &[Greater] },
    Side { theirs: "exclusive_min", ours: "min", key: "greater_than", date_key: "after", broken: &[Less, Equal] },
    Side { theirs: "exclusive_max", ours: "max", key: "less_than", date_key: "before", broken: &[Greater, Equal] },
];

fn declared(error: &RawError) -> Vec<(&'static Side, Value)> {
    SIDES.iter().filter_map(|side| Some((side, typed(error.get(side.theirs)?)))).collect()
}

fn breaks(error: &RawError, (side, bound): &(&Side, Value)) -> bool {
    let order = error.value().and_then(|actual| compare(&typed(actual), bound));
    order.is_some_and(|order| side.broken.contains(&order))
}

pub(super) fn is_out_of_range(error: &RawError) -> bool {
    declared(error).iter().any(|bound| breaks(error, bound))
}

pub(super) fn range(error: RawError) -> RawError {
    let declared = declared(&error);
    let failed = declared.iter().find(|bound| breaks(&error, bound));
    let of_dates = declared.iter().any(|(_, bound)| bound.as_date().is_some());
    let first = |ours| declared.iter().find(|(side, _)| side.ours == ours);
    match (failed, first("min"), first("max")) {
        (Some((side, bound)), ..)
        | (None, Some((side, bound)), None)
        | (None, None, Some((side, bound))) => {
            error.with_key(if of_dates { side.date_key } else { side.key }).param(side.ours, bound)
        }
        (None, Some((_, min)), Some((_, max))) => {
            let key = if of_dates { "date_range" } else { "range" };
            error.with_key(key).param("min", min).param("max", max)
        }
        (None, None, None) => error,
    }
}

/// Decimals and dates serialize as text.
fn typed(value: &Value) -> Value {
    value.as_str().and_then(Value::parse_number).unwrap_or_else(|| value.clone().or_date())
}

fn compare(a: &Value, b: &Value) -> Option<Ordering> {
    if let (Some(day), Some(other)) = (a.as_date(), b.as_date()) {
        let times = a.as_time().zip(b.as_time());
        return Some(day.cmp(&other).then(times.map_or(Equal, |(a, b)| a.cmp(&b))));
    }
    // Floats cannot tell large integers apart.
    let whole = |value: &Value| value.to_string().parse::<i128>().ok();
    match a.as_f64()?.partial_cmp(&b.as_f64()?)? {
        Equal => Some(whole(a).zip(whole(b)).map_or(Equal, |(a, b)| a.cmp(&b))),
        order => Some(order),
    }
}
