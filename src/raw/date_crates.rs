//! Values from the dates and times of chrono, jiff and time.

use super::date::Date;
use super::time::Time;
use super::value::{Repr, Value};

/// Converts a crate's days, its days with a time and its times, given how to read each part.
macro_rules! values_from {
    (
        |$it:ident| $day:expr, $clock:expr;
        $date:ty; $([$($generics:tt)*] $both:ty),+; $time:ty
    ) => {
        impl From<$date> for Value {
            fn from($it: $date) -> Self {
                let (year, month, day) = $day;
                Self(Repr::Date(Date { year, month, day }, None))
            }
        }

        $(
            /// The day and time as they read in the value's own time zone.
            impl<$($generics)*> From<$both> for Value {
                fn from($it: $both) -> Self {
                    let ((year, month, day), (hour, minute, second)) = ($day, $clock);
                    Self(Repr::Date(Date { year, month, day }, Time::new(hour, minute, second)))
                }
            }
        )+

        /// Text such as `14:30`, as `min_time` and `DATETIME` take it.
        impl From<$time> for Value {
            fn from($it: $time) -> Self {
                let (hour, minute, second) = $clock;
                Time { hour, minute, second }.to_string().into()
            }
        }
    };
}

#[cfg(feature = "jiff")]
values_from! {
    |it| (i32::from(it.year()), it.month().unsigned_abs(), it.day().unsigned_abs()),
        (it.hour().unsigned_abs(), it.minute().unsigned_abs(), it.second().unsigned_abs());
    jiff::civil::Date;
    [] jiff::civil::DateTime, [] jiff::ZonedDateTime, [] &jiff::ZonedDateTime;
    jiff::civil::Time
}

#[cfg(feature = "time")]
values_from! {
    |it| (it.year(), u8::from(it.month()), it.day()), (it.hour(), it.minute(), it.second());
    time::Date;
    [] time::PrimitiveDateTime, [] time::OffsetDateTime;
    time::Time
}

#[cfg(feature = "chrono")]
use chrono::{Datelike, Timelike};

#[cfg(feature = "chrono")]
values_from! {
    |it| (it.year(), it.month() as u8, it.day() as u8),
        (it.hour() as u8, it.minute() as u8, it.second() as u8);
    chrono::NaiveDate;
    [] chrono::NaiveDateTime, [Zone: chrono::TimeZone] chrono::DateTime<Zone>;
    chrono::NaiveTime
}
