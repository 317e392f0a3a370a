//! The `garde` crate's report, which holds only English text.

mod printed_path;
mod texts;

use std::borrow::Borrow;
use std::collections::HashSet;
use std::fmt::Display;

use crate::raw::{FieldPath, RawError};

/// Converts a `garde` report by recognising the texts of its rules, so do not translate them with
/// `garde::with_i18n`. Any other text is the own message of an `invalid` error.
///
/// `garde` words the length of a string and of a list alike. Such an error is `minlength` or
/// `maxlength`, unless the report also has an error in one of the field's items, or
/// [`count_items`](super::count_items) names the field.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
/// use garde::Validate;
///
/// #[derive(Validate)]
/// struct Signup {
///     #[garde(range(min = 18))]
///     age: u8,
/// }
///
/// let report = Signup { age: 17 }.validate().unwrap_err();
/// let messages = Mapper::new().map(&from::garde(&report), &Context::new());
/// assert_eq!(messages.to_string(), "Age must be at least 18.");
/// ```
#[cfg(feature = "garde")]
#[must_use]
pub fn garde(report: &::garde::Report) -> Vec<RawError> {
    use ::garde::error::Kind;

    use crate::raw::Segment;

    // This is the iterator that `garde::select!` expands to.
    let our_path = |path: &::garde::Path| {
        let segments = path.__iter().rev().filter_map(|(kind, text)| match (kind, text.parse()) {
            (Kind::None, _) => None,
            (Kind::Index, Ok(index)) => Some(Segment::Index(index)),
            _ => Some(Segment::Name(super::paths::unraw(text).into())),
        });
        segments.collect()
    };
    convert(report.iter().map(|(path, error)| (our_path(path), error.message())).collect())
}

/// Converts a report of any version of `garde`, from its pairs of a path and an error. It needs no
/// feature, and reads the texts as `from::garde` does.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
/// use garde::Validate;
///
/// #[derive(Validate)]
/// struct Signup {
///     #[garde(range(min = 18))]
///     age: u8,
/// }
///
/// let report = Signup { age: 17 }.validate().unwrap_err();
/// let messages = Mapper::new().map(&from::garde_pairs(report.iter()), &Context::new());
/// assert_eq!(messages.to_string(), "Age must be at least 18.");
/// ```
#[must_use]
pub fn garde_pairs<P: Display, E: Display>(
    pairs: impl IntoIterator<Item = impl Borrow<(P, E)>>,
) -> Vec<RawError> {
    let pairs = pairs.into_iter().map(|pair| {
        let (path, error) = pair.borrow();
        (printed_path::read(path), error.to_string())
    });
    convert(pairs.collect())
}

pub(super) fn convert(pairs: Vec<(FieldPath, impl AsRef<str>)>) -> Vec<RawError> {
    let outer = |path: &FieldPath| (!path.is_root()).then(|| path.parent());
    let collections: HashSet<FieldPath> =
        pairs.iter().flat_map(|(path, _)| std::iter::successors(outer(path), outer)).collect();
    let errors = pairs
        .into_iter()
        .map(|(path, text)| texts::read(text.as_ref(), collections.contains(&path)).at(path));
    errors.collect()
}
