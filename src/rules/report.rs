//! What a validation gives, and what an app's own check gives.

use std::fmt;
use std::ops::Deref;

use serde::Serialize;

use crate::problem::Severity;
use crate::raw::RawError;

/// The raw errors of one validation, of every severity, in the order that the rules were declared.
///
/// It derefs to a slice, so `mapper.map(&report, &context)` takes it as it is.
///
/// ```
/// use fluent_error_msg::Severity;
/// use fluent_error_msg::rules::Rules;
///
/// let rules = Rules::<u32>::new().field("tip", |n| n, |f| f.max(50).severity(Severity::Warning));
/// let report = rules.validate(&80);
/// assert!(report.is_valid());
/// assert_eq!(report[0].key(), "max");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(transparent)]
#[must_use]
pub struct Report {
    pub(super) errors: Vec<RawError>,
}

impl Report {
    /// Whether nothing has the severity [`Severity::Error`].
    pub fn is_valid(&self) -> bool {
        self.errors.iter().all(|error| error.severity() != Severity::Error)
    }

    /// The raw errors, with warnings and hints among them.
    pub fn errors(&self) -> &[RawError] {
        &self.errors
    }

    /// For `?`. The warnings and hints of a valid model are in the `Ok`.
    ///
    /// # Errors
    ///
    /// The report, unless it [is valid](Self::is_valid).
    pub fn into_result(self) -> Result<Vec<RawError>, Self> {
        if self.is_valid() { Ok(self.errors) } else { Err(self) }
    }
}

impl Deref for Report {
    type Target = [RawError];

    fn deref(&self) -> &[RawError] {
        &self.errors
    }
}

impl From<Report> for Vec<RawError> {
    fn from(report: Report) -> Self {
        report.errors
    }
}

impl IntoIterator for Report {
    type Item = RawError;
    type IntoIter = std::vec::IntoIter<RawError>;

    fn into_iter(self) -> Self::IntoIter {
        self.errors.into_iter()
    }
}

impl<'a> IntoIterator for &'a Report {
    type Item = &'a RawError;
    type IntoIter = std::slice::Iter<'a, RawError>;

    fn into_iter(self) -> Self::IntoIter {
        self.errors.iter()
    }
}

/// For logs: one error a line, in the text form.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.errors.iter().enumerate().try_for_each(|(index, error)| {
            write!(f, "{}{error}", if index == 0 { "" } else { "\n" })
        })
    }
}

impl std::error::Error for Report {}

/// What an app's own check returns: a `bool`, which is `true` for a valid value, or its errors as
/// an `Option`, a `Result<(), _>`, a `Vec` or a [`Report`].
///
/// An error's path is relative to what was checked.
pub trait Verdict {
    /// The errors. `key` is for a verdict that names none, such as `false`.
    fn into_errors(self, key: &str) -> Vec<RawError>;
}

impl Verdict for bool {
    fn into_errors(self, key: &str) -> Vec<RawError> {
        if self { Vec::new() } else { vec![RawError::new(key)] }
    }
}

impl<E: Into<RawError>> Verdict for Option<E> {
    fn into_errors(self, _: &str) -> Vec<RawError> {
        self.into_iter().map(Into::into).collect()
    }
}

impl<E: Into<RawError>> Verdict for Result<(), E> {
    fn into_errors(self, key: &str) -> Vec<RawError> {
        self.err().into_errors(key)
    }
}

impl<E: Into<RawError>> Verdict for Vec<E> {
    fn into_errors(self, _: &str) -> Vec<RawError> {
        self.into_iter().map(Into::into).collect()
    }
}

impl Verdict for Report {
    fn into_errors(self, _: &str) -> Vec<RawError> {
        self.errors
    }
}

/// Stands for a rule that could not run, so that the value does not pass untested.
pub(super) fn unchecked(cause: &str) -> RawError {
    RawError::new("unchecked").param("cause", cause)
}
