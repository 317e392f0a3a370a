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

    /// Reads `14:30`, `9:05`, `14:30:10` or `2:30 PM`. A fraction of a second and a zone may follow, and
    /// are dropped.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let end = text.find(|c: char| !c.is_ascii_digit() && c != ':').unwrap_or(text.len());
        let (clock, rest) = text.split_at(end);
        let mut parts = clock.split(':');
        let (hour, minute, second) = (parts.next()?, parts.next()?, parts.next().unwrap_or("00"));
        parts.next().is_none().then(|| Self::of_parts(hour, minute, second, rest))?
    }

    /// Behind a day, ISO 8601 also has `14`, `1430` and `143010`.
    pub(crate) fn parse_behind_day(text: &str) -> Option<Self> {
        Self::parse(text).or_else(|| {
            let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
            let digits = &text[..text.len() - rest.len()];
            let pair = |at: usize| digits.get(at..at + 2).unwrap_or("00");
            // Only a fraction of a second can be dropped.
            let is_whole = matches!(digits.len(), 2 | 4) && !rest.starts_with(['.', ',']);
            (is_whole || digits.len() == 6)
                .then(|| Self::of_parts(pair(0), pair(2), pair(4), rest))?
        })
    }

    fn of_parts(hour: &str, minute: &str, second: &str, rest: &str) -> Option<Self> {
        let fraction = rest.strip_prefix(['.', ',']);
        let rest = fraction.map_or(rest, |it| it.trim_start_matches(|c: char| c.is_ascii_digit()));
        let (noon, zone) = half_of_day(rest.trim_start());
        if hour.len() > 2 || minute.len() != 2 || second.len() != 2 || !is_zone(zone.trim()) {
            return None;
        }
        let hour = match (hour.parse().ok()?, noon) {
            (hour, None) => hour,
            (hour @ 1..=12, Some(noon)) => hour % 12 + noon,
            _ => return None,
        };
        // A leap second reads as the one before it.
        let second = if second == "60" { 59 } else { second.parse().ok()? };
        Self::new(hour, minute.parse().ok()?, second)
    }
}

/// The hours that a leading `AM` or `PM` adds, and what follows it.
fn half_of_day(text: &str) -> (Option<u8>, &str) {
    let found =
        [("am", 0), ("a.m.", 0), ("pm", 12), ("p.m.", 12)].iter().find_map(|(word, hours)| {
            let (start, rest) = text.split_at_checked(word.len())?;
            (start.eq_ignore_ascii_case(word) && !rest.starts_with(char::is_alphabetic))
                .then_some((Some(*hours), rest))
        });
    found.unwrap_or((None, text))
}

/// Nothing, `Z`, an offset, `[Europe/Oslo]` or `CET`. Another word may be a language's own for `PM`.
fn is_zone(text: &str) -> bool {
    let capitals = text.bytes().take_while(u8::is_ascii_uppercase).count();
    text.is_empty() || text.starts_with(['Z', 'z', '+', '-', '[']) || capitals >= 3
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)?;
        if self.second == 0 { Ok(()) } else { write!(f, ":{:02}", self.second) }
    }
}
