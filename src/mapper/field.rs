//! A field during a call: its label, and that label's gender and case forms.

use std::borrow::Cow;
use std::cell::OnceCell;

use super::call::{Call, Language};
use super::candidate::{Body, Candidate, Ready, Written};
use super::table::{FieldNames, Found};
use super::view::{Label, View};
use crate::fluent::Argument;
use crate::name::readable;
use crate::problem::Problem;
use crate::raw::{FieldPath, Value};

pub(super) struct Field<'c> {
    call: &'c Call<'c>,
    pub(super) path: &'c FieldPath,
    names: (Cow<'c, str>, Option<&'c str>),
    /// Whether errors are about it. A sibling does not get the label that the call gives them all.
    subject: bool,
    label: OnceCell<Option<Labelled<'c>>>,
}

struct Labelled<'c> {
    text: Cow<'c, str>,
    /// The language, depth and entry of a label that came from a layer.
    source: Option<(&'c Language, usize, &'c Label)>,
}

impl<'c> Field<'c> {
    #[inline(always)]
    pub(super) fn new(call: &'c Call<'c>, path: &'c FieldPath) -> Self {
        Self { call, path, names: path.lookup_names(), subject: true, label: OnceCell::new() }
    }

    pub(super) fn sibling(call: &'c Call<'c>, path: &'c FieldPath) -> Self {
        Self { subject: false, ..Self::new(call, path) }
    }

    pub(super) fn names(&self) -> FieldNames<'_> {
        (&self.names.0, self.names.1)
    }

    /// The innermost index, counted from 1.
    pub(super) fn position(&self) -> Option<Argument<'static>> {
        self.path.last_index().map(|index| Argument::made(index as u128 + 1))
    }

    pub(super) fn label(&self) -> Option<&str> {
        self.labelled().map(|label| label.text.as_ref())
    }

    #[inline]
    fn labelled(&self) -> Option<&Labelled<'c>> {
        // `get_or_init` is built for a closure that seldom runs, and this one runs for most fields.
        if self.label.get().is_none() {
            _ = self.label.set(self.look_up().filter(|label| !label.text.is_empty()));
        }
        self.label.get()?.as_ref()
    }

    #[inline]
    fn look_up(&self) -> Option<Labelled<'c>> {
        let plain = |text: Cow<'c, str>| Some(Labelled { text, source: None });
        if let Some(text) = self.given_by_call() {
            return plain(text.into());
        }
        for language in &self.call.languages {
            let mut found = Found::default();
            self.call.find(language, View::labels, self.names(), ("", ""), &mut found);
            for (depth, label) in &mut found {
                if let Some(text) = self.text(language, &label.candidate) {
                    return Some(Labelled { text, source: Some((language, *depth, label)) });
                }
            }
        }
        match self.call.var("field").and_then(Value::as_str).filter(|_| self.subject) {
            Some(text) => plain(text.into()),
            None => plain(readable(&self.path.last_name()?).into()),
        }
    }

    #[inline]
    fn given_by_call(&self) -> Option<&'c str> {
        let context = self.call.context;
        let for_this_field = || {
            let names = self.path.without_indices();
            let last = self.path.last_name().map(|name| FieldPath::root().name(&name));
            [self.path, &names].into_iter().chain(&last).find_map(|path| context.labels.get(path))
        };
        let for_all = || context.field.as_deref().or_else(|| self.call.own_var("field")?.as_str());
        let own = if context.labels.is_empty() { None } else { for_this_field() };
        own.map(|label| label.as_str())
            .or_else(|| self.subject.then(for_all)?)
            .filter(|label| !label.is_empty())
    }

    /// An attribute of the label, such as `gender`. It comes from the label's own language and id, layer
    /// by layer. Plain text is another word than the one it overrides, so it takes nothing from further out.
    pub(super) fn attribute(&self, name: &str, language: &'c Language) -> Option<Cow<'c, str>> {
        let (language, names, outermost) = match self.labelled().and_then(|label| label.source) {
            Some((language, depth, label)) => {
                let plain = matches!(label.candidate.written, Written::Label(_));
                (language, (label.field.as_str(), None), if plain { depth } else { 0 })
            }
            None if self.given_by_call().is_some() => return None,
            None => (language, self.names(), 0),
        };
        let mut found = Found::default();
        self.call.find(language, View::labels, names, (name, name), &mut found);
        let mut found = found.filter(|(depth, _)| *depth >= outermost);
        found.find_map(|(_, attribute)| self.text(language, &attribute.candidate))
    }

    /// The label, or else the language's words for "This field".
    #[inline]
    pub(super) fn label_or_words(&self, language: &'c Language) -> Cow<'_, str> {
        self.label().map_or_else(|| self.words(language), Cow::Borrowed)
    }

    fn words(&self, language: &'c Language) -> Cow<'c, str> {
        let mut languages = [language].into_iter().chain(&self.call.languages);
        let words = |language| self.text(language, self.call.view(language).this_field()?);
        languages.find_map(words).unwrap_or("This field".into())
    }

    /// Renders text that belongs to no error. It sees `$position` and the context's variables.
    #[inline(always)]
    pub(super) fn text(
        &self,
        language: &'c Language,
        candidate: &'c Candidate,
    ) -> Option<Cow<'c, str>> {
        let ready = candidate.ready(&self.call.view(language).namespace);
        match &ready.body {
            Body::Text(text) => Some(Cow::Borrowed(text)),
            _ => self.rendered(language, candidate, ready).map(Cow::Owned),
        }
    }

    fn rendered(
        &self,
        language: &Language,
        candidate: &Candidate,
        ready: &Ready,
    ) -> Option<String> {
        let mut text = String::new();
        let rendered = match &ready.body {
            Body::Program(program, names) => {
                let variable = |number: usize| {
                    let name = &*names[number].folded;
                    self.position()
                        .filter(|_| name == "position")
                        .or_else(|| self.call.var(name).map(Argument::Value))
                };
                program.render(variable, self.call.style(language, &ready.locale), &mut text)
            }
            Body::Broken(problem) => Err(problem.clone()),
            _ => return None,
        };
        let report = |problem: Problem| self.call.report(problem.in_layer(&candidate.level.name));
        rendered.map_err(report).ok().map(|()| text)
    }
}
