use std::collections::HashMap;

use serde::{Serialize, Serializer};

use super::headers;
use crate::{Message, Messages};

/// Messages as `{"field": ["message", …]}`, with the fields in order. The whole form is the field `""`.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, RawError};
///
/// let errors = [RawError::new("required").at("name"), RawError::new("uuid").at("cards[2].id")];
/// assert_eq!(
///     Mapper::new().map(&errors, &Context::new()).field_map().to_json(),
///     r#"{"name":["Fill in “Name”."],"cards[2].id":["Id must be a valid UUID."]}"#,
/// );
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct FieldMap {
    fields: Vec<(String, Vec<String>)>,
    content_language: String,
}

impl Messages {
    /// The texts by field, for a client that expects `{"field": ["message"]}`.
    pub fn field_map(&self) -> FieldMap {
        // Paths compare loosely, but to a client `first_name` and `firstName` are two fields.
        let mut places = HashMap::new();
        let mut fields: Vec<(String, Vec<String>)> = Vec::new();
        for message in self {
            let field = message.path().as_str();
            let place = *places.entry(field).or_insert_with(|| {
                fields.push((field.to_owned(), Vec::new()));
                fields.len() - 1
            });
            fields[place].1.push(message.text().to_owned());
        }
        let content_language = headers::content_language(self.iter().map(Message::locale));
        FieldMap { fields, content_language }
    }
}

impl FieldMap {
    /// Each field's path with its texts.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &[String])> {
        self.fields.iter().map(|(field, texts)| (field.as_str(), texts.as_slice()))
    }

    /// The names and values of `content-type`, `content-language` and `vary`. An empty map has no
    /// language.
    pub fn headers(&self) -> impl Iterator<Item = (&'static str, &str)> {
        headers::all("application/json", &self.content_language)
    }

    /// The body of the response.
    pub fn to_json(&self) -> String {
        // Only strings are written, and to memory, so this cannot fail.
        serde_json::to_string(self).unwrap_or_default()
    }
}

impl Serialize for FieldMap {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
