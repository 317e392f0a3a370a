//! The integration tests, in one binary.

#[cfg(feature = "form")]
mod form;
mod from;
#[cfg(feature = "html")]
mod html;
mod http;
#[cfg(feature = "rules")]
mod rules;
