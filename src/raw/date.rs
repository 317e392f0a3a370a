//! A day of the Gregorian calendar. It has no time zone, so it cannot shift.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Date {
    pub(crate) year: i32,
    pub(crate) month: u8,
    pub(crate) day: u8,
}

impl Date {
    pub(crate) fn new(year: i32, month: u8, day: u8) -> Option<Self> {
        let date = Self { year, month, day };
        let days = match month {
            1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
            4 | 6 | 9 | 11 => 30,
            2 => 28 + u8::from(date.in_leap_year()),
            _ => 0,
        };
        (1..=days).contains(&day).then_some(date)
    }

    pub(crate) fn in_leap_year(self) -> bool {
        self.year % 4 == 0 && (self.year % 100 != 0 || self.year % 400 == 0)
    }

    /// The day that an ISO 8601 date, or date and time, is written with.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (day, time) = text.split_once(['T', 't', ' ']).unwrap_or((text, "00"));
        if !time.starts_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let mut parts = day.rsplitn(3, '-');
        let mut two_digits = || {
            let part = parts
                .next()
                .filter(|part| part.len() == 2 && part.bytes().all(|b| b.is_ascii_digit()));
            part?.parse::<u8>().ok()
        };
        let (day, month) = (two_digits()?, two_digits()?);
        let year = parts.next().filter(|year| match year.strip_prefix(['+', '-']) {
            Some(digits) => digits.len() >= 4,
            None => year.len() == 4,
        })?;
        Self::new(year.parse().ok()?, month, day)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { year, month, day } = *self;
        if (0..=9999).contains(&year) {
            write!(f, "{year:04}-{month:02}-{day:02}")
        } else {
            write!(f, "{year:+07}-{month:02}-{day:02}")
        }
    }
}
