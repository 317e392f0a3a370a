//! What a live form does with a change: it forgets what has become old, validates, and tells the form.

use std::collections::HashSet;

use crate::form::by_field::ByField;
use crate::form::conditions::Conditions;
use crate::form::event::{Event, Snapshot};
use crate::form::findings::Findings;
use crate::form::paths::{after_removal, item_of, overlap, reaches};
use crate::form::types::{Form, State};
use crate::locale::Locale;
use crate::raw::{FieldPath, RawError};
use crate::rules::Rules;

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
    pub(super) model: T,
    pub(super) rules: Rules<T>,
    pub(super) form: Form,
    pub(super) findings: Findings,
    /// For each field whose text a clean-up could not read, the error that stands in for its rules'.
    pub(super) unread: Vec<RawError>,
    pub(super) enabled_when: Conditions<T>,
    pub(super) read_only_when: Conditions<T>,
    /// Each field with another that its async rules read.
    pub(super) dependencies: HashSet<(FieldPath, FieldPath)>,
}

impl<T: 'static> LiveForm<T> {
    pub(super) fn is_locked(&self, field: &FieldPath) -> bool {
        self.form.is_in(field, State::Disabled) || self.form.is_in(field, State::ReadOnly)
    }

    pub(super) fn input_by(
        &mut self,
        field: &FieldPath,
        text: &str,
        locale: &dyn Fn() -> Locale,
        set: impl FnOnce(&mut T, String),
    ) -> Vec<Event> {
        let (text, unread) = match self.form.clean_by(field, text, locale) {
            Ok(text) => (text, None),
            Err(error) => (String::new(), Some(error)),
        };
        self.edit(field, |model| set(model, text), unread)
    }

    pub(super) fn edit(
        &mut self,
        field: &FieldPath,
        change: impl FnOnce(&mut T),
        unread: Option<RawError>,
    ) -> Vec<Event> {
        if self.is_locked(field) {
            return Vec::new();
        }
        self.changing(field, change, |live| {
            live.form.edit(field);
            live.unread.extend(unread);
        })
    }

    pub(super) fn changing(
        &mut self,
        field: &FieldPath,
        change: impl FnOnce(&mut T),
        record: impl FnOnce(&mut Self),
    ) -> Vec<Event> {
        self.observed(|live| {
            change(&mut live.model);
            live.unread.retain(|error| !error.path().starts_with(field));
            record(live);
            let readers = live.readers_of(field);
            let is_old = |path: &FieldPath| overlap(path, field) || readers.covers(path);
            live.findings.rearrange(|path| (!is_old(path)).then(|| path.clone()));
            live.validate();
        })
    }

    pub(super) fn move_items_up(&mut self, list: &FieldPath, index: usize) {
        // What the conditions set must not move by itself, since they set it again.
        self.enabled_when.fields().for_each(|field| self.form.set_disabled(field, false));
        self.read_only_when.fields().for_each(|field| self.form.set_read_only(field, false));
        self.enabled_when.remove_item(list, index);
        self.read_only_when.remove_item(list, index);
        self.form.remove_item(list, index);

        let moved = |path: &FieldPath| after_removal(path, list, index);
        let readers = self.readers_of(list);
        self.findings.rearrange(|path| {
            let is_old = item_of(path, list).is_none() && overlap(path, list);
            moved(path).filter(|_| !is_old && !readers.covers(path))
        });
        let unread = self.unread.drain(..);
        self.unread = unread.filter_map(|e| moved(e.path()).map(|path| e.at(path))).collect();
        // Those at the old indices stay, for an app that gave one for each index.
        let dependencies = self.dependencies.iter();
        let shifted = dependencies.filter_map(|(reader, read)| moved(reader).zip(moved(read)));
        self.dependencies.extend(shifted.collect::<Vec<_>>());
    }

    /// The fields whose async rules also read `field`.
    fn readers_of(&self, field: &FieldPath) -> ByField<()> {
        let dependencies = self.dependencies.iter().filter(|(_, read)| reaches(field, read));
        dependencies.map(|(reader, _)| reader.clone()).collect()
    }

    pub(super) fn observed(&mut self, act: impl FnOnce(&mut Self)) -> Vec<Event> {
        let before = Snapshot::of(&self.form);
        act(self);
        before.events_until(&Snapshot::of(&self.form))
    }

    pub(super) fn validated(mut self) -> Self {
        self.validate();
        self
    }

    pub(super) fn validate(&mut self) {
        self.follow_conditions();
        let is_enabled = |path: &FieldPath| !self.form.is_in(path, State::Disabled);
        self.findings.validate(&self.rules, &self.model, is_enabled);
        self.publish();
    }

    pub(super) fn follow_conditions(&mut self) {
        for (field, is_enabled) in self.enabled_when.of(&self.model) {
            self.form.set_disabled(field, !is_enabled);
        }
        for (field, is_read_only) in self.read_only_when.of(&self.model) {
            self.form.set_read_only(field, is_read_only);
        }
    }

    pub(super) fn publish(&mut self) {
        self.form.set_errors(self.findings.errors());
        for error in &self.unread {
            self.form.set_field_errors(error.path(), [error.clone()]);
        }
        self.form.errors.change().pending = self.findings.pending();
    }
}
