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
//! A [`Rejection`] holds raw errors until the reader's language is known. With the feature `axum` all
//! three are responses, the layer `Localize` words rejections, and `Valid` and
//! [`Context`](crate::Context) are extractors.

#[cfg(feature = "axum")]
mod axum;
mod entries;
mod field_map;
mod headers;
mod json;
mod problem_details;
mod rejection;
mod status;
mod title;

#[cfg(feature = "axum")]
pub use self::axum::{Localize, Localized, Valid, Validator};
pub use field_map::FieldMap;
pub use problem_details::ProblemDetails;
pub use rejection::Rejection;
