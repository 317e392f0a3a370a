//! The options of `NUMBER`, `MONEY`, `DATETIME` and `LIST`, under ECMA-402's names.

use std::ops::RangeInclusive;

use super::ast::{CallArguments, Inline};
#[cfg(feature = "money")]
use crate::locale::Currency;
use crate::locale::{DateStyle, Grouping, ListKind, ListStyle, Rounding, TimeStyle};

#[derive(Clone, Copy, Default)]
pub(super) struct Options {
    pub(super) rounding: Rounding,
    pub(super) grouping: Option<Grouping>,
    pub(super) ordinal: Option<bool>,
    #[cfg(feature = "money")]
    pub(super) number_style: NumberStyle,
    #[cfg(feature = "money")]
    pub(super) currency: Option<Currency>,
    pub(super) date: Option<DateStyle>,
    pub(super) time: Option<TimeStyle>,
    pub(super) list_kind: ListKind,
    pub(super) list_style: ListStyle,
}

#[cfg(feature = "money")]
#[derive(Clone, Copy, Default)]
pub(super) enum NumberStyle {
    #[default]
    Decimal,
    Currency,
    Percent,
}

pub(super) enum Rejected {
    /// An option or value that we lack. It is ignored.
    Unknown,
    /// A number of digits outside ECMA-402's range. fluent-bundle aborts on a huge one.
    OutOfRange(String),
}

impl Options {
    pub(super) fn set(&mut self, function: &str, name: &str, value: &str) -> Result<(), Rejected> {
        let digits = |range: RangeInclusive<i16>| match value.parse::<f64>() {
            Ok(digits) if range.contains(&(digits as i16)) && digits >= 0.0 => {
                Ok(Some(digits as i16))
            }
            Ok(_) => Err(Rejected::OutOfRange(format!(
                "`{name}` is outside its limits of {} to {}",
                range.start(),
                range.end()
            ))),
            Err(_) => Err(Rejected::Unknown),
        };
        let function = if function == "MONEY" { "NUMBER" } else { function };
        match (function, name, value) {
            ("NUMBER", "minimumIntegerDigits", _) => self.rounding.min_integer = digits(1..=21)?,
            ("NUMBER", "minimumFractionDigits", _) => self.rounding.min_fraction = digits(0..=100)?,
            ("NUMBER", "maximumFractionDigits", _) => self.rounding.max_fraction = digits(0..=100)?,
            ("NUMBER", "minimumSignificantDigits", _) => {
                self.rounding.min_significant = digits(1..=21)?
            }
            ("NUMBER", "maximumSignificantDigits", _) => {
                self.rounding.max_significant = digits(1..=21)?
            }
            ("NUMBER", "useGrouping", "false" | "0") => self.grouping = Some(Grouping::Never),
            ("NUMBER", "useGrouping", "true" | "1" | "always") => {
                self.grouping = Some(Grouping::Always)
            }
            ("NUMBER", "useGrouping", "auto") => self.grouping = Some(Grouping::Auto),
            ("NUMBER", "useGrouping", "min2") => self.grouping = Some(Grouping::Min2),
            ("NUMBER", "type", "cardinal" | "ordinal") => self.ordinal = Some(value == "ordinal"),
            ("NUMBER", "style", "decimal") => {}
            #[cfg(feature = "money")]
            ("NUMBER", "style", "currency") => self.number_style = NumberStyle::Currency,
            #[cfg(feature = "money")]
            ("NUMBER", "style", "percent") => self.number_style = NumberStyle::Percent,
            #[cfg(feature = "money")]
            ("NUMBER", "currency", _) => {
                self.currency = Some(Currency::parse(value).ok_or(Rejected::Unknown)?)
            }
            #[cfg(feature = "money")]
            ("NUMBER", "currencyDisplay", "symbol") => {}
            ("DATETIME", "timeStyle", "auto") => self.time = Some(TimeStyle::Auto),
            ("DATETIME", "timeStyle", "short") => self.time = Some(TimeStyle::Minutes),
            // The longer styles add a time zone, which a value does not have.
            ("DATETIME", "timeStyle", "medium" | "long" | "full") => {
                self.time = Some(TimeStyle::Seconds)
            }
            ("DATETIME", "dateStyle", "full") => self.date = Some(DateStyle::Full),
            ("DATETIME", "dateStyle", "long") => self.date = Some(DateStyle::Long),
            ("DATETIME", "dateStyle", "medium") => self.date = Some(DateStyle::Medium),
            ("DATETIME", "dateStyle", "short") => self.date = Some(DateStyle::Short),
            ("LIST", "type", "and" | "conjunction") => self.list_kind = ListKind::And,
            ("LIST", "type", "or" | "disjunction") => self.list_kind = ListKind::Or,
            ("LIST", "type", "unit") => self.list_kind = ListKind::Unit,
            ("LIST", "style", "long") => self.list_style = ListStyle::Long,
            ("LIST", "style", "short") => self.list_style = ListStyle::Short,
            ("LIST", "style", "narrow") => self.list_style = ListStyle::Narrow,
            _ => return Err(Rejected::Unknown),
        }
        Ok(())
    }
}

/// The text of a string or number literal.
pub(super) fn literal<'a>(inline: &Inline<'a>) -> Option<&'a str> {
    match inline {
        Inline::StringLiteral { value } | Inline::NumberLiteral { value } => Some(value),
        _ => None,
    }
}

/// The first option of a call that is out of range, and the cause.
pub(super) fn out_of_range<'a>(
    function: &str,
    arguments: &CallArguments<'a>,
) -> Option<(&'a str, String)> {
    // An app may have a `MONEY` of its own, with other limits.
    arguments.named.iter().filter(|_| function == "NUMBER").find_map(
        |named| match Options::default().set(function, named.name.name, literal(&named.value)?) {
            Err(Rejected::OutOfRange(cause)) => Some((named.name.name, cause)),
            _ => None,
        },
    )
}
