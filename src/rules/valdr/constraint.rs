//! One validator of one field, and how it treats each kind of JSON.

use std::cmp::Ordering;

use super::data::{self, Data};
use super::validators::Custom;
use crate::input::Json;
use crate::raw::{RawError, Value};
use crate::rules::checks::{self, Exact, Size, address};
use crate::rules::moment::Moment;
use crate::rules::pattern::Pattern;

pub(super) struct Constraint {
    pub(super) test: Test,
    pub(super) message: Option<String>,
    /// The file's parameters, which an app's own messages may name.
    pub(super) params: Vec<(String, Value)>,
}

pub(super) enum Test {
    Required,
    Size { min: Option<Value>, max: Option<Value> },
    Bound { key: &'static str, limit: Exact, shown: Value, holds: fn(Ordering) -> bool },
    Digits([Value; 2]),
    Clock { key: &'static str, wanted: Ordering },
    Email { labels: usize, pattern: Option<Pattern> },
    Url(UrlParts),
    Pattern(Pattern),
    Custom { validator: Custom, params: serde_json::Value },
}

/// What a URL must have, beyond being one.
#[derive(Default)]
pub(super) struct UrlParts {
    pub(super) protocol: Option<String>,
    pub(super) host: Option<String>,
    pub(super) port: Option<u16>,
    pub(super) pattern: Option<Pattern>,
}

impl Constraint {
    /// The errors, or as `Err` why the test could not be made, which the file's message does not say.
    pub(super) fn test(&self, json: &Json, data: &Data<'_>) -> Result<Vec<RawError>, RawError> {
        let (absent, no_items) = match json {
            Json::Null => (true, false),
            Json::Text(text) => (text.is_empty(), false),
            Json::List(items) => (false, items.is_empty()),
            _ => (false, false),
        };
        let errors = match &self.test {
            Test::Required if absent || no_items => vec![RawError::new("required")],
            _ if absent || no_items && !matches!(self.test, Test::Size { .. }) => Vec::new(),
            test => test.errors(json, data)?,
        };
        Ok(errors.into_iter().map(|error| self.finish(error, json)).collect())
    }

    fn finish(&self, error: RawError, json: &Json) -> RawError {
        // The error's own parameters come last, to win.
        let own: Vec<_> = error.params().map(|(name, to)| (name.to_owned(), to.clone())).collect();
        let mut error = error.with_params(self.params.iter().cloned().chain(own));
        if error.value().is_none() && data::text(json).is_some() {
            error = error.with_value(Value::from_json(json));
        }
        self.message.iter().fold(error, RawError::with_message)
    }
}

impl Test {
    fn errors(&self, json: &Json, data: &Data<'_>) -> Result<Vec<RawError>, RawError> {
        let text = data::text(json);
        let unless =
            |holds: bool, key, params: &[Value]| (!holds).then(|| checks::error(key, params));
        let number = || text.and_then(|t| Exact::parse(t.trim())).ok_or(RawError::new("number"));
        let error = match self {
            Self::Required => None,
            Self::Size { min, max } => {
                let (count, sizes) = match json {
                    Json::List(items) => (items.len(), [Size::MinItems, Size::MaxItems]),
                    Json::Object(members) => (members.len(), [Size::MinItems, Size::MaxItems]),
                    _ => (checks::length(text.unwrap_or("")), [Size::MinLength, Size::MaxLength]),
                };
                let mut limits = sizes.into_iter().zip([min, max]);
                limits.find_map(|(size, limit)| {
                    size.test(count, std::slice::from_ref(limit.as_ref()?))
                })
            }
            Self::Bound { key, limit, shown, holds } => {
                unless(holds(number()?.compare(limit)), key, std::slice::from_ref(shown))
            }
            Self::Digits(limits) => {
                unless(number()?.fits(&limits[0], &limits[1]), "digits", limits)
            }
            Self::Clock { key, wanted } => {
                let moment = moment(json).ok_or(RawError::new("date"))?;
                data.now.get()?;
                checks::against_clock(key, Some(moment), *wanted, &data.now)
            }
            Self::Email { labels, pattern } => {
                let holds = |text| address::email_with_labels(text, *labels) && fits(pattern, text);
                unless(text.is_some_and(holds), "email", &[])
            }
            Self::Url(parts) => unless(text.is_some_and(|text| parts.allow(text)), "url", &[]),
            Self::Pattern(pattern) => match text {
                Some(text) => pattern.test(text, true),
                None => return Err(checks::error("type", &["string".into()])),
            },
            Self::Custom { validator, params } => {
                return Ok(validator(&data::to_serde(json), params, data.whole()));
            }
        };
        Ok(error.into_iter().collect())
    }
}

impl UrlParts {
    fn allow(&self, text: &str) -> bool {
        address::parse_url(text).is_some_and(|url| {
            let scheme = url.scheme();
            let same = |wanted: &String, found: &str| wanted.eq_ignore_ascii_case(found);
            self.protocol.as_ref().map_or(address::is_web_scheme(scheme), |p| same(p, scheme))
                && self.host.as_ref().is_none_or(|host| same(host, url.host_str().unwrap_or("")))
                && self.port.is_none_or(|port| url.port_or_known_default() == Some(port))
                && fits(&self.pattern, text)
        })
    }
}

fn fits(pattern: &Option<Pattern>, text: &str) -> bool {
    pattern.as_ref().is_none_or(|pattern| pattern.test(text, true).is_none())
}

/// ISO 8601 text, or milliseconds since 1970, which is how Java and JavaScript write a date.
fn moment(json: &Json) -> Option<Moment> {
    match json {
        Json::Text(text) => Moment::parse(text),
        Json::Number(millis) => {
            Some(Moment::from_unix_nanos(i128::from(millis.parse::<i64>().ok()?) * 1_000_000))
        }
        _ => None,
    }
}
