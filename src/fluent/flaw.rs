//! What goes wrong with a pattern, before it has a place.

use crate::problem::ProblemKind;

/// A fault at a byte offset of the text that was examined.
pub(super) struct Flaw {
    pub(super) kind: ProblemKind,
    pub(super) cause: String,
    pub(super) at: usize,
}

/// Why a message cannot be printed. It holds no value.
pub(super) type Failure = Box<(ProblemKind, String)>;

#[cold]
pub(super) fn failure(kind: ProblemKind, cause: String) -> Failure {
    Box::new((kind, cause))
}

#[cold]
pub(super) fn missing_variable(name: &str) -> Failure {
    failure(ProblemKind::UnknownVariable, format!("nothing supplies the variable `${name}`"))
}
