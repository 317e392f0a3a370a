//! Writes values as a reader expects them, through ICU4X.

use std::fmt::Write;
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

// Writing to a `String` cannot fail, so those results are dropped.
impl Style<'_> {
    fn formatters(&self) -> &Formatters {
        self.locale.0.formatters.get_or_init(Box::default)
    }

    pub(crate) fn isolates(self, text: &str) -> bool {
        self.isolate.wraps(text, self.locale.is_right_to_left())
    }

    pub(crate) fn text(self, out: &mut String, text: &str) {
        if self.isolates(text) { bidi::isolate(out, text) } else { out.push_str(text) }
    }

    /// A value that no function has given options.
    pub(crate) fn value(self, out: &mut String, value: &Value) {
        match &value.0 {
            Repr::Text(text) => self.text(out, text),
            Repr::Bool(flag) => self.text(out, if *flag { "true" } else { "false" }),
            Repr::Date(date) => self.date(out, *date, DateStyle::default()),
            Repr::List(items) => self.list(out, items, ListKind::default(), ListStyle::default()),
            Repr::Float(float) if !float.is_finite() => {
                self.formatted(out, |out| {
                    out.push_str(if float.is_nan() {
                        "NaN"
                    } else if *float > 0.0 {
                        "∞"
                    } else {
                        "-∞"
                    })
                });
            }
            Repr::Integer(_) | Repr::Float(_) | Repr::Decimal(_) => {
                value
                    .to_decimal()
                    .into_iter()
                    .for_each(|decimal| self.number(out, &Number::bare(decimal)));
            }
        }
    }

    /// What ICU4X writes already suits the message's direction, so only `always` wraps it.
    fn formatted(self, out: &mut String, write: impl FnOnce(&mut String)) {
        if self.isolate == Isolate::Always {
            let mut text = String::new();
            write(&mut text);
            bidi::isolate(out, &text);
        } else {
            write(out);
        }
    }

    pub(crate) fn number(self, out: &mut String, number: &Number) {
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
        self.formatted(out, |out| match formatter {
            Some(formatter) => _ = formatter.format(&number.decimal).write_to(out),
            None => _ = write!(out, "{}", number.decimal),
        });
    }

    #[cfg(feature = "dates")]
    pub(crate) fn date(self, out: &mut String, date: Date, style: DateStyle) {
        let formatter = self.formatters().dates[style as usize]
            .get_or_init(|| dates::Formatter::new(self.locale, style).map(Box::new));
        let text = formatter.as_ref().and_then(|formatter| formatter.format(date));
        self.formatted(out, |out| out.push_str(&text.unwrap_or_else(|| date.to_string())));
    }

    #[cfg(not(feature = "dates"))]
    pub(crate) fn date(self, out: &mut String, date: Date, _: DateStyle) {
        self.formatted(out, |out| _ = write!(out, "{date}"));
    }

    pub(crate) fn list(self, out: &mut String, items: &[Value], kind: ListKind, style: ListStyle) {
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
        let written = |item: &Value| {
            let mut text = String::new();
            self.value(&mut text, item);
            text
        };
        let items: Vec<String> = items.iter().map(written).collect();
        match formatter {
            Some(formatter) => _ = formatter.format(items.iter()).write_to(out),
            None => out.push_str(&items.join(", ")),
        }
    }
}
