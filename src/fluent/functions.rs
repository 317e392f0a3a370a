//! `NUMBER`, `DATETIME`, `LIST` and an app's own functions.

use std::fmt;
use std::sync::Arc;

use fluent_bundle::{FluentArgs, FluentValue};
use unic_langid::LanguageIdentifier;

use super::operand::{Failure, Operand};
use super::options::{Options, Rejected};
use crate::ProblemKind;
use crate::locale::{Grouping, Locale, Number};
use crate::raw::{Date, Repr, Value};

/// What a message passes to a function that was registered with
/// [`Layer::function`](crate::Layer::function).
pub struct Arguments {
    positional: Vec<Value>,
    named: Vec<(String, Value)>,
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

pub(super) const BUILT_IN: [&str; 3] = ["NUMBER", "DATETIME", "LIST"];

/// Calls the app's function of this name if it has one, and else ours.
pub(super) fn call(
    name: &str,
    own: Option<&Function>,
    locale: &Locale,
    positional: &[FluentValue<'_>],
    named: &FluentArgs<'_>,
) -> Operand {
    let result = match own {
        Some(function) => call_own(name, function, locale, positional, named),
        None if BUILT_IN.contains(&name) => call_built_in(name, positional, named),
        None => Err((ProblemKind::UnknownFunction, format!("unknown function `{name}`"))),
    };
    result.unwrap_or_else(Operand::Failed)
}

fn call_own(
    name: &str,
    function: &Function,
    locale: &Locale,
    positional: &[FluentValue<'_>],
    named: &FluentArgs<'_>,
) -> Result<Operand, Failure> {
    let value = |value: &FluentValue<'_>| Operand::from_fluent(value).into_value();
    let arguments = Arguments {
        positional: positional.iter().map(value).collect::<Result<_, _>>()?,
        named: named
            .iter()
            .map(|(name, argument)| Ok((name.to_owned(), value(argument)?)))
            .collect::<Result<_, Failure>>()?,
        locale: locale.clone(),
    };
    function(&arguments)
        .map(Operand::Bare)
        .ok_or_else(|| (ProblemKind::Invalid, format!("the function `{name}` gave no value")))
}

/// A value of another kind than the function is for prints as it would without the function.
fn call_built_in(
    name: &str,
    positional: &[FluentValue<'_>],
    named: &FluentArgs<'_>,
) -> Result<Operand, Failure> {
    let mut options = Options::default();
    for (option, value) in named.iter() {
        let value = Operand::from_fluent(value).into_value()?.to_string();
        if let Err(Rejected::OutOfRange(cause)) = options.set(name, option, &value) {
            return Err((ProblemKind::Limit, cause));
        }
    }
    let mut operands = positional.iter().map(Operand::from_fluent);
    let first =
        operands.next().ok_or_else(|| (ProblemKind::Invalid, format!("`{name}` needs a value")))?;
    match name {
        "NUMBER" => number(first, &options),
        "DATETIME" => {
            let value = first.into_value()?;
            Ok(date(&value).map_or(Operand::Bare(value), |date| Operand::Date(date, options.date)))
        }
        _ => {
            let mut items = Vec::new();
            for operand in std::iter::once(first).chain(operands) {
                match operand.into_value()? {
                    Value(Repr::List(more)) => items.extend(more),
                    item => items.push(item),
                }
            }
            Ok(Operand::List(items, options.list_kind, options.list_style))
        }
    }
}

fn number(operand: Operand, options: &Options) -> Result<Operand, Failure> {
    let mut number = match operand {
        Operand::Number(number) => number,
        other => {
            let value = other.into_value()?;
            let from_text = value
                .as_str()
                .map(str::trim)
                .and_then(|text| Value::parse_number(text).or_else(|| Value::decimal(text).ok()));
            match from_text.as_ref().unwrap_or(&value).to_decimal() {
                Some(decimal) => Number { decimal, grouping: Grouping::Auto, ordinal: false },
                None => return Ok(Operand::Bare(value)),
            }
        }
    };
    options.rounding.apply(&mut number.decimal);
    number.grouping = options.grouping.unwrap_or(number.grouping);
    number.ordinal = options.ordinal.unwrap_or(number.ordinal);
    Ok(Operand::Number(number))
}

fn date(value: &Value) -> Option<Date> {
    match &value.0 {
        Repr::Date(date, _) => Some(*date),
        Repr::Text(text) => Date::parse(text.trim()),
        _ => None,
    }
}
