//! What each variable of an error's message stands for.

use std::borrow::Cow;
use std::cell::OnceCell;

use super::field::Field;
use super::label::{self, Label, Source};
use super::language::Language;
use super::state::Call;
use super::{amounts, fit, options, words};
use crate::fluent::{Argument, Supply, Usage};
use crate::layer::Labels;
use crate::locale::{Locale, case};
use crate::mapper::stack::{Role, Variable};
use crate::raw::{FieldPath, RawError, Value};

/// Folded, as are the keys below.
const WITH_OPTIONS: &[&str] = &["oneof", "notoneof", "equal", "notequal"];
const WITH_SIBLINGS: &[&str] = &["requiredany", "onlyone"];
const WITH_BOUNDS: &[&str] = &["min", "max", "greaterthan", "lessthan", "range", "multipleof"];

/// Each built-in label with the keys whose messages it only repeats: "Postal code must be a valid postal code".
const REPEATED_LABELS: [(&str, &[&str]); 5] = [
    ("phone", &["phone"]),
    ("cardnumber", &["creditcard"]),
    ("iban", &["iban"]),
    ("postalcode", &["postalcode"]),
    (
        "file",
        &[
            "requiredfile",
            "emptyfile",
            "maxfiles",
            "uploadfailed",
            "filetype",
            "minfilesize",
            "maxfilesize",
        ],
    ),
];

pub(super) struct Variables<'v, 'c> {
    call: &'c Call<'c>,
    language: &'c Language<'c>,
    /// The message's.
    locale: &'c Locale,
    field: &'v Field<'v>,
    error: &'c RawError,
    names: &'c [Variable],
    /// The label as built-in text gets it.
    fitted: OnceCell<Option<Cow<'c, str>>>,
}

impl Supply for Variables<'_, '_> {
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn get(&self, variable: usize, usage: Usage) -> Option<Argument<'_>> {
        self.value(&self.names[variable], usage)
    }
}

impl<'v, 'c> Variables<'v, 'c> {
    #[inline]
    pub(super) fn new(
        call: &'c Call<'c>,
        (language, locale): (&'c Language<'c>, &'c Locale),
        field: &'v Field<'v>,
        error: &'c RawError,
        names: &'c [Variable],
    ) -> Self {
        Self { call, language, locale, field, error, names, fitted: OnceCell::new() }
    }

    /// The error's parameter, else what its field gives, else the call's or a layer's variable.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(super) fn value(&self, variable: &Variable, usage: Usage) -> Option<Argument<'_>> {
        match (self.error.exactly(&variable.folded), variable.role) {
            (Some(param), Role::Plain) => Some(Argument::Value(param)),
            (param, _) => self.with_a_role(variable, param, usage),
        }
    }

