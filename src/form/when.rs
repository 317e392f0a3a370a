//! The condition under which an error shows.

use std::fmt;
use std::sync::Arc;

use super::types::{Field, State, When};
use crate::raw::RawError;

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
