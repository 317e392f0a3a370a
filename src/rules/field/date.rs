//! Rules for dates.

use std::cmp::Ordering;

use super::Field;
use crate::raw;
use crate::rules::checks;
use crate::rules::kind::Date;
use crate::rules::kind::either::DateOrNumber;
use crate::rules::limit::{Bound, Limit, Source};
use crate::rules::types::{FieldValue, Scalar};

/// Dates. When both sides have a time they compare to the nanosecond: as instants if both have a
/// zone, and else as their clocks read. Otherwise their days compare, each in its own zone.
impl<T: 'static, V: FieldValue<Content: Scalar<Kind = Date>> + ?Sized + 'static> Field<T, V> {
    /// `min_date`: is on or after `min`.
    pub fn min_date(self, min: impl Limit<T, Date>) -> Self {
        self.ordered("min_date", min.source(), Ordering::is_ge)
    }

    /// `max_date`: is on or before `max`.
    pub fn max_date(self, max: impl Limit<T, Date>) -> Self {
        self.ordered("max_date", max.source(), Ordering::is_le)
    }

    /// `after`: is later than `min`.
    pub fn after(self, min: impl Limit<T, Date>) -> Self {
        self.ordered("after", min.source(), Ordering::is_gt)
    }

    /// `before`: is earlier than `max`.
    pub fn before(self, max: impl Limit<T, Date>) -> Self {
        self.ordered("before", max.source(), Ordering::is_lt)
    }

    /// `date_range`: is from `min` to `max`, both included.
    pub fn date_range(self, min: impl Limit<T, Date>, max: impl Limit<T, Date>) -> Self {
        self.between("date_range", min.source(), max.source())
    }

    /// `equal`: is on `day`, at any time.
    pub fn same_day(self, day: impl Limit<T, Date>) -> Self {
        self.compared("equal", [day.source()], Bound::without_time, |[order]| {
            order == Some(Ordering::Equal)
        })
    }

    /// `past`: is before now. Today, with no time, is not.
    pub fn past(self) -> Self {
        self.against_clock("past", Ordering::Less)
    }

    /// `future`: is after now. Today, with no time, is not.
    pub fn future(self) -> Self {
        self.against_clock("future", Ordering::Greater)
    }

    /// `after_field`: is later than the sibling field `name`, unless that is empty.
    pub fn after_field<W: FieldValue<Content: Scalar<Kind = Date>> + ?Sized>(
        self,
        name: &str,
        other: impl Fn(&T) -> &W + Send + Sync + 'static,
    ) -> Self {
        self.against_field("after_field", name, other, Ordering::Greater)
    }

    /// `before_field`: is earlier than the sibling field `name`, unless that is empty.
    pub fn before_field<W: FieldValue<Content: Scalar<Kind = Date>> + ?Sized>(
        self,
        name: &str,
        other: impl Fn(&T) -> &W + Send + Sync + 'static,
    ) -> Self {
        self.against_field("before_field", name, other, Ordering::Less)
    }

    fn against_clock(self, key: &'static str, wanted: Ordering) -> Self {
        self.rule(key, [], move |key, date, _, _, now| {
            Some(
                checks::against_clock(key, date.moment(), wanted, now)?.with_value(date.to_value()),
            )
        })
    }

    fn against_field<W: FieldValue<Content: Scalar> + ?Sized>(
        self,
        key: &'static str,
        name: &str,
        other: impl Fn(&T) -> &W + Send + Sync + 'static,
        wanted: Ordering,
    ) -> Self {
        self.rule(key, [Source::fixed(name)], move |key, date, name, model, _| {
            let other = other(model).content()?.moment()?;
            let holds = date.moment().is_some_and(|moment| moment.compare(other) == wanted);
            (!holds).then(|| checks::error(key, name).with_value(date.to_value()))
        })
    }
}

/// Dates and years.
impl<T: 'static, V: FieldValue<Content: Scalar<Kind: DateOrNumber>> + ?Sized + 'static>
    Field<T, V>
{
    /// `leap_year`: is a date in a leap year, or the number of one.
    pub fn leap_year(self) -> Self {
        self.scalar("leap_year", [], |value, _| {
            let year =
                value.as_date().map(|(year, ..)| year).or_else(|| value.as_i64()?.try_into().ok());
            year.is_some_and(|year| raw::Date { year, month: 1, day: 1 }.in_leap_year())
        })
    }
}
