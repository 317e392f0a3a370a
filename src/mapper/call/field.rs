//! A field, with the names that layers know it by.

use std::borrow::Cow;

use crate::mapper::stack::FieldNames;
use crate::raw::FieldPath;

pub(super) struct Field<'c> {
    pub(super) path: &'c FieldPath,
    names: (Cow<'c, str>, Option<&'c str>),
    /// Whether errors are about it. A sibling does not get the label that the call gives them all.
    pub(super) is_subject: bool,
}

impl<'c> Field<'c> {
    #[inline]
    pub(super) fn new(path: &'c FieldPath) -> Self {
        Self { path, names: path.lookup_names(), is_subject: true }
    }

    pub(super) fn sibling(path: &'c FieldPath) -> Self {
        Self { is_subject: false, ..Self::new(path) }
    }

    #[inline]
    pub(super) fn names(&self) -> FieldNames<'_> {
        (&self.names.0, self.names.1)
    }
}
