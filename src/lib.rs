//! Turns raw validation errors into messages that people can act on, in their language.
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
#[cfg(doctest)]
mod manual;
mod mapper;
mod messages;
mod name;
mod problem;
mod raw;
#[cfg(feature = "rules")]
pub mod rules;

pub use unic_langid::LanguageIdentifier;

pub use crate::fluent::Arguments;
pub use crate::layer::{Layer, Mapping, MappingContext, Order, Unmapped};
pub use crate::locale::Isolate;
#[cfg(feature = "reload")]
pub use crate::mapper::LiveMapper;
pub use crate::mapper::{Context, Mapper};
pub use crate::messages::{Message, Messages};
pub use crate::problem::{Error, Problem, ProblemKind, Severity};
pub use crate::raw::{FieldPath, RawError, Segment, Value};
