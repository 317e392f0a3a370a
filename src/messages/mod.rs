//! What goes out: messages, and the shapes that clients want them in.

mod message;
mod read;

use std::collections::HashSet;
use std::fmt;
use std::ops::Deref;

use serde::ser::{Serialize, SerializeStruct, Serializer};
use smol_str::SmolStr;

pub use message::Message;
pub(crate) use message::{BARE_KEY, Draft, OWN_MESSAGE, Origin, is_blank};

use crate::problem::Problem;
use crate::raw::{FieldPath, RawError};

/// The messages of one call, in order and within the limits. It derefs to a slice, and prints as the
/// texts joined with the separator, with each of a field's texts once.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, RawError};
///
/// let errors: [RawError; 2] = ["cards[0].number: credit_card".parse()?, "email: odd".parse()?];
/// let messages = Mapper::new().map(&errors, &Context::new());
///
/// assert_eq!(messages.under("cards").count(), 1);
/// assert_eq!(messages.for_field("email").next().unwrap().text(), "Check “Email” and try again.");
/// assert_eq!(messages.unmapped()[0].key(), "odd");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Messages {
    pub(crate) list: Vec<Message>,
    pub(crate) separator: Option<SmolStr>,
    pub(crate) unmapped: Vec<RawError>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) cut: usize,
}

impl Messages {
    /// The messages of exactly this field.
    pub fn for_field<P: Into<FieldPath>>(
        &self,
        field: P,
    ) -> impl Iterator<Item = &Message> + use<'_, P> {
        let field = field.into();
        self.iter().filter(move |message| *message.path() == field)
    }

    /// The messages with this key, compared loosely.
    pub fn for_key<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a Message> {
        self.iter().filter(move |message| message.has_key(key))
    }

    /// The messages of this field and of all inside it.
    pub fn under<P: Into<FieldPath>>(
        &self,
        prefix: P,
    ) -> impl Iterator<Item = &Message> + use<'_, P> {
        let prefix = prefix.into();
        self.iter().filter(move |message| message.path().starts_with(&prefix))
    }

    /// Each field with its messages, in the order of their first errors.
    pub fn by_field(&self) -> impl Iterator<Item = (&FieldPath, &[Message])> {
        self.list
            .chunk_by(|a, b| a.path() == b.path())
            .map(|messages| (messages[0].path(), messages))
    }

    /// The errors that no mapping rendered.
    pub fn unmapped(&self) -> &[RawError] {
        &self.unmapped
    }

    /// What went wrong in this call, such as a message that names a variable that it was not given.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// How many messages the limits left out.
    pub fn cut(&self) -> usize {
        self.cut
    }

    /// Writes texts with the separator between them.
    pub(crate) fn join<'t>(
        &self,
        texts: impl Iterator<Item = &'t str>,
        out: &mut impl fmt::Write,
    ) -> fmt::Result {
        let mut previous: Option<&str> = None;
        for text in texts {
            out.write_str(match (previous.replace(text), &self.separator) {
                (None, _) => "",
                (Some(_), Some(separator)) => separator,
                // These marks hold their own space.
                (Some(previous), None) if previous.ends_with(['。', '！', '？']) => "",
                (Some(_), None) => " ",
            })?;
            out.write_str(text)?;
        }
        Ok(())
    }
}

impl Deref for Messages {
    type Target = [Message];

    fn deref(&self) -> &[Message] {
        &self.list
    }
}

impl<'a> IntoIterator for &'a Messages {
    type Item = &'a Message;
    type IntoIter = std::slice::Iter<'a, Message>;

    fn into_iter(self) -> Self::IntoIter {
        self.list.iter()
    }
}

impl IntoIterator for Messages {
    type Item = Message;
    type IntoIter = std::vec::IntoIter<Message>;

    fn into_iter(self) -> Self::IntoIter {
        self.list.into_iter()
    }
}

impl fmt::Display for Messages {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts = self.by_field().flat_map(|(_, messages)| texts_once(messages));
        self.join(texts, f)
    }
}

/// The texts of one field's messages, each once.
pub(crate) fn texts_once(messages: &[Message]) -> impl Iterator<Item = &str> {
    let mut said = HashSet::new();
    messages.iter().map(Message::text).filter(move |text| messages.len() == 1 || said.insert(*text))
}

/// `{"joined", "messages", "unmapped", "cut"}`, where each of `unmapped` is `{"path", "key"}`.
/// It holds no parameters.
impl Serialize for Messages {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(serde::Serialize)]
        struct Unmapped<'a> {
            path: &'a FieldPath,
            key: &'a str,
        }
        let unmapped: Vec<_> = self
            .unmapped
            .iter()
            .map(|error| Unmapped { path: error.path(), key: error.key() })
            .collect();
        let mut messages = serializer.serialize_struct("Messages", 4)?;
        messages.serialize_field("joined", &self.to_string())?;
        messages.serialize_field("messages", &self.list)?;
        messages.serialize_field("unmapped", &unmapped)?;
        messages.serialize_field("cut", &self.cut)?;
        messages.end()
    }
}
