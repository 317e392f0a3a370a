//! Dates through ICU4X. The calendar is always the Gregorian, since a form's date inputs use that.

use icu_calendar::Gregorian;
use icu_datetime::FixedCalendarDateTimeFormatter;
use icu_datetime::fieldsets::enums::DateFieldSet;
use icu_datetime::fieldsets::{YMD, YMDE};
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames};
use writeable::{TryWriteable, Writeable};

use super::{DateStyle, Locale};
use crate::raw::Date;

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

pub(super) enum Formatter {
    Style(Box<FixedCalendarDateTimeFormatter<Gregorian, DateFieldSet>>),
    Pattern(Box<FixedCalendarDateTimeNames<Gregorian, DateFieldSet>>, DateTimePattern),
}

impl Formatter {
    pub(super) fn new(locale: &Locale, style: DateStyle) -> Option<Self> {
        let id = &locale.0.canonical;
        let corrected =
            LONG_PATTERNS.iter().find(|(language, _)| *language == id.language.as_str());
        let fields = match (style, corrected) {
            (DateStyle::Long, Some((_, pattern))) => {
                let pattern = pattern.parse().ok()?;
                let mut names = FixedCalendarDateTimeNames::try_new(id.into()).ok()?;
                names.include_month_names(icu_datetime::pattern::MonthNameLength::Wide).ok()?;
                return Some(Self::Pattern(Box::new(names), pattern));
            }
            (DateStyle::Full, _) => DateFieldSet::YMDE(YMDE::long()),
            (DateStyle::Long, _) => DateFieldSet::YMD(YMD::long()),
            (DateStyle::Medium, _) => DateFieldSet::YMD(YMD::medium()),
            (DateStyle::Short, _) => DateFieldSet::YMD(YMD::short()),
        };
        Some(Self::Style(Box::new(
            FixedCalendarDateTimeFormatter::try_new(id.into(), fields).ok()?,
        )))
    }

    /// `None` for a year that ICU4X does not reach.
    pub(super) fn format(&self, date: Date) -> Option<String> {
        let day = icu_calendar::Date::try_new_gregorian(date.year, date.month, date.day).ok()?;
        Some(match self {
            Self::Style(formatter) => formatter.format(&day).write_to_string().into_owned(),
            Self::Pattern(names, pattern) => names
                .with_pattern_unchecked(pattern)
                .format(&day)
                .try_write_to_string()
                .ok()?
                .into_owned(),
        })
    }
}
