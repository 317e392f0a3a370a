//! How much of a date and its time is shown.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum DateStyle {
    Full,
    #[default]
    Long,
    Medium,
    Short,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TimeStyle {
    /// Beside the day, and with seconds only if there are any.
    Auto,
    Minutes,
    Seconds,
}

impl TimeStyle {
    pub(super) fn shows_seconds(self, second: u8) -> bool {
        self == Self::Seconds || self == Self::Auto && second != 0
    }
}
