//! The settings of a form that is drawn from rules.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use super::draw::Drawing;
use super::values::Values;
use super::{Attributes, Html, Input, Slot};
use crate::name::unknown;
use crate::rules::{FieldInfo, Kind, Rules};
use crate::{Error, FieldPath, Message, Problem, ProblemKind};

/// A whole form drawn from [`Rules`]: the error summary, each field with its label and messages, and a
/// button. It needs no JavaScript.
///
/// A setting names a field without indices, so `cards.number` is the number of every card.
///
/// ```
/// use fluent_error_msg::html::{Html, Input, PlainForm};
/// use fluent_error_msg::rules::Rules;
/// use fluent_error_msg::{Context, Mapper};
///
/// #[derive(serde::Serialize)]
/// struct Profile {
///     bio: String,
///     password: String,
/// }
///
/// let rules = Rules::<Profile>::new()
///     .field("bio", |p| &p.bio, |f| f.max_length(200))
///     .field("password", |p| &p.password, |f| f.min_length(8));
/// let form = PlainForm::new(&rules).input("bio", Input::TextArea);
///
/// let (mapper, context) = (Mapper::new(), Context::new());
/// let profile = Profile { bio: "I <3 tea".into(), password: "hunter2".into() };
/// let messages = mapper.map(&rules.validate(&profile), &context);
///
/// let page = form.render(&Html::new(&mapper, &context), &profile, &messages)?;
/// assert!(page.contains("I &lt;3 tea</textarea>") && !page.contains("hunter2"));
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct PlainForm {
    pub(super) fields: Vec<FieldInfo>,
    settings: HashMap<FieldPath, Setting>,
    pub(super) attributes: Attributes,
    pub(super) hidden: Vec<(String, String)>,
    pub(super) submit: Option<String>,
    pub(super) browser_validation: bool,
    #[cfg(feature = "form")]
    state: Option<crate::form::Form>,
}

