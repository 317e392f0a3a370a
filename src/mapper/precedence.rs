//! Which mapping wins.
//!
//! For each wanted language in turn, and last for the default locale, the first of these that renders:
//! the call's layer, the error's own message, each scope from the inside out, the built-in messages.

use super::call::{Call, Language};
use super::candidate::{Body, Candidate};
use super::field::Field;
use super::variables::Variables;
use super::view::View;
use crate::fluent::Argument;
use crate::layer::{Action, MappingContext};
use crate::locale::Locale;
use crate::messages::{OWN_MESSAGE, Origin};
use crate::name::Name;
use crate::problem::Problem;
use crate::raw::RawError;

/// The result of mapping one error. Its text has been appended to the caller's buffer.
pub(super) enum Outcome<'c> {
    Shown { locale: &'c Locale, origin: &'c Origin, overrode: Vec<String> },
    Hidden,
}

#[derive(Clone, Copy)]
enum Choice<'c> {
    Mapping(&'c Candidate),
    OwnText(&'c str),
}

impl<'c> Call<'c> {
    /// Maps `error` as if its key were `key`, with its own message if it has one and `own` is set.
    pub(super) fn choose(
        &'c self,
        field: &Field<'c>,
        error: &'c RawError,
        key: &Name,
        own: bool,
        out: &mut String,
    ) -> Option<Outcome<'c>> {
        let own = error.message().filter(|message| own && !message.trim().is_empty());
        for language in &self.languages {
            let mut found = self
                .find(language, View::mappings, |table, found| {
                    table.find(field.names(), &key.folded, &key.text, found)
                })
                .peekable();
            let mut own = own.and_then(|message| self.own_message(language, message));
            let mut choices = std::iter::from_fn(|| {
                let behind_own =
                    own.is_some() && found.peek().is_none_or(|(depth, _)| *depth < self.depth);
                if behind_own {
                    own.take()
                } else {
                    found.next().map(|(_, candidate)| Choice::Mapping(candidate))
                }
            });
            let variables = Variables { call: self, language, field, error };
            if let Some(mut outcome) =
                choices.find_map(|choice| self.attempt(choice, &variables, out))
            {
                if let (Outcome::Shown { overrode, .. }, true) =
                    (&mut outcome, self.context.explain)
                {
                    overrode.extend(choices.filter_map(|choice| self.describe(choice, language)));
                }
                return Some(outcome);
            }
        }
        None
    }

    /// An own message is an id if the stack has it, and else text, unless it can only be an id.
    fn own_message(&'c self, language: &Language, message: &'c str) -> Option<Choice<'c>> {
        let id = message.trim();
        let id = id.strip_prefix('{').and_then(|id| id.strip_suffix('}')).map_or(id, str::trim);
        if !id.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Some(Choice::OwnText(message));
        }
        let is_separator = |c: char| matches!(c, '.' | '-' | '_');
        let only_an_id = id.trim_matches(is_separator).contains(is_separator);
        match self.view(language).message(id, only_an_id) {
            Some(candidate) => Some(Choice::Mapping(candidate)),
            None if only_an_id || self.stack.defines(id) => None,
            None => Some(Choice::OwnText(message)),
        }
    }

    fn attempt(
        &'c self,
        choice: Choice<'c>,
        variables: &Variables<'_, 'c>,
        out: &mut String,
    ) -> Option<Outcome<'c>> {
        let language = variables.language;
        let candidate = match choice {
            Choice::Mapping(candidate) => candidate,
            Choice::OwnText(text) => {
                out.push_str(text);
                return Some(Outcome::Shown {
                    locale: self.locale(language),
                    origin: &OWN_MESSAGE,
                    overrode: Vec::new(),
                });
            }
        };
        let ready = candidate.ready(&self.view(language).namespace);
        let rendered = match &ready.body {
            Body::Program(program, names) => program.render(
                |number| variables.get(&names[number]),
                self.style(language, &ready.locale),
                out,
            ),
            Body::Text(text) => {
                out.push_str(text);
                Ok(())
            }
            Body::Closure(closure) => {
                let variable = |name: &str| variables.get(name).map(Argument::into_value);
                out.push_str(&closure.0(
                    variables.error,
                    &MappingContext { locale: ready.locale.id(), variable: &variable },
                )?);
                Ok(())
            }
            Body::Hidden => return Some(Outcome::Hidden),
            Body::Absent => Err(self.undefined_id(candidate)?),
            Body::Broken(problem) => Err(problem.clone()),
        };
        rendered.map_err(|problem| self.report(problem.in_layer(&candidate.level.name))).ok()?;
        Some(Outcome::Shown { locale: &ready.locale, origin: &ready.origin, overrode: Vec::new() })
    }

    /// A message that one language lacks is no problem, but one that all lack is.
    fn undefined_id(&self, candidate: &Candidate) -> Option<Problem> {
        let rule = candidate.rule()?;
        let Action::Id { id, .. } = &rule.action else { return None };
        (!self.stack.defines(id)).then(|| rule.undefined(id))
    }

    fn describe(&self, choice: Choice<'_>, language: &Language) -> Option<String> {
        let Choice::Mapping(candidate) = choice else { return Some(OWN_MESSAGE.describe()) };
        let ready = candidate.ready(&self.view(language).namespace);
        (!matches!(ready.body, Body::Absent)).then(|| ready.origin.describe())
    }
}
