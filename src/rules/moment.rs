//! Points in time, with as much as is known of each.

use std::cmp::Ordering;
use std::time::{SystemTime, UNIX_EPOCH};

use super::date::Date;
use crate::raw::{self, Repr, Value};

const SECOND: i64 = 1_000_000_000;
const DAY: i128 = 86_400 * SECOND as i128;

/// A day, with as much of its time and zone as is known.
#[derive(Clone, Copy)]
pub struct Moment {
    pub(super) date: raw::Date,
    /// Nanoseconds since local midnight.
    time: Option<i64>,
    /// Seconds east of UTC.
    offset: Option<i32>,
}

impl Moment {
    /// A date, with its time if it has one. A value has no zone.
    pub(super) fn of(value: &Value) -> Option<Self> {
        let Repr::Date(date, time) = value.0 else { return None };
        let day = Self { date, time: None, offset: None };
        Some(
            time.map_or(day, |time| {
                day.at([time.hour, time.minute, time.second, 0].map(i64::from))
            }),
        )
    }

    /// As it reads in its own zone, to the second.
    pub(super) fn to_value(self) -> Value {
        let time = self.time.map(|nanos| nanos / SECOND).and_then(|seconds| {
            raw::Time::new((seconds / 3600) as u8, (seconds / 60 % 60) as u8, (seconds % 60) as u8)
        });
        Value(Repr::Date(self.date, time))
    }

    pub(super) fn at(self, [hour, minute, second, nanosecond]: [i64; 4]) -> Self {
        Self { time: Some(((hour * 60 + minute) * 60 + second) * SECOND + nanosecond), ..self }
    }

    pub(super) fn east(self, seconds: i32) -> Self {
        Self { offset: Some(seconds), ..self }
    }

    pub(super) fn from_unix_nanos(nanos: i128) -> Self {
        let date = Date::from_unix_days(nanos.div_euclid(DAY) as i64).0;
        Self { date, time: Some(nanos.rem_euclid(DAY) as i64), offset: Some(0) }
    }

    pub(super) fn from_system(time: SystemTime) -> Self {
        Self::from_unix_nanos(match time.duration_since(UNIX_EPOCH) {
            Ok(after) => after.as_nanos() as i128,
            Err(before) => -(before.duration().as_nanos() as i128),
        })
    }

    /// An ISO 8601 date, with an optional time, which has optional seconds and offset.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let Some((day, rest)) = text.split_once(['T', 't', ' ']) else {
            return Self::of(&text.parse::<Date>().ok()?.into());
        };
        let (time, zone) = rest.split_at(rest.find(['Z', 'z', '+', '-']).unwrap_or(rest.len()));
        let (time, fraction) = time.split_once('.').map_or((time, None), |(t, f)| (t, Some(f)));
        let nanosecond = match fraction {
            None => 0,
            Some(digits) if !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit()) => {
                format!("{digits:0<9.9}").parse().ok()?
            }
            Some(_) => return None,
        };
        let (hour, minute, second) = match *time.as_bytes() {
            [a, b, b':', c, d] if fraction.is_none() => ([a, b], [c, d], *b"00"),
            [a, b, b':', c, d, b':', e, f] => ([a, b], [c, d], [e, f]),
            _ => return None,
        };
        let time = [up_to(23, hour)?, up_to(59, minute)?, up_to(60, second)?, nanosecond];
        let moment = Self::parse(day)?.at(time);
        let (sign, hour, minute) = match *zone.as_bytes() {
            [] => return Some(moment),
            [b'Z' | b'z'] => return Some(moment.east(0)),
            [sign @ (b'+' | b'-'), a, b] => (sign, [a, b], *b"00"),
            [sign @ (b'+' | b'-'), a, b, c, d] | [sign @ (b'+' | b'-'), a, b, b':', c, d] => {
                (sign, [a, b], [c, d])
            }
            _ => return None,
        };
        let seconds = (up_to(23, hour)? * 3600 + up_to(59, minute)? * 60) as i32;
        Some(moment.east(if sign == b'-' { -seconds } else { seconds }))
    }

    pub(super) fn has_time(self) -> bool {
        self.time.is_some()
    }

    /// Compares as finely as both allow: as instants, as wall-clock times, or as days.
    pub(super) fn compare(self, other: Self) -> Ordering {
        let Some((time, other_time)) = self.time.zip(other.time) else {
            return self.date.cmp(&other.date);
        };
        let days = Date(self.date).unix_days() - Date(other.date).unix_days();
        let east = self.offset.zip(other.offset).map_or(0, |(own, other)| i64::from(own - other));
        (i128::from(days) * DAY + i128::from(time - other_time - east * SECOND)).cmp(&0)
    }
}

fn up_to(max: i64, digits: [u8; 2]) -> Option<i64> {
    let [tens, ones] = digits.map(|digit| char::from(digit).to_digit(10));
    Some(i64::from(tens? * 10 + ones?)).filter(|&number| number <= max)
}
