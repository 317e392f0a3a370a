//! The types that name each other: a form holds conditions, a condition is asked about a field, and a
//! field is a view of its form. Their public calls are in `state`, `when` and `field`.

use std::collections::HashSet;
use std::sync::Arc;

use super::by_field::ByField;
use super::cleanup::Cleanup;
use super::errors::Errors;
use crate::raw::{FieldPath, RawError};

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
    pub(super) when: When,
    /// Each with its key, unless it is for all of them.
    pub(super) field_whens: ByField<(Option<String>, When)>,
    pub(super) key_whens: Vec<(String, When)>,
    pub(super) cleanups: ByField<Vec<Cleanup>>,
    pub(super) read_only: ByField<()>,
    /// These two also hold the groups around each field.
    pub(super) touched: HashSet<FieldPath>,
    pub(super) dirty: HashSet<FieldPath>,
    pub(super) submitted: bool,
    pub(super) errors: Errors,
}

/// One field of a [`Form`], to ask questions of.
///
/// Its errors are those at exactly its path, warnings included, whether they show yet or not.
///
/// ```
/// use fluent_error_msg::form::{Form, State};
///
/// let mut form = Form::new();
/// form.set_errors(["password: minlength 8".parse()?]);
///
/// let password = form.field("password");
/// assert!(password.has_any_error(["required", "minlength"]));
/// assert_eq!(password.error("minlength").unwrap().get("required_length"), Some(&8.into()));
/// assert!(!password.when([State::Dirty, State::Touched]).has_errors());
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Field<'a> {
    pub(super) form: &'a Form,
    pub(super) path: FieldPath,
    pub(super) when: Option<When>,
}

/// Something that is true of a field or not. A group is touched or dirty when a field inside it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum State {
    /// It has lost focus.
    Touched,
    /// It has not lost focus yet.
    Untouched,
    /// It has been edited.
    Dirty,
    /// It has not been edited.
    Pristine,
    /// Its form has been submitted.
    Submitted,
    /// An async rule of it, or of a field inside it, has not answered for the present value.
    Pending,
    /// It, or a group around it, is disabled.
    Disabled,
    /// It, or a group around it, is read-only.
    ReadOnly,
}

/// When an error shows. The default is once its field is touched or the form is submitted.
///
/// One [`State`] converts to it, and so does an array of states, which must all hold.
///
/// ```
/// use fluent_error_msg::Severity;
/// use fluent_error_msg::form::{Form, State, When};
///
/// let form = Form::new()
///     .show_when(When::all([State::Dirty, State::Touched]).or(State::Submitted))
///     .show_field_when("password", When::any([State::Dirty, State::Submitted]))
///     .show_key_when("taken", When::always())
///     .show_field_when("bio", When::custom(|field, error| {
///         error.severity() == Severity::Info || field.is(State::Submitted)
///     }));
/// ```
#[derive(Clone)]
#[must_use]
pub struct When(pub(super) Arc<Test>);

type Test = dyn Fn(&Field<'_>, &RawError) -> bool + Send + Sync;

impl Form {
    pub(super) fn shows(&self, error: &RawError) -> bool {
        let of_field = |keyed: bool| {
            let setting = self.field_whens.closest(error.path(), |(key, _)| match key {
                Some(key) => keyed && error.has_key(key),
                None => !keyed,
            });
            setting.map(|(_, when)| when)
        };
        let of_key = || self.key_whens.iter().rfind(|(key, _)| error.has_key(key));
        let when = of_field(true).or_else(|| of_field(false)).or_else(|| Some(&of_key()?.1));
        when.unwrap_or(&self.when).holds(&Field::new(self, error.path().clone()), error)
    }

    pub(super) fn is_in(&self, path: &FieldPath, state: State) -> bool {
        match state {
            State::Touched => self.touched.contains(path),
            State::Untouched => !self.touched.contains(path),
            State::Dirty => self.dirty.contains(path),
            State::Pristine => !self.dirty.contains(path),
            State::Submitted => self.submitted,
            State::Pending => self.errors.is_pending(path),
            State::Disabled => self.errors.sources().disabled.covers(path),
            State::ReadOnly => self.read_only.covers(path),
        }
    }
}

impl<'a> Field<'a> {
    pub(super) fn new(form: &'a Form, path: FieldPath) -> Self {
        Self { form, path, when: None }
    }
}

impl When {
    pub(super) fn holds(&self, field: &Field<'_>, error: &RawError) -> bool {
        (self.0)(field, error)
    }
}
