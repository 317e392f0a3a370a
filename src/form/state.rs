//! What has happened to a form, and which errors it has.

use std::collections::{HashMap, HashSet};

use super::paths::{after_removal, closest, covers, overlap};
use super::{Cleanup, Field, State, When};
use crate::{Context, FieldPath, Mapper, Messages, RawError, Severity};

/// The state of a form: its raw errors, and which fields are touched, dirty, disabled or read-only.
///
/// It holds no words, so a change of language needs no new validation. Fields are not declared: any
/// path is one. A setting for a group holds for the fields inside it, and one for `cards.number` holds
/// for the number of every card.
///
/// ```
/// use fluent_error_msg::form::Form;
/// use fluent_error_msg::{Context, Mapper, RawError};
///
/// let mut form = Form::new();
/// form.submit();
/// form.set_server_errors(serde_json::from_str::<Vec<RawError>>(r#"[{"key": "taken", "path": "name"}]"#)?);
/// let polish = form.messages(&Mapper::new(), &Context::new().accept_language("pl"));
/// assert_eq!(polish[0].locale().to_string(), "pl");
///
/// form.edit("name");
/// assert!(form.is_valid());
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Form {
    when: When,
    /// Each with its field and, unless it is for all of them, its key.
    field_whens: Vec<(FieldPath, Option<String>, When)>,
    key_whens: Vec<(String, When)>,
    cleanups: Vec<(FieldPath, Vec<Cleanup>)>,
    disabled: HashSet<FieldPath>,
    read_only: HashSet<FieldPath>,
    /// These two also hold the groups around each field.
    touched: HashSet<FieldPath>,
    dirty: HashSet<FieldPath>,
    submitted: bool,
    errors: Vec<RawError>,
    server_errors: Vec<RawError>,
    /// The field and severity of each async rule that has not answered.
    pub(super) pending: Vec<(FieldPath, Severity)>,
}

/// # Settings
///
/// Of the conditions for an error, the one for its field and key wins, then the one for its field,
/// then for its key, then for the form.
impl Form {
    /// A form with no errors, which shows an error once its field is touched or it is submitted.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets when errors show.
    #[must_use]
    pub fn show_when(mut self, when: impl Into<When>) -> Self {
        self.when = when.into();
        self
    }

    /// Sets when the errors of one field show.
    #[must_use]
    pub fn show_field_when(mut self, field: impl Into<FieldPath>, when: impl Into<When>) -> Self {
        self.field_whens.push((field.into(), None, when.into()));
        self
    }

    /// Sets when the errors with one key show.
    #[must_use]
    pub fn show_key_when(mut self, key: impl Into<String>, when: impl Into<When>) -> Self {
        self.key_whens.push((key.into(), when.into()));
        self
    }

    /// Sets when the errors of one field with one key show.
    #[must_use]
    pub fn show_field_key_when(
        mut self,
        field: impl Into<FieldPath>,
        key: impl Into<String>,
        when: impl Into<When>,
    ) -> Self {
        self.field_whens.push((field.into(), Some(key.into()), when.into()));
        self
    }

    /// Sets what [`clean`](Self::clean) does to a field's text, in order. The closest setting wins.
    #[must_use]
    pub fn cleanups(
        mut self,
        field: impl Into<FieldPath>,
        cleanups: impl IntoIterator<Item = Cleanup>,
    ) -> Self {
        self.cleanups.push((field.into(), cleanups.into_iter().collect()));
        self
    }
}

/// # What happens to it
impl Form {
    /// Replaces the errors that the app's own validation found.
    pub fn set_errors(&mut self, errors: impl IntoIterator<Item = RawError>) {
        self.errors = errors.into_iter().collect();
    }

    /// Replaces those of one field and of all inside it. An error with no path is put at the field.
    pub fn set_field_errors(
        &mut self,
        field: impl Into<FieldPath>,
        errors: impl IntoIterator<Item = RawError>,
    ) {
        let field = field.into();
        // The field keeps its place, so that a summary does not reorder as the person types.
        let place = self.errors.iter().position(|error| error.path().starts_with(&field));
        self.errors.retain(|error| !error.path().starts_with(&field));
        let place = place.unwrap_or(self.errors.len());
        let placed =
            |error: RawError| if error.path().is_root() { error.at(&field) } else { error };
        self.errors.splice(place..place, errors.into_iter().map(placed));
    }

    /// Replaces the errors that a server sent back. The app cannot check those again, so each stays
    /// until its field is [edited](Self::edit).
    pub fn set_server_errors(&mut self, errors: impl IntoIterator<Item = RawError>) {
        self.server_errors = errors.into_iter().collect();
    }

    /// Records that a field lost focus.
    pub fn touch(&mut self, field: impl Into<FieldPath>) {
        self.touched.extend(field.into().and_groups());
    }

    /// Touches a group and each field inside it that has an error, as when leaving a step of a wizard.
    pub fn touch_all(&mut self, group: impl Into<FieldPath>) {
        let group = group.into();
        let inside = self.errors().map(RawError::path).filter(|path| path.starts_with(&group));
        let fields: Vec<_> = inside.chain([&group]).cloned().collect();
        fields.into_iter().for_each(|field| self.touch(field));
    }

    /// Records that a field's value changed. It turns dirty, and the server's errors go from it, from
    /// the fields inside it and from the groups around it.
    pub fn edit(&mut self, field: impl Into<FieldPath>) {
        let field = field.into();
        self.drop_server_errors(&field);
        self.dirty.extend(field.and_groups());
    }

    pub(super) fn drop_server_errors(&mut self, field: &FieldPath) {
        self.server_errors.retain(|error| !overlap(error.path(), field));
    }

