//! A linked pattern, ready for fluent-bundle to resolve without a lock or a lookup by id.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use fluent_bundle::resolver::errors::{ReferenceKind, ResolverError};
use fluent_bundle::{FluentArgs, FluentError, FluentResource};
use smol_str::{SmolStr, format_smolstr};

use super::operand::{Failure, Operand, Rendering, carry, missing_variable};
use super::select::Selection;
use super::walk::Reference;
use super::{Definition, Element, Measurer, Namespace, OwnedDefinition, Pattern, link};
use crate::locale::Style;
use crate::name::Name;
use crate::problem::{Problem, ProblemKind};
use crate::raw::Value;

pub(super) type Bundle = fluent_bundle::concurrent::FluentBundle<FluentResource>;

/// The input that every call takes first. It sorts behind the others, whose names are digits.
pub(super) const RENDERING: &str = "r";

pub(super) struct Linked<'a> {
    pub(super) pattern: Pattern<'a>,
    pub(super) variables: Vec<Name>,
    /// In the order of their names.
    pub(super) inputs: Vec<Input<'a>>,
    /// Holds a function for each call, and no messages.
    pub(super) bundle: Bundle,
    pub(super) calls: bool,
}

/// One argument for fluent-bundle: a value, prepared for one use.
pub(super) struct Input<'a> {
    pub(super) name: &'a str,
    pub(super) feed: Feed,
    pub(super) usage: Usage,
}

pub(super) enum Feed {
    /// An index into `variables`.
    Variable(usize),
    Constant(Value),
    /// A variable in a term that its caller does not pass.
    Nowhere(SmolStr),
}

pub(super) enum Usage {
    Print,
    Select(Selection),
    Operand,
}

/// The value of a variable.
pub(crate) enum Argument<'a> {
    Text(&'a str),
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
            Self::Value(value) => value.clone(),
            Self::Made(value) => *value,
        }
    }
}

struct Owner {
    root: OwnedDefinition,
    namespace: Arc<Namespace>,
    names: OnceLock<Vec<SmolStr>>,
}

self_cell::self_cell!(
    struct Cell {
        owner: Owner,
        #[covariant]
        dependent: Linked,
    }
);

pub(crate) struct Program(Cell);

impl Program {
    pub(crate) fn link(root: Definition<'_>, namespace: &Arc<Namespace>) -> Result<Self, Problem> {
        let namespace = Arc::clone(namespace);
        let owner = Owner { root: root.to_owned(), namespace, names: OnceLock::new() };
        let cell = Cell::try_new(owner, |Owner { root, namespace, names }| {
            let (root, pattern) = (root.get(), root.get().pattern());
            let count = Measurer::new(namespace).size(root, &pattern)?.expressions;
            let width = count.checked_ilog10().unwrap_or(0) as usize + 1;
            let names =
                names.get_or_init(|| (0..count).map(|n| format_smolstr!("{n:0width$}")).collect());
            Ok(link::link(root, pattern, namespace, names))
        });
        cell.map(Self)
    }

