//! One locale's ICU4X formatters. Each is made when first used, and if it cannot be, the value prints
//! plainly.

use std::sync::OnceLock;

use fixed_decimal::Decimal;
use icu_decimal::DecimalFormatter;
use icu_decimal::options::GroupingStrategy;
use icu_list::ListFormatter;
use icu_list::options::{ListFormatterOptions, ListLength};
use icu_locale::LanguageIdentifier;
use writeable::Writeable;

use super::date_style::{DateStyle, TimeStyle};
#[cfg(feature = "dates")]
use super::dates::Dates;
use super::number::Grouping;
use crate::raw::{Date, Time};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum ListKind {
    #[default]
    And,
    Or,
    Unit,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum ListStyle {
    #[default]
    Long,
    Short,
    Narrow,
}

type Lazy<T> = OnceLock<Option<Box<T>>>;

pub(super) struct Formatters {
    canonical: LanguageIdentifier,
    ascii_digits: OnceLock<bool>,
    numbers: [Lazy<DecimalFormatter>; 3],
    lists: OnceLock<Box<[[Lazy<ListFormatter>; 3]; 3]>>,
    #[cfg(feature = "dates")]
    dates: OnceLock<Box<Dates>>,
}

impl Formatters {
    pub(super) fn new(canonical: LanguageIdentifier) -> Self {
        Self {
            canonical,
            ascii_digits: OnceLock::new(),
            numbers: Default::default(),
            lists: OnceLock::new(),
            #[cfg(feature = "dates")]
            dates: OnceLock::new(),
        }
    }

    pub(super) fn canonical(&self) -> &LanguageIdentifier {
        &self.canonical
    }

    #[inline]
    pub(super) fn has_ascii_digits(&self) -> bool {
        *self.ascii_digits.get_or_init(|| {
            let mut text = String::new();
            self.number(&190.into(), Grouping::Min2, &mut text);
            text == "190"
        })
    }

    pub(super) fn number(&self, decimal: &Decimal, grouping: Grouping, out: &mut String) {
        let (slot, strategy) = match grouping {
            Grouping::Min2 => (0, GroupingStrategy::Min2),
            Grouping::Auto => (1, GroupingStrategy::Auto),
            Grouping::Never => (2, GroupingStrategy::Never),
            Grouping::Always => return self.always_grouped(decimal, out),
        };
        let make = || {
            DecimalFormatter::try_new((&self.canonical).into(), strategy.into()).ok().map(Box::new)
        };
        _ = match self.numbers[slot].get_or_init(make) {
            Some(formatter) => formatter.format(decimal).write_to(out),
            None => decimal.write_to(out),
        };
    }

    /// ICU4X 2.4 takes `Always` for `Auto`, which leaves 1234 whole in Spanish. Every locale groups six
    /// digits, so the number is padded to that, and the padding is cut from the text.
    fn always_grouped(&self, decimal: &Decimal, out: &mut String) {
        let padding = usize::try_from(5 - decimal.absolute.magnitude_range().end()).unwrap_or(0);
        let mut padded = decimal.clone();
        if padding > 0 {
            padded.absolute.pad_start(6);
        }
        let start = out.len();
        self.number(&padded, Grouping::Auto, out);
        let digit = |nth| {
            out[start..]
                .char_indices()
                .filter(|(_, c)| c.is_numeric())
                .nth(nth)
                .map(|(at, _)| start + at)
        };
        if let Some((first, kept)) = digit(0).zip(digit(padding)) {
            out.replace_range(first..kept, "");
        }
    }

    pub(super) fn list(
        &self,
        items: &[String],
        kind: ListKind,
        style: ListStyle,
        out: &mut String,
    ) {
        let lists = self.lists.get_or_init(Box::default);
        let formatter = lists[kind as usize][style as usize].get_or_init(|| {
            let make = match kind {
                ListKind::And => ListFormatter::try_new_and,
                ListKind::Or => ListFormatter::try_new_or,
                ListKind::Unit => ListFormatter::try_new_unit,
            };
            let options = ListFormatterOptions::default().with_length(match style {
                ListStyle::Long => ListLength::Wide,
                ListStyle::Short => ListLength::Short,
                ListStyle::Narrow => ListLength::Narrow,
            });
            make((&self.canonical).into(), options).ok().map(Box::new)
        });
        match formatter {
            Some(formatter) => _ = formatter.format(items.iter().map(String::as_str)).write_to(out),
            None => out.push_str(&items.join(", ")),
        }
    }

    pub(super) fn date(
        &self,
        day: Option<(Date, DateStyle)>,
        clock: Option<(Time, TimeStyle)>,
    ) -> String {
        #[cfg(feature = "dates")]
        if let Some(text) = self.dates.get_or_init(Box::default).format(&self.canonical, day, clock)
        {
            return text;
        }
        let time = clock.map(|(time, style)| {
            let second = if style.shows_seconds(time.second) { time.second } else { 0 };
            Time { second, ..time }.to_string()
        });
        day.map(|(date, _)| date.to_string()).into_iter().chain(time).collect::<Vec<_>>().join(" ")
    }
}
