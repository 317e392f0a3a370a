//! The extractors, the responses and the layer for axum.

mod localize;
mod reader;
mod response;
mod valid;

pub use localize::{Localize, Localized};
pub use valid::{Valid, Validator};
