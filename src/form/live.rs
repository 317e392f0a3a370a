//! A form that holds its model and validates it on each change.

use std::collections::HashMap;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::event::Snapshot;
use super::findings::Findings;
use super::paths::{covers, overlap};
use super::{Answers, Event, Form, State};
use crate::rules::Rules;
use crate::{FieldPath, RawError};

/// A [`Form`] with its model and [`Rules`]. Each change validates the whole model, so fields that
/// depend on the changed one follow, and gives the [`Event`]s. It derefs to the form, for queries.
///
/// ```
/// use fluent_error_msg::form::{Event, LiveForm};
/// use fluent_error_msg::rules::Rules;
///
/// #[derive(Default)]
/// struct Passwords {
///     new: String,
///     again: String,
/// }
///
/// let rules = Rules::<Passwords>::new()
///     .field("again", |p| &p.again, |f| f.same_as("new", |p| &p.new));
/// let mut form = LiveForm::new(Passwords::default(), rules);
///
/// let events = form.change("again", |p| p.again = "hunter2".into());
/// assert_eq!(events, [Event::FieldInvalid("again".into()), Event::FormInvalid]);
///
/// let events = form.change("new", |p| p.new = "hunter2".into());
/// assert_eq!(events, [Event::FieldRecovered("again".into()), Event::FormValid]);
/// ```
#[derive(Clone)]
pub struct LiveForm<T> {
    model: T,
    rules: Rules<T>,
    form: Form,
    findings: Findings,
    enabled_when: HashMap<FieldPath, Condition<T>>,
    read_only_when: HashMap<FieldPath, Condition<T>>,
    /// Each field with another that its async rules read.
    dependencies: Vec<(FieldPath, FieldPath)>,
}

type Condition<T> = Arc<dyn Fn(&T) -> bool + Send + Sync>;

/// # Settings
impl<T: 'static> LiveForm<T> {
    /// Validates the model at once. The rules may be given by reference.
    pub fn new(model: T, rules: impl Into<Rules<T>>) -> Self {
        let live = Self {
            model,
            rules: rules.into(),
            form: Form::new(),
            findings: Findings::default(),
            enabled_when: HashMap::new(),
            read_only_when: HashMap::new(),
            dependencies: Vec::new(),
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
    #[must_use]
    pub fn enabled_when(
        mut self,
        field: impl Into<FieldPath>,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.enabled_when.insert(field.into(), Arc::new(condition));
        self.validated()
    }

    /// Makes a field or group read-only while `condition` is true, so that it takes no change.
    #[must_use]
    pub fn read_only_when(
        mut self,
        field: impl Into<FieldPath>,
        condition: impl Fn(&T) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.read_only_when.insert(field.into(), Arc::new(condition));
        self.validated()
    }

    /// Says that the async rules of `field` also read `other`, so that a change to it makes their
    /// answers old. Synchronous rules need no such word.
    #[must_use]
    pub fn depends_on(mut self, field: impl Into<FieldPath>, other: impl Into<FieldPath>) -> Self {
        self.dependencies.push((field.into(), other.into()));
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
        let field = field.into();
        self.by_person(&field, change, |form| form.edit(&field))
    }

    /// The person typed into a field: a [`change`](Self::change) with the text after its
    /// [clean-ups](Form::cleanups).
    pub fn input(
        &mut self,
        field: impl Into<FieldPath>,
        text: &str,
        set: impl FnOnce(&mut T, String),
    ) -> Vec<Event> {
        let field = field.into();
        let text = self.form.clean(&field, text);
        self.change(field, |model| set(model, text))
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
        self.by_person(&list, remove, |form| form.remove_item(&list, index))
    }

    /// The app changed a field, such as a total. It may be read-only or disabled, and does not turn dirty.
    pub fn update(
        &mut self,
        field: impl Into<FieldPath>,
        change: impl FnOnce(&mut T),
    ) -> Vec<Event> {
        let field = field.into();
        self.changing(&field, change, |form| form.drop_server_errors(&field))
    }

    /// Starts afresh with this model.
    pub fn reset(&mut self, model: T) -> Vec<Event> {
        self.changing(&FieldPath::root(), |old| *old = model, Form::reset)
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

    /// Runs the async rules on the present values. The future borrows nothing, so the person can go on
    /// typing; pass what it gives to [`apply`](Self::apply).
    pub fn check(&self) -> impl Future<Output = Answers> + Send + use<T> {
        self.findings.ask(&self.rules, &self.model)
    }

    /// Takes what [`check`](Self::check) gave. An answer about a field that has changed since is dropped.
    pub fn apply(&mut self, answers: Answers) -> Vec<Event> {
        self.observed(|live| {
            live.findings.apply(answers);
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

    fn by_person(
        &mut self,
        field: &FieldPath,
        change: impl FnOnce(&mut T),
        record: impl FnOnce(&mut Form),
    ) -> Vec<Event> {
        if self.form.is_in(field, State::Disabled) || self.form.is_in(field, State::ReadOnly) {
            return Vec::new();
        }
        self.changing(field, change, record)
    }

    fn changing(
        &mut self,
        field: &FieldPath,
        change: impl FnOnce(&mut T),
        record: impl FnOnce(&mut Form),
    ) -> Vec<Event> {
        self.observed(|live| {
            change(&mut live.model);
            record(&mut live.form);
            let reads_field = |path: &FieldPath| {
                live.dependencies.iter().any(|(reader, read)| {
                    covers(reader, path) && (covers(read, field) || overlap(read, field))
                })
            };
            live.findings.forget(|path| overlap(path, field) || reads_field(path));
            live.validate();
        })
    }

    fn observed(&mut self, act: impl FnOnce(&mut Self)) -> Vec<Event> {
        let before = Snapshot::of(&self.form);
        act(self);
        before.events_until(&Snapshot::of(&self.form))
    }

    fn validated(mut self) -> Self {
        self.validate();
        self
    }

    fn validate(&mut self) {
        self.follow_conditions();
        let is_enabled = |path: &FieldPath| !self.form.is_in(path, State::Disabled);
        self.findings.validate(&self.rules, &self.model, is_enabled);
        self.publish();
    }

    fn follow_conditions(&mut self) {
        for (field, is_enabled) in &self.enabled_when {
            self.form.set_disabled(field, !is_enabled(&self.model));
        }
        for (field, is_read_only) in &self.read_only_when {
            self.form.set_read_only(field, is_read_only(&self.model));
        }
    }

    fn publish(&mut self) {
        self.form.set_errors(self.findings.errors());
        self.form.pending = self.findings.pending();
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
