//! The checks themselves, which the typed builder and valdr's constraints share.

pub(super) mod address;
mod exact;
pub(super) mod format;

use std::cmp::Ordering;

pub(super) use exact::Exact;

use super::clock::Now;
use super::moment::Moment;
use crate::raw::keys::Signature;
use crate::raw::{RawError, Repr, Value};

/// The error of a built-in key, with its parameters in the order of its signature.
pub(super) fn error(key: &str, params: &[Value]) -> RawError {
    let names = Signature::find(key).map_or(&[][..], Signature::params);
    names.iter().zip(params).fold(RawError::new(key), |error, (name, to)| error.param(name, to))
}

/// Orders two values of one kind.
pub(super) fn compare(a: &Value, b: &Value) -> Option<Ordering> {
    match (&a.0, &b.0) {
        (Repr::Integer(a), Repr::Integer(b)) => Some(a.cmp(b)),
        (Repr::Float(a), Repr::Float(b)) => a.partial_cmp(b),
        (Repr::Text(a), Repr::Text(b)) => Some(a.cmp(b)),
        (Repr::Date(..), Repr::Date(..)) => Some(Moment::of(a)?.compare(Moment::of(b)?)),
        (Repr::Bool(a), Repr::Bool(b)) => Some(a.cmp(b)),
        (Repr::Float(a), _) if a.is_infinite() => Exact::of(b).and(a.partial_cmp(&0.0)),
        (_, Repr::Float(b)) if b.is_infinite() => Exact::of(a).and(0.0.partial_cmp(b)),
        _ => Some(Exact::of(a)?.compare(&Exact::of(b)?)),
    }
}

/// `past` or `future`.
pub(super) fn against_clock(
    key: &str,
    moment: Option<Moment>,
    wanted: Ordering,
    now: &Now,
) -> Option<RawError> {
    match now.get() {
        Ok(now) if moment.is_some_and(|moment| moment.compare(now) == wanted) => None,
        Ok(_) => Some(RawError::new(key)),
        Err(no_clock) => Some(no_clock.into()),
    }
}

/// The length of text. A browser counts a line break as one character, and then posts it as CRLF.
pub(super) fn length(text: &str) -> usize {
    text.chars().count() - text.matches("\r\n").count()
}

/// A limit on a count of characters or items.
#[derive(Clone, Copy)]
pub(super) enum Size {
    MinLength,
    MaxLength,
    Length,
    LengthRange,
    MinItems,
    MaxItems,
    MinChoices,
    MaxChoices,
}

impl Size {
    pub(super) fn key(self) -> &'static str {
        match self {
            Self::MinLength => "minlength",
            Self::MaxLength => "maxlength",
            Self::Length => "length",
            Self::LengthRange => "length_range",
            Self::MinItems => "min_items",
            Self::MaxItems => "max_items",
            Self::MinChoices => "min_choices",
            Self::MaxChoices => "max_choices",
        }
    }

    pub(super) fn test(self, count: usize, limits: &[Value]) -> Option<RawError> {
        let count = Value::from(count);
        let against = |limit: Option<&Value>| compare(&count, limit?);
        let enough = against(limits.first()).is_some_and(Ordering::is_ge);
        let not_too_many = against(limits.last()).is_some_and(Ordering::is_le);
        let holds = match self {
            Self::MinLength | Self::MinItems | Self::MinChoices => enough,
            Self::MaxLength | Self::MaxItems | Self::MaxChoices => not_too_many,
            Self::Length | Self::LengthRange => enough && not_too_many,
        };
        (!holds).then(|| error(self.key(), limits).param("actual_length", count))
    }
}
