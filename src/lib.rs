//! Turns raw validation errors into messages that people can act on, in their language.
//!
//! ```
//! use fluent_error_msg::{Context, Mapper, RawError};
//!
//! let mapper = Mapper::new();
//! let errors = [RawError::new("minlength").param("required_length", 22).at("password")];
//!
//! let messages = mapper.map(&errors, &Context::new().accept_language("pl, en;q=0.5"));
//! assert_eq!(messages[0].text(), "Pole „Hasło” musi zawierać co najmniej 22 znaki.");
//! ```
//!
//! | type | is |
//! |---|---|
//! | [`RawError`] | what a validator found: a key, parameters and a field |
//! | [`Layer`] | your messages, labels, variables and settings, from code or files |
//! | [`Mapper`] | a stack of layers on the [built-in](builtin) messages. Build it once and share it |
//! | [`Context`] | one call's languages, labels, variables and overrides |
//! | [`Messages`] | the result, in order and within the limits |
//!
//! Building a mapper can fail, and its [`Error`] says where and why. Mapping never fails: an unknown
//! key gets a generic message, and a broken override gives way to the next.
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `dates` (default) | dates in the reader's language, and not as ISO 8601 |
//! | `money` | amounts in a currency, and percentages |
//! | `chrono`, `jiff`, `time` | a [`Value`] from those crates' dates |
//! | `validator`, `garde`, `jsonschema`, `serde_path_to_error`, `angular` | raw errors [`from`] those libraries' own types |
//! | `axum` | in [`http`]: a layer that words rejections, extractors and responses |
//! | `rules` | typed rules and JSON constraints that produce raw errors |
//! | `form` | form state, which decides when a message shows |
//! | `html` | messages and forms as accessible HTML |
//! | `check` | checks of catalogs, for an app's tests |
//! | `reload` | `LiveMapper`, which swaps in edited files |
//! | `cli` | the `fluent-error-msg` command |
//!
//! The [`manual`] has a page for each topic.
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    not(test),
    deny(
        clippy::unwrap_used,
        clippy::expect_used,
        clippy::panic,
        clippy::exhaustive_enums,
        clippy::exhaustive_structs
    )
)]

pub mod builtin;
#[cfg(feature = "check")]
pub mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod fluent;
#[cfg(feature = "form")]
pub mod form;
pub mod from;
#[cfg(feature = "html")]
pub mod html;
pub mod http;
mod input;
mod layer;
mod locale;
#[cfg(doc)]
pub mod manual;
mod mapper;
mod messages;
mod name;
mod problem;
mod raw;
#[cfg(feature = "rules")]
pub mod rules;
mod sorted;

pub use unic_langid::LanguageIdentifier;

pub use crate::fluent::Arguments;
pub use crate::layer::{Labels, Layer, Mapping, MappingContext, Order, Unmapped};
pub use crate::locale::Isolate;
#[cfg(feature = "reload")]
pub use crate::mapper::LiveMapper;
pub use crate::mapper::{Context, Mapper};
pub use crate::messages::{Message, Messages};
pub use crate::problem::{Error, Problem, ProblemKind, Severity};
pub use crate::raw::{FieldPath, RawError, Segment, Value};
