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
mod field_map;
mod headers;
mod problem_details;

pub use field_map::FieldMap;
pub use problem_details::ProblemDetails;

/// 422 Unprocessable Content.
const STATUS: u16 = 422;

#[cfg(all(doctest, feature = "axum", feature = "serde_path_to_error", feature = "validator"))]
#[doc = include_str!("../../docs/http.md")]
struct Manual;