    pub(crate) fn definition(&self) -> Definition<'_> {
        self.0.borrow_owner().root.get()
    }

    /// The variables that the text can depend on.
    pub(crate) fn variables(&self) -> &[Name] {
        &self.0.borrow_dependent().variables
    }

    /// The text, if it is the same every time.
    pub(crate) fn constant(&self) -> Option<&str> {
        match self.0.borrow_dependent().pattern.elements.as_slice() {
            [Element::TextElement { value }] => Some(value),
            _ => None,
        }
    }

    /// Appends the text to `out`, which is left as it was if the text would show something missing.
    /// `variable` gives the value for an index into [`variables`](Self::variables).
    pub(crate) fn render<'a>(
        &'a self,
        variable: impl Fn(usize) -> Option<Argument<'a>>,
        style: Style<'_>,
        out: &mut String,
    ) -> Result<(), Problem> {
        let linked = self.0.borrow_dependent();
        let mut arguments =
            FluentArgs::with_capacity(linked.inputs.len() + usize::from(linked.calls));
        for input in &linked.inputs {
            let argument = match &input.feed {
                Feed::Variable(number) => variable(*number),
                Feed::Constant(value) => Some(Argument::Value(value)),
                Feed::Nowhere(_) => None,
            };
            match (&input.usage, argument) {
                (Usage::Print, Some(argument)) => {
                    arguments.set(input.name, printed(argument, style))
                }
                // fluent-bundle reports it, if its variant is taken.
                (Usage::Print, None) => {}
                (Usage::Select(selection), argument) => arguments
                    .set(input.name, argument.and_then(|argument| key(argument, selection))),
                (Usage::Operand, argument) => {
                    let missing = || Operand::Failed(missing_variable(input.variable_name(linked)));
                    arguments.set(
                        input.name,
                        carry(
                            argument.map(Argument::into_value).map_or_else(missing, Operand::Bare),
                        ),
                    );
                }
            }
        }
        let rendering = linked.calls.then(|| {
            let rendering = Arc::new(Rendering {
                locale: style.locale.clone(),
                isolate: style.isolate,
                failure: OnceLock::new(),
            });
            arguments.set(RENDERING, carry(Arc::clone(&rendering)));
            rendering
        });

        let (start, mut errors) = (out.len(), Vec::new());
        _ = linked.bundle.write_pattern(out, &linked.pattern, Some(&arguments), &mut errors);
        let failure = errors.first().map(|error| linked.failure(error));
        match failure.or_else(|| rendering?.failure.get().cloned()) {
            None => Ok(()),
            Some((kind, cause)) => {
                out.truncate(start);
                Err(self.definition().problem(kind, cause))
            }
        }
    }
}

#[inline(always)]
fn printed<'a>(argument: Argument<'a>, style: Style<'_>) -> Cow<'a, str> {
    match argument {
        Argument::Text(text) => style.text(text),
        Argument::Value(value) => style.value(value),
        Argument::Made(value) => style.value(&value).into_owned().into(),
    }
}

#[inline]
fn key<'a>(argument: Argument<'a>, selection: &'a Selection) -> Option<Cow<'a, str>> {
    match argument {
        Argument::Text(text) => Selection::of_text(text).map(Cow::Borrowed),
        Argument::Value(value) => selection.of_value(value).map(Cow::Borrowed),
        Argument::Made(value) => selection.of_value(&value).map(|key| key.to_owned().into()),
    }
}

impl Input<'_> {
    fn variable_name<'a>(&'a self, linked: &'a Linked<'_>) -> &'a str {
        match &self.feed {
            Feed::Variable(number) => &linked.variables[*number].text,
            Feed::Nowhere(name) => name,
            Feed::Constant(_) => "",
        }
    }
}

impl Linked<'_> {
    /// Puts one of fluent-bundle's errors in the names that the author wrote.
    fn failure(&self, error: &FluentError) -> Failure {
        let unknown = |term: bool, id: &str, attribute: &Option<String>| {
            let name = Reference { term, id, attribute: attribute.as_deref() };
            (ProblemKind::UnknownReference, name.unknown())
        };
        match error {
            FluentError::ResolverError(ResolverError::Reference(reference)) => match reference {
                ReferenceKind::Variable { id } => {
                    let input = self.inputs.iter().find(|input| input.name == id);
                    missing_variable(input.map_or("", |input| input.variable_name(self)))
                }
                ReferenceKind::Message { id, attribute } => unknown(false, id, attribute),
                ReferenceKind::Term { id, attribute } => unknown(true, id, attribute),
                ReferenceKind::Function { .. } => (ProblemKind::UnknownFunction, error.to_string()),
            },
            _ => (ProblemKind::Invalid, error.to_string()),
        }
    }
}
