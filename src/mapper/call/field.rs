//! A field, with the names that layers know it by.

use crate::mapper::stack::FieldNames;
use crate::raw::FieldPath;

pub(super) struct Field<'c> {
    pub(super) path: &'c FieldPath,
    pub(super) names: FieldNames<'c>,
    /// Whether errors are about it. A sibling does not get the label that the call gives them all.
    pub(super) is_subject: bool,
}

impl<'c> Field<'c> {
    /// A nested path's names are put together in `buffer`, which the next field can use again.
    #[inline]
    pub(super) fn new(path: &'c FieldPath, buffer: &'c mut String) -> Self {
        Self { path, names: path.lookup_names(buffer), is_subject: true }
    }

    pub(super) fn sibling(path: &'c FieldPath, buffer: &'c mut String) -> Self {
        Self { is_subject: false, ..Self::new(path, buffer) }
    }
}
