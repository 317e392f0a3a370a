//! Raw errors, paths and values as JSON. docs/errors.md describes the format.

use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::date::Date;
use super::{FieldPath, RawError, Repr, Segment, Value};
use crate::input::{Fault, Json, Member};
use crate::name::unknown;
use crate::problem::Severity;

/// Plain JSON where that loses nothing, and else `{"decimal": "1.50"}`, `{"date": "2030-03-05"}` or
/// `{"date": "2030-03-05T14:30"}`.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Repr::Text(text) => serializer.serialize_str(text),
            Repr::Absent => serializer.serialize_none(),
            Repr::Bool(flag) => serializer.serialize_bool(*flag),
            Repr::List(items) => serializer.collect_seq(items),
            Repr::Integer(integer) => serializer.serialize_i64(*integer),
            Repr::Float(float) if float.is_finite() => serializer.serialize_f64(*float),
            Repr::Float(_) | Repr::Decimal(_) => {
                serializer.collect_map([("decimal", self.to_string())])
            }
            Repr::Date(..) => serializer.collect_map([("date", self.to_string())]),
        }
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Json::deserialize(deserializer).map(|json| Self::from_json(&json))
    }
}

impl Value {
    /// What has no value of its own, such as an object, becomes its JSON text.
    pub(crate) fn from_json(json: &Json) -> Self {
        match json {
            Json::Bool(flag) => (*flag).into(),
            Json::Number(text) => json_number(text),
            Json::Text(text) => text.into(),
            Json::List(items) => items.iter().map(Self::from_json).collect(),
            Json::Object(members) => tagged(members).unwrap_or_else(|| json.to_string().into()),
            Json::Null => json.to_string().into(),
        }
    }
}

/// JSON's `8.0` is the number 8, so a fraction stays a decimal only if a float would lose digits.
fn json_number(text: &str) -> Value {
    let exact = match text.split_once('.') {
        Some((_, fraction)) if !fraction.contains(['e', 'E']) => {
            text.trim_end_matches('0').trim_end_matches('.')
        }
        _ if text.contains(|c: char| c.is_ascii_alphabetic()) => "",
        _ => return Value::parse_number(text).unwrap_or_else(|| text.into()),
    };
    match text.parse::<f64>() {
        Ok(float) if exact.is_empty() || float.to_string() == exact => float.into(),
        _ => Value::parse_number(exact).unwrap_or_else(|| text.into()),
    }
}

fn tagged(members: &[Member]) -> Option<Value> {
    let [Member { name, value: Json::Text(text), .. }] = members else { return None };
    match (name.as_str(), text.as_str()) {
        ("decimal", "NaN" | "inf" | "-inf") => text.parse::<f64>().ok().map(Value::from),
        ("decimal", _) => Value::decimal(text).ok(),
        // With a time that cannot be read, it prints as it was written.
        ("date", _) => Value::parse_date(text).or_else(|| Date::parse(text).map(|_| text.into())),
        _ => None,
    }
}

/// An object's members as variables. Null is left out, and `{"a": {"b": 1}}` gives `a.b`.
pub(crate) fn flatten(members: &[Member]) -> Vec<(String, Value)> {
    /// Every inner name repeats the outer ones, so past this an object is kept as text.
    const MAX_PREFIX: usize = 100;

    fn add(variables: &mut Vec<(String, Value)>, prefix: &str, members: &[Member]) {
        for member in members {
            let name = format!("{prefix}{}", member.name);
            match &member.value {
                Json::Null => {}
                Json::Object(inner)
                    if tagged(inner).is_none()
                        && name.len() <= MAX_PREFIX
                        && !super::is_submitted(&crate::name::fold(&name)) =>
                {
                    add(variables, &format!("{name}."), inner);
                }
                value => variables.push((name, Value::from_json(value))),
            }
        }
    }
    let mut variables = Vec::new();
    add(&mut variables, "", members);
    variables
}

impl Serialize for FieldPath {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for FieldPath {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer).map(Self::from)
    }
}

