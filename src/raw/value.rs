use std::fmt;

use fixed_decimal::Decimal;

use super::date::Date;
use super::time::Time;
use crate::problem::{Error, ProblemKind};

/// A parameter or variable: text, an exact integer, a float, a decimal, a bool, a date or a list.
///
/// It converts from every Rust number, `bool`, `char`, strings, IP addresses, paths and durations (as
/// seconds), and from options and collections of those. The features `chrono`, `time` and `jiff` add
/// their crates' dates and times.
///
/// ```
/// use fluent_error_msg::{RawError, Value};
///
/// let error = RawError::new("range").param("min", Value::decimal("0.50")?).param("max", u64::MAX);
/// assert_eq!(error.get("min").unwrap().to_string(), "0.50");
/// assert_eq!(Value::from(["S", "M"]).as_list().unwrap().len(), 2);
/// # Ok::<(), fluent_error_msg::Error>(())
/// ```
#[derive(Clone)]
pub struct Value(pub(crate) Repr);

#[derive(Clone, PartialEq)]
pub(crate) enum Repr {
    Text(String),
    Integer(i64),
    Float(f64),
    /// A number that keeps its trailing zeros, or that neither of the above holds exactly.
    Decimal(Box<Decimal>),
    Bool(bool),
    /// A day, and the time of day if it has one.
    Date(Date, Option<Time>),
    List(Vec<Value>),
    /// From `None`. It is never kept as a parameter, a variable or an item.
    Absent,
}

impl Value {
    /// An exact number from text such as `"19.90"`. It keeps every digit, trailing zeros too.
    /// Any decimal crate's number converts through its `to_string()`.
    ///
    /// # Errors
    ///
    /// If the text is not digits with an optional sign and decimal point.
    pub fn decimal(text: &str) -> Result<Self, Error> {
        match plain_decimal(text) {
            Some(decimal) => Ok(Self::from_decimal(decimal)),
            None => {
                Err(Error::new(ProblemKind::Invalid, "expected a decimal number such as -12.50"))
            }
        }
    }

    /// A day of the Gregorian calendar, with January as month 1.
    ///
    /// # Errors
    ///
    /// If there is no such day.
    pub fn date(year: i32, month: u8, day: u8) -> Result<Self, Error> {
        match Date::new(year, month, day) {
            Some(date) => Ok(Self(Repr::Date(date, None))),
            None => Err(Error::new(
                ProblemKind::Invalid,
                format!("there is no day {day} in month {month} of {year}"),
            )),
        }
    }

    /// A day and a time on it, with no time zone. Messages show the time as it is given.
    ///
    /// ```
    /// let value = fluent_error_msg::Value::date_time(2030, 3, 5, 14, 30, 0)?;
    /// assert_eq!((value.as_date(), value.as_time()), (Some((2030, 3, 5)), Some((14, 30, 0))));
    /// # Ok::<(), fluent_error_msg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such day or time.
    pub fn date_time(
        year: i32,
        month: u8,
        day: u8,
        hour: u8,
        minute: u8,
        second: u8,
    ) -> Result<Self, Error> {
        let time = Time::new(hour, minute, second).ok_or_else(|| {
            Error::new(
                ProblemKind::Invalid,
                format!("there is no time {hour}:{minute:02}:{second:02}"),
            )
        })?;
        Self::date(year, month, day)
            .map(|_| Self(Repr::Date(Date { year, month, day }, Some(time))))
    }

