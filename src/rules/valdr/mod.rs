//! Constraints from JSON in the format of the valdr library, which
//! nests type, field, validator and parameters.
//!
//! ```
//! use fluent_error_msg::rules::valdr::Constraints;
//! use serde_json::json;
//!
//! let file = r#"{"Person": {"name": {"required": {}}, "age": {"min": {"value": 18}}}}"#;
//! let person = Constraints::parse(file)?.of_type("Person")?;
//!
//! let report = person.validate(&json!({"age": 17}))?;
//! assert_eq!(report.to_string(), "name: required\nage: min min=18");
//! # Ok::<(), fluent_error_msg::Error>(())
//! ```

mod constraint;
mod data;
#[cfg(feature = "html")]
mod describe;
mod file;
mod of_type;
mod params;
mod read;
mod validators;

pub use file::Constraints;
pub use of_type::TypeConstraints;
pub use validators::Validators;
