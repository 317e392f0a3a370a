//! What comes in: raw errors, with their paths and values.

mod convert;
mod date;
#[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
mod date_crates;
mod error;
pub(crate) mod keys;
mod path;
mod segment;
mod serial;
mod text_form;
mod time;
mod usual_path;
mod value;

pub(crate) use date::Date;
pub use error::RawError;
pub(crate) use error::is_submitted;
pub use path::FieldPath;
pub use segment::Segment;
pub(crate) use serial::flatten;
pub(crate) use time::Time;
pub(crate) use value::Repr;
pub use value::Value;
