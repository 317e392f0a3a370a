//! The built-in Fluent functions, and an app's own.

use std::fmt;
use std::sync::Arc;

use smol_str::SmolStr;
use unic_langid::LanguageIdentifier;

use super::flaw::{Failure, failure};
use super::operand::Operand;
#[cfg(feature = "money")]
use super::options::NumberStyle;
use super::options::{Options, Rejected};
#[cfg(feature = "money")]
use crate::locale::{Currency, Unit};
use crate::locale::{Grouping, Isolate, Locale, Number, Style, TimeStyle, case};
use crate::problem::ProblemKind;
use crate::raw::{Repr, Time, Value};

/// What a message passes to a function that was registered with
/// [`Layer::function`](crate::Layer::function).
pub struct Arguments {
    positional: Vec<Value>,
    named: Vec<(SmolStr, Value)>,
    locale: Locale,
}

impl Arguments {
    /// The arguments without names, in order.
    pub fn positional(&self) -> &[Value] {
        &self.positional
    }

    /// The argument with exactly this name.
    pub fn named(&self, name: &str) -> Option<&Value> {
        self.named.iter().find(|(known, _)| known == name).map(|(_, value)| value)
    }

    /// The locale of the message.
    pub fn locale(&self) -> &LanguageIdentifier {
        self.locale.id()
    }
}

/// Shows no argument, since one may be a submitted value.
impl fmt::Debug for Arguments {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arguments").field("locale", &self.locale).finish_non_exhaustive()
    }
}

pub(crate) type Function = Arc<dyn Fn(&Arguments) -> Option<Value> + Send + Sync>;

/// Whether Fluent's syntax can call a function of this name.
pub(crate) fn is_function_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_uppercase())
        && name
            .bytes()
            .all(|b| b.is_ascii_uppercase() || b.is_ascii_digit() || b == b'_' || b == b'-')
}

pub(super) const BUILT_IN: &[&str] = &[
    "NUMBER",
    "DATETIME",
    "LIST",
    "CAPITALIZE",
    "UNCAPITALIZE",
    #[cfg(feature = "money")]
    "MONEY",
];

/// Whether a built-in function works on its argument's words, and not on the value behind them.
pub(super) fn takes_words(name: &str) -> bool {
    matches!(name, "LIST" | "CAPITALIZE" | "UNCAPITALIZE")
}

pub(super) fn call_own(
    name: &str,
    function: &Function,
    locale: &Locale,
    positional: Vec<Operand>,
    named: Vec<(SmolStr, Value)>,
) -> Result<Operand, Failure> {
    let positional = positional.into_iter().map(Operand::into_value).collect();
    function(&Arguments { positional, named, locale: locale.clone() })
        .map(Operand::Bare)
        .ok_or_else(|| {
            failure(ProblemKind::Invalid, format!("the function `{name}` gave no value"))
        })
}

pub(super) fn set_option(
    options: &mut Options,
    function: &str,
    name: &str,
    value: &Value,
) -> Result<(), Failure> {
    match options.set(function, name, &value.to_string()) {
        Err(Rejected::OutOfRange(cause)) => Err(failure(ProblemKind::Limit, cause)),
        _ => Ok(()),
    }
}

/// Calls one of [`BUILT_IN`]. A value of another kind than the function is for prints as it would
/// without the function.
pub(super) fn call_built_in(
    name: &str,
    operands: &mut dyn Iterator<Item = Result<Operand, Failure>>,
    options: &Options,
    style: Style<'_>,
) -> Result<Operand, Failure> {
    let needs = |what: &str| failure(ProblemKind::Invalid, format!("`{name}` needs {what}"));
    let first = operands.next().ok_or_else(|| needs("a value"))??;
    match name {
        "NUMBER" => Ok(number(first, options)),
        #[cfg(feature = "money")]
        "MONEY" => {
            let code = operands.next().transpose()?.map(Operand::into_value);
            let currency =
                code.map_or(options.currency, |code| Currency::parse(code.as_str()?.trim()));
            let currency = Some(currency.ok_or_else(|| needs("a currency code such as `EUR`"))?);
            Ok(number(
                first,
                &Options { number_style: NumberStyle::Currency, currency, ..*options },
            ))
        }
        "DATETIME" => Ok(date(first.into_value(), options)),
        "LIST" => {
            let mut items = Vec::new();
            for operand in std::iter::once(Ok(first)).chain(operands) {
                match operand?.into_value() {
                    Value(Repr::List(more)) => items.extend(more),
                    item => items.push(item),
                }
            }
            Ok(Operand::List(items, options.list_kind, options.list_style))
        }
        _ => {
            let mut text = String::new();
            first.print(Style { isolate: Isolate::Never, ..style }, &mut text);
            let change = if name == "CAPITALIZE" { case::capitalized } else { case::uncapitalized };
            Ok(Operand::Bare(change(&text, style.locale).into()))
        }
    }
}

fn number(operand: Operand, options: &Options) -> Operand {
    let mut number = match operand {
        Operand::Number(number) => number,
        other => {
            let value = other.into_value();
            match value.to_number() {
                Some(decimal) => Number::new(decimal, Grouping::Auto),
                None => return Operand::Bare(value),
            }
        }
    };
    #[cfg(feature = "money")]
    let options = &with_unit(&mut number, *options);
    options.rounding.apply(&mut number.decimal);
    number.grouping = options.grouping.unwrap_or(number.grouping);
    number.ordinal = options.ordinal.unwrap_or(number.ordinal);
    Operand::Number(number)
}

/// Gives the number the unit that the options ask for, and returns them with that unit's digits.
#[cfg(feature = "money")]
fn with_unit(number: &mut Number, mut options: Options) -> Options {
    match (options.number_style, options.currency) {
        (NumberStyle::Percent, _) if number.unit.is_none() => {
            number.decimal.absolute.multiply_pow10(2);
            number.unit = Some(Unit::Percent);
        }
        (NumberStyle::Currency, Some(currency)) => {
            let rounding = &mut options.rounding;
            let usual = currency.fraction_digits().min(rounding.max_fraction.unwrap_or(i16::MAX));
            rounding.min_fraction.get_or_insert(usual);
            number.decimal.absolute.trim_end();
            number.unit = Some(Unit::Currency(currency));
        }
        _ => {}
    }
    options
}

/// A part that the value lacks is left out, and what it has is shown in its place.
fn date(value: Value, options: &Options) -> Operand {
    let text = value.as_str().map(str::trim);
    if let Some(clock) = text.and_then(Time::parse).zip(options.time) {
        return Operand::Date(value, None, Some(clock));
    }
    let parsed = text.and_then(Value::parse_date);
    let Repr::Date(date, time) = parsed.as_ref().unwrap_or(&value).0 else {
        return Operand::Bare(value);
    };
    let clock = time.zip(options.time);
    let only_the_time =
        options.date.is_none() && clock.is_some_and(|(_, style)| style != TimeStyle::Auto);
    let day = (!only_the_time).then_some((date, options.date.unwrap_or_default()));
    Operand::Date(Value(Repr::Date(date, time)), day, clock)
}
