//! Raw errors from the errors that other libraries report.
//!
//! Each function gives built-in keys and full paths:
//!
//! | function | feature | takes |
//! |---|---|---|
//! | [`validator_serde`] | | `&ValidationErrors` of any version |
//! | [`garde_pairs`] | | `report.iter()` of any version |
//! | [`serialize`] | | an app's own error enum |
//! | `validator` | `validator` | `&ValidationErrors` |
//! | `garde` | `garde` | `&Report` |
//! | `jsonschema` | `jsonschema` | the errors of `iter_errors` |
//! | `json` | `serde_path_to_error` | a body to deserialize |
//! | `serde_error` | `serde_path_to_error` | `&serde_path_to_error::Error` |
//! | `angular`, `angular_list` | `angular` | a control's `errors` as JSON |
//!
//! [`camel_case`], [`rename_fields`] and [`rewrite_paths`] turn the paths into those that a client
//! knows, and [`count_items`] says which fields are lists. [The manual](crate::manual::sources) lists each library's
//! codes beside their keys.

#[cfg(feature = "angular")]
pub(crate) mod angular;
mod garde;
#[cfg(feature = "jsonschema")]
mod jsonschema;
mod lists;
mod params;
mod paths;
#[cfg(feature = "serde_path_to_error")]
pub(crate) mod serde_error;
mod serialize;
mod validator;

#[cfg(feature = "angular")]
pub use self::angular::{angular, angular_list};
#[cfg(feature = "garde")]
pub use self::garde::garde;
pub use self::garde::garde_pairs;
#[cfg(feature = "jsonschema")]
pub use self::jsonschema::jsonschema;
pub use self::lists::count_items;
pub use self::paths::{camel_case, rename_fields, rewrite_paths};
#[cfg(feature = "serde_path_to_error")]
pub use self::serde_error::{json, serde_error};
pub use self::serialize::serialize;
#[cfg(feature = "validator")]
pub use self::validator::validator;
pub use self::validator::validator_serde;
