//! What comes in: raw errors, with their paths and values.

mod date;
mod error;
pub(crate) mod keys;
mod path;
mod serial;
mod text_form;
mod value;

pub(crate) use date::Date;
pub use error::RawError;
pub(crate) use error::is_submitted;
pub use path::{FieldPath, Segment};
pub(crate) use serial::flatten;
pub(crate) use value::Repr;
pub use value::Value;