/// `{"key", "fallback", "params", "path", "message", "severity"}`, without what is unset and without
/// any submitted value.
impl Serialize for RawError {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        struct Params<'a>(Vec<(&'a str, &'a Value)>);
        impl Serialize for Params<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.0.iter().copied())
            }
        }

        let params = Some(Params(self.params().collect())).filter(|params| !params.0.is_empty());
        let path = Some(&self.path).filter(|path| !path.is_root());
        let severity = Some(self.severity()).filter(|&severity| severity != Severity::Error);
        let set = [
            self.fallback().is_some(),
            params.is_some(),
            path.is_some(),
            self.message().is_some(),
            severity.is_some(),
        ];
        let mut map = serializer.serialize_map(Some(1 + set.iter().filter(|&&set| set).count()))?;
        map.serialize_entry("key", self.key())?;
        self.fallback().iter().try_for_each(|key| map.serialize_entry("fallback", key))?;
        params.iter().try_for_each(|params| map.serialize_entry("params", params))?;
        path.iter().try_for_each(|path| map.serialize_entry("path", path))?;
        self.message().iter().try_for_each(|message| map.serialize_entry("message", message))?;
        severity.iter().try_for_each(|severity| map.serialize_entry("severity", severity))?;
        map.end()
    }
}

/// Reads what `Serialize` writes, from a self-describing format, or a string in the text form.
///
/// An unknown member is refused: there is nowhere to put a warning, and a mistyped `path` would move
/// the error in silence.
impl<'de> Deserialize<'de> for RawError {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let refuse =
            |member: &Member| Err(member.fault(unknown("member", &member.name, &Self::MEMBERS)));
        Self::from_json(&Json::deserialize(deserializer)?, refuse)
            .map_err(|fault| de::Error::custom(fault.cause))
    }
}

impl RawError {
    /// The members of an error in JSON.
    pub(crate) const MEMBERS: [&str; 7] =
        ["key", "fallback", "params", "path", "message", "severity", "value"];

    /// `on_unknown` decides whether another member is a fault.
    pub(crate) fn from_json(
        json: &Json,
        mut on_unknown: impl FnMut(&Member) -> Result<(), Fault>,
    ) -> Result<Self, Fault> {
        let members = match json {
            Json::Object(members) => members,
            Json::Text(text) => {
                return text.parse().map_err(|error| Fault::new(format!("{error}")));
            }
            _ => {
                return Err(Fault::new(format!(
                    "an error must be an object with a `key`, not {}",
                    json.kind()
                )));
            }
        };
        let mut error = Self::new("");
        for member in members.iter().filter(|member| member.value != Json::Null) {
            error = match member.name.as_str() {
                "key" => error.with_key(member.text()?),
                "fallback" => error.with_fallback(member.text()?),
                "params" => error.with_params(flatten(member.members()?)),
                "path" => error.at(path(member)?),
                "message" => error.with_message(member.text()?),
                "value" => error.with_value(Value::from_json(&member.value)),
                "severity" => error.with_severity(match member.text()? {
                    "error" => Severity::Error,
                    "warning" => Severity::Warning,
                    "info" => Severity::Info,
                    other => {
                        return Err(member.fault(unknown(
                            "severity",
                            other,
                            &["error", "warning", "info"],
                        )));
                    }
                }),
                _ => on_unknown(member).map(|()| error)?,
            };
        }
        if error.key().is_empty() {
            let at = members.first().and_then(|member| member.at);
            return Err(Fault { cause: "an error needs a `key`".into(), at });
        }
        Ok(error)
    }
}

fn path(member: &Member) -> Result<FieldPath, Fault> {
    let wrong = || member.fault("`path` must be a string, or a list of names and indices");
    match &member.value {
        Json::Text(text) => Ok(text.into()),
        Json::List(steps) => {
            let segments = steps.iter().map(|step| match step {
                Json::Text(name) => Ok(Segment::Name(name.into())),
                Json::Number(index) => index.parse().map(Segment::Index).map_err(|_| wrong()),
                _ => Err(wrong()),
            });
            segments.collect()
        }
        _ => Err(wrong()),
    }
}
