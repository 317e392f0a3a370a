//! Raw errors from the errors that other libraries report.
//!
//! Each function gives built-in keys and full paths, and is behind a feature:
//!
//! | function | feature | takes |
//! |---|---|---|
//! | `validator` | `validator` | `&ValidationErrors` |
//! | `garde` | `garde` | `&Report` |
//! | `jsonschema` | `jsonschema` | the errors of `iter_errors` |
//! | `serde_error` | `serde_path_to_error` | `&serde_path_to_error::Error` |
//! | `angular` | `angular` | a control's `errors` as JSON |
//!
//! [`camel_case`], [`rename_fields`] and [`rewrite_paths`] turn the paths into those that a client
//! knows. `docs/sources.md` lists each library's codes beside their keys.

#[cfg(feature = "angular")]
pub(crate) mod angular;
#[cfg(feature = "garde")]
mod garde;
#[cfg(feature = "jsonschema")]
mod jsonschema;
mod paths;
#[cfg(feature = "serde_path_to_error")]
mod serde_error;
#[cfg(feature = "validator")]
mod validator;

#[cfg(feature = "angular")]
pub use self::angular::angular;
#[cfg(feature = "garde")]
pub use self::garde::garde;
#[cfg(feature = "jsonschema")]
pub use self::jsonschema::jsonschema;
pub use self::paths::{camel_case, rename_fields, rewrite_paths};
#[cfg(feature = "serde_path_to_error")]
pub use self::serde_error::serde_error;
#[cfg(feature = "validator")]
pub use self::validator::validator;

/// The field `r#type` is `type` to everyone but the compiler.
#[cfg(any(feature = "garde", feature = "validator"))]
fn unraw(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}

#[cfg(all(
    doctest,
    feature = "angular",
    feature = "garde",
    feature = "jsonschema",
    feature = "serde_path_to_error",
    feature = "validator"
))]
#[doc = include_str!("../../docs/sources.md")]
struct Manual;
