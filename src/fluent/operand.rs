//! What a function takes and gives: a value, or one with a way to print it.

use crate::locale::{DateStyle, ListKind, ListStyle, Number, Style, TimeStyle};
use crate::raw::{Date, Repr, Time, Value};

pub(super) enum Operand {
    Bare(Value),
    Number(Number),
    /// A value, with the parts of it that are shown.
    Date(Value, Option<(Date, DateStyle)>, Option<(Time, TimeStyle)>),
    List(Vec<Value>, ListKind, ListStyle),
}

impl Operand {
    pub(super) fn into_value(self) -> Value {
        match self {
            Self::Bare(value) | Self::Date(value, ..) => value,
            Self::Number(number) => Value::from_decimal(number.decimal),
            Self::List(items, ..) => Value(Repr::List(items)),
        }
    }

    pub(super) fn print(&self, style: Style<'_>, out: &mut String) {
        match self {
            Self::Bare(value) => style.value(value, out),
            Self::Number(number) => style.number(number, out),
            Self::Date(_, day, clock) => style.date(*day, *clock, out),
            Self::List(items, kind, length) => style.list(items, *kind, *length, out),
        }
    }
}
