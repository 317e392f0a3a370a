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
use crate::raw::{FieldPath, Segment, Value};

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
    #[inline]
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
        self.label.get_or_init(|| self.look_up().filter(|label| !label.text.is_empty())).as_ref()
    }

    fn look_up(&self) -> Option<Labelled<'c>> {
        let plain = |text: Cow<'c, str>| Some(Labelled { text, source: None });
        if let Some(text) = self.given_by_call() {
            return plain(text.into());
        }
        for language in &self.call.languages {
            for (depth, label) in self.find(language, self.names(), "") {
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

    fn given_by_call(&self) -> Option<&'c str> {
        let context = self.call.context;
        let for_this_field = || {
            let names: FieldPath = self
                .path
                .segments()
                .filter(|segment| matches!(segment, Segment::Name(_)))
                .collect();
            let last = self.path.last_name().map(|name| FieldPath::root().name(&name));
            [self.path, &names].into_iter().chain(&last).find_map(|path| context.labels.get(path))
        };
        let for_all = || context.field.as_deref().or_else(|| self.call.own_var("field")?.as_str());
        let own = if context.labels.is_empty() { None } else { for_this_field() };
        own.map(|label| label.as_str())
            .or_else(|| self.subject.then(for_all)?)
            .filter(|label| !label.is_empty())
    }

    #[inline]
    fn find(
        &self,
        language: &'c Language,
        names: FieldNames<'_>,
        attribute: &str,
    ) -> Found<'c, Label> {
        self.call.find(language, View::labels, |table, found| {
            table.find(names, attribute, attribute, found)
        })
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
        let mut found = self.find(language, names, name).filter(|(depth, _)| *depth >= outermost);
        found.find_map(|(_, attribute)| self.text(language, &attribute.candidate))
    }

    /// The label, or else the language's words for "This field".
    #[inline]
    pub(super) fn label_or_words(&self, language: &'c Language) -> Cow<'_, str> {
        let words = |language| self.text(language, self.call.view(language).this_field()?);
        let in_any_language =
            || words(language).or_else(|| self.call.languages.iter().find_map(words));
        self.label().map(Cow::Borrowed).or_else(in_any_language).unwrap_or("This field".into())
    }

    /// Renders text that belongs to no error. It sees `$position` and the context's variables.
    #[inline]
    pub(super) fn text(
        &self,
        language: &'c Language,
        candidate: &'c Candidate,
    ) -> Option<Cow<'c, str>> {
        let ready = candidate.ready(&self.call.view(language).namespace);
        match &ready.body {
            Body::Text(text) => Some(text.as_str().into()),
            _ => self
                .rendered(language, ready)
                .map_err(|problem| self.call.report(problem.in_layer(&candidate.level.name)))
                .ok()?
                .map(Cow::Owned),
        }
    }

    fn rendered(&self, language: &Language, ready: &Ready) -> Result<Option<String>, Problem> {
        match &ready.body {
            Body::Program(program, names) => {
                let variable = |number: usize| {
                    let name = names[number].as_str();
                    self.position()
                        .filter(|_| name == "position")
                        .or_else(|| self.call.var(name).map(Argument::Value))
                };
                let mut text = String::new();
                program
                    .render(variable, self.call.style(language, &ready.locale), &mut text)
                    .map(|()| Some(text))
            }
            Body::Broken(problem) => Err(problem.clone()),
            _ => Ok(None),
        }
    }
}