    /// Records that an item was taken out of a list. Its state and errors go, and those of the items
    /// behind it move up with them.
    pub fn remove_item(&mut self, list: impl Into<FieldPath>, index: usize) {
        let list = list.into();
        let moved = |path: &FieldPath| after_removal(path, &list, index);
        for paths in [&mut self.touched, &mut self.dirty, &mut self.disabled, &mut self.read_only] {
            *paths = paths.iter().filter_map(moved).collect();
        }
        for errors in [&mut self.errors, &mut self.server_errors] {
            let kept = errors.drain(..).filter_map(|error| Some((moved(error.path())?, error)));
            *errors = kept.map(|(path, error)| error.at(path)).collect();
        }
        self.server_errors.retain(|error| !list.starts_with(error.path()));
        self.dirty.extend(list.and_groups());
    }

    /// Records an attempt to submit, and tells whether the form [is valid](Self::is_valid).
    pub fn submit(&mut self) -> bool {
        self.submitted = true;
        self.is_valid()
    }

    /// Forgets the errors and all that the person did. Settings stay, and so do disabled and read-only fields.
    pub fn reset(&mut self) {
        self.touched.clear();
        self.dirty.clear();
        self.submitted = false;
        self.errors.clear();
        self.server_errors.clear();
        self.pending.clear();
    }

    /// Disables a field, or undoes that. While it is disabled it has no errors.
    pub fn set_disabled(&mut self, field: impl Into<FieldPath>, disabled: bool) {
        mark(&mut self.disabled, field.into(), disabled);
    }

    /// Makes a field read-only, or undoes that. Its value is still sent, so its errors still count.
    pub fn set_read_only(&mut self, field: impl Into<FieldPath>, read_only: bool) {
        mark(&mut self.read_only, field.into(), read_only);
    }
}

fn mark(paths: &mut HashSet<FieldPath>, path: FieldPath, marked: bool) {
    if marked {
        paths.insert(path);
    } else {
        paths.remove(&path);
    }
}

/// # Queries
impl Form {
    /// One field, to ask about. The empty path is the form itself.
    pub fn field(&self, field: impl Into<FieldPath>) -> Field<'_> {
        Field::new(self, field.into())
    }

    /// Whether the form as a whole is in this state.
    pub fn is(&self, state: State) -> bool {
        self.is_in(&FieldPath::root(), state)
    }

    /// Whether it has no error, shown or not, and none is [pending](State::Pending). Warnings do not count.
    pub fn is_valid(&self) -> bool {
        self.field(FieldPath::root()).is_valid()
    }

    /// Every error of the enabled fields, shown or not: the app's, then those that only the server found.
    pub fn errors(&self) -> impl Iterator<Item = &RawError> {
        let mut own: HashMap<&FieldPath, Vec<&RawError>> = HashMap::new();
        if !self.server_errors.is_empty() {
            self.errors.iter().for_each(|error| own.entry(error.path()).or_default().push(error));
        }
        let is_new =
            move |error: &&RawError| own.get(error.path()).is_none_or(|own| !own.contains(error));
        let all = self.errors.iter().chain(self.server_errors.iter().filter(is_new));
        all.filter(|error| !self.is_in(error.path(), State::Disabled))
    }

    /// The messages that show now. An error that does not show yet uses up no limit.
    pub fn messages(&self, mapper: &Mapper, context: &Context) -> Messages {
        self.map_shown(|_| true, mapper, context)
    }

    /// The messages that several fields show now, for controls that share one place for them.
    pub fn messages_for<P: Into<FieldPath>>(
        &self,
        fields: impl IntoIterator<Item = P>,
        mapper: &Mapper,
        context: &Context,
    ) -> Messages {
        let fields: HashSet<FieldPath> = fields.into_iter().map(Into::into).collect();
        self.map_shown(|path| fields.contains(path), mapper, context)
    }

    /// What was typed into a field, after its [clean-ups](Self::cleanups).
    pub fn clean(&self, field: impl Into<FieldPath>, text: &str) -> String {
        let settings = self.cleanups.iter().map(|(field, cleanups)| (field, cleanups));
        let cleanups = closest(settings, &field.into()).into_iter().flatten();
        cleanups.fold(text.to_owned(), |text, cleanup| cleanup.apply(&text))
    }

    fn map_shown(
        &self,
        wanted: impl Fn(&FieldPath) -> bool,
        mapper: &Mapper,
        context: &Context,
    ) -> Messages {
        let shown = self.errors().filter(|error| wanted(error.path()) && self.shows(error));
        mapper.map(&shown.cloned().collect::<Vec<_>>(), context)
    }

    pub(super) fn shows(&self, error: &RawError) -> bool {
        let of_field = |keyed: bool| {
            let settings = self.field_whens.iter().filter(|(_, key, _)| match key {
                Some(key) => keyed && error.has_key(key),
                None => !keyed,
            });
            closest(settings.map(|(field, _, when)| (field, when)), error.path())
        };
        let of_key = || self.key_whens.iter().rfind(|(key, _)| error.has_key(key));
        let when = of_field(true).or_else(|| of_field(false)).or_else(|| Some(&of_key()?.1));
        when.unwrap_or(&self.when).holds(&self.field(error.path()), error)
    }

    pub(super) fn is_in(&self, path: &FieldPath, state: State) -> bool {
        match state {
            State::Touched => self.touched.contains(path),
            State::Untouched => !self.touched.contains(path),
            State::Dirty => self.dirty.contains(path),
            State::Pristine => !self.dirty.contains(path),
            State::Submitted => self.submitted,
            State::Pending => self.pending.iter().any(|(field, _)| field.starts_with(path)),
            State::Disabled => self.disabled.iter().any(|field| covers(field, path)),
            State::ReadOnly => self.read_only.iter().any(|field| covers(field, path)),
        }
    }
}
