//! The only module that touches fluent-bundle and its parser.
//!
//! A [`Source`] keeps a file's text and where its patterns are, and no syntax tree. A pattern that is
//! needed is parsed and linked against a [`Namespace`] into a [`Program`]. fluent-bundle resolves each
//! choice of its variants once, into a template with holes, and a call only fills the holes.

mod ast;
mod catalog;
mod expression;
mod flaw;
mod functions;
mod guard;
mod link;
mod measure;
mod operand;
mod options;
#[cfg(feature = "check")]
pub(crate) mod outline;
mod plain;
mod program;
mod render;
mod select;
mod size;
mod source;
mod syntax;
mod template;
mod walk;

pub(crate) use catalog::{Catalog, Namespace};
pub(crate) use expression::{Argument, Supply, Usage, Variable};
pub use functions::Arguments;
pub(crate) use functions::{Function, is_function_name};
pub(crate) use measure::Measurer;
pub(crate) use program::Program;
pub(crate) use source::{Definition, OwnedDefinition, Source};
pub(crate) use walk::Reference;