    fn with_a_role(
        &self,
        variable: &Variable,
        param: Option<&'c Value>,
        usage: Usage,
    ) -> Option<Argument<'_>> {
        match (param, variable.role) {
            (_, Role::Field) if variable.built_in => Some(Argument::Text(match self.fitted() {
                Some(label) if usage == Usage::FirstWords => case::capitalized(label, self.locale),
                Some(label) => label.into(),
                None => label::this_field(self.call, self.language),
            })),
            (None, Role::Field) => Some(Argument::Text(match self.label() {
                Some(label) => label.text,
                None => label::this_field(self.call, self.language),
            })),
            (None, Role::HasLabel) if variable.built_in => {
                Some(Argument::Flag(self.fitted().is_some()))
            }
            (None, Role::IsQuestion) if variable.built_in => {
                Some(Argument::Flag(self.fitted().is_some_and(fit::is_question)))
            }
            (param, _) => self.rarer(variable, param, usage),
        }
    }

    fn rarer(
        &self,
        variable: &Variable,
        param: Option<&'c Value>,
        usage: Usage,
    ) -> Option<Argument<'_>> {
        let Variable { folded, role, built_in } = variable;
        let (error, shown) = (self.error, usage != Usage::Value);
        let opens = *built_in && usage == Usage::FirstWords;
        let of_call = || self.call.var(folded).map(Argument::Value);
        match (param, role) {
            (Some(other), Role::Other) => {
                let label =
                    self.error.other_field().and_then(|path| self.sibling(&path, *built_in));
                let text = label.map(|(label, _)| self.capitalized_if(opens, label));
                Some(text.map_or(Argument::Value(other), Argument::Text))
            }
            (Some(fields), Role::Fields) if shown && error.is_one_of(WITH_SIBLINGS) => {
                Some(Argument::made(self.siblings(fields, *built_in, opens)))
            }
            (Some(value), Role::Option) if shown && error.is_one_of(WITH_OPTIONS) => {
                Some(Argument::made(options::shown(self.call, self.language, self.field, value)))
            }
            (Some(bound), Role::Bound) if shown && error.is_one_of(WITH_BOUNDS) => {
                Some(self.with_unit(bound))
            }
            (_, Role::Derived) if *built_in => amounts::derived(error, folded).map(Argument::made),
            (Some(param), _) => Some(Argument::Value(param)),
            (None, Role::Derived) => {
                of_call().or_else(|| amounts::derived(error, folded).map(Argument::made))
            }
            (None, Role::HasLabel) => {
                Some(Argument::Flag(self.label().is_some() || error.exactly("field").is_some()))
            }
            (None, Role::IsQuestion) => of_call()
                .or_else(|| Some(Argument::Flag(self.fitted().is_some_and(fit::is_question)))),
            (None, Role::HasOther) => {
                let untranslated = || {
                    error
                        .other_field()
                        .and_then(|path| self.sibling(&path, false))
                        .is_some_and(|(_, hidden)| hidden)
                };
                let named = error.exactly("other").or_else(|| self.call.var("other")).is_some();
                Some(Argument::Flag(
                    named && !(self.call.labels == Labels::Translated && untranslated()),
                ))
            }
            (None, Role::Submitted) => error.value().map(Argument::Value).or_else(of_call),
            (None, _) => self.of_field(folded).or_else(of_call),
        }
    }

    /// The label, if the setting `labels` lets a message show it.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn label(&self) -> Option<Label<'c>> {
        let find = || label::find(self.call, self.field, self.language);
        match self.call.labels {
            Labels::All => find(),
            Labels::Translated => {
                find().filter(|label| !label.is_untranslated(self.call, self.language))
            }
            Labels::None => None,
        }
    }

    #[inline]
    fn fitted(&self) -> Option<&str> {
        // `get_or_init` is built for a closure that seldom runs, and this one runs for most messages.
        if self.fitted.get().is_none() {
            _ = self.fitted.set(self.fit());
        }
        self.fitted.get()?.as_deref()
    }

    fn fit(&self) -> Option<Cow<'c, str>> {
        if let Some(own) = self.error.exactly("field") {
            let text = own.as_str().map_or_else(|| own.to_string().into(), Cow::Borrowed);
            return Some(fit::tidied(text)).filter(|text| !text.is_empty());
        }
        let label = self.label();
        let is_said = |name| {
            REPEATED_LABELS.iter().any(|&(label, keys)| label == name && self.error.is_one_of(keys))
        };
        match label.as_ref().map(|label| label.source) {
            Some(Source::BuiltIn(name)) if is_said(name) && !self.field.path.ends_in_index() => {
                None
            }
            None if self.call.labels == Labels::None => None,
            _ => fit::fitted(self.call, self.language, self.field, label.as_ref()),
        }
    }

    /// The label of another field, and whether it is a guess that this reader should be spared.
    fn sibling(&self, path: &FieldPath, built_in: bool) -> Option<(Cow<'c, str>, bool)> {
        let mut buffer = String::new();
        let field = Field::sibling(path, &mut buffer);
        let label = label::find(self.call, &field, self.language)?;
        let untranslated = label.is_untranslated(self.call, self.language);
        let text = if built_in {
            fit::fitted(self.call, self.language, &field, Some(&label))?
        } else {
            label.text
        };
        Some((text, untranslated))
    }

    /// `opens` tells that they start a built-in sentence.
    fn siblings(&self, fields: &Value, built_in: bool, opens: bool) -> Value {
        let label = |(index, name): (usize, &Value)| {
            let label =
                name.as_str().and_then(|name| self.sibling(&self.error.sibling(name), built_in));
            let text = label.map_or_else(|| name.to_string().into(), |(text, _)| text);
            let text = self.capitalized_if(opens && index == 0, text);
            if built_in { fit::quoted(self.call, self.language, &text) } else { text.into_owned() }
        };
        fields
            .as_list()
            .unwrap_or(std::slice::from_ref(fields))
            .iter()
            .enumerate()
            .map(label)
            .collect()
    }

    fn capitalized_if(&self, opens: bool, label: Cow<'c, str>) -> Cow<'c, str> {
        if opens { case::capitalized(&label, self.locale).into_owned().into() } else { label }
    }

    fn with_unit(&self, bound: &'c Value) -> Argument<'c> {
        let style = self.call.style(self.language, self.locale);
        let currency = self.error.exactly("currency").map(|currency| ("currency", currency));
        let variables = [("bound", bound), currency.unwrap_or(("bound", bound))];
        let is_number = bound.as_f64().is_some() || bound.to_number().is_some();
        let text =
            is_number.then(|| label::with_unit(self.call, self.field, style, &variables)).flatten();
        text.map_or(Argument::Value(bound), Argument::Text)
    }

    /// The position, or an attribute of the field's label or of its sibling's.
    fn of_field(&self, folded: &str) -> Option<Argument<'c>> {
        if folded == "position" {
            return words::position(self.field.path).map(Argument::made);
        }
        let attribute = |field: &Field<'_>, name| {
            label::attribute(self.call, field, self.language, name).map(Argument::Text)
        };
        if let Some(name) = folded.strip_prefix("field") {
            return attribute(self.field, name);
        }
        let name = folded.strip_prefix("other").filter(|name| !name.is_empty())?;
        attribute(&Field::sibling(&self.error.other_field()?, &mut String::new()), name)
    }
}
