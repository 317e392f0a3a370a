//! The member `errors` of problem details, written and read.

use serde::ser::SerializeSeq;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::json::{push_member, push_serialized};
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

    /// Enough for the usual entries.
    pub(super) fn json_size(&self) -> usize {
        let size = |message: &Message| {
            40 + message.path().as_str().len() + message.text().len() + message.key().len()
        };
        self.messages.iter().map(size).sum()
    }

    /// Appends what `Serialize` gives.
    pub(super) fn push_json(&self, json: &mut String) {
        json.push('[');
        for (index, (message, params)) in self.iter().enumerate() {
            json.extend((index > 0).then_some(','));
            json.push_str(r#"{"pointer":""#);
            message.path().push_fragment(json);
            push_member(r#"","detail":"#, message.text(), json);
            push_member(r#","key":"#, message.key(), json);
            let (severity, params) = optional(message, params);
            severity.inspect(|severity| push_serialized(r#","severity":"#, severity, json));
            params.inspect(|params| push_serialized(r#","params":"#, params, json));
            json.push('}');
        }
        json.push(']');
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

struct Params<'a>(&'a RawError);

impl Serialize for Params<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.params())
    }
}

/// The members that few entries have.
fn optional<'a>(
    message: &Message,
    params: Option<&'a RawError>,
) -> (Option<Severity>, Option<Params<'a>>) {
    (
        Some(message.severity()).filter(|&severity| severity != Severity::Error),
        params.filter(|error| error.params().next().is_some()).map(Params),
    )
}

impl Serialize for Entries {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Entry<'a> {
            pointer: &'a str,
            detail: &'a str,
            key: &'a str,
            #[serde(skip_serializing_if = "Option::is_none")]
            severity: Option<Severity>,
            #[serde(skip_serializing_if = "Option::is_none")]
            params: Option<Params<'a>>,
        }
        let mut entries = serializer.serialize_seq(Some(self.messages.len()))?;
        let mut pointer = String::with_capacity(64);
        for (message, params) in self.iter() {
            pointer.clear();
            message.path().push_fragment(&mut pointer);
            let (severity, params) = optional(message, params);
            entries.serialize_element(&Entry {
                pointer: &pointer,
                detail: message.text(),
                key: message.key(),
                severity,
                params,
            })?;
        }
        entries.end()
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
