//! Raw errors from the errors that other libraries report.

#[cfg(feature = "angular")]
pub(crate) mod angular;

#[cfg(feature = "angular")]
pub use angular::angular;
