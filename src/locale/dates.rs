//! Dates and times through ICU4X. The calendar is always the Gregorian, since a form's date inputs
//! use that.

use std::sync::OnceLock;

use icu_calendar::Gregorian;
use icu_datetime::FixedCalendarDateTimeFormatter;
use icu_datetime::fieldsets::enums::{
    CompositeDateTimeFieldSet as Fields, DateAndTimeFieldSet, DateFieldSet, TimeFieldSet,
};
use icu_datetime::fieldsets::{T, YMD, YMDE};
use icu_datetime::input::DateTime;
use icu_datetime::options::{Length, TimePrecision};
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames, MonthNameLength};
use icu_locale::LanguageIdentifier;
use writeable::{TryWriteable, Writeable};

use super::date_style::{DateStyle, TimeStyle};
use crate::raw::{Date, Time};

/// ICU4X 2.4 derives a style from the fields that it holds. In these languages that gives a long date
/// with the month first, a padded day or wrong punctuation, so they get the long pattern outright.
const LONG_PATTERNS: [(&str, &str); 7] = [
    ("et", "d. MMMM y"),
    ("ga", "d MMMM y"),
    ("mk", "d MMMM y\u{202f}'г'."),
    ("sl", "d. MMMM y"),
    ("sr", "d. MMMM y."),
    ("te", "d MMMM, y"),
    ("vi", "d MMMM, y"),
];

type Lazy<T> = OnceLock<Option<Box<T>>>;

/// One locale's formatters, each made when first used.
#[derive(Default)]
pub(super) struct Dates {
    /// By date style or none, and then by no time, minutes or seconds.
    styles: [[Lazy<FixedCalendarDateTimeFormatter<Gregorian, Fields>>; 3]; 5],
    long: Lazy<(FixedCalendarDateTimeNames<Gregorian, Fields>, DateTimePattern)>,
}

impl Dates {
    /// `None` for a year that ICU4X does not reach.
    pub(super) fn format(
        &self,
        id: &LanguageIdentifier,
        day: Option<(Date, DateStyle)>,
        clock: Option<(Time, TimeStyle)>,
    ) -> Option<String> {
        let date = day.map_or(Date { year: 2000, month: 1, day: 1 }, |(date, _)| date);
        let time = clock.map_or(Time { hour: 0, minute: 0, second: 0 }, |(time, _)| time);
        let moment = DateTime {
            date: icu_calendar::Date::try_new_gregorian(date.year, date.month, date.day).ok()?,
            time: icu_datetime::input::Time::try_new(time.hour, time.minute, time.second, 0)
                .ok()?,
        };
        let (style, seconds) =
            (day.map(|(_, style)| style), clock.map(|(_, style)| style.shows_seconds(time.second)));
        let styled = |seconds: Option<bool>| {
            let slot = &self.styles[style.map_or(4, |style| style as usize)]
                [seconds.map_or(2, usize::from)];
            let make = || {
                FixedCalendarDateTimeFormatter::try_new(id.into(), fields(style, seconds))
                    .ok()
                    .map(Box::new)
            };
            Some(slot.get_or_init(make).as_ref()?.format(&moment).write_to_string().into_owned())
        };
        let corrected =
            (style == Some(DateStyle::Long)).then(|| self.long.get_or_init(|| long_pattern(id)));
        let Some(Some(corrected)) = corrected else { return styled(seconds) };
        let (names, pattern) = &**corrected;
        let long = names
            .with_pattern_unchecked(pattern)
            .format(&moment)
            .try_write_to_string()
            .ok()?
            .into_owned();
        match seconds {
            // What joins the day and the time is right, so only the day is exchanged.
            Some(_) => Some(styled(seconds)?.replacen(&styled(None)?, &long, 1)),
            None => Some(long),
        }
    }
}

fn long_pattern(
    id: &LanguageIdentifier,
) -> Option<Box<(FixedCalendarDateTimeNames<Gregorian, Fields>, DateTimePattern)>> {
    let (_, pattern) =
        LONG_PATTERNS.iter().find(|(language, _)| *language == id.language.as_str())?;
    let mut names = FixedCalendarDateTimeNames::try_new(id.into()).ok()?;
    names.include_month_names(MonthNameLength::Wide).ok()?;
    Some(Box::new((names, pattern.parse().ok()?)))
}

fn fields(style: Option<DateStyle>, seconds: Option<bool>) -> Fields {
    let precision =
        seconds.map(|seconds| if seconds { TimePrecision::Second } else { TimePrecision::Minute });
    let day = YMD::for_length(match style {
        Some(DateStyle::Medium) => Length::Medium,
        Some(DateStyle::Short) => Length::Short,
        _ => Length::Long,
    });
    match (style, precision) {
        (None, Some(precision)) => {
            Fields::Time(TimeFieldSet::T(T::short().with_time_precision(precision)))
        }
        (Some(DateStyle::Full), None) => Fields::Date(DateFieldSet::YMDE(YMDE::long())),
        (Some(DateStyle::Full), Some(precision)) => {
            Fields::DateTime(DateAndTimeFieldSet::YMDET(YMDE::long().with_time(precision)))
        }
        (_, None) => Fields::Date(DateFieldSet::YMD(day)),
        (_, Some(precision)) => {
            Fields::DateTime(DateAndTimeFieldSet::YMDT(day.with_time(precision)))
        }
    }
}
