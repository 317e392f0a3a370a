//! Making a form from rules, a schema or constraints, and its settings.

use std::fmt;
use std::sync::{Arc, OnceLock};

use serde::Serialize;

use super::input::Input;
use super::markup::Attributes;
use super::plan::Node;
use super::schema;
use super::setting::{self, Setting, Settings};
use super::slot::Slot;
use crate::problem::{Error, Problem, ProblemKind};
use crate::raw::{FieldPath, Value};
use crate::rules::Rules;
use crate::rules::describe::FieldInfo;
use crate::rules::valdr::TypeConstraints;

/// A whole form drawn from [`Rules`], a JSON Schema or valdr's constraints: the error summary, each
/// field with its label and messages, and a button. It needs no JavaScript.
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
    fields: Arc<[FieldInfo]>,
    settings: Settings,
    /// These two follow from the two above. Clones share them until a setting changes.
    faults: Arc<OnceLock<Vec<String>>>,
    plan: Arc<OnceLock<Node>>,
    pub(super) attributes: Attributes,
    pub(super) hidden: Vec<(String, String)>,
    pub(super) submit: Option<String>,
    pub(super) browser_validation: bool,
    #[cfg(feature = "form")]
    state: Option<crate::form::Form>,
}

/// Making a form, and its settings.
impl PlainForm {
    /// A form with the fields of `rules`, in their order, that is posted to the page that it is on.
    pub fn new<T: 'static>(rules: &Rules<T>) -> Self {
        Self::with_fields(rules.describe())
    }

    /// A form with the properties of a JSON Schema of any draft, such as schemars makes of a struct
    /// and its attributes. A `title` is the label and a `description` the hint, where no layer has one.
    ///
    /// ```
    /// use fluent_error_msg::html::{Html, PlainForm};
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// #[derive(schemars::JsonSchema)]
    /// struct Guest {
    ///     #[validate(length(max = 40))]
    ///     name: String,
    /// }
    ///
    /// let form = PlainForm::from_schema(&schemars::schema_for!(Guest))?;
    /// let page = form.render(&Html::new(&Mapper::new(), &Context::new()), &(), &[])?;
    /// assert!(page.contains(r#"type="text" required maxlength="40">"#));
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// With the field's path, for what cannot be drawn: a cycle, a map, a value with several shapes
    /// such as an enum with data, a `$ref` to what is not in the schema, and a schema past a limit.
    pub fn from_schema(schema: &(impl Serialize + ?Sized)) -> Result<Self, Error> {
        schema::fields(schema).map(Self::with_fields)
    }

    /// A form with the fields of one type in valdr's format, in file order.
    ///
    /// ```
    /// use fluent_error_msg::html::{Html, PlainForm};
    /// use fluent_error_msg::rules::valdr::Constraints;
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let guest = Constraints::parse(r#"{"Guest": {"age": {"min": {"value": 18}}}}"#)?.of_type("Guest")?;
    /// let html = Html::new(&Mapper::new(), &Context::new());
    /// let page = PlainForm::from_constraints(&guest).render(&html, &(), &[])?;
    /// assert!(page.contains(r#"type="number" min="18""#));
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    pub fn from_constraints(constraints: &TypeConstraints) -> Self {
        Self::with_fields(constraints.describe())
    }

    fn with_fields(fields: Vec<FieldInfo>) -> Self {
        Self {
            fields: fields.into(),
            settings: Settings::new(),
            faults: Arc::default(),
            plan: Arc::default(),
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

    /// Sets the options of a field, or of a list's items, such as those that come from a database.
    /// They are only drawn: the validator must check the choice.
    pub fn options(
        self,
        field: impl Into<FieldPath>,
        options: impl IntoIterator<Item: Into<Value>>,
    ) -> Self {
        self.set(field, |setting| {
            setting.options = Some(options.into_iter().map(Into::into).collect())
        })
    }

    /// Sets the hint under a field's label: the id of a Fluent message, or else literal text. Empty
    /// text gives none. The default is the attribute `.hint` of `field-<name>`.
    pub fn hint(self, field: impl Into<FieldPath>, words: impl Into<String>) -> Self {
        self.set(field, |setting| setting.hint = Some(words.into()))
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

    fn set(mut self, field: impl Into<FieldPath>, set: impl FnOnce(&mut Setting)) -> Self {
        set(self.settings.entry(field.into()).or_default());
        Self { faults: Arc::default(), plan: Arc::default(), ..self }
    }

    pub(super) fn plan(&self) -> Result<&Node, Error> {
        let mut faults = setting::bad_names("the form", &self.attributes);
        faults.extend_from_slice(
            self.faults.get_or_init(|| setting::faults(&self.fields, &self.settings)),
        );
        faults.sort();
        let problem = |cause| Problem::new(ProblemKind::Invalid, cause);
        Error::unless_empty(faults.into_iter().map(problem).collect())?;
        Ok(self.plan.get_or_init(|| Node::of_form(&self.fields, &self.settings)))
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
}

/// It leaves out hidden values, which may be tokens.
impl fmt::Debug for PlainForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields: Vec<_> = self.fields.iter().map(|field| &field.path).collect();
        f.debug_struct("PlainForm").field("fields", &fields).finish_non_exhaustive()
    }
}
