//! Finds mistakes in catalogs before a customer does.
//!
//! ```
//! use fluent_error_msg::check::Check;
//! use fluent_error_msg::{Layer, Mapper, ProblemKind};
//!
//! let layer = Layer::new().ftl("en", "error-min = At least { $min }").ftl("de", "error-min = Mindestens { $mni }");
//! let report = Check::new().run(&Mapper::new().scope(layer)?);
//!
//! assert!(!report.is_ok());
//! let error = report.errors().next().unwrap();
//! assert_eq!(error.kind(), ProblemKind::UnknownVariable);
//! assert!(error.cause().ends_with("did you mean `$min`?"));
//! # Ok::<(), fluent_error_msg::Error>(())
//! ```

mod blank;
mod copies;
mod coverage;
mod declared;
mod fields;
mod gather;
mod keys;
mod language;
mod own_ids;
mod plurals;
mod references;
mod report;
mod run;
mod script;
mod variables;
mod words;

pub use declared::Check;
pub use report::{Coverage, Report};
