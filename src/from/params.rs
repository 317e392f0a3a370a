//! An error's parameters, without those that would show what was submitted.

use serde::Deserialize;
use serde_json::Value as Json;

use crate::input::{self, Member};
use crate::name::fold;
use crate::raw::{Repr, Value, flatten, is_submitted};

/// Shorter text is part of too many parameters by chance.
const MIN_QUOTED_CHARS: usize = 6;

pub(super) fn safe<'p>(
    all: impl Iterator<Item = (&'p str, &'p Json)> + Clone,
) -> Vec<(String, Value)> {
    let submitted = all.clone().find(|(name, _)| *name == "value").map(|(_, value)| value);
    let is_safe = |name: &str, param: &Json| match fold(name).as_str() {
        "other" | "needle" | "min" | "max" | "equal" | "exclusivemin" | "exclusivemax" => true,
        name if is_submitted(name) => true,
        _ => !any_text(name, param, &|name, text| is_secret(name) || repeats(text, submitted)),
    };
    let safe = all.filter(|(name, param)| is_safe(name, param));
    let members = safe.filter_map(|(name, param)| {
        let value = input::Json::deserialize(param).ok()?;
        Some(Member { name: name.into(), at: None, value })
    });
    let params = flatten(&members.collect::<Vec<_>>());
    params.into_iter().map(|(name, value)| (name, narrowed(value))).collect()
}

/// Whether `test` holds for any string inside `json`, given the name that it stands under.
fn any_text(name: &str, json: &Json, test: &dyn Fn(&str, &str) -> bool) -> bool {
    match json {
        Json::String(text) => test(name, text),
        Json::Array(items) => items.iter().any(|item| any_text(name, item, test)),
        Json::Object(members) => members.iter().any(|(name, value)| any_text(name, value, test)),
        _ => false,
    }
}

/// A struct's own error has no value to compare with, so the name is all there is to go by.
fn is_secret(name: &str) -> bool {
    let name = fold(name);
    is_submitted(&name)
        || ["password", "passphrase", "secret"].iter().any(|end| name.ends_with(end))
}

fn repeats(text: &str, submitted: Option<&Json>) -> bool {
    let is_in_text = |_: &str, value: &str| {
        let is_long = value.chars().nth(MIN_QUOTED_CHARS - 1).is_some();
        if is_long { text.contains(value) } else { !value.is_empty() && text == value }
    };
    submitted.is_some_and(|submitted| any_text("", submitted, &is_in_text))
}

/// `0.1f32` arrives as 0.10000000149011612. A fraction that long which an `f32` holds exactly was one.
fn narrowed(value: Value) -> Value {
    match value.0 {
        Repr::Float(float)
            if f64::from(float as f32) == float
                && float.fract() != 0.0
                && float.to_string().len() > 12 =>
        {
            Value::from(float as f32)
        }
        _ => value,
    }
}
