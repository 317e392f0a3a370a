//! The member `errors` of problem details, written and read.

use std::fmt::Write;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::input::Json;
use crate::messages::{Message, Messages};
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError, flatten};

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Entries {
    pub(super) messages: Messages,
    /// For each message the error whose parameters are sent. Empty unless the app chose to send them.
    params: Vec<Option<RawError>>,
}

impl Entries {
    pub(super) fn new(messages: Messages) -> Self {
        Self { messages, params: Vec::new() }
    }

    pub(super) fn include_params(&mut self, errors: &[RawError]) {
        let of = |message: &Message| {
            let error = errors.get(message.error_index())?;
            (error.key() == message.key() && error.path() == message.path())
                .then(|| with_params_of(error, RawError::new(error.key())))
        };
        self.params = self.messages.iter().map(of).collect();
    }

    pub(super) fn to_errors(&self) -> Vec<RawError> {
        let errors = self.iter().map(|(message, params)| match params {
            Some(params) => with_params_of(params, message.into()),
            None => message.into(),
        });
        errors.collect()
    }

    fn iter(&self) -> impl Iterator<Item = (&Message, Option<&RawError>)> {
        let params = |index: usize| self.params.get(index)?.as_ref();
        self.messages.iter().enumerate().map(move |(index, message)| (message, params(index)))
    }
}

/// `params()` leaves out what was submitted.
fn with_params_of(source: &RawError, error: RawError) -> RawError {
    error.with_params(source.params().map(|(name, value)| (name, value.clone())))
}

impl Serialize for Entries {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Entry<'a> {
            pointer: String,
            detail: &'a str,
            key: &'a str,
            #[serde(skip_serializing_if = "Option::is_none")]
            severity: Option<Severity>,
            #[serde(skip_serializing_if = "Option::is_none")]
            params: Option<Params<'a>>,
        }
        struct Params<'a>(&'a RawError);
        impl Serialize for Params<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.0.params())
            }
        }
        serializer.collect_seq(self.iter().map(|(message, params)| Entry {
            pointer: fragment(message.path()),
            detail: message.text(),
            key: message.key(),
            severity: Some(message.severity()).filter(|&severity| severity != Severity::Error),
            params: params.filter(|error| error.params().next().is_some()).map(Params),
        }))
    }
}

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        /// The RFC's own example has no `key`.
        #[derive(Deserialize)]
        struct Entry {
            #[serde(default)]
            pointer: FieldPath,
            detail: String,
            key: Option<String>,
            #[serde(default)]
            severity: Severity,
            params: Option<Json>,
        }
        let mut entries = Self::default();
        for entry in Vec::<Entry>::deserialize(deserializer)? {
            let key = entry.key.as_deref().unwrap_or("invalid");
            entries.params.push(match &entry.params {
                Some(Json::Object(params)) => Some(RawError::new(key).with_params(flatten(params))),
                _ => None,
            });
            let message = Message::received(entry.pointer, key, entry.detail, entry.severity, None);
            entries.messages.list.push(message);
        }
        Ok(entries)
    }
}

/// A JSON Pointer as a URI fragment (RFC 6901, section 6).
fn fragment(path: &FieldPath) -> String {
    let mut fragment = String::from("#");
    for byte in path.to_pointer().bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~!$&'()*+,;=:@/?".contains(&byte) {
            fragment.push(char::from(byte));
        } else {
            _ = write!(fragment, "%{byte:02X}");
        }
    }
    fragment
}
