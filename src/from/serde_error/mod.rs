//! A body that fails to deserialize.

mod body;
mod failure;
mod formats;
mod texts;

use std::fmt::Display;

use serde_path_to_error::Error;

pub use self::body::json;
use self::failure::Failure;
use crate::raw::RawError;

/// Converts the error of a body that fails to deserialize. Serde stops at the first, so there is one.
///
/// A missing field is `required`, an unknown one `unknown_field`, a wrong type `type`, an unknown
/// variant `one_of`, an integer that does not fit `min` or `max`, and broken JSON `bad_request`.
/// Dates, URLs and their like have their own keys. The rest is `invalid`, without its text, which can
/// quote what was submitted.
///
/// Inside `flatten` and tagged enums the path stops at the parent. At the top that gives `invalid`.
/// Deeper down only the body tells a child's fault from the parent's, so prefer [`json`].
///
/// ```
/// use fluent_error_msg::{Context, Mapper, from};
///
/// #[derive(Debug, serde::Deserialize)]
/// struct Signup {
///     age: u8,
/// }
///
/// let mut json = serde_json::Deserializer::from_str(r#"{"age": "ten"}"#);
/// let error = serde_path_to_error::deserialize::<_, Signup>(&mut json).unwrap_err();
/// let messages = Mapper::new().map(&from::serde_error(&error), &Context::new());
/// assert_eq!(messages.to_string(), "Age must be a whole number.");
/// ```
#[must_use]
pub fn serde_error<E: Display>(error: &Error<E>) -> Vec<RawError> {
    let failure = Failure::of(error);
    if texts::is_broken_json(&failure.text, &failure.path) {
        return vec![RawError::new("bad_request")];
    }
    // `E` is only known to print, so its name is the one sign of the format.
    let is_json = std::any::type_name::<E>().starts_with("serde_json::");
    let could_be_buffered = is_json || texts::is_serdes_own(&failure.text);
    let is_of_a_child = could_be_buffered && failure.path.is_root() && !failure.is_at_the_start();
    vec![failure.to_error(is_of_a_child)]
}

/// The same for a form or a query string, which as a whole is never the value that is wrong.
#[cfg(feature = "axum")]
pub(crate) fn form_error<E: Display>(error: &Error<E>) -> RawError {
    let failure = Failure::of(error);
    failure.to_error(failure.path.is_root())
}
