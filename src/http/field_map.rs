use std::collections::{HashMap, HashSet};
use std::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::headers;
use crate::messages::{Message, Messages};
use crate::raw::{FieldPath, RawError};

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
#[derive(Clone, Debug, Eq)]
#[must_use]
pub struct FieldMap {
    fields: Vec<(String, Vec<String>)>,
    content_language: smol_str::SmolStr,
}

impl Messages {
    /// The texts by field, for a client that expects `{"field": ["message"]}`. A field has each text
    /// once, also where two keys give it.
    pub fn field_map(&self) -> FieldMap {
        // Paths compare loosely, but to a client `first_name` and `firstName` are two fields.
        let mut places = HashMap::new();
        let mut said = HashSet::new();
        let mut fields: Vec<(String, Vec<String>)> = Vec::new();
        for message in self {
            let field = message.path().as_str();
            let place = *places.entry(field).or_insert_with(|| {
                fields.push((field.to_owned(), Vec::new()));
                fields.len() - 1
            });
            if said.insert((place, message.text())) {
                fields[place].1.push(message.text().to_owned());
            }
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

    /// The texts of exactly this field, whose path compares loosely.
    ///
    /// ```
    /// let map: fluent_error_msg::http::FieldMap = serde_json::from_str(r#"{"firstName": ["Too long."]}"#)?;
    /// assert_eq!(map.for_field("first_name").collect::<Vec<_>>(), ["Too long."]);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn for_field<P: Into<FieldPath>>(
        &self,
        field: P,
    ) -> impl Iterator<Item = &str> + use<'_, P> {
        let field = field.into();
        self.iter()
            .filter(move |(path, _)| field == *path)
            .flat_map(|(_, texts)| texts)
            .map(String::as_str)
    }

    /// Each text as the own message of an `invalid` error, for a client's form or mapper.
    ///
    /// ```
    /// let map: fluent_error_msg::http::FieldMap = serde_json::from_str(r#"{"name": ["Too long."]}"#)?;
    /// assert_eq!(map.to_errors()[0].message(), Some("Too long."));
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    #[must_use]
    pub fn to_errors(&self) -> Vec<RawError> {
        let errors = self.iter().flat_map(|(field, texts)| {
            texts.iter().map(move |text| RawError::new("invalid").with_message(text).at(field))
        });
        errors.collect()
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

/// Keeps the order of the fields. The languages are in a header, so they are not known.
impl<'de> Deserialize<'de> for FieldMap {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Fields;
        impl<'de> Visitor<'de> for Fields {
            type Value = FieldMap;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("an object with a list of texts for each field")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<FieldMap, A::Error> {
                let fields = std::iter::from_fn(|| map.next_entry().transpose());
                Ok(FieldMap {
                    fields: fields.collect::<Result<_, _>>()?,
                    content_language: Default::default(),
                })
            }
        }
        deserializer.deserialize_map(Fields)
    }
}

/// Compares the bodies.
impl PartialEq for FieldMap {
    fn eq(&self, other: &Self) -> bool {
        self.fields == other.fields
    }
}
