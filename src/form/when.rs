//! The condition under which an error shows.

use std::fmt;
use std::sync::Arc;

use super::Field;
use crate::raw::RawError;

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
pub struct When(Arc<Test>);

type Test = dyn Fn(&Field<'_>, &RawError) -> bool + Send + Sync;

impl When {
    /// From the start.
    pub fn always() -> Self {
        Self::custom(|_, _| true)
    }

    /// At no time. The error still makes the form invalid.
    pub fn never() -> Self {
        Self::custom(|_, _| false)
    }

    /// While the field is in all of these states.
    pub fn all(states: impl IntoIterator<Item = State>) -> Self {
        let states: Vec<_> = states.into_iter().collect();
        Self::custom(move |field, _| states.iter().all(|&state| field.is(state)))
    }

    /// While the field is in any of these states.
    pub fn any(states: impl IntoIterator<Item = State>) -> Self {
        let states: Vec<_> = states.into_iter().collect();
        Self::custom(move |field, _| states.iter().any(|&state| field.is(state)))
    }

    /// While a closure says so. It decides what shows, so it must not itself ask for messages.
    pub fn custom(test: impl Fn(&Field<'_>, &RawError) -> bool + Send + Sync + 'static) -> Self {
        Self(Arc::new(test))
    }

    /// While this or `other` holds.
    pub fn or(self, other: impl Into<When>) -> Self {
        let other = other.into();
        Self::custom(move |field, error| self.holds(field, error) || other.holds(field, error))
    }

    pub(super) fn holds(&self, field: &Field<'_>, error: &RawError) -> bool {
        (self.0)(field, error)
    }
}

impl Default for When {
    fn default() -> Self {
        Self::any([State::Touched, State::Submitted])
    }
}

impl From<State> for When {
    fn from(state: State) -> Self {
        Self::all([state])
    }
}

/// All of the states.
impl<const N: usize> From<[State; N]> for When {
    fn from(states: [State; N]) -> Self {
        Self::all(states)
    }
}

impl fmt::Debug for When {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("When").finish_non_exhaustive()
    }
}
