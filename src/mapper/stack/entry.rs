//! A layer's mapping, label or other message in one locale. It is linked when first used.

use std::sync::{Arc, OnceLock};

use smol_str::SmolStr;

use super::built_layer::{BuiltLayer, Kind};
use super::variable::Variable;
use crate::fluent::{self, Definition, Namespace, OwnedDefinition, Program, Reference};
use crate::layer::{Action, Closure, Rule};
use crate::locale::Locale;
use crate::messages::{Origin, is_blank};
use crate::name::Name;
use crate::problem::Problem;
use crate::raw::keys::Signature;

pub(crate) struct Entry {
    pub(crate) layer: Arc<BuiltLayer>,
    /// For a built-in mapping, its key.
    pub(crate) signature: Option<&'static Signature>,
    written: Written,
    ready: OnceLock<Box<Ready>>,
}

pub(super) enum Written {
    Fluent(OwnedDefinition),
    /// An index into the layer's rules.
    Rule(usize),
    PlainLabel(SmolStr),
}

pub(crate) struct Ready {
    pub(crate) body: Body,
    pub(crate) locale: Locale,
    pub(crate) origin: Origin,
}

pub(crate) enum Body {
    /// A program, and what each of its variables means.
    Program(Program, Vec<Variable>),
    Text(Box<str>),
    Closure(Closure),
    Hidden,
    /// It names a message that this language does not have.
    Absent,
    Broken(Problem),
}

impl Entry {
    pub(super) fn new(layer: &Arc<BuiltLayer>, written: Written) -> Self {
        Self { layer: Arc::clone(layer), signature: None, written, ready: OnceLock::new() }
    }

    pub(super) fn fluent(layer: &Arc<BuiltLayer>, definition: Definition<'_>) -> Self {
        Self::new(layer, Written::Fluent(definition.to_owned()))
    }

    #[inline]
    pub(crate) fn is_built_in(&self) -> bool {
        self.layer.kind != Kind::App
    }

    pub(crate) fn is_plain_label(&self) -> bool {
        matches!(self.written, Written::PlainLabel(_))
    }

    pub(crate) fn rule(&self) -> Option<&Rule> {
        match self.written {
            Written::Rule(index) => self.layer.content.rules.get(index),
            _ => None,
        }
    }

    /// `namespace` is always that of the locale that this entry was found in.
    #[inline]
    pub(crate) fn ready(&self, namespace: &Arc<Namespace>) -> &Ready {
        self.ready.get_or_init(|| Box::new(self.link(namespace)))
    }

    fn link(&self, namespace: &Arc<Namespace>) -> Ready {
        let layer = self.layer.name.as_str();
        let plain = |body, origin| Ready { body, locale: namespace.locale.clone(), origin };
        let rule = match &self.written {
            Written::Fluent(definition) => return linked(layer, definition.get(), &[], namespace),
            Written::PlainLabel(text) => {
                return plain(Body::Text(text.as_str().into()), Origin::default());
            }
            Written::Rule(index) => &self.layer.content.rules[*index],
        };
        let body = match &rule.action {
            Action::Inline(pattern) => program(layer, pattern.get(), &[], namespace),
            Action::Id { id, vars } => match namespace.in_language(Reference::to_message(id)) {
                Some(definition) => return linked(layer, definition, vars, namespace),
                None => Body::Absent,
            },
            Action::Text(text) => Body::Text(text.as_str().into()),
            Action::Closure(closure) => Body::Closure(closure.clone()),
            Action::Hidden => Body::Hidden,
        };
        let place = rule
            .spot
            .as_ref()
            .map(|spot| (spot.document.name.as_str(), spot.document.line(spot.offset)));
        plain(body, Origin::new(layer, place, &rule.key.text))
    }
}

fn linked(
    layer: &str,
    definition: Definition<'_>,
    renamed: &[(Name, Name)],
    namespace: &Arc<Namespace>,
) -> Ready {
    Ready {
        body: program(layer, definition, renamed, namespace),
        locale: definition.locale().unwrap_or(&namespace.locale).clone(),
        origin: Origin::new(layer, definition.place(), &definition.name().to_string()),
    }
}

fn program(
    layer: &str,
    definition: Definition<'_>,
    renamed: &[(Name, Name)],
    namespace: &Arc<Namespace>,
) -> Body {
    let program = match Program::link(definition, namespace) {
        Ok(program) => program,
        Err(problem) => return Body::Broken(problem.in_layer(layer)),
    };
    if let Some(text) = program.constant().filter(|text| !is_blank(text)) {
        return Body::Text(text.into());
    }
    let ours = |fluent::Variable { name: theirs, built_in }: &fluent::Variable| {
        let renamed = renamed.iter().find(|(name, _)| name == theirs);
        Variable::new(renamed.map_or(theirs, |(_, ours)| ours).folded.clone(), *built_in)
    };
    let variables = program.variables().iter().map(ours).collect();
    Body::Program(program, variables)
}
