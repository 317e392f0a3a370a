use std::fmt;
use std::sync::Arc;

use smol_str::SmolStr;
use unic_langid::LanguageIdentifier;

use super::stack::BuiltLayer;
use crate::layer::Layer;
use crate::locale::{Preferences, Tag};
use crate::name::fold;
use crate::raw::{FieldPath, Value};

/// What belongs to one call: the reader's languages, labels, variables, and a layer of its own.
///
/// ```
/// use fluent_error_msg::{Context, Layer, Mapper, RawError};
///
/// let context = Context::new()
///     .accept_language("en-GB, de;q=0.5")
///     .field("Promo code")
///     .var("shop", "Acme")
///     .layer(Layer::new().message("invalid", "{ $shop } does not know this { $field }."));
///
/// let messages = Mapper::new().map(&[RawError::new("invalid")], &context);
/// assert_eq!(messages.to_string(), "Acme does not know this Promo code.");
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Context {
    pub(super) preferences: Preferences,
    pub(super) field: Option<SmolStr>,
    pub(super) labels: std::collections::HashMap<FieldPath, SmolStr>,
    /// Folded, in the order given.
    pub(super) vars: Vec<(SmolStr, Value)>,
    pub(super) layer: Option<Arc<BuiltLayer>>,
    pub(super) explain: bool,
}

impl Context {
    /// A context in the mapper's default locale.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the languages of an `Accept-Language` header, a tag such as `pt-BR`, or a POSIX name such
    /// as `de_DE.UTF-8`, behind those already there. What is not a language is skipped.
    pub fn accept_language(mut self, header: impl AsRef<str>) -> Self {
        self.preferences.add_header(header.as_ref());
        self
    }

    /// Puts a language before all others, whenever those are added: a choice from a cookie or a user's
    /// record. What is not a language is skipped.
    ///
    /// ```
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let context = Context::new().accept_language("de, fr;q=0.5").prefer("pl");
    /// assert_eq!(Mapper::new().locale(&context), "pl");
    /// ```
    pub fn prefer(mut self, tag: impl AsRef<str>) -> Self {
        Tag::parse(tag.as_ref().trim()).into_iter().for_each(|tag| self.preferences.choose(tag));
        self
    }

    /// Adds languages, best first, behind those already there.
    pub fn languages(mut self, languages: impl IntoIterator<Item = LanguageIdentifier>) -> Self {
        self.preferences
            .wanted
            .extend(languages.into_iter().filter_map(|language| Tag::parse(&language.to_string())));
        self
    }

    /// Labels every error of the call with plain text, for a call that is about one control.
    pub fn field(mut self, label: impl AsRef<str>) -> Self {
        self.field = Some(label.as_ref().into());
        self
    }

    /// Labels one field with plain text. `field` is its path, with or without indices, or its last name.
    pub fn label(mut self, field: impl Into<FieldPath>, label: impl AsRef<str>) -> Self {
        self.labels.insert(field.into(), label.as_ref().into());
        self
    }

    /// Gives every message a variable. It beats a layer's, and an error's parameter beats it.
    pub fn var(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        let value = Some(value.into()).filter(|value| !value.is_absent());
        self.vars.extend(value.map(|value| (fold(name.as_ref()), value)));
        self
    }

    /// Sets the call's own layer, which beats every other and the errors' own messages. A broken
    /// pattern in it is among [`Messages::problems`](crate::Messages::problems).
    ///
    /// Mappings, labels, variables, order and limits cost little here. A layer with Fluent files,
    /// functions, locales or label ids is worked into the stack on every call, so make it a scope.
    pub fn layer(mut self, layer: Layer) -> Self {
        self.layer = Some(Arc::new(BuiltLayer::new(layer, "call")));
        self
    }

    /// With `true`, each message also lists what it [overrode](crate::Message::overrode).
    pub fn explain(mut self, explain: bool) -> Self {
        self.explain = explain;
        self
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("languages", &self.preferences.wanted)
            .field("field", &self.field)
            .finish_non_exhaustive()
    }
}
