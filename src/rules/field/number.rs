//! Rules for numbers.

use std::cmp::Ordering;

use super::Field;
use crate::rules::checks::{Exact, format};
use crate::rules::kind::either::TextOrNumber;
use crate::rules::kind::{Count, Number};
use crate::rules::limit::Limit;
use crate::rules::types::{FieldValue, Scalar};

/// Numbers. They compare exactly, whatever the types of the field and the limit. A float counts as
/// the decimal that it prints as, and NaN is within no limit.
impl<T: 'static, V: FieldValue<Content: Scalar<Kind = Number>> + ?Sized + 'static> Field<T, V> {
    /// `min`: is at least `min`.
    pub fn min(self, min: impl Limit<T, Number>) -> Self {
        self.ordered("min", min.source(), Ordering::is_ge)
    }

    /// `max`: is at most `max`.
    pub fn max(self, max: impl Limit<T, Number>) -> Self {
        self.ordered("max", max.source(), Ordering::is_le)
    }

    /// `greater_than`: is above `min`.
    pub fn greater_than(self, min: impl Limit<T, Number>) -> Self {
        self.ordered("greater_than", min.source(), Ordering::is_gt)
    }

    /// `less_than`: is below `max`.
    pub fn less_than(self, max: impl Limit<T, Number>) -> Self {
        self.ordered("less_than", max.source(), Ordering::is_lt)
    }

    /// `range`: is from `min` to `max`, both included.
    pub fn range(self, min: impl Limit<T, Number>, max: impl Limit<T, Number>) -> Self {
        self.between("range", min.source(), max.source())
    }

    /// `greater_than`: is above 0.
    pub fn positive(self) -> Self {
        self.greater_than(0)
    }

    /// `less_than`: is below 0.
    pub fn negative(self) -> Self {
        self.less_than(0)
    }

    /// `equal`: is 0.
    pub fn zero(self) -> Self {
        self.equal(0)
    }

    /// `multiple_of`: divides by `step` with nothing left, so 0.3 is a multiple of 0.1.
    pub fn multiple_of(self, step: impl Limit<T, Number>) -> Self {
        self.scalar("multiple_of", [step.source()], |value, limits| {
            Exact::of(value)
                .zip(Exact::of(&limits[0]))
                .is_some_and(|(value, step)| value.is_multiple_of(&step))
        })
    }

    /// `digits`: has at most `integer` digits before the decimal point and `fraction` after it.
    /// Leading and trailing zeros do not count.
    pub fn digits(self, integer: impl Limit<T, Count>, fraction: impl Limit<T, Count>) -> Self {
        self.scalar("digits", [integer.source(), fraction.source()], |value, limits| {
            Exact::of(value).is_some_and(|value| value.fits(&limits[0], &limits[1]))
        })
    }
}

/// Numbers and text.
impl<T: 'static, V: FieldValue<Content: Scalar<Kind: TextOrNumber>> + ?Sized + 'static>
    Field<T, V>
{
    /// `integer`: is a number with no fraction, or text that is digits with an optional sign.
    pub fn integer(self) -> Self {
        self.scalar("integer", [], |value, _| match value.as_str() {
            Some(text) => format::integer(text),
            None => Exact::of(value).is_some_and(|number| number.is_whole()),
        })
    }
}
