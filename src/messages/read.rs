//! Messages on the client's side: read back from what `Serialize` wrote, and turned into raw errors.

use serde::{Deserialize, Deserializer, de};

use super::{Message, Messages};
use crate::locale::Locale;
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError};

/// Reads what `Serialize` writes. The layer is `received`, and there is no file or id.
impl<'de> Deserialize<'de> for Message {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "Message")]
        struct Written {
            #[serde(default)]
            path: FieldPath,
            key: String,
            message: String,
            #[serde(default)]
            locale: String,
            #[serde(default)]
            severity: Severity,
        }
        let Written { path, key, message, locale, severity } = Written::deserialize(deserializer)?;
        let unreadable = || de::Error::custom("`locale` must be a language tag such as pt-BR");
        let locale = match locale.as_str() {
            "" | "und" => None,
            tag => Some(Locale::parse(tag).ok_or_else(unreadable)?),
        };
        Ok(Self::received(path, &key, message, severity, locale.as_ref()))
    }
}

/// Reads what `Serialize` writes. The unmapped errors have only a key and a path, and there are no
/// problems.
impl<'de> Deserialize<'de> for Messages {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "Messages")]
        struct Written {
            #[serde(default)]
            joined: String,
            messages: Vec<Message>,
            #[serde(default)]
            unmapped: Vec<Unmapped>,
            #[serde(default)]
            cut: usize,
        }
        #[derive(Deserialize)]
        struct Unmapped {
            #[serde(default)]
            path: FieldPath,
            key: String,
        }
        let Written { joined, messages: list, unmapped, cut } = Written::deserialize(deserializer)?;
        let unmapped = unmapped.into_iter().map(|error| RawError::new(error.key).at(error.path));
        let mut messages = Self { list, unmapped: unmapped.collect(), cut, ..Self::default() };
        if messages.to_string() != joined
            && let Some(separator) = separator(&joined, &messages)
        {
            messages.separator = Some(separator.into());
        }
        Ok(messages)
    }
}

/// The separator is not sent, but it stands between the first two texts that were joined.
fn separator<'j>(joined: &'j str, messages: &[Message]) -> Option<&'j str> {
    let (first, rest) = messages.split_first()?;
    let second =
        rest.iter().find(|next| (next.path(), next.text()) != (first.path(), first.text()));
    let after = joined.strip_prefix(first.text())?;
    Some(after.split_once(second.or(rest.first())?.text())?.0)
}

/// An error with the message's key, field and severity, whose own message is the text.
impl From<&Message> for RawError {
    fn from(message: &Message) -> Self {
        let error = Self::new(message.key()).at(message.path()).with_severity(message.severity());
        error.with_message(message.text())
    }
}

impl Messages {
    /// Each message as a raw error whose own message is the text, so that a client can map a server's
    /// messages together with its own errors, or give them to a form.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper, Messages};
    ///
    /// let json = r#"{"messages": [{"path": "name", "key": "taken", "message": "Ann has it."}]}"#;
    /// let errors = serde_json::from_str::<Messages>(json)?.to_errors();
    /// assert_eq!(Mapper::new().map(&errors, &Context::new()).to_string(), "Ann has it.");
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    #[must_use]
    pub fn to_errors(&self) -> Vec<RawError> {
        self.iter().map(RawError::from).collect()
    }
}
