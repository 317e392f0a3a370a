//! One mapping or label in one language. It is linked when first used.

use std::sync::{Arc, OnceLock};

use smol_str::SmolStr;

use super::level::Level;
use super::variables::Variable;
use crate::fluent::{Definition, Namespace, OwnedDefinition, Program, Reference};
use crate::layer::{Action, Rule};
use crate::locale::Locale;
use crate::messages::Origin;
use crate::name::Name;
use crate::problem::Problem;

pub(super) struct Candidate {
    pub(super) level: Arc<Level>,
    pub(super) written: Written,
    ready: OnceLock<Box<Ready>>,
}

pub(super) enum Written {
    Fluent(OwnedDefinition),
    /// An index into the level's rules.
    Rule(usize),
    Label(SmolStr),
}

pub(super) struct Ready {
    pub(super) body: Body,
    pub(super) locale: Locale,
    pub(super) origin: Origin,
}

pub(super) enum Body {
    /// A program, and what to look each of its variables up by.
    Program(Program, Vec<Variable>),
    Text(Box<str>),
    Closure(crate::layer::Closure),
    Hidden,
    /// It names a message that this language does not have.
    Absent,
    Broken(Problem),
}

impl Candidate {
    pub(super) fn new(level: &Arc<Level>, written: Written) -> Self {
        Self { level: Arc::clone(level), written, ready: OnceLock::new() }
    }

    pub(super) fn rule(&self) -> Option<&Rule> {
        match self.written {
            Written::Rule(index) => self.level.content.rules.get(index),
            _ => None,
        }
    }

    /// `namespace` is always that of the view that holds this candidate.
    #[inline]
    pub(super) fn ready(&self, namespace: &Arc<Namespace>) -> &Ready {
        self.ready.get_or_init(|| {
            let layer = self.level.name.as_str();
            let plain = |body, origin| Ready { body, locale: namespace.locale.clone(), origin };
            Box::new(match &self.written {
                Written::Fluent(definition) => linked(layer, definition.get(), &[], namespace),
                Written::Label(text) => plain(Body::Text(text.as_str().into()), Origin::default()),
                Written::Rule(index) => {
                    let rule = &self.level.content.rules[*index];
                    let place = rule
                        .spot
                        .as_ref()
                        .map(|spot| (spot.document.name.as_str(), spot.document.line(spot.offset)));
                    let origin = Origin::new(layer, place, &rule.key.text);
                    match &rule.action {
                        Action::Inline(pattern) => {
                            plain(program(layer, pattern.get(), &[], namespace), origin)
                        }
                        Action::Id { id, vars } => {
                            match namespace.in_language(Reference::to_message(id)) {
                                Some(definition) => linked(layer, definition, vars, namespace),
                                None => plain(Body::Absent, origin),
                            }
                        }
                        Action::Text(text) => plain(Body::Text(text.as_str().into()), origin),
                        Action::Closure(closure) => plain(Body::Closure(closure.clone()), origin),
                        Action::Hidden => plain(Body::Hidden, origin),
                    }
                }
            })
        })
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
    match Program::link(definition, namespace) {
        Ok(program) => {
            if let Some(text) = program.constant() {
                return Body::Text(text.into());
            }
            let ours = |theirs: &Name| {
                let renamed = renamed.iter().find(|(name, _)| name == theirs);
                Variable::new(&renamed.map_or(theirs, |(_, ours)| ours).folded)
            };
            let variables = program.variables().iter().map(ours).collect();
            Body::Program(program, variables)
        }
        Err(problem) => Body::Broken(problem.in_layer(layer)),
    }
}
