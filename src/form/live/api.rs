//! The settings of a live form, and the changes that it takes.

use std::collections::HashSet;
use std::fmt;
use std::ops::Deref;

use super::steps::LiveForm;
use crate::form::conditions::Conditions;
use crate::form::event::Event;
use crate::form::findings::{Answers, Findings};
use crate::form::types::{Form, State};
use crate::locale::Locale;
use crate::mapper::{Context, Mapper};
use crate::raw::{FieldPath, RawError};
use crate::rules::Rules;

/// # Settings
impl<T: 'static> LiveForm<T> {
    /// Validates the model at once. The rules may be given by reference.
    pub fn new(model: T, rules: impl Into<Rules<T>>) -> Self {
        let live = Self {
            model,
            rules: rules.into(),
            form: Form::new(),
            findings: Findings::default(),
            unread: Vec::new(),
            enabled_when: Conditions::default(),
            read_only_when: Conditions::default(),
            dependencies: HashSet::new(),
        };
        live.validated()
    }

    /// Takes the settings and state of `form`, such as when errors show and how text is cleaned up.
    #[must_use]
    pub fn with_form(self, form: Form) -> Self {
        Self { form, ..self }.validated()
    }

    /// Enables a field or group only while `condition` is true. While it is disabled it has no errors,
    /// takes no change, and its async rules do not run.
    ///
    /// A condition on one item of a list moves with it in [`remove_item`](Self::remove_item). One closure
    /// given for several items, as in a loop over the indices, stays at those indices.
    #[must_use]
    pub fn enabled_when(
        mut self,
        field: impl Into<FieldPath>,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.enabled_when.set(field.into(), condition);
        self.validated()
    }

    /// Makes a field or group read-only while `condition` is true, so that it takes no change.
    #[must_use]
    pub fn read_only_when(
        mut self,
        field: impl Into<FieldPath>,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.read_only_when.set(field.into(), condition);
        self.validated()
    }

    /// Says that the async rules of `field`, or the conditions around them, also read `other`, so that a
    /// change to it makes their answers old. Synchronous rules need no such word.
    #[must_use]
    pub fn depends_on(mut self, field: impl Into<FieldPath>, other: impl Into<FieldPath>) -> Self {
        self.dependencies.insert((field.into(), other.into()));
        self
    }
}

