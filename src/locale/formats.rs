//! Writes values as a reader expects them, through ICU4X.

use std::borrow::Cow;
use std::sync::OnceLock;

use icu_decimal::DecimalFormatter;
use icu_decimal::options::GroupingStrategy;
use icu_list::ListFormatter;
use icu_list::options::{ListFormatterOptions, ListLength};
use writeable::Writeable;

#[cfg(feature = "dates")]
use super::dates;
use super::{Grouping, Isolate, Locale, Number, bidi};
use crate::raw::{Date, Repr, Value};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum DateStyle {
    Full,
    #[default]
    Long,
    Medium,
    Short,
}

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

/// `None` stands for a formatter that ICU4X could not make. The value then prints plainly.
type Lazy<T> = OnceLock<Option<Box<T>>>;

#[derive(Default)]
pub(super) struct Formatters {
    ascii_digits: OnceLock<bool>,
    numbers: [Lazy<DecimalFormatter>; 4],
    lists: [[Lazy<ListFormatter>; 3]; 3],
    #[cfg(feature = "dates")]
    dates: [Lazy<dates::Formatter>; 4],
}

/// How the values in one message are written.
#[derive(Clone, Copy)]
pub(crate) struct Style<'a> {
    pub(crate) locale: &'a Locale,
    pub(crate) isolate: Isolate,
}

/// `000`, `001` and so on to `999`.
static DIGITS: &str = {
    const BYTES: [u8; 3000] = {
        let (mut bytes, mut at) = ([0; 3000], 0);
        while at < 3000 {
            bytes[at] = b'0' + (at / 3 / [100, 10, 1][at % 3] % 10) as u8;
            at += 1;
        }
        bytes
    };
    match std::str::from_utf8(&BYTES) {
        Ok(digits) => digits,
        Err(_) => "",
    }
};

impl Style<'_> {
    #[inline]
    fn formatters(&self) -> &Formatters {
        self.locale.0.formatters.get_or_init(Box::default)
    }

    #[inline]
    pub(crate) fn text(self, text: &str) -> Cow<'_, str> {
        if self.isolate.wraps(text, self.locale.is_right_to_left()) {
            bidi::isolated(text).into()
        } else {
            text.into()
        }
    }

    /// A value that no function has given options.
    #[inline]
    pub(crate) fn value(self, value: &Value) -> Cow<'_, str> {
        match value.0 {
            // Most bounds are this small, and so need neither a formatter nor an allocation.
            Repr::Integer(small @ 0..1000)
                if self.isolate != Isolate::Always && self.has_ascii_digits() =>
            {
                let end = small as usize * 3 + 3;
                DIGITS[end - 1 - usize::from(small > 9) - usize::from(small > 99)..end].into()
            }
            _ => self.any_value(value),
        }
    }

    fn any_value(self, value: &Value) -> Cow<'_, str> {
        Cow::Owned(match &value.0 {
            Repr::Text(text) => return self.text(text),
            Repr::Bool(flag) => return self.text(if *flag { "true" } else { "false" }),
            Repr::Absent => String::new(),
            Repr::Date(date, _) => self.date(*date, DateStyle::default()),
            Repr::List(items) => self.list(items, ListKind::default(), ListStyle::default()),
            Repr::Integer(_) | Repr::Float(_) | Repr::Decimal(_) => match value.to_decimal() {
                Some(decimal) => self.number(&Number::bare(decimal)),
                None => self.formatted(value.to_string().replace("inf", "∞")),
            },
        })
    }

    #[inline]
    fn has_ascii_digits(self) -> bool {
        let plain = Self { isolate: Isolate::Never, ..self };
        *self
            .formatters()
            .ascii_digits
            .get_or_init(|| plain.number(&Number::bare(190.into())) == "190")
    }

    /// What ICU4X writes already suits the message's direction, so only `always` wraps it.
    fn formatted(self, text: String) -> String {
        if self.isolate == Isolate::Always { bidi::isolated(&text) } else { text }
    }

    pub(crate) fn number(self, number: &Number) -> String {
        let formatter = self.formatters().numbers[number.grouping as usize].get_or_init(|| {
            let strategy = match number.grouping {
                Grouping::Min2 => GroupingStrategy::Min2,
                Grouping::Auto => GroupingStrategy::Auto,
                Grouping::Always => GroupingStrategy::Always,
                Grouping::Never => GroupingStrategy::Never,
            };
            DecimalFormatter::try_new((&self.locale.0.canonical).into(), strategy.into())
                .ok()
                .map(Box::new)
        });
        self.formatted(match formatter {
            Some(formatter) => formatter.format(&number.decimal).write_to_string().into_owned(),
            None => number.decimal.to_string(),
        })
    }

    #[cfg(feature = "dates")]
    pub(crate) fn date(self, date: Date, style: DateStyle) -> String {
        let formatter = self.formatters().dates[style as usize]
            .get_or_init(|| dates::Formatter::new(self.locale, style).map(Box::new));
        let text = formatter.as_ref().and_then(|formatter| formatter.format(date));
        self.formatted(text.unwrap_or_else(|| date.to_string()))
    }

    #[cfg(not(feature = "dates"))]
    pub(crate) fn date(self, date: Date, _: DateStyle) -> String {
        self.formatted(date.to_string())
    }

    pub(crate) fn list(self, items: &[Value], kind: ListKind, style: ListStyle) -> String {
        let formatter = self.formatters().lists[kind as usize][style as usize].get_or_init(|| {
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
            make((&self.locale.0.canonical).into(), options).ok().map(Box::new)
        });
        let items: Vec<Cow<'_, str>> = items.iter().map(|item| self.value(item)).collect();
        match formatter {
            Some(formatter) => {
                formatter.format(items.iter().map(Cow::as_ref)).write_to_string().into_owned()
            }
            None => items.join(", "),
        }
    }
}
