//! The only module that touches fluent-bundle and its parser.
//!
//! A [`Source`] keeps a file's text and where its patterns are, and no syntax tree. A pattern that
//! is needed is parsed, linked against a [`Namespace`] into a [`Program`], and from then on
//! resolved by fluent-bundle.

mod catalog;
mod functions;
mod guard;
mod link;
mod measure;
mod operand;
mod options;
#[cfg(feature = "check")]
pub(crate) mod outline;
mod program;
mod select;
mod source;
mod syntax;
mod walk;

use fluent_syntax::ast;

pub(crate) use catalog::{Catalog, Namespace};
pub use functions::Arguments;
pub(crate) use functions::{Function, is_function_name};
pub(crate) use measure::Measurer;
pub(crate) use program::{Argument, Program};
pub(crate) use source::{Definition, OwnedDefinition, Source};
pub(crate) use walk::Reference;

type Pattern<'a> = ast::Pattern<&'a str>;
type Element<'a> = ast::PatternElement<&'a str>;
type Expression<'a> = ast::Expression<&'a str>;
type Inline<'a> = ast::InlineExpression<&'a str>;
type Variant<'a> = ast::Variant<&'a str>;
type CallArguments<'a> = ast::CallArguments<&'a str>;

/// A fault at a byte offset of the text that was examined.
struct Flaw {
    kind: crate::ProblemKind,
    cause: String,
    at: usize,
}

/// Where `part`, which the parser cut from `whole`, starts in it.
fn offset_in(whole: &str, part: &str) -> usize {
    part.as_ptr().addr().saturating_sub(whole.as_ptr().addr())
}
