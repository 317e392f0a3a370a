//! Renders text that belongs to no error: labels, options, and the pieces that messages are made of.

use std::borrow::Cow;

use super::language::Language;
use super::state::Call;
use crate::fluent::{Argument, Program, Supply, Usage};
use crate::locale::{Locale, Style};
use crate::mapper::stack::{Body, Entry, Ready, Variable};
use crate::messages::is_blank;
use crate::problem::{Problem, ProblemKind};
use crate::raw::{FieldPath, Value};

/// What such a text sees besides the context's variables.
#[derive(Clone, Copy, Default)]
pub(super) struct Given<'g> {
    /// Its innermost index is `$position`.
    pub(super) path: Option<&'g FieldPath>,
    /// By folded name.
    pub(super) variables: &'g [(&'g str, &'g Value)],
    /// That of the sentence that it will stand in, unless its own will do.
    pub(super) style: Option<Style<'g>>,
}

struct Variables<'v> {
    call: &'v Call<'v>,
    given: Given<'v>,
    names: &'v [Variable],
}

impl Supply for Variables<'_> {
    fn get(&self, variable: usize, _: Usage) -> Option<Argument<'_>> {
        let name = self.names[variable].folded.as_str();
        let given = self.given.variables.iter().find(|(given, _)| *given == name);
        let position =
            || position(self.given.path.filter(|_| name == "position")?).map(Argument::made);
        given
            .map(|(_, value)| Argument::Value(value))
            .or_else(position)
            .or_else(|| self.call.var(name).map(Argument::Value))
    }
}

/// The innermost index, counted from 1.
pub(super) fn position(path: &FieldPath) -> Option<Value> {
    path.last_index().map(|index| (index as u128 + 1).into())
}

pub(super) fn blank(program: &Program) -> Problem {
    let definition = program.definition();
    let name =
        if definition.is_inline() { "it".into() } else { format!("`{}`", definition.name()) };
    definition.problem(ProblemKind::Blank, format!("{name} renders as nothing"))
}

/// The text of an entry. `None`, and a problem, if it does not render or renders as nothing.
#[inline]
pub(super) fn text<'c>(
    call: &Call<'_>,
    language: &Language<'_>,
    entry: &'c Entry,
    given: Given<'_>,
) -> Option<Cow<'c, str>> {
    let ready = entry.ready(&language.stack.namespace);
    match &ready.body {
        Body::Text(text) => Some(Cow::Borrowed(text)),
        _ => rendered(call, language, (entry, ready), given, false).map(Cow::Owned),
    }
}

/// The [`text`] of a label or of one of its attributes.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(super) fn of_field<'c>(
    call: &Call<'_>,
    language: &Language<'_>,
    entry: &'c Entry,
    path: &FieldPath,
) -> Option<Cow<'c, str>> {
    match &entry.ready(&language.stack.namespace).body {
        Body::Text(text) => Some(Cow::Borrowed(text)),
        _ => text(call, language, entry, Given { path: Some(path), ..Given::default() }),
    }
}

fn rendered(
    call: &Call<'_>,
    language: &Language<'_>,
    (entry, ready): (&Entry, &Ready),
    given: Given<'_>,
    may_be_blank: bool,
) -> Option<String> {
    let mut text = String::new();
    let rendered = match &ready.body {
        Body::Program(program, names) => {
            let style = given.style.unwrap_or_else(|| call.style(language, &ready.locale));
            let rendered = program.render(&Variables { call, given, names }, style, &mut text);
            rendered.and_then(|()| {
                if !may_be_blank && is_blank(&text) { Err(blank(program)) } else { Ok(()) }
            })
        }
        Body::Broken(problem) => Err(problem.clone()),
        _ => return None,
    };
    rendered.map_err(|problem| call.report(problem.in_layer(&entry.layer.name))).ok().map(|()| text)
}

/// One of the `builtin-` pieces, in `language` if that has it.
pub(super) fn piece<'c>(
    call: &'c Call<'c>,
    language: &'c Language<'c>,
    id: &str,
    variables: &[(&str, &Value)],
) -> Option<Cow<'c, str>> {
    std::iter::once(language).chain(call.languages).find_map(|language| {
        let mut entries = language.stack.messages(id, false).iter();
        entries
            .find_map(|entry| text(call, language, entry, Given { variables, ..Given::default() }))
    })
}

/// Any message by its id, with its locale and whether it is built in. One that renders as nothing is used only if no other renders.
pub(crate) fn message<'c>(
    call: &'c Call<'c>,
    id: &str,
) -> Option<(Cow<'c, str>, &'c Locale, bool)> {
    let mut blank = None;
    for language in call.languages {
        for entry in language.stack.messages(id, false) {
            let ready = entry.ready(&language.stack.namespace);
            let text = match &ready.body {
                Body::Text(text) => Some(Cow::Borrowed(&**text)),
                _ => {
                    rendered(call, language, (entry, ready), Given::default(), true).map(Cow::Owned)
                }
            };
            match text.map(|text| (text, &ready.locale, entry.is_built_in())) {
                Some(found) if is_blank(&found.0) => blank = blank.or(Some(found)),
                Some(found) => return Some(found),
                None => break,
            }
        }
    }
    blank
}