    /// The text, if this is text.
    pub fn as_str(&self) -> Option<&str> {
        match &self.0 {
            Repr::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The number, if it is whole and fits.
    pub fn as_i64(&self) -> Option<i64> {
        match &self.0 {
            Repr::Integer(integer) => Some(*integer),
            _ => {
                let mut decimal = self.to_decimal()?;
                decimal.absolute.trim_end();
                decimal.to_string().parse().ok()
            }
        }
    }

    /// The nearest float, if this is a number.
    pub fn as_f64(&self) -> Option<f64> {
        match &self.0 {
            Repr::Integer(integer) => Some(*integer as f64),
            Repr::Float(float) => Some(*float),
            Repr::Decimal(decimal) => decimal.to_string().parse().ok(),
            _ => None,
        }
    }

    /// The bool, if this is one.
    pub fn as_bool(&self) -> Option<bool> {
        match self.0 {
            Repr::Bool(flag) => Some(flag),
            _ => None,
        }
    }

    /// The year, month and day, if this is a date, with or without a time.
    pub fn as_date(&self) -> Option<(i32, u8, u8)> {
        match self.0 {
            Repr::Date(date, _) => Some((date.year, date.month, date.day)),
            _ => None,
        }
    }

    /// The hour, minute and second, if this is a date with a time.
    pub fn as_time(&self) -> Option<(u8, u8, u8)> {
        match self.0 {
            Repr::Date(_, Some(time)) => Some((time.hour, time.minute, time.second)),
            _ => None,
        }
    }

    /// The items, if this is a list.
    pub fn as_list(&self) -> Option<&[Value]> {
        match &self.0 {
            Repr::List(items) => Some(items),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn is_absent(&self) -> bool {
        matches!(self.0, Repr::Absent)
    }

    pub(crate) fn from_decimal(mut decimal: Decimal) -> Self {
        decimal.absolute.trim_start();
        match decimal.to_string().parse() {
            Ok(integer) => Self(Repr::Integer(integer)),
            Err(_) => Self(Repr::Decimal(Box::new(decimal))),
        }
    }

    /// The exact value of a finite number. For a float that is its shortest decimal form.
    pub(crate) fn to_decimal(&self) -> Option<Decimal> {
        match &self.0 {
            Repr::Integer(integer) => Some(Decimal::from(*integer)),
            Repr::Float(float) => Decimal::try_from_str(&float.to_string()).ok(),
            Repr::Decimal(decimal) => Some(Decimal::clone(decimal)),
            _ => None,
        }
    }

    /// Like [`to_decimal`](Self::to_decimal), and also for text that is a number.
    pub(crate) fn to_number(&self) -> Option<Decimal> {
        match self.as_str().map(str::trim) {
            Some(text) => {
                Self::parse_number(text).or_else(|| Self::decimal(text).ok())?.to_decimal()
            }
            None => self.to_decimal(),
        }
    }

    /// The number that `text` is in JSON's grammar, with the digits that it is written with.
    /// So `007` and `+48` are not numbers.
    pub(crate) fn parse_number(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
        if !matches!(digits, [b'1'..=b'9', ..] | [b'0'] | [b'0', b'.' | b'e' | b'E', ..]) {
            return None;
        }
        if let Ok(integer) = text.parse() {
            return Some(Self(Repr::Integer(integer)));
        }
        match text.split_once(['e', 'E']) {
            Some((mantissa, _)) => {
                plain_decimal(mantissa)?;
                text.parse().ok().filter(|float: &f64| float.is_finite()).map(Self::from)
            }
            None => plain_decimal(text).map(Self::from_decimal),
        }
    }

    /// Text that is an ISO 8601 date as that date, and anything else as it is.
    pub(crate) fn or_date(self) -> Self {
        self.as_str().and_then(Self::parse_date).unwrap_or(self)
    }

    /// An ISO 8601 date, or date and time, as it reads. An offset is dropped.
    pub(crate) fn parse_date(text: &str) -> Option<Self> {
        // To drop a time that cannot be read would move the limit.
        let time = match text.split_once(['T', 't', ' ']) {
            Some((_, time)) => Some(Time::parse_behind_day(time)?),
            None => None,
        };
        Some(Self(Repr::Date(Date::parse(text)?, time)))
    }
}

fn plain_decimal(text: &str) -> Option<Decimal> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
    let plain = [whole, fraction]
        .iter()
        .all(|part| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit()));
    plain.then(|| Decimal::try_from_str(text.strip_prefix('+').unwrap_or(text)).ok())?
}

/// Numbers are equal if they print the same digits, whatever types they came from.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
            || self.to_decimal().is_some_and(|decimal| other.to_decimal() == Some(decimal))
    }
}

/// The same in every language: no grouping, ISO 8601 dates, and lists joined with commas.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Text(text) => text.fmt(f),
            Repr::Integer(integer) => integer.fmt(f),
            Repr::Float(float) => float.fmt(f),
            Repr::Decimal(decimal) => decimal.fmt(f),
            Repr::Bool(flag) => flag.fmt(f),
            Repr::Absent => Ok(()),
            Repr::Date(date, None) => date.fmt(f),
            Repr::Date(date, Some(time)) => write!(f, "{date}T{time}"),
            Repr::List(items) => items.iter().enumerate().try_for_each(|(index, item)| {
                write!(f, "{}{item}", if index == 0 { "" } else { ", " })
            }),
        }
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Text(text) => fmt::Debug::fmt(text, f),
            Repr::Float(float) => fmt::Debug::fmt(float, f),
            Repr::List(items) => fmt::Debug::fmt(items, f),
            _ => fmt::Display::fmt(self, f),
        }
    }
}
