//! Renders the mapping that was picked for an error.

use super::field::Field;
use super::language::Language;
use super::precedence::{self, Picked, Words};
use super::state::Call;
use super::variables::Variables;
use super::{stand_in, words};
use crate::fluent::{Argument, Usage};
use crate::layer::{Action, MappingContext};
use crate::locale::Locale;
use crate::mapper::stack::{Body, Entry, Variable};
use crate::messages::{BARE_KEY, Draft, OWN_MESSAGE, Origin, is_blank};
use crate::problem::Problem;
use crate::raw::RawError;

/// What became of an error. The text is in the draft.
#[derive(Clone, Copy)]
pub(super) enum Outcome<'c> {
    Shown { locale: &'c Locale, origin: &'c Origin },
    Hidden,
}

impl<'c> Outcome<'c> {
    pub(super) fn bare_key(call: &Call<'c>) -> Self {
        Self::Shown { locale: &call.stack.default_locale, origin: &BARE_KEY }
    }
}

/// `None` if the mapping gives way to the next. If that is a fault, the call has its problem.
#[inline]
pub(super) fn message<'c>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    error: &'c RawError,
    picked: Picked<'c>,
    draft: &mut Draft,
) -> Option<Outcome<'c>> {
    let outcome = match picked.words {
        Words::Mapping(entry) => mapping(call, field, error, picked.language, entry, draft.text())?,
        Words::OwnText(text, locale) => {
            draft.text().push_str(text);
            Outcome::Shown { locale, origin: &OWN_MESSAGE }
        }
    };
    if call.context.explain {
        draft.overrode = overridden(call, field, error, picked);
    }
    Some(outcome)
}

#[inline]
fn mapping<'c>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    error: &'c RawError,
    language: &'c Language<'c>,
    entry: &'c Entry,
    out: &mut String,
) -> Option<Outcome<'c>> {
    let entry = stand_in::for_entry(entry, language, error);
    let ready = entry.ready(&language.stack.namespace);
    let variables = |names| Variables::new(call, (language, &ready.locale), field, error, names);
    let rendered = match &ready.body {
        Body::Program(program, names) => {
            match program.render(&variables(names), call.style(language, &ready.locale), out) {
                Ok(()) if is_blank(out) => {
                    out.clear();
                    Err(words::blank(program))
                }
                rendered => rendered,
            }
        }
        Body::Text(text) => {
            out.push_str(text);
            Ok(())
        }
        Body::Closure(closure) => {
            let variables = variables(&[]);
            let variable = |name: &str| {
                variables
                    .value(&Variable::new(name.into(), false), Usage::Value)
                    .map(Argument::into_value)
            };
            out.push_str(&closure.0(
                error,
                &MappingContext { locale: ready.locale.id(), variable: &variable },
            )?);
            Ok(())
        }
        Body::Hidden => return Some(Outcome::Hidden),
        Body::Absent => Err(undefined_id(call, entry)?),
        Body::Broken(problem) => Err(problem.clone()),
    };
    rendered.map_err(|problem| call.report(problem.in_layer(&entry.layer.name))).ok()?;
    Some(Outcome::Shown { locale: &ready.locale, origin: &ready.origin })
}

/// A message that one language lacks is no problem, but one that all lack is.
#[cold]
fn undefined_id(call: &Call<'_>, entry: &Entry) -> Option<Problem> {
    let rule = entry.rule()?;
    let Action::Id { id, .. } = &rule.action else { return None };
    (!call.stack.defines(id)).then(|| rule.undefined(id))
}

/// Describes the mappings that come behind the winner in its language.
#[cold]
fn overridden<'c>(
    call: &'c Call<'c>,
    field: &Field<'_>,
    error: &'c RawError,
    winner: Picked<'c>,
) -> Box<[String]> {
    let is_winner = |picked: &Picked<'_>| match (picked.words, winner.words) {
        (Words::Mapping(entry), Words::Mapping(won)) => std::ptr::eq(entry, won),
        (words, won) => matches!((words, won), (Words::OwnText(..), Words::OwnText(..))),
    };
    let mut all = Vec::new();
    precedence::pick_mapping::<()>(call, field, error, &mut |picked| {
        all.push(picked);
        None
    });
    if !all.iter().any(is_winner) {
        precedence::pick_generic::<()>(call, field, error, &mut |picked| {
            all.push(picked);
            None
        });
    }
    let in_language =
        all.into_iter().filter(|picked| std::ptr::eq(picked.language, winner.language));
    let describe = |Picked { language, words }: Picked<'_>| {
        let Words::Mapping(entry) = words else { return Some(OWN_MESSAGE.describe()) };
        let ready = entry.ready(&language.stack.namespace);
        (!matches!(ready.body, Body::Absent)).then(|| ready.origin.describe())
    };
    in_language.skip_while(|picked| !is_winner(picked)).skip(1).filter_map(describe).collect()
}
