//! The parts of a linked pattern that change from call to call, and what a call supplies for them.

use std::borrow::Cow;

use smol_str::SmolStr;

use super::flaw::Failure;
use super::functions::Function;
use super::options::Options;
use super::select::Selection;
use crate::locale::Locale;
use crate::name::Name;
use crate::raw::Value;

/// What is printed in a hole, selected on, or passed to a function.
pub(super) enum Input {
    /// An index into the program's variables.
    Variable(usize),
    Constant(Value),
    Call(Box<Call>),
    /// The text of another of the program's patterns, by its index.
    Pattern(usize),
    /// A reference or function that nothing defines, or a variable that a term is not passed.
    Missing(Failure),
}

pub(super) struct Call {
    pub(super) name: SmolStr,
    /// The app's function of that name, which beats a built-in one.
    pub(super) own: Option<Function>,
    /// Of the pattern that holds the call.
    pub(super) locale: Locale,
    pub(super) positional: Vec<Input>,
    /// The named arguments, less those that are in `options`.
    pub(super) named: Vec<(SmolStr, Input)>,
    /// The literal options of a built-in function.
    pub(super) options: Options,
}

pub(super) struct Selector {
    pub(super) input: Input,
    pub(super) selection: Selection,
}

/// A variable that a program's text can depend on.
pub(crate) struct Variable {
    pub(crate) name: Name,
    /// Whether it is named by built-in text, and not by the app's.
    pub(crate) built_in: bool,
}

/// What a variable is wanted for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Usage {
    /// To be shown, so an option may give its words.
    Words,
    /// The same, at the start of the text.
    FirstWords,
    /// To select on or to compute with.
    Value,
}

/// The value of a variable.
pub(crate) enum Argument<'a> {
    Text(Cow<'a, str>),
    Flag(bool),
    Value(&'a Value),
    /// One that was worked out for this message.
    Made(Box<Value>),
}

impl Argument<'_> {
    pub(crate) fn made(value: impl Into<Value>) -> Self {
        Self::Made(Box::new(value.into()))
    }

    pub(crate) fn into_value(self) -> Value {
        match self {
            Self::Text(text) => text.into(),
            Self::Flag(flag) => flag.into(),
            Self::Value(value) => value.clone(),
            Self::Made(value) => *value,
        }
    }
}

/// Supplies a program's variables, by their index.
pub(crate) trait Supply {
    fn get(&self, variable: usize, usage: Usage) -> Option<Argument<'_>>;
}
