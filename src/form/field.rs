//! Questions about one field of a form.

use std::fmt;

use super::types::{Field, Form, State, When};
use crate::mapper::{Context, Mapper};
use crate::messages::Messages;
use crate::raw::{FieldPath, RawError};

impl<'a> Field<'a> {
    /// The field's path.
    pub fn path(&self) -> &FieldPath {
        &self.path
    }

    /// The form that it is in.
    pub fn form(&self) -> &'a Form {
        self.form
    }

    /// Whether it is in this state.
    pub fn is(&self, state: State) -> bool {
        self.form.is_in(&self.path, state)
    }

    /// Whether neither it nor a field inside it has an error or is [pending](State::Pending). Warnings
    /// do not count.
    pub fn is_valid(&self) -> bool {
        self.form.errors.is_valid(&self.path)
    }

    /// The same field with only the errors for which a condition holds. For its
    /// [`messages`](Self::messages), this replaces the form's conditions.
    pub fn when(&self, when: impl Into<When>) -> Self {
        Self { when: Some(when.into()), ..self.clone() }
    }

    /// Its errors, in the order given.
    pub fn errors(&self) -> impl Iterator<Item = &'a RawError> + use<'a> {
        let (field, when) = (self.form.field(&self.path), self.when.clone());
        let errors = self.form.errors.at(std::slice::from_ref(&self.path));
        errors.filter(move |error| when.as_ref().is_none_or(|when| when.holds(&field, error)))
    }

    /// Its first error with this key, to read the parameters of. `*` is any key.
    pub fn error(&self, key: &str) -> Option<&'a RawError> {
        self.errors().find(|error| key == "*" || error.has_key(key))
    }

    /// Whether it has an error with this key. `*` is any key.
    pub fn has_error(&self, key: &str) -> bool {
        self.error(key).is_some()
    }

    /// Whether it has an error with any of these keys.
    pub fn has_any_error<K: AsRef<str>>(&self, keys: impl IntoIterator<Item = K>) -> bool {
        keys.into_iter().any(|key| self.has_error(key.as_ref()))
    }

    /// Whether it has any error at all.
    pub fn has_errors(&self) -> bool {
        self.errors().next().is_some()
    }

    /// The messages that it shows now.
    pub fn messages(&self, mapper: &Mapper, context: &Context) -> Messages {
        let shown = self.errors().filter(|error| self.when.is_some() || self.form.shows(error));
        mapper.map(&shown.cloned().collect::<Vec<_>>(), context)
    }
}

impl fmt::Debug for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Field")
            .field("path", &self.path)
            .field("errors", &self.errors().collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}
