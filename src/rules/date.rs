//! The day that rules work with when an app has no date crate.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::problem::{Error, ProblemKind};
use crate::raw::{self, Repr, Value};

/// A day of the Gregorian calendar, for a field, a limit or a clock.
///
/// It parses, prints and serializes as ISO 8601. With the features `chrono`, `jiff` and `time`,
/// those crates' types serve too.
///
/// ```
/// use fluent_error_msg::rules::Date;
///
/// let day: Date = "2028-02-29".parse()?;
/// assert_eq!(day.add_years(1), Date::new(2029, 2, 28)?);
/// assert_eq!(day.add_days(1).to_string(), "2028-03-01");
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(pub(super) raw::Date);

/// The Gregorian calendar repeats every 400 years.
const DAYS_IN_CYCLE: i64 = 146_097;

impl Date {
    /// The day, with January as month 1.
    ///
    /// # Errors
    ///
    /// If there is no such day.
    pub fn new(year: i32, month: u8, day: u8) -> Result<Self, Error> {
        Value::date(year, month, day).map(|_| Self(raw::Date { year, month, day }))
    }

    /// The year.
    pub fn year(self) -> i32 {
        self.0.year
    }

    /// The month, from 1 to 12.
    pub fn month(self) -> u8 {
        self.0.month
    }

    /// The day of the month, from 1.
    pub fn day(self) -> u8 {
        self.0.day
    }

    /// So many days later, or earlier if negative.
    #[must_use]
    pub fn add_days(self, days: i32) -> Self {
        Self::from_unix_days(self.unix_days() + i64::from(days))
    }

    /// So many months later, or earlier if negative. A day that the month lacks becomes its last.
    #[must_use]
    pub fn add_months(self, months: i32) -> Self {
        self.shifted(months.into())
    }

    /// So many years later, or earlier if negative. February 29 becomes the 28th if it must.
    #[must_use]
    pub fn add_years(self, years: i32) -> Self {
        self.shifted(i64::from(years) * 12)
    }

    fn shifted(self, months: i64) -> Self {
        let months = i64::from(self.0.year) * 12 + i64::from(self.0.month) - 1 + months;
        Self::nearest(months.div_euclid(12), months.rem_euclid(12) as u8 + 1, self.0.day)
    }

    fn nearest(year: i64, month: u8, day: u8) -> Self {
        let year = year.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        let last = (1..=day).rev().find_map(|day| raw::Date::new(year, month, day));
        Self(last.unwrap_or(raw::Date { year, month, day: 1 }))
    }

    /// Days since 1970-01-01. Years are counted from March, which puts the leap day last.
    pub(super) fn unix_days(self) -> i64 {
        let year = i64::from(self.0.year) - i64::from(self.0.month < 3);
        let month = (i64::from(self.0.month) + 9) % 12;
        first_of_march(year) + days_before(month) + i64::from(self.0.day) - 1
    }

    pub(super) fn from_unix_days(days: i64) -> Self {
        let mut year = 1971 + (days * 400).div_euclid(DAYS_IN_CYCLE);
        while first_of_march(year) > days {
            year -= 1;
        }
        let day = days - first_of_march(year);
        let month = (0..12).rfind(|&month| days_before(month) <= day).unwrap_or(0);
        let day = day - days_before(month) + 1;
        Self::nearest(year + i64::from(month >= 10), ((month + 2) % 12 + 1) as u8, day as u8)
    }
}

fn first_of_march(year: i64) -> i64 {
    const YEAR_ZERO: i64 = -719_468;
    YEAR_ZERO + year * 365 + year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400)
}

/// From March on, every five months have 153 days.
fn days_before(month_from_march: i64) -> i64 {
    (153 * month_from_march + 2) / 5
}

impl FromStr for Date {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let date = raw::Date::parse(text).filter(|_| !text.contains(['T', 't', ' ']));
        date.map(Self)
            .ok_or_else(|| Error::new(ProblemKind::Invalid, "expected a date such as 2030-03-05"))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl From<Date> for Value {
    fn from(date: Date) -> Self {
        Self(Repr::Date(date.0, None))
    }
}

impl Serialize for Date {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Date {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