/// # Changes
impl<T: 'static> LiveForm<T> {
    /// The person changed a field, which turns dirty. If it is disabled or read-only, `change` is not called.
    pub fn change(
        &mut self,
        field: impl Into<FieldPath>,
        change: impl FnOnce(&mut T),
    ) -> Vec<Event> {
        self.edit(&field.into(), change, None)
    }

    /// The person typed into a field: a [`change`](Self::change) with the text after its
    /// [clean-ups](Form::cleanups). It reads numbers as English; see [`input_in`](Self::input_in).
    pub fn input(
        &mut self,
        field: impl Into<FieldPath>,
        text: &str,
        set: impl FnOnce(&mut T, String),
    ) -> Vec<Event> {
        self.input_by(&field.into(), text, &Locale::english, set)
    }

    /// As [`input`](Self::input) for the reader of a context, by whose locale a number is read. If the
    /// text cannot be read, `set` gets empty text, and the field has the error `number` and no other.
    ///
    /// ```
    /// use fluent_error_msg::form::{Cleanup, Form, LiveForm};
    /// use fluent_error_msg::rules::Rules;
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let rules = Rules::<Option<f64>>::new().field("price", |price| price, |f| f.required());
    /// let mut form = LiveForm::new(None, rules).with_form(Form::new().cleanups("price", [Cleanup::Number]));
    /// let (mapper, german) = (Mapper::new(), Context::new().accept_language("de"));
    ///
    /// form.input_in("price", "1.234,5", &mapper, &german, |price, text| *price = text.parse().ok());
    /// assert_eq!(*form.model(), Some(1234.5));
    /// form.input_in("price", "1.5", &mapper, &german, |price, text| *price = text.parse().ok());
    /// assert!(form.field("price").has_error("number") && form.model().is_none());
    /// ```
    pub fn input_in(
        &mut self,
        field: impl Into<FieldPath>,
        text: &str,
        mapper: &Mapper,
        context: &Context,
        set: impl FnOnce(&mut T, String),
    ) -> Vec<Event> {
        self.input_by(&field.into(), text, &|| mapper.formats(context), set)
    }

    /// The person took an item out of a list: a [`change`](Self::change) that also moves the state of
    /// the items behind it, as [`Form::remove_item`] does.
    pub fn remove_item(
        &mut self,
        list: impl Into<FieldPath>,
        index: usize,
        remove: impl FnOnce(&mut T),
    ) -> Vec<Event> {
        let list = list.into();
        if self.is_locked(&list) {
            return Vec::new();
        }
        self.observed(|live| {
            remove(&mut live.model);
            live.move_items_up(&list, index);
            live.validate();
        })
    }

    /// The app changed a field, such as a total. It may be read-only or disabled, and does not turn dirty.
    pub fn update(
        &mut self,
        field: impl Into<FieldPath>,
        change: impl FnOnce(&mut T),
    ) -> Vec<Event> {
        let field = field.into();
        self.changing(&field, change, |live| live.form.drop_server_errors(&field))
    }

    /// Starts afresh with this model.
    pub fn reset(&mut self, model: T) -> Vec<Event> {
        self.changing(&FieldPath::root(), |old| *old = model, |live| live.form.reset())
    }

    /// As [`Form::touch`].
    pub fn touch(&mut self, field: impl Into<FieldPath>) {
        self.form.touch(field);
    }

    /// As [`Form::touch_all`].
    pub fn touch_all(&mut self, group: impl Into<FieldPath>) {
        self.form.touch_all(group);
    }

    /// As [`Form::submit`]. It gives `false` while an async rule is pending, so [`check`](Self::check) first.
    pub fn submit(&mut self) -> bool {
        self.form.submit()
    }

    /// As [`Form::set_server_errors`].
    pub fn set_server_errors(&mut self, errors: impl IntoIterator<Item = RawError>) -> Vec<Event> {
        self.observed(|live| live.form.set_server_errors(errors))
    }

    /// As [`Form::set_disabled`]. A field with a [condition](Self::enabled_when) follows that instead.
    pub fn set_disabled(&mut self, field: impl Into<FieldPath>, disabled: bool) -> Vec<Event> {
        self.observed(|live| {
            live.form.set_disabled(field, disabled);
            live.validate();
        })
    }

    /// As [`Form::set_read_only`]. A field with a [condition](Self::read_only_when) follows that instead.
    pub fn set_read_only(&mut self, field: impl Into<FieldPath>, read_only: bool) {
        self.form.set_read_only(field, read_only);
        self.follow_conditions();
    }

    /// Runs the async rules that have not answered for the present values. One that an earlier check is
    /// still waiting for is not asked again, and both wait for it. The future borrows nothing, so the
    /// person can go on typing; pass what it gives to [`apply`](Self::apply).
    pub fn check(&self) -> impl Future<Output = Answers> + Send + use<T> {
        self.findings.ask(&self.rules, &self.model, |path| !self.form.is_in(path, State::Disabled))
    }

    /// Takes what [`check`](Self::check) gave. An answer about a field that has changed since is dropped.
    pub fn apply(&mut self, answers: Answers) -> Vec<Event> {
        self.observed(|live| {
            live.findings.apply(&answers);
            live.publish();
        })
    }

    /// The model.
    pub fn model(&self) -> &T {
        &self.model
    }

    /// The model, once the form is done with.
    pub fn into_model(self) -> T {
        self.model
    }
}

impl<T> Deref for LiveForm<T> {
    type Target = Form;

    fn deref(&self) -> &Form {
        &self.form
    }
}

/// It leaves out the model, which may hold a password.
impl<T> fmt::Debug for LiveForm<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LiveForm").field("form", &self.form).finish_non_exhaustive()
    }
}
