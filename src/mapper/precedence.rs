//! Which mapping wins.
//!
//! For each wanted language in turn, and last for the default locale, the first of these that renders:
//! the call's layer, the error's own message, each scope from the inside out, the built-in messages.

use super::call::{Call, Language};
use super::candidate::{Body, Candidate};
use super::field::Field;
use super::table::Found;
use super::variables::{Variable, Variables};
use super::view::View;
use crate::fluent::Argument;
use crate::layer::{Action, MappingContext};
use crate::locale::Locale;
use crate::messages::{Draft, OWN_MESSAGE, Origin};
use crate::name::Name;
use crate::problem::Problem;
use crate::raw::RawError;

/// The result of mapping one error. Its text is in the caller's draft.
#[derive(Clone, Copy)]
pub(super) enum Outcome<'c> {
    Shown { locale: &'c Locale, origin: &'c Origin },
    Hidden,
}

#[derive(Clone, Copy)]
enum Choice<'c> {
    Mapping(&'c Candidate),
    OwnText(&'c str),
}

/// The mappings of one language, with the error's own message behind those of the call's layer.
struct Choices<'c> {
    found: Found<'c, Candidate>,
    own: Option<Choice<'c>>,
    call_depth: usize,
}

impl<'c> Iterator for Choices<'c> {
    type Item = Choice<'c>;

    #[inline]
    fn next(&mut self) -> Option<Choice<'c>> {
        if self.own.is_some() && self.found.next_depth() < Some(self.call_depth) {
            return self.own.take();
        }
        self.found.next().map(|(_, candidate)| Choice::Mapping(candidate))
    }
}

impl<'c> Call<'c> {
    /// Maps `error` as if its key were `key`, with its own message if it has one and `own` is set.
    pub(super) fn choose(
        &'c self,
        field: &Field<'c>,
        error: &'c RawError,
        key: &Name,
        own: bool,
        draft: &mut Draft,
    ) -> Option<Outcome<'c>> {
        let own = error.message().filter(|message| own && !message.trim().is_empty());
        for language in &self.languages {
            let variables = Variables { call: self, language, field, error };
            let mut choices = Choices {
                found: Found::default(),
                own: own.and_then(|message| self.own_message(language, message)),
                call_depth: self.depth,
            };
            let key = (&*key.folded, &*key.text);
            self.find(language, View::mappings, field.names(), key, &mut choices.found);
            while let Some(choice) = choices.next() {
                let Some(outcome) = self.attempt(choice, &variables, draft.text()) else {
                    continue;
                };
                if self.context.explain {
                    draft.overrode = choices.filter_map(|c| self.describe(c, language)).collect();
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

    #[inline]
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
                let variable =
                    |name: &str| variables.get(&Variable::new(name)).map(Argument::into_value);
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
        Some(Outcome::Shown { locale: &ready.locale, origin: &ready.origin })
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
