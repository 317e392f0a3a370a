use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};
use unic_langid::LanguageIdentifier;

use crate::locale::Locale;
use crate::name::fold;
use crate::problem::Severity;
use crate::raw::{FieldPath, RawError};

/// Where a mapping was written.
#[derive(Default)]
pub(crate) struct Origin {
    /// The layer, the file and the id, run together. A message copies this and shares nothing with its
    /// mapper, so threads do not contend for a reference count.
    text: std::borrow::Cow<'static, str>,
    layer: u32,
    file: u32,
    line: u32,
}

/// An error's own literal message.
pub(crate) static OWN_MESSAGE: Origin = Origin::of_layer("error");
/// A key that stands in for a message.
pub(crate) static BARE_KEY: Origin = Origin::of_layer("unmapped");

impl Origin {
    const fn of_layer(layer: &'static str) -> Self {
        Self {
            text: std::borrow::Cow::Borrowed(layer),
            layer: layer.len() as u32,
            file: 0,
            line: 0,
        }
    }

    pub(crate) fn new(layer: &str, place: Option<(&str, usize)>, id: &str) -> Self {
        let (file, line) = place.unwrap_or_default();
        Self {
            text: [layer, file, id].concat().into(),
            layer: layer.len() as u32,
            file: file.len() as u32,
            line: line as u32,
        }
    }

    pub(crate) fn describe(&self) -> String {
        let (layer, rest) = self.text.split_at(self.layer as usize);
        let (file, id) = rest.split_at(self.file as usize);
        describe(layer, file, self.line, id)
    }
}

fn describe(layer: &str, file: &str, line: u32, id: &str) -> String {
    match (file, id) {
        (_, "") => format!("layer {layer}"),
        ("", _) => format!("`{id}` in layer {layer}"),
        _ => format!("`{id}` in layer {layer}, {file}:{line}"),
    }
}

/// One error in words, and where those words came from. It prints as its text.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, RawError};
///
/// let errors = [RawError::new("required").at("city")];
/// let message = &Mapper::new().map(&errors, &Context::new())[0];
///
/// assert_eq!(message.text(), "Fill in “City”.");
/// assert_eq!((message.path().as_str(), message.key()), ("city", "required"));
/// assert_eq!((message.layer(), message.id()), ("built-in", Some("error-required")));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Message {
    /// The text, key, layer, file and id, run together.
    parts: String,
    /// Where each of the first four parts ends.
    ends: [usize; 4],
    line: u32,
    path: FieldPath,
    severity: Severity,
    locale: LanguageIdentifier,
    right_to_left: bool,
    overrode: Box<[String]>,
    error: ErrorIndex,
}

/// Where a message's raw error stands among those of its call. It is no part of what the message says.
#[derive(Clone, Copy, Eq)]
struct ErrorIndex(usize);

impl PartialEq for ErrorIndex {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Whether a reader would see nothing.
#[inline]
pub(crate) fn is_blank(text: &str) -> bool {
    let is_invisible = |c| matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}');
    !text.as_bytes().first().is_some_and(u8::is_ascii_graphic)
        && text.chars().all(|c| c.is_whitespace() || is_invisible(c))
}

/// A message while it is written.
pub(crate) struct Draft {
    text: String,
    /// Whether each message gets a copy of exactly its size, which saves memory when there are many.
    tight: bool,
    pub(crate) overrode: Box<[String]>,
}

impl Draft {
    pub(crate) fn new(messages: usize) -> Self {
        Self { text: String::new(), tight: messages > 64, overrode: Box::default() }
    }

    /// The buffer, which has room for most messages.
    #[inline]
    pub(crate) fn text(&mut self) -> &mut String {
        if self.text.capacity() == 0 {
            self.text = String::with_capacity(192);
        }
        &mut self.text
    }

    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.overrode = Box::default();
    }

    fn copy_out(&mut self) -> String {
        let copy = self.text.clone();
        self.text.clear();
        copy
    }

    /// Takes the message, and leaves an empty draft.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(crate) fn finish(
        &mut self,
        (index, error): (usize, &RawError),
        severity: Severity,
        locale: &Locale,
        origin: &Origin,
    ) -> Message {
        let (path, id) = (error.path().clone(), locale.id().clone());
        let text_end = self.text.len();
        self.text.push_str(error.key());
        let key_end = self.text.len();
        self.text.push_str(&origin.text);
        let layer_end = key_end + origin.layer as usize;
        Message {
            path,
            locale: id,
            parts: if self.tight { self.copy_out() } else { std::mem::take(&mut self.text) },
            ends: [text_end, key_end, layer_end, layer_end + origin.file as usize],
            line: origin.line,
            severity,
            right_to_left: locale.is_right_to_left(),
            overrode: std::mem::take(&mut self.overrode),
            error: ErrorIndex(index),
        }
    }
}

