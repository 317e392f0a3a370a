//! The place of a field that the app draws itself.

use std::fmt;

use super::markup::Attributes;
use super::render::Html;
use crate::messages::Message;
use crate::raw::FieldPath;

/// What the app needs to draw a field itself: see [`PlainForm::replace`](super::PlainForm::replace).
pub struct Slot<'a> {
    pub(super) html: &'a Html,
    pub(super) path: &'a FieldPath,
    pub(super) attributes: Attributes,
    pub(super) value: Option<&'a str>,
    pub(super) messages: &'a [&'a Message],
}

impl Slot<'_> {
    /// The field's path, with the indices of the item that is being drawn.
    pub fn path(&self) -> &FieldPath {
        self.path
    }

    /// The attributes that its input would have had, but for its value.
    pub fn attributes(&self) -> &Attributes {
        &self.attributes
    }

    /// Its value, which is not escaped. A password, a file, a group and a list have none.
    pub fn value(&self) -> Option<&str> {
        self.value
    }

    /// Its `<label>`.
    pub fn label(&self) -> String {
        self.html.label(self.path)
    }

    /// The box with its messages.
    pub fn messages(&self) -> String {
        self.html.messages_box(self.path, self.messages)
    }

    /// What the form is drawn with.
    pub fn html(&self) -> &Html {
        self.html
    }
}

/// It leaves out the value.
impl fmt::Debug for Slot<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Slot").field("path", self.path).finish_non_exhaustive()
    }
}
