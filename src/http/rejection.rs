//! Raw errors as an answer, before they have words.

use std::fmt;

use super::problem_details::ProblemDetails;
use super::status::{STATUS, key_of, sendable};
use crate::mapper::{Context, Mapper};
use crate::raw::RawError;

/// Raw errors and a status: an answer that has no words yet. The code that makes it needs no mapper
/// and no language.
///
/// With the feature `axum` it is a response, which the layer `Localize` words. With no layer the
/// client gets the built-in messages in English.
///
/// ```
/// use fluent_error_msg::{Context, Mapper, RawError, http::Rejection};
///
/// let rejection = Rejection::new([RawError::new("taken").at("nickname")]).with_status(409);
///
/// let problem = rejection.to_problem_details(&Mapper::new(), &Context::new());
/// assert_eq!(problem.status(), 409);
/// assert_eq!(problem.messages().to_string(), "Nickname is already in use. Enter a different one.");
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Rejection {
    errors: Vec<RawError>,
    status: u16,
    title: Option<String>,
    r#type: Option<String>,
}

impl Rejection {
    /// A rejection with status 422. With no errors, the client gets the one that its status stands
    /// for, such as `not_found`.
    pub fn new(errors: impl IntoIterator<Item = RawError>) -> Self {
        Self { errors: errors.into_iter().collect(), status: STATUS, title: None, r#type: None }
    }

    /// Sets the status, which the title follows. A number outside 200 to 599 becomes 500.
    pub fn with_status(mut self, status: u16) -> Self {
        self.status = sendable(status);
        self
    }

    /// Sets the title: the id of a Fluent message, or else plain text.
    pub fn with_title(mut self, title: impl Into<String>) -> Self {
        self.title = Some(title.into());
        self
    }

    /// Sets `type`, the URI that names this kind of problem.
    pub fn with_type(mut self, uri: impl Into<String>) -> Self {
        self.r#type = Some(uri.into());
        self
    }

    /// The raw errors.
    pub fn errors(&self) -> &[RawError] {
        &self.errors
    }

    /// The status of the response.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// Words it for one reader, in any framework.
    pub fn to_problem_details(&self, mapper: &Mapper, context: &Context) -> ProblemDetails {
        let mut problem = match &self.errors[..] {
            [] => mapper.problem_details(&[RawError::new(key_of(self.status))], context),
            errors => mapper.problem_details(errors, context),
        };
        if let Some(title) = &self.title {
            problem =
                problem.with_title(mapper.text(title, context).unwrap_or_else(|| title.clone()));
        }
        self.r#type.iter().fold(problem.with_status(self.status), ProblemDetails::with_type)
    }
}

impl From<RawError> for Rejection {
    fn from(error: RawError) -> Self {
        Self::new([error])
    }
}

impl From<Vec<RawError>> for Rejection {
    fn from(errors: Vec<RawError>) -> Self {
        Self::new(errors)
    }
}

/// The status and the errors in their text form, for a log. It shows no submitted value.
impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rejected with status {}", self.status)?;
        self.errors.iter().try_for_each(|error| write!(f, "; {error}"))
    }
}

impl std::error::Error for Rejection {}