impl Message {
    /// A message that another program worded, in the locale `und` unless it said which.
    pub(crate) fn received(
        path: FieldPath,
        key: &str,
        text: String,
        severity: Severity,
        locale: Option<&Locale>,
    ) -> Self {
        let (text_end, key_end) = (text.len(), text.len() + key.len());
        let parts = text + key + "received";
        Self {
            ends: [text_end, key_end, parts.len(), parts.len()],
            parts,
            line: 0,
            path,
            severity,
            locale: locale.map(|locale| locale.id().clone()).unwrap_or_default(),
            right_to_left: locale.is_some_and(Locale::is_right_to_left),
            overrode: Box::default(),
            error: ErrorIndex(usize::MAX),
        }
    }

    /// The words. They are plain text, so escape them for HTML.
    pub fn text(&self) -> &str {
        &self.parts[..self.ends[0]]
    }

    /// The error's key, as it was spelled.
    pub fn key(&self) -> &str {
        &self.parts[self.ends[0]..self.ends[1]]
    }

    /// Whether the key is `key`, compared loosely.
    pub fn has_key(&self, key: &str) -> bool {
        fold(self.key()) == fold(key)
    }

    /// The error's field.
    pub fn path(&self) -> &FieldPath {
        &self.path
    }

    /// The error's severity.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The locale of the text. An inline pattern, literal text or closure counts as being in the
    /// locale that serves the reader best.
    pub fn locale(&self) -> &LanguageIdentifier {
        &self.locale
    }

    /// Whether that locale is written from right to left.
    pub fn is_right_to_left(&self) -> bool {
        self.right_to_left
    }

    /// The name of the layer whose mapping won. Besides the names that layers are given, it can be
    /// `built-in`, `global`, `scope 1` and so on, `call`, `error` for the error's own text, or
    /// `unmapped` for a key that stands in for a message.
    pub fn layer(&self) -> &str {
        &self.parts[self.ends[1]..self.ends[2]]
    }

    /// The file that holds the text, unless it was given in code.
    pub fn file(&self) -> Option<&str> {
        Some(&self.parts[self.ends[2]..self.ends[3]]).filter(|file| !file.is_empty())
    }

    /// The line in that file, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.file().map(|_| self.line as usize)
    }

    /// The id of the Fluent message, or else the key or regex that the mapping was given for.
    pub fn id(&self) -> Option<&str> {
        Some(&self.parts[self.ends[3]..]).filter(|id| !id.is_empty())
    }

    /// Describes each mapping in the same language that this one beat, the next best first. Empty
    /// unless the context asks to [explain](crate::Context::explain).
    pub fn overrode(&self) -> &[String] {
        &self.overrode
    }

    pub(crate) fn raise_to(&mut self, severity: Severity) {
        self.severity = self.severity.min(severity);
    }

    /// The index of its raw error in the slice that was mapped.
    pub(crate) fn error_index(&self) -> usize {
        self.error.0
    }

    /// The layer, file and id in words.
    #[cfg(feature = "cli")]
    pub(crate) fn origin(&self) -> String {
        describe(
            self.layer(),
            self.file().unwrap_or_default(),
            self.line,
            self.id().unwrap_or_default(),
        )
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Message")
            .field("path", &self.path)
            .field("key", &self.key())
            .field("text", &self.text())
            .field("severity", &self.severity)
            .field("locale", &format_args!("{}", self.locale))
            .field("layer", &self.layer())
            .field("file", &self.file())
            .field("id", &self.id())
            .finish()
    }
}

/// `{"path", "key", "message", "locale", "severity"}`. This is for clients, so it names no file.
impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut message = serializer.serialize_struct("Message", 5)?;
        message.serialize_field("path", &self.path)?;
        message.serialize_field("key", self.key())?;
        message.serialize_field("message", self.text())?;
        message.serialize_field("locale", &self.locale.to_string())?;
        message.serialize_field("severity", &self.severity)?;
        message.end()
    }
}
