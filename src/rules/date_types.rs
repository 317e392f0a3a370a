//! The types that serve as a date field, limit or clock.

use std::time::SystemTime;

use super::date::Date;
use super::kind;
use super::limit::{Limit, Source};
use super::moment::Moment;
use super::types::{FieldValue, Scalar};
use crate::raw::Value;

/// Takes each type's value, and optionally how to add what a value drops: nanoseconds and the zone.
macro_rules! dates {
    ($([$($generics:tt)*] $date:ty: |$it:ident| $value:expr $(, |$day:ident| $moment:expr)?;)*) => {$(
        impl<$($generics)*> FieldValue for $date {
            type Content = Self;

            fn content(&self) -> Option<&Self> {
                Some(self)
            }
        }

        impl<$($generics)*> Scalar for $date {
            type Kind = kind::Date;

            fn to_value(&self) -> Value {
                let $it = self;
                $value.into()
            }

            $(fn moment(&self) -> Option<Moment> {
                let $it = self;
                Moment::of(&self.to_value()).map(|$day| $moment)
            })?
        }

        impl<T, $($generics)*> Limit<T, kind::Date> for $date {
            fn source(self) -> Source<T> {
                Source::exactly(&self)
            }
        }
    )*};
}

dates! {
    [] Date: |d| *d;
    [] SystemTime: |d| Moment::from_system(*d).to_value(), |_day| Moment::from_system(*d);
}

#[cfg(feature = "chrono")]
dates! {
    [] chrono::NaiveDate: |d| *d;
    [] chrono::NaiveDateTime: |d| *d, |day| day.at(chrono_time(d));
    [Zone: chrono::TimeZone + 'static] chrono::DateTime<Zone>: |d| d.clone(),
        |day| day.at(chrono_time(d)).east(chrono::Offset::fix(d.offset()).local_minus_utc());
}

#[cfg(feature = "chrono")]
fn chrono_time(time: &impl chrono::Timelike) -> [i64; 4] {
    [time.hour(), time.minute(), time.second(), time.nanosecond()].map(i64::from)
}

#[cfg(feature = "jiff")]
dates! {
    [] jiff::civil::Date: |d| *d;
    [] jiff::civil::DateTime: |d| *d, |day| day.at(jiff_time(d.time()));
    [] jiff::ZonedDateTime: |d| d, |day| day.at(jiff_time(d.time())).east(d.offset().seconds());
    [] jiff::Timestamp: |d| Moment::from_unix_nanos(d.as_nanosecond()).to_value(),
        |_day| Moment::from_unix_nanos(d.as_nanosecond());
}

#[cfg(feature = "jiff")]
fn jiff_time(time: jiff::civil::Time) -> [i64; 4] {
    [
        time.hour().into(),
        time.minute().into(),
        time.second().into(),
        time.subsec_nanosecond().into(),
    ]
}

#[cfg(feature = "time")]
dates! {
    [] time::Date: |d| *d;
    [] time::PrimitiveDateTime: |d| *d, |day| day.at(time_time(d.time()));
    [] time::OffsetDateTime: |d| *d,
        |day| day.at(time_time(d.time())).east(d.offset().whole_seconds());
}

#[cfg(feature = "time")]
fn time_time(time: time::Time) -> [i64; 4] {
    [time.hour().into(), time.minute().into(), time.second().into(), time.nanosecond().into()]
}
