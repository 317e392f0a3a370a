//! Rules that produce raw errors: a typed builder, [`Rules`], and constraints from JSON, [`valdr`].
//!
//! ```
//! use fluent_error_msg::rules::Rules;
//! use fluent_error_msg::{Context, Mapper};
//!
//! struct Signup {
//!     name: String,
//!     age: Option<u8>,
//! }
//!
//! let rules = Rules::<Signup>::new()
//!     .field("name", |s| &s.name, |f| f.required().max_length(40))
//!     .field("age", |s| &s.age, |f| f.min(18));
//!
//! let report = rules.validate(&Signup { name: String::new(), age: Some(17) });
//! let messages = Mapper::new().map(&report, &Context::new());
//! assert_eq!(messages.to_string(), "Fill in “Name”. Age must be at least 18.");
//! ```

mod builder;
mod checks;
mod clock;
mod date;
mod date_types;
// Only `html` reads what the builder notes about its rules.
#[cfg_attr(not(feature = "html"), allow(dead_code))]
pub(crate) mod describe;
mod field;
#[cfg(feature = "html")]
mod for_html;
pub(crate) mod javascript;
pub mod kind;
mod limit;
mod moment;
mod nested;
mod pattern;
mod report;
mod run;
#[cfg(feature = "html")]
pub(crate) mod secret;
mod types;
pub mod valdr;

pub use builder::Rules;
pub use date::Date;
pub use field::Field;
pub use field::json::JsonType;
pub use limit::{Limit, from_today};
pub use pattern::Pattern;
pub use report::{Report, Verdict};
pub use types::{FieldValue, Holds, List, Scalar};
