use std::fmt;

use super::{Problem, ProblemKind};

/// Why something could not be loaded, built or parsed: one or more [`Problem`]s.
///
/// ```
/// use fluent_error_msg::{Layer, Mapper, ProblemKind};
///
/// let error = Mapper::new().scope(Layer::new().message("/(/", "Never shown.")).unwrap_err();
/// assert_eq!(error.problems()[0].kind(), ProblemKind::Syntax);
/// ```
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
pub struct Error {
    problems: Vec<Problem>,
}

impl Error {
    pub(crate) fn new(kind: ProblemKind, cause: impl Into<String>) -> Self {
        Problem::new(kind, cause).into()
    }

    /// Fails unless there are no problems.
    pub(crate) fn unless_empty(problems: Vec<Problem>) -> Result<(), Self> {
        if problems.is_empty() { Ok(()) } else { Err(Self { problems }) }
    }

    /// The place and cause of each fault. Never empty.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self { problems: vec![problem] }
    }
}

/// One problem a line, or with `{:#}` each with its source line.
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, problem) in self.problems.iter().enumerate() {
            if index > 0 {
                f.write_str("\n")?;
            }
            fmt::Display::fmt(problem, f)?;
        }
        Ok(())
    }
}

/// Reads like `Display`, since this is what `?` in `main` and `unwrap` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