type Replacement = dyn Fn(&Slot<'_>) -> String + Send + Sync;

#[derive(Clone, Default)]
pub(super) struct Setting {
    pub(super) input: Option<Input>,
    pub(super) attributes: Attributes,
    pub(super) omitted: bool,
    pub(super) replacement: Option<Arc<Replacement>>,
    pub(super) items: Option<Vec<FieldInfo>>,
}

impl PlainForm {
    /// A form with the fields of `rules`, in their order, that is posted to the page that it is on.
    pub fn new<T: 'static>(rules: &Rules<T>) -> Self {
        Self {
            fields: rules.describe(),
            settings: HashMap::new(),
            attributes: Attributes::default(),
            hidden: Vec::new(),
            submit: None,
            browser_validation: false,
            #[cfg(feature = "form")]
            state: None,
        }
    }

    /// Sets the kind of a field's input. By default it follows from the field's type and rules, and
    /// text is a password if its name says so or it must be the same as one.
    pub fn input(self, field: impl Into<FieldPath>, input: Input) -> Self {
        self.set(field, |setting| setting.input = Some(input))
    }

    /// Sets an attribute of a field's input, such as `autocomplete`. An empty value gives a flag.
    pub fn attribute(
        self,
        field: impl Into<FieldPath>,
        name: &str,
        value: impl Into<String>,
    ) -> Self {
        self.set(field, |setting| {
            setting.attributes =
                std::mem::take(&mut setting.attributes).with(&name.to_ascii_lowercase(), value);
        })
    }

    /// Leaves out a field or group. Its messages stay in the summary, with no link to it.
    pub fn omit(self, field: impl Into<FieldPath>) -> Self {
        self.set(field, |setting| setting.omitted = true)
    }

    /// Puts the app's own markup in the place of a field or group, with its label and messages. The
    /// markup is used as it is, so [`escape`](super::escape) what goes into it.
    pub fn replace(
        self,
        field: impl Into<FieldPath>,
        markup: impl Fn(&Slot<'_>) -> String + Send + Sync + 'static,
    ) -> Self {
        self.set(field, |setting| setting.replacement = Some(Arc::new(markup)))
    }

    /// Gives the rules of each item of a list of models, whose fields are then drawn for each item.
    pub fn items<U: 'static>(self, list: impl Into<FieldPath>, rules: &Rules<U>) -> Self {
        self.set(list, |setting| setting.items = Some(rules.describe()))
    }

    /// Sets an attribute of the `<form>`, such as `action` or `method`.
    pub fn form_attribute(self, name: &str, value: impl Into<String>) -> Self {
        Self { attributes: self.attributes.with(&name.to_ascii_lowercase(), value), ..self }
    }

    /// Adds a value that is sent and is no field of the model, such as a CSRF token.
    pub fn hidden(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.hidden.push((name.into(), value.into()));
        self
    }

    /// Sets the button's words: the id of a Fluent message, or else literal text. The default is the
    /// language's word for "Submit".
    pub fn submit(self, words: impl Into<String>) -> Self {
        Self { submit: Some(words.into()), ..self }
    }

    /// With `true`, the browser refuses to send what breaks an attribute, in its own words. By default
    /// the form has `novalidate`, so that the person reads the mapper's.
    pub fn browser_validation(self, browser_validation: bool) -> Self {
        Self { browser_validation, ..self }
    }

    /// Draws the fields that are disabled or read-only in `form` as such.
    #[cfg(feature = "form")]
    pub fn state(self, form: &crate::form::Form) -> Self {
        Self { state: Some(form.clone()), ..self }
    }

    /// Draws the form. `values` is the model, or a map from inputs' names to what was posted, or `()`
    /// for a blank form.
    ///
    /// # Errors
    ///
    /// If a setting names no field or does not suit its field, if an attribute's name is not one, if
    /// `values` is none of those, or if it holds a list of models that has no [`items`](Self::items).
    pub fn render(
        &self,
        html: &Html,
        values: &(impl Serialize + ?Sized),
        messages: &[Message],
    ) -> Result<String, Error> {
        let mut faults = self.faults();
        faults.sort();
        let problem = |cause| Problem::new(ProblemKind::Invalid, cause);
        Error::unless_empty(faults.into_iter().map(problem).collect())?;
        Drawing::new(self, html, &Values::of(values)?, messages).form()
    }

    fn set(mut self, field: impl Into<FieldPath>, set: impl FnOnce(&mut Setting)) -> Self {
        set(self.settings.entry(field.into()).or_default());
        self
    }

    pub(super) fn setting(&self, path: &FieldPath) -> Option<&Setting> {
        self.settings.get(&path.without_indices())
    }

    /// Whether a field is disabled, and whether it is read-only.
    #[cfg_attr(not(feature = "form"), allow(unused_variables))]
    pub(super) fn locks(&self, path: &FieldPath) -> (bool, bool) {
        #[cfg(feature = "form")]
        if let Some(field) = self.state.as_ref().map(|form| form.field(path)) {
            use crate::form::State;
            return (field.is(State::Disabled), field.is(State::ReadOnly));
        }
        (false, false)
    }

    /// A mistyped name must not pass, since the field that it meant may be a secret.
    fn faults(&self) -> Vec<String> {
        let own = self.fields.iter().map(|field| (field.path.without_indices(), field.kind));
        let of_items = self.settings.iter().flat_map(|(list, setting)| {
            setting.items.iter().flatten().map(|field| (list.join(&field.path), field.kind))
        });
        let known: Vec<_> = own.chain(of_items).collect();
        let names: Vec<_> = known.iter().map(|(path, _)| path.as_str()).collect();

        let mut faults: Vec<_> = bad_names("the form", &self.attributes).collect();
        for (path, setting) in &self.settings {
            let kind = known.iter().find(|(field, _)| field == path).map(|(_, kind)| *kind);
            let is_group = known.iter().any(|(field, _)| field != path && field.starts_with(path));
            if path.is_root() || (kind.is_none() && !is_group) {
                faults.push(unknown("field", path.as_str(), &names));
            } else if setting.items.is_some() && kind != Some(Kind::List) {
                faults.push(format!("`{path}` is not a list, so it has no items"));
            } else if is_group && (setting.input.is_some() || setting.attributes.iter().count() > 0)
            {
                faults
                    .push(format!("`{path}` is a group and has no input: name a field inside it"));
            }
            faults.extend(bad_names(&format!("`{path}`"), &setting.attributes));
        }
        faults
    }
}

/// A name cannot be escaped.
fn bad_names<'a>(owner: &'a str, attributes: &'a Attributes) -> impl Iterator<Item = String> {
    let is_bad = |c: char| c.is_control() || c.is_whitespace() || "\"'<>/=&".contains(c);
    let bad = attributes.iter().filter(move |(name, _)| name.is_empty() || name.contains(is_bad));
    bad.map(move |(name, _)| {
        format!("{owner} has an attribute {name:?}, which is not a valid name")
    })
}

/// It leaves out hidden values, which may be tokens.
impl fmt::Debug for PlainForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields: Vec<_> = self.fields.iter().map(|field| &field.path).collect();
        f.debug_struct("PlainForm").field("fields", &fields).finish_non_exhaustive()
    }
}
