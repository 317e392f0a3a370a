//! Messages as answers to HTTP clients: [`ProblemDetails`] (RFC 9457) and the [`FieldMap`].
//!
//! Both give a body and its headers to any framework:
//!
//! ```
//! use fluent_error_msg::{Context, Mapper, RawError};
//!
//! let errors = [RawError::new("required").at("email")];
//! let problem = Mapper::new().problem_details(&errors, &Context::new().accept_language("de"));
//!
//! assert_eq!(problem.status(), 422);
//! assert!(problem.headers().any(|header| header == ("content-language", "de")));
//! assert!(problem.to_json().contains(r##""pointer":"#/email""##));
//! ```
//!
//! With the feature `axum` both are responses, and [`Context`](crate::Context) is an extractor.

#[cfg(feature = "axum")]
mod axum;
mod entries;
mod field_map;
mod headers;
mod problem_details;
mod title;

pub use field_map::FieldMap;
pub use problem_details::ProblemDetails;

/// 422 Unprocessable Content.
const STATUS: u16 = 422;

/// A number outside 200 to 599 cannot end a request, so it is the server's fault.
fn sendable(status: u16) -> u16 {
    if (200..600).contains(&status) { status } else { 500 }
}

#[cfg(all(doctest, feature = "axum", feature = "serde_path_to_error", feature = "validator"))]
#[doc = include_str!("../../docs/http.md")]
struct Manual;
