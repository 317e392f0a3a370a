//! Writes values as the reader of one message expects them.

use super::bidi::{self, Isolate};
use super::data::Locale;
use super::date_style::{DateStyle, TimeStyle};
use super::formatters::{Formatters, ListKind, ListStyle};
use super::number::{Grouping, Number};
use super::reader::Reader;
use crate::raw::{Date, Repr, Time, Value};

/// How the values in one message are written. Each method appends to `out`.
#[derive(Clone, Copy)]
pub(crate) struct Style<'a> {
    /// The message's.
    pub(crate) locale: &'a Locale,
    pub(crate) reader: &'a Reader<'a>,
    pub(crate) isolate: Isolate,
}

impl<'a> Style<'a> {
    fn formatters(self) -> &'a Formatters {
        self.reader.formats_in(self.locale).formatters()
    }

    #[inline]
    pub(crate) fn text(self, text: &str, out: &mut String) {
        if self.isolate.wraps(text, self.locale.is_right_to_left()) {
            out.push_str(&bidi::isolated(text));
        } else {
            out.push_str(text);
        }
    }

    /// A value that no function has given options.
    #[inline]
    pub(crate) fn value(self, value: &Value, out: &mut String) {
        match value.0 {
            // Most bounds are this small. They are not grouped, and so need no formatter.
            Repr::Integer(small @ 0..10_000)
                if self.isolate != Isolate::Always
                    && self.reader.has_ascii_digits()
                    && self.locale.formatters().has_ascii_digits() =>
            {
                let small = small as u16;
                for place in [1000, 100, 10].into_iter().filter(|&place| small >= place) {
                    out.push(char::from(b'0' + (small / place % 10) as u8));
                }
                out.push(char::from(b'0' + (small % 10) as u8));
            }
            _ => self.any_value(value, out),
        }
    }

    fn any_value(self, value: &Value, out: &mut String) {
        match &value.0 {
            Repr::Absent => {}
            Repr::Text(text) => self.text(text, out),
            Repr::Bool(flag) => self.text(if *flag { "true" } else { "false" }, out),
            Repr::Date(date, time) => {
                self.date(Some((*date, DateStyle::default())), time.zip(Some(TimeStyle::Auto)), out)
            }
            Repr::List(items) => self.list(items, ListKind::default(), ListStyle::default(), out),
            Repr::Integer(_) | Repr::Float(_) | Repr::Decimal(_) => match value.to_decimal() {
                Some(decimal) => self.number(&Number::new(decimal, Grouping::Min2), out),
                None => {
                    self.formatted(out, |out| out.push_str(&value.to_string().replace("inf", "∞")))
                }
            },
        }
    }

    /// What ICU4X writes already suits the message's direction, so only `always` wraps it.
    fn formatted(self, out: &mut String, write: impl FnOnce(&mut String)) {
        let start = out.len();
        write(out);
        if self.isolate == Isolate::Always {
            let text = out.split_off(start);
            out.push_str(&bidi::isolated(&text));
        }
    }

    pub(crate) fn number(self, number: &Number, out: &mut String) {
        let formatters = self.formatters();
        #[cfg(feature = "money")]
        if let Some(unit) = number.unit {
            let mut digits = String::new();
            let unsigned = number.decimal.clone().with_sign(fixed_decimal::Sign::None);
            formatters.number(&unsigned, number.grouping, &mut digits);
            if let Some(text) = unit.around(formatters.canonical(), &number.decimal, &digits) {
                return self.formatted(out, |out| out.push_str(&text));
            }
        }
        self.formatted(out, |out| formatters.number(&number.decimal, number.grouping, out));
    }

    /// Whether a fraction follows a comma.
    pub(crate) fn has_decimal_comma(self) -> bool {
        let (mut fraction, mut text) = (fixed_decimal::Decimal::from(15), String::new());
        fraction.absolute.multiply_pow10(-1);
        self.formatters().number(&fraction, Grouping::Min2, &mut text);
        text.contains(',')
    }

    pub(crate) fn date(
        self,
        day: Option<(Date, DateStyle)>,
        clock: Option<(Time, TimeStyle)>,
        out: &mut String,
    ) {
        self.formatted(out, |out| out.push_str(&self.formatters().date(day, clock)));
    }

    pub(crate) fn list(self, items: &[Value], kind: ListKind, style: ListStyle, out: &mut String) {
        let items: Vec<String> = items.iter().map(|item| self.to_text(item)).collect();
        self.formatters().list(&items, kind, style, out);
    }

    pub(crate) fn to_text(self, value: &Value) -> String {
        let mut text = String::new();
        self.value(value, &mut text);
        text
    }
}
