//! A time of day, as a clock on the wall shows it.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Time {
    pub(crate) hour: u8,
    pub(crate) minute: u8,
    pub(crate) second: u8,
}

impl Time {
    pub(crate) fn new(hour: u8, minute: u8, second: u8) -> Option<Self> {
        (hour < 24 && minute < 60 && second < 60).then_some(Self { hour, minute, second })
    }

    /// Reads `14:30`, `9:05` or `14:30:10`. A fraction of a second and a zone may follow, and are dropped.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let end = text.find(|c: char| !c.is_ascii_digit() && c != ':').unwrap_or(text.len());
        let (clock, rest) = text.split_at(end);
        let rest = rest.trim_start();
        if !(rest.is_empty() || rest.starts_with(['.', ',', 'Z', 'z', 'U', '+', '-', '['])) {
            return None;
        }
        let mut parts = clock.split(':');
        let (hour, minute, second) = (parts.next()?, parts.next()?, parts.next().unwrap_or("00"));
        if hour.len() > 2 || minute.len() != 2 || second.len() != 2 || parts.next().is_some() {
            return None;
        }
        // A leap second reads as the one before it.
        let second = if second == "60" { 59 } else { second.parse().ok()? };
        Self::new(hour.parse().ok()?, minute.parse().ok()?, second)
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)?;
        if self.second == 0 { Ok(()) } else { write!(f, ":{:02}", self.second) }
    }
}
