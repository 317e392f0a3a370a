//! Angular's errors object, and the list that its signal forms give.

use serde::Deserialize;

use super::lists::count_items;
use crate::input::{Json, Member};
use crate::name::fold;
use crate::raw::keys::Signature;
use crate::raw::{RawError, Repr, Time, Value, flatten, is_submitted};

/// Converts a control's `errors` object, or a signal form's list of `{kind, …}`.
///
/// `false` and `null` are no error. A string or a `message` member is the error's own message, and
/// `actual` and `actualValue` are submitted values. Material's datepicker keys become `date`,
/// `min_date` and `max_date`. What has neither shape is the error `invalid`, so that none is lost.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
///
/// let json = serde_json::json!({"required": false, "minlength": {"requiredLength": 8, "actualLength": 3}});
/// let messages = Mapper::new().map(&from::angular(&json), &Context::new().field("Password"));
/// assert_eq!(messages.to_string(), "Password must be at least 8 characters.");
/// ```
#[must_use]
pub fn angular(errors: &serde_json::Value) -> Vec<RawError> {
    let invalid = || RawError::new("invalid");
    match Json::deserialize(errors) {
        Ok(Json::Null | Json::Bool(false)) => Vec::new(),
        Ok(Json::Object(members)) => from_object(&members),
        Ok(Json::List(items)) => {
            let errors =
                items.iter().filter(|item| !matches!(item, Json::Null | Json::Bool(false)));
            errors.map(|item| from_signal(item).unwrap_or_else(invalid)).collect()
        }
        _ => vec![invalid()],
    }
}

/// The same for a control whose value is a list, such as a `FormArray` or a multiple select. Its
/// `minlength` and `maxlength` become `min_items` and `max_items`.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
///
/// let json = serde_json::json!({"minlength": {"requiredLength": 2, "actualLength": 1}});
/// let messages = Mapper::new().map(&from::angular_list(&json), &Context::new().field("Guests"));
/// assert_eq!(messages.to_string(), "Guests must have at least 2 items.");
/// ```
#[must_use]
pub fn angular_list(errors: &serde_json::Value) -> Vec<RawError> {
    count_items(angular(errors), [""])
}

pub(crate) fn from_object(members: &[Member]) -> Vec<RawError> {
    let errors = members.iter().filter_map(|member| {
        let error = named(&member.name);
        Some(match &member.value {
            Json::Null | Json::Bool(false) => return None,
            Json::Bool(true) => error,
            Json::Text(message) => error.with_message(message),
            Json::Object(details) => with_details(error, &member.name, details),
            Json::Number(_) | Json::List(_) => {
                with_details(error, &member.name, std::slice::from_ref(member))
            }
        })
    });
    errors.collect()
}

/// `None` unless `item` has a `kind`.
pub(crate) fn from_signal(item: &Json) -> Option<RawError> {
    let Json::Object(members) = item else { return None };
    let kind = members.iter().find(|member| member.name == "kind")?.text().ok()?;
    let details: Vec<Member> =
        members.iter().filter(|member| member.name != "kind").cloned().collect();
    Some(with_details(named(kind), kind, &details))
}

fn named(key: &str) -> RawError {
    match key {
        "matDatepickerParse" => RawError::new("date"),
        "matDatepickerMin" => RawError::new("min_date"),
        "matDatepickerMax" => RawError::new("max_date"),
        "matDatepickerFilter" => RawError::new(key).with_fallback("choice"),
        "matTimepickerParse" => RawError::new(key).with_fallback("time"),
        // The text of a number or date input that is not one. Which of them is not known.
        "parse" => RawError::new(key).with_fallback("pattern"),
        "" => RawError::new("invalid"),
        _ => RawError::new(key),
    }
}

/// A datepicker compares days, though its bounds are `Date`s and so have a time.
fn bound(value: Value, their_key: &str) -> Value {
    match value.or_date() {
        Value(Repr::Date(day, _)) if their_key.starts_with("matDatepicker") => {
            Value(Repr::Date(day, None))
        }
        value => value,
    }
}

/// A timepicker's bound that was sent as a `Date` is in UTC, and would name another time than the reader's.
fn with_time_bound(error: RawError) -> RawError {
    let (key, name) = match error.key() {
        "matTimepickerMin" => ("min_time", "min"),
        "matTimepickerMax" => ("max_time", "max"),
        _ => return error,
    };
    let is_time = error.get(name).and_then(Value::as_str).and_then(Time::parse).is_some();
    if is_time { error.with_fallback(key) } else { error }
}

fn with_details(mut error: RawError, their_key: &str, details: &[Member]) -> RawError {
    let signature = Signature::find(error.key());
    let mut params: Vec<(String, Value)> = Vec::new();
    for (name, value) in flatten(details) {
        let value = if signature.is_some_and(Signature::takes_dates) && !is_submitted(&fold(&name))
        {
            bound(value, their_key)
        } else {
            value
        };
        match (name.as_str(), value.as_str(), signature.map(Signature::params)) {
            ("message", Some(message), _) => error = error.with_message(message),
            ("text", ..) if matches!(their_key, "matDatepickerParse" | "matTimepickerParse") => {
                params.push(("value".into(), value))
            }
            // A schema library's issue can hold the input under any name.
            ("issue.message", Some(message), _) if their_key == "standardSchema" => {
                if error.message().is_none() {
                    error = error.with_message(message);
                }
            }
            _ if their_key == "standardSchema" => {}
            // Deeper down it would be an ordinary parameter, which `Debug` and JSON show.
            _ if name.rsplit_once('.').is_some_and(|(_, last)| is_submitted(&fold(last))) => {}
            // Signal forms name the bound after the kind, as in `{kind: "minLength", minLength: 5}`.
            (_, _, Some([only])) if fold(&name) == fold(their_key) => {
                params.push(((*only).into(), value))
            }
            _ => params.push((name, value)),
        }
    }
    with_time_bound(error.with_params(params))
}
