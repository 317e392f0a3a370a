//! What has happened to a form, and which errors it has.

use super::by_field::ByField;
use super::cleanup::Cleanup;
use super::paths::{after_removal, overlap};
use super::types::{Field, Form, State, When};
use crate::locale::Locale;
use crate::mapper::{Context, Mapper};
use crate::messages::Messages;
use crate::raw::{FieldPath, RawError};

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
        self.field_whens.add(field.into(), (None, when.into()));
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
        self.field_whens.add(field.into(), (Some(key.into()), when.into()));
        self
    }

    /// Sets what [`clean`](Self::clean) does to a field's text, in order. The closest setting wins.
    #[must_use]
    pub fn cleanups(
        mut self,
        field: impl Into<FieldPath>,
        cleanups: impl IntoIterator<Item = Cleanup>,
    ) -> Self {
        self.cleanups.add(field.into(), cleanups.into_iter().collect());
        self
    }
}

/// # What happens to it
impl Form {
    /// Replaces the errors that the app's own validation found.
    pub fn set_errors(&mut self, errors: impl IntoIterator<Item = RawError>) {
        self.errors.change().own =
            errors.into_iter().map(|error| (FieldPath::root(), error)).collect();
    }

    /// Replaces those of one field and of all inside it. An error with no path is put at the field.
    /// One with a path outside it stays there until the next call for either field.
    pub fn set_field_errors(
        &mut self,
        field: impl Into<FieldPath>,
        errors: impl IntoIterator<Item = RawError>,
    ) {
        self.errors.change().replace(&field.into(), errors.into_iter());
    }

    /// Replaces the errors that a server sent back. The app cannot check those again, so each stays
    /// until its field is [edited](Self::edit). One that the person has no field to mend in, since it
    /// names none or a read-only one, also goes with the next [`submit`](Self::submit).
    pub fn set_server_errors(&mut self, errors: impl IntoIterator<Item = RawError>) {
        self.errors.change().server = errors.into_iter().collect();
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
        if !self.errors.sources().server.is_empty() {
            self.errors.change().server.retain(|error| !overlap(error.path(), field));
        }
    }

    /// Records that an item was taken out of a list. Its state and errors go, and those of the items
    /// behind it move up with them.
    pub fn remove_item(&mut self, list: impl Into<FieldPath>, index: usize) {
        let list = list.into();
        let moved = |path: &FieldPath| after_removal(path, &list, index);
        for paths in [&mut self.touched, &mut self.dirty] {
            *paths = paths.iter().filter_map(moved).collect();
        }
        self.read_only = self.read_only.fields().filter_map(moved).collect();
        self.errors.change().remove_item(&list, index);
        self.dirty.extend(list.and_groups());
    }

    /// Records an attempt to submit, and tells whether the form [is valid](Self::is_valid). A server's
    /// error with no field to mend, such as "try again later", does not stand in the way.
    pub fn submit(&mut self) -> bool {
        let all = self.errors.sources().server.clone();
        let can_be_mended =
            |error: &RawError| !error.path().is_root() && !self.read_only.covers(error.path());
        self.errors.change().server.retain(can_be_mended);
        let is_valid = self.is_valid();
        // An error that came before the first submit only shows now, so it stays until the next.
        if !std::mem::replace(&mut self.submitted, true) {
            self.set_server_errors(all);
        }
        is_valid
    }

    /// Forgets the errors and all that the person did. Settings stay, and so do disabled and read-only fields.
    pub fn reset(&mut self) {
        self.touched.clear();
        self.dirty.clear();
        self.submitted = false;
        let errors = self.errors.change();
        errors.own.clear();
        errors.server.clear();
        errors.pending.clear();
    }

    /// Disables a field, or undoes that. While it is disabled it has no errors.
    pub fn set_disabled(&mut self, field: impl Into<FieldPath>, disabled: bool) {
        mark(&mut self.errors.change().disabled, field.into(), disabled);
    }

    /// Makes a field read-only, or undoes that. Its value is still sent, so its errors still count.
    pub fn set_read_only(&mut self, field: impl Into<FieldPath>, read_only: bool) {
        mark(&mut self.read_only, field.into(), read_only);
    }
}

fn mark(fields: &mut ByField<()>, field: FieldPath, marked: bool) {
    fields.remove(&field);
    if marked {
        fields.add(field, ());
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
        self.errors.all()
    }

    /// The messages that show now. An error that does not show yet uses up no limit.
    pub fn messages(&self, mapper: &Mapper, context: &Context) -> Messages {
        self.map_shown(self.errors(), mapper, context)
    }

    /// The messages that several fields show now, for controls that share one place for them.
    pub fn messages_for<P: Into<FieldPath>>(
        &self,
        fields: impl IntoIterator<Item = P>,
        mapper: &Mapper,
        context: &Context,
    ) -> Messages {
        let fields: Vec<FieldPath> = fields.into_iter().map(Into::into).collect();
        self.map_shown(self.errors.at(&fields), mapper, context)
    }

    /// What was typed into a field, after its [clean-ups](Self::cleanups), each as
    /// [`Cleanup::apply`] makes it.
    pub fn clean(&self, field: impl Into<FieldPath>, text: &str) -> String {
        self.cleanups_of(&field.into()).fold(text.to_owned(), |text, cleanup| cleanup.apply(&text))
    }

    /// As [`clean`](Self::clean) for the reader of a context, by whose locale a number is read.
    ///
    /// ```
    /// use fluent_error_msg::form::{Cleanup, Form};
    /// use fluent_error_msg::{Context, Mapper};
    ///
    /// let form = Form::new().cleanups("price", [Cleanup::Number]);
    /// let (mapper, egyptian) = (Mapper::new(), Context::new().accept_language("ar-EG"));
    /// assert_eq!(form.clean_in("price", "١٢٣", &mapper, &egyptian).unwrap(), "123");
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Cleanup::apply_in`], at the field.
    pub fn clean_in(
        &self,
        field: impl Into<FieldPath>,
        text: &str,
        mapper: &Mapper,
        context: &Context,
    ) -> Result<String, RawError> {
        self.clean_by(&field.into(), text, &|| mapper.formats(context))
    }

    pub(super) fn clean_by(
        &self,
        field: &FieldPath,
        text: &str,
        locale: &dyn Fn() -> Locale,
    ) -> Result<String, RawError> {
        self.cleanups_of(field)
            .try_fold(text.to_owned(), |text, cleanup| cleanup.apply_by(&text, locale))
            .map_err(|error| error.at(field))
    }

    fn cleanups_of(&self, field: &FieldPath) -> impl Iterator<Item = &Cleanup> {
        self.cleanups.closest(field, |_| true).into_iter().flatten()
    }

    fn map_shown<'a>(
        &self,
        errors: impl Iterator<Item = &'a RawError>,
        mapper: &Mapper,
        context: &Context,
    ) -> Messages {
        mapper.map(&errors.filter(|error| self.shows(error)).cloned().collect::<Vec<_>>(), context)
    }
}
